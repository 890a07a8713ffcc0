//! Cutting a polygon into y-monotone pieces.
//!
//! A polygon is y-monotone if every horizontal line meets it in one segment, one point or not at
//! all. The cuts are diagonals: segments between two vertices that otherwise lie strictly inside.

mod partition;
mod sweep;
#[cfg(test)]
mod tests;

pub use partition::Partition;
pub use sweep::sweep;
