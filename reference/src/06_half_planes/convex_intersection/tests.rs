use geo::{Area, BooleanOps};
use proptest::prelude::*;

use super::*;
use crate::kernel::edges;
use crate::testing::convex::{convex_polygons, parabola};
use crate::testing::grids::{point, seeded, shears};
use crate::{Orientation, Point, RationalPoint};

/// Every point of both polygons at which two of the edges' lines cross, sorted.
fn brute_force(first: &[Point], second: &[Point]) -> Vec<RationalPoint> {
    let all = || edges(first).chain(edges(second));
    let mut corners: Vec<RationalPoint> = all()
        .flat_map(|s| all().filter_map(move |t| RationalPoint::crossing(s, t)))
        .filter(|corner| all().all(|edge| corner.side_of(edge) != Orientation::Right))
        .collect();
    corners.sort();
    corners.dedup();
    corners
}

fn sorted(mut corners: Vec<RationalPoint>) -> Vec<RationalPoint> {
    corners.sort();
    corners
}

fn outline(corners: impl Iterator<Item = RationalPoint>) -> geo::Polygon {
    let ring = Vec::from_iter(corners.map(|corner| corner.to_f64()));
    geo::Polygon::new(ring.into(), Vec::new())
}

#[test]
fn woven_polygons_cross_at_every_edge() {
    let ring = parabola(40);
    let [even, odd] = [0, 1].map(|i| Vec::from_iter(ring[i..].iter().copied().step_by(2)));
    let shared = sweep(&even, &odd);
    assert_eq!(shared.len(), 40);
    assert_eq!(sorted(shared), brute_force(&even, &odd));
}

proptest! {
    #![proptest_config(seeded(3_000))]

    #[test]
    fn the_corners_are_those_of_a_brute_force(
        first in convex_polygons(),
        second in convex_polygons(),
        shear in shears(),
    ) {
        let [first, second] =
            [first, second].map(|ring| Vec::from_iter(ring.iter().map(|&p| shear.apply(p))));
        let (shared, expected) = (sweep(&first, &second), brute_force(&first, &second));
        prop_assert_eq!(shared.first(), expected.first());
        prop_assert_eq!(&shared, &sweep(&second, &first));
        prop_assert_eq!(sorted(shared), expected);
    }

    #[test]
    fn their_order_gives_the_area_that_geo_finds(
        first in convex_polygons(),
        second in convex_polygons(),
        (dx, dy) in (-2..=2_i64, -2..=2_i64),
    ) {
        let second = Vec::from_iter(second.iter().map(|p| point(p.x() + dx, p.y() + dy)));
        let shared = sweep(&first, &second);
        let [a, b] = [&first, &second].map(|ring| outline(ring.iter().map(|&p| p.into())));
        let area = outline(shared.iter().copied()).signed_area();
        prop_assert!((area - a.intersection(&b).unsigned_area()).abs() < 1e-5);
        prop_assert_eq!(sorted(shared), brute_force(&first, &second));
    }
}
