//! Two segments, by solving for their parameters.
//!
//! **Idea.** Write the segments as s.a + λ·u and t.a + μ·v, with λ and μ from 0 to 1. With
//! w = t.a − s.a, Cramer's rule gives λ = (w × v) / (u × v) and μ = (w × u) / (u × v). To test a
//! fraction's range, compare its numerator with its denominator and never divide. If u × v = 0 the
//! segments are parallel; on one line, they are two intervals of λ.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(1).
//!
//! **Source.** O'Rourke, chapter 7.

use std::cmp::{Ordering, max_by_key, min_by_key};

use super::Intersection;
use crate::{Point, RationalPoint, Segment};

/// What `s` and `t` share, found from the parameters at which their lines meet.
pub fn parametric(s: Segment, t: Segment) -> Intersection {
    let (u, v, w) = (s.direction(), t.direction(), t.a - s.a);
    let denominator = u.cross(v);
    let in_range =
        |numerator: i64| (0..=denominator.abs()).contains(&(numerator * denominator.signum()));
    match RationalPoint::crossing(s, t) {
        Some(point) if in_range(w.cross(v)) && in_range(w.cross(u)) => Intersection::Point(point),
        Some(_) => Intersection::Empty,
        // A segment of length 0 has no parameter, so measure along the other one.
        None if s.a != s.b => parallel(s.sorted(), t.sorted()),
        None if t.a != t.b => parallel(t.sorted(), s.sorted()),
        None if s.a == t.a => Intersection::Point(s.a.into()),
        None => Intersection::Empty,
    }
}

/// `s` has positive length, and `t` runs the same way or is a point.
fn parallel(s: Segment, t: Segment) -> Intersection {
    let u = s.direction();
    if (t.a - s.a).cross(u) != 0 {
        return Intersection::Empty;
    }
    // λ times |u|², which orders the points of the line just as λ does.
    let parameter = |point: &Point| (*point - s.a).dot(u);
    let first = max_by_key(s.a, t.a, parameter);
    let last = min_by_key(s.b, t.b, parameter);
    match parameter(&first).cmp(&parameter(&last)) {
        Ordering::Less => Intersection::Overlap(Segment::new(first, last)),
        Ordering::Equal => Intersection::Point(first.into()),
        Ordering::Greater => Intersection::Empty,
    }
}
