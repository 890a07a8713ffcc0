//! Graham's scan as he first gave it: round a point inside the hull.
//!
//! **Idea.** The centroid of three points is strictly inside the hull, *provided that they are not
//! collinear*. Sort the points by their angle round it, and keep only the farthest in each
//! direction. Then walk once round, and drop every vertex that is not a left turn. The walk must
//! start at a point that is sure to stay, such as the least.
//!
//! **Contract.** That of [the module](super). The centroid has thirds for coordinates, so offsets
//! from it are tripled. They reach 6·10⁹, and their products need 128 bits.
//!
//! **Complexity.** O(n log n) for the sort. The scan is linear.
//!
//! **Source.** Graham, "An efficient algorithm for determining the convex hull of a finite planar
//! set" (1972); Preparata and Shamos, chapter 3.

use std::cmp::Ordering;

use super::{ends, push_turning_left};
use crate::{Orientation, Point, orientation};

/// The hull's corners, counter-clockwise from the least, in O(n log n).
pub fn graham_interior(points: &[Point]) -> Vec<Point> {
    let Some((least, greatest)) = ends(points) else {
        return points.first().into_iter().copied().collect();
    };
    let is_off_line =
        |&&point: &&Point| orientation(least, greatest, point) != Orientation::Collinear;
    let Some(&third) = points.iter().find(is_off_line) else {
        return vec![least, greatest];
    };
    let offset = |point| Offset::from_centroid([least, greatest, third], point);

    let mut around = Vec::from_iter(points.iter().map(|&point| (offset(point), point)));
    // The centroid itself may be among the points, and has no angle.
    around.retain(|(offset, _)| offset.reach() > 0);
    around.sort_unstable_by(|(a, _), (b, _)| a.by_angle(*b).then(b.reach().cmp(&a.reach())));
    around.dedup_by(|(nearer, _), (farther, _)| nearer.by_angle(*farther).is_eq());
    let start = around.partition_point(|(other, _)| other.by_angle(offset(least)).is_lt());
    around.rotate_left(start);

    let mut hull = Vec::new();
    for (_, next) in around {
        push_turning_left(&mut hull, next);
    }
    // Coming back to the start drops what is left of the last dent.
    push_turning_left(&mut hull, least);
    hull.pop();
    hull
}

/// Three times the vector from the centroid to a point.
#[derive(Clone, Copy)]
struct Offset {
    x: i64,
    y: i64,
}

impl Offset {
    fn from_centroid(triangle: [Point; 3], point: Point) -> Self {
        Self {
            x: triangle.iter().map(|&corner| (point - corner).x()).sum(),
            y: triangle.iter().map(|&corner| (point - corner).y()).sum(),
        }
    }

    /// Grows with the distance, along any one direction.
    fn reach(self) -> i64 {
        self.x.abs() + self.y.abs()
    }

    /// Counter-clockwise from the x axis. A cross product orders only within half a turn.
    fn by_angle(self, other: Self) -> Ordering {
        let is_in_second_half = |offset: Self| (offset.y, offset.x) < (0, 0);
        let product = |a: i64, b: i64| i128::from(a) * i128::from(b);
        is_in_second_half(self)
            .cmp(&is_in_second_half(other))
            .then_with(|| product(self.y, other.x).cmp(&product(self.x, other.y)))
    }
}
