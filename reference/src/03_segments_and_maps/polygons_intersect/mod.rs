//! Do two simple polygons share a point?
//!
//! A polygon includes its boundary and its inside, so they do if they only touch, and if one lies
//! within the other. Either may run in either direction and have straight vertices. Each algorithm
//! returns `None` if they are disjoint, and otherwise a [`Contact`].
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::polygons_intersect::{Contact, sweep};
//!
//! let point = |(x, y)| Point::new(x, y).unwrap();
//! let large = [(0, 0), (9, 0), (0, 9)].map(point);
//! let small = [(1, 1), (1, 2), (2, 1)].map(point);
//! assert_eq!(sweep(&large, &small), Some(Contact::SecondInside));
//! ```

mod brute_force;
mod contact;
mod sweep;
#[cfg(test)]
mod tests;

pub use brute_force::brute_force;
pub use contact::Contact;
pub use sweep::sweep;
