use std::collections::BTreeSet;

use proptest::prelude::*;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::monotone;
use crate::dcel::{Dcel, FaceId, defect};
use crate::testing::graphs::plane_graphs;
use crate::testing::grids::seeded;
use crate::{Point, convex_hull};

proptest! {
    #![proptest_config(seeded(3000))]

    /// With the sides added the graph is still plane, and its faces are the triangles.
    #[test]
    fn tiles_the_bounded_faces((vertices, edges) in plane_graphs()) {
        let triangles = monotone(&vertices, &edges);
        let sides = triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
        let all: BTreeSet<_> = sides.chain(edges.clone()).map(|[a, b]| [a.min(b), a.max(b)]).collect();
        let all = Vec::from_iter(all);
        prop_assert_eq!(defect(&vertices, &all), None);

        let [before, after] = [&edges, &all].map(|edges| Dcel::from_graph(&vertices, edges));
        let area = |dcel: &Dcel| dcel.faces().filter_map(|face| dcel.twice_area(face)).sum::<i128>();
        prop_assert_eq!(area(&before), area(&after));
        let least_first = |mut ring: Vec<usize>| {
            let least = (0..ring.len()).min_by_key(|&i| ring[i]).unwrap();
            ring.rotate_left(least);
            ring
        };
        let mut faces = Vec::new();
        for face in after.faces().filter(|&face| face != FaceId::UNBOUNDED) {
            prop_assert!(after.isolated_vertices(face).is_empty());
            let edges = after.cycles(face).flat_map(|start| after.cycle(start));
            faces.push(least_first(edges.map(|edge| after.origin(edge).index()).collect()));
        }
        let mut triangles = Vec::from_iter(triangles.iter().map(|t| least_first(t.to_vec())));
        faces.sort();
        triangles.sort();
        prop_assert_eq!(faces, triangles);
    }

    #[test]
    fn within_the_hull_there_are_as_many_triangles_as_spade_finds((vertices, mut edges) in plane_graphs()) {
        let hull = convex_hull::monotone_chain(&vertices);
        for side in crate::kernel::edges(&hull) {
            let mut on_side = Vec::from_iter((0..vertices.len()).filter(|&i| side.contains(vertices[i])));
            on_side.sort_by_key(|&i| vertices[i]);
            for &[a, b] in on_side.array_windows() {
                if !edges.contains(&[a, b]) && !edges.contains(&[b, a]) {
                    edges.push([a, b]);
                }
            }
        }
        let to_spade = |p: &Point| Point2::new(p.x() as f64, p.y() as f64);
        let points = vertices.iter().map(to_spade).collect();
        let theirs = ConstrainedDelaunayTriangulation::<Point2<f64>>::bulk_load_cdt(points, edges.clone());
        prop_assert_eq!(monotone(&vertices, &edges).len(), theirs.unwrap().num_inner_faces());
    }
}
