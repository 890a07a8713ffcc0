use proptest::prelude::*;

use super::*;
use crate::half_planes::{Intersection, sorted_deque};
use crate::kernel::HalfPlane;
use crate::testing::grids::{point, seeded};
use crate::testing::half_planes::{half_planes, small_half_planes};

/// Each answer must prove itself, and two best points must be equally good.
fn assert_solved(objective: Vector, planes: &[HalfPlane]) {
    let answers = [randomized_incremental, brute_force].map(|solve| solve(objective, planes));
    let is_feasible = |point| planes.iter().all(|plane| plane.contains(point));
    for answer in &answers {
        match (answer, &answers[1]) {
            (Solution::Infeasible { conflict }, Solution::Infeasible { .. }) => {
                assert!(conflict.len() <= 3 && conflict.is_sorted_by(|i, j| i < j));
                let few = Vec::from_iter(conflict.iter().map(|&index| planes[index]));
                assert_eq!(sorted_deque(&few), Intersection::Empty);
            }
            (Solution::Unbounded { from, direction }, Solution::Unbounded { .. }) => {
                assert!(is_feasible(from) && direction.dot(objective) > 0);
                assert!(
                    planes
                        .iter()
                        .all(|plane| plane.normal().dot(*direction) <= 0)
                );
            }
            (Solution::Optimal(point), Solution::Optimal(best)) => {
                assert!(is_feasible(point) && point.cmp_along(best, objective).is_eq());
            }
            _ => panic!("{answers:?} disagree"),
        }
    }
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn lines_through_a_grid(planes in half_planes(), pick in 0..12_usize) {
        assert_solved(point(1, pick as i64 - 6) - point(0, 0), &planes);
        if let Some(plane) = planes.get(pick) {
            for objective in [plane.normal(), -plane.normal(), plane.direction()] {
                assert_solved(objective, &planes);
            }
        }
    }

    #[test]
    fn small_coefficients(planes in small_half_planes(), x in -2..=2_i64, y in -2..=2_i64) {
        assert_solved(point(x, y) - point(0, 0), &planes);
    }
}
