//! The equation of a line, and where two lines meet.
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::line_intersection::{Intersection, Line, cramer};
//!
//! let [a, b, c, d] = [(0, 0), (1, 1), (3, 0), (3, 1)].map(|(x, y)| Point::new(x, y).unwrap());
//! let [rising, upright] = [(a, b), (c, d)].map(|(p, q)| Line::through(p, q).unwrap());
//! assert_eq!(upright.coefficients(), [-1, 0, 3]);
//! assert_eq!(cramer(rising, upright), Intersection::Point(Point::new(3, 3).unwrap().into()));
//! ```

mod cramer;
#[cfg(test)]
mod tests;

pub use cramer::{Intersection, Line, cramer};
