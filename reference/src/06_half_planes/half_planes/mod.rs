//! The intersection of half-planes.
//!
//! Every algorithm here takes any closed half-planes: parallel, repeated, or many through one
//! point. None of them puts a large box round the plane, so a region is called unbounded only if
//! it is, and one that has shrunk to a segment or a point is not lost.
//!
//! ```
//! use geojudge_reference::half_planes::{Intersection, divide_and_conquer};
//! use geojudge_reference::{Point, kernel::HalfPlane};
//!
//! // x ≥ 1, y ≥ 2 and x + y ≤ 3 leave one point.
//! let planes = [(-1, 0, -1), (0, -1, -2), (1, 1, 3)].map(|(a, b, c)| HalfPlane::new(a, b, c).unwrap());
//! let point = Point::new(1, 2).unwrap();
//! assert_eq!(divide_and_conquer(&planes), Intersection::Bounded(vec![point.into()]));
//! assert_eq!(divide_and_conquer(&planes[..2]), Intersection::Unbounded);
//! ```

mod divide_and_conquer;
pub(crate) mod on_line;
mod sorted_deque;
#[cfg(test)]
mod tests;

pub use divide_and_conquer::divide_and_conquer;
pub use sorted_deque::sorted_deque;

use crate::RationalPoint;
use crate::kernel::HalfPlane;

/// What some half-planes have in common.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Intersection {
    /// No point.
    Empty,
    /// Points arbitrarily far away: a ray, a line, a strip or a wider region.
    Unbounded,
    /// The corners, counter-clockwise from the least (by x, then by y): one for a point, two for a
    /// segment.
    Bounded(Vec<RationalPoint>),
}

/// Where two neighbouring sides of a convex region meet. Neighbours are never parallel.
pub(crate) fn corner(one: HalfPlane, other: HalfPlane) -> RationalPoint {
    one.corner(other)
        .expect("neighbouring sides are not parallel")
}

/// A ring of corners without the repeats that sides of length 0 leave, and from its least corner.
pub(crate) fn tidied(mut corners: Vec<RationalPoint>) -> Vec<RationalPoint> {
    corners.dedup();
    if corners.len() > 1 && corners.first() == corners.last() {
        corners.pop();
    }
    let least = (0..corners.len()).min_by_key(|&index| corners[index]);
    corners.rotate_left(least.unwrap_or(0));
    corners
}
