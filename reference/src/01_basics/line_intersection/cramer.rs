//! Two lines, by Cramer's rule.
//!
//! **Idea.** A point r lies on the line through p and q if (q − p) × (r − p) = 0. Multiplied out,
//! that is Ax + By + C = 0, which unlike y = kx + m also covers vertical lines. Two such equations
//! have one solution if their determinant A₁B₂ − A₂B₁ is not 0, and its coordinates are two more
//! determinants divided by that one. If all three are 0, one equation is a multiple of the other.
//!
//! **Contract.** Exact. A and B are at most 2·10⁹ in size and C 2·10¹⁸, so the denominator
//! (8·10¹⁸) fits in 64 bits and the numerators (8·10²⁷) in 128.
//!
//! **Complexity.** O(1).

use crate::{Point, RationalPoint};

/// A line through two different [`Point`]s.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    a: i64,
    b: i64,
    c: i64,
}

impl Line {
    /// The line through `p` and `q`, or `None` if they are equal.
    pub fn through(p: Point, q: Point) -> Option<Self> {
        (p != q).then(|| Self {
            a: p.y() - q.y(),
            b: q.x() - p.x(),
            c: p.x() * q.y() - q.x() * p.y(),
        })
    }

    /// A, B and C of its equation Ax + By + C = 0. They may have a common factor.
    pub fn coefficients(self) -> [i64; 3] {
        [self.a, self.b, self.c]
    }
}

/// What two lines share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intersection {
    /// Exactly one point.
    Point(RationalPoint),
    /// Nothing.
    Parallel,
    /// Every point.
    Same,
}

/// What the lines `l` and `m` share.
pub fn cramer(l: Line, m: Line) -> Intersection {
    let product = |p: i64, q: i64| i128::from(p) * i128::from(q);
    let x = product(l.b, m.c) - product(m.b, l.c);
    let y = product(l.c, m.a) - product(m.c, l.a);
    match l.a * m.b - m.a * l.b {
        0 if x == 0 && y == 0 => Intersection::Same,
        0 => Intersection::Parallel,
        determinant => Intersection::Point(RationalPoint::from_fractions(x, y, determinant)),
    }
}
