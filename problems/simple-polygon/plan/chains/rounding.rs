//! Chains on which a given kind of inexact arithmetic is sure to go wrong.
//!
//! A `long double` gets most touches right by luck, so its rounding is replayed here in integers,
//! and only a touch that it misses is kept.

use geojudge_generators::polygons::scale;
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use super::Marked;

/// Real numbers are held as multiples of 2⁻⁸⁰.
const FRACTION_BITS: u32 = 80;
/// 2⁻³³, a little more than 10⁻¹⁰. No slope of a long edge leads further astray.
const WIDEST_MISS: i128 = 1 << (FRACTION_BITS - 33);

/// A way to find a point of an edge in floating point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Formula {
    /// Its height, from the slope and either the edge's start or its intercept.
    Slope,
    /// Both its coordinates, from the share of the edge that lies before it.
    Share,
}

/// A pentagon whose vertex 3 lies on edge 0, but seems clear of it when `formula` is worked from
/// vertex 0 with 64 significant bits. Its two edges are upright and level, so their boxes have no
/// width to hide an error in. Such errors need room: `limit` must be from 9·10⁸ to 10⁹.
pub fn missed_touch(rng: &mut Rng, formula: Formula, limit: i64) -> Marked {
    loop {
        let steps = 2 * rng.between(10, 500) + 1;
        let a = rng.point(-limit, -limit + limit / 10);
        let step = rng.point(limit * 16 / 10 / steps, limit * 19 / 10 / steps);
        let along = |k: i64| point(a.x() + k * step.x(), a.y() + k * step.y());
        let (b, tip) = (along(steps), along(rng.between(steps / 2, steps - 1)));
        if formula.misses(a, b, tip) {
            let (above, beside) = (point(tip.x(), limit), point(-limit, tip.y()));
            return Marked {
                ring: vec![a, b, above, tip, beside],
                culprits: [0, 3],
            };
        }
    }
}

impl Formula {
    /// Whether the rising edge from `a` to `b` seems to pass below its own point `tip`.
    fn misses(self, a: Point, b: Point, tip: Point) -> bool {
        let (whole, part) = (b - a, tip - a);
        let times = |real: i128, factor: i64| rounded(real * i128::from(factor));
        match self {
            Self::Slope => {
                let slope = quotient(whole.y(), whole.x());
                let intercept = rounded(real(a.y()) - times(slope, a.x()));
                [
                    real(a.y()) + times(slope, part.x()),
                    intercept + times(slope, tip.x()),
                ]
                .into_iter()
                .all(|height| rounded(height) <= real(tip.y()) - WIDEST_MISS)
            }
            Self::Share => {
                let share = quotient(part.x(), whole.x());
                [(a.x(), whole.x(), tip.x()), (a.y(), whole.y(), tip.y())]
                    .into_iter()
                    .all(|(start, span, at)| rounded(real(start) + times(share, span)) != real(at))
            }
        }
    }
}

fn real(whole: i64) -> i128 {
    i128::from(whole) << FRACTION_BITS
}

/// The rounded quotient of two positive numbers of like size.
fn quotient(above: i64, below: i64) -> i128 {
    let (above, below) = (real(above), i128::from(below));
    // The lowest bit stands for the remainder, which breaks what would look like a tie.
    rounded((above / below) | i128::from(above % below != 0))
}

/// The nearest number of 64 significant bits; of two, the even one.
fn rounded(value: i128) -> i128 {
    let size = value.abs();
    let dropped = 64_u32.saturating_sub(size.leading_zeros());
    if dropped == 0 {
        return value;
    }
    let nudge = (1 << (dropped - 1)) - 1 + ((size >> dropped) & 1);
    value.signum() * ((size + nudge) >> dropped << dropped)
}

/// Enlarges a chain from within ±9 to within ±`limit` (at least 10⁷), so that the dot product of
/// the two edges at its first vertex, which must not be 0, has the wrong sign in 32 bits.
pub fn wrap_first_corner(rng: &mut Rng, ring: &mut [Point], limit: i64) {
    let dot = (ring[1] - ring[0]).dot(ring[ring.len() - 1] - ring[0]);
    let factor = loop {
        let factor = rng.between(limit / 20, limit / 9);
        if i64::from(((dot * factor * factor) as i32).signum()) == -dot.signum() {
            break factor;
        }
    };
    scale(ring, factor);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_keeps_64_bits_and_breaks_ties_to_even() {
        let top = 1_i128 << 65;
        for (extra, kept) in [(0, 0), (1, 0), (2, 0), (3, 4), (5, 4), (6, 8)] {
            assert_eq!(rounded(top + extra), top + kept);
            assert_eq!(rounded(-top - extra), -top - kept);
        }
        assert_eq!(rounded(top / 2 - 1), top / 2 - 1);
        assert_eq!(
            quotient(1, 3),
            0xAAAA_AAAA_AAAA_AAAB << (FRACTION_BITS - 65)
        );
    }
}
