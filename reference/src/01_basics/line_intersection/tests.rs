use proptest::prelude::*;

use super::*;
use crate::kernel::MAX_COORDINATE as M;
use crate::testing::grids::{grid_points, point, seeded, shears};
use crate::{Orientation, Point, Segment};

fn assert_right([a, b, c, d]: [Point; 4]) {
    let (Some(l), Some(m)) = (Line::through(a, b), Line::through(c, d)) else {
        return assert!(a == b || c == d);
    };
    let (s, t) = (Segment::new(a, b), Segment::new(c, d));
    let [p, q, r] = l.coefficients().map(i128::from);
    for at in [a, b, c, d] {
        let value = p * i128::from(at.x()) + q * i128::from(at.y()) + r;
        assert_eq!(value == 0, s.side(at) == Orientation::Collinear);
    }
    let is_parallel = s.direction().cross(t.direction()) == 0;
    match cramer(l, m) {
        Intersection::Point(at) => {
            assert!(!is_parallel);
            assert_eq!([at.side_of(s), at.side_of(t)], [Orientation::Collinear; 2]);
            assert_eq!(Some(at), crate::RationalPoint::crossing(s, t));
        }
        Intersection::Parallel => assert!(is_parallel && s.side(c) != Orientation::Collinear),
        Intersection::Same => assert!(is_parallel && s.side(c) == Orientation::Collinear),
    }
}

#[test]
fn the_corners_of_the_range_do_not_overflow() {
    let value = |code: usize| [-M, 1 - M, 0, M][code & 3];
    for code in 0..1 << 16 {
        assert_right(
            [0, 4, 8, 12].map(|shift| point(value(code >> shift), value(code >> shift >> 2))),
        );
    }
}

proptest! {
    #![proptest_config(seeded(2_000))]

    #[test]
    fn the_answer_agrees_with_the_sides_of_the_lines(points in grid_points(4..=4), shear in shears()) {
        assert_right(std::array::from_fn(|i| shear.apply(points[i])));
    }
}
