//! Two segments, by orientation tests.
//!
//! **Idea.** If each segment has its ends on opposite sides of the other, they cross at one inner
//! point. Otherwise whatever they share begins and ends at endpoints, so collect the endpoints that
//! lie on both: none, one, or the two ends of an overlap.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(1).
//!
//! **Source.** O'Rourke, chapter 1.

use super::Intersection;
use crate::{RationalPoint, Segment};

/// What `s` and `t` share, found from the sides on which their ends lie.
pub fn by_orientation(s: Segment, t: Segment) -> Intersection {
    if s.crosses(t)
        && let Some(crossing) = RationalPoint::crossing(s, t)
    {
        return Intersection::Point(crossing);
    }
    let shared_ends = [s.a, s.b, t.a, t.b]
        .into_iter()
        .filter(|&end| s.contains(end) && t.contains(end));
    match shared_ends.clone().min().zip(shared_ends.max()) {
        None => Intersection::Empty,
        Some((first, last)) if first == last => Intersection::Point(first.into()),
        Some((first, last)) => Intersection::Overlap(Segment::new(first, last)),
    }
}
