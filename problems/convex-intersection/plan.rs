//! Which two polygons each test holds.

use geojudge_generators::Rng;
use geojudge_generators::convex::{self, Relation};
use geojudge_generators::transform::{Frame, reflect};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::convex::Request;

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

pub fn polygons(case: &Case<'_>, rng: &mut Rng) -> [Vec<Point>; 2] {
    let Some(Request { kind, n, limit, .. }) = Request::of(case) else {
        return convex::large_pair(rng, case.index, case.size, case.limit);
    };
    if case.group == Group::NearDegenerate && case.index >= 4 * DELICATE.len() {
        return convex::near_miss(rng, case.index, limit);
    }
    let every = [
        &Relation::OVERLAPPING[..],
        &Relation::TOUCHING,
        &Relation::DISJOINT,
    ]
    .concat();
    // Lists of odd length bring each relation back with the polygons the other way round.
    let relation = match case.group {
        Group::Samples | Group::Random => Relation::GENERAL[case.index % 5 % 4],
        Group::Coincident => COINCIDENT[case.index % COINCIDENT.len()],
        Group::NearDegenerate => DELICATE[case.index % DELICATE.len()],
        _ => every[case.index % every.len()],
    };
    let mut rings = convex::pair(rng, kind, relation, case.index, n, limit);
    if case.group == Group::Vertical {
        // Twice round the relations with the contact upright, where sweeps stumble; then level.
        turn_tie_to(usize::from(case.index >= 2 * every.len()), &mut rings);
    }
    rings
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
