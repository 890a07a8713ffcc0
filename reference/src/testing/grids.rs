//! What the property tests share: tiny grids, where every kind of tie is frequent, and maps that
//! take them to full coordinate size with the ties intact.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::Point;
use crate::kernel::MAX_COORDINATE;

/// The greatest coordinate of a grid.
const SIDE: i64 = 5;

/// The same `cases` cases in every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn point(x: i64, y: i64) -> Point {
    Point::new(x, y).unwrap()
}

/// Points of one grid from 2×2 to 6×6, with repeats.
pub fn grid_points(count: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Vec<Point>> {
    (1..=SIDE).prop_flat_map(move |side| {
        let grid_point = (0..=side, 0..=side).prop_map(|(x, y)| point(x, y));
        prop::collection::vec(grid_point, count.clone())
    })
}

/// Mostly coordinates at or beside the kernel's bounds, where products are largest.
pub fn extreme_coordinates() -> impl Strategy<Value = i64> {
    const M: i64 = MAX_COORDINATE;
    prop_oneof![2 => -M..=2 - M, 2 => M - 2..=M, 1 => -M..=M]
}

/// A linear map of determinant 1, which keeps every cross product.
#[derive(Clone, Copy, Debug)]
pub struct Shear([i64; 4]);

impl Shear {
    pub fn apply(self, p: Point) -> Point {
        let [a, b, c, d] = self.0;
        point(a * p.x() + b * p.y(), c * p.x() + d * p.y())
    }
}

/// The identity half of the time, and otherwise a shear that takes a grid near the kernel's bound.
pub fn shears() -> impl Strategy<Value = Shear> {
    let largest = MAX_COORDINATE / (2 * SIDE) - 1;
    let large = (-largest..=largest).prop_map(|k| Shear([k, k + 1, k - 1, k]));
    prop_oneof![Just(Shear([1, 0, 0, 1])), large]
}
