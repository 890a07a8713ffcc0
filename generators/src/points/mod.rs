//! Sets of points, with every kind of tie that a hull or a sort by angle can meet.
//!
//! Each family is a rotation. Consecutive tests go through its recipes,
//! the symmetries of the square and the [orders](arrange) of the points, so that what a group of
//! tests covers does not depend on the seed. The size is at least 16.

mod convex;
mod degenerate;
mod general;
mod large;
mod order;
mod precision;
#[cfg(test)]
mod tests;
mod tiny;

pub use convex::corners;
pub use degenerate::{coincident, collinear, vertical};
pub(crate) use general::in_general_position;
pub use general::{general, random};
pub use large::{Large, medium};
pub use order::{arrange, turn_and_arrange};
pub use precision::{extreme, landmarks, near_degenerate};
pub use tiny::{least, small_grids};

use geojudge_reference::Point;

use crate::{Rng, point};

/// Along the axes and the diagonals, counter-clockwise.
const DIRECTIONS: [(i64, i64); 8] = [
    (1, 0),
    (1, 1),
    (0, 1),
    (-1, 1),
    (-1, 0),
    (-1, -1),
    (0, -1),
    (1, -1),
];

/// Every point of a grid whose least point is the origin.
pub fn grid(columns: i64, rows: i64) -> Vec<Point> {
    (0..columns * rows)
        .map(|i| point(i / rows, i % rows))
        .collect()
}

/// `n` of `points`, or all if there are fewer, in a random order.
fn some_of(rng: &mut Rng, mut points: Vec<Point>, n: usize) -> Vec<Point> {
    rng.shuffle(&mut points);
    points.truncate(n);
    points
}

/// The points with these coordinates.
pub fn from_pairs(pairs: &[(i64, i64)]) -> Vec<Point> {
    pairs.iter().map(|&(x, y)| point(x, y)).collect()
}
