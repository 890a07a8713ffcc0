//! Jarvis's march, or gift wrapping.
//!
//! **Idea.** Tie a string to a corner and swing it until it meets a point: the one that has no
//! other to its right. That is the next corner. If the string meets several at once, it is the
//! farthest of them. Repeat until the string is back at the start.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(nh) for h corners: fast for a small hull, quadratic if every point is on it.
//!
//! **Source.** Jarvis, "On the identification of the convex hull of a finite set of points in the
//! plane" (1973).

use crate::{Orientation, Point, orientation};

/// The hull's corners, counter-clockwise from the least, in O(nh).
pub fn jarvis(points: &[Point]) -> Vec<Point> {
    let least = points.iter().min().copied();
    let next = |&corner: &Point| {
        Some(next_corner(corner, points.iter().copied())).filter(|&next| Some(next) != least)
    };
    std::iter::successors(least, next).collect()
}

/// The candidate that a string tied to `corner` meets first; `corner` itself if there is no other.
pub(super) fn next_corner(corner: Point, candidates: impl Iterator<Item = Point>) -> Point {
    let distance = |point: Point| (point - corner).dot(point - corner);
    candidates.fold(corner, |best, point| {
        match orientation(corner, best, point) {
            Orientation::Right => point,
            Orientation::Collinear if distance(point) > distance(best) => point,
            _ => best,
        }
    })
}
