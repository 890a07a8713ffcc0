//! Andrew's monotone chain.
//!
//! **Idea.** Walked from left to right, the lower half of the hull turns left at every corner. So
//! take the points in that order, and before adding each one, drop the last corner for as long as
//! it would not be a left turn. The same walk from right to left gives the upper half. Ordering
//! equal x by y acts as a very small rotation, so vertical edges are no special case.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log n) for the sort. The walks are linear: each drops a point at most once.
//!
//! **Source.** Andrew, "Another efficient algorithm for convex hulls in two dimensions" (1979); de
//! Berg et al., chapter 1.

use super::{push_turning_left, sorted_distinct};
use crate::Point;

/// The hull's corners, counter-clockwise from the least, in O(n log n).
pub fn monotone_chain(points: &[Point]) -> Vec<Point> {
    let sorted = sorted_distinct(points);
    if sorted.len() <= 2 {
        return sorted;
    }
    let mut hull = half_hull(sorted.iter());
    hull.extend(half_hull(sorted.iter().rev()));
    hull
}

/// The chain of left turns from the first point to the last, which is left for the other half.
fn half_hull<'a>(points: impl Iterator<Item = &'a Point>) -> Vec<Point> {
    let mut chain = Vec::new();
    for &next in points {
        push_turning_left(&mut chain, next);
    }
    chain.pop();
    chain
}
