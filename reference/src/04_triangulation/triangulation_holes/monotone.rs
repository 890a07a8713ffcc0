//! Triangulation of a polygon with holes by way of monotone pieces.
//!
//! **Idea.** Walk the outside counter-clockwise and the holes clockwise, so that the inside is on
//! the left of every edge. The top of a hole is then a split vertex and its bottom a merge vertex,
//! and the [sweep](monotone_partition::sweep) joins both to the rest as it would any others. The
//! pieces have no holes, and a [stack](crate::monotone_triangulation::stack) triangulates each.
//!
//! **Contract.** Exact for rings as [the module](super) describes them. Other input may panic.
//!
//! **Complexity.** O(n log n) time, O(n) memory, however many holes there are.
//!
//! **Source.** de Berg et al., chapter 3.

use crate::monotone_triangulation::Triangulator;
use crate::triangulation::Triangle;
use crate::{Point, monotone_partition};

/// The triangles between the first of `rings` and the others.
///
/// ```
/// use geojudge_reference::{Point, triangulation_holes};
///
/// let outside = [(0, 0), (9, 0), (0, 9)].map(|(x, y)| Point::new(x, y).unwrap());
/// let hole = [(1, 1), (3, 1), (1, 3)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(triangulation_holes::monotone(&[&outside, &hole]).len(), 6);
/// ```
pub fn monotone(rings: &[&[Point]]) -> Vec<Triangle> {
    let points = rings.concat();
    let mut triangulator = Triangulator::new(&points);
    monotone_partition::sweep(rings).for_each_piece(|piece| triangulator.add(piece));
    triangulator.triangles
}
