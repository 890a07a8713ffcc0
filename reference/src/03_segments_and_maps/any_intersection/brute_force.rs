//! An intersection by trying every pair.
//!
//! **Idea.** Test each segment against all that come before it.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n²) time, O(1) memory.

use crate::Segment;

/// Two of `segments` that share a point, if there are any.
pub fn brute_force(segments: &[Segment]) -> Option<(usize, usize)> {
    (0..segments.len())
        .flat_map(|j| (0..j).map(move |i| (i, j)))
        .find(|&(i, j)| segments[i].intersects(segments[j]))
}
