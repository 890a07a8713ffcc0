use proptest::prelude::*;

use super::*;
use crate::kernel::edges;
use crate::simple_polygon::brute_force;
use crate::testing::grids::{point, seeded, shears};
use crate::testing::polygons::polygons;
use crate::{Orientation, RationalPoint};

/// Both algorithms, in both directions, against the crossings that no edge has on its outer side.
fn assert_kernel(polygon: &[Point]) -> usize {
    let mut ring = counter_clockwise(polygon);
    let sides = Vec::from_iter(edges(&ring));
    let crossings = sides.iter().flat_map(|&s| {
        sides
            .iter()
            .filter_map(move |&t| RationalPoint::crossing(s, t))
    });
    let sees_all = |p: &RationalPoint| sides.iter().all(|&s| p.side_of(s) != Orientation::Right);
    let mut expected = Vec::from_iter(crossings.filter(sees_all));
    expected.sort();
    expected.dedup();
    let mut corners = by_half_planes(&ring);
    assert_eq!(lee_preparata(&ring), corners);
    ring.reverse();
    assert_eq!(lee_preparata(&ring), corners);
    corners.sort();
    assert_eq!(corners, expected);
    corners.len()
}

/// Points of a grid joined by angle about the origin, so the kernel is seldom empty and often flat.
fn stars() -> impl Strategy<Value = Vec<Point>> {
    let spot = (-4..=4_i64, -4..=4_i64, 0..2_u8);
    (prop::collection::vec(spot, 3..16), shears()).prop_map(|(mut spots, shear)| {
        let half = |x: i64, y: i64| (y, x) < (0, 0);
        spots.retain(|&(x, y, _)| (x, y) != (0, 0));
        spots.sort_by(|&(x, y, p), &(u, v, q)| {
            half(x, y)
                .cmp(&half(u, v))
                .then((y * u).cmp(&(x * v)))
                .then(p.cmp(&q))
        });
        let mut ring = Vec::from_iter(spots.iter().map(|&(x, y, _)| shear.apply(point(x, y))));
        ring.dedup();
        ring
    })
}

#[test]
fn a_kernel_may_be_a_segment_a_point_or_nothing() {
    let corners = |ring: &[(i64, i64)]| {
        assert_kernel(&Vec::from_iter(ring.iter().map(|&(x, y)| point(x, y))))
    };
    assert_eq!(
        corners(&[
            (0, 0),
            (2, 0),
            (2, 1),
            (3, 1),
            (3, 2),
            (1, 2),
            (1, 1),
            (0, 1)
        ]),
        2
    );
    assert_eq!(
        corners(&[
            (1, 0),
            (3, 0),
            (0, 1),
            (0, 3),
            (-1, 0),
            (-3, 0),
            (0, -1),
            (0, -3)
        ]),
        1
    );
    assert_eq!(
        corners(&[
            (0, 0),
            (3, 0),
            (3, 2),
            (2, 2),
            (2, 1),
            (1, 1),
            (1, 2),
            (0, 2)
        ]),
        0
    );
}

#[test]
fn a_spiral_has_no_kernel() {
    let wall = |corner: i64, offset: i64| {
        let (x, y) = [(1, 0), (0, 1), (-1, 0), (0, -1)][corner as usize % 4];
        point(x * (50 - corner + offset), y * (50 - corner + offset))
    };
    let inwards = (0..24).map(|corner| wall(corner, 1));
    let spiral = Vec::from_iter(inwards.chain((0..24).rev().map(|corner| wall(corner, 0))));
    assert_eq!(assert_kernel(&spiral), 0);
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_polygon(polygon in polygons()) {
        assert_kernel(&polygon);
    }
}

proptest! {
    #![proptest_config(seeded(12_000))]

    #[test]
    fn star_shaped_polygons(polygon in stars()) {
        if polygon.len() >= 3 && brute_force(&polygon).is_none() {
            assert_kernel(&polygon);
        }
    }
}
