//! Two problems that reduce to the hull of points.
//!
//! **Idea.** A convex set that holds both ends of a segment holds all of it, so the hull of
//! segments is that of their ends.
//!
//! Points on a parabola are all corners of their hull, which passes them from left to right. So a
//! hull algorithm can sort, and none can need fewer than the Ω(n log n) comparisons of sorting.
//!
//! **Contract.** Any segments, and any numbers, repeated ones included.
//!
//! **Complexity.** O(n), and one hull.
//!
//! **Source.** Preparata and Shamos, chapter 3, for sorting by a hull.

use std::collections::HashMap;

use super::akl_toussaint;
use crate::kernel::MAX_COORDINATE;
use crate::{Point, Segment};

/// The corners of the hull of `segments`, counter-clockwise from the least, in O(n log n).
///
/// ```
/// use geojudge_reference::{Point, Segment, convex_hull};
///
/// let [a, b, c, d] = [(0, 0), (4, 0), (2, 1), (2, 3)].map(|(x, y)| Point::new(x, y).unwrap());
/// let segments = [Segment::new(b, a), Segment::new(c, d)];
/// assert_eq!(convex_hull::of_segments(&segments), [a, b, d]);
/// ```
pub fn of_segments(segments: &[Segment]) -> Vec<Point> {
    let ends = segments.iter().flat_map(|segment| [segment.a, segment.b]);
    akl_toussaint(&Vec::from_iter(ends))
}

/// `numbers` in rising order, found by `hull`, which is any algorithm of [this module](super).
/// They have 16 bits, so that their squares fit in the range of a [`Point`].
///
/// ```
/// use geojudge_reference::convex_hull::{jarvis, sort_by_hull};
///
/// assert_eq!(sort_by_hull(&[3, -7, 12, 3, 0], jarvis), [-7, 0, 3, 3, 12]);
/// ```
pub fn sort_by_hull(numbers: &[i16], hull: impl FnOnce(&[Point]) -> Vec<Point>) -> Vec<i16> {
    let lift = |number: i16| {
        let x = i64::from(number);
        Point::new(x, x * x - MAX_COORDINATE).expect("2^30 is less than the range is wide")
    };
    // A hull lists a repeated point once, so the copies wait beside it.
    let mut copies: HashMap<Point, Vec<i16>> = HashMap::new();
    for &number in numbers {
        copies.entry(lift(number)).or_default().push(number);
    }
    let corners = hull(&Vec::from_iter(numbers.iter().copied().map(lift)));
    let in_order = corners.iter().filter_map(|corner| copies.remove(corner));
    in_order.flatten().collect()
}
