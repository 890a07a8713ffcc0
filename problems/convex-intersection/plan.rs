//! The tests: two convex polygons, in each of the ways in which they can meet or miss.

mod pairs;

use geojudge_generators::polygons::Kind;
use geojudge_generators::recipes::{Recipes, each, recipe};
use geojudge_generators::transform::{Frame, reflect};
use geojudge_reference::Point;

use self::pairs::Relation;
use crate::plans::TestPlan;
use crate::plans::convex::vertices;

type Pair = [Vec<Point>; 2];

/// Those in which vertices of the two coincide.
const COINCIDENT: [Relation; 5] = [
    Relation::VertexToVertex,
    Relation::SharingVertex,
    Relation::WholeEdge,
    Relation::Equal,
    Relation::EndToEnd,
];

/// Those that the least rounding turns into another answer.
const DELICATE: [Relation; 9] = [
    Relation::Dipping,
    Relation::Grazing,
    Relation::VertexToEdge,
    Relation::EdgeToEdge,
    Relation::SharingEdge,
    Relation::Overlaid,
    Relation::Inscribed,
    Relation::Woven,
    Relation::EndToEnd,
];

pub fn tests() -> TestPlan<Pair> {
    // Lists of odd length bring each relation back with the polygons the other way round.
    let every = [
        &Relation::OVERLAPPING[..],
        &Relation::TOUCHING,
        &Relation::DISJOINT,
    ]
    .concat();
    let general = [0, 1, 2, 3, 0].map(|place| Relation::GENERAL[place]);
    // Twice round the relations with the contact upright, where sweeps stumble; then level.
    let upright =
        related(Kind::Vertical, &every, 3).then(|d, rings| turn_tie_to(d.turn / 2, rings));
    let near_miss = recipe("a long edge just cuts or misses a corner", 4, |d| {
        pairs::near_miss(d.rng, d.index, d.limit)
    });
    TestPlan::from([
        ("random", related(Kind::Random, &general, 3).modest()),
        ("tiny", related(Kind::Tiny, &every, 3).modest()),
        ("collinear", related(Kind::Collinear, &every, 2).modest()),
        ("vertical", upright.modest().holding("vertical")),
        (
            "coincident",
            related(Kind::Collinear, &COINCIDENT, 4)
                .modest()
                .holding("coincident"),
        ),
        (
            "near-degenerate",
            related(Kind::NearDegenerate, &DELICATE, 4) + near_miss,
        ),
        ("extreme", related(Kind::Extreme, &every, 1)),
        ("large", pairs::large()),
    ])
}

/// Goes through `relations` so many `times`.
fn related(kind: Kind, relations: &[Relation], times: usize) -> Recipes<Pair> {
    each(relations, move |d, relation| {
        pairs::pair(d.rng, kind, relation, d.index, vertices(d), d.limit)
    })
    .take(times * relations.len())
}

/// Swaps x and y, unless a side of each frame already has the same coordinate on `axis`.
fn turn_tie_to(axis: usize, rings: &mut [Vec<Point>; 2]) {
    let [first, second] = rings.each_ref().map(|ring| {
        let Frame { low, high } = Frame::of(ring);
        [low[axis], high[axis]]
    });
    if !first.iter().any(|side| second.contains(side)) {
        for ring in rings {
            reflect(ring, 4);
            ring.reverse();
        }
    }
}
