use proptest::prelude::*;

use super::*;
use crate::Point;
use crate::kernel::edges;
use crate::testing::grids::{grid_points, point, seeded, shears};

#[test]
fn rays_through_vertices_and_along_edges() {
    let mut polygon = [
        (0, 0),
        (2, 0),
        (6, 0),
        (6, 4),
        (4, 2),
        (2, 2),
        (1, 4),
        (0, 2),
    ]
    .map(|(x, y)| point(x, y));
    for _ in 0..2 {
        for (x, y, expected) in [
            (1, 2, Location::Inside),
            (5, 2, Location::Inside),
            (-1, 2, Location::Outside),
            (0, 4, Location::Outside),
            (3, 3, Location::Outside),
            (-1, 0, Location::Outside),
            (3, 2, Location::Boundary),
            (5, 3, Location::Boundary),
            (0, 1, Location::Boundary),
            (1, 4, Location::Boundary),
        ] {
            let found = [ray_parity, winding].map(|locate| locate(&polygon, point(x, y)));
            assert_eq!(found, [expected; 2], "({x}, {y})");
        }
        polygon.reverse();
    }
}

/// Drops vertices until no two edges cross, overlap or touch but at the vertex that joins them.
fn untangled(mut ring: Vec<Point>) -> Vec<Point> {
    loop {
        let sides = Vec::from_iter(edges(&ring));
        let tangled = (0..ring.len()).find(|&i| {
            let is_own = |j: usize| j == i || (j + 1) % ring.len() == i;
            (0..ring.len())
                .any(|j| sides[i].crosses(sides[j]) || !is_own(j) && sides[j].contains(ring[i]))
        });
        match tangled {
            Some(i) => ring.remove(i),
            None => return ring,
        };
    }
}

proptest! {
    #![proptest_config(seeded(3_000))]

    #[test]
    fn the_algorithms_agree(grid in grid_points(3..=24), shear in shears()) {
        let ring = untangled(grid);
        let sheared = Vec::from_iter(ring.iter().map(|&p| shear.apply(p)));
        for query in (0..36).map(|i| point(i % 6, i / 6)) {
            let expected = winding(&ring, query);
            prop_assert_eq!(ray_parity(&sheared, shear.apply(query)), expected);
            prop_assert_eq!(winding(&sheared, shear.apply(query)), expected);
        }
    }
}
