//! Triangulation by way of monotone pieces.
//!
//! **Idea.** A [sweep](monotone_partition::sweep) cuts the polygon into y-monotone pieces, and a
//! [stack](crate::monotone_triangulation::stack) triangulates each piece in linear time.
//!
//! **Contract.** Exact for every simple polygon. Other input may panic.
//!
//! **Complexity.** O(n log n) time, O(n) memory.
//!
//! **Source.** Garey, Johnson, Preparata and Tarjan, "Triangulating a simple polygon" (1978); de
//! Berg et al., chapter 3.

use super::Triangle;
use crate::monotone_triangulation::Triangulator;
use crate::{Point, monotone_partition};

/// The n − 2 triangles of the simple `polygon`.
///
/// ```
/// use geojudge_reference::{Point, triangulation};
///
/// let dart = [(0, 0), (2, 1), (4, 0), (2, 4)].map(|(x, y)| Point::new(x, y).unwrap());
/// let triangles = triangulation::monotone(&dart);
/// assert_eq!(triangles.len(), 2);
/// assert!(triangles.iter().all(|triangle| triangle.contains(&1) && triangle.contains(&3)));
/// ```
pub fn monotone(polygon: &[Point]) -> Vec<Triangle> {
    let mut triangulator = Triangulator::new(polygon);
    monotone_partition::sweep(&[polygon]).for_each_piece(|piece| triangulator.add(piece));
    triangulator.triangles
}
