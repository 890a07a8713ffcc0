//! A look at every edge.
//!
//! **Idea.** A convex polygon is what lies to the left of all its edges. One edge with the point on
//! its right proves it outside. If there is none, a point on an edge's line is on that edge.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n).

use crate::kernel::edges;
use crate::point_in_polygon::Location;
use crate::{Orientation, Point};

/// Where `point` lies from a convex `polygon`, in O(n).
pub fn scan(polygon: &[Point], point: Point) -> Location {
    let mut location = Location::Inside;
    for edge in edges(polygon) {
        match edge.side(point) {
            Orientation::Right => return Location::Outside,
            Orientation::Collinear => location = Location::Boundary,
            Orientation::Left => {}
        }
    }
    location
}
