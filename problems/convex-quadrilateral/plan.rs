//! The tests. Few of the usual quadruples are convex as they come, and a program that rounds or
//! overflows mostly errs on those that are. So every second one is put in convex order if it has one.

use geojudge_generators::collisions::twins;
use geojudge_generators::recipes::recipe;
use geojudge_generators::transform::reflect;
use geojudge_generators::{Rng, tuples};
use geojudge_reference::Point;
use geojudge_reference::convex_quadrilateral::diagonals;

use crate::plans;
use crate::plans::TestPlan;

pub fn tests() -> TestPlan<Vec<[Point; 4]>> {
    let usual = plans::tuples::tests()
        .take("extreme", 11)
        .change_all(|subject, recipes| match subject {
            // These hold every order already.
            "tiny" => recipes,
            // Nothing with a repeated point is convex, so the controls are others.
            "coincident" => recipes.then(|d, queries| {
                for query in queries.iter_mut().step_by(8) {
                    let first = [(); 2].map(|()| d.rng.point(-9, 9));
                    *query = completed(d.rng, first, d.limit);
                }
            }),
            _ => recipes.then(|_, queries| {
                for query in queries.iter_mut().step_by(2) {
                    *query = in_convex_order(*query).unwrap_or(*query);
                }
            }),
        });
    usual.and(
        "extreme",
        recipe("different corners with equal keys", 1, |d| {
            let mut queries = tuples::traps::with_twins(d.rng, d.size, d.limit);
            let pairs = twins(d.rng, d.limit).into_iter().cycle();
            for (query, pair) in queries.iter_mut().step_by(2).zip(pairs) {
                *query = completed(d.rng, pair, d.limit);
                reflect(query, d.rng.pick(&[0, 4]));
            }
            queries
        }),
    )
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
