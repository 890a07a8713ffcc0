//! The two tangents from a point to a convex polygon.
//!
//! The polygon is the ring of its three or more vertices, counter-clockwise from any of them, and
//! strictly convex. Where a tangent runs along an edge, its vertex is that edge's nearer end. A
//! point inside the polygon or on its boundary has no tangents.
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::tangents::{Tangents, binary_search};
//!
//! let point = |(x, y)| Point::new(x, y).unwrap();
//! let square = [(0, 0), (4, 0), (4, 4), (0, 4)].map(point);
//! let from_below = binary_search(&square, point((2, -3)));
//! assert_eq!(from_below, Some(Tangents { left: 0, right: 1 }));
//! assert_eq!(binary_search(&square, point((2, 0))), None);
//! ```

mod binary_search;
mod scan;
#[cfg(test)]
mod tests;

pub use binary_search::binary_search;
pub use scan::scan;

use crate::{Orientation, Point, orientation};

/// The vertices at which the tangents touch, as seen by someone at the point who faces the polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tangents {
    /// No vertex lies to the left of the line from the point to this one.
    pub left: usize,
    /// No vertex lies to the right of the line from the point to this one.
    pub right: usize,
}

/// Whether a lamp at `point` shines on the outer side of `edge`, which is counted round and round.
fn is_lit(polygon: &[Point], edge: usize, point: Point) -> bool {
    let [from, to] = [edge, edge + 1].map(|vertex| polygon[vertex % polygon.len()]);
    orientation(from, to, point) == Orientation::Right
}
