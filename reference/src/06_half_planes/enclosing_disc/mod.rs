//! The smallest disc that holds a set of points.
//!
//! Every algorithm here takes any points, repeated, collinear and cocircular ones included, and
//! returns `None` only if there are none. The disc is unique. That of equal points has radius 0.
//!
//! ```
//! use geojudge_reference::{Point, enclosing_disc};
//!
//! let points = [(0, 0), (6, 8), (3, 3), (6, 0)].map(|(x, y)| Point::new(x, y).unwrap());
//! let disc = enclosing_disc::welzl(&points).unwrap();
//! assert_eq!((disc.centre().to_f64(), disc.radius()), ([3.0, 4.0], 5.0));
//! ```

mod brute_force;
mod disc;
#[cfg(test)]
mod tests;
mod welzl;

pub use brute_force::brute_force;
pub use disc::Disc;
pub use welzl::welzl;
