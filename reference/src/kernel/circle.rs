//! The in-circle test.
//!
//! **Idea.** Move d to the origin, and lift each of a, b and c to the paraboloid z = x² + y². A
//! circle in the plane lifts to a plane section, so d is inside the circle if the origin is below
//! the plane through the three lifted points. That is the sign of a 3×3 determinant.
//!
//! **Contract.** Exact for all points, in any order. Expanded along its last column, the
//! determinant has three terms. Each is a squared distance, at most 8·10¹⁸, times twice the area
//! of a triangle within the range of coordinates, at most 4·10¹⁸.
//!
//! **Complexity.** O(1).
//!
//! **Source.** Guibas and Stolfi, "Primitives for the manipulation of general subdivisions and the
//! computation of Voronoi diagrams" (1985).

use std::cmp::Ordering;

use super::{MAX_COORDINATE, Point, Vector};

// The largest determinant. Constant evaluation refuses to compile an overflow.
const _: i128 = 3 * 8 * 4 * (MAX_COORDINATE as i128).pow(4);

/// Where a point lies from the circle through three others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CircleSide {
    /// Strictly inside.
    Inside,
    /// Strictly outside.
    Outside,
    /// On the circle, or there is no circle because the three points lie on one line.
    Cocircular,
}

/// Where `d` lies from the circle through `a`, `b` and `c`, whichever way those three turn.
///
/// ```
/// use geojudge_reference::kernel::{CircleSide, Point, in_circle};
///
/// let [a, b, c, d] = [(0, 0), (4, 0), (0, 4), (3, 3)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(in_circle(a, b, c, d), CircleSide::Inside);
/// ```
#[inline]
pub fn in_circle(a: Point, b: Point, c: Point, d: Point) -> CircleSide {
    let turn = (b - a).cross(c - a).signum();
    let (a, b, c) = (a - d, b - d, c - d);
    let term = |u: Vector, v: Vector, w: Vector| i128::from(u.dot(u)) * i128::from(v.cross(w));
    let determinant = term(a, b, c) + term(b, c, a) + term(c, a, b);
    match (determinant * i128::from(turn)).cmp(&0) {
        Ordering::Greater => CircleSide::Inside,
        Ordering::Less => CircleSide::Outside,
        Ordering::Equal => CircleSide::Cocircular,
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::IBig;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::grids::{extreme_coordinates, grid_points, point, seeded};

    /// By the definition: compares the distances of `d` and `a` from the centre.
    fn by_big_integers([a, b, c, d]: [Point; 4]) -> CircleSide {
        let [[bx, by], [cx, cy], [dx, dy]] =
            [b, c, d].map(|p| [(p - a).x(), (p - a).y()].map(IBig::from));
        let scale: IBig = 2 * (&bx * &cy - &by * &cx);
        let (bb, cc) = (bx.pow(2) + by.pow(2), cx.pow(2) + cy.pow(2));
        let (x, y) = (&cy * &bb - &by * &cc, &bx * &cc - &cx * &bb);
        let distance = (&scale * dx - &x).pow(2) + (&scale * dy - &y).pow(2);
        match distance.cmp(&(x.pow(2) + y.pow(2))) {
            Ordering::Less => CircleSide::Inside,
            Ordering::Greater => CircleSide::Outside,
            Ordering::Equal => CircleSide::Cocircular,
        }
    }

    #[test]
    fn one_unit_is_seen_on_the_largest_circle() {
        let m = MAX_COORDINATE;
        let (a, b, c) = (point(-m, -m), point(m, -m), point(m, m));
        assert_eq!(in_circle(a, b, c, point(-m, m)), CircleSide::Cocircular);
        assert_eq!(in_circle(c, b, a, point(1 - m, m)), CircleSide::Inside);
        assert_eq!(in_circle(a, b, point(m, m - 1), c), CircleSide::Outside);
    }

    proptest! {
        #![proptest_config(seeded(5_000))]

        #[test]
        fn big_integers_agree_at_the_bounds(
            pairs in prop::array::uniform4((extreme_coordinates(), extreme_coordinates()))
        ) {
            let points @ [a, b, c, d] = pairs.map(|(x, y)| point(x, y));
            prop_assert_eq!(in_circle(a, b, c, d), by_big_integers(points));
        }

        #[test]
        fn big_integers_agree_on_tiny_grids(grid in grid_points(4..=4)) {
            let points @ [a, b, c, d] = grid.try_into().unwrap();
            prop_assert_eq!(in_circle(a, b, c, d), by_big_integers(points));
        }
    }
}
