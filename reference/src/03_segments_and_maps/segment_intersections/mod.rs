//! All the points where segments meet.
//!
//! A point is reported if it lies on two or more segments and is an endpoint of one of them or a
//! crossing of two that are not parallel. So an overlap shows as its two ends, and as any point
//! inside it where something else happens. Segments must have positive length; they may be
//! vertical, overlap or repeat.
//!
//! Each algorithm returns the same list: the points in order, by x and then by y.

mod bentley_ottmann;
mod brute_force;
#[cfg(test)]
mod tests;

pub use bentley_ottmann::{bentley_ottmann, one_by_one};
pub use brute_force::brute_force;

use crate::RationalPoint;

/// A point where segments meet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Intersection {
    /// Where it is.
    pub point: RationalPoint,
    /// The indices of all the segments through it, in rising order. There are at least two.
    pub segments: Vec<usize>,
}
