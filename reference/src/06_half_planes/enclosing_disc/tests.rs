use proptest::prelude::*;

use super::*;
use crate::Point;
use crate::kernel::MAX_COORDINATE as M;
use crate::testing::grids::{grid_points, point, seeded, shears};

fn assert_agree(points: &[Point]) {
    let (fast, slow) = (welzl(points).unwrap(), brute_force(points).unwrap());
    assert_eq!(fast.centre(), slow.centre());
    let [x, y] = fast.centre().to_f64();
    let distances = points
        .iter()
        .map(|p| (p.x() as f64 - x).hypot(p.y() as f64 - y));
    let farthest = distances.fold(0.0, f64::max);
    for disc in [fast, slow] {
        assert!((disc.radius() - farthest).abs() <= 1e-6);
        assert!(points.iter().all(|&p| disc.contains(p)));
    }
}

#[test]
fn the_least_sets() {
    assert!(welzl(&[]).is_none() && brute_force(&[]).is_none());
    let disc = welzl(&[point(3, -4); 3]).unwrap();
    assert_eq!((disc.centre(), disc.radius()), (point(3, -4).into(), 0.0));
    assert!(!disc.contains(point(3, -3)));
    let acute = welzl(&[point(-3, 0), point(3, 0), point(0, 9)]).unwrap();
    assert_eq!((acute.centre(), acute.radius()), (point(0, 4).into(), 5.0));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn on_grids(points in grid_points(1..=12), shear in shears()) {
        assert_agree(&Vec::from_iter(points.into_iter().map(|p| shear.apply(p))));
    }

    #[test]
    fn at_the_corners_of_the_range(points in grid_points(1..=8)) {
        let spread = |at: i64| [-M, M, 1 - M, M - 1, 0, M - 2][at as usize];
        assert_agree(&Vec::from_iter(points.iter().map(|p| point(spread(p.x()), spread(p.y())))));
    }
}
