//! Whether a point lies inside a simple polygon, outside it or on its boundary.
//!
//! The polygon is the ring of its vertices, in either direction, with the first not repeated at
//! the end. It may have straight vertices.
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::point_in_polygon::{Location, ray_parity};
//!
//! let point = |(x, y)| Point::new(x, y).unwrap();
//! let triangle = [(0, 0), (4, 0), (0, 4)].map(point);
//! assert_eq!(ray_parity(&triangle, point((1, 1))), Location::Inside);
//! assert_eq!(ray_parity(&triangle, point((2, 2))), Location::Boundary);
//! ```

mod ray_parity;
#[cfg(test)]
mod tests;
mod winding;

pub use ray_parity::ray_parity;
pub use winding::winding;

/// Where a point lies from a polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// Strictly inside.
    Inside,
    /// Strictly outside.
    Outside,
    /// On an edge or a vertex.
    Boundary,
}
