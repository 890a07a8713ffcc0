//! What two convex polygons share.
//!
//! Each polygon is the ring of its three or more vertices, counter-clockwise from any of them, and
//! strictly convex. It includes its boundary. The result is the corners of the common part, each
//! once, counter-clockwise from the least (by x, then by y): none if the polygons are apart, one
//! if they share a point, and two if they share a segment.
//!
//! ```
//! use geojudge_reference::{Point, convex_intersection};
//!
//! let point = |(x, y)| Point::new(x, y).unwrap();
//! let first = [(0, 0), (4, 0), (0, 4)].map(point);
//! let second = [(1, 3), (5, -1), (5, 5)].map(point);
//! let shared = convex_intersection::sweep(&first, &second);
//! assert_eq!(shared, [point((1, 3)).into(), point((4, 0)).into()]);
//! ```

mod sweep;
#[cfg(test)]
mod tests;

pub use sweep::sweep;
