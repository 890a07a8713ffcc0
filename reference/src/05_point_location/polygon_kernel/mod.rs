//! The kernel of a polygon: the points from which all of it can be seen.
//!
//! A point sees the whole polygon exactly if it lies on the inner side of every edge's line, so the
//! kernel is convex. Every algorithm here takes a simple polygon in either direction, straight
//! vertices included, and returns the kernel's corners counter-clockwise from the least (by x, then
//! by y): none if it is empty, one for a point and two for a segment.
//!
//! ```
//! use geojudge_reference::{Point, polygon_kernel};
//!
//! let point = |(x, y)| Point::new(x, y).unwrap();
//! let letter_l = [(0, 0), (3, 0), (3, 1), (1, 1), (1, 3), (0, 3)].map(point);
//! let square = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|corner| point(corner).into());
//! assert_eq!(polygon_kernel::lee_preparata(&letter_l), square);
//! ```

mod by_half_planes;
mod lee_preparata;
#[cfg(test)]
mod tests;

pub use by_half_planes::by_half_planes;
pub use lee_preparata::lee_preparata;

use crate::Point;
use crate::kernel::twice_signed_area;

/// The vertices counter-clockwise, so that the inside is on the left of each edge.
fn counter_clockwise(polygon: &[Point]) -> Vec<Point> {
    let mut ring = polygon.to_vec();
    if twice_signed_area(polygon) < 0 {
        ring.reverse();
    }
    ring
}
