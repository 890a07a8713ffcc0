//! Point location by slabs.
//!
//! **Idea.** A vertical line through each vertex cuts the plane into slabs. No edge ends inside a
//! slab, so those that pass through it have one order from bottom to top. One binary search finds
//! the slab of a point, and another its place in that order. A sweep makes each slab's list from
//! the one before, so nothing is sorted twice.
//!
//! A slab owns the line on its left, all but the vertices and vertical edges on it. The first
//! search runs over the vertices, by x and then by y, and so finds those on its way.
//!
//! **Contract.** Exact for every subdivision and point.
//!
//! **Complexity.** O(log n) a query. O(n²) time and memory to prepare, since an edge is listed in
//! every slab that it passes.
//!
//! **Source.** Dobkin and Lipton, "Multidimensional searching problems" (1976); de Berg et al.,
//! chapter 6.

use super::Location;
use crate::dcel::{Dcel, FaceId, HalfEdgeId, VertexId};
use crate::{Orientation, Point};

/// A subdivision, cut into slabs.
#[derive(Clone, Debug)]
pub struct Slabs<'a> {
    dcel: &'a Dcel,
    /// From left to right.
    stops: Vec<Stop>,
    /// The edges through each slab, from the bottom up. Each runs to the right.
    slabs: Vec<Box<[HalfEdgeId]>>,
}

#[derive(Clone, Copy, Debug)]
struct Stop {
    position: Point,
    vertex: VertexId,
    /// The edge straight up from the vertex.
    upwards: Option<HalfEdgeId>,
    /// The slab on its right.
    slab: usize,
}

impl<'a> Slabs<'a> {
    /// Prepares `dcel` for queries.
    pub fn new(dcel: &'a Dcel) -> Self {
        let (mut stops, mut slabs) = (Vec::new(), Vec::new());
        let mut cut: Vec<HalfEdgeId> = Vec::new();
        let order = dcel.sweep_order();
        for column in order.chunk_by(|&a, &b| dcel.position(a).x() == dcel.position(b).x()) {
            for &vertex in column {
                let position = dcel.position(vertex);
                let (starting, ending): (Vec<_>, Vec<_>) = dcel
                    .edges_round(vertex)
                    .partition(|&edge| dcel.runs_forwards(edge));
                let is_vertical = |&edge: &HalfEdgeId| dcel.support(edge).direction().x() == 0;
                let upwards = starting.last().copied().filter(is_vertical);
                stops.push(Stop {
                    position,
                    vertex,
                    upwards,
                    slab: slabs.len(),
                });
                let below = count_below(dcel, &cut, position);
                cut.splice(below..below + ending.len(), starting);
            }
            slabs.push(cut.as_slice().into());
        }
        Self { dcel, stops, slabs }
    }

    /// Where `point` lies.
    pub fn locate(&self, point: Point) -> Location {
        let passed = self.stops.partition_point(|stop| stop.position <= point);
        let (before, after) = self.stops.split_at(passed);
        let slab = match (before.last(), after.first()) {
            (Some(stop), _) if stop.position == point => return Location::Vertex(stop.vertex),
            (
                Some(Stop {
                    upwards: Some(edge),
                    ..
                }),
                _,
            ) => return Location::Edge(edge.edge()),
            (_, Some(stop)) if stop.position.x() == point.x() => &self.slabs[stop.slab],
            (Some(stop), _) => &self.slabs[stop.slab],
            (None, _) => return Location::Face(FaceId::UNBOUNDED),
        };
        let (below, rest) = slab.split_at(count_below(self.dcel, slab, point));
        match (below.last(), rest.first()) {
            (_, Some(&edge)) if self.dcel.support(edge).contains(point) => {
                Location::Edge(edge.edge())
            }
            (Some(&edge), _) => Location::Face(self.dcel.face(edge)),
            (None, _) => Location::Face(FaceId::UNBOUNDED),
        }
    }
}

/// How many of `edges` pass strictly below `point`.
fn count_below(dcel: &Dcel, edges: &[HalfEdgeId], point: Point) -> usize {
    edges.partition_point(|&edge| dcel.support(edge).side(point) == Orientation::Left)
}
