//! Triangulation by splitting along diagonals: the proof that a triangulation exists, as a program.
//!
//! **Idea.** The leftmost vertex is convex. If the triangle that it makes with its two neighbours
//! holds no other vertex, the neighbours see each other. Otherwise take the vertex in the triangle
//! that is farthest from the line through the neighbours: no edge can pass between it and the
//! leftmost vertex without having an end that is farther still. Either way there is a diagonal,
//! which splits the polygon into two smaller ones.
//!
//! The *nearest* vertex to the leftmost one will not do, because an edge can hide it.
//!
//! **Contract.** Exact for every simple polygon. A vertex on the line through the neighbours
//! counts as in the triangle, so no diagonal passes through a vertex.
//!
//! **Complexity.** O(n²) time, for n − 3 splits of O(n) each. O(n) memory.
//!
//! **Source.** de Berg et al., chapter 3.

use super::Triangle;
use crate::kernel::{edges, twice_signed_area};
use crate::{Orientation, Point};

/// The n − 2 triangles of the simple `polygon`.
///
/// ```
/// use geojudge_reference::{Point, triangulation};
///
/// // Vertex 1 lies between the neighbours of vertex 3, the leftmost, so those two are joined.
/// let dart = [(4, 0), (2, 2), (4, 4), (0, 2)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(triangulation::diagonal_split(&dart), [[1, 2, 3], [3, 0, 1]]);
/// ```
pub fn diagonal_split(polygon: &[Point]) -> Vec<Triangle> {
    let mut whole: Vec<usize> = (0..polygon.len()).collect();
    if twice_signed_area(polygon) < 0 {
        whole.reverse();
    }
    let mut triangles = Vec::with_capacity(polygon.len());
    // Splits can be n deep, so the pieces wait in a list and not on the call stack.
    let mut pieces = vec![whole];
    while let Some(mut piece) = pieces.pop() {
        if let [a, b, c] = piece[..] {
            triangles.push([a, b, c]);
        } else if let Some(leftmost) = (0..piece.len()).min_by_key(|&at| polygon[piece[at]]) {
            piece.rotate_left(leftmost);
            let (from, to) = diagonal(polygon, &piece);
            pieces.push(piece[from..=to].to_vec());
            pieces.push([&piece[to..], &piece[..=from]].concat());
        }
    }
    triangles
}

/// The places of a diagonal's ends in `piece`, which runs counter-clockwise from its leftmost vertex.
fn diagonal(polygon: &[Point], piece: &[usize]) -> (usize, usize) {
    let last = piece.len() - 1;
    let at = |place: usize| polygon[piece[place]];
    let triangle @ [before, _, after] = [at(last), at(0), at(1)];
    let farthest = (2..last)
        .filter(|&place| edges(&triangle).all(|side| side.side(at(place)) != Orientation::Right))
        .max_by_key(|&place| (before - after).cross(at(place) - after));
    farthest.map_or((1, last), |place| (0, place))
}
