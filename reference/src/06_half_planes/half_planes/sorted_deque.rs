//! Half-plane intersection by one sort and a double-ended queue.
//!
//! **Idea.** Round a convex region, the sides' normals turn steadily counter-clockwise. So sort the
//! half-planes by the angle of their normals, and add them in that order to a queue of the sides
//! found so far. The new side belongs between the back and the front, and the corners that it cuts
//! off are at those two ends.
//!
//! The angles alone tell whether the region can be bounded: it cannot if two neighbouring normals
//! are half a turn or more apart. A corner goes only if it is strictly outside, so sides of length
//! 0 stay, and a segment or a point is a polygon like any other.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log n) for the sort. The rest is linear: each side is dropped at most once.
//!
//! **Source.** Zhu, "New algorithm for half-plane intersection and its practical value" (2006).

use std::collections::VecDeque;

use super::{Intersection, corner, tidied};
use crate::kernel::HalfPlane;

/// What `planes` have in common, in O(n log n).
pub fn sorted_deque(planes: &[HalfPlane]) -> Intersection {
    let sorted = tightest_by_angle(planes);
    if sorted.len() < 2 {
        return Intersection::Unbounded;
    }
    if let Some((before, after)) = neighbours(&sorted).find(|&(g, h)| g.turn_to(h) <= 0) {
        // Far out in the gap every other half-plane holds. Only these two can exclude each other.
        return match before.turn_to(after) == 0 && !before.holds_parallel(after) {
            true => Intersection::Empty,
            false => Intersection::Unbounded,
        };
    }
    let mut sides = VecDeque::from([sorted[0]]);
    for &plane in &sorted[1..] {
        if !cut(&mut sides, plane) {
            return Intersection::Empty;
        }
    }
    let corners = neighbours(sides.make_contiguous()).map(|(g, h)| corner(g, h));
    Intersection::Bounded(tidied(corners.collect()))
}

/// Of the half-planes that face one way, only the innermost matters.
fn tightest_by_angle(planes: &[HalfPlane]) -> Vec<HalfPlane> {
    let mut sorted = planes.to_vec();
    sorted.sort_unstable_by(|g, h| g.cmp_angle(*h));
    sorted.dedup_by(|next, kept| {
        let is_same_way = next.cmp_angle(*kept).is_eq();
        if is_same_way && kept.holds_parallel(*next) {
            *kept = *next;
        }
        is_same_way
    });
    sorted
}

/// Each with the next, and the last with the first.
fn neighbours(ring: &[HalfPlane]) -> impl Iterator<Item = (HalfPlane, HalfPlane)> {
    ring.iter()
        .copied()
        .zip(ring.iter().copied().cycle().skip(1))
}

/// Cuts the region by `plane`, whose angle is the greatest yet. Returns whether anything is left.
fn cut(sides: &mut VecDeque<HalfPlane>, plane: HalfPlane) -> bool {
    let keeps = |g, h| plane.contains(&corner(g, h));
    // Once the sides close up, their corner farthest along the new normal joins back and front.
    let (front, back) = (sides[0], sides[sides.len() - 1]);
    if back.turn_to(front) > 0 && keeps(back, front) {
        return true;
    }
    while sides.len() > 1 && !keeps(sides[sides.len() - 2], sides[sides.len() - 1]) {
        sides.pop_back();
    }
    // Half a turn of sides has gone, and with them the corner that lay deepest on the inner side.
    if sides[sides.len() - 1].turn_to(plane) <= 0 {
        return false;
    }
    while sides.len() > 1 && !keeps(sides[0], sides[1]) {
        sides.pop_front();
    }
    sides.push_back(plane);
    true
}
