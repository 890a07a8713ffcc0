//! Quickhull.
//!
//! **Idea.** Take a chord between two corners. If no point lies outside it, it is an edge.
//! Otherwise the point farthest from it is a corner too, and makes a triangle with the chord.
//! Forget the points in the triangle, and treat its two new sides in the same way. Where several
//! points are equally far they lie on one edge, and only its ends are corners: take the greatest.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log n) if the splits are even, O(n²) at worst, like quicksort. The chords
//! wait on a stack of their own, so uneven splits cannot exhaust the call stack.
//!
//! **Source.** Eddy, "A new convex hull algorithm for planar sets" (1977); Preparata and Shamos,
//! chapter 3.

use super::ends;
use crate::{Orientation, Point, Segment};

/// The hull's corners, counter-clockwise from the least, in O(n log n) for most inputs.
pub fn quickhull(points: &[Point]) -> Vec<Point> {
    let Some((least, greatest)) = ends(points) else {
        return points.first().into_iter().copied().collect();
    };
    let mut hull = Vec::new();
    let mut waiting = vec![
        chord_with_outside(greatest, least, points),
        chord_with_outside(least, greatest, points),
    ];
    while let Some((chord, outside)) = waiting.pop() {
        let by_distance = |&&point: &&Point| ((point - chord.a).cross(chord.direction()), point);
        match outside.iter().max_by_key(by_distance) {
            None => hull.push(chord.a),
            Some(&farthest) => {
                waiting.push(chord_with_outside(farthest, chord.b, &outside));
                waiting.push(chord_with_outside(chord.a, farthest, &outside));
            }
        }
    }
    hull
}

/// The chord from `a` to `b`, and the points strictly to its right.
fn chord_with_outside(a: Point, b: Point, points: &[Point]) -> (Segment, Vec<Point>) {
    let chord = Segment::new(a, b);
    let is_outside = |&point: &Point| chord.side(point) == Orientation::Right;
    (chord, points.iter().copied().filter(is_outside).collect())
}
