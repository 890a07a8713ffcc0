//! The bridges by rotating calipers.
//!
//! **Idea.** Lay a line against each polygon, both in the same direction, and turn them together.
//! Each pivots on a vertex until it lies along an edge, and then on the next vertex. At a bridge
//! the two lines are one, so its ends are among the n + m pairs of pivots. Since the polygons are
//! convex, the neighbours of a pair are enough to tell whether it is a bridge.
//!
//! The better-known walk, which starts from the two vertices that face each other, needs a line
//! that parts the polygons. The calipers need none.
//!
//! **Contract.** Both polygons are strictly convex and counter-clockwise, and they share no point.
//! For others the result is `None` or means nothing.
//!
//! **Complexity.** O(n + m).
//!
//! **Source.** Toussaint, "Solving geometric problems with the rotating calipers" (1983).

use super::JointHull;
use crate::{Orientation, Point, Segment};

/// The two bridges and the joint hull, in O(n + m).
pub fn bridges(first: &[Point], second: &[Point]) -> Option<JointHull> {
    let (leaves_first, enters_second) = bridge(first, second)?;
    let (leaves_second, enters_first) = bridge(second, first)?;
    let along_first = stretch(first, enters_first, leaves_first);
    let along_second = stretch(second, enters_second, leaves_second);
    let mut corners = Vec::from_iter(along_first.chain(along_second));
    let start = least(&corners)?;
    corners.rotate_left(start);
    Some(JointHull {
        bridges: [[leaves_first, enters_second], [enters_first, leaves_second]],
        corners,
    })
}

/// The bridge that leads from one polygon to the other with both on its left.
fn bridge(from: &[Point], to: &[Point]) -> Option<(usize, usize)> {
    let edge = |polygon: &[Point], i: usize| polygon[(i + 1) % polygon.len()] - polygon[i];
    // The lines start upright, against the left side of each polygon.
    let (mut i, mut j) = (least(from)?, least(to)?);
    for _ in 0..from.len() + to.len() {
        let candidate = Segment::new(from[i], to[j]);
        if supports(candidate, from, i) && supports(candidate, to, j) {
            return Some((i, j));
        }
        // If both edges lie along the bridge, it joins the start of this one to the end of that.
        if edge(from, i).cross(edge(to, j)) > 0 {
            i = (i + 1) % from.len();
        } else {
            j = (j + 1) % to.len();
        }
    }
    None
}

/// Whether both neighbours of `vertex` lie to the left of `candidate` or within it.
fn supports(candidate: Segment, polygon: &[Point], vertex: usize) -> bool {
    [1, polygon.len() - 1].into_iter().all(|step| {
        let neighbour = polygon[(vertex + step) % polygon.len()];
        candidate.side(neighbour) == Orientation::Left || candidate.contains(neighbour)
    })
}

/// The vertices from `start` on to `end`, both included.
fn stretch(polygon: &[Point], start: usize, end: usize) -> impl Iterator<Item = Point> {
    let steps = (end + polygon.len() - start) % polygon.len();
    (start..=start + steps).map(|vertex| polygon[vertex % polygon.len()])
}

fn least(points: &[Point]) -> Option<usize> {
    (0..points.len()).min_by_key(|&index| points[index])
}
