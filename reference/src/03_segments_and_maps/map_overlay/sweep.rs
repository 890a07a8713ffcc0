//! Map overlay by a plane sweep.
//!
//! **Idea.** Sweep the edges of both maps together and cut them wherever they meet. The pieces
//! form a plane graph, and its faces are those of the overlay. Far away, both maps have their
//! unbounded face. Whoever steps across an edge of one map enters the face that this map has on
//! the other side, and stays in the same face of the other map, unless the edge belongs to both.
//!
//! **Contract.** Exact for any two plane graphs. They may share vertices and parts of edges, and
//! have holes and dangling edges. Isolated vertices bound no face, and are left out.
//!
//! **Complexity.** O((n + k) log n) time and O(n + k) memory, for n edges that cross k times.
//!
//! **Source.** de Berg et al., chapter 2.

use super::Arrangement;
use super::area::area;
use crate::dcel::{Dcel, FaceId, HalfEdgeId};
use crate::{RationalPoint, Segment};

/// The overlay of two maps.
#[derive(Clone, Debug)]
pub struct Overlay {
    dcel: Dcel<RationalPoint>,
    parents: Vec<[FaceId; 2]>,
}

impl Overlay {
    /// Its vertices, edges and faces.
    pub fn dcel(&self) -> &Dcel<RationalPoint> {
        &self.dcel
    }

    /// The face of the first map and the face of the second in which `face` lies.
    pub fn parents(&self, face: FaceId) -> [FaceId; 2] {
        self.parents[face.index()]
    }

    /// The area of `face`, without its holes, or `None` for the unbounded face. It is rounded.
    pub fn area(&self, face: FaceId) -> Option<f64> {
        (face != FaceId::UNBOUNDED).then(|| area(&self.dcel, face))
    }
}

/// The overlay of the maps `first` and `second`.
///
/// ```
/// use geojudge_reference::Point;
/// use geojudge_reference::dcel::{Dcel, FaceId};
/// use geojudge_reference::map_overlay::sweep;
///
/// let triangle = |corners: [(i64, i64); 3]| {
///     let corners = corners.map(|(x, y)| Point::new(x, y).unwrap());
///     Dcel::from_graph(&corners, &[[0, 1], [1, 2], [2, 0]])
/// };
/// let overlay = sweep(&triangle([(0, 0), (1, 0), (0, 1)]), &triangle([(0, 0), (1, 0), (1, 1)]));
/// let inside = FaceId::new(1);
/// let shared = overlay.dcel().faces().find(|&face| overlay.parents(face) == [inside; 2]);
/// assert_eq!(overlay.area(shared.unwrap()), Some(0.25));
/// ```
pub fn sweep(first: &Dcel, second: &Dcel) -> Overlay {
    let maps = [first, second];
    let edges_of = |map: usize| {
        (0..maps[map].half_edges().len() / 2).map(move |edge| (map, HalfEdgeId::along(edge)))
    };
    let edges: Vec<(usize, HalfEdgeId)> = edges_of(0).chain(edges_of(1)).collect();
    let segment = |&(map, edge): &(usize, HalfEdgeId)| {
        let map = maps[map];
        Segment::new(
            map.position(map.origin(edge)),
            map.position(map.destination(edge)),
        )
    };
    let segments: Vec<Segment> = edges.iter().map(segment).collect();
    let arrangement = Arrangement::new(&segments);
    let parents = arrangement.label_faces([FaceId::UNBOUNDED; 2], |parents, index, towards| {
        let (map, edge) = edges[index];
        let same_way = segments[index].direction().dot(towards.direction()) > 0;
        parents[map] = maps[map].face(if same_way { edge } else { edge.twin() });
    });
    Overlay {
        dcel: arrangement.dcel,
        parents,
    }
}
