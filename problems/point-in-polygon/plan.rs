//! Which polygon and which points each test holds.

use geojudge_generators::polygons::{self, Kind, Large};
use geojudge_generators::transform::{push_into_corner, reflect};
use geojudge_generators::{Rng, point, queries};
use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::kernel::edges;
use geojudge_reference::point_in_polygon::{Location, ray_parity};
use geojudge_reference::{Point, Segment};

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::MODEST_COORDINATE;

/// Enough to aim every kind of query at every vertex.
const QUERIES_PER_VERTEX: usize = 40;

pub fn polygon_and_points(case: &Case<'_>, rng: &mut Rng) -> (Vec<Point>, Vec<Point>) {
    if let Some(test) = super::traps::aimed(case, rng) {
        return test;
    }
    let (kind, limit) = match case.group {
        Group::Samples | Group::Random => (Kind::Random, MODEST_COORDINATE),
        Group::Tiny => (Kind::Tiny, MODEST_COORDINATE),
        Group::Collinear | Group::Coincident => (Kind::Collinear, MODEST_COORDINATE),
        Group::Vertical => (Kind::Vertical, MODEST_COORDINATE),
        Group::NearDegenerate => (Kind::NearDegenerate, case.limit),
        Group::Extreme => (Kind::Extreme, case.limit),
        Group::Large => return large(case, rng),
    };
    // Programs treat triangles and quadrilaterals apart, so every group has some.
    let n = [case.size, case.size, 3, case.size, case.size, 4, case.size][case.index % 7];
    let mut ring = polygons::sample(rng, kind, case.index, n, limit);
    if kind == Kind::Tiny && !case.index.is_multiple_of(3) {
        // Hardly a point of so small a grid is inside, unless the grid is made finer.
        polygons::scale(&mut ring, 1 + case.index as i64 % 3);
    }
    if case.index % 3 == 2 {
        sharpen(rng, kind, case.index / 3, &mut ring, limit);
    }
    let count = QUERIES_PER_VERTEX * case.size;
    let mut points = match kind {
        Kind::Random => queries::general(rng, &ring, count / 8, limit),
        _ => queries::degenerate(rng, &ring, count, limit),
    };
    if kind == Kind::Tiny && case.index == 0 {
        points.truncate(1);
    }
    (ring, points)
}

/// Makes certain the cases of a kind that its random polygons hit only on most seeds.
fn sharpen(rng: &mut Rng, kind: Kind, turn: usize, ring: &mut Vec<Point>, limit: i64) {
    match kind {
        Kind::Collinear => {
            // Convex, and straight at every other vertex from the first on.
            let corners = polygons::general(rng, 3 + turn % 3, 5);
            let corners = monotone_chain(&corners);
            let middle = |s: Segment| point(s.a.x() + s.b.x(), s.a.y() + s.b.y());
            let halves = |s: Segment| [middle(s), middle(Segment::new(s.b, s.b))];
            *ring = edges(&corners).flat_map(halves).collect();
            if turn % 2 == 1 {
                ring[1..].reverse();
            }
        }
        Kind::Vertical => {
            // The closing edge runs along an axis, and its line goes on into the polygon.
            polygons::scale(ring, 2);
            let axis = [Point::x, Point::y][turn % 2];
            let leads_inside = |edge: Segment| {
                let step = edge.direction();
                let beyond = point(
                    edge.b.x() + step.x().signum(),
                    edge.b.y() + step.y().signum(),
                );
                axis(edge.a) == axis(edge.b) && ray_parity(ring, beyond) == Location::Inside
            };
            let closing = edges(ring).position(leads_inside);
            ring.rotate_left(closing.map_or(0, |edge| edge + 1));
        }
        Kind::Extreme => {
            // Small but with points inside, in each corner of the range.
            *ring = polygons::sample(rng, Kind::Tiny, turn, 8, limit);
            polygons::scale(ring, 3);
            push_into_corner(ring, turn, limit);
        }
        _ => {}
    }
}

/// One of n and q grows with the size and the other is fixed, so the work is linear in the size.
fn large(case: &Case<'_>, rng: &mut Rng) -> (Vec<Point>, Vec<Point>) {
    let work = |most: &str| (case.sizes["product"] / case.sizes[most]) as usize;
    let (family, n, q) = match case.index % 5 {
        0 => {
            // Every point of a grid, so that a ray of any small slope meets a vertex.
            let reach = case.size.isqrt() as i64 * 15 / 32 - 1;
            let ring = polygons::untangled(rng, work("q"), |rng| rng.point(-reach, reach));
            let mut points = queries::degenerate(rng, &ring, case.size, case.limit);
            points.resize_with(case.size, || rng.point(-reach, reach));
            return (ring, points);
        }
        1 => (Large::Star, case.size, work("n")),
        2 => (Large::Spiral, case.size / 50, 25 * work("n")),
        3 => (Large::Maze, case.size / 200, 100 * work("n")),
        _ => (Large::SlantedComb, case.size / 50, 25 * work("n")),
    };
    let mut ring = family.draw(rng, n.max(16), case.limit);
    reflect(&mut ring, rng.index(8));
    polygons::arrange(rng, &mut ring, case.index);
    let points = queries::degenerate(rng, &ring, q, case.limit);
    (ring, points)
}
