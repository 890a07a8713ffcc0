//! The middle of three collinear points, by a dot product.
//!
//! **Idea.** Seen from the middle point the other two lie in opposite directions, so the dot
//! product of the vectors to them is negative; seen from an end it is positive. This needs no
//! distances, and no choice of an axis, which a vertical or horizontal line would upset.
//!
//! **Contract.** The points lie on one line. If some coincide, each of those counts as between
//! (a product is 0), and the first is returned. Products are at most 8·10¹⁸ in size.
//!
//! **Complexity.** O(1).

use crate::Point;

/// The index of a point that lies on the closed segment between the other two.
pub fn dot_product([a, b, c]: [Point; 3]) -> usize {
    if (b - a).dot(c - a) <= 0 {
        0
    } else if (a - b).dot(c - b) <= 0 {
        1
    } else {
        2
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::MAX_COORDINATE as M;
    use crate::testing::grids::point;

    #[test]
    fn the_answer_is_the_median_along_the_line() {
        for (dx, dy) in [(1, 0), (0, 1), (1, -1), (2, 3), (M / 2, -M / 2)] {
            for code in 0..125 {
                let mut points = [1, 5, 25]
                    .map(|place| code / place % 5 - 2)
                    .map(|k| point(k * dx, k * dy));
                let found = points[dot_product(points)];
                points.sort();
                assert_eq!(found, points[1]);
            }
        }
    }
}
