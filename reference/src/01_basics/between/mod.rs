//! Which of three collinear points lies between the other two.
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::between::dot_product;
//!
//! let points = [(2, 0), (2, 9), (2, 4)].map(|(x, y)| Point::new(x, y).unwrap());
//! assert_eq!(dot_product(points), 2);
//! ```

mod dot_product;

pub use dot_product::dot_product;
