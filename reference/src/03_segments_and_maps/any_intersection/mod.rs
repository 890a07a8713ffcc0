//! Do any two of n closed segments share a point?
//!
//! The segments have positive length. They may be vertical, overlap or repeat. Each algorithm
//! returns the indices of one pair that meets, the smaller first; where there are several pairs,
//! they may choose different ones.
//!
//! ```
//! use geojudge_reference::any_intersection::shamos_hoey;
//! use geojudge_reference::{Point, Segment};
//!
//! let segments = [[0, 0, 4, 0], [0, 1, 1, 1], [2, 0, 2, 3]]
//!     .map(|[a, b, c, d]| Segment::new(Point::new(a, b).unwrap(), Point::new(c, d).unwrap()));
//! assert_eq!(shamos_hoey(&segments), Some((0, 2)));
//! assert_eq!(shamos_hoey(&segments[..2]), None);
//! ```

mod brute_force;
mod shamos_hoey;
#[cfg(test)]
mod tests;

pub use brute_force::brute_force;
pub(crate) use shamos_hoey::between_figures;
pub use shamos_hoey::shamos_hoey;
