//! Convexity of a quadrilateral, by its diagonals.
//!
//! **Idea.** abcd is strictly convex exactly if ac and bd cross at a point inside both. A reflex
//! corner puts one diagonal outside, a straight or repeated corner puts an end of one on the line
//! of the other, and in a bow tie it is two sides that cross instead.
//!
//! **Contract.** Exact for any four points, in either direction.
//!
//! **Complexity.** O(1): four orientation tests.

use crate::{Point, Segment};

/// Whether `a`, `b`, `c` and `d`, in this order, are the corners of a strictly convex polygon.
pub fn diagonals([a, b, c, d]: [Point; 4]) -> bool {
    Segment::new(a, c).crosses(Segment::new(b, d))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::grids::{grid_points, seeded, shears};
    use crate::{Orientation, orientation};

    proptest! {
        #![proptest_config(seeded(3_000))]

        #[test]
        fn it_is_convex_if_all_corners_turn_one_way(points in grid_points(4..=4), shear in shears()) {
            let ring: [Point; 4] = std::array::from_fn(|i| shear.apply(points[i]));
            let turns = [0, 1, 2, 3].map(|i| orientation(ring[i], ring[(i + 1) % 4], ring[(i + 2) % 4]));
            let expected = turns == [Orientation::Left; 4] || turns == [Orientation::Right; 4];
            prop_assert_eq!(diagonals(ring), expected);
        }
    }
}
