use std::collections::HashSet;

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use super::*;
use crate::kernel::{edges, twice_signed_area};
use crate::point_in_polygon::winding;
use crate::simple_polygon::shamos_hoey;
use crate::testing::convex::whole_grid;
use crate::testing::grids::{grid_points, seeded, shears};
use crate::{Point, Segment};

/// Takes each point into the first edge that leaves the ring simple.
fn simple_ring(points: &[Point]) -> Vec<Point> {
    let mut ring = points[..2].to_vec();
    for &new in &points[2..] {
        for place in 0..ring.len() {
            ring.insert(place, new);
            if shamos_hoey(&ring).is_none() {
                break;
            }
            ring.remove(place);
        }
    }
    ring
}

#[test]
fn every_centre_agrees_with_the_winding_number() {
    let mut runner = TestRunner::new(seeded(1));
    let cases = (grid_points(3..=12), shears());
    let mut kinds_of_centre = HashSet::new();
    for _ in 0..1_500 {
        let (points, shear) = cases.new_tree(&mut runner).unwrap().current();
        let ring = simple_ring(&points);
        let inward = twice_signed_area(&ring).signum() as i64;
        let sheared = Vec::from_iter(ring.iter().map(|&p| shear.apply(p)));
        for centre in whole_grid() {
            let depth = |edge: Segment| inward * edge.direction().cross(centre - edge.a);
            let least = edges(&ring).map(depth).min().unwrap();
            if inward == 0 || least < 0 {
                continue;
            }
            kinds_of_centre.insert((least == 0, winding(&ring, centre), ring.contains(&centre)));
            let wedges = Wedges::new(&sheared, shear.apply(centre));
            for query in whole_grid() {
                let found = wedges.locate(shear.apply(query));
                assert_eq!(found, winding(&ring, query), "{ring:?} {centre} {query}");
            }
        }
    }
    // Well inside the kernel, on an edge's line, on an edge, and at a vertex.
    assert_eq!(kinds_of_centre.len(), 4);
}
