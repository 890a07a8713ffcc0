//! The convex hull of discs, whose boundary is made of arcs and of tangents between them.
//!
//! For each direction u, one disc reaches farthest: the one with the greatest c · u + r. As u turns
//! once round, that disc changes wherever the boundary follows a tangent. A large disc can come
//! back several times, but two discs change places at most twice, so there are fewer than 2n arcs.
//!
//! Both algorithms take any discs, equal, nested and touching ones included. Which discs make the
//! boundary is decided exactly; only [`Hull::perimeter`] and [`Hull::area`] round.
//!
//! ```
//! use geojudge_reference::Point;
//! use geojudge_reference::disc_hull::{Disc, divide_and_conquer};
//!
//! let disc = |x, y, radius| Disc::new(Point::new(x, y).unwrap(), radius).unwrap();
//! let hull = divide_and_conquer(&[disc(0, 0, 1), disc(2, 0, 1), disc(5, 0, 1)]);
//! assert_eq!(hull.discs(), [disc(5, 0, 1), disc(0, 0, 1)]);
//! assert!((hull.area() - (10.0 + std::f64::consts::PI)).abs() < 1e-12);
//! ```

mod brute_force;
mod direction;
mod divide_and_conquer;
mod hull;
#[cfg(test)]
mod tests;

pub use brute_force::brute_force;
pub use divide_and_conquer::divide_and_conquer;
pub use hull::Hull;

use crate::Point;
use crate::kernel::MAX_COORDINATE;

/// A closed disc with an integer centre and radius.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Disc {
    centre: Point,
    radius: i64,
}

impl Disc {
    /// The disc, or `None` unless `radius` is from 0 to [`MAX_COORDINATE`].
    pub fn new(centre: Point, radius: i64) -> Option<Self> {
        (0..=MAX_COORDINATE)
            .contains(&radius)
            .then_some(Self { centre, radius })
    }

    /// Its centre.
    pub fn centre(self) -> Point {
        self.centre
    }

    /// Its radius.
    pub fn radius(self) -> i64 {
        self.radius
    }

    /// The squared length of an outer tangent between the two. It is positive unless one of them
    /// holds the other.
    fn squared_tangent(self, other: Self) -> i64 {
        let apart = other.centre - self.centre;
        apart.dot(apart) - (self.radius - other.radius).pow(2)
    }
}
