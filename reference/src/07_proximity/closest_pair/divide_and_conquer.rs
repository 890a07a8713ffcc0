//! The closest pair by divide and conquer.
//!
//! **Idea.** Cut the points in two halves by a vertical line, and solve each half. Let δ be the
//! least distance so far. A closer pair has a point in each half, and both lie in the strip within
//! δ of the line. Go up that strip, and compare each point with those less than δ below it.
//!
//! ```text
//!          │←  δ  →┆←  δ  →│
//!       o  │     p ┆       │ ─┬─
//!          │ o     ┆  o    │  δ     Only this box can hold a point that is below p
//!          ├───────┼───────┤ ─┴─    and closer to it than δ.
//!     o    │    o  ┆     o │   o
//! ```
//!
//! The points of one half are at least δ apart, so each of the two squares holds at most four.
//! Each call leaves its points sorted by y, as merge sort does, so the strip needs no sort.
//!
//! **Contract.** That of [the module](super). The halves are cut by position in the sorted list, so
//! they are equal in size even if all the points are on the line. Once δ is 0, the strip is empty.
//!
//! **Complexity.** T(n) = 2 T(n/2) + O(n), which is O(n log n).
//!
//! **Source.** Bentley and Shamos, "Divide-and-conquer in multidimensional space" (1976);
//! Preparata and Shamos, chapter 5.

use super::{Numbered, Pair, sorted_with_first_pair};
use crate::Point;

/// The indices of two points at the least distance, in O(n log n).
pub fn divide_and_conquer(points: &[Point]) -> Option<(usize, usize)> {
    let (mut sorted, mut best) = sorted_with_first_pair(points)?;
    improve(&mut sorted, &mut best, &mut Vec::new());
    Some(best.indices)
}

/// Replaces `best` if `points` hold a closer pair. They come sorted by x, and leave sorted by y.
fn improve(points: &mut [Numbered], best: &mut Pair, scratch: &mut Vec<Numbered>) {
    if points.len() < 2 {
        return;
    }
    let (left, right) = points.split_at_mut(points.len() / 2);
    let line = right[0].0.x();
    improve(left, best, scratch);
    improve(right, best, scratch);
    merge_by_y(left, right, scratch);
    points.copy_from_slice(scratch);

    let strip = scratch;
    strip.retain(|(point, _)| best.is_longer_than(point.x() - line));
    for (place, &upper) in strip.iter().enumerate() {
        for &lower in strip[..place].iter().rev() {
            if !best.is_longer_than(upper.0.y() - lower.0.y()) {
                break;
            }
            *best = Pair::of(lower, upper).min(*best);
        }
    }
}

fn merge_by_y<'a>(mut left: &'a [Numbered], mut right: &'a [Numbered], merged: &mut Vec<Numbered>) {
    merged.clear();
    while let ([(p, _), ..], [(q, _), ..]) = (left, right) {
        let lower = if p.y() <= q.y() {
            &mut left
        } else {
            &mut right
        };
        merged.extend(lower.split_off_first());
    }
    merged.extend(left.iter().chain(right));
}
