//! Point location by looking at every edge.
//!
//! **Idea.** A point that lies on nothing is in the face above the nearest edge below it. The ray
//! down starts a hair to the right of the point, so it meets no vertex and no vertical edge.
//!
//! **Contract.** Exact for every subdivision and point.
//!
//! **Complexity.** O(n) a query, with nothing prepared.

use super::Location;
use crate::dcel::{Dcel, FaceId, HalfEdgeId};
use crate::{Orientation, Point, Segment};

/// Where `point` lies in `dcel`.
pub fn brute_force(dcel: &Dcel, point: Point) -> Location {
    if let Some(vertex) = dcel
        .vertices()
        .find(|&vertex| dcel.position(vertex) == point)
    {
        return Location::Vertex(vertex);
    }
    let mut nearest: Option<HalfEdgeId> = None;
    for edge in dcel.half_edges().filter(|&edge| dcel.runs_forwards(edge)) {
        let segment = dcel.support(edge);
        if segment.contains(point) {
            return Location::Edge(edge.edge());
        }
        let is_hit = (segment.a.x()..segment.b.x()).contains(&point.x())
            && segment.side(point) == Orientation::Left;
        if is_hit && nearest.is_none_or(|other| is_above(segment, dcel.support(other))) {
            nearest = Some(edge);
        }
    }
    Location::Face(nearest.map_or(FaceId::UNBOUNDED, |edge| dcel.face(edge)))
}

/// Whether `s` lies above `t`, of two edges that one vertical line cuts. They do not cross, so the
/// one that starts later is on one side of the other from its start on.
fn is_above(s: Segment, t: Segment) -> bool {
    if s.a < t.a {
        s.side(t.a) == Orientation::Right
    } else {
        t.side(if s.a == t.a { s.b } else { s.a }) == Orientation::Left
    }
}
