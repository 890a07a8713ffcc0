//! The tests: pairs of regions, in each way that two can lie to each other. A region is a list of
//! simple rings that share no point. The size is the most vertices in both, at least 24.

mod edit;
mod families;
mod kinds;
mod large;
mod relations;
#[cfg(test)]
mod tests;

use geojudge_reference::Point;

use crate::plans::TestPlan;
use geojudge_generators::recipes::{Recipes, each};
pub use kinds::{coincident, collinear, extreme, general, near_degenerate, tiny, vertical};
use large::Large;

/// Rings in any order and direction.
pub type Region = Vec<Vec<Point>>;

/// Two regions, which may meet in any way.
pub type Pair = [Region; 2];

/// Each small test comes three times in a row, once for each operation.
pub fn tests() -> TestPlan<Pair> {
    let thrice =
        |recipes: Recipes<Pair>, count: usize| recipes.picked(3 * count, |index| index / 3);
    TestPlan::from([
        ("random", thrice(general().modest(), 6)),
        ("tiny", thrice(tiny(), 8)),
        ("collinear", thrice(collinear(), 6).holding("collinear")),
        ("vertical", thrice(vertical(), 7).holding("vertical")),
        ("coincident", thrice(coincident(), 9).holding("coincident")),
        ("near-degenerate", thrice(near_degenerate(), 21)),
        ("extreme", thrice(extreme(), 5)),
        (
            "large",
            each(&Large::ALL, |d, family| family.draw(d.rng, d.size, d.limit)),
        ),
    ])
}
