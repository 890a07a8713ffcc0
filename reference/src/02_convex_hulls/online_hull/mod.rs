//! The online hull: points come one at a time, and the hull must be known after each.
//!
//! Both algorithms take any points, repeated and collinear ones included, and yield one
//! [`Measure`] for each before they look at the next.
//!
//! ```
//! use geojudge_reference::{Point, online_hull};
//!
//! let points = [(0, 0), (2, 0), (4, 0), (0, 3), (1, 1)].map(|(x, y)| Point::new(x, y).unwrap());
//! let measures = online_hull::tree(points).map(|hull| (hull.corners, hull.twice_area));
//! assert_eq!(Vec::from_iter(measures), [(1, 0), (2, 0), (2, 0), (3, 12), (3, 12)]);
//! ```

mod list;
#[cfg(test)]
mod tests;
mod tree;

pub use list::list;
pub use tree::tree;

/// How large a hull is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measure {
    /// 1 while all the points are equal, 2 while they are collinear. A point within an edge is no
    /// corner.
    pub corners: usize,
    /// Twice the area, which is an integer of at most 8·10¹⁸.
    pub twice_area: i128,
}
