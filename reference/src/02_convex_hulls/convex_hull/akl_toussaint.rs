//! The Akl–Toussaint heuristic: discard most of the points before sorting.
//!
//! **Idea.** Sorting takes most of a hull's time. The points that lie farthest in eight directions
//! form a convex polygon within the hull, and what lies strictly inside that is no corner. Of
//! evenly spread points, that is nearly all. Discard them, and sort and scan only the rest. The
//! farthest points of a sample are quicker to find, and serve almost as well.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n + m log m), where m points are kept. That is O(n log n) at worst: of points
//! on a circle, none is discarded.
//!
//! **Source.** Akl and Toussaint, "A fast convex hull algorithm" (1978), which takes four
//! directions.

use super::monotone_chain;
use crate::kernel::edges;
use crate::{Orientation, Point};

const SAMPLE: usize = 10_000;
/// Counter-clockwise.
#[rustfmt::skip]
const DIRECTIONS: [(i64, i64); 8] =
    [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];

/// The hull's corners, counter-clockwise from the least, in O(n log n). The fastest here as a rule.
pub fn akl_toussaint(points: &[Point]) -> Vec<Point> {
    monotone_chain(&outside_octagon(points))
}

/// Some of `points`, with the same hull as all of them.
fn outside_octagon(points: &[Point]) -> Vec<Point> {
    let sample = points.iter().copied().step_by(1 + points.len() / SAMPLE);
    let farthest = |(x, y)| sample.clone().max_by_key(|p| x * p.x() + y * p.y());
    let octagon = Vec::from_iter(DIRECTIONS.into_iter().filter_map(farthest));
    let sides = Vec::from_iter(edges(&octagon).filter(|side| side.a != side.b));
    let is_inside = |point| {
        !sides.is_empty() && (sides.iter()).all(|side| side.side(point) == Orientation::Left)
    };
    (points.iter().copied())
        .filter(|&point| !is_inside(point))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::grids::point;

    #[test]
    fn of_a_full_square_the_boundary_stays() {
        let square = Vec::from_iter((0..25).map(|place| point(place / 5, place % 5)));
        let mut boundary = square.clone();
        boundary.retain(|p| p.x() % 4 == 0 || p.y() % 4 == 0);
        assert_eq!(outside_octagon(&square), boundary);
    }
}
