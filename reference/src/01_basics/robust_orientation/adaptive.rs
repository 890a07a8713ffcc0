//! Orientation with only as much precision as the points need.
//!
//! **Idea.** First a *filter*: compute the determinant in doubles, with a bound on its error. If it
//! is larger than the bound, its sign is right, and that settles nearly every call. Otherwise
//! multiply it out into six products of two coordinates, and add them exactly in an
//! [`Expansion`], from the largest exponent down, until the rest cannot change the sign.
//!
//! Expansions fail under overflow and underflow, so the exponents are kept apart from them: the sum
//! is counted in units of the current product's power of two. That makes it an integer, which
//! cannot underflow, and it never reaches 2⁶⁵⁵, because a wide gap in the exponents ends the work.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(1): a dozen operations in the filter, and a few hundred if it fails.
//!
//! **Source.** Shewchuk, "Adaptive precision floating-point arithmetic and fast robust geometric
//! predicates" (1997).

use std::cmp::{Ordering, Reverse};

use super::dyadic::Dyadic;
use super::expansion::Expansion;
use crate::Orientation;

/// Five products of two mantissas add up to less than 5 · 2¹⁰⁶, so less than 2 to this power.
const DECISIVE_GAP: u32 = 109;

/// Where `c` lies from the directed line `a` → `b`.
pub fn adaptive(a: [f64; 2], b: [f64; 2], c: [f64; 2]) -> Option<Orientation> {
    let sign = filter(a, b, c).or_else(|| Dyadic::coordinates([a, b, c]).map(by_expansion))?;
    Some(Orientation::from_sign(sign))
}

/// The determinant's sign, if plain doubles prove it.
fn filter([ax, ay]: [f64; 2], [bx, by]: [f64; 2], [cx, cy]: [f64; 2]) -> Option<Ordering> {
    let (left, right) = ((bx - ax) * (cy - ay), (by - ay) * (cx - ax));
    // Each side has been rounded three times, by at most EPSILON / 2 of its size; a fourth share
    // covers the rest. A product that underflows errs by far less than MIN_POSITIVE.
    let bound = 2.0 * f64::EPSILON * (left.abs() + right.abs()) + f64::MIN_POSITIVE;
    // After an overflow the bound is infinite or not a number, and nothing is greater than it.
    ((left - right).abs() > bound).then(|| left.total_cmp(&right))
}

/// The sign of a × b + b × c + c × a, which is the determinant.
fn by_expansion([[ax, ay], [bx, by], [cx, cy]]: [[Dyadic; 2]; 3]) -> Ordering {
    let mut products = [
        (1, ax, by),
        (-1, ay, bx),
        (1, bx, cy),
        (-1, by, cx),
        (1, cx, ay),
        (-1, cy, ax),
    ]
    .map(|(sign, p, q)| (p.exponent + q.exponent, sign * p.mantissa, q.mantissa));
    products.sort_unstable_by_key(|&(exponent, ..)| Reverse(exponent));
    let (mut sum, mut unit) = (Expansion::default(), 0_i32);
    for (exponent, p, q) in products {
        if sum.sign().is_ne() {
            let gap = unit.abs_diff(exponent);
            if gap >= DECISIVE_GAP {
                break;
            }
            sum.shift_up(gap);
        }
        unit = exponent;
        sum.add_product(p as f64, q as f64);
    }
    sum.sign()
}
