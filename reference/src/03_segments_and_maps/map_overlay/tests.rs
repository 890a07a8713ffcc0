use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{Overlay, sweep};
use crate::dcel::{Dcel, FaceId, defect};
use crate::segment_intersections::brute_force;
use crate::testing::grids::{grid_points, point, seeded, shears};
use crate::{Point, RationalPoint, Segment};

type Graph = (Vec<Point>, Vec<[usize; 2]>);

/// Joins the points two by two, wherever that keeps the graph plane.
fn graph(points: &[Point]) -> Graph {
    let (mut vertices, mut edges) = (Vec::new(), Vec::new());
    for pair in points.chunks_exact(2) {
        let known = vertices.len();
        edges.push([pair[0], pair[1]].map(|end| {
            vertices
                .iter()
                .position(|&vertex| vertex == end)
                .unwrap_or_else(|| {
                    vertices.push(end);
                    vertices.len() - 1
                })
        }));
        if defect(&vertices, &edges).is_some() {
            edges.pop();
            vertices.truncate(known);
        }
    }
    (vertices, edges)
}

/// The face of a small `map` that holds `place`, by counting the edges below it.
fn face_holding(map: &Dcel, [x, y]: [f64; 2]) -> FaceId {
    let holds = |&face: &FaceId| {
        let edges = map.cycles(face).flat_map(|start| map.cycle(start));
        let below = edges.map(|edge| map.support(edge)).filter(|edge| {
            let [[ax, ay], [bx, by]] =
                [edge.a, edge.b].map(|end| RationalPoint::from(end).to_f64());
            (ax < x) != (bx < x) && ay + (x - ax) * (by - ay) / (bx - ax) < y
        });
        below.count() % 2 == 1
    };
    map.faces().skip(1).find(holds).unwrap_or(FaceId::UNBOUNDED)
}

fn bounded_faces(overlay: &Overlay) -> impl Iterator<Item = ([FaceId; 2], f64)> {
    (overlay.dcel().faces()).filter_map(|face| Some((overlay.parents(face), overlay.area(face)?)))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn vertices_and_parents_are_those_found_naively(a in grid_points(0..=50), b in grid_points(0..=50)) {
        let graphs = [graph(&a), graph(&b)];
        let maps = graphs.each_ref().map(|(vertices, edges)| Dcel::from_graph(vertices, edges));
        let overlay = sweep(&maps[0], &maps[1]);
        let dcel = overlay.dcel();
        prop_assert_eq!(dcel.check_invariants(), Ok(()));

        let segments: Vec<Segment> = (graphs.iter())
            .flat_map(|(vertices, edges)| edges.iter().map(|&[from, to]| Segment::new(vertices[from], vertices[to])))
            .collect();
        let ends = segments.iter().flat_map(|segment| [segment.a.into(), segment.b.into()]);
        let expected: BTreeSet<RationalPoint> = brute_force(&segments).iter().map(|found| found.point).chain(ends).collect();
        prop_assert!(dcel.vertices().map(|vertex| dcel.position(vertex)).eq(expected));

        // On so coarse a grid, a short step to the left of an edge stays in its face.
        for edge in dcel.half_edges() {
            let [from, to] = [dcel.origin(edge), dcel.destination(edge)].map(|end| dcel.position(end).to_f64());
            let along = dcel.support(edge).direction();
            let left = [-along.y(), along.x()];
            let place = [0, 1].map(|axis| (from[axis] + to[axis]) / 2.0 + 1e-8 * left[axis] as f64);
            prop_assert_eq!(overlay.parents(dcel.face(edge)), maps.each_ref().map(|map| face_holding(map, place)));
        }
    }

    #[test]
    fn the_parts_of_a_face_make_up_its_area(a in grid_points(0..=50), b in grid_points(0..=50), shear in shears()) {
        let maps = [a, b].map(|points| {
            let (vertices, edges) = graph(&points);
            Dcel::from_graph(&Vec::from_iter(vertices.into_iter().map(|p| shear.apply(p))), &edges)
        });
        let overlay = sweep(&maps[0], &maps[1]);
        prop_assert!(bounded_faces(&overlay).all(|(_, area)| area > 0.0));
        for (which, map) in maps.iter().enumerate() {
            for face in map.faces().skip(1) {
                let parts = bounded_faces(&overlay).filter(|(parents, _)| parents[which] == face);
                let sum: f64 = parts.map(|(_, area)| area).sum();
                prop_assert!((2.0 * sum - map.twice_area(face).unwrap() as f64).abs() < 1e-12);
            }
        }
    }
}

#[test]
fn open_chains_can_enclose_a_face_together() {
    let chain = |corners: [(i64, i64); 3]| {
        Dcel::from_graph(&corners.map(|(x, y)| point(x, y)), &[[0, 1], [1, 2]])
    };
    let overlay = sweep(
        &chain([(-2, 0), (0, 2), (2, 0)]),
        &chain([(-2, 2), (0, 0), (2, 2)]),
    );
    assert_eq!(
        Vec::from_iter(bounded_faces(&overlay)),
        [([FaceId::UNBOUNDED; 2], 2.0)]
    );
}
