//! What can be wrong with two edges of a closed chain.
//!
//! **Idea.** Neighbouring edges always meet, so they are at fault only if the second runs back
//! along the first. Any other two are at fault if they meet at all.
//!
//! **Contract.** Exact, for a chain whose vertices are distinct.
//!
//! **Complexity.** O(1).

use crate::{Orientation, Point, Segment};

/// Why a closed chain is not a simple polygon. Edge i starts at vertex i, and the smaller index
/// comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Defect {
    /// These two vertices are the same point.
    SameVertex(usize, usize),
    /// These two edges cross at a point that is an end of neither.
    Cross(usize, usize),
    /// These two edges share one point: an end of one lies on the other.
    Touch(usize, usize),
    /// These two edges share a piece of positive length.
    Overlap(usize, usize),
}

/// One or more closed chains, whose vertices are numbered straight through.
#[derive(Clone, Copy)]
pub(super) struct Chains<'a> {
    pub vertices: &'a [Point],
    /// Where each chain but the first begins.
    pub starts: &'a [usize],
}

impl<'a> Chains<'a> {
    pub fn one(vertices: &'a [Point]) -> Self {
        let starts = &[];
        Self { vertices, starts }
    }

    /// The vertices before and after `vertex` on its chain.
    #[inline]
    pub fn neighbours(self, vertex: usize) -> (usize, usize) {
        let chain = self.starts.partition_point(|&start| start <= vertex);
        let first = chain.checked_sub(1).map_or(0, |before| self.starts[before]);
        let last = self.starts.get(chain).unwrap_or(&self.vertices.len()) - 1;
        (
            if vertex == first { last } else { vertex - 1 },
            if vertex == last { first } else { vertex + 1 },
        )
    }

    /// The edge that starts at `vertex`.
    #[inline]
    pub fn edge(self, vertex: usize) -> Segment {
        let (_, next) = self.neighbours(vertex);
        Segment::new(self.vertices[vertex], self.vertices[next])
    }
}

/// What is wrong between the different edges `i` and `j`, if anything.
#[inline]
pub(super) fn between_edges(chains: Chains<'_>, i: usize, j: usize) -> Option<Defect> {
    let (i, j) = (i.min(j), i.max(j));
    let (s, t) = (chains.edge(i).sorted(), chains.edge(j).sorted());
    let sides = [s.side(t.a), s.side(t.b)];
    if sides == [Orientation::Collinear; 2] {
        // The vertices are distinct, so edges that meet end to end are neighbours.
        return (s.a.max(t.a) < s.b.min(t.b)).then_some(Defect::Overlap(i, j));
    }
    let (previous, next) = chains.neighbours(i);
    if j == previous || j == next || sides[0] == sides[1] || t.side(s.a) == t.side(s.b) {
        None
    } else if s.crosses(t) {
        Some(Defect::Cross(i, j))
    } else {
        Some(Defect::Touch(i, j))
    }
}
