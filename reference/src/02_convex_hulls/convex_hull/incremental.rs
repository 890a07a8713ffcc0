//! The incremental algorithm: keep the hull of the points so far, and add one more.
//!
//! **Idea.** Add the points from left to right. Each is then outside the hull so far, and sees the
//! point that was added before it. From there, walk round the hull in both directions to the two
//! corners where a tangent from the new point touches. The new point replaces all between them.
//! For points that cannot be sorted first, see [`online_hull`](crate::online_hull).
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log n) for the sort. The walks are linear in all, since each step removes a
//! corner for good.
//!
//! **Source.** O'Rourke, chapter 3.

use super::sorted_distinct;
use crate::{Orientation, Point, orientation};

/// The index of the least point. It stays a corner, so no walk passes it.
const LEAST: usize = 0;

/// The hull's corners, counter-clockwise from the least, in O(n log n).
pub fn incremental(points: &[Point]) -> Vec<Point> {
    let points = sorted_distinct(points);
    if points.is_empty() {
        return points;
    }
    let turns_left = |a: usize, b: usize, c: usize| {
        orientation(points[a], points[b], points[c]) == Orientation::Left
    };
    // The hull is a ring, linked both ways. At first it is the least point alone.
    let mut next = vec![LEAST; points.len()];
    let mut previous = next.clone();
    for new in 1..points.len() {
        let (mut lower, mut upper) = (new - 1, new - 1);
        while lower != LEAST && !turns_left(previous[lower], lower, new) {
            lower = previous[lower];
        }
        while upper != LEAST && !turns_left(new, upper, next[upper]) {
            upper = next[upper];
        }
        (next[lower], previous[new]) = (new, lower);
        (next[new], previous[upper]) = (upper, new);
    }
    let after = |&corner: &usize| Some(next[corner]).filter(|&next| next != LEAST);
    let ring = std::iter::successors(Some(LEAST), after);
    ring.map(|corner| points[corner]).collect()
}
