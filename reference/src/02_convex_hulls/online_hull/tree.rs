//! The online hull on balanced trees.
//!
//! **Idea.** The corners of the hull's lower half run from left to right, so a search tree can
//! hold them. It finds the edge under or over a new point. If the point is below that edge, or
//! beyond an end, it goes in, and its neighbours go out for as long as they are not left turns.
//! The upper half is the lower half of the plane turned by 180°.
//!
//! The area is a sum with one term for each edge, so it is updated whenever an edge comes or goes.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log n) in all, since a point enters and leaves each tree at most once.
//!
//! **Source.** Preparata and Shamos, chapter 3, for the problem and another way to O(log n) a
//! point.

use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Unbounded};

use super::Measure;
use crate::convex_hull::half_turn;
use crate::{Orientation, Point, orientation};

/// The measure of the hull after each of `points`, in amortised O(log n) each.
pub fn tree(points: impl IntoIterator<Item = Point>) -> impl Iterator<Item = Measure> {
    let (mut lower, mut upper) = (LowerHalf::default(), LowerHalf::default());
    points.into_iter().map(move |point| {
        lower.add(point);
        upper.add(half_turn(point));
        Measure {
            // The halves share their two ends, which at first are one point.
            corners: (lower.corners.len() + upper.corners.len() - 2).max(1),
            twice_area: lower.shoelace + upper.shoelace,
        }
    })
}

#[derive(Default)]
struct LowerHalf {
    corners: BTreeSet<Point>,
    /// The sum of a × b over the edges ab, which a turn about the origin does not change.
    shoelace: i128,
}

impl LowerHalf {
    fn add(&mut self, point: Point) {
        if self.is_dent(point) || !self.corners.insert(point) {
            return;
        }
        self.shoelace += self.share(point);
        for side in [Self::before, Self::after] {
            while let Some(neighbour) = side(self, point)
                && self.is_dent(neighbour)
            {
                self.shoelace -= self.share(neighbour);
                self.corners.remove(&neighbour);
            }
        }
    }

    /// Whether `point` lies on or above the segment between its two neighbours.
    fn is_dent(&self, point: Point) -> bool {
        let neighbours = self.before(point).zip(self.after(point));
        neighbours.is_some_and(|(a, b)| orientation(a, point, b) != Orientation::Left)
    }

    /// What the sum gains when the chain goes through `point` and not straight past it.
    fn share(&self, point: Point) -> i128 {
        let origin = Point::default();
        let term = |a: Option<Point>, b: Option<Point>| {
            a.zip(b)
                .map_or(0, |(a, b)| i128::from((a - origin).cross(b - origin)))
        };
        let (before, after) = (self.before(point), self.after(point));
        term(before, Some(point)) + term(Some(point), after) - term(before, after)
    }

    fn before(&self, point: Point) -> Option<Point> {
        self.corners.range(..point).next_back().copied()
    }

    fn after(&self, point: Point) -> Option<Point> {
        self.corners
            .range((Excluded(point), Unbounded))
            .next()
            .copied()
    }
}
