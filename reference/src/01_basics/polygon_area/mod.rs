//! The signed area of a simple polygon.
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::polygon_area::shoelace;
//!
//! let clockwise = [(0, 0), (0, 3), (1, 0)].map(|(x, y)| Point::new(x, y).unwrap());
//! assert_eq!(shoelace(&clockwise), -3);
//! ```

mod shoelace;

pub use shoelace::shoelace;
