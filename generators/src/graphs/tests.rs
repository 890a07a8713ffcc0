use geojudge_reference::dcel::defect;

use super::*;
use crate::polygons::is_generic;

fn assert_plane(graph: &PlaneGraph, n: usize, limit: i64, name: &str) {
    assert_eq!(defect(&graph.vertices, &graph.edges), None, "{name}");
    assert!((1..=n).contains(&graph.vertices.len()), "{name}");
    let is_within = |p: &Point| p.x().abs().max(p.y().abs()) <= limit;
    assert!(graph.vertices.iter().all(is_within), "{name}");
}

#[test]
fn every_kind_is_plane_and_has_holes_dangling_edges_and_isolated_vertices() {
    for kind in Kind::ALL {
        let mut seen = [0; 3];
        for index in 0..400 {
            let name = format!("{kind:?} {index}");
            let mut rng = Rng::new(&[&name]);
            let n = rng.pick(&[12, 13, 17, 24, 40]);
            let limit = rng.pick(&[2_000, 1_000_000, 1_000_000_000]);
            let graph = sample(&mut rng, kind, index, n, limit);
            assert_plane(&graph, n, limit, &name);
            let vertices = &graph.vertices;
            if kind == Kind::Random {
                assert!((0..vertices.len()).all(|i| is_generic(vertices[i], &vertices[..i])));
            }
            let dcel = graph.dcel();
            let bounded = || dcel.faces().skip(1);
            let features = [
                bounded().any(|face| !dcel.holes(face).is_empty()),
                bounded().any(|face| !dcel.isolated_vertices(face).is_empty()),
                dcel.half_edges().any(|edge| dcel.next(edge) == edge.twin()),
            ];
            seen = [0, 1, 2].map(|i| seen[i] + usize::from(features[i]));
        }
        assert!(seen.iter().all(|&count| count >= 25), "{kind:?} {seen:?}");
    }
}

#[test]
fn large_graphs_are_plane_at_every_size() {
    for family in Large::ALL {
        for (n, limit) in [
            (16, 128),
            (17, 1_000),
            (101, 1_000_000),
            (5_000, 1_000_000_000),
        ] {
            let name = format!("{family:?} {n}");
            let graph = family.draw(&mut Rng::new(&[&name]), n, limit);
            assert_plane(&graph, n, limit, &name);
            assert!(n < 100 || graph.vertices.len() >= n * 9 / 10, "{name}");
        }
    }
}

#[test]
fn each_face_gets_a_label_of_its_own() {
    let mut rng = Rng::new(&["labels"]);
    let graph = Family::Nested.draw(&mut rng, 30);
    let dcel = graph.dcel();
    let mut labels = Subdivision::labelled(&mut rng, graph, false).face_labels(&dcel);
    labels[1..].sort_unstable();
    assert!(labels.len() > 3 && labels.iter().copied().eq(0..labels.len() as u32));
}
