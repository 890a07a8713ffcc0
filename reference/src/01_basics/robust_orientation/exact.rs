//! Orientation in big integers.
//!
//! **Idea.** Scaling all six coordinates by one power of two keeps the determinant's sign. Choose
//! the power that makes them all integers, and compute with as many digits as it takes.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(1), but a slow one: the integers have up to 2,098 bits, their products twice
//! as many.

use dashu_int::IBig;

use super::dyadic::Dyadic;
use crate::Orientation;

/// Where `c` lies from the directed line `a` → `b`.
pub fn exact(a: [f64; 2], b: [f64; 2], c: [f64; 2]) -> Option<Orientation> {
    let points = Dyadic::coordinates([a, b, c])?;
    let least = points
        .as_flattened()
        .iter()
        .map(|value| value.exponent)
        .min()?;
    let integer = |value: Dyadic| IBig::from(value.mantissa) << (value.exponent - least) as usize;
    let [[ax, ay], [bx, by], [cx, cy]] = points.map(|point| point.map(integer));
    let (left, right) = ((bx - &ax) * (cy - &ay), (by - &ay) * (cx - &ax));
    Some(Orientation::from_sign(left.cmp(&right)))
}
