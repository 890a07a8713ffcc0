//! From the hull's corners to all the points of its boundary.
//!
//! **Idea.** The lower half of the boundary passes its points in sorted order, and the upper half
//! in the opposite order. So walk each half side by side with the sorted points, and keep those
//! that lie on the current edge. Done afterwards, this serves every hull algorithm, and spares each
//! the ties that keeping collinear points would bring.
//!
//! **Contract.** `corners` is the hull of `points`, as the algorithms of [the module](super) give it.
//!
//! **Complexity.** O(n log n).

use super::sorted_distinct;
use crate::kernel::edges;
use crate::{Point, Segment};

/// Each distinct point on the hull's boundary once, counter-clockwise from the least. If all the
/// points are collinear, they run from the least to the greatest.
pub fn with_collinear(corners: &[Point], points: &[Point]) -> Vec<Point> {
    let sorted = sorted_distinct(points);
    if corners.len() <= 2 {
        return sorted;
    }
    let mut boundary = Vec::new();
    for edge in edges(corners) {
        let Segment { a: low, b: high } = edge.sorted();
        let between = sorted.partition_point(|&p| p <= low)..sorted.partition_point(|&p| p < high);
        let on_edge = sorted[between].iter().filter(|&&p| edge.contains(p));
        boundary.push(edge.a);
        if edge.a < edge.b {
            boundary.extend(on_edge);
        } else {
            boundary.extend(on_edge.rev());
        }
    }
    boundary
}
