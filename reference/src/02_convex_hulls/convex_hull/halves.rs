//! A whole hull from a way to find its lower half.
//!
//! **Idea.** The least and the greatest point cut the boundary into a lower and an upper half.
//! Turning the plane by 180° keeps left turns left, and makes the upper half the lower one.
//!
//! **Contract.** A lower half lists its corners from the least point to the greatest, both
//! included. Since equal x is ordered by y, it may end with a vertical edge but not begin with one.
//!
//! **Complexity.** O(n), and two lower halves.

use super::ends;
use crate::Point;

/// The hull of `points`. `lower_half` is asked only about two or more distinct points.
pub(super) fn from_halves(points: &[Point], lower_half: fn(&[Point]) -> Vec<Point>) -> Vec<Point> {
    if ends(points).is_none() {
        return points.first().into_iter().copied().collect();
    }
    let turned = Vec::from_iter(points.iter().copied().map(half_turn));
    let mut hull = lower_half(points);
    // Each half ends where the other starts.
    hull.pop();
    hull.extend(lower_half(&turned).into_iter().map(half_turn));
    hull.pop();
    hull
}

/// The point opposite `point` across the origin.
pub(crate) fn half_turn(point: Point) -> Point {
    Point::new(-point.x(), -point.y()).expect("the range of coordinates is symmetric")
}
