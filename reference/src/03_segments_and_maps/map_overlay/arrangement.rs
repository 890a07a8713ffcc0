//! The faces that a set of segments cuts the plane into, and labels for them.
//!
//! **Idea.** The Bentley–Ottmann sweep lists the points where segments meet from left to right,
//! which is also their order along each segment. So each segment need only remember the last
//! vertex on it, and the next one ends an edge. Overlapping segments share their edges. The
//! result is a plane graph, whose doubly-connected edge list gives the faces.
//!
//! Labels then spread from the unbounded face: a step across an edge changes just what the
//! segments along that edge stand for. No point is ever located, and none is rounded.
//!
//! **Contract.** Exact for all segments of positive length.
//!
//! **Complexity.** O((n + s) log n) time and O(n + s) memory, where s counts the pairs of a vertex
//! and a segment through it.

use crate::dcel::{Dcel, Edge, FaceId};
use crate::segment_intersections::bentley_ottmann;
use crate::{Point, RationalPoint, Segment};

/// Segments, cut into edges wherever they meet.
pub struct Arrangement {
    pub dcel: Dcel<RationalPoint>,
    /// The indices of the segments along edge i are `sources[starts[i]..starts[i + 1]]`.
    sources: Vec<usize>,
    starts: Vec<usize>,
}

impl Arrangement {
    pub fn new(segments: &[Segment]) -> Self {
        let (vertices, mut pieces) = split(segments);
        pieces.sort_unstable();
        let (mut edges, mut starts) = (Vec::new(), vec![0]);
        for equal in pieces.chunk_by(|p, q| p.0 == q.0) {
            let (ends, source) = equal[0];
            starts.push(starts[edges.len()] + equal.len());
            edges.push(Edge {
                ends,
                support: segments[source],
            });
        }
        Self {
            dcel: Dcel::new(&vertices, &edges),
            sources: pieces.into_iter().map(|(_, source)| source).collect(),
            starts,
        }
    }

    /// The label of each face, by index. The unbounded face has `outermost`.
    ///
    /// `cross(label, index, towards)` alters a label for a step across the segment `index`, on to
    /// the side that is on the left of `towards`, which is a segment parallel to it.
    pub fn label_faces<L: Copy>(
        &self,
        outermost: L,
        cross: impl Fn(&mut L, usize, Segment),
    ) -> Vec<L> {
        let dcel = &self.dcel;
        let mut labels = vec![outermost; dcel.faces().len()];
        let mut reached = vec![false; labels.len()];
        reached[FaceId::UNBOUNDED.index()] = true;
        let mut waiting = vec![FaceId::UNBOUNDED];
        while let Some(face) = waiting.pop() {
            for edge in dcel.cycles(face).flat_map(|start| dcel.cycle(start)) {
                let neighbour = dcel.face(edge.twin());
                if std::mem::replace(&mut reached[neighbour.index()], true) {
                    continue;
                }
                let mut label = labels[face.index()];
                for &source in &self.sources[self.starts[edge.edge()]..self.starts[edge.edge() + 1]]
                {
                    cross(&mut label, source, dcel.support(edge.twin()));
                }
                labels[neighbour.index()] = label;
                waiting.push(neighbour);
            }
        }
        labels
    }
}

/// The part of a segment between two vertices: their indices, and the segment's.
type Piece = ([usize; 2], usize);

/// The vertices from left to right, and the pieces that they cut `segments` into.
fn split(segments: &[Segment]) -> (Vec<RationalPoint>, Vec<Piece>) {
    let (mut vertices, mut pieces) = (Vec::new(), Vec::new());
    let mut last_vertex = vec![None; segments.len()];
    let mut add_vertex = |point: RationalPoint, through: &[usize]| {
        let here = vertices.len();
        vertices.push(point);
        for &source in through {
            if let Some(last) = last_vertex[source].replace(here) {
                pieces.push(([last, here], source));
            }
        }
    };
    // An end that touches nothing is not among the meetings, so the two lists are merged.
    let mut ends: Vec<(Point, usize)> = (segments.iter().zip(0..))
        .flat_map(|(segment, index)| [(segment.a, index), (segment.b, index)])
        .collect();
    ends.sort_unstable();
    ends.dedup_by_key(|&mut (point, _)| point);
    let mut meetings = bentley_ottmann(segments).into_iter().peekable();
    for (end, source) in ends {
        let end = RationalPoint::from(end);
        while let Some(meeting) = meetings.next_if(|meeting| meeting.point < end) {
            add_vertex(meeting.point, &meeting.segments);
        }
        match meetings.next_if(|meeting| meeting.point == end) {
            Some(meeting) => add_vertex(end, &meeting.segments),
            None => add_vertex(end, &[source]),
        }
    }
    (vertices, pieces)
}
