//! Whether four points, joined in order, make a strictly convex quadrilateral.
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::convex_quadrilateral::diagonals;
//!
//! let [a, b, c, d] = [(0, 0), (4, 0), (3, 3), (0, 2)].map(|(x, y)| Point::new(x, y).unwrap());
//! assert!(diagonals([a, b, c, d]));
//! assert!(!diagonals([a, c, b, d]));
//! ```

mod diagonals;

pub use diagonals::diagonals;
