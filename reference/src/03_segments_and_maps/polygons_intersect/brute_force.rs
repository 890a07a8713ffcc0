//! Two polygons, by trying every pair of edges.
//!
//! **Idea.** Test each edge of the first against each edge of the second. If none meet, ask
//! whether one polygon holds a vertex of the other.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(nm) time, O(1) memory.

use super::contact::{Contact, nesting};
use crate::Point;
use crate::kernel::edges;

/// How `first` and `second` share a point, if they do.
pub fn brute_force(first: &[Point], second: &[Point]) -> Option<Contact> {
    let meeting = edges(first).enumerate().find_map(|(i, edge)| {
        let j = edges(second).position(|other| edge.intersects(other))?;
        Some(Contact::Edges(i, j))
    });
    meeting.or_else(|| nesting(first, second))
}
