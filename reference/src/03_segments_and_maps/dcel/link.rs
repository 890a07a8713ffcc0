//! Linking half-edges into cycles.
//!
//! **Idea.** Sort the half-edges out of each vertex by angle. Whoever arrives at the vertex with a
//! face on the left keeps it there by leaving along the next edge clockwise.
//!
//! **Contract.** Angles are compared by a half-plane and a cross product, never computed. The
//! faces are left for [`faces`](super::faces) to fill in.
//!
//! **Complexity.** O(n log n) time, O(n) memory.

use std::cmp::Ordering;

use super::{Dcel, Edge, FaceId, HalfEdge, HalfEdgeId, Incident, Position, Vertex, VertexId};
use crate::Segment;

/// Orders directions counter-clockwise, from just after straight down. Those that point to the
/// right or straight up come first, from the lowest to the highest.
pub(super) fn by_angle(s: Segment, t: Segment) -> Ordering {
    let by_half = (s.a > s.b).cmp(&(t.a > t.b));
    by_half.then_with(|| 0.cmp(&s.direction().cross(t.direction())))
}

/// The vertices and the linked half-edges, with no faces yet.
pub(super) fn cycles<P: Position>(positions: &[P], edges: &[Edge]) -> Dcel<P> {
    let unlinked = |&position| Vertex {
        position,
        incident: Incident::Face(FaceId::UNBOUNDED),
    };
    let mut vertices: Vec<Vertex<P>> = positions.iter().map(unlinked).collect();
    let mut half_edges = Vec::with_capacity(2 * edges.len());
    for edge in edges {
        let Segment { a, b } = edge.support.sorted();
        let [from, to] = edge.ends;
        let forwards = positions[from] < positions[to];
        for (origin, forwards) in [(from, forwards), (to, !forwards)] {
            let itself = HalfEdgeId::new(half_edges.len());
            let (start, end) = if forwards { (a, b) } else { (b, a) };
            half_edges.push(HalfEdge {
                origin: VertexId::new(origin),
                next: itself,
                previous: itself,
                face: FaceId::UNBOUNDED,
                support: Segment::new(start, end),
            });
        }
    }

    let origins = half_edges.iter().map(|edge| edge.origin);
    let mut fans: Vec<_> = origins.zip((0..).map(HalfEdgeId::new)).collect();
    fans.sort_unstable_by_key(|&(origin, _)| origin);
    for fan in fans.chunk_by_mut(|a, b| a.0 == b.0) {
        let support = |edge: HalfEdgeId| half_edges[edge.index()].support;
        fan.sort_unstable_by(|a, b| by_angle(support(a.1), support(b.1)));
        let (vertex, first) = fan[0];
        vertices[vertex.index()].incident = Incident::Edge(first);
        let mut clockwise = fan[fan.len() - 1].1;
        for &(_, edge) in &*fan {
            half_edges[edge.twin().index()].next = clockwise;
            half_edges[clockwise.index()].previous = edge.twin();
            clockwise = edge;
        }
    }
    Dcel {
        vertices,
        half_edges,
        faces: Vec::new(),
    }
}
