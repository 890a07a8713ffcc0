//! How two polygons can share a point.
//!
//! **Idea.** If the boundaries do not meet, each lies wholly inside or wholly outside the other
//! polygon, so one vertex speaks for all.
//!
//! **Contract.** Exact, for simple polygons.
//!
//! **Complexity.** O(n + m).

use crate::Point;
use crate::point_in_polygon::{Location, ray_parity};

/// Why two polygons share a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contact {
    /// This edge of the first meets this edge of the second. Edge i starts at vertex i.
    Edges(usize, usize),
    /// The first lies strictly inside the second.
    FirstInside,
    /// The second lies strictly inside the first.
    SecondInside,
}

/// Which polygon holds the other, given that their boundaries do not meet.
pub(super) fn nesting(first: &[Point], second: &[Point]) -> Option<Contact> {
    if ray_parity(second, *first.first()?) == Location::Inside {
        Some(Contact::FirstInside)
    } else {
        (ray_parity(first, *second.first()?) == Location::Inside).then_some(Contact::SecondInside)
    }
}
