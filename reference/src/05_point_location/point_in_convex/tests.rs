use proptest::prelude::*;

use super::*;
use crate::point_in_polygon::winding;
use crate::testing::convex::{convex_polygons, parabola, whole_grid};
use crate::testing::grids::{point, seeded, shears};

#[test]
fn many_wedges_from_every_apex() {
    let mut ring = parabola(13);
    for _ in 0..ring.len() {
        ring.rotate_left(1);
        for query in (-2..27).flat_map(|x| (-38..3).map(move |y| point(x, y))) {
            assert_eq!(wedges(&ring, query), winding(&ring, query), "{query}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(2_000))]

    #[test]
    fn both_agree_with_the_winding_number(ring in convex_polygons(), shear in shears()) {
        let sheared = Vec::from_iter(ring.iter().map(|&p| shear.apply(p)));
        for query in whole_grid() {
            let found = [wedges, scan].map(|locate| locate(&sheared, shear.apply(query)));
            prop_assert_eq!(found, [winding(&ring, query); 2]);
        }
    }
}
