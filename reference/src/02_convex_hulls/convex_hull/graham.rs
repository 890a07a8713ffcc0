//! Graham's scan, round a corner of the hull.
//!
//! **Idea.** The least point is a corner, and sees all the others within half a turn, so one
//! orientation test tells which of two comes first by angle. Joined in that order they form a
//! star-shaped polygon. Walk along it, and drop every vertex at which it does not turn left.
//! Of two points in the same direction the nearer must come first, so that the farther drops it.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log n) for the sort. The scan is linear: it drops a point at most once.
//!
//! **Source.** Graham, "An efficient algorithm for determining the convex hull of a finite planar
//! set" (1972); O'Rourke, chapter 3.

use super::push_turning_left;
use crate::Point;

/// The hull's corners, counter-clockwise from the least, in O(n log n).
pub fn graham(points: &[Point]) -> Vec<Point> {
    let Some(&pivot) = points.iter().min() else {
        return Vec::new();
    };
    let mut others = Vec::from_iter(points.iter().copied().filter(|&point| point != pivot));
    // Along a ray from the least point, the nearer of two points is the lesser.
    others.sort_unstable_by(|&a, &b| 0.cmp(&(a - pivot).cross(b - pivot)).then(a.cmp(&b)));
    let mut hull = vec![pivot];
    for next in others {
        push_turning_left(&mut hull, next);
    }
    hull
}
