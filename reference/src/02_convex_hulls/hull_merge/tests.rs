use proptest::prelude::*;

use super::*;
use crate::convex_hull::{all_pairs, monotone_chain};
use crate::kernel::edges;
use crate::testing::grids::{grid_points, point, seeded, shears};

#[test]
fn no_polygon_or_one_inside_the_other_has_no_bridges() {
    let triangle = |size: i64| [point(-size, -size), point(size, -size), point(0, size)];
    assert_eq!(bridges(&triangle(1), &triangle(9)), None);
    assert_eq!(bridges(&triangle(1), &[]), None);
}

proptest! {
    #![proptest_config(seeded(4_000))]

    #[test]
    fn the_bridges_are_the_hull_edges_between_the_polygons(
        grid in grid_points(10..=24),
        (a, b) in (-3..=3_i64, -3..=3_i64),
        (cut, turn) in (0..24_usize, 0..60_usize),
        shear in shears(),
    ) {
        // A line parts any two stretches of points that are sorted along a direction.
        let mut grid = grid;
        grid.sort_by_key(|&p| (a * p.x() + b * p.y(), p));
        grid.dedup();
        let points = Vec::from_iter(grid.iter().map(|&p| shear.apply(p)));
        let (near, far) = points.split_at((3 + cut % points.len().saturating_sub(5).max(1)).min(points.len()));
        let [mut first, second] = [near, far].map(monotone_chain);
        if first.len() < 3 || second.len() < 3 {
            return Ok(());
        }
        let start = turn % first.len();
        first.rotate_left(start);
        let corners = all_pairs(&points);
        for (first, second) in [(&first, &second), (&second, &first)] {
            let joint = bridges(first, second).unwrap();
            prop_assert_eq!(&joint.corners, &corners);
            let [[i, j], [k, l]] = joint.bridges;
            for (from, to) in [(first[i], second[j]), (second[l], first[k])] {
                prop_assert!(edges(&corners).any(|edge| (edge.a, edge.b) == (from, to)));
            }
        }
    }
}
