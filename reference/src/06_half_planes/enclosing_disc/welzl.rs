//! Welzl's randomized incremental algorithm.
//!
//! **Idea.** Add the points in a random order and keep the smallest disc so far. A point outside it
//! must lie on the rim of the next one, so solve the earlier points again with that point pinned
//! to the rim. The same step pins a second point and then a third, and three points fix a disc.
//! Welzl's recursion is written as one loop for each number of pinned points, which spares the stack.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** Expected O(n). At most three of the first i points fix their disc, so the last
//! of them lies outside the earlier disc with a chance of at most 3/i, and then costs O(i).
//!
//! **Source.** Welzl, "Smallest enclosing disks (balls and ellipsoids)" (1991); de Berg et al.,
//! chapter 4.

use super::Disc;
use crate::Point;
use crate::shuffle::shuffle;

/// The smallest disc that holds `points`, in expected O(n).
pub fn welzl(points: &[Point]) -> Option<Disc> {
    let mut points = points.to_vec();
    shuffle(&mut points);
    let first = *points.first()?;
    let mut disc = Disc::across(first, first);
    for (count, &p) in points.iter().enumerate() {
        if !disc.contains(p) {
            disc = with_one_pinned(&points[..count], p);
        }
    }
    Some(disc)
}

fn with_one_pinned(points: &[Point], p: Point) -> Disc {
    let mut disc = Disc::across(p, p);
    for (count, &q) in points.iter().enumerate() {
        if !disc.contains(q) {
            disc = with_two_pinned(&points[..count], p, q);
        }
    }
    disc
}

fn with_two_pinned(points: &[Point], p: Point, q: Point) -> Disc {
    let mut disc = Disc::across(p, q);
    for &r in points {
        if !disc.contains(r) {
            // Some disc through p and q holds r, so r is not on their line beyond either of them.
            disc = Disc::through(p, q, r).expect("three pinned points are not collinear");
        }
    }
    disc
}
