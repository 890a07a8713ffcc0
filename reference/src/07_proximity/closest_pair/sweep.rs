//! The closest pair by a plane sweep.
//!
//! **Idea.** Take the points from left to right, and let δ be the least distance so far. Only a
//! point less than δ behind the sweep line can be closer than δ to the next point. Keep those in a
//! search tree by y, and compare the next point with the ones at most δ above or below it. They lie
//! in a box of δ by 2δ and are at least δ apart, so there are at most six.
//!
//! **Contract.** That of [the module](super). Once δ is 0, no point stays in the tree.
//!
//! **Complexity.** O(n log n): each point enters the tree once, leaves it once and searches it once.
//!
//! **Source.** Hinrichs, Nievergelt and Schorn, "Plane-sweep solves the closest pair problem
//! elegantly" (1988).

use std::collections::BTreeSet;

use super::{Pair, sorted_with_first_pair};
use crate::Point;

/// The indices of two points at the least distance, in O(n log n).
pub fn sweep(points: &[Point]) -> Option<(usize, usize)> {
    let (sorted, mut best) = sorted_with_first_pair(points)?;
    // The y and the place of each point from `oldest` up to the sweep line.
    let mut near = BTreeSet::new();
    let mut oldest = 0;
    for (place, &next @ (point, _)) in sorted.iter().enumerate() {
        while oldest < place && !best.is_longer_than(point.x() - sorted[oldest].0.x()) {
            near.remove(&(sorted[oldest].0.y(), oldest));
            oldest += 1;
        }
        // Coordinates are integers, so rounding δ down loses no point.
        let reach = best.squared_distance.isqrt();
        for &(_, other) in near.range((point.y() - reach, 0)..(point.y() + reach, place)) {
            best = best.min(Pair::of(sorted[other], next));
        }
        near.insert((point.y(), place));
    }
    Some(best.indices)
}
