use geo::kernels::{Kernel, RobustKernel};
use proptest::prelude::*;

use super::*;
use crate::testing::grids::{grid_points, seeded, shears};
use crate::{Orientation, orientation};

/// What both algorithms say.
fn side([a, b, c]: [[f64; 2]; 3]) -> Orientation {
    assert_eq!(adaptive(a, b, c), exact(a, b, c), "{a:?} {b:?} {c:?}");
    exact(a, b, c).unwrap()
}

/// 2^`exponent`, from −1074 to 1023.
fn power(exponent: i32) -> f64 {
    f64::from_bits(match exponent {
        ..-1022 => 1 << (exponent + 1074),
        _ => ((exponent + 1023) as u64) << 52,
    })
}

#[test]
fn what_is_not_finite_has_no_side() {
    for bad in [f64::INFINITY, f64::NEG_INFINITY, f64::NAN] {
        for place in 0..6 {
            let mut points = [[0.0, 0.0], [3.0, 1.0], [1.0, 2.0]];
            points[place / 2][place % 2] = bad;
            let [a, b, c] = points;
            assert_eq!([adaptive(a, b, c), exact(a, b, c)], [None; 2]);
        }
    }
}

#[test]
fn the_ends_of_the_range_in_every_combination() {
    let values = [
        -f64::MAX,
        -1.0,
        -0.0,
        5e-324,
        f64::MIN_POSITIVE,
        f64::MAX.next_down(),
        f64::MAX,
    ];
    for code in 0..7_usize.pow(6) {
        let value = |place: u32| values[code / 7_usize.pow(place) % 7];
        side([0, 2, 4].map(|place| [value(place), value(place + 1)]));
    }
    assert_eq!(
        side([[-f64::MAX; 2], [f64::MAX; 2], [5e-324, 0.0]]),
        Orientation::Right
    );
}

proptest! {
    #![proptest_config(seeded(5_000))]

    #[test]
    fn a_grid_keeps_its_sides_at_every_scale(
        points in grid_points(3..=3), shear in shears(), x in -1074..=990, y in -1074..=990,
    ) {
        let [a, b, c] = [0, 1, 2].map(|i| shear.apply(points[i]));
        let scaled = [a, b, c].map(|p| [p.x() as f64 * power(x), p.y() as f64 * power(y)]);
        prop_assert_eq!(side(scaled), orientation(a, b, c));
    }

    #[test]
    fn points_rounded_onto_a_line(ends in prop::array::uniform4(-1.0..1.0), share in -2.0..2.0) {
        let [ax, ay, bx, by]: [f64; 4] = ends;
        let points = [[ax, ay], [bx, by], [ax + share * (bx - ax), ay + share * (by - ay)]];
        let [a, b, c] = points.map(geo::Coord::from);
        let expected = match RobustKernel::orient2d(a, b, c) {
            geo::Orientation::CounterClockwise => Orientation::Left,
            geo::Orientation::Clockwise => Orientation::Right,
            geo::Orientation::Collinear => Orientation::Collinear,
        };
        // Near 2⁻⁵¹² the products begin to underflow, and near 2⁵¹² to overflow.
        for exponent in [0, -511, -512, -513, -530, 511, 512, 1020] {
            prop_assert_eq!(side(points.map(|p| p.map(|value| value * power(exponent)))), expected);
        }
    }

    /// The large products cancel, and the small ones decide across gaps of every width.
    #[test]
    fn points_of_very_different_sizes(
        [x, y] in prop::array::uniform2(1.0..2.0),
        exponents in prop::array::uniform3(-130..130),
        nudged in 0..7_usize,
    ) {
        let mut points: [[f64; 2]; 3] = exponents.map(|exponent| [x * power(exponent), y * power(exponent)]);
        if let Some(value) = points.as_flattened_mut().get_mut(nudged) {
            *value = value.next_up();
        }
        let found = side(points);
        prop_assert!(nudged < 6 || found == Orientation::Collinear);
    }
}
