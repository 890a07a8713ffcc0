//! Which polygon and which points each test holds.

use geojudge_generators::polygons::Kind;
use geojudge_generators::transform::Frame;
use geojudge_generators::{Rng, point, queries, spokes};
use geojudge_reference::Point;
use geojudge_reference::kernel::edges;
use geojudge_reference::point_in_convex::wedges;
use geojudge_reference::point_in_polygon::Location;

use crate::definition::Case;
use crate::plans::convex::{Request, convex_polygon};

pub fn polygon_and_points(case: &Case<'_>, rng: &mut Rng) -> (Vec<Point>, Vec<Point>) {
    let request = Request::of(case);
    // Even the widest polygon must leave a row of points outside it, and some leave far more.
    let room = match request {
        Some(_) if case.index % 5 != 4 => 1,
        _ => case.limit / 2,
    };
    let ring = convex_polygon(case, rng, room);
    let is_outside = |&point: &Point| wedges(&ring, point) == Location::Outside;
    let Some(Request { kind, limit, .. }) = request else {
        let points = spokes::at_random(rng, ring[0], &ring, case.size, case.limit, is_outside);
        return (ring, points);
    };
    let mut points = match kind {
        Kind::Random => {
            let far = [point(-2 * limit, -2 * limit), point(2 * limit, 2 * limit)];
            let wider = [ring.as_slice(), &far].concat();
            let mut points = queries::general(rng, &ring, 8 * case.size, limit);
            points.extend(queries::general(
                rng,
                &wider,
                4 * case.size,
                limit + limit / 2,
            ));
            points
        }
        Kind::Tiny => spokes::everywhere(&ring, 4, limit),
        _ => aimed(rng, &ring, 20 * case.size, case.limit.min(limit + 1)),
    };
    points.retain(is_outside);
    points.sort_unstable();
    points.dedup();
    rng.shuffle(&mut points);
    if kind == Kind::Tiny && case.index == 0 {
        points.truncate(1);
    }
    (ring, points)
}

/// On and beside the lines of the edges and of the diagonals at which searches begin, next to each
/// vertex, level with it, and far away.
fn aimed(rng: &mut Rng, ring: &[Point], count: usize, limit: i64) -> Vec<Point> {
    let mut points = queries::degenerate(rng, ring, count, limit);
    for edge in edges(ring) {
        points.extend(spokes::along(rng, edge.a, edge.b, limit));
        points.extend(spokes::everywhere(&[edge.a], 1, limit));
    }
    let leftmost = ring.iter().copied().min();
    for hub in [ring[0], ring[ring.len() / 2]].into_iter().chain(leftmost) {
        points.extend(spokes::to_each(rng, hub, ring, limit));
    }
    let Frame { low, high } = Frame::of(ring);
    let [xs, ys] = [0, 1].map(|axis| {
        let beyond = [low[axis] - 1, high[axis] + 1].map(|at| at.clamp(-limit, limit));
        [-limit, beyond[0], low[axis], high[axis], beyond[1], limit]
    });
    points.extend(xs.iter().flat_map(|&x| ys.map(|y| point(x, y))));
    points
}
