use proptest::prelude::*;

use super::*;
use crate::Orientation;
use crate::linear_program::{Solution, brute_force};
use crate::testing::grids::{point, seeded};
use crate::testing::half_planes::{half_planes, small_half_planes};

/// By definition: the corners are the crossings that every half-plane holds.
fn naive(planes: &[HalfPlane]) -> Intersection {
    for (x, y) in [(1, 0), (0, 1), (-1, -1)] {
        match brute_force(point(x, y) - point(0, 0), planes) {
            Solution::Infeasible { .. } => return Intersection::Empty,
            Solution::Unbounded { .. } => return Intersection::Unbounded,
            Solution::Optimal(_) => {}
        }
    }
    let crossings = planes
        .iter()
        .flat_map(|g| planes.iter().filter_map(|&h| g.corner(h)));
    let mut corners = Vec::from_iter(crossings.filter(|p| planes.iter().all(|h| h.contains(p))));
    corners.sort();
    corners.dedup();
    let mut ring = vec![corners.remove(0)];
    while !corners.is_empty() {
        let from = ring[ring.len() - 1];
        let follows = |to: &RationalPoint| {
            let joins = |h: &HalfPlane| [h.side(&from), h.side(to)] == [Orientation::Collinear; 2];
            planes
                .iter()
                .any(|h| joins(h) && to.cmp_along(&from, h.direction()).is_gt())
        };
        ring.push(corners.remove(corners.iter().position(follows).unwrap()));
    }
    Intersection::Bounded(ring)
}

#[track_caller]
fn assert_both(planes: &[HalfPlane], expected: &Intersection) {
    assert_eq!(&divide_and_conquer(planes), expected, "{planes:?}");
    assert_eq!(&sorted_deque(planes), expected, "{planes:?}");
}

#[test]
fn each_kind_of_region() {
    let bounded = |corners: &[(i64, i64)]| {
        Intersection::Bounded(corners.iter().map(|&(x, y)| point(x, y).into()).collect())
    };
    let far = 1_000_000_000;
    let cases: [(&[[i64; 3]], Intersection); 9] = [
        (&[], Intersection::Unbounded),
        (&[[1, 1, 2], [-2, -2, 0]], Intersection::Unbounded),
        (&[[1, 1, 2], [-2, -2, -4]], Intersection::Unbounded),
        (
            &[[1, 0, 2], [-1, 0, -2], [0, 1, 0]],
            Intersection::Unbounded,
        ),
        (&[[1, 1, 2], [-2, -2, -5], [0, 1, 0]], Intersection::Empty),
        (&[[-1, 0, 0], [0, -1, 0], [1, 1, -1]], Intersection::Empty),
        (&[[-1, 0, 0], [0, -1, 0], [1, 1, 0]], bounded(&[(0, 0)])),
        (
            &[[1, 0, 2], [-1, 0, -2], [0, 1, 5], [1, -1, 0]],
            bounded(&[(2, 2), (2, 5)]),
        ),
        (
            &[[-1, 0, 0], [0, -1, 0], [1, far, far]],
            bounded(&[(0, 0), (far, 0), (0, 1)]),
        ),
    ];
    for (rows, expected) in cases {
        let planes = rows
            .iter()
            .map(|&[a, b, c]| HalfPlane::new(a, b, c).unwrap());
        assert_both(&Vec::from_iter(planes), &expected);
    }
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn lines_through_a_grid(planes in half_planes()) {
        assert_both(&planes, &naive(&planes));
    }

    #[test]
    fn small_coefficients(planes in small_half_planes()) {
        assert_both(&planes, &naive(&planes));
    }
}
