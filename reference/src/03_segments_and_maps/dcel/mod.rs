//! The doubly-connected edge list: how a plane graph cuts the plane into faces.
//!
//! **Idea.** Split each edge into two *half-edges* that run opposite ways, and give each to the
//! face on its left. Each half-edge knows the next one round that face, so the half-edges fall
//! into *cycles*. A bounded face has one outer cycle, which runs counter-clockwise. Any face may
//! have holes, a cycle for each, and isolated vertices. A dangling edge has one face on both
//! sides, so that face's cycle goes out along it and comes back.
//!
//! **Contract.** The graph must be plane: its vertices differ, and an edge meets other edges and
//! vertices only at its ends. [`defect`] tests that. It may have any number of components.
//!
//! **Complexity.** O(n log n) time and O(n) memory to build, O(1) for each step of a walk.
//!
//! **Source.** Muller and Preparata, "Finding the intersection of two convex polyhedra" (1978); de
//! Berg et al., chapter 2.

mod defect;
mod faces;
mod ids;
mod invariants;
mod link;
#[cfg(test)]
mod tests;

use std::iter::successors;

pub use defect::{Defect, defect};
pub use ids::{FaceId, HalfEdgeId, VertexId};

use crate::{Orientation, Point, RationalPoint, Segment};

/// Where a vertex lies: a [`Point`] or a [`RationalPoint`], ordered by x and then by y.
pub trait Position: Copy + Ord {
    /// Where this lies from the directed line through `segment`.
    fn side_of(&self, segment: Segment) -> Orientation;
}

impl Position for Point {
    #[inline]
    fn side_of(&self, segment: Segment) -> Orientation {
        segment.side(*self)
    }
}

impl Position for RationalPoint {
    #[inline]
    fn side_of(&self, segment: Segment) -> Orientation {
        RationalPoint::side_of(self, segment)
    }
}

/// An edge, as [`Dcel::new`] takes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// The indices of its two vertices.
    pub ends: [usize; 2],
    /// A segment that the edge lies on, in either direction. Asking it, and never the edge's own
    /// ends, keeps the numbers small where those are fractions.
    pub support: Segment,
}

#[derive(Clone, Debug)]
struct Vertex<P> {
    position: P,
    incident: Incident,
}

#[derive(Clone, Copy, Debug)]
enum Incident {
    /// The first half-edge out of the vertex, counter-clockwise from straight down.
    Edge(HalfEdgeId),
    /// The face round an isolated vertex.
    Face(FaceId),
}

#[derive(Clone, Debug)]
struct HalfEdge {
    origin: VertexId,
    next: HalfEdgeId,
    previous: HalfEdgeId,
    face: FaceId,
    support: Segment,
}

#[derive(Clone, Debug, Default)]
struct Face {
    outer: Option<HalfEdgeId>,
    holes: Vec<HalfEdgeId>,
    isolated: Vec<VertexId>,
}

/// A plane graph with its faces. Vertices and edges keep the indices that they were given.
///
/// ```
/// use geojudge_reference::Point;
/// use geojudge_reference::dcel::{Dcel, HalfEdgeId, VertexId};
///
/// let points = [(0, 0), (9, 0), (0, 9), (1, 1), (2, 3), (4, 1)];
/// let points = points.map(|(x, y)| Point::new(x, y).unwrap());
/// let dcel = Dcel::from_graph(&points, &[[0, 1], [1, 2], [2, 0], [3, 4]]);
/// let inside = dcel.face(HalfEdgeId::along(0));
/// assert_eq!(dcel.twice_area(inside), Some(81));
/// assert_eq!(dcel.holes(inside), [HalfEdgeId::along(3)]);
/// assert_eq!(dcel.isolated_vertices(inside), [VertexId::new(5)]);
/// ```
#[derive(Clone, Debug)]
pub struct Dcel<P = Point> {
    vertices: Vec<Vertex<P>>,
    half_edges: Vec<HalfEdge>,
    faces: Vec<Face>,
}

impl<P: Position> Dcel<P> {
    /// The subdivision by a plane graph. Any other graph may panic, or give faces that mean nothing.
    pub fn new(vertices: &[P], edges: &[Edge]) -> Self {
        let mut dcel = link::cycles(vertices, edges);
        faces::attach_cycles(&mut dcel);
        dcel
    }

    /// All vertices, by index.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + use<P> {
        (0..self.vertices.len()).map(VertexId::new)
    }

    /// All half-edges, by index.
    pub fn half_edges(&self) -> impl ExactSizeIterator<Item = HalfEdgeId> + use<P> {
        (0..self.half_edges.len()).map(HalfEdgeId::new)
    }

    /// All faces: first the unbounded one, then the others by their least vertex, from left to
    /// right. A face therefore comes after any face in whose hole it lies.
    pub fn faces(&self) -> impl ExactSizeIterator<Item = FaceId> + use<P> {
        (0..self.faces.len()).map(FaceId::new)
    }

    /// Where `vertex` lies.
    #[inline]
    pub fn position(&self, vertex: VertexId) -> P {
        self.vertices[vertex.index()].position
    }

    /// The half-edges out of `vertex`, counter-clockwise. One that points straight down is last.
    pub fn edges_round(&self, vertex: VertexId) -> impl Iterator<Item = HalfEdgeId> + '_ {
        let first = match self.vertices[vertex.index()].incident {
            Incident::Edge(first) => Some(first),
            Incident::Face(_) => None,
        };
        successors(first, move |&edge| {
            Some(self.previous(edge).twin()).filter(|&edge| Some(edge) != first)
        })
    }

    /// The face that holds `vertex` if it is isolated, and otherwise one of those that it touches.
    pub fn face_at(&self, vertex: VertexId) -> FaceId {
        match self.vertices[vertex.index()].incident {
            Incident::Edge(edge) => self.face(edge),
            Incident::Face(face) => face,
        }
    }

    /// Where `edge` starts.
    #[inline]
    pub fn origin(&self, edge: HalfEdgeId) -> VertexId {
        self.half_edges[edge.index()].origin
    }

    /// Where `edge` ends.
    #[inline]
    pub fn destination(&self, edge: HalfEdgeId) -> VertexId {
        self.origin(edge.twin())
    }

    /// The half-edge after `edge` in its cycle.
    #[inline]
    pub fn next(&self, edge: HalfEdgeId) -> HalfEdgeId {
        self.half_edges[edge.index()].next
    }

    /// The half-edge before `edge` in its cycle.
    #[inline]
    pub fn previous(&self, edge: HalfEdgeId) -> HalfEdgeId {
        self.half_edges[edge.index()].previous
    }

    /// The face on the left of `edge`.
    #[inline]
    pub fn face(&self, edge: HalfEdgeId) -> FaceId {
        self.half_edges[edge.index()].face
    }

    /// The segment that `edge` lies on, directed as `edge` is.
    #[inline]
    pub fn support(&self, edge: HalfEdgeId) -> Segment {
        self.half_edges[edge.index()].support
    }

    /// The half-edges of one cycle, from `start` on.
    pub fn cycle(&self, start: HalfEdgeId) -> impl Iterator<Item = HalfEdgeId> + '_ {
        successors(Some(start), move |&edge| {
            Some(self.next(edge)).filter(|&edge| edge != start)
        })
    }

    /// The outer cycle of `face`, by a half-edge out of its least vertex. The unbounded face has none.
    pub fn outer_cycle(&self, face: FaceId) -> Option<HalfEdgeId> {
        self.faces[face.index()].outer
    }

    /// The other cycles of `face`, each by a half-edge out of its least vertex.
    pub fn holes(&self, face: FaceId) -> &[HalfEdgeId] {
        &self.faces[face.index()].holes
    }

    /// All cycles of `face`: the outer one, then its holes.
    pub fn cycles(&self, face: FaceId) -> impl Iterator<Item = HalfEdgeId> + '_ {
        let Face { outer, holes, .. } = &self.faces[face.index()];
        outer.iter().chain(holes).copied()
    }

    /// The vertices without an edge that lie in `face`.
    pub fn isolated_vertices(&self, face: FaceId) -> &[VertexId] {
        &self.faces[face.index()].isolated
    }

    /// Whether a sweep meets the origin of `edge` first, so that its face lies above it.
    #[inline]
    pub(crate) fn runs_forwards(&self, edge: HalfEdgeId) -> bool {
        let support = self.support(edge);
        support.a < support.b
    }

    /// The vertices in the order of a [sweep](crate::sweep).
    pub(crate) fn sweep_order(&self) -> Vec<VertexId> {
        let mut order: Vec<VertexId> = self.vertices().collect();
        order.sort_unstable_by_key(|&vertex| self.position(vertex));
        order
    }
}

impl Dcel<Point> {
    /// The subdivision by a plane graph whose edges are pairs of indices into `vertices`.
    pub fn from_graph(vertices: &[Point], edges: &[[usize; 2]]) -> Self {
        let with_support = |&ends: &[usize; 2]| Edge {
            ends,
            support: Segment::new(vertices[ends[0]], vertices[ends[1]]),
        };
        Self::new(vertices, &Vec::from_iter(edges.iter().map(with_support)))
    }

    /// Twice the area of `face`, without its holes, or `None` for the unbounded face. Holes run
    /// clockwise, so the shoelace formula subtracts them by itself.
    pub fn twice_area(&self, face: FaceId) -> Option<i128> {
        let radius = |vertex| self.position(vertex) - Point::default();
        let term = |edge| radius(self.origin(edge)).cross(radius(self.destination(edge)));
        let edges = self.cycles(face).flat_map(|start| self.cycle(start));
        (face != FaceId::UNBOUNDED).then(|| edges.map(term).map(i128::from).sum())
    }
}
