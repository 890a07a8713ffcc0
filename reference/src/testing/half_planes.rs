//! Half-planes for the property tests.

use proptest::prelude::*;

use crate::Segment;
use crate::kernel::HalfPlane;
use crate::testing::grids::{grid_points, shears};

/// Sides of lines through a tiny grid, sheared half of the time. Most are turned towards one point
/// of the grid, so that the region is often a polygon, a segment or that point.
pub fn half_planes() -> impl Strategy<Value = Vec<HalfPlane>> {
    (grid_points(1..=25), shears(), 0..3_usize).prop_map(|(points, shear, strays)| {
        let points = Vec::from_iter(points.into_iter().map(|p| shear.apply(p)));
        let sides = points[1..].chunks_exact(2);
        let sides = sides.filter_map(|ends| HalfPlane::left_of(Segment::new(ends[0], ends[1])));
        let mut planes = Vec::from_iter(sides);
        for plane in planes.iter_mut().skip(strays) {
            if !plane.contains(&points[0].into()) {
                *plane = plane.opposite();
            }
        }
        planes
    })
}

/// Half-planes with the least coefficients, whose corners are fractions.
pub fn small_half_planes() -> impl Strategy<Value = Vec<HalfPlane>> {
    let plane = (-3..=3_i64, -3..=3_i64, -1..=4_i64);
    let plane = plane.prop_filter_map("a normal", |(a, b, c)| HalfPlane::new(a, b, c));
    prop::collection::vec(plane, 0..14)
}
