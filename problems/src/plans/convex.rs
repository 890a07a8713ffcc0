//! The default recipes of a convex polygon.

use geojudge_generators::polygons::Kind;
use geojudge_generators::recipes::{Draw, Recipes, recipe};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_INT};
use geojudge_generators::{convex, in_turn};
use geojudge_reference::Point;

/// Small polygons of `kind`.
pub fn small(kind: Kind) -> Recipes<Vec<Point>> {
    convex::samples(kind).wrap(|d, draw| draw(&mut d.bounded(vertices(d), d.limit)))
}

/// A binary search has its own slips at the least sizes, and at odd and even ones.
pub fn vertices(d: &Draw<'_>) -> usize {
    in_turn(
        &[d.size, 3, d.size - 1, 4, d.size / 2 + 1, 5, d.size],
        d.index,
    )
}

/// Triangles only just large enough to break a short path in doubles.
pub fn past_double() -> Recipes<Vec<Point>> {
    recipe("products just too long for a double", 8, |d| {
        convex::along_diagonal(d.rng, d.index, d.limit.min(PAST_DOUBLE))
    })
}

/// The same for 32 bits.
pub fn past_int() -> Recipes<Vec<Point>> {
    recipe("cross products just too large for 32 bits", 2, |d| {
        convex::along_diagonal(d.rng, d.index, d.limit.min(PAST_INT))
    })
}
