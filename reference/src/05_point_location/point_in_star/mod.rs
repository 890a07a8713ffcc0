//! Whether a point lies inside a star-shaped polygon, outside it or on its boundary.
//!
//! The polygon is simple, in either direction, and may have straight vertices. It comes with a
//! centre: a point of its kernel, which is one that no edge has on its outer side. The centre may
//! lie on an edge's line, on an edge or at a vertex.
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::point_in_polygon::Location;
//! use geojudge_reference::point_in_star::Wedges;
//!
//! let point = |(x, y)| Point::new(x, y).unwrap();
//! let dart = [(0, 0), (6, 0), (2, 2), (0, 6)].map(point);
//! let wedges = Wedges::new(&dart, point((1, 1)));
//! assert_eq!(wedges.locate(point((3, 3))), Location::Outside);
//! assert_eq!(wedges.locate(point((4, 1))), Location::Boundary);
//! ```

#[cfg(test)]
mod tests;
mod wedges;

pub use wedges::Wedges;
