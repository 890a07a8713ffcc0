//! The default tests of independent queries of `N` points each.

use geojudge_generators::recipes::{Recipes, list, recipe, rotation};
use geojudge_generators::tuples;
use geojudge_generators::tuples::traps;
use geojudge_reference::Point;

use super::TestPlan;

pub fn tests<const N: usize>() -> TestPlan<Vec<[Point; N]>> {
    let past_rounding = rotation(&[
        ("products just too long for a float", |d| {
            traps::past_rounding(d.rng, 0, d.size / 4, d.limit)
        }),
        ("products just too long for a double", |d| {
            traps::past_rounding(d.rng, 1, d.size / 4, d.limit)
        }),
    ]);
    TestPlan::from([
        ("random", tuples::general().modest()),
        ("tiny", tuples::tiny()),
        (
            "collinear",
            tuples::collinear().modest().holding("collinear"),
        ),
        ("vertical", tuples::vertical().modest().holding("vertical")),
        (
            "coincident",
            tuples::coincident().modest().holding("coincident"),
        ),
        ("near-degenerate", tuples::near_degenerate() + past_rounding),
        (
            "extreme",
            tuples::extreme()
                + list([
                    recipe("cross products just too large for 32 bits", 3, |d| {
                        traps::past_int(d.rng, d.index, d.size)
                    }),
                    recipe("points with equal keys in every role", 1, |d| {
                        traps::with_twins(d.rng, d.size, d.limit)
                    }),
                ]),
        ),
        (
            "large",
            tuples::large() + recipe("the longest text", 1, |d| traps::longest(d.size, d.limit)),
        ),
    ])
}

/// Only the queries that keep a promise; at least one in each test.
pub fn keeping<Q: 'static>(
    recipes: Recipes<Vec<Q>>,
    keeps_promise: fn(&Q) -> bool,
) -> Recipes<Vec<Q>> {
    recipes.wrap(move |d, draw| {
        loop {
            let mut kept = draw(&mut d.bounded(d.size, d.limit));
            kept.retain(keeps_promise);
            if !kept.is_empty() {
                return kept;
            }
        }
    })
}
