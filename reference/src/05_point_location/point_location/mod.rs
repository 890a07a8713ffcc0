//! Point location: which face, edge or vertex of a subdivision holds a point?
//!
//! Each algorithm takes any [`Dcel`](crate::dcel::Dcel), with holes, dangling edges and isolated
//! vertices. They trade the cost of preparing for that of a query.
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::dcel::{Dcel, FaceId};
//! use geojudge_reference::point_location::{Kirkpatrick, Location, Slabs};
//!
//! let point = |(x, y)| Point::new(x, y).unwrap();
//! let dcel = Dcel::from_graph(&[(0, 0), (4, 0), (0, 4)].map(point), &[[0, 1], [1, 2], [2, 0]]);
//! assert_eq!(Slabs::new(&dcel).locate(point((2, 2))), Location::Edge(1));
//! assert_eq!(Kirkpatrick::new(&dcel).locate(point((3, 3))), Location::Face(FaceId::UNBOUNDED));
//! ```

mod brute_force;
mod cells;
mod kirkpatrick;
mod slabs;
#[cfg(test)]
mod tests;

pub use brute_force::brute_force;
pub use kirkpatrick::Kirkpatrick;
pub use slabs::Slabs;

use crate::dcel::{FaceId, VertexId};

/// The one part of a subdivision that holds a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    /// It lies on no edge or vertex, and in this face.
    Face(FaceId),
    /// It lies between the ends of the edge with this index.
    Edge(usize),
    /// It is this vertex.
    Vertex(VertexId),
}
