//! The overlay of two maps: the subdivision that the edges of both make together.
//!
//! Each of its faces lies within one face of the first map and one face of the second.

mod area;
mod arrangement;
mod sweep;
#[cfg(test)]
mod tests;

pub(crate) use arrangement::Arrangement;
pub use sweep::{Overlay, sweep};
