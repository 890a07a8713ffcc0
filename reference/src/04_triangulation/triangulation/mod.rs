//! Cutting a simple polygon into triangles.
//!
//! Each algorithm takes a simple polygon of n ≥ 3 vertices, in either direction and with straight
//! vertices allowed. It returns n − 2 triangles of positive area that tile the polygon, and no
//! vertex lies inside a side of any of them.

mod diagonal_split;
mod ear_clipping;
mod monotone;
#[cfg(test)]
mod tests;

pub use diagonal_split::diagonal_split;
pub use ear_clipping::ear_clipping;
pub use monotone::monotone;

/// The indices of three vertices, counter-clockwise.
pub type Triangle = [usize; 3];
