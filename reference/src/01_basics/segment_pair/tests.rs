use proptest::prelude::*;

use super::*;
use crate::testing::grids::{grid_points, point, seeded, shears};

fn segment([ax, ay, bx, by]: [i64; 4]) -> Segment {
    Segment::new(point(ax, ay), point(bx, by))
}

#[test]
fn each_way_to_meet_or_miss() {
    let base = segment([0, 4, 0, 0]);
    let at = |y| Intersection::Point(point(0, y).into());
    let along = |low, high| Intersection::Overlap(segment([0, low, 0, high]));
    for (other, expected) in [
        ([-1, 0, 1, 2], at(1)),
        ([0, 2, 3, 3], at(2)),
        ([0, 9, 0, 4], at(4)),
        ([0, 3, 0, 3], at(3)),
        ([0, 2, 0, 1], along(1, 2)),
        ([0, 3, 0, 9], along(3, 4)),
        ([0, 0, 0, 4], along(0, 4)),
        ([0, 5, 0, 9], Intersection::Empty),
        ([1, 0, 1, 4], Intersection::Empty),
        ([1, 2, 1, 2], Intersection::Empty),
        ([-1, 5, 1, 5], Intersection::Empty),
    ] {
        for (s, t) in [(base, segment(other)), (segment(other), base)] {
            assert_eq!(
                [by_orientation(s, t), parametric(s, t)],
                [expected; 2],
                "{s} {t}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn the_algorithms_agree(grid in grid_points(4..=4), shear in shears()) {
        let [a, b, c, d] = [0, 1, 2, 3].map(|i| shear.apply(grid[i]));
        let (s, t) = (Segment::new(a, b), Segment::new(c, d));
        let shared = by_orientation(s, t);
        prop_assert_eq!(shared, parametric(s, t));
        prop_assert_eq!(shared != Intersection::Empty, s.intersects(t));
        if let Intersection::Point(point) = shared {
            prop_assert!(point.lies_on(s) && point.lies_on(t));
        }
    }
}
