use std::f64::consts::{PI, TAU};

use geo::{Area, ConvexHull};
use proptest::prelude::*;

use super::direction::Direction;
use super::*;
use crate::testing::grids::{grid_points, point, seeded, shears};

const M: i64 = MAX_COORDINATE;

fn disc(x: i64, y: i64, radius: i64) -> Disc {
    Disc::new(point(x, y), radius).unwrap()
}

#[track_caller]
fn hull(discs: &[Disc]) -> Hull {
    let hull = divide_and_conquer(discs);
    assert_eq!(hull, brute_force(discs));
    hull
}

fn grid_discs() -> impl Strategy<Value = Vec<Disc>> {
    let radii = (0..=5_i64).prop_flat_map(|most| prop::collection::vec(0..=most, 12));
    (grid_points(1..=12), radii).prop_map(|(centres, radii)| {
        let discs = centres.into_iter().zip(radii);
        discs
            .map(|(centre, radius)| Disc { centre, radius })
            .collect()
    })
}

#[test]
fn a_radius_is_bounded_and_no_discs_measure_nothing() {
    assert_eq!(
        [-1, M + 1].map(|radius| Disc::new(point(0, 0), radius)),
        [None; 2]
    );
    assert_eq!((hull(&[]).perimeter(), hull(&[]).area()), (0.0, 0.0));
}

#[test]
fn a_disc_that_holds_the_others_is_the_hull() {
    let outer = disc(M - 9, M - 9, 7);
    let hull = hull(&[disc(M - 6, M - 5, 2), outer, disc(M - 9, M - 9, 1), outer]);
    assert_eq!(hull.discs(), [outer]);
    assert!((hull.area() - 49.0 * PI).abs() < 1e-12);
    assert!((hull.perimeter() - 14.0 * PI).abs() < 1e-12);
}

#[test]
fn a_large_disc_comes_back_between_small_ones() {
    let [large, east, north] = [disc(0, 0, 10), disc(10, 0, 1), disc(0, 10, 1)];
    assert_eq!(
        hull(&[large, east, north]).discs(),
        [east, large, north, large]
    );
}

#[test]
fn a_disc_counts_once_it_pokes_out_by_the_least_amount() {
    let ends = [disc(-M, -M, M), disc(M, M - 1, M)];
    // This centre misses the line between the other two by less than 10⁻⁹.
    for (middle, arcs) in [(disc(M - 1, M - 2, M), 3), (disc(M - 1, M - 2, M - 1), 2)] {
        assert_eq!(hull(&[ends[0], middle, ends[1]]).discs().len(), arcs);
    }
    let on_a_cone = [disc(-M, 0, 0), disc(0, 0, M / 2), disc(M, 0, M)];
    assert_eq!(hull(&on_a_cone).discs().len(), 2);
}

#[test]
fn directions_are_ordered_as_their_angles() {
    let discs = (0..243).map(|code| disc(code % 9 - 4, code / 9 % 9 - 4, code / 81 * 2));
    let tangent = |to| Direction::of_tangent(disc(0, 0, 2), to);
    let directions = Vec::from_iter(discs.filter_map(tangent));
    for a in &directions {
        for b in &directions {
            let nanoradians = ((a.angle() - b.angle()) * 1e9) as i64;
            assert_eq!(a.cmp(b), nanoradians.cmp(&0), "{a:?} {b:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(2_000))]

    #[test]
    fn the_algorithms_agree_at_any_size(discs in grid_discs(), shear in shears()) {
        let sheared = discs.iter().map(|disc| Disc { centre: shear.apply(disc.centre), ..*disc });
        hull(&Vec::from_iter(sheared));
        let enlarge = |small: &Disc| {
            let [x, y] = [small.centre.x(), small.centre.y()].map(|part| part * (2 * M / 5) - M);
            disc(x, y, small.radius * (2 * M / 5))
        };
        let small = Vec::from_iter(discs.iter().map(|disc| Disc { radius: disc.radius / 2, ..*disc }));
        let expected = Vec::from_iter(hull(&small).discs().iter().map(enlarge));
        prop_assert_eq!(hull(&Vec::from_iter(small.iter().map(enlarge))).discs(), expected);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn geo_measures_the_same_on_fine_polygons(discs in grid_discs()) {
        const STEPS: u32 = 1_000;
        let rim = |disc: &Disc| {
            let (x, y, radius) = (disc.centre.x() as f64, disc.centre.y() as f64, disc.radius as f64);
            let angles = (0..STEPS).map(|step| TAU * f64::from(step) / f64::from(STEPS));
            angles.map(move |angle| (x + radius * angle.cos(), y + radius * angle.sin()))
        };
        let polygon = geo::MultiPoint::from_iter(discs.iter().flat_map(rim)).convex_hull();
        let perimeter: f64 = polygon.exterior().lines().map(|line| line.dx().hypot(line.dy())).sum();
        let hull = hull(&discs);
        prop_assert!((hull.perimeter() - perimeter).abs() <= 1e-5 * perimeter);
        prop_assert!((hull.area() - polygon.unsigned_area()).abs() <= 2e-5 * hull.area());
    }
}
