//! Plane graphs, and subdivisions whose faces have labels.
//!
//! [`sample`] gives a small graph with one [`Kind`] of degeneracy, and [`Large::draw`] one of any
//! size. [`Subdivision::labelled`] labels the faces
//! of any of them; mirror a graph before that, since a mirror swaps left and right.
//!
//! Everywhere `n` is the most vertices wanted. A graph may have fewer, and has at most 3n edges.

mod edit;
mod families;
mod kinds;
mod large;
mod outline;

#[cfg(test)]
mod tests;

pub use families::Family;
use geojudge_reference::dcel::{Dcel, HalfEdgeId};
use geojudge_reference::{Point, Segment};
pub use kinds::{Kind, sample, samples, tiny};
pub use large::{Large, lattice};

use crate::Rng;

/// Distinct vertices, and straight edges that meet each other and the vertices only at their ends.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PlaneGraph {
    /// Where each vertex lies.
    pub vertices: Vec<Point>,
    /// The indices of each edge's two ends.
    pub edges: Vec<[usize; 2]>,
}

impl PlaneGraph {
    /// The segment from one vertex to another.
    pub fn segment(&self, [from, to]: [usize; 2]) -> Segment {
        Segment::new(self.vertices[from], self.vertices[to])
    }

    /// Each edge, from its first end to its second.
    pub fn segments(&self) -> impl Iterator<Item = Segment> + Clone + '_ {
        self.edges.iter().map(|&ends| self.segment(ends))
    }

    /// Its faces.
    pub fn dcel(&self) -> Dcel {
        Dcel::from_graph(&self.vertices, &self.edges)
    }
}

/// A plane graph with a label on each face. The unbounded face has 0; labels may repeat.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subdivision {
    /// Its vertices and edges.
    pub graph: PlaneGraph,
    /// For each edge, the labels of the faces on its left and on its right.
    pub labels: Vec<[u32; 2]>,
}

impl Subdivision {
    /// Labels the bounded faces 1, 2, … in a random order. If `may_repeat`, they draw from 0 to 3.
    pub fn labelled(rng: &mut Rng, graph: PlaneGraph, may_repeat: bool) -> Self {
        let dcel = graph.dcel();
        let mut of_face: Vec<u32> = (0..dcel.faces().len() as u32).collect();
        rng.shuffle(&mut of_face[1..]);
        if may_repeat {
            of_face[1..].fill_with(|| rng.index(4) as u32);
        }
        Self::with_face_labels(graph, &dcel, &of_face)
    }

    /// The subdivision in which face i of the graph's `dcel` has the label `of_face[i]`.
    pub fn with_face_labels(graph: PlaneGraph, dcel: &Dcel, of_face: &[u32]) -> Self {
        let beside =
            |edge: HalfEdgeId| [edge, edge.twin()].map(|half| of_face[dcel.face(half).index()]);
        let labels = (0..graph.edges.len())
            .map(HalfEdgeId::along)
            .map(beside)
            .collect();
        Self { graph, labels }
    }

    /// The label on the left of a half-edge of the graph's [`Dcel`].
    pub fn label_left_of(&self, edge: HalfEdgeId) -> u32 {
        self.labels[edge.edge()][edge.index() % 2]
    }

    /// The label of each face of the graph's `dcel`, by index.
    pub fn face_labels(&self, dcel: &Dcel) -> Vec<u32> {
        let label = |face| {
            dcel.outer_cycle(face)
                .map_or(0, |edge| self.label_left_of(edge))
        };
        dcel.faces().map(label).collect()
    }
}
