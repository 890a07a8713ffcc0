//! The joint hull of two disjoint convex polygons.
//!
//! It runs along one polygon, crosses to the other by an edge called a *bridge*, runs along that
//! one, and comes back by a second bridge. A bridge is a whole edge of the joint hull: where it
//! passes through further vertices, its ends are the outermost ones.
//!
//! ```
//! use geojudge_reference::{Point, hull_merge};
//!
//! let triangle = |x| [(x, 0), (x + 2, 0), (x + 1, 2)].map(|(x, y)| Point::new(x, y).unwrap());
//! let joint = hull_merge::bridges(&triangle(0), &triangle(5)).unwrap();
//! assert_eq!(joint.bridges, [[0, 1], [2, 2]]);
//! assert_eq!(joint.corners.len(), 4);
//! ```

mod bridges;
#[cfg(test)]
mod tests;

pub use bridges::bridges;

use crate::Point;

/// The hull of two polygons together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JointHull {
    /// Each is a vertex of the first polygon and a vertex of the second. Walked counter-clockwise,
    /// the hull leaves the first polygon by the first bridge, and returns by the second.
    pub bridges: [[usize; 2]; 2],
    /// Counter-clockwise from the least.
    pub corners: Vec<Point>,
}
