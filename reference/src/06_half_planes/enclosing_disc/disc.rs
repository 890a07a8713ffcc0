//! A disc that one, two or three points of its rim determine.
//!
//! **Idea.** Measure from one point of the rim. If the diameter from there is the vector d, then a
//! point q is in the disc when |q|² ≤ q · d. For three points d is a fraction, by Cramer's rule,
//! and the test is multiplied by its denominator.
//!
//! **Contract.** [`Disc::contains`] and the centre are exact; only the radius is rounded. The
//! denominator is twice a triangle's area, at most 4·10¹⁸; the numerators are at most 3.2·10²⁸, and
//! the two sides of the test at most 1.3·10³⁸, which fits in 128 bits.
//!
//! **Complexity.** O(1).

use crate::{Point, RationalPoint};

/// The smallest closed disc that holds some points.
#[derive(Clone, Copy, Debug)]
pub struct Disc {
    rim: Point,
    /// The diameter that starts at `rim`, times `denominator`.
    diameter: [i128; 2],
    /// Positive.
    denominator: i64,
}

impl Disc {
    /// The disc with the diameter from `a` to `b`.
    pub(super) fn across(a: Point, b: Point) -> Self {
        Self {
            rim: a,
            diameter: [(b - a).x(), (b - a).y()].map(i128::from),
            denominator: 1,
        }
    }

    /// The disc with all three on its rim, unless they are collinear.
    pub(super) fn through(a: Point, b: Point, c: Point) -> Option<Self> {
        let (u, v) = (b - a, c - a);
        let area = u.cross(v);
        let [uu, vv] = [u, v].map(|side| i128::from(side.dot(side) * area.signum()));
        let [ux, uy, vx, vy] = [u.x(), u.y(), v.x(), v.y()].map(i128::from);
        (area != 0).then_some(Self {
            rim: a,
            diameter: [uu * vy - vv * uy, vv * ux - uu * vx],
            denominator: area.abs(),
        })
    }

    /// Whether `point` lies inside or on the rim.
    #[inline]
    pub fn contains(&self, point: Point) -> bool {
        let q = point - self.rim;
        let along = i128::from(q.x()) * self.diameter[0] + i128::from(q.y()) * self.diameter[1];
        i128::from(q.dot(q)) * i128::from(self.denominator) <= along
    }

    /// The centre.
    pub fn centre(&self) -> RationalPoint {
        // That of a smallest disc lies in the points' hull, and so within the kernel's bounds.
        let denominator = 2 * self.denominator;
        let [x, y] =
            [self.rim.x(), self.rim.y()].map(|at| i128::from(at) * i128::from(denominator));
        RationalPoint::from_fractions(x + self.diameter[0], y + self.diameter[1], denominator)
    }

    /// The radius, within a few units in the last place.
    pub fn radius(&self) -> f64 {
        let [x, y] = self.diameter.map(|part| part as f64);
        (x * x + y * y).sqrt() / (2.0 * self.denominator as f64)
    }
}
