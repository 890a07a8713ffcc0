//! Cutting the bounded faces of a plane graph into triangles.
//!
//! The triangles have positive area and tile every bounded face. Each vertex and edge in or on
//! such a face is a corner or a side, so no vertex lies inside a side. To triangulate a graph in a
//! box, make the box a part of the graph.

mod monotone;
#[cfg(test)]
mod tests;

pub use monotone::monotone;
