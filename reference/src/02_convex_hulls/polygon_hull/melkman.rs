//! Melkman's algorithm.
//!
//! **Idea.** Follow the boundary, and keep the hull of the vertices so far in a deque that has the
//! newest corner at both ends. The boundary cannot cross itself, so it can leave that hull only
//! through one of the two edges at the newest corner. A vertex that is outside neither is skipped.
//! Any other goes onto both ends, after each has dropped what is no longer a left turn.
//!
//! A single stack, as in Graham's scan, is not enough: a boundary that spirals into a pocket can
//! turn left at every vertex.
//!
//! **Contract.** The vertices are those of a simple polygon, in either direction, or of any path
//! that does not meet itself. Straight vertices are allowed. The result is that of
//! [`convex_hull`](crate::convex_hull). For other vertices it means nothing.
//!
//! **Complexity.** O(n): a vertex enters and leaves each end at most once.
//!
//! **Source.** Melkman, "On-line construction of the convex hull of a simple polyline" (1987).

use std::collections::VecDeque;

use crate::Orientation::{Collinear, Left, Right};
use crate::{Orientation, Point, orientation};

/// The hull's corners, counter-clockwise from the least, in O(n).
pub fn melkman(polygon: &[Point]) -> Vec<Point> {
    // The path may start with a straight run, of which only the ends matter.
    let turns = |&i: &usize| orientation(polygon[0], polygon[i - 1], polygon[i]) != Collinear;
    let Some(third) = (2..polygon.len()).find(turns) else {
        let ends = [polygon.iter().min(), polygon.iter().max()];
        let mut ends = Vec::from_iter(ends.into_iter().flatten().copied());
        ends.dedup();
        return ends;
    };
    let (a, b, c) = (polygon[0], polygon[third - 1], polygon[third]);
    let mut hull = VecDeque::from(match orientation(a, b, c) {
        Left => [c, a, b, c],
        _ => [c, b, a, c],
    });
    for &vertex in &polygon[third + 1..] {
        if side_of_first_edge(&hull, vertex) != Right && side_of_last_edge(&hull, vertex) != Right {
            continue;
        }
        while hull.len() > 2 && side_of_last_edge(&hull, vertex) != Left {
            hull.pop_back();
        }
        while hull.len() > 2 && side_of_first_edge(&hull, vertex) != Left {
            hull.pop_front();
        }
        hull.push_back(vertex);
        hull.push_front(vertex);
    }
    hull.pop_back();
    let least = (0..hull.len()).min_by_key(|&corner| hull[corner]);
    hull.rotate_left(least.unwrap_or(0));
    hull.into()
}

fn side_of_first_edge(hull: &VecDeque<Point>, vertex: Point) -> Orientation {
    orientation(hull[0], hull[1], vertex)
}

fn side_of_last_edge(hull: &VecDeque<Point>, vertex: Point) -> Orientation {
    orientation(hull[hull.len() - 2], hull[hull.len() - 1], vertex)
}
