//! The kernel as an intersection of half-planes.
//!
//! **Idea.** Take the inner side of each edge, forget that the edges form a chain, and intersect.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log n).
//!
//! **Source.** Preparata and Shamos, chapter 7.

use super::counter_clockwise;
use crate::half_planes::{Intersection, divide_and_conquer};
use crate::kernel::{HalfPlane, edges};
use crate::{Point, RationalPoint};

/// The corners of the kernel of `polygon`, in O(n log n).
pub fn by_half_planes(polygon: &[Point]) -> Vec<RationalPoint> {
    let planes = Vec::from_iter(edges(&counter_clockwise(polygon)).filter_map(HalfPlane::left_of));
    match divide_and_conquer(&planes) {
        Intersection::Bounded(corners) => corners,
        // The kernel lies in the polygon, so it is never unbounded.
        Intersection::Empty | Intersection::Unbounded => Vec::new(),
    }
}
