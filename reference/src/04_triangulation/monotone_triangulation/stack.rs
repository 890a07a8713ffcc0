//! Triangulating a monotone polygon with a stack.
//!
//! **Idea.** Go down the left and the right chain together. What is not yet triangulated has a
//! ceiling that runs from one chain to the other and has no convex corner. Each new vertex joins
//! the ceiling at its own end, and cuts off the corners that it makes convex.
//!
//! The ceiling is the textbook's stack, kept from left to right and open at both ends. So "same
//! chain" and "other chain" are one case, and a straight corner simply waits for a lower vertex.
//!
//! **Contract.** Exact for a y-monotone simple polygon in either direction, with straight vertices
//! and horizontal edges anywhere.
//!
//! **Complexity.** O(n): a vertex joins the ceiling once and leaves it once.
//!
//! **Source.** Garey, Johnson, Preparata and Tarjan, "Triangulating a simple polygon" (1978); de
//! Berg et al., chapter 3.

use std::collections::VecDeque;

use crate::kernel::twice_signed_area;
use crate::triangulation::Triangle;
use crate::{Orientation, Point, Segment, orientation};

/// The n − 2 triangles of a y-monotone `polygon`.
///
/// ```
/// use geojudge_reference::{Point, monotone_triangulation};
///
/// let kite = [(2, 4), (0, 3), (2, 0), (4, 2)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(monotone_triangulation::stack(&kite), [[3, 0, 1], [2, 3, 1]]);
/// ```
pub fn stack(polygon: &[Point]) -> Vec<Triangle> {
    let mut piece: Vec<usize> = (0..polygon.len()).collect();
    if twice_signed_area(polygon) < 0 {
        piece.reverse();
    }
    let mut triangulator = Triangulator::new(polygon);
    triangulator.add(&piece);
    triangulator.triangles
}

/// Collects the triangles of many monotone pieces, so that a small piece costs no allocation.
pub(crate) struct Triangulator<'a> {
    points: &'a [Point],
    ceiling: VecDeque<usize>,
    pub triangles: Vec<Triangle>,
}

impl<'a> Triangulator<'a> {
    pub fn new(points: &'a [Point]) -> Self {
        Self {
            points,
            ceiling: VecDeque::new(),
            triangles: Vec::with_capacity(points.len()),
        }
    }

    /// Triangulates the piece with these vertices, given counter-clockwise.
    pub fn add(&mut self, piece: &[usize]) {
        let (points, n) = (self.points, piece.len());
        let at = |place: usize| points[piece[place]];
        let depth = |&place: &usize| (-at(place).y(), at(place).x());
        let (Some(top), Some(bottom)) = ((0..n).min_by_key(depth), (0..n).max_by_key(depth)) else {
            return;
        };
        let after = |place: usize| if place + 1 == n { 0 } else { place + 1 };
        let before = |place: usize| if place == 0 { n - 1 } else { place - 1 };
        self.ceiling.clear();
        self.ceiling.push_back(piece[top]);
        let (mut left, mut right) = (after(top), before(top));
        while left != right {
            if left != bottom && at(left).y() >= at(right).y() {
                self.join_left(piece[left]);
                left = after(left);
            } else {
                self.join_right(piece[right], Some(at(before(right))));
                right = before(right);
            }
        }
        self.join_right(piece[bottom], None);
    }

    fn join_left(&mut self, vertex: usize) {
        while self.ceiling.len() >= 2 {
            let triangle = [self.ceiling[1], self.ceiling[0], vertex];
            if !self.turns_left(triangle) {
                break;
            }
            self.triangles.push(triangle);
            self.ceiling.pop_front();
        }
        self.ceiling.push_front(vertex);
    }

    /// At one height the left chain goes first. So only here can a new side be horizontal, and
    /// pass over `upcoming`, the next vertex of the right chain. That triangle has to wait.
    fn join_right(&mut self, vertex: usize, upcoming: Option<Point>) {
        while let len @ 2.. = self.ceiling.len() {
            let triangle = [vertex, self.ceiling[len - 1], self.ceiling[len - 2]];
            let new_side = Segment::new(self.points[vertex], self.points[triangle[2]]);
            if !self.turns_left(triangle) || upcoming.is_some_and(|point| new_side.contains(point))
            {
                break;
            }
            self.triangles.push(triangle);
            self.ceiling.pop_back();
        }
        self.ceiling.push_back(vertex);
    }

    #[inline]
    fn turns_left(&self, [a, b, c]: Triangle) -> bool {
        orientation(self.points[a], self.points[b], self.points[c]) == Orientation::Left
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::simple_polygon::brute_force;
    use crate::testing::grids::{point, seeded};
    use crate::testing::polygons::assert_tiles;

    /// Two chains, each of which may run to the left or to the right at every height.
    fn monotone_polygons() -> impl Strategy<Value = Vec<Point>> {
        let chain = || prop::collection::vec((0..4i64, 0..4i64), 1..7);
        (chain(), chain(), 0..12usize, any::<bool>())
            .prop_map(|(mut left, mut right, start, clockwise)| {
                left.sort_by_key(|&(_, y)| -y);
                right.sort_by_key(|&(_, y)| y);
                let right = right.into_iter().map(|(x, y)| (x + 3, y));
                let mut polygon: Vec<Point> = left
                    .into_iter()
                    .chain(right)
                    .map(|(x, y)| point(x, y))
                    .collect();
                polygon.dedup();
                let start = start % polygon.len();
                polygon.rotate_left(start);
                if clockwise {
                    polygon.reverse();
                }
                polygon
            })
            .prop_filter("simple", |polygon| {
                polygon.len() >= 3 && brute_force(polygon).is_none()
            })
    }

    proptest! {
        #![proptest_config(seeded(5000))]

        #[test]
        fn tiles_polygons_with_horizontal_edges(polygon in monotone_polygons()) {
            assert_tiles(&polygon, &stack(&polygon));
        }
    }
}
