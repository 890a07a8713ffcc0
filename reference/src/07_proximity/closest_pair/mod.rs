//! The closest pair: two of the points whose distance is the least.
//!
//! Every algorithm here takes any points and returns two different indices, the smaller first, or
//! `None` for fewer than two points. Two equal points are a pair at distance 0. Where several
//! pairs tie, the algorithms may choose different ones. Squared distances are compared, exactly.
//!
//! ```
//! use geojudge_reference::{Point, closest_pair};
//!
//! let points = [(0, 0), (9, 1), (4, 7), (7, 2)].map(|(x, y)| Point::new(x, y).unwrap());
//! assert_eq!(closest_pair::divide_and_conquer(&points), Some((1, 3)));
//! ```

mod brute_force;
mod divide_and_conquer;
mod sweep;
#[cfg(test)]
mod tests;

pub use brute_force::brute_force;
pub use divide_and_conquer::divide_and_conquer;
pub use sweep::sweep;

use crate::Point;

/// A point, and its index in the input.
type Numbered = (Point, usize);

/// Two points. Of two pairs, the closer is the lesser.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pair {
    squared_distance: i64,
    indices: (usize, usize),
}

impl Pair {
    fn of((p, i): Numbered, (q, j): Numbered) -> Self {
        Self {
            squared_distance: (p - q).dot(p - q),
            indices: (i.min(j), i.max(j)),
        }
    }

    /// Whether two points could be closer than these, though a coordinate differs by `gap`.
    fn is_longer_than(self, gap: i64) -> bool {
        gap * gap < self.squared_distance
    }
}

/// The points by x and then by y, and the first two of them as a pair to improve on.
fn sorted_with_first_pair(points: &[Point]) -> Option<(Vec<Numbered>, Pair)> {
    let mut sorted = Vec::from_iter(points.iter().copied().zip(0..));
    sorted.sort_unstable();
    let first = Pair::of(*sorted.first()?, *sorted.get(1)?);
    Some((sorted, first))
}
