//! Which polygon and which points each test holds.

use geojudge_generators::polygons::{Kind, scale};
use geojudge_generators::recipes::Draw;
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_INT};
use geojudge_generators::{convex, point, queries, spokes};
use geojudge_reference::Point;

use crate::plans::TestPlan;
use crate::plans::convex::{past_double, past_int, small};
use crate::plans::polygon::first_asks_once;

/// Enough to aim every kind of query at every vertex.
const QUERIES_PER_VERTEX: usize = 40;

type Test = (Vec<Point>, Vec<Point>);

pub fn tests() -> TestPlan<Test> {
    let random = small(Kind::Random).modest().map(|d, ring| {
        let points = queries::general(d.rng, &ring, 8 * d.size, d.limit);
        (ring, points)
    });
    let tiny = small(Kind::Tiny).map(|d, mut ring| {
        // Hardly a point of so small a grid is inside, unless the grid is made finer.
        scale(&mut ring, 1 + d.index as i64 % 2);
        let mut points = spokes::everywhere(&ring, 2, d.limit);
        d.rng.shuffle(&mut points);
        (ring, points)
    });
    let large = convex::large().map(|d, ring| {
        let points = spokes::at_random(d.rng, ring[0], &ring, d.size, d.limit, |_| true);
        (ring, points)
    });
    TestPlan::from([
        ("random", random.take(10)),
        ("tiny", first_asks_once(tiny.take(21))),
        (
            "collinear",
            small(Kind::Collinear)
                .take(14)
                .modest()
                .map(ties)
                .holding("collinear"),
        ),
        (
            "vertical",
            small(Kind::Vertical)
                .take(15)
                .modest()
                .map(ties)
                .holding("vertical"),
        ),
        (
            "near-degenerate",
            (small(Kind::NearDegenerate).take(16) + past_double().within(PAST_DOUBLE)).map(ties),
        ),
        (
            "extreme",
            (small(Kind::Extreme).take(18) + past_int().within(PAST_INT)).map(ties),
        ),
        ("large", large),
    ])
}

fn ties(d: &mut Draw<'_>, ring: Vec<Point>) -> Test {
    let mut points = queries::degenerate(d.rng, &ring, QUERIES_PER_VERTEX * d.size, d.limit);
    for hub in hubs(&ring) {
        points.extend(spokes::to_each(d.rng, hub, &ring, d.limit));
    }
    points.sort_unstable();
    points.dedup();
    d.rng.shuffle(&mut points);
    (ring, points)
}

/// The points from which programs draw their wedges.
fn hubs(ring: &[Point]) -> impl Iterator<Item = Point> {
    let mean = |points: &[Point]| {
        let along = |axis: fn(Point) -> i64| points.iter().copied().map(axis).sum::<i64>();
        let count = points.len() as i64;
        point(along(Point::x) / count, along(Point::y) / count)
    };
    let leftmost = ring.iter().copied().min();
    let lowest = ring.iter().copied().min_by_key(|p| (p.y(), p.x()));
    let others = [ring[0], mean(&ring[..3]), mean(ring)];
    others.into_iter().chain(leftmost).chain(lowest)
}

/// The same tests with the vertices mostly in a random order; but also clockwise, and sorted, which
/// is the worst case of a plain quicksort.
pub fn shuffled() -> TestPlan<Test> {
    tests().change_all(|_, recipes| {
        recipes.then(|d, (vertices, _)| match d.index % 5 {
            1 => vertices.sort_unstable(),
            4 => vertices.reverse(),
            _ => d.rng.shuffle(vertices),
        })
    })
}
