//! The tests: the usual polygons with holes.

use geojudge_generators::holes;
use geojudge_generators::holes::Rings;
use geojudge_generators::polygons::Kind;

use crate::plans::TestPlan;
use crate::plans::polygon::growing;

pub fn tests() -> TestPlan<Rings> {
    let small = |kind| growing(holes::samples(kind));
    TestPlan::from([
        ("random", small(Kind::Random).take(12).modest()),
        ("tiny", small(Kind::Tiny).take(16)),
        (
            "collinear",
            small(Kind::Collinear).take(10).holding("collinear"),
        ),
        (
            "vertical",
            small(Kind::Vertical).take(10).holding("vertical"),
        ),
        ("near-degenerate", small(Kind::NearDegenerate).take(24)),
        ("extreme", small(Kind::Extreme).take(8)),
        ("large", holes::large()),
    ])
}
