use proptest::prelude::*;

use super::*;
use crate::Point;
use crate::dcel::{Dcel, HalfEdgeId};
use crate::kernel::MAX_COORDINATE;
use crate::testing::graphs::{faces_round, plane_graphs};
use crate::testing::grids::{point, seeded};

/// The location by its definition, with faces told by the parity of a ray.
fn by_parity(dcel: &Dcel, p: Point) -> Location {
    let vertex = dcel.vertices().find(|&vertex| dcel.position(vertex) == p);
    let edge = dcel
        .half_edges()
        .find(|&edge| dcel.support(edge).contains(p));
    let on_graph = vertex
        .map(Location::Vertex)
        .or(edge.map(HalfEdgeId::edge).map(Location::Edge));
    on_graph
        .unwrap_or_else(|| Location::Face(faces_round(dcel, p).pop().unwrap_or(FaceId::UNBOUNDED)))
}

proptest! {
    #![proptest_config(seeded(1000))]

    /// A vertex plus the difference of two others stays on the grid, sheared or not.
    #[test]
    fn all_agree_with_ray_parity(
        (vertices, edges) in plane_graphs(),
        triples in prop::collection::vec([0..720usize, 0..720, 0..720], 60),
    ) {
        let dcel = Dcel::from_graph(&vertices, &edges);
        let (slabs, hierarchy) = (Slabs::new(&dcel), Kirkpatrick::new(&dcel));
        let on_grid = triples.into_iter().filter_map(|triple| {
            let [a, b, c] = triple.map(|i| vertices[i % vertices.len()]);
            Point::new(a.x() + (b - c).x(), a.y() + (b - c).y())
        });
        let rim = [point(MAX_COORDINATE, MAX_COORDINATE), point(0, -MAX_COORDINATE)];
        for p in on_grid.chain(vertices.iter().copied()).chain(rim) {
            let found = [brute_force(&dcel, p), slabs.locate(p), hierarchy.locate(p)];
            prop_assert_eq!(found, [by_parity(&dcel, p); 3], "{}", p);
        }
    }
}

#[test]
fn the_hierarchy_is_shallow_even_round_a_hub() {
    let depth = |n: usize| {
        let rim = (1..n as i64).map(|i| point(i, 1));
        let vertices = Vec::from_iter([point(0, 0)].into_iter().chain(rim));
        let spokes = Vec::from_iter((1..n).map(|end| [0, end]));
        Kirkpatrick::new(&Dcel::from_graph(&vertices, &spokes)).depth()
    };
    assert!(depth(10_000) <= 2 * depth(100) + 4);
}
