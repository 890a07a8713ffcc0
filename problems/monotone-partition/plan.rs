//! The tests: the usual simple polygons.

use geojudge_generators::polygons::Kind;
use geojudge_reference::Point;

use crate::plans::TestPlan;
use crate::plans::polygon::{large, small};

pub fn tests() -> TestPlan<Vec<Point>> {
    TestPlan::from([
        ("random", small(Kind::Random).take(15)),
        ("tiny", small(Kind::Tiny).take(14)),
        (
            "collinear",
            small(Kind::Collinear).take(8).holding("collinear"),
        ),
        (
            "vertical",
            small(Kind::Vertical).take(15).holding("vertical"),
        ),
        ("near-degenerate", small(Kind::NearDegenerate).take(28)),
        ("extreme", small(Kind::Extreme).take(9)),
        ("large", large()),
    ])
}
