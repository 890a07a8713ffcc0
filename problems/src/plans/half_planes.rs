//! The default tests of half-planes, each with an objective.

use geojudge_generators::half_planes;
use geojudge_generators::half_planes::{Large, System};
use geojudge_generators::recipes::each;

use super::TestPlan;

/// Up to here a corner's numerator fits in 32 bits, so that `random` asks only for the method.
const MODEST_COEFFICIENT: i64 = 1_000;

pub fn tests() -> TestPlan<System> {
    TestPlan::from([
        (
            "random",
            half_planes::random().take(15).within(MODEST_COEFFICIENT),
        ),
        ("tiny", half_planes::tiny()),
        ("parallel", half_planes::parallel().take(34)),
        (
            "vertical",
            half_planes::vertical()
                .take(34)
                .holding_except("vertical", &["region is a wedge"]),
        ),
        ("coincident", half_planes::concurrent()),
        ("near-degenerate", half_planes::near_degenerate().take(48)),
        ("extreme", half_planes::extreme().take(16)),
        (
            "large",
            each(&Large::ALL, |d, family| family.draw(d.rng, d.size, d.limit)),
        ),
    ])
}
