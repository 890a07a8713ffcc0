//! Seeded random and adversarial geometric shapes. This crate knows no problem.
//!
//! A seed must give the same bytes on every machine. So generators draw only from [`Rng`], use
//! integers alone (`sin` and `cos` differ between platforms), never iterate over a hash map, and
//! never let an unstable sort decide between distinct elements.
//!
//! It is a part of the `geojudge` command and has no stable interface of its own.

pub mod chains;
pub mod collisions;
pub mod contacts;
pub mod convex;
pub mod decimals;

pub mod graphs;
pub mod grid_line;
pub mod half_planes;
pub mod holes;
pub mod points;
pub mod polygons;
pub mod queries;
pub mod recipes;

mod rng;
pub mod segments;
pub mod spokes;

pub mod thresholds;
pub mod transform;
pub mod tuples;

use geojudge_reference::Point;
pub use rng::Rng;

/// What programmers write where they want a large number: to pack a point into one key, or to
/// give a ray a slope that "no vertex will have".
const FAVOURITE_NUMBERS: [i64; 20] = [
    31,
    100,
    1_000,
    10_000,
    10_007,
    1 << 16,
    100_000,
    100_003,
    1_000_000,
    1_000_003,
    1 << 20,
    10_000_000,
    998_244_353,
    1_000_000_000,
    1_000_000_001,
    1_000_000_007,
    1_000_000_009,
    1 << 30,
    1_234_567,
    2_000_000_000,
];

/// The point (x, y).
///
/// # Panics
/// If it is out of the kernel's range, which is a fault of the generator that asked.
#[track_caller]
pub fn point(x: i64, y: i64) -> Point {
    Point::new(x, y).unwrap_or_else(|| panic!("the generated point ({x}, {y}) is out of range"))
}

/// The choice for a test at `index`, so that a group goes through all of them.
pub fn in_turn<T: Copy>(choices: &[T], index: usize) -> T {
    choices[index % choices.len()]
}

/// A random point at most `reach` from `old` each way, with coordinates within `limit`.
fn nudged(rng: &mut Rng, old: Point, reach: i64, limit: i64) -> Point {
    let [x, y] =
        [old.x(), old.y()].map(|at| rng.between((at - reach).max(-limit), (at + reach).min(limit)));
    point(x, y)
}
