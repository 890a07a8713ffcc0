//! The winding number.
//!
//! **Idea.** Stand at the point and follow the boundary with your eyes. From inside you turn once
//! round; from outside you turn back as far as you turned forth. Angles need not be measured: it
//! is enough to count the quadrants that the gaze passes. An edge moves it by at most two, and the
//! side of the edge on which the point lies tells which way.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n), with no preparation.
//!
//! **Source.** Hormann and Agathos, "The point in polygon problem for arbitrary polygons" (2001).

use super::Location;
use crate::kernel::edges;
use crate::{Orientation, Point, Vector};

/// Where `point` lies from `polygon`, by how often the boundary winds round it.
pub fn winding(polygon: &[Point], point: Point) -> Location {
    let mut quarter_turns = 0;
    for edge in edges(polygon) {
        if edge.contains(point) {
            return Location::Boundary;
        }
        let (from, to) = (quadrant(edge.a - point), quadrant(edge.b - point));
        quarter_turns += match edge.side(point) {
            Orientation::Left => (to - from).rem_euclid(4),
            Orientation::Right => -(from - to).rem_euclid(4),
            Orientation::Collinear => 0,
        };
    }
    if quarter_turns == 0 {
        Location::Outside
    } else {
        Location::Inside
    }
}

/// 0 to 3, counter-clockwise. Each quadrant owns the half-axis at which it starts.
fn quadrant(gaze: Vector) -> i64 {
    match (gaze.x().signum(), gaze.y().signum()) {
        (1, 0 | 1) => 0,
        (-1 | 0, 1) => 1,
        (-1, -1 | 0) => 2,
        _ => 3,
    }
}
