//! Exact sums of products in floating point.
//!
//! **Idea.** The rounding error of a sum or a product of two doubles is itself a double, and a few
//! more operations find it. An *expansion* keeps a number as a sum of doubles whose bits do not
//! overlap, so the largest of them outweighs all the others together.
//!
//! **Contract.** Exact as long as nothing overflows or underflows.
//!
//! **Complexity.** An operation is linear in the number of components, and adds at most two.
//!
//! **Source.** Dekker, "A floating-point technique for extending the available precision" (1971);
//! Shewchuk, "Adaptive precision floating-point arithmetic and fast robust geometric predicates"
//! (1997).

use std::cmp::Ordering;

/// The sum of its components: none is 0, and each lies below the lowest set bit of the next.
#[derive(Default)]
pub(super) struct Expansion(Vec<f64>);

impl Expansion {
    pub fn add_product(&mut self, a: f64, b: f64) {
        let (product, error) = two_product(a, b);
        self.add(error);
        self.add(product);
    }

    /// Multiplies by 2^`bits`, for fewer than 128 bits.
    pub fn shift_up(&mut self, bits: u32) {
        for component in &mut self.0 {
            *component *= (1_u128 << bits) as f64;
        }
    }

    pub fn sign(&self) -> Ordering {
        self.0
            .last()
            .map_or(Ordering::Equal, |largest| largest.total_cmp(&0.0))
    }

    /// Carries `value` up through the components, and leaves each rounding error behind.
    fn add(&mut self, mut value: f64) {
        for component in &mut self.0 {
            (value, *component) = two_sum(value, *component);
        }
        self.0.push(value);
        self.0.retain(|&component| component != 0.0);
    }
}

/// The rounded sum, and what it lacks of the true one.
fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let share_of_b = sum - a;
    let share_of_a = sum - share_of_b;
    (sum, (a - share_of_a) + (b - share_of_b))
}

/// The rounded product, and what it lacks of the true one.
fn two_product(a: f64, b: f64) -> (f64, f64) {
    let product = a * b;
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    let excess = product - a_high * b_high - a_low * b_high - a_high * b_low;
    (product, a_low * b_low - excess)
}

/// Two parts of at most 26 bits each, so that the product of any two such parts is exact.
fn halves(value: f64) -> (f64, f64) {
    let spread = value * f64::from((1 << 27) + 1);
    let high = spread - (spread - value);
    (high, value - high)
}
