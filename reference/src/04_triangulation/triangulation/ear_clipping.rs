//! Triangulation by ear clipping.
//!
//! **Idea.** A vertex is an *ear* if it is strictly convex and the triangle that it makes with its
//! neighbours holds no other vertex, not even on a side. Every polygon has one, and cutting it off
//! leaves a smaller polygon. Only the two neighbours can become ears by that, so only they are
//! looked at again.
//!
//! **Contract.** Exact for every simple polygon.
//!
//! **Complexity.** O(n²) time, for fewer than 3n tests of O(n) each. O(n) memory.
//!
//! **Source.** Meisters, "Polygons have ears" (1975); O'Rourke, chapter 1.

use super::Triangle;
use crate::kernel::twice_signed_area;
use crate::{Orientation, Point, orientation};

/// The n − 2 triangles of the simple `polygon`.
///
/// ```
/// use geojudge_reference::{Point, triangulation};
///
/// // Vertex 1 is straight, so it is no ear, and it keeps vertex 3 from being one.
/// let polygon = [(0, 0), (1, 0), (2, 0), (1, 1)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(triangulation::ear_clipping(&polygon), [[1, 2, 3], [1, 3, 0]]);
/// ```
pub fn ear_clipping(polygon: &[Point]) -> Vec<Triangle> {
    let n = polygon.len();
    let mut previous: Vec<usize> = (0..n).map(|vertex| (vertex + n - 1) % n).collect();
    let mut next: Vec<usize> = (0..n).map(|vertex| (vertex + 1) % n).collect();
    if twice_signed_area(polygon) < 0 {
        std::mem::swap(&mut previous, &mut next);
    }
    let mut clipped = vec![false; n];
    let mut candidates: Vec<usize> = (0..n).collect();
    let mut triangles = Vec::with_capacity(n);
    while let Some(vertex) = candidates.pop() {
        let (before, after) = (previous[vertex], next[vertex]);
        if !clipped[vertex] && is_ear(polygon, &next, [before, vertex, after]) {
            triangles.push([before, vertex, after]);
            clipped[vertex] = true;
            (next[before], previous[after]) = (after, before);
            candidates.extend([before, after]);
        }
    }
    triangles
}

fn is_ear(polygon: &[Point], next: &[usize], triangle: Triangle) -> bool {
    let [a, b, c] = triangle.map(|vertex| polygon[vertex]);
    let outside = |p: Point| {
        [(c, a), (a, b), (b, c)]
            .iter()
            .any(|&(from, to)| orientation(from, to, p) == Orientation::Right)
    };
    orientation(a, b, c) == Orientation::Left
        && std::iter::successors(Some(next[triangle[2]]), |&vertex| Some(next[vertex]))
            .take_while(|&vertex| vertex != triangle[0])
            .all(|vertex| outside(polygon[vertex]))
}
