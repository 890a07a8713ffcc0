use geojudge_reference::kernel::{MAX_COORDINATE, edges};
use geojudge_reference::point_in_polygon::{Location, winding};
use geojudge_reference::simple_polygon::brute_force;

use super::{Rings, large, sample};
use crate::Rng;
use crate::polygons::{Kind, is_generic};

fn assert_valid(rings: &Rings, n: usize) {
    assert!(rings.concat().len() <= n, "{rings:?}");
    for (index, ring) in rings.iter().enumerate() {
        assert_eq!(brute_force(ring), None, "{rings:?}");
        for (other, earlier) in rings[..index].iter().enumerate() {
            assert!(edges(ring).all(|edge| edges(earlier).all(|other| !edge.intersects(other))));
            assert_eq!(winding(ring, earlier[0]), Location::Outside);
            assert_eq!(winding(earlier, ring[0]) == Location::Inside, other == 0);
        }
    }
}

#[test]
fn every_kind_is_valid_and_mostly_has_holes() {
    let mut rng = Rng::new(&["holes"]);
    for kind in Kind::ALL {
        let limit = match kind {
            Kind::NearDegenerate | Kind::Extreme => MAX_COORDINATE,
            _ => 10_000,
        };
        let mut with_holes = 0;
        for index in 0..120 {
            let n = 12 + index % 41;
            let rings = sample(&mut rng, kind, index, n, limit);
            assert_valid(&rings, n);
            with_holes += usize::from(rings.len() > 1);
            let points = rings.concat();
            let mut later = 0..points.len();
            assert!(kind != Kind::Random || later.all(|at| is_generic(points[at], &points[..at])));
        }
        assert!(with_holes >= 96, "{kind:?}: {with_holes}");
    }
}

#[test]
fn large_families_are_valid_and_of_nearly_their_size() {
    let mut rng = Rng::new(&["large holes"]);
    for which in 0..24 {
        let n = 100 + 9 * which;
        let rings = large().draw(&mut rng, which, n, MAX_COORDINATE);
        assert_valid(&rings, n);
        assert!(rings.concat().len() > n / 2);
    }
}
