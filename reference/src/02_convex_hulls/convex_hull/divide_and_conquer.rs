//! Divide and conquer, after Preparata and Hong.
//!
//! **Idea.** Split the sorted points in the middle, and find the lower hull of each part. One
//! edge, the *bridge*, joins the two. To find it, join their inner ends, and let each end of that
//! segment step outwards for as long as it is not a left turn. What was stepped over is above the
//! bridge. The upper half is found [in the same way](super::halves).
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** T(n) = 2T(n/2) + O(n), which is O(n log n).
//!
//! **Source.** Preparata and Hong, "Convex hulls of finite sets of points in two and three
//! dimensions" (1977).

use super::halves::from_halves;
use super::sorted_distinct;
use crate::{Orientation, Point, orientation};

/// The hull's corners, counter-clockwise from the least, in O(n log n).
pub fn divide_and_conquer(points: &[Point]) -> Vec<Point> {
    from_halves(points, |points| lower_half(&sorted_distinct(points)))
}

fn lower_half(sorted: &[Point]) -> Vec<Point> {
    if sorted.len() <= 2 {
        return sorted.to_vec();
    }
    let (left, right) = sorted.split_at(sorted.len() / 2);
    join(&lower_half(left), &lower_half(right))
}

/// The lower hull of two lower hulls that lie side by side.
fn join(mut left: &[Point], mut right: &[Point]) -> Vec<Point> {
    let is_dent = |a, b, c| orientation(a, b, c) != Orientation::Left;
    loop {
        match (left, right) {
            (&[.., before, end], &[start, ..]) if is_dent(before, end, start) => {
                left = &left[..left.len() - 1];
            }
            (&[.., end], &[start, after, ..]) if is_dent(end, start, after) => right = &right[1..],
            _ => return [left, right].concat(),
        }
    }
}
