//! The tests: the usual plane graphs.

use geojudge_generators::graphs::{Kind, Large, PlaneGraph};

use crate::plans::TestPlan;
use crate::plans::graphs::{large, small};

/// Each large family, with its vertices as a percentage of the size, so that none has more edges.
const LARGE: [(Large, f64); 4] = [
    (Large::Sticks, 100.0),
    (Large::Nested, 100.0),
    (Large::Wheel, 60.0),
    (Large::Random, 49.0),
];

pub fn tests() -> TestPlan<PlaneGraph> {
    TestPlan::from([
        ("random", small(Kind::Random)),
        ("tiny", small(Kind::Tiny)),
        (
            "collinear",
            small(Kind::Collinear).take(8).holding("collinear"),
        ),
        (
            "vertical",
            small(Kind::Vertical).take(14).holding("vertical"),
        ),
        ("high-degree", small(Kind::Coincident)),
        ("near-degenerate", small(Kind::NearDegenerate).take(12)),
        ("extreme", small(Kind::Extreme).take(8)),
        ("large", large(&LARGE)),
    ])
}
