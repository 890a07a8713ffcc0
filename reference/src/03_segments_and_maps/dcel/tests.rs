use proptest::prelude::*;

use super::*;
use crate::kernel::twice_signed_area;
use crate::testing::graphs::{faces_round, fits, plane_graphs, segment};
use crate::testing::grids::{grid_points, point, seeded};

fn cycle_area(dcel: &Dcel, start: HalfEdgeId) -> i128 {
    let ring = dcel
        .cycle(start)
        .map(|edge| dcel.position(dcel.origin(edge)));
    twice_signed_area(&Vec::from_iter(ring))
}

/// The face of the smallest outer cycle that strictly surrounds `p`.
fn face_by_nesting(dcel: &Dcel, p: Point) -> FaceId {
    let surrounds = |start| {
        let sides = Vec::from_iter(dcel.cycle(start).map(|edge| dcel.support(edge).sorted()));
        let below = |s: &&Segment| s.a < p && p < s.b && s.side(p) == Orientation::Left;
        !sides.iter().any(|s| s.contains(p)) && sides.iter().filter(below).count() % 2 == 1
    };
    let outer = dcel.faces().filter_map(|face| dcel.outer_cycle(face));
    let smallest = outer
        .filter(|&start| surrounds(start))
        .min_by_key(|&start| cycle_area(dcel, start));
    smallest.map_or(FaceId::UNBOUNDED, |start| dcel.face(start))
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn each_cycle_and_isolated_vertex_has_its_face((vertices, edges) in plane_graphs()) {
        let dcel = Dcel::from_graph(&vertices, &edges);
        prop_assert_eq!(dcel.check_invariants(), Ok(()));
        prop_assert_eq!(defect(&vertices, &edges), None);
        for face in dcel.faces() {
            prop_assert!(dcel.outer_cycle(face).is_none_or(|start| cycle_area(&dcel, start) > 0));
            prop_assert!(dcel.twice_area(face).is_none_or(|area| area > 0));
            for &hole in dcel.holes(face) {
                prop_assert!(cycle_area(&dcel, hole) <= 0);
                prop_assert_eq!(face_by_nesting(&dcel, dcel.position(dcel.origin(hole))), face);
            }
            for &vertex in dcel.isolated_vertices(face) {
                let round = faces_round(&dcel, dcel.position(vertex));
                prop_assert_eq!(round, Vec::from_iter(Some(face).filter(|face| face.index() > 0)));
            }
        }
    }

    #[test]
    fn the_sweep_finds_a_real_defect_if_there_is_one(
        (mut vertices, mut edges) in plane_graphs(),
        extra in grid_points(0..=1),
        pair in [0..720usize, 0..720],
    ) {
        let mut plane = extra.iter().all(|p| {
            !vertices.contains(p) && !edges.iter().any(|&e| segment(&vertices, e).contains(*p))
        });
        vertices.extend(extra);
        let new = pair.map(|end| end % vertices.len());
        plane &= fits(&vertices, &edges, new);
        edges.insert(pair[0] % (edges.len() + 1), new);
        let line = |edge: usize| segment(&vertices, edges[edge]);
        let real = match defect(&vertices, &edges) {
            None => plane,
            Some(Defect::SameVertex(i, j)) => i < j && vertices[i] == vertices[j],
            Some(Defect::Loop(i)) => edges[i][0] == edges[i][1],
            Some(Defect::SameEdge(i, j)) => i < j && line(i).sorted() == line(j).sorted(),
            Some(Defect::Cross(i, j)) => i < j && line(i).crosses(line(j)),
            Some(Defect::VertexOnEdge { vertex, edge }) => {
                !edges[edge].contains(&vertex) && line(edge).contains(vertices[vertex])
            }
        };
        prop_assert!(real);
    }
}

#[test]
fn vertices_may_be_fractions() {
    let line = |[ax, ay, bx, by]: [i64; 4]| Segment::new(point(ax, ay), point(bx, by));
    let lines = [[0, 0, 30, 1], [29, -1, 0, 40], [1, 50, 0, -7]].map(line);
    let corner = |i: usize| RationalPoint::crossing(lines[i], lines[(i + 2) % 3]).unwrap();
    let vertices = [
        corner(0),
        corner(1),
        corner(2),
        point(5, 5).into(),
        point(40, 5).into(),
    ];
    let edges = [0, 1, 2].map(|i| Edge {
        ends: [(i + 1) % 3, i],
        support: lines[i],
    });
    let dcel = Dcel::new(&vertices, &edges);
    assert_eq!(dcel.check_invariants(), Ok(()));
    let inside = dcel.face(HalfEdgeId::along(0).twin());
    assert_eq!(dcel.isolated_vertices(inside), [VertexId::new(3)]);
    assert_eq!(dcel.face_at(VertexId::new(4)), FaceId::UNBOUNDED);
}

#[test]
fn the_checker_notices_each_kind_of_damage() {
    let vertices = [(0, 0), (9, 0), (0, 9), (1, 1), (2, 3), (4, 1)].map(|(x, y)| point(x, y));
    let sound = Dcel::from_graph(&vertices, &[[0, 1], [1, 2], [2, 0], [3, 4]]);
    let damages: [fn(&mut Dcel); 7] = [
        |dcel| dcel.half_edges[0].next = HalfEdgeId::new(1),
        |dcel| dcel.half_edges[2].face = FaceId::UNBOUNDED,
        |dcel| dcel.vertices[1].position = point(9, 1),
        |dcel| dcel.vertices[0].incident = Incident::Edge(HalfEdgeId::new(5)),
        |dcel| dcel.faces[1].holes.clear(),
        |dcel| dcel.faces[1].holes.push(HalfEdgeId::new(7)),
        |dcel| dcel.faces[1].isolated.clear(),
    ];
    for (number, damage) in damages.into_iter().enumerate() {
        let mut dcel = sound.clone();
        damage(&mut dcel);
        assert!(dcel.check_invariants().is_err(), "damage {number}");
    }
}
