//! Which polygon and which points each test holds.

use geojudge_generators::polygons::{Kind, scale};
use geojudge_generators::{Rng, point, queries, spokes};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::plans::convex::{Request, convex_polygon};

/// Enough to aim every kind of query at every vertex.
const QUERIES_PER_VERTEX: usize = 40;

pub fn polygon_and_points(case: &Case<'_>, rng: &mut Rng) -> (Vec<Point>, Vec<Point>) {
    let mut ring = convex_polygon(case, rng, 0);
    let Some(Request { kind, limit, .. }) = Request::of(case) else {
        let points = spokes::at_random(rng, ring[0], &ring, case.size, case.limit, |_| true);
        return (ring, points);
    };
    let mut points = match kind {
        Kind::Random => queries::general(rng, &ring, 8 * case.size, limit),
        Kind::Tiny => {
            // Hardly a point of so small a grid is inside, unless the grid is made finer.
            scale(&mut ring, 1 + case.index as i64 % 2);
            spokes::everywhere(&ring, 2, limit)
        }
        _ => {
            let mut points = queries::degenerate(rng, &ring, QUERIES_PER_VERTEX * case.size, limit);
            for hub in hubs(&ring) {
                points.extend(spokes::to_each(rng, hub, &ring, limit));
            }
            points
        }
    };
    if kind != Kind::Random {
        points.sort_unstable();
        points.dedup();
    }
    rng.shuffle(&mut points);
    if kind == Kind::Tiny && case.index == 0 {
        points.truncate(1);
    }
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

/// Mostly at random; but also clockwise, and sorted, which is the worst case of a plain quicksort.
pub fn disorder(rng: &mut Rng, vertices: &mut [Point], index: usize) {
    match index % 5 {
        1 => vertices.sort_unstable(),
        4 => vertices.reverse(),
        _ => rng.shuffle(vertices),
    }
}
