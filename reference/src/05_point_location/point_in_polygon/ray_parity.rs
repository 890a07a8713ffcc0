//! Counting the crossings of a ray.
//!
//! **Idea.** A ray from the point to the right ends outside, and each edge that it crosses swaps
//! inside for outside. The trouble is a vertex on the ray. Count such a vertex as lying below the
//! ray, as if the ray were raised by a hair: then the boundary is crossed once where it passes
//! through, twice or never where it only touches, and never along a horizontal edge.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n), with no preparation.
//!
//! **Source.** Shimrat, "Algorithm 112: position of point relative to polygon" (1962); O'Rourke,
//! chapter 7.

use super::Location;
use crate::kernel::edges;
use crate::{Orientation, Point};

/// Where `point` lies from `polygon`, by the parity of a ray's crossings.
pub fn ray_parity(polygon: &[Point], point: Point) -> Location {
    let mut inside = false;
    for edge in edges(polygon) {
        let (a_is_above, b_is_above) = (edge.a.y() > point.y(), edge.b.y() > point.y());
        match edge.side(point) {
            Orientation::Collinear if edge.contains(point) => return Location::Boundary,
            Orientation::Collinear => {}
            // The ray meets a rising edge from its left, and a falling edge from its right.
            Orientation::Left => inside ^= !a_is_above && b_is_above,
            Orientation::Right => inside ^= a_is_above && !b_is_above,
        }
    }
    if inside {
        Location::Inside
    } else {
        Location::Outside
    }
}
