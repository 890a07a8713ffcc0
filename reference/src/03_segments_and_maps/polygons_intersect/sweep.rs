//! Two polygons, by a sweep.
//!
//! **Idea.** Sweep the edges of both at once, as in
//! [`any_intersection`](crate::any_intersection::shamos_hoey), but test two neighbours only if they
//! belong to different polygons. The edges of one simple polygon never swap places, so the order
//! along the line is sound up to the first point where the boundaries meet. If there is no such
//! point, ask whether one polygon holds a vertex of the other.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log n) time and O(n) memory, for n vertices in all.
//!
//! **Source.** Shamos and Hoey, "Geometric intersection problems" (1976); Preparata and Shamos,
//! chapter 7.

use super::contact::{Contact, nesting};
use crate::any_intersection::between_figures;
use crate::kernel::edges;
use crate::{Point, Segment};

/// How `first` and `second` share a point, if they do.
pub fn sweep(first: &[Point], second: &[Point]) -> Option<Contact> {
    let all: Vec<Segment> = edges(first).chain(edges(second)).collect();
    match between_figures(&all, |edge| usize::from(edge >= first.len())) {
        Some((i, j)) => Some(Contact::Edges(i, j - first.len())),
        None => nesting(first, second),
    }
}
