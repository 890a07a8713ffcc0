//! Points, vectors and the orientation test.
//!
//! **Idea.** The cross product (b − a) × (c − a) is twice the signed area of the triangle abc, so
//! its sign tells on which side of the line ab the point c lies. No slope, no division.
//!
//! **Contract.** Exact for all points, equal ones included.
//!
//! **Complexity.** O(1).

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Neg, Sub};

/// The largest absolute value of a [`Point`]'s coordinate.
pub const MAX_COORDINATE: i64 = 1_000_000_000;

// The largest cross or dot product. Constant evaluation refuses to compile an overflow.
const _: i64 = 2 * (2 * MAX_COORDINATE) * (2 * MAX_COORDINATE);

/// A point with integer coordinates of at most [`MAX_COORDINATE`]. Ordered by x, then by y.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    x: i32,
    y: i32,
}

impl Point {
    /// The point (x, y), or `None` if a coordinate is beyond [`MAX_COORDINATE`].
    #[inline]
    pub fn new(x: i64, y: i64) -> Option<Self> {
        let allowed = -MAX_COORDINATE..=MAX_COORDINATE;
        (allowed.contains(&x) && allowed.contains(&y)).then_some(Self {
            x: x as i32,
            y: y as i32,
        })
    }

    /// The first coordinate.
    #[inline]
    pub fn x(self) -> i64 {
        self.x.into()
    }

    /// The second coordinate.
    #[inline]
    pub fn y(self) -> i64 {
        self.y.into()
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.x, self.y)
    }
}

impl fmt::Debug for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The difference of two points. It cannot be added or scaled, so its products cannot overflow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Vector {
    pub(super) x: i64,
    pub(super) y: i64,
}

impl Vector {
    /// The first coordinate.
    #[inline]
    pub fn x(self) -> i64 {
        self.x
    }

    /// The second coordinate.
    #[inline]
    pub fn y(self) -> i64 {
        self.y
    }

    /// Positive if `other` points to the left of `self`, zero if they are parallel.
    #[inline]
    pub fn cross(self, other: Self) -> i64 {
        // The bounds rule out an overflow here, so the most frequent step skips the check for one.
        i64::wrapping_sub(self.x.wrapping_mul(other.y), self.y.wrapping_mul(other.x))
    }

    /// Positive if the angle between the two is acute, zero if it is right.
    #[inline]
    pub fn dot(self, other: Self) -> i64 {
        self.x * other.x + self.y * other.y
    }
}

impl Sub for Point {
    type Output = Vector;

    #[inline]
    fn sub(self, other: Self) -> Vector {
        Vector {
            x: self.x() - other.x(),
            y: self.y() - other.y(),
        }
    }
}

impl Neg for Vector {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self {
            x: -self.x,
            y: -self.y,
        }
    }
}

/// Where a point lies from a directed line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Orientation {
    /// To the left: the three points turn counter-clockwise.
    Left,
    /// To the right: the three points turn clockwise.
    Right,
    /// On the line, or there is no line because its two points coincide.
    Collinear,
}

impl Orientation {
    /// The side as seen when the line is walked the other way.
    #[inline]
    pub fn reversed(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
            Self::Collinear => Self::Collinear,
        }
    }

    /// The side that a cross product of this sign means.
    #[inline]
    pub(crate) fn from_sign(sign: Ordering) -> Self {
        match sign {
            Ordering::Greater => Self::Left,
            Ordering::Less => Self::Right,
            Ordering::Equal => Self::Collinear,
        }
    }
}

/// Where `c` lies from the directed line `a` → `b`.
///
/// ```
/// use geojudge_reference::{Orientation, Point, orientation};
///
/// let [a, b, c] = [(0, 0), (4, 0), (1, 1)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(orientation(a, b, c), Orientation::Left);
/// ```
#[inline]
pub fn orientation(a: Point, b: Point, c: Point) -> Orientation {
    Orientation::from_sign((b - a).cross(c - a).cmp(&0))
}

#[cfg(test)]
mod tests {
    use super::*;

    const M: i64 = MAX_COORDINATE;

    fn point(x: i64, y: i64) -> Point {
        Point::new(x, y).unwrap()
    }

    #[test]
    fn coordinates_beyond_the_bound_make_no_point() {
        assert!(Point::new(M, -M).is_some());
        assert!(Point::new(M + 1, 0).is_none());
        assert!(Point::new(0, i64::MIN).is_none());
    }

    #[test]
    fn the_largest_products_fit() {
        let rising = point(M, M) - point(-M, -M);
        let falling = point(M, -M) - point(-M, M);
        assert_eq!(falling.cross(rising), 8 * M * M);
        assert_eq!(rising.dot(-rising), -8 * M * M);
    }

    #[test]
    fn a_cross_product_of_one_is_seen_at_full_size() {
        let (a, b, c) = (point(-M, -M), point(M, M - 1), point(M - 1, M - 2));
        assert_eq!((b - a).cross(c - a), -1);
        assert_eq!(orientation(a, b, c), Orientation::Right);
        assert_eq!(orientation(a, a, c), Orientation::Collinear);
    }
}
