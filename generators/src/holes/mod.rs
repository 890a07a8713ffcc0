//! Polygons with holes, as lists of rings that share no point. The first ring is the outside. The
//! others lie inside it, and outside each other.
//!
//! [`sample`] gives a small one with one [`Kind`](crate::polygons::Kind) of degeneracy, and
//! [`large`] one of any size. Everywhere `n` is the most vertices wanted, over all rings.

mod edit;
mod kinds;
mod large;
#[cfg(test)]
mod tests;

use geojudge_reference::Point;
pub use kinds::{sample, samples};
pub use large::large;

/// The outside, and then the holes.
pub type Rings = Vec<Vec<Point>>;
