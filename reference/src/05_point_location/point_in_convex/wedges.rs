//! Binary search among wedges.
//!
//! **Idea.** Rays from one point of the polygon through all its vertices cut it into wedges, each
//! closed by one edge. The rays come sorted by angle, so a binary search finds the wedge of the
//! query, and that wedge's edge decides. With the first vertex as the apex, all the rays lie
//! within less than a half turn, where "further round" is just "to the left of". The first and the
//! last ray run along edges; the others are diagonals, and a point on one of those is inside.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(log n), with no preparation.
//!
//! **Source.** Preparata and Shamos, chapter 2.

use crate::Orientation::{Collinear, Left, Right};
use crate::point_in_polygon::Location;
use crate::{Point, orientation};

/// Where `point` lies from a convex `polygon`, in O(log n).
///
/// # Panics
/// If there are fewer than three vertices.
pub fn wedges(polygon: &[Point], point: Point) -> Location {
    let (apex, last) = (polygon[0], polygon.len() - 1);
    let diagonals_passed =
        polygon[2..last].partition_point(|&vertex| orientation(apex, vertex, point) == Left);
    let wedge = 1 + diagonals_passed;
    let sides = [(0, 1), (wedge, wedge + 1), (last, 0)]
        .map(|(from, to)| orientation(polygon[from], polygon[to], point));
    if sides.contains(&Right) {
        Location::Outside
    } else if sides.contains(&Collinear) {
        Location::Boundary
    } else {
        Location::Inside
    }
}
