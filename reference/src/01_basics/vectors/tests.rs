use std::f64::consts::{FRAC_PI_2, PI};

use proptest::prelude::*;

use super::*;
use crate::Vector;
use crate::testing::grids::{grid_points, point, seeded, shears};

fn vector(x: i64, y: i64) -> Vector {
    point(x, y) - point(0, 0)
}

#[test]
fn the_cut_belongs_to_pi_and_the_zero_vector_has_angle_zero() {
    assert_eq!(polar_angle(vector(-3, 0)), PI);
    assert_eq!(polar_angle(vector(0, -3)), -FRAC_PI_2);
    assert_eq!(polar_angle(vector(0, 0)), 0.0);
    assert_eq!(angle_between(vector(-1, 0), vector(2, 0)), PI);
    assert_eq!(angle_between(vector(0, 0), vector(-1, -1)), 0.0);
}

#[test]
fn every_whole_degree_agrees_with_the_plain_formula() {
    for degrees in -720..=720 {
        let [x, y] = from_polar(7.0, degrees);
        let (sine, cosine) = (degrees as f64).to_radians().sin_cos();
        assert!((x - 7.0 * cosine).hypot(y - 7.0 * sine) < 1e-13);
        assert_eq!(x * y == 0.0, degrees % 90 == 0);
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn turning_by_the_angle_leads_to_the_other_vector(points in grid_points(3..=3), shear in shears()) {
        let [u, v] = [1, 2].map(|end| shear.apply(points[end]) - shear.apply(points[0]));
        let turn = angle_between(u, v);
        prop_assert_eq!(turn < 0.0, u.cross(v) < 0);
        if length(u) > 0.0 {
            let (sine, cosine) = (polar_angle(u) + turn).sin_cos();
            let miss = (length(v) * cosine - v.x() as f64).hypot(length(v) * sine - v.y() as f64);
            prop_assert!(miss <= 1e-14 * length(v));
        }
    }
}
