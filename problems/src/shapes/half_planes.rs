//! A list of half-planes ax + by ≤ c.

use geojudge_reference::half_planes::{Intersection, sorted_deque};
use geojudge_reference::kernel::HalfPlane;
use geojudge_reference::linear_program::{Solution, randomized_incremental};
use geojudge_reference::{Point, RationalPoint};

use super::Degeneracy;
use super::layout::{Field, Record};
use super::list::{BrokenPromise, List};
use super::rows::{self, Row, cross, find_dependent, find_pair};
use crate::figure::{Graphic, Located, Place};
use crate::manifest::Group;

/// Up to so many half-planes are all drawn, however far from the region their boundaries are.
const FEW: usize = 8;

/// One or more closed half-planes, each a normal (a, b) that is not 0, and c.
#[derive(Clone, Debug)]
pub struct HalfPlanes(Vec<(Point, i64)>);

impl HalfPlanes {
    pub fn from_rows(rows: Vec<Row>) -> Self {
        Self(rows.into_iter().map(rows::element).collect())
    }

    pub fn rows(&self) -> Vec<Row> {
        self.0.iter().map(rows::row).collect()
    }

    pub fn to_vec(&self) -> Vec<HalfPlane> {
        let rows = self.0.iter().map(rows::row);
        rows.filter_map(|[a, b, c]| HalfPlane::new(a, b, c))
            .collect()
    }

    /// Where the boundaries have this degeneracy, in words. Tries all triples.
    pub fn degeneracy(&self, kind: Degeneracy) -> Option<String> {
        let rows = self.rows();
        let are_crossing = |p, q| cross(p, q)[2] != 0;
        let are_one = |p, q| cross(p, q) == [0; 3];
        match kind {
            Degeneracy::Coincident => find_pair(&rows, are_one)
                .map(|[i, j]| format!("Half-planes {i} and {j} have the same boundary"))
                .or_else(|| {
                    let [i, j, k] = find_dependent(&rows, are_crossing)?;
                    Some(format!(
                        "Boundaries {i}, {j} and {k} pass through one point"
                    ))
                }),
            Degeneracy::Vertical => (1..).zip(&rows).find_map(|(number, row)| match row {
                [_, 0, _] => Some(format!("Boundary {number} is vertical")),
                [0, _, _] => Some(format!("Boundary {number} is horizontal")),
                _ => None,
            }),
            Degeneracy::Collinear => None,
            Degeneracy::Parallel => find_pair(&rows, |p, q| !are_crossing(p, q) && !are_one(p, q))
                .map(|[i, j]| format!("Boundaries {i} and {j} are parallel")),
        }
    }

    /// Whether the boundaries hold what the name of `group` says.
    pub fn belong_in(&self, group: Group, limit: i64) -> bool {
        rows::suits(&self.rows(), group, limit, |kind| {
            self.degeneracy(kind).is_some()
        })
    }
}

/// Half-plane `index` for a picture, by the stretch of its boundary that is nearest to `near`.
pub fn half_plane_mark(plane: HalfPlane, index: usize, near: Place, length: f64) -> Graphic {
    let [a, b, _] = plane.coefficients().map(|part| part as f64);
    let (norm, out) = (a.hypot(b), height_above(plane, near));
    let at = |along: f64| {
        [
            near[0] - (out * a + along * b) / norm,
            near[1] - (out * b - along * a) / norm,
        ]
    };
    Graphic::HalfPlane(at(-length / 2.0), at(length / 2.0), (index + 1).to_string())
}

/// The distance from the boundary, positive outside.
fn height_above(plane: HalfPlane, [x, y]: Place) -> f64 {
    let [a, b, c] = plane.coefficients().map(|part| part as f64);
    (a * x + b * y - c) / a.hypot(b)
}

/// What a picture should show: the region's corners, or those of the half-planes that leave nothing.
fn landmarks(planes: &[HalfPlane]) -> Vec<RationalPoint> {
    if let Intersection::Bounded(corners) = sorted_deque(planes) {
        return corners;
    }
    let outermost = |plane: &HalfPlane| match randomized_incremental(plane.normal(), planes) {
        Solution::Optimal(at) | Solution::Unbounded { from: at, .. } => vec![at],
        Solution::Infeasible { conflict } => {
            let next = conflict.iter().cycle().skip(1);
            let corners = conflict.iter().zip(next);
            corners
                .filter_map(|(&i, &j)| planes[i].corner(planes[j]))
                .collect()
        }
    };
    planes.iter().take(FEW).flat_map(outermost).collect()
}

/// The centre and the side of a square that holds `places`, and is not too small to draw in.
fn square_around(places: &[Place]) -> (Place, f64) {
    let [[left, right], [low, high]] = [0, 1].map(|axis| {
        let values = || places.iter().map(|place| place[axis]);
        [values().reduce(f64::min), values().reduce(f64::max)].map(Option::unwrap_or_default)
    });
    let centre = [(left + right) / 2.0, (low + high) / 2.0];
    let (side, distance) = ((right - left).max(high - low), centre[0].hypot(centre[1]));
    match side > 1e-5 * distance.max(1.0) {
        true => (centre, side),
        false => (centre, (1e-3 * distance).max(4.0)),
    }
}

impl List for HalfPlanes {
    type Element = (Point, i64);
    const NOUN: [&'static str; 2] = ["half-plane", "half-planes"];
    const NAME: &'static str = "planes";
    const RECORD: &'static Record = &Record {
        name: "HalfPlane",
        fields: &[
            Field::integer("a"),
            Field::integer("b"),
            Field::integer("c"),
        ],
    };
    const HAS_DOTS: bool = false;
    const ARE_ROWS: bool = true;

    fn new(elements: Vec<(Point, i64)>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[(Point, i64)] {
        &self.0
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let element = self
            .0
            .iter()
            .position(|&(normal, _)| normal == Point::default())?;
        let cause = format!(
            "half-plane {} has no boundary: a and b are both 0",
            element + 1
        );
        Some(BrokenPromise { element, cause })
    }

    fn outline(&self) -> Vec<Graphic> {
        let planes = self.to_vec();
        let (centre, side) = square_around(&Vec::from_iter(
            landmarks(&planes).iter().map(Located::place),
        ));
        let is_shown = |plane| planes.len() <= FEW || height_above(plane, centre).abs() <= side;
        let shown = planes
            .iter()
            .enumerate()
            .filter(|&(_, &plane)| is_shown(plane));
        shown
            .map(|(index, &plane)| half_plane_mark(plane, index, centre, side))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Degeneracy::*;
    use super::*;

    #[test]
    fn each_degeneracy_is_told_from_the_others() {
        let kinds = |rows: &[Row]| {
            let planes = HalfPlanes::from_rows(rows.to_vec());
            Vec::from_iter(
                Degeneracy::ALL
                    .into_iter()
                    .filter(|&kind| planes.degeneracy(kind).is_some()),
            )
        };
        assert_eq!(kinds(&[[1, 1, 1], [1, -1, 1], [-2, 1, 1]]), []);
        assert_eq!(kinds(&[[1, 1, 1], [1, -1, 1], [-2, 1, -2]]), [Coincident]);
        assert_eq!(kinds(&[[1, 2, 3], [-2, -4, -6]]), [Coincident]);
        assert_eq!(kinds(&[[1, 2, 3], [2, 4, 3], [-1, -2, 7]]), [Parallel]);
        assert_eq!(kinds(&[[1, 2, 3], [0, 4, 3]]), [Vertical]);
    }

    #[test]
    fn a_half_plane_is_drawn_with_its_inside_on_the_left() {
        let right_of_three = HalfPlane::new(-2, 0, -6).unwrap();
        assert_eq!(
            half_plane_mark(right_of_three, 0, [9.0, 5.0], 2.0),
            Graphic::HalfPlane([3.0, 6.0], [3.0, 4.0], "1".into())
        );
    }

    #[test]
    fn a_row_without_a_normal_is_refused() {
        let problem = crate::catalogue::open("half-planes", &[]).unwrap();
        assert_eq!(
            problem
                .validate(b"2\n1 0 0\n0 0 5\n")
                .unwrap_err()
                .to_string(),
            "line 3: half-plane 2 has no boundary: a and b are both 0"
        );
    }
}
