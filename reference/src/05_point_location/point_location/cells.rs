//! The finest level of [`Kirkpatrick`](super::Kirkpatrick)'s hierarchy.
//!
//! **Idea.** Triangulate the subdivision in a box. Each triangle lies in one face, and remembers
//! which of its sides and corners the subdivision had before. The others are a part of that face.
//!
//! **Contract.** The box is the whole range of [`Point`]; no vertex may lie on it.
//!
//! **Complexity.** O(n log n) time, O(n) memory.

use std::collections::HashSet;

use super::Location;
use crate::dcel::{Dcel, FaceId, HalfEdgeId, VertexId};
use crate::kernel::{MAX_COORDINATE, edges};
use crate::triangulation::Triangle;
use crate::{Point, subdivision_triangulation};

/// The answers for the corners of a triangle, for its sides and for its inside.
#[derive(Clone, Debug)]
pub(super) struct Cell {
    corners: [Location; 3],
    sides: [Location; 3],
    inside: Location,
}

impl Cell {
    /// The answer for a `point` of this triangle, which has these `corners`.
    pub fn locate(&self, corners: &[Point; 3], point: Point) -> Location {
        if let Some(corner) = corners.iter().position(|&corner| corner == point) {
            return self.corners[corner];
        }
        let side = edges(corners).position(|side| side.contains(point));
        side.map_or(self.inside, |side| self.sides[side])
    }
}

/// The vertices with the box's corners after them, the triangles, and what each is made of.
pub(super) fn triangulate_in_box(dcel: &Dcel) -> (Vec<Point>, Vec<Triangle>, Vec<Cell>) {
    let (n, m) = (dcel.vertices().len(), dcel.half_edges().len() / 2);
    let mut points: Vec<Point> = dcel
        .vertices()
        .map(|vertex| dcel.position(vertex))
        .collect();
    let has_room = points
        .iter()
        .all(|p| p.x().abs().max(p.y().abs()) < MAX_COORDINATE);
    assert!(
        has_room,
        "the subdivision must lie strictly inside the range of points"
    );
    let signs = [(-1, -1), (1, -1), (1, 1), (-1, 1)].into_iter();
    points.extend(signs.filter_map(|(x, y)| Point::new(x * MAX_COORDINATE, y * MAX_COORDINATE)));

    let ends = |edge: HalfEdgeId| [dcel.origin(edge).index(), dcel.destination(edge).index()];
    let mut all_edges: Vec<[usize; 2]> = (0..m).map(HalfEdgeId::along).map(ends).collect();
    all_edges.extend((0..4).map(|side| [n + side, n + (side + 1) % 4]));
    let sorted = |&[a, b]: &[usize; 2]| [a.min(b), a.max(b)];
    let known: HashSet<[usize; 2]> = all_edges.iter().map(sorted).collect();
    let triangles = subdivision_triangulation::monotone(&points, &all_edges);
    let sides = triangles
        .into_iter()
        .flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]);
    all_edges.extend(sides.filter(|&[a, b]| a < b && !known.contains(&[a, b])));
    let fine = Dcel::from_graph(&points, &all_edges);

    // A diagonal lies in the face on the left of the last true edge before it round its origin.
    let mut faces = vec![FaceId::UNBOUNDED; fine.half_edges().len()];
    for vertex in dcel.vertices() {
        let last = dcel.edges_round(vertex).last();
        let mut face = last.map_or(dcel.face_at(vertex), |edge| dcel.face(edge));
        for edge in fine.edges_round(vertex) {
            if edge.edge() < m {
                face = dcel.face(edge);
            }
            faces[edge.index()] = face;
        }
    }

    let cell = |first: HalfEdgeId| {
        let sides = [first, fine.next(first), fine.previous(first)];
        let corners = sides.map(|side| fine.origin(side));
        let inside = Location::Face(faces[first.index()]);
        let at_corner = |corner: VertexId| {
            if corner.index() < n {
                Location::Vertex(corner)
            } else {
                inside
            }
        };
        let on_side = |side: HalfEdgeId| {
            if side.edge() < m {
                Location::Edge(side.edge())
            } else {
                inside
            }
        };
        let cell = Cell {
            corners: corners.map(at_corner),
            sides: sides.map(on_side),
            inside,
        };
        (corners.map(VertexId::index), cell)
    };
    let (triangles, cells) = fine
        .faces()
        .filter_map(|face| fine.outer_cycle(face))
        .map(cell)
        .unzip();
    (points, triangles, cells)
}
