//! The orientation of three points whose coordinates are doubles.
//!
//! A finite double is an exact number, so the side on which c lies from the line ab is well
//! defined. Computing the determinant in doubles gets it wrong through rounding, overflow and
//! underflow. These algorithms are right for all finite doubles, subnormal ones included, and
//! return `None` if a coordinate is infinite or not a number.
//!
//! ```
//! use geojudge_reference::Orientation;
//! use geojudge_reference::robust_orientation::adaptive;
//!
//! let side = adaptive([-1e308, -1e308], [1e308, 1e308], [0.0, 5e-324]);
//! assert_eq!(side, Some(Orientation::Left));
//! ```

mod adaptive;
mod dyadic;
mod exact;
mod expansion;
#[cfg(test)]
mod tests;

pub use adaptive::adaptive;
pub use exact::exact;
