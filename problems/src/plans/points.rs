//! The default tests of a set of points.

use geojudge_generators::points;
use geojudge_generators::points::Large;
use geojudge_generators::recipes::{Recipes, each};
use geojudge_reference::Point;

use super::TestPlan;

pub fn tests() -> TestPlan<Vec<Point>> {
    TestPlan::from([
        ("random", points::random().take(22).modest()),
        ("tiny", points::least() + points::small_grids()),
        (
            "collinear",
            points::collinear().take(70).holding("collinear"),
        ),
        ("vertical", points::vertical().take(40).holding("vertical")),
        (
            "coincident",
            points::coincident().take(42).holding("coincident"),
        ),
        ("near-degenerate", points::near_degenerate().take(56)),
        ("extreme", points::landmarks() + points::extreme().take(35)),
        ("large", large(&Large::ALL) + medium()),
    ])
}

/// One test of full size for each of `families`.
pub fn large(families: &[Large]) -> Recipes<Vec<Point>> {
    each(families, |d, family| family.draw(d.rng, d.size, d.limit))
}

/// Tests of full size are slow to judge, so the rest of `large` is far smaller.
pub fn medium() -> Recipes<Vec<Point>> {
    points::medium()
        .picked(15, |index| 5 + index)
        .sized(|d| 16 + d.size / 100)
}
