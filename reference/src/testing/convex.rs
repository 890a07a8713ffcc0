//! Convex polygons for the property tests.

use proptest::prelude::*;

use crate::Point;
use crate::convex_hull::monotone_chain;
use crate::testing::grids::{grid_points, point};

/// Strictly convex polygons on a grid of at most 6×6, counter-clockwise from any vertex.
pub fn convex_polygons() -> impl Strategy<Value = Vec<Point>> {
    (grid_points(3..=16), 0..840_usize).prop_filter_map("a flat hull", |(points, start)| {
        let mut ring = monotone_chain(&points);
        let start = start % ring.len();
        ring.rotate_left(start);
        (ring.len() >= 3).then_some(ring)
    })
}

/// `n` points of a parabola, which make a convex polygon with room inside its edges.
pub fn parabola(n: i64) -> Vec<Point> {
    (0..n).map(|i| point(2 * i, i * (i + 1 - n))).collect()
}

/// Every point of the 6×6 grid.
pub fn whole_grid() -> impl Iterator<Item = Point> {
    (0..36).map(|i| point(i % 6, i / 6))
}
