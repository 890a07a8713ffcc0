//! The smallest enclosing disc by trying every pair and triple.
//!
//! **Idea.** The smallest disc has two of the points as a diameter, or three on its rim that form
//! an acute triangle. Such a disc is the smallest even for those two or three alone. So the first
//! one that holds all the points is the answer, and no radii need comparing.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n⁴): each of n³ discs is tested against n points.

use super::Disc;
use crate::Point;

/// The smallest disc that holds `points`, in O(n⁴).
pub fn brute_force(points: &[Point]) -> Option<Disc> {
    let is_acute_at = |a: Point, b: Point, c: Point| (b - a).dot(c - a) > 0;
    for (i, &a) in points.iter().enumerate() {
        for (j, &b) in points.iter().enumerate().skip(i) {
            let found = points[j..]
                .iter()
                .filter(|&&c| is_acute_at(a, b, c) && is_acute_at(b, c, a) && is_acute_at(c, a, b))
                .filter_map(|&c| Disc::through(a, b, c))
                .chain([Disc::across(a, b)])
                .find(|disc| points.iter().all(|&point| disc.contains(point)));
            if found.is_some() {
                return found;
            }
        }
    }
    None
}
