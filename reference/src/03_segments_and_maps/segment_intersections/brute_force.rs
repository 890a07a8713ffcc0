//! All intersections by trying every pair.
//!
//! **Idea.** Two segments can meet only if their bounding boxes do, which is cheap to rule out.
//! Otherwise note their crossing, or each end of one that lies on the other, and gather the notes
//! by point. No segment through a reported point is missed: it is paired with the segment that
//! ends there, or with one of the two that cross there, to which it is not parallel.
//!
//! **Contract.** Exact for all segments of positive length.
//!
//! **Complexity.** O(n² + p log n) time for p pairs that meet; O(n + s) memory for an answer
//! that lists s indices.

use std::collections::{BTreeMap, BTreeSet};

use super::Intersection;
use crate::{RationalPoint, Segment};

/// The points where `segments` meet, in order.
pub fn brute_force(segments: &[Segment]) -> Vec<Intersection> {
    let mut found: BTreeMap<RationalPoint, BTreeSet<usize>> = BTreeMap::new();
    for (j, &t) in segments.iter().enumerate() {
        for (i, &s) in segments[..j].iter().enumerate() {
            if boxes_meet(s, t) {
                for point in meeting_points(s, t) {
                    found.entry(point).or_default().extend([i, j]);
                }
            }
        }
    }
    found
        .into_iter()
        .map(|(point, through)| Intersection {
            point,
            segments: through.into_iter().collect(),
        })
        .collect()
}

fn boxes_meet(s: Segment, t: Segment) -> bool {
    let ranges_meet = |a: i64, b: i64, c: i64, d: i64| a.min(b) <= c.max(d) && c.min(d) <= a.max(b);
    ranges_meet(s.a.x(), s.b.x(), t.a.x(), t.b.x())
        && ranges_meet(s.a.y(), s.b.y(), t.a.y(), t.b.y())
}

fn meeting_points(s: Segment, t: Segment) -> impl Iterator<Item = RationalPoint> {
    let crossing = s.crosses(t).then(|| RationalPoint::crossing(s, t));
    [(s.a, t), (s.b, t), (t.a, s), (t.b, s)]
        .into_iter()
        .filter(|&(end, other)| other.contains(end))
        .map(|(end, _)| end.into())
        .chain(crossing.flatten())
}
