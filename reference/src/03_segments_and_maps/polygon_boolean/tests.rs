use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;
use proptest::prelude::*;

use super::{Operation, overlay};
use crate::testing::grids::{grid_points, point, seeded, shears};
use crate::{Point, RationalPoint};

const OPERATIONS: [(Operation, OverlayRule); 3] = [
    (Operation::Intersection, OverlayRule::Intersect),
    (Operation::Union, OverlayRule::Union),
    (Operation::Difference, OverlayRule::Difference),
];

type Rings = Vec<Vec<[f64; 2]>>;

/// Rings on a tiny grid, which cross and touch in every way.
fn regions() -> impl Strategy<Value = Vec<Vec<Point>>> {
    prop::collection::vec(grid_points(3..=7), 1..=2)
}

fn rounded<P: Copy + Into<RationalPoint>>(rings: &[Vec<P>]) -> Rings {
    let ring = |ring: &Vec<P>| ring.iter().map(|&corner| corner.into().to_f64()).collect();
    rings.iter().map(ring).collect()
}

fn sides(rings: &Rings) -> impl Iterator<Item = ([f64; 2], [f64; 2])> {
    (rings.iter()).flat_map(|ring| (0..ring.len()).map(|i| (ring[i], ring[(i + 1) % ring.len()])))
}

fn area(rings: &Rings) -> f64 {
    sides(rings)
        .map(|(a, b)| (a[0] * b[1] - a[1] * b[0]) / 2.0)
        .sum()
}

fn winding(rings: &Rings, [x, y]: [f64; 2]) -> i32 {
    sides(rings)
        .filter(|(a, b)| {
            (a[0] < x) != (b[0] < x) && a[1] + (x - a[0]) * (b[1] - a[1]) / (b[0] - a[0]) < y
        })
        .map(|(a, b)| if a[0] < b[0] { 1 } else { -1 })
        .sum()
}

/// Places all over the grid, on no line through two of its points.
fn probes() -> impl Iterator<Item = [f64; 2]> {
    (0..400).map(|i| {
        [
            f64::from(i % 20) / 4.0 + 0.1013,
            f64::from(i / 20) / 4.0 + 0.0719,
        ]
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn rings_wind_once_round_the_kept_points(first in regions(), second in regions()) {
        let operands = [rounded(&first), rounded(&second)];
        for (operation, _) in OPERATIONS {
            let result = rounded(&overlay(operation, &first, &second));
            for probe in probes() {
                let inside = operands.each_ref().map(|region| winding(region, probe) % 2 != 0);
                prop_assert_eq!(winding(&result, probe), i32::from(operation.keeps(inside)));
            }
        }
    }

    #[test]
    fn agrees_with_i_overlay(first in regions(), second in regions()) {
        for (operation, rule) in OPERATIONS {
            let ours = rounded(&overlay(operation, &first, &second));
            let theirs: Rings = rounded(&first).overlay(&rounded(&second), rule, FillRule::EvenOdd).concat();
            prop_assert!((area(&ours) - area(&theirs)).abs() < 1e-6);
            prop_assert!(probes().all(|probe| winding(&ours, probe) == winding(&theirs, probe)));
        }
    }

    #[test]
    fn a_shear_to_full_size_keeps_rings_and_corners(first in regions(), second in regions(), shear in shears()) {
        let [far_first, far_second] = [&first, &second].map(|region| {
            Vec::from_iter(region.iter().map(|ring| Vec::from_iter(ring.iter().map(|&p| shear.apply(p)))))
        });
        let summary = |rings: Vec<Vec<RationalPoint>>, moved: &dyn Fn(Point) -> Point| {
            let mut rings = Vec::from_iter(rings.iter().map(|ring| {
                let mut whole = Vec::from_iter(ring.iter().filter_map(RationalPoint::to_point).map(moved));
                whole.sort();
                (ring.len(), whole)
            }));
            rings.sort();
            rings
        };
        for (operation, _) in OPERATIONS {
            prop_assert_eq!(
                summary(overlay(operation, &first, &second), &|p| shear.apply(p)),
                summary(overlay(operation, &far_first, &far_second), &|p| p)
            );
        }
    }
}

#[test]
fn a_shared_edge_is_in_no_result_that_it_does_not_bound() {
    let square = |x| {
        [[(x, 0), (x + 1, 0), (x + 1, 1), (x, 1)]
            .map(|(x, y)| point(x, y))
            .to_vec()]
    };
    let result = |operation, x| rounded(&overlay(operation, &square(0), &square(x)));
    assert_eq!(
        result(Operation::Union, 1),
        [[[0.0, 0.0], [2.0, 0.0], [2.0, 1.0], [0.0, 1.0]]]
    );
    assert_eq!(result(Operation::Difference, 1), rounded(&square(0)));
    assert!(result(Operation::Intersection, 1).is_empty());
    assert!(result(Operation::Difference, 0).is_empty());
    assert!(overlay(Operation::Union, &[], &[]).is_empty());
}
