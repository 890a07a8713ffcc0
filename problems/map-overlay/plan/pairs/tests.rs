use geojudge_generators::Rng;
use geojudge_generators::graphs::Kind;
use geojudge_reference::Point;
use geojudge_reference::dcel::defect;
use geojudge_reference::map_overlay::sweep;

use super::*;

fn assert_plane(graph: &PlaneGraph, n: usize, limit: i64, name: &str) {
    assert_eq!(defect(&graph.vertices, &graph.edges), None, "{name}");
    assert!((1..=n).contains(&graph.vertices.len()), "{name}");
    let is_within = |p: &Point| p.x().abs().max(p.y().abs()) <= limit;
    assert!(graph.vertices.iter().all(is_within), "{name}");
}

#[test]
fn every_kind_gives_two_plane_graphs() {
    for kind in Kind::ALL {
        for index in 0..300 {
            let name = format!("{kind:?} {index}");
            let mut rng = Rng::new(&[&name]);
            let (n, limit) = (rng.pick(&[16, 20, 24, 40]), rng.pick(&[2_000, 10_000]));
            for graph in samples(kind).draw(&mut rng, index, n, limit) {
                assert_plane(&graph, n, limit, &name);
            }
        }
    }
}

#[test]
fn needles_cut_off_faces_that_doubles_cannot_see() {
    for index in (0..40).step_by(4) {
        let mut rng = Rng::new(&[&index.to_string()]);
        let [a, b] = samples(Kind::NearDegenerate).draw(&mut rng, index, 20, 10_000);
        let overlay = sweep(&a.dcel(), &b.dcel());
        let mut areas = overlay.dcel().faces().filter_map(|face| overlay.area(face));
        assert!(areas.any(|area| area < 1e-12), "{index}");
    }
}

#[test]
fn large_pairs_are_plane_at_every_size() {
    for family in Large::ALL {
        for (n, limit) in [(32, 60), (51, 10_000), (4_000, 640)] {
            let name = format!("{family:?} {n}");
            for graph in family.draw(&mut Rng::new(&[&name]), n, limit) {
                assert_plane(&graph, n, limit, &name);
                assert!(graph.edges.len() <= 3 * n / 2, "{name}");
            }
        }
    }
}
