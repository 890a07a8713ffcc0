//! Area by the shoelace formula.
//!
//! **Idea.** Join every edge pq to one fixed point o. The cross product (p − o) × (q − o) is twice
//! the area of that triangle, negative if it runs clockwise. A point outside the polygon is covered
//! by as many negative triangles as positive ones, and a point inside by one more of a kind, so the
//! sum is the polygon's own. With the first vertex for o, its two edges add nothing.
//!
//! **Contract.** Exact for a simple polygon in either direction. Twice the area is an integer of at
//! most 8·10¹⁸ in size, but the partial sums of a spiral grow with every turn and need 128 bits.
//!
//! **Complexity.** O(n) time, O(1) memory.
//!
//! **Source.** O'Rourke, chapter 1.

use crate::Point;

/// Twice the area of `polygon`: positive if it runs counter-clockwise, negative if clockwise.
pub fn shoelace(polygon: &[Point]) -> i128 {
    let triangle = |edge: &[Point]| (edge[0] - polygon[0]).cross(edge[1] - polygon[0]);
    polygon.windows(2).map(triangle).map(i128::from).sum()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::kernel::twice_signed_area;
    use crate::point_in_polygon::{Location, ray_parity};
    use crate::testing::grids::{point, seeded};
    use crate::testing::polygons::polygons;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_area_is_that_of_picks_theorem(polygon in polygons()) {
            prop_assert_eq!(shoelace(&polygon), twice_signed_area(&polygon));
            if polygon.iter().all(|p| (0..6).contains(&p.x()) && (0..6).contains(&p.y())) {
                let weight = |cell: i64| match ray_parity(&polygon, point(cell % 6, cell / 6)) {
                    Location::Inside => 2,
                    Location::Boundary => 1,
                    Location::Outside => 0,
                };
                prop_assert_eq!(shoelace(&polygon).abs(), (0..36).map(weight).sum::<i128>() - 2);
            }
        }
    }
}
