//! The tests. One false alarm fails a `NO` test, so a few crowded ones are enough. A `YES` test
//! shows an oversight only if no second pair meets, so most have one pair, in each way and pose.

use geojudge_generators::chains::shake;
use geojudge_generators::collisions::colliding_points;
use geojudge_generators::contacts::large::{Crowd, Intruder};
use geojudge_generators::contacts::segments::{
    COINCIDENT, COLLINEAR, CROSSING, Figure, UPRIGHT, clutter, clutter_in_general_position,
    meeting_pair, nth, posed,
};
use geojudge_generators::contacts::{Grazing, Table};
use geojudge_generators::recipes::{Draw, MODEST_COORDINATE as SMALL, Recipes, list, recipe};
use geojudge_generators::segments::{self, reshape};
use geojudge_generators::transform::{push_into_corner, reflect, scatter, shear, stretch};
use geojudge_generators::{Rng, point, polygons};
use geojudge_reference::{Point, Segment};

use crate::plans::TestPlan;

type Set = Vec<Segment>;

pub fn tests() -> TestPlan<Set> {
    TestPlan::from([
        ("random", random()),
        ("tiny", tiny()),
        ("collinear", collinear()),
        ("vertical", vertical()),
        ("coincident", coincident()),
        ("near-degenerate", near_degenerate()),
        ("extreme", extreme()),
        ("large", large()),
    ])
}

fn random() -> Recipes<Set> {
    list([
        recipe("random disjoint segments", 6, |d| {
            in_general_position(d, Vec::new())
        }),
        recipe("a crossing that a sweep must find", CROSSING.count(), |d| {
            let mut figure = nth(CROSSING, d.turn);
            reshape(&mut figure, |ends| shake(d.rng, ends, SMALL));
            in_general_position(d, figure)
        }),
        recipe("one random crossing", 24, |d| {
            let mut pairs = std::iter::repeat_with(|| segments::general(d.rng, 2, SMALL, SMALL));
            let crossing = pairs
                .find(|pair| pair[0].crosses(pair[1]))
                .unwrap_or_default();
            in_general_position(d, crossing)
        }),
        recipe("many crossings", 2, |d| {
            segments::general(d.rng, d.size, SMALL / 2, SMALL)
        }),
    ])
}

fn tiny() -> Recipes<Set> {
    list([
        recipe("one segment", 2, |d| segments::on_grid(d.rng, 1, 2, 2)),
        recipe("disjoint segments on a small grid", 12, |d| {
            apart(d, 2 + d.turn, |rng| rng.point(-2, 2))
        }),
        recipe("two segments that meet", 8, |d| {
            one_pair(d, 2, |rng| rng.point(-1, 1))
        }),
        recipe("one meeting pair on a small grid", 16, |d| {
            one_pair(d, d.size, |rng| rng.point(-2, 2))
        }),
        recipe("any segments on a small grid", 4, |d| {
            segments::on_grid(d.rng, 3 + d.turn, 3, 3)
        }),
    ])
}

fn collinear() -> Recipes<Set> {
    list([
        recipe("disjoint pieces of two lines", 8, pieces_of_lines),
        recipe("disjoint segments on a grid", 4, |d| {
            apart(d, d.size, |rng| rng.point(-4, 4))
        }),
        recipe(
            "two segments that meet along a line",
            COLLINEAR.count(),
            |d| figure(d, COLLINEAR, d.turn),
        ),
    ])
    .holding_except("collinear", &["two segments that meet along a line"])
}

fn vertical() -> Recipes<Set> {
    list([
        recipe("disjoint segments in a few columns", 8, |d| {
            turned(d, |d| apart(d, d.size, in_columns))
        }),
        recipe(
            "a contact with a segment along an axis",
            UPRIGHT.count(),
            |d| figure(d, UPRIGHT, d.turn),
        ),
        recipe("one meeting pair in a few columns", 16, |d| {
            turned(d, |d| one_pair(d, d.size, in_columns))
        }),
    ])
    .holding("vertical")
}

fn coincident() -> Recipes<Set> {
    list([
        recipe("disjoint segments crowded on a grid", 4, |d| {
            apart(d, d.size, |rng| rng.point(-3, 3))
        }),
        recipe("an end on another segment", COINCIDENT.count(), |d| {
            figure(d, COINCIDENT, d.turn)
        }),
        recipe("many segments through one point", 2, |d| {
            segments::pencil(d.rng, d.size, 50)
        }),
    ])
    .holding_except("coincident", &["disjoint segments crowded on a grid"])
}

fn near_degenerate() -> Recipes<Set> {
    list([
        recipe("an end just short of a long segment", 9, |d| grazing(d, 1)),
        recipe("an end on a long segment", 9, |d| grazing(d, 0)),
        recipe("an end just past a long segment", 9, |d| grazing(d, -1)),
        recipe(
            "a crossing just beside a long segment",
            8,
            grazing_and_crossed,
        ),
        recipe("disjoint segments on a sheared grid", 6, |d| {
            moved(
                d,
                |d| apart(d, d.size, |rng| rng.point(-2, 2)),
                |d, ends| shear(d.rng, ends, d.limit),
            )
        }),
        recipe("one meeting pair on a sheared grid", 12, |d| {
            moved(
                d,
                |d| one_pair(d, 6, |rng| rng.point(-2, 2)),
                |d, ends| shear(d.rng, ends, d.limit),
            )
        }),
    ])
}

fn extreme() -> Recipes<Set> {
    list([
        recipe("disjoint segments stretched to the limit", 4, |d| {
            moved(
                d,
                |d| apart(d, d.size, |rng| rng.point(-4, 4)),
                |d, ends| stretch(d.rng, ends, d.limit),
            )
        }),
        recipe("a contact stretched to the limit", 8, |d| {
            moved(d, any_figure, |d, ends| stretch(d.rng, ends, d.limit))
        }),
        recipe("a contact in a corner of the range", 4, |d| {
            moved(d, any_figure, |d, ends| {
                push_into_corner(ends, d.turn, d.limit)
            })
        }),
        recipe("disjoint segments spaced by a power of two", 2, |d| {
            // Cross products are multiples of 2³², so they are 0 in 32 bits and their products in 64.
            moved(
                d,
                |d| apart(d, d.size, |rng| rng.point(-4, 4)),
                |_, ends| polygons::scale(ends, 1 << 16),
            )
        }),
        recipe("a crossing spaced by a power of two", 2, |d| {
            moved(
                d,
                |d| figure(d, CROSSING, d.turn),
                |_, ends| polygons::scale(ends, 1 << 16),
            )
        }),
        recipe("one meeting pair across the range", 8, |d| {
            let limit = d.limit;
            one_pair(d, 6, |rng| {
                point(rng.sign() * limit, rng.between(-limit, limit))
            })
        }),
        recipe("different ends with equal keys", 1, with_colliding_ends),
    ])
}

fn large() -> Recipes<Set> {
    list([
        recipe("disjoint long diagonals", 1, |d| {
            crowd(d, Crowd::Diagonals, 1, None)
        }),
        recipe("a fan with one crossing", 1, |d| {
            crowd(d, Crowd::Fan, 1, Some(Intruder::Crossing))
        }),
        recipe("disjoint rails and posts", 1, |d| {
            crowd(d, Crowd::RailsAndPosts, 1, None)
        }),
        recipe("a medium crowd with at most one contact", 7, |d| {
            // A program may treat long inputs differently, so each contact comes again, more cheaply.
            let family = [
                Crowd::Cells,
                Crowd::Diagonals,
                Crowd::RailsAndPosts,
                Crowd::Fan,
            ][d.turn % 4];
            let intruder = [Intruder::Touching, Intruder::EndToEnd, Intruder::Crossing][d.turn % 3];
            crowd(d, family, 20, (d.turn > 0).then_some(intruder))
        }),
    ])
}

fn in_columns(rng: &mut Rng) -> Point {
    point(rng.pick(&[-2, -1, 0, 0, 0, 1, 2]), rng.between(-12, 12))
}

fn in_general_position(d: &mut Draw<'_>, mut set: Set) -> Set {
    clutter_in_general_position(d.rng, &mut set, d.size / [1, 2, 5][d.turn % 3], SMALL);
    posed(d.rng, set, d.turn)
}

/// At most `n` segments that do not meet.
fn apart(d: &mut Draw<'_>, n: usize, end: impl FnMut(&mut Rng) -> Point) -> Set {
    let mut set = Vec::new();
    clutter(d.rng, &mut set, n.min(d.size), end);
    set
}

/// At most `n` segments of which one pair meets.
fn one_pair(d: &mut Draw<'_>, n: usize, mut end: impl FnMut(&mut Rng) -> Point) -> Set {
    let mut set = meeting_pair(d.rng, &mut end);
    clutter(d.rng, &mut set, n, end);
    posed(d.rng, set, d.turn)
}

fn figure(d: &mut Draw<'_>, table: Table<Figure>, index: usize) -> Set {
    let mut set = nth(table, index);
    clutter(d.rng, &mut set, [2, 6, d.size][d.turn % 3], |rng| {
        rng.point(-9, 9)
    });
    reshape(&mut set, |ends| scatter(d.rng, ends, 12));
    posed(d.rng, set, d.turn)
}

fn any_figure(d: &mut Draw<'_>) -> Set {
    let table = [COINCIDENT, UPRIGHT, COLLINEAR, CROSSING][d.turn % 4];
    let index = d.rng.index(table.count());
    figure(d, table, index)
}

fn moved(
    d: &mut Draw<'_>,
    draw: fn(&mut Draw<'_>) -> Set,
    change: fn(&mut Draw<'_>, &mut [Point]),
) -> Set {
    let mut set = draw(d);
    reshape(&mut set, |ends| change(d, ends));
    set
}

fn turned(d: &mut Draw<'_>, draw: fn(&mut Draw<'_>) -> Set) -> Set {
    moved(d, draw, |d, ends| reflect(ends, d.turn))
}

/// Disjoint pieces of two parallel lines, and others that end on those lines in the gaps.
fn pieces_of_lines(d: &mut Draw<'_>) -> Set {
    let [dx, dy] = [[0, 1], [1, 0], [1, 1], [2, -1]][d.turn % 4];
    let at = |along: i64, row: i64| point(along * dx - row * dy, along * dy + row * dx);
    let mut set = Vec::new();
    for piece in 0..d.size as i64 / 2 {
        let (start, row) = (piece / 2 * 5 + piece % 2, piece % 2);
        set.push(Segment::new(
            at(start, row),
            at(start + d.rng.between(1, 3), row),
        ));
        if d.turn >= 4 {
            let far = at(start + 4 + d.rng.between(-2, 2), 3 * row - 1);
            set.push(Segment::new(at(start + 4, row), far));
        }
    }
    segments::arrange(d.rng, &mut set, d.turn);
    set
}

fn grazing(d: &mut Draw<'_>, row: i64) -> Set {
    let Grazing {
        edge, tip, left, ..
    } = Grazing::draw(d.rng, d.turn, row, d.limit);
    let mut set = vec![edge, Segment::new(tip, left[0])];
    clutter(d.rng, &mut set, 2 + d.turn, |rng| {
        rng.point(-d.limit, d.limit)
    });
    reshape(&mut set, |ends| reflect(ends, d.turn));
    posed(d.rng, set, d.turn)
}

/// A segment starts a hair above a long one, and crosses a third. A sweep that rounds heights may
/// put it below the long one, where it never becomes a neighbour of the third.
fn grazing_and_crossed(d: &mut Draw<'_>) -> Set {
    let (edge, tip) = loop {
        let Grazing { edge, tip, .. } = Grazing::draw(d.rng, 0, 1, d.limit);
        if tip.x().abs().max(tip.y().abs()) <= d.limit / 2 {
            break (edge, tip);
        }
    };
    let unit = d.limit / 100;
    let near = |x: i64, y: i64| point(tip.x() + x * unit, tip.y() + y * unit);
    let mut set = vec![
        edge,
        Segment::new(tip, near(2, 6)),
        Segment::new(near(-1, 2), near(3, 5)),
    ];
    // For a sweep from the left and one from the top, on either side, and for either way to break a tie.
    reshape(&mut set, |ends| reflect(ends, [0, 2, 5, 7][d.turn / 2 % 4]));
    set.swap(0, d.turn % 2);
    set
}

/// Disjoint segments whose ends a careless key takes for equal: neighbours in sorted order.
fn with_colliding_ends(d: &mut Draw<'_>) -> Set {
    let ends = colliding_points(d.rng, d.limit);
    let pairs = ends.chunks_exact(2).take(d.size);
    let mut set = Vec::from_iter(pairs.map(|pair| Segment::new(pair[0], pair[1])));
    segments::arrange(d.rng, &mut set, 0);
    set
}

/// A crowd with one part in `share` of the group's size.
fn crowd(d: &mut Draw<'_>, family: Crowd, share: usize, intruder: Option<Intruder>) -> Set {
    let mut set = family.draw(d.rng, (d.size / share).max(50), intruder, d.limit);
    reshape(&mut set, |ends| reflect(ends, d.turn));
    set
}
