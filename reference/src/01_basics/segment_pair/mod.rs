//! What two closed segments share: nothing, one point, or a piece of positive length.
//!
//! Either segment may be vertical or have length 0, and the two may lie on one line.
//!
//! ```
//! use geojudge_reference::segment_pair::{Intersection, by_orientation};
//! use geojudge_reference::{Point, Segment};
//!
//! let [a, b, c, d] = [0, 2, 5, 9].map(|y| Point::new(1, y).unwrap());
//! let shared = by_orientation(Segment::new(a, c), Segment::new(d, b));
//! assert_eq!(shared, Intersection::Overlap(Segment::new(b, c)));
//! ```

mod by_orientation;
mod parametric;
#[cfg(test)]
mod tests;

pub use by_orientation::by_orientation;
pub use parametric::parametric;

use crate::{RationalPoint, Segment};

/// The points that lie on both of two segments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intersection {
    /// There are none.
    Empty,
    /// There is exactly one.
    Point(RationalPoint),
    /// They form a segment of positive length, given from its lesser end to its greater.
    Overlap(Segment),
}
