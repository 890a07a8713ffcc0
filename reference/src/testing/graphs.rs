//! Plane graphs for the property tests, and slow but plain answers about them.

use proptest::prelude::*;

use crate::dcel::{Dcel, FaceId};
use crate::testing::grids::{grid_points, point, shears};
use crate::{Orientation, Point, Segment};

pub type Graph = (Vec<Point>, Vec<[usize; 2]>);

pub fn segment(vertices: &[Point], [from, to]: [usize; 2]) -> Segment {
    Segment::new(vertices[from], vertices[to])
}

/// Whether a plane graph stays so with one more edge.
pub fn fits(vertices: &[Point], edges: &[[usize; 2]], new: [usize; 2]) -> bool {
    let line = segment(vertices, new);
    let clashes = |&old: &[usize; 2]| {
        let old = segment(vertices, old);
        old.crosses(line) || old.sorted() == line.sorted()
    };
    vertices.iter().filter(|&&p| line.contains(p)).count() == 2 && !edges.iter().any(clashes)
}

/// Plane graphs on a grid of up to 6×6. Half have a ring round the grid's middle, so that holes
/// are frequent, and half are sheared to full size.
pub fn plane_graphs() -> impl Strategy<Value = Graph> {
    let pairs = prop::collection::vec([0..720usize, 0..720], 0..60);
    (grid_points(1..=16), pairs, any::<bool>(), shears()).prop_map(
        |(points, pairs, ringed, shear)| {
            let (mut vertices, mut edges) = (Vec::new(), Vec::new());
            if ringed {
                vertices.extend([point(-1, -1), point(5, -1), point(4, 5), point(-1, 5)]);
                edges.extend([[0, 1], [2, 1], [2, 3], [3, 0]]);
            }
            for p in points {
                if !vertices.contains(&p)
                    && !edges.iter().any(|&e| segment(&vertices, e).contains(p))
                {
                    vertices.push(p);
                }
            }
            let first = if pairs.len() % 3 > 0 && edges.len() < vertices.len() {
                edges.len()
            } else {
                0
            };
            for pair in pairs {
                let new = pair.map(|end| first + end % (vertices.len() - first));
                if fits(&vertices, &edges, new) {
                    edges.push(new);
                }
            }
            (
                vertices.into_iter().map(|p| shear.apply(p)).collect(),
                edges,
            )
        },
    )
}

/// The bounded faces whose cycles surround `p` an odd number of times. It must lie on no edge.
pub fn faces_round(dcel: &Dcel, p: Point) -> Vec<FaceId> {
    let surrounds = |&face: &FaceId| {
        let edges = dcel.cycles(face).flat_map(|start| dcel.cycle(start));
        let below = edges
            .map(|edge| dcel.support(edge).sorted())
            .filter(|s| s.a < p && p < s.b && s.side(p) == Orientation::Left);
        below.count() % 2 == 1
    };
    dcel.faces().skip(1).filter(surrounds).collect()
}
