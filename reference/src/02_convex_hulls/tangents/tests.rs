use proptest::prelude::*;

use super::*;
use crate::point_in_polygon::{Location, winding};
use crate::testing::convex::{convex_polygons, parabola, whole_grid};
use crate::testing::grids::{point, seeded, shears};

/// From the definition: the nearest vertex whose line has no vertex on the one side.
fn brute_force(ring: &[Point], from: Point) -> Option<Tangents> {
    let support = |empty: Orientation| {
        (0..ring.len())
            .filter(|&i| ring.iter().all(|&p| orientation(from, ring[i], p) != empty))
            .min_by_key(|&i| (ring[i] - from).dot(ring[i] - from))
            .unwrap()
    };
    (winding(ring, from) == Location::Outside).then(|| Tangents {
        left: support(Orientation::Left),
        right: support(Orientation::Right),
    })
}

#[test]
fn a_long_ring_from_every_start() {
    let mut ring = parabola(13);
    for _ in 0..ring.len() {
        ring.rotate_left(1);
        for query in (-6..31).flat_map(|x| (-45..12).map(move |y| point(x, y))) {
            let expected = brute_force(&ring, query);
            assert_eq!(binary_search(&ring, query), expected, "{query}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(2_000))]

    #[test]
    fn both_agree_with_the_definition(ring in convex_polygons(), shear in shears()) {
        let sheared = Vec::from_iter(ring.iter().map(|&p| shear.apply(p)));
        for query in whole_grid() {
            let found = [binary_search, scan].map(|find| find(&sheared, shear.apply(query)));
            prop_assert_eq!(found, [brute_force(&ring, query); 2]);
        }
    }
}
