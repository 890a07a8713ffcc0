//! The convex hull of a simple polygon, which needs no sorting.
//!
//! ```
//! use geojudge_reference::{Point, polygon_hull};
//!
//! let dart = [(4, 0), (2, 1), (0, 0), (2, 3)].map(|(x, y)| Point::new(x, y).unwrap());
//! assert_eq!(polygon_hull::melkman(&dart), [dart[2], dart[0], dart[3]]);
//! ```

mod melkman;
#[cfg(test)]
mod tests;

pub use melkman::melkman;
