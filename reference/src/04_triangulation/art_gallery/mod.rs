//! Guarding a simple polygon from its vertices.
//!
//! A guard sees a point if the segment between them nowhere leaves the polygon; it may touch the
//! boundary or run along it. ⌊n/3⌋ guards are always enough to see every point, and a comb needs
//! that many (Chvátal, 1975). To find the least number for a given polygon is NP-hard.

mod three_colouring;

pub use three_colouring::three_colouring;
