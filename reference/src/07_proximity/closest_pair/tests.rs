use proptest::prelude::*;

use super::*;
use crate::kernel::MAX_COORDINATE as M;
use crate::shuffle::shuffle;
use crate::testing::grids::{extreme_coordinates, grid_points, point, seeded, shears};

type Algorithm = fn(&[Point]) -> Option<(usize, usize)>;

const ALGORITHMS: [Algorithm; 3] = [divide_and_conquer, sweep, brute_force];

#[track_caller]
fn squared_distance(algorithm: Algorithm, points: &[Point]) -> i64 {
    let (i, j) = algorithm(points).unwrap();
    assert!(i < j);
    (points[i] - points[j]).dot(points[i] - points[j])
}

#[track_caller]
fn assert_agree(points: &[Point]) {
    let [first, second, expected] = ALGORITHMS.map(|algorithm| squared_distance(algorithm, points));
    assert_eq!([first, second], [expected; 2]);
}

#[test]
fn a_pair_needs_two_points_which_may_be_equal_or_far_apart() {
    let (low, high) = (point(-M, -M), point(M, M));
    for algorithm in ALGORITHMS {
        assert_eq!((algorithm(&[]), algorithm(&[low])), (None, None));
        assert_eq!(algorithm(&[high, low]), Some((0, 1)));
        assert_eq!(algorithm(&[high, low, point(M, M - 1), low]), Some((1, 3)));
    }
}

#[test]
fn distances_that_are_equal_as_doubles_are_told_apart() {
    let points = [point(-M, 1), point(0, 0), point(M, 0)];
    for algorithm in ALGORITHMS {
        assert_eq!(algorithm(&points), Some((1, 2)));
    }
}

/// An algorithm that is quadratic on one of these would take minutes.
#[test]
fn long_inputs_full_of_ties_are_solved() {
    type Family = fn(i64) -> Point;
    let families: [(Family, i64); 4] = [
        (|_| point(7, 7), 0),
        (|i| point(0, 3 * i), 9),
        (|i| point(3 * i, 0), 9),
        (|i| point(i / 400 * 2, i % 400 * 2), 4),
    ];
    for (family, expected) in families {
        let mut points = Vec::from_iter((0..160_000).map(family));
        shuffle(&mut points);
        assert_eq!(squared_distance(divide_and_conquer, &points), expected);
        assert_eq!(squared_distance(sweep, &points), expected);
    }
}

proptest! {
    #![proptest_config(seeded(2_000))]

    #[test]
    fn the_algorithms_agree_on_tiny_grids(grid in grid_points(2..=9), shear in shears()) {
        assert_agree(&Vec::from_iter(grid.iter().map(|&p| shear.apply(p))));
    }

    #[test]
    fn the_algorithms_agree_on_clouds(pairs in prop::collection::vec((0..60_i64, 0..300_i64), 2..60)) {
        assert_agree(&Vec::from_iter(pairs.iter().map(|&(x, y)| point(x, y))));
    }

    #[test]
    fn the_algorithms_agree_at_the_bounds(
        pairs in prop::collection::vec((extreme_coordinates(), extreme_coordinates()), 2..7)
    ) {
        assert_agree(&Vec::from_iter(pairs.iter().map(|&(x, y)| point(x, y))));
    }
}
