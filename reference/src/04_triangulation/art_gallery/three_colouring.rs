//! Guards by three-colouring a triangulation.
//!
//! **Idea.** Colour the vertices so that every triangle has all three colours. A corner sees its
//! whole triangle, so each colour guards the polygon, and the rarest has at most ⌊n/3⌋ vertices.
//!
//! The colours spread from triangle to triangle, and the vertex numbers give the order. A triangle
//! with corners a < b < c stands on its side ac, and beyond that side lies a triangle whose numbers
//! span more. So if wider spans go first, a and c have their colours when b gets the third.
//!
//! **Contract.** Exact for every simple polygon. The guards are enough, but may not be the fewest.
//!
//! **Complexity.** O(n log n) time, O(n) memory.
//!
//! **Source.** Fisk, "A short proof of Chvátal's watchman theorem" (1978); de Berg et al., chapter
//! 3.

use std::cmp::Reverse;

use crate::{Point, triangulation};

/// At most ⌊n/3⌋ vertices that together see all of the simple `polygon`, in rising order.
///
/// ```
/// use geojudge_reference::{Point, art_gallery};
///
/// let dart = [(0, 0), (2, 1), (4, 0), (2, 4)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(art_gallery::three_colouring(&dart), [3]);
/// ```
pub fn three_colouring(polygon: &[Point]) -> Vec<usize> {
    let n = polygon.len();
    let mut triangles = triangulation::monotone(polygon);
    for triangle in &mut triangles {
        triangle.sort_unstable();
    }
    triangles.sort_by_key(|&[a, _, c]| Reverse(c - a));

    // The widest span is that of the closing edge, from vertex 0 to vertex n − 1.
    let mut colours = vec![0; n];
    colours[n - 1] = 1;
    for [a, b, c] in triangles {
        colours[b] = 3 - colours[a] - colours[c];
    }
    let class = |colour| Vec::from_iter((0..n).filter(|&vertex| colours[vertex] == colour));
    (0..3).map(class).min_by_key(Vec::len).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::grids::seeded;
    use crate::testing::polygons::polygons;

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn few_guards_hold_one_corner_of_every_triangle(polygon in polygons()) {
            let guards = three_colouring(&polygon);
            prop_assert!(guards.len() <= polygon.len() / 3);
            for triangle in triangulation::monotone(&polygon) {
                prop_assert_eq!(triangle.iter().filter(|corner| guards.contains(corner)).count(), 1);
            }
        }
    }
}
