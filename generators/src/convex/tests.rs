use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::kernel::edges;

use super::*;
use crate::collisions::multipliers;
use crate::polygons::Kind;

const LIMITS: [i64; 3] = [10_000, 1_000_000, 1_000_000_000];

#[track_caller]
fn assert_convex(ring: &[Point], n: usize, limit: i64) {
    let mut hull = monotone_chain(ring);
    let start = hull.iter().position(|&p| p == ring[0]).unwrap();
    hull.rotate_left(start);
    assert!(hull == ring && (3..=n).contains(&ring.len()));
    assert!(ring.iter().all(|p| p.x().abs().max(p.y().abs()) <= limit));
}

#[test]
fn samples_are_strictly_convex() {
    let mut rng = Rng::new(&["convex"]);
    for kind in Kind::ALL {
        for index in 0..420 {
            let (n, limit) = (rng.pick(&[3, 4, 5, 9, 24, 60]), rng.pick(&LIMITS));
            let ring = samples(kind).draw(&mut rng, index, n, limit);
            assert_convex(&ring, n, limit);
            assert!(kind != Kind::Random || is_general(&ring));
        }
    }
}

#[test]
fn large_polygons_have_the_size_asked_for_if_it_fits() {
    let mut rng = Rng::new(&["large"]);
    for index in 0..4 {
        for (n, limit, least) in [(100, LIMITS[2], 100), (400_000, LIMITS[1], 40_000)] {
            let ring = large().draw(&mut rng, index, n, limit);
            assert_convex(&ring, n, limit);
            assert!(ring.len() >= least);
        }
    }
}

#[test]
fn some_polygon_holds_two_vertices_with_each_key() {
    let (mut rng, limit) = (Rng::new(&["keys"]), LIMITS[2]);
    let rings = Vec::from_iter((0..28).map(|which| with_equal_keys(&mut rng, which, limit)));
    rings.iter().for_each(|ring| assert_convex(ring, 60, limit));
    for k in multipliers(limit) {
        for [a, b] in [[k, 1], [1, k]] {
            let key = |p: Point| a * p.x() + b * p.y();
            let mut all = rings.iter().flat_map(|ring| edges(ring));
            assert!(all.any(|edge| key(edge.a) == key(edge.b)), "{a} {b}");
        }
    }
}
