//! A list of half-planes ax + by ≤ c.

use geojudge_reference::RationalPoint;
use geojudge_reference::half_planes::{Intersection, sorted_deque};
use geojudge_reference::kernel::HalfPlane;
use geojudge_reference::linear_program::{Solution, randomized_incremental};

use super::geometry::rows::Row;
use super::layout::{Field, Record};
use super::list::{BrokenPromise, List};
use crate::figure::{Graphic, Located, Place};

/// Up to so many half-planes are all drawn, however far from the region their boundaries are.
const FEW: usize = 8;

/// One or more closed half-planes, each a normal (a, b) that is not 0, and c.
#[derive(Clone, Debug)]
pub struct HalfPlanes(Vec<Row>);

impl HalfPlanes {
    pub fn from_rows(rows: Vec<Row>) -> Self {
        Self(rows)
    }

    pub fn to_vec(&self) -> Vec<HalfPlane> {
        let rows = self.0.iter().copied();
        rows.filter_map(|[a, b, c]| HalfPlane::new(a, b, c))
            .collect()
    }
}

/// Half-plane `index` for a picture, by the stretch of its boundary that is nearest to `near`.
pub fn half_plane_graphic(plane: HalfPlane, index: usize, near: Place, length: f64) -> Graphic {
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
    type Element = Row;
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

    fn new(elements: Vec<Row>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Row] {
        &self.0
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let element = self.0.iter().position(|row| row[..2] == [0, 0])?;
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
            .map(|(index, &plane)| half_plane_graphic(plane, index, centre, side))
            .chain((planes.len() <= FEW).then_some(Graphic::CommonPart))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_half_plane_is_drawn_with_its_inside_on_the_left() {
        let right_of_three = HalfPlane::new(-2, 0, -6).unwrap();
        assert_eq!(
            half_plane_graphic(right_of_three, 0, [9.0, 5.0], 2.0),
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
