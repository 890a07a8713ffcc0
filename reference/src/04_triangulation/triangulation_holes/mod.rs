//! Cutting a polygon with holes into triangles.
//!
//! The polygon is a list of simple rings that share no point: first the outside, then the holes,
//! each inside the first ring and outside the others. Every ring may run in either direction, and
//! the vertices are numbered straight through them. With n vertices and h holes there are
//! n + 2h − 2 triangles, as described in [`triangulation`](crate::triangulation).

mod monotone;
#[cfg(test)]
mod tests;

pub use monotone::monotone;
