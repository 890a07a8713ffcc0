//! Whether a point lies inside a convex polygon, outside it or on its boundary.
//!
//! The polygon is the ring of its three or more vertices, counter-clockwise from any of them. It
//! is strictly convex: it turns left at every vertex. Vertices that come in another order are put
//! in this one by any algorithm of [`convex_hull`](crate::convex_hull).
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::point_in_convex::wedges;
//! use geojudge_reference::point_in_polygon::Location;
//!
//! let point = |(x, y)| Point::new(x, y).unwrap();
//! let square = [(0, 0), (4, 0), (4, 4), (0, 4)].map(point);
//! assert_eq!(wedges(&square, point((2, 2))), Location::Inside);
//! assert_eq!(wedges(&square, point((0, 5))), Location::Outside);
//! ```

mod scan;
#[cfg(test)]
mod tests;
mod wedges;

pub use scan::scan;
pub use wedges::wedges;
