//! Kirkpatrick and Seidel's algorithm: marriage before conquest.
//!
//! **Idea.** Divide and conquer builds two hulls and then throws away what is above their bridge.
//! Here the bridge comes first, so that those points are never worked on.
//!
//! The bridge is found by prune and search. Pair the points up, take the median slope of the
//! pairs, and push a line of that slope up against the points from below. If it touches on both
//! sides of the middle, it is the bridge. If it touches only on the left, the bridge is steeper,
//! and the left point of a pair that is no steeper than the median cannot be on it. The other side
//! is alike. Either way a quarter of the points go.
//!
//! Slopes are compared by cross products, so a vertical pair is simply the steepest. The upper
//! half is found [in the same way](super::halves).
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log h) for h corners. Nothing is sorted: a median takes linear time, so a
//! bridge does too, and each call that has points to work on finds an edge.
//!
//! **Source.** Kirkpatrick and Seidel, "The ultimate planar convex hull algorithm?" (1986).

use std::cmp::Ordering;

use super::ends;
use super::halves::from_halves;
use crate::{Orientation, Point, Segment, Vector};

/// The hull's corners, counter-clockwise from the least, in O(n log h).
pub fn kirkpatrick_seidel(points: &[Point]) -> Vec<Point> {
    from_halves(points, |points| {
        let mut corners = Vec::new();
        if let Some((least, greatest)) = ends(points) {
            corners.push(least);
            connect(Segment::new(least, greatest), points, &mut corners);
        }
        corners
    })
}

/// Appends the corners that follow `chord.a`, up to `chord.b`. Both are corners of the lower half.
fn connect(chord: Segment, points: &[Point], corners: &mut Vec<Point>) {
    if chord.a == chord.b {
        return;
    }
    let is_below = |&point: &Point| chord.side(point) == Orientation::Right;
    let mut below = Vec::from_iter(points.iter().copied().filter(is_below));
    if below.is_empty() {
        return corners.push(chord.b);
    }
    let middle = median(&mut below, Point::cmp);
    let bridge = bridge([&below[..], &[chord.a, chord.b]].concat(), middle);
    connect(Segment::new(chord.a, bridge.a), &below, corners);
    corners.push(bridge.b);
    connect(Segment::new(bridge.b, chord.b), &below, corners);
}

/// The edge of the lower half that starts at or before `middle` and ends after it.
fn bridge(mut candidates: Vec<Point>, middle: Point) -> Segment {
    loop {
        let (mut pairs, mut kept) = pair_up(&candidates);
        if !pairs.is_empty() {
            let slope =
                median(&mut pairs, |s, t| by_slope(s.direction(), t.direction())).direction();
            let touched = support(&candidates, slope);
            if touched.a <= middle && middle < touched.b {
                return touched;
            }
            let bridge_is_steeper = touched.b <= middle;
            for pair in pairs {
                match (bridge_is_steeper, by_slope(pair.direction(), slope)) {
                    (true, Ordering::Less | Ordering::Equal) => kept.push(pair.b),
                    (false, Ordering::Greater | Ordering::Equal) => kept.push(pair.a),
                    _ => kept.extend([pair.a, pair.b]),
                }
            }
        }
        candidates = kept;
    }
}

/// Pairs of distinct points, the lesser first, and the points left single. A point that is paired
/// with its own copy is left single once.
fn pair_up(points: &[Point]) -> (Vec<Segment>, Vec<Point>) {
    let (mut pairs, mut singles) = (Vec::new(), Vec::new());
    for chunk in points.chunks(2) {
        match *chunk {
            [a, b] if a != b => pairs.push(Segment::new(a, b).sorted()),
            _ => singles.push(chunk[0]),
        }
    }
    (pairs, singles)
}

/// From the first to the last of the points that a line along `slope` touches from below.
fn support(points: &[Point], slope: Vector) -> Segment {
    let mut touched = Segment::new(points[0], points[0]);
    for &point in points {
        match slope.cross(point - touched.a).cmp(&0) {
            Ordering::Less => touched = Segment::new(point, point),
            Ordering::Equal => touched = Segment::new(touched.a.min(point), touched.b.max(point)),
            Ordering::Greater => {}
        }
    }
    touched
}

fn by_slope(first: Vector, second: Vector) -> Ordering {
    0.cmp(&first.cross(second))
}

/// The standard library's selection is linear even in the worst case.
fn median<T: Copy>(items: &mut [T], order: impl FnMut(&T, &T) -> Ordering) -> T {
    *items.select_nth_unstable_by(items.len() / 2, order).1
}
