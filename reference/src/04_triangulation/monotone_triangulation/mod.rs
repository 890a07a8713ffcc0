//! Triangulating a y-monotone polygon: one that every horizontal line meets in one segment, one
//! point or not at all. The result is as described in [`triangulation`](crate::triangulation).

mod stack;

pub(crate) use stack::Triangulator;
pub use stack::stack;
