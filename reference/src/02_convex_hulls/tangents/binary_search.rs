//! Binary search for the ends of the lit chain.
//!
//! **Idea.** Put a lamp at the point. The edges that it lights form one chain, the dark ones
//! another, and the tangents touch where they meet. Given one edge of each kind, either way round
//! from one to the other has just one change, which a binary search finds.
//!
//! The two edges at the first vertex may already differ. If they are alike, the line through the
//! lamp and that vertex cuts into the polygon, and the edge by which it leaves is of the other
//! kind. The vertices change sides of that line only there, so one more search finds it.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(log n), with no preparation.
//!
//! **Source.** Preparata and Shamos, chapter 3, under on-line hulls.

use super::{Tangents, is_lit};
use crate::{Orientation, Point, orientation};

/// The tangents from `point` to a convex `polygon`, in O(log n).
///
/// # Panics
/// If there are fewer than three vertices.
pub fn binary_search(polygon: &[Point], point: Point) -> Option<Tangents> {
    let n = polygon.len();
    let lit = |edge| is_lit(polygon, edge, point);
    let first_is_lit = lit(0);
    let unlike = if lit(n - 1) == first_is_lit {
        opposite_edge(polygon, point, first_is_lit)
    } else {
        n - 1
    };
    if lit(unlike) == first_is_lit {
        return None;
    }
    let change = first_change(0, unlike, lit);
    let change_back = first_change(unlike, n, lit) % n;
    let (left, right) = match first_is_lit {
        true => (change_back, change),
        false => (change, change_back),
    };
    Some(Tangents { left, right })
}

/// The far edge on the line through `point` and the first vertex, whose two edges are alike.
fn opposite_edge(polygon: &[Point], point: Point, first_is_lit: bool) -> usize {
    let early_side = match first_is_lit {
        true => Orientation::Right,
        false => Orientation::Left,
    };
    let inner = &polygon[2..polygon.len() - 1];
    1 + inner.partition_point(|&vertex| orientation(polygon[0], vertex, point) == early_side)
}

/// The first edge after `from` that is unlike it, given that `to` is, and all between the two.
fn first_change(mut from: usize, mut to: usize, lit: impl Fn(usize) -> bool) -> usize {
    let before = lit(from);
    while to - from > 1 {
        let middle = from.midpoint(to);
        if lit(middle) == before {
            from = middle;
        } else {
            to = middle;
        }
    }
    to
}
