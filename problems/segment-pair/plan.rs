//! The tests: the usual quadruples of points, of which each half makes a segment.

use geojudge_generators::recipes::recipe;
use geojudge_generators::tuples;
use geojudge_reference::Point;

use crate::plans;
use crate::plans::TestPlan;

pub fn tests() -> TestPlan<Vec<[Point; 4]>> {
    let across = recipe("a long segment across one along an axis", 1, |d| {
        tuples::traps::across_an_axis(d.rng, d.size, d.limit)
    });
    plans::tuples::tests()
        .take("near-degenerate", 7)
        .and("extreme", across)
}
