//! Points in space, and the side of a plane.
//!
//! **Idea.** The cross product (b − a) × (c − a) is normal to the plane abc. Its dot product with
//! d − a is six times the signed volume of the tetrahedron abcd, so its sign tells the side of d.
//!
//! **Contract.** Exact for all points, equal and collinear ones included.
//!
//! **Complexity.** O(1).

use std::cmp::Ordering;
use std::fmt;

use super::MAX_COORDINATE;

// The largest determinant. Constant evaluation refuses to compile an overflow.
const _: i128 = 6 * (2 * MAX_COORDINATE as i128).pow(3);

/// A point in space with integer coordinates of at most [`MAX_COORDINATE`] in absolute value.
/// Ordered by x, then by y, then by z.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point3([i32; 3]);

impl Point3 {
    /// The point (x, y, z), or `None` if a coordinate is beyond [`MAX_COORDINATE`].
    #[inline]
    pub fn new(x: i64, y: i64, z: i64) -> Option<Self> {
        let allowed = -MAX_COORDINATE..=MAX_COORDINATE;
        let fits = [x, y, z].iter().all(|value| allowed.contains(value));
        fits.then_some(Self([x as i32, y as i32, z as i32]))
    }

    /// x, y and z.
    #[inline]
    pub fn coordinates(self) -> [i64; 3] {
        self.0.map(i64::from)
    }
}

impl fmt::Display for Point3 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y, z] = self.0;
        write!(f, "({x}, {y}, {z})")
    }
}

impl fmt::Debug for Point3 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Where a point lies from the plane through three others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PlaneSide {
    /// On the side from which the three points are seen to turn counter-clockwise.
    Above,
    /// On the side from which they are seen to turn clockwise.
    Below,
    /// On the plane, or there is no plane because the three points lie on one line.
    Coplanar,
}

/// Where `d` lies from the plane through `a`, `b` and `c`.
///
/// ```
/// use geojudge_reference::kernel::{PlaneSide, Point3, orientation_3d};
///
/// let corners = [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)];
/// let [a, b, c, d] = corners.map(|(x, y, z)| Point3::new(x, y, z).unwrap());
/// assert_eq!(orientation_3d(a, b, c, d), PlaneSide::Above);
/// ```
#[inline]
pub fn orientation_3d(a: Point3, b: Point3, c: Point3, d: Point3) -> PlaneSide {
    let from_a = |p: Point3| [0, 1, 2].map(|axis| p.coordinates()[axis] - a.coordinates()[axis]);
    let [[ux, uy, uz], [vx, vy, vz], w] = [b, c, d].map(from_a);
    let normal = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
    let terms = (0..3).map(|axis| i128::from(normal[axis]) * i128::from(w[axis]));
    match terms.sum::<i128>().cmp(&0) {
        Ordering::Greater => PlaneSide::Above,
        Ordering::Less => PlaneSide::Below,
        Ordering::Equal => PlaneSide::Coplanar,
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::IBig;
    use proptest::array::{uniform3, uniform4};
    use proptest::prelude::*;

    use super::*;
    use crate::testing::grids::{extreme_coordinates, seeded};

    const M: i64 = MAX_COORDINATE;

    fn side(rows: [[i64; 3]; 4]) -> PlaneSide {
        let [a, b, c, d] = rows.map(|[x, y, z]| Point3::new(x, y, z).unwrap());
        orientation_3d(a, b, c, d)
    }

    /// By the 4×4 determinant with the rows 1 x y z, so that no difference is taken.
    fn by_big_integers([a, b, c, d]: [[i64; 3]; 4]) -> PlaneSide {
        let minor = |p: [i64; 3], q: [i64; 3], r: [i64; 3]| -> IBig {
            let product = |i: usize, j: usize, k: usize| IBig::from(p[i]) * q[j] * r[k];
            let even = product(0, 1, 2) + product(1, 2, 0) + product(2, 0, 1);
            even - product(2, 1, 0) - product(1, 0, 2) - product(0, 2, 1)
        };
        match (minor(b, c, d) + minor(a, b, d)).cmp(&(minor(a, c, d) + minor(a, b, c))) {
            Ordering::Greater => PlaneSide::Above,
            Ordering::Less => PlaneSide::Below,
            Ordering::Equal => PlaneSide::Coplanar,
        }
    }

    #[test]
    fn coordinates_beyond_the_bound_make_no_point() {
        assert_eq!(Point3::new(M, 0, -M).unwrap().coordinates(), [M, 0, -M]);
        assert_eq!(Point3::new(0, 0, M + 1), None);
        assert_eq!(Point3::new(i64::MIN, 0, 0), None);
    }

    #[test]
    fn a_determinant_of_one_is_seen_at_full_size() {
        let [a, b, c] = [[-M, -M, -M], [M, M - 1, -M], [M - 1, M - 2, -M]];
        assert_eq!(side([a, b, c, [M, -M, 1 - M]]), PlaneSide::Below);
        assert_eq!(side([b, a, c, [M, -M, 1 - M]]), PlaneSide::Above);
        assert_eq!(side([a, b, c, [M, -M, -M]]), PlaneSide::Coplanar);
    }

    proptest! {
        #![proptest_config(seeded(10_000))]

        #[test]
        fn big_integers_agree_at_the_bounds(rows in uniform4(uniform3(extreme_coordinates()))) {
            prop_assert_eq!(side(rows), by_big_integers(rows));
        }
    }
}
