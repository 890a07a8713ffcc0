use proptest::prelude::*;

use super::*;
use crate::testing::grids::{grid_points, point, seeded, shears};
use crate::{Point, Segment};

fn points(pairs: &[(i64, i64)]) -> Vec<Point> {
    pairs.iter().map(|&(x, y)| point(x, y)).collect()
}

fn pair_up(ends: &[Point]) -> Vec<Segment> {
    ends.chunks_exact(2)
        .map(|pair| Segment::new(pair[0], pair[1]))
        .filter(|segment| segment.a != segment.b)
        .collect()
}

fn assert_finds(ends: &[(i64, i64)], expected: &[([f64; 2], &[usize])]) {
    for algorithm in [bentley_ottmann, brute_force] {
        let found = algorithm(&pair_up(&points(ends)));
        let found: Vec<_> = (found.iter())
            .map(|at| (at.point.to_f64(), &at.segments[..]))
            .collect();
        assert_eq!(found, expected);
    }
}

#[test]
fn an_overlap_shows_as_its_ends_and_what_crosses_it() {
    assert_finds(
        &[(0, 0), (0, 3), (0, 5), (0, 1), (-1, 1), (1, 2)],
        &[
            ([0.0, 1.0], &[0, 1]),
            ([0.0, 1.5], &[0, 1, 2]),
            ([0.0, 3.0], &[0, 1]),
        ],
    );
}

#[test]
fn a_repeated_segment_meets_its_copy_at_both_ends() {
    assert_finds(
        &[(0, 0), (2, 1), (2, 1), (0, 0)],
        &[([0.0, 0.0], &[0, 1]), ([2.0, 1.0], &[0, 1])],
    );
}

#[test]
fn concurrent_segments_share_one_point() {
    assert_finds(
        &[(0, 0), (1, 1), (0, 1), (1, 0), (-1, 0), (2, 1)],
        &[([0.5, 0.5], &[0, 1, 2])],
    );
}

#[test]
fn collinear_segments_with_a_gap_do_not_meet() {
    assert_finds(&[(0, 0), (0, 1), (0, 2), (0, 3)], &[]);
}

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn the_sweep_agrees_with_brute_force(ends in grid_points(0..=50), shear in shears()) {
        let ends: Vec<Point> = ends.iter().map(|&p| shear.apply(p)).collect();
        let segments = pair_up(&ends);
        let found = bentley_ottmann(&segments);
        prop_assert_eq!(&found, &brute_force(&segments));
        for Intersection { point, segments: listed } in found {
            let through = (0..segments.len()).filter(|&index| point.lies_on(segments[index]));
            prop_assert!(through.eq(listed));
        }
    }
}
