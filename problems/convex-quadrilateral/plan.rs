//! The tests. Few of the usual quadruples are convex as they come, and a program that rounds or
//! overflows mostly errs on those that are. So every second one is put in convex order if it has one.

use geojudge_generators::Rng;
use geojudge_generators::collisions::twins;
use geojudge_generators::transform::reflect;
use geojudge_reference::Point;
use geojudge_reference::convex_quadrilateral::diagonals;

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::{MODEST_COORDINATE, tuples_and_traps};

pub fn generate(case: &Case<'_>, rng: &mut Rng) -> Vec<[Point; 4]> {
    let mut queries = tuples_and_traps(case, rng);
    match (case.group, case.index) {
        // These hold every order already.
        (Group::Tiny, _) => {}
        // Nothing with a repeated point is convex, so the controls are others.
        (Group::Coincident, _) => {
            for query in queries.iter_mut().step_by(8) {
                let first = [(); 2].map(|()| rng.point(-9, 9));
                *query = completed(rng, first, MODEST_COORDINATE);
            }
        }
        // Different corners that a careless key takes for one.
        (Group::Extreme, 11..) => {
            let pairs = twins(rng, case.limit).into_iter().cycle();
            for (query, pair) in queries.iter_mut().step_by(2).zip(pairs) {
                *query = completed(rng, pair, case.limit);
                reflect(query, rng.pick(&[0, 4]));
            }
        }
        _ => {
            for query in queries.iter_mut().step_by(2) {
                *query = in_convex_order(*query).unwrap_or(*query);
            }
        }
    }
    queries
}

fn in_convex_order([a, b, c, d]: [Point; 4]) -> Option<[Point; 4]> {
    let orders = [[a, b, c, d], [a, c, b, d], [a, b, d, c]];
    orders.into_iter().find(|&corners| diagonals(corners))
}

/// `a`, `b` and two more points within ±`limit`: convex, unless a few tries find no such points.
fn completed(rng: &mut Rng, [a, b]: [Point; 2], limit: i64) -> [Point; 4] {
    let try_once = |_| in_convex_order([a, b, rng.point(-limit, limit), rng.point(-limit, limit)]);
    let mut corners = (0..30).find_map(try_once).unwrap_or([a, b, a, b]);
    corners.rotate_left(rng.index(4));
    corners
}
