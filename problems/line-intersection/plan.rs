//! The tests: the usual quadruples of points, of which each half makes a line.

use geojudge_generators::transform::scatter;
use geojudge_generators::tuples;
use geojudge_reference::Point;

use crate::plans;
use crate::plans::TestPlan;
use crate::plans::tuples::keeping;

pub fn tests() -> TestPlan<Vec<[Point; 4]>> {
    let lines = |recipes| keeping(recipes, |[a, b, c, d]: &[Point; 4]| a != b && c != d);
    // Being all but parallel, these meet very far away.
    let parted = lines(tuples::near_degenerate().take(3))
        .called("{}, moved apart")
        .then(|d, queries| {
            queries
                .iter_mut()
                .for_each(|points| scatter(d.rng, &mut points[2..], d.limit));
        });
    let usual = plans::tuples::tests()
        .take("tiny", 4)
        .take("near-degenerate", 7)
        .take("extreme", 11);
    usual
        .change_all(|_, recipes| lines(recipes))
        .and("near-degenerate", parted)
}
