//! A walk round the polygon.
//!
//! **Idea.** Put a lamp at the point. The edges that it lights form one chain, and the tangents
//! touch where that chain begins and ends: at the two vertices between a lit and a dark edge.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n).

use super::{Tangents, is_lit};
use crate::Point;

/// The tangents from `point` to a convex `polygon`, in O(n).
pub fn scan(polygon: &[Point], point: Point) -> Option<Tangents> {
    let n = polygon.len();
    let vertex_between = |lights: [bool; 2]| {
        (0..n).find(|&vertex| {
            [vertex + n - 1, vertex].map(|edge| is_lit(polygon, edge, point)) == lights
        })
    };
    Some(Tangents {
        left: vertex_between([false, true])?,
        right: vertex_between([true, false])?,
    })
}
