use proptest::prelude::*;

use super::*;
use crate::convex_hull::all_pairs;
use crate::testing::grids::{point, seeded};
use crate::testing::polygons::polygons;

#[test]
fn a_straight_path_has_its_ends_for_a_hull() {
    let path = [point(4, 4), point(3, 3), point(1, 1)];
    for count in 0..=3 {
        assert_eq!(melkman(&path[..count]), all_pairs(&path[..count]));
    }
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn every_start_and_direction_give_the_hull(mut polygon in polygons()) {
        let expected = all_pairs(&polygon);
        for _ in 0..polygon.len() {
            polygon.rotate_left(1);
            for _ in 0..2 {
                polygon.reverse();
                prop_assert_eq!(&melkman(&polygon), &expected);
            }
        }
    }
}
