//! The closest pair by trying every pair.
//!
//! **Idea.** The definition, as a program.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n²).

use super::Pair;
use crate::Point;

/// The indices of two points at the least distance, in O(n²).
pub fn brute_force(points: &[Point]) -> Option<(usize, usize)> {
    let pairs_ending_at = |j| (0..j).map(move |i| Pair::of((points[i], i), (points[j], j)));
    let closest = (0..points.len()).flat_map(pairs_ending_at).min()?;
    Some(closest.indices)
}
