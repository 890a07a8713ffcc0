//! A double, taken apart.
//!
//! **Idea.** Every finite double is an integer times a power of two, and both stand in its bits.
//!
//! **Contract.** Exact. The integer is below 2⁵³ in size, and the exponent is from −1074 to 971.
//!
//! **Complexity.** O(1).

/// The number `mantissa` · 2^`exponent`.
#[derive(Clone, Copy)]
pub(super) struct Dyadic {
    pub mantissa: i64,
    pub exponent: i32,
}

impl Dyadic {
    /// The coordinates of three points, or `None` if one of them is not finite.
    pub fn coordinates(points: [[f64; 2]; 3]) -> Option<[[Self; 2]; 3]> {
        let are_finite = points.as_flattened().iter().all(|value| value.is_finite());
        are_finite.then(|| points.map(|point| point.map(Self::new)))
    }

    fn new(value: f64) -> Self {
        let bits = value.abs().to_bits();
        let (field, fraction) = ((bits >> 52) as i32, (bits % (1 << 52)) as i64);
        // Zero and the subnormal numbers have no hidden leading bit.
        let size = if field == 0 {
            fraction
        } else {
            fraction + (1 << 52)
        };
        Self {
            mantissa: if value < 0.0 { -size } else { size },
            exponent: field.max(1) - 1075,
        }
    }
}
