//! Closed half-planes.
//!
//! **Idea.** The points with ax + by ≤ c lie on one side of a line, and the normal (a, b) points
//! away from them. Two boundaries cross in a rational point, by Cramer's rule. To test that point
//! against a third half-plane, multiply the inequality by its denominator.
//!
//! **Contract.** Exact for all half-planes. The bounds leave room for the left side of any segment.
//! A corner's denominator is at most 8·10¹⁸ and its numerators at most 8·10²⁷, so it is a
//! [`RationalPoint`] like any other.
//!
//! **Complexity.** O(1).

use std::cmp::Ordering;
use std::fmt;

use super::{MAX_COORDINATE, Orientation, RationalPoint, Segment, Vector};

const MAX_NORMAL: u64 = 2 * MAX_COORDINATE as u64;
const MAX_CONSTANT: u64 = MAX_NORMAL * MAX_COORDINATE as u64;

/// The points with ax + by ≤ c. Equality compares the coefficients, so a multiple is not equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct HalfPlane {
    normal: Vector,
    c: i64,
}

impl HalfPlane {
    /// The half-plane ax + by ≤ c. `None` if a and b are both 0, if one of them is beyond 2·10⁹ in
    /// size, or if c is beyond 2·10¹⁸.
    #[inline]
    pub fn new(a: i64, b: i64, c: i64) -> Option<Self> {
        let size = a.unsigned_abs().max(b.unsigned_abs());
        let normal = Vector { x: a, y: b };
        ((1..=MAX_NORMAL).contains(&size) && c.unsigned_abs() <= MAX_CONSTANT)
            .then_some(Self { normal, c })
    }

    /// The points on or to the left of the directed line through `segment`, unless its length is 0.
    #[inline]
    pub fn left_of(segment: Segment) -> Option<Self> {
        let (direction, start) = (segment.direction(), segment.a);
        let (a, b) = (direction.y(), -direction.x());
        Self::new(a, b, a * start.x() + b * start.y())
    }

    /// a, b and c.
    #[inline]
    pub fn coefficients(self) -> [i64; 3] {
        [self.normal.x, self.normal.y, self.c]
    }

    /// (a, b), which points out of the half-plane.
    #[inline]
    pub fn normal(self) -> Vector {
        self.normal
    }

    /// The way along the boundary that has the half-plane on its left.
    #[inline]
    pub fn direction(self) -> Vector {
        Vector {
            x: -self.normal.y,
            y: self.normal.x,
        }
    }

    /// The other side of the same boundary.
    #[inline]
    pub fn opposite(self) -> Self {
        Self {
            normal: -self.normal,
            c: -self.c,
        }
    }

    /// Where `point` lies from the boundary: [`Orientation::Left`] is strictly inside.
    #[inline]
    pub fn side(self, point: &RationalPoint) -> Orientation {
        let [a, b, c] = self.coefficients().map(i128::from);
        let [x, y, denominator] = point.fractions();
        Orientation::from_sign((c * denominator).cmp(&(a * x + b * y)))
    }

    /// Whether `point` lies inside or on the boundary.
    #[inline]
    pub fn contains(self, point: &RationalPoint) -> bool {
        self.side(point) != Orientation::Right
    }

    /// Where the two boundaries cross, or `None` if they are parallel.
    #[inline]
    pub fn corner(self, other: Self) -> Option<RationalPoint> {
        let denominator = self.turn_to(other);
        let [a, b, c] = self.coefficients().map(i128::from);
        let [d, e, f] = other.coefficients().map(i128::from);
        (denominator != 0)
            .then(|| RationalPoint::from_fractions(c * e - b * f, a * f - c * d, denominator))
    }

    /// The point of the boundary that is nearest to the origin.
    #[inline]
    pub(crate) fn foot(self) -> RationalPoint {
        let [a, b, c] = self.coefficients().map(i128::from);
        RationalPoint::from_fractions(a * c, b * c, self.normal.dot(self.normal))
    }

    /// Positive if the boundary of `other` turns left from this one, zero if they are parallel.
    #[inline]
    pub(crate) fn turn_to(self, other: Self) -> i64 {
        self.normal.cross(other.normal)
    }

    /// Whether it holds the boundary of `other`, which is parallel to its own.
    #[inline]
    pub(crate) fn holds_parallel(self, other: Self) -> bool {
        self.contains(&other.foot())
    }

    /// Orders by the angle of the normal, counter-clockwise from the x axis.
    #[inline]
    pub(crate) fn cmp_angle(self, other: Self) -> Ordering {
        let is_second_half = |plane: Self| (plane.normal.y, plane.normal.x) < (0, 0);
        let by_half = is_second_half(self).cmp(&is_second_half(other));
        by_half.then_with(|| 0.cmp(&self.turn_to(other)))
    }
}

/// As one would write it by hand: `2x - y ≤ 3`.
impl fmt::Display for HalfPlane {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut signs = ["", "-"];
        for (factor, name) in [(self.normal.x, 'x'), (self.normal.y, 'y')] {
            let sign = signs[usize::from(factor < 0)];
            match factor.abs() {
                0 => continue,
                1 => write!(f, "{sign}{name}")?,
                size => write!(f, "{sign}{size}{name}")?,
            }
            signs = [" + ", " - "];
        }
        write!(f, " ≤ {}", self.c)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::grids::point;

    #[test]
    fn only_bounded_coefficients_with_a_normal_make_a_half_plane() {
        let (normal, constant) = (MAX_NORMAL as i64, MAX_CONSTANT as i64);
        assert!(HalfPlane::new(-normal, normal, -constant).is_some());
        for [a, b, c] in [
            [0, 0, 1],
            [normal + 1, 0, 0],
            [1, i64::MIN, 0],
            [1, 1, constant + 1],
        ] {
            assert_eq!(HalfPlane::new(a, b, c), None);
        }
    }

    #[test]
    fn it_is_written_as_by_hand() {
        let written = |a, b, c| HalfPlane::new(a, b, c).unwrap().to_string();
        assert_eq!(written(2, -1, 3), "2x - y ≤ 3");
        assert_eq!(written(-1, 5, 0), "-x + 5y ≤ 0");
        assert_eq!(written(0, -2, -7), "-2y ≤ -7");
    }

    /// Tests run with overflow checks, so this tries the stated bounds.
    #[test]
    fn the_corners_of_the_range_agree_with_segments() {
        const M: i64 = MAX_COORDINATE;
        let values = [-M, 1 - M, M - 1, M];
        let segments = (0..256)
            .map(|code| [0, 2, 4, 6].map(|shift| values[code >> shift & 3]))
            .map(|[ax, ay, bx, by]| Segment::new(point(ax, ay), point(bx, by)));
        let sides = Vec::from_iter(segments.filter_map(|s| Some((s, HalfPlane::left_of(s)?))));
        let farthest = HalfPlane::new(2 * M, 2 * M - 1, -2 * M * M).unwrap();
        let mut previous = farthest.foot();
        for &(s, g) in &sides {
            assert_eq!(g.side(&g.foot()), Orientation::Collinear);
            assert_eq!(g.direction(), s.direction());
            for &(t, h) in &sides {
                assert_eq!(g.corner(h), RationalPoint::crossing(s, t));
                assert_eq!(h.side(&previous), previous.side_of(t));
                let far_side = farthest.side(&previous);
                assert_eq!(farthest.opposite().side(&previous), far_side.reversed());
                previous = RationalPoint::crossing(s, t).unwrap_or(previous);
            }
        }
    }
}
