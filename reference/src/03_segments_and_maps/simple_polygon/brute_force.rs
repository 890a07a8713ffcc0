//! Simplicity by trying every pair.
//!
//! **Idea.** Compare every two vertices, then every two edges.
//!
//! **Contract.** Exact for every chain of at least three vertices.
//!
//! **Complexity.** O(n²) time, O(1) memory.

use super::defect::{Chains, Defect, between_edges};
use crate::Point;

/// A defect of the closed `chain`, or `None` if it is a simple polygon.
pub fn brute_force(chain: &[Point]) -> Option<Defect> {
    let pairs = || (0..chain.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
    pairs()
        .find(|&(i, j)| chain[i] == chain[j])
        .map(|(i, j)| Defect::SameVertex(i, j))
        .or_else(|| pairs().find_map(|(i, j)| between_edges(Chains::one(chain), i, j)))
}
