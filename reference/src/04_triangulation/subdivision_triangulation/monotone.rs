//! Triangulating a subdivision by way of monotone pieces.
//!
//! **Idea.** If each vertex inside the graph has an edge to the left and one to the right, every
//! face is monotone. A sweep adds the edges that are missing. Each *strip* between two edges
//! remembers its *helper*, the last vertex that the line met in it, which the strip's next vertex
//! can see. They are joined if the helper has no edge forwards or the new vertex none backwards.
//! So a hole, the tip of a dangling edge and an isolated vertex are all one case. Then a
//! [stack](crate::monotone_triangulation::stack) triangulates each piece.
//!
//! **Contract.** Exact for every [plane](crate::dcel::defect) graph. Other input may panic.
//!
//! **Complexity.** O(n log n) time, O(n) memory.
//!
//! **Source.** Lee and Preparata, "Location of a point in a planar subdivision and its
//! applications" (1977); de Berg et al., chapter 3.

use crate::dcel::{Dcel, FaceId, HalfEdgeId, VertexId};
use crate::monotone_triangulation::Triangulator;
use crate::sweep::Status;
use crate::triangulation::Triangle;
use crate::{Orientation, Point};

/// Triangles that tile the bounded faces of a plane graph and keep its edges.
///
/// ```
/// use geojudge_reference::{Point, subdivision_triangulation};
///
/// let points = [(0, 0), (9, 0), (0, 9), (2, 2)].map(|(x, y)| Point::new(x, y).unwrap());
/// let triangles = subdivision_triangulation::monotone(&points, &[[0, 1], [1, 2], [2, 0]]);
/// assert_eq!(triangles.len(), 3);
/// assert!(triangles.iter().all(|triangle| triangle.contains(&3)));
/// ```
pub fn monotone(vertices: &[Point], edges: &[[usize; 2]]) -> Vec<Triangle> {
    let diagonals = diagonals(&Dcel::from_graph(vertices, edges));
    let pieces = Dcel::from_graph(vertices, &[edges, &diagonals].concat());
    // The pieces are monotone from left to right, and the stack works from the top down.
    let quarter_turn = |p: &Point| Point::new(p.y(), -p.x()).expect("the range is symmetric");
    let turned: Vec<Point> = vertices.iter().map(quarter_turn).collect();
    let mut triangulator = Triangulator::new(&turned);
    let mut piece = Vec::new();
    for start in pieces.faces().filter_map(|face| pieces.outer_cycle(face)) {
        piece.clear();
        piece.extend(pieces.cycle(start).map(|edge| pieces.origin(edge).index()));
        triangulator.add(&piece);
    }
    triangulator.triangles
}

/// The stretch of the sweep line from one edge up to the next.
struct Strip {
    floor: HalfEdgeId,
    helper: VertexId,
    /// Whether the helper still needs an edge forwards.
    helper_waits: bool,
}

/// The edges that make every bounded face monotone.
fn diagonals(dcel: &Dcel) -> Vec<[usize; 2]> {
    let mut diagonals = Vec::new();
    let mut strips: Status<Strip> = Status::new();
    let mut slots = vec![None; dcel.half_edges().len() / 2];
    for vertex in dcel.sweep_order() {
        let mut join = |strip: &Strip, needed: bool| {
            if (needed || strip.helper_waits) && dcel.face(strip.floor) != FaceId::UNBOUNDED {
                diagonals.push([strip.helper.index(), vertex.index()]);
            }
        };
        let mut gap = None;
        for ended in dcel
            .edges_round(vertex)
            .filter_map(|edge| slots[edge.edge()])
        {
            join(&strips[ended], false);
            gap = Some(strips.remove(ended));
        }
        let here = dcel.position(vertex);
        let is_below = |strip: &Strip| dcel.support(strip.floor).side(here) == Orientation::Left;
        let mut below = gap.unwrap_or_else(|| strips.locate(is_below)).below;

        let starting = dcel
            .edges_round(vertex)
            .take_while(|&edge| dcel.runs_forwards(edge));
        let mut starting = starting.peekable();
        if let Some(slot) = below {
            let strip = &mut strips[slot];
            join(strip, gap.is_none());
            (strip.helper, strip.helper_waits) = (vertex, starting.peek().is_none());
        }
        for floor in starting {
            let strip = Strip {
                floor,
                helper: vertex,
                helper_waits: false,
            };
            below = Some(strips.insert_above(below, strip));
            slots[floor.edge()] = below;
        }
    }
    diagonals
}
