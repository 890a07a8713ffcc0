//! Boolean operations as a map overlay.
//!
//! **Idea.** Overlay the two boundaries. Each face of the overlay lies wholly inside or wholly
//! outside each region, and that changes with each step across an edge of the region. Keep the
//! faces that the operation asks for. The result's boundary is made of the half-edges with a kept
//! face on their left and none on their right, so an edge that the regions share is no special case.
//!
//! **Contract.** Exact for all rings, in either direction; they may even touch or cross. Each
//! ring of the result has the inside on its left and no straight vertex. These rings never cross,
//! but one may touch itself or another in a point.
//!
//! **Complexity.** O((n + k) log n) time and O(n + k) memory, for n edges that cross k times, if
//! the rings of one region share no point.
//!
//! **Source.** de Berg et al., chapter 2.

use super::Operation;
use crate::dcel::{Dcel, HalfEdgeId};
use crate::kernel::edges;
use crate::map_overlay::Arrangement;
use crate::{Point, RationalPoint, Segment};

/// The rings of what `operation` makes of the regions `first` and `second`.
///
/// ```
/// use geojudge_reference::Point;
/// use geojudge_reference::polygon_boolean::{Operation, overlay};
///
/// let ring = |corners: [(i64, i64); 3]| corners.map(|(x, y)| Point::new(x, y).unwrap()).to_vec();
/// let (first, second) = (ring([(0, 0), (1, 0), (0, 1)]), ring([(0, 0), (1, 0), (1, 1)]));
/// let rings = overlay(Operation::Intersection, &[first], &[second]);
/// let corners: Vec<[f64; 2]> = rings[0].iter().map(|corner| corner.to_f64()).collect();
/// assert_eq!(corners, [[0.0, 0.0], [1.0, 0.0], [0.5, 0.5]]);
/// ```
pub fn overlay(
    operation: Operation,
    first: &[Vec<Point>],
    second: &[Vec<Point>],
) -> Vec<Vec<RationalPoint>> {
    let mut segments: Vec<Segment> = boundary(first).collect();
    let first_count = segments.len();
    segments.extend(boundary(second));
    let arrangement = Arrangement::new(&segments);
    let inside = arrangement.label_faces([false; 2], |inside, index, _| {
        inside[usize::from(index >= first_count)] ^= true;
    });
    let dcel = &arrangement.dcel;
    outline(dcel, |edge| {
        operation.keeps(inside[dcel.face(edge).index()])
    })
}

fn boundary(region: &[Vec<Point>]) -> impl Iterator<Item = Segment> + '_ {
    (region.iter().flat_map(|ring| edges(ring))).filter(|edge| edge.a != edge.b)
}

/// The rings round the kept faces. `is_kept` tells of the face on the left of a half-edge.
fn outline(
    dcel: &Dcel<RationalPoint>,
    is_kept: impl Fn(HalfEdgeId) -> bool,
) -> Vec<Vec<RationalPoint>> {
    let is_boundary = |edge: HalfEdgeId| is_kept(edge) && !is_kept(edge.twin());
    let mut visited = vec![false; dcel.half_edges().len()];
    let mut rings = Vec::new();
    for mut edge in dcel.half_edges().filter(|&edge| is_boundary(edge)) {
        let mut ring = Vec::new();
        while !std::mem::replace(&mut visited[edge.index()], true) {
            // Turn about the vertex, past the edges that part two kept faces.
            let mut next = dcel.next(edge);
            while !is_boundary(next) {
                next = dcel.next(next.twin());
            }
            if dcel
                .support(edge)
                .direction()
                .cross(dcel.support(next).direction())
                != 0
            {
                ring.push(dcel.position(dcel.origin(next)));
            }
            edge = next;
        }
        if let Some(least) = (0..ring.len()).min_by_key(|&corner| ring[corner]) {
            ring.rotate_left(least);
            rings.push(ring);
        }
    }
    rings
}
