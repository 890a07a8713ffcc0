//! The hull from its definition: try every pair of points as an edge.
//!
//! **Idea.** The segment from a to b is an edge of the counter-clockwise hull exactly if every
//! point lies to its left or on it. "On it" must mean the segment and not its line, or a part of
//! an edge would pass for an edge. One edge leaves each corner, so the edges link up into a ring.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n³): n² pairs, each held against n points.
//!
//! **Source.** de Berg et al., chapter 1.

use std::collections::BTreeMap;

use super::sorted_distinct;
use crate::{Orientation, Point, Segment};

/// The hull's corners, counter-clockwise from the least, in O(n³).
pub fn all_pairs(points: &[Point]) -> Vec<Point> {
    let points = sorted_distinct(points);
    let mut next_corner = BTreeMap::new();
    for &a in &points {
        for &b in &points {
            if is_hull_edge(Segment::new(a, b), &points) {
                next_corner.insert(a, b);
            }
        }
    }
    // The least point is always a corner.
    let least = points.first();
    std::iter::successors(least, |corner| next_corner.get(corner))
        .take(next_corner.len())
        .copied()
        .collect()
}

fn is_hull_edge(edge: Segment, points: &[Point]) -> bool {
    points
        .iter()
        .all(|&point| edge.side(point) == Orientation::Left || edge.contains(point))
}
