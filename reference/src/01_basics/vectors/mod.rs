//! Sums, lengths and angles of vectors, and polar coordinates.
//!
//! The dot and the cross product are methods of [`Vector`](crate::Vector) itself.
//!
//! ```
//! use geojudge_reference::{Point, vectors};
//!
//! let [a, b, c] = [(1, 1), (4, 5), (-3, 4)].map(|(x, y)| Point::new(x, y).unwrap());
//! assert_eq!(vectors::sum(b - a, c - a), [-1, 7]);
//! assert_eq!(vectors::length(b - a), 5.0);
//! assert_eq!(vectors::from_polar(2.0, -90), [0.0, -2.0]);
//! ```

mod direct;
#[cfg(test)]
mod tests;

pub use direct::{angle_between, from_polar, length, polar_angle, sum};
