use proptest::prelude::*;

use super::*;
use crate::convex_hull::all_pairs;
use crate::kernel::{MAX_COORDINATE, twice_signed_area};
use crate::testing::grids::{grid_points, point, seeded, shears};

#[test]
fn the_largest_square_has_the_largest_area() {
    let square = [(1, 1), (-1, -1), (1, -1), (-1, 1)];
    let square = square.map(|(x, y)| point(x * MAX_COORDINATE, y * MAX_COORDINATE));
    let whole = Measure {
        corners: 4,
        twice_area: 8 * 10_i128.pow(18),
    };
    assert_eq!([tree(square).last(), list(square).last()], [Some(whole); 2]);
}

#[test]
fn an_answer_comes_before_the_next_point_is_asked_for() {
    let endless = || (0..).map(|x| point(x, x * x));
    assert_eq!(tree(endless()).nth(9).unwrap().corners, 10);
    assert_eq!(list(endless()).nth(9).unwrap().corners, 10);
}

proptest! {
    #![proptest_config(seeded(1_500))]

    #[test]
    fn each_measure_is_that_of_a_fresh_hull(grid in grid_points(1..=16), shear in shears()) {
        let points = Vec::from_iter(grid.iter().map(|&p| shear.apply(p)));
        let hulls = (1..=points.len()).map(|count| all_pairs(&points[..count]));
        let expected = Vec::from_iter(hulls.map(|hull| Measure {
            corners: hull.len(),
            twice_area: twice_signed_area(&hull),
        }));
        prop_assert_eq!(&Vec::from_iter(tree(points.clone())), &expected);
        prop_assert_eq!(&Vec::from_iter(list(points)), &expected);
    }
}
