//! Convex polygons of very many vertices. All take O(n).
//!
//! A square has room for only so many: ±10⁶ for about 48,000 and ±10⁹ for 4,800,000. Where `n` is
//! more than fits, a polygon has as many as do.

use geojudge_reference::Point;

use super::{Spread, choose_start, part_of};
use crate::Rng;
use crate::points::corners;
use crate::recipes::{Draw, Recipes, rotation};
use crate::transform::{shear, stretch};

/// A round polygon about the origin of `n` vertices, or of as many as fit within ±`limit`.
pub fn round(rng: &mut Rng, n: usize, limit: i64) -> Vec<Point> {
    // Half of the edges span the width, and an edge is half as wide as the longest on average.
    let width = |n: usize| (n * ((n / 2).isqrt() + 2) / 4) as i64;
    let mut n = n.max(3);
    while width(n) > 2 * limit - limit / 16 {
        n -= n / 64;
    }
    corners(rng, n)
}

/// Polygons that spread over the whole range.
pub fn large() -> Recipes<Vec<Point>> {
    fn stretched(d: &mut Draw<'_>, drawn: usize, spread: Spread) -> Vec<Point> {
        let whole = round(d.rng, drawn, d.limit);
        let mut ring = part_of(d.rng, whole, d.size, spread as usize);
        stretch(d.rng, &mut ring, d.limit);
        ring
    }
    rotation(&[
        ("round polygon", |d| stretched(d, d.size, Spread::AllRound)),
        ("an arc and one far vertex", |d| {
            stretched(d, d.size * 3 / 2, Spread::InAnArcAndOneFarAway)
        }),
        // Its cross products are small.
        ("needle", |d| {
            let mut ring = round(d.rng, d.size, d.limit);
            shear(d.rng, &mut ring, d.limit);
            ring
        }),
        ("an arc closed by one long edge", |d| {
            stretched(d, d.size * 3 / 2, Spread::InOneArc)
        }),
    ])
    .then(|d, ring| choose_start(d.rng, ring, d.index))
}
