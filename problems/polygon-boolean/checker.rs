//! Judges rings by their winding numbers, so that it cannot matter how they are cut or started.
//!
//! The printed rings and the true ones, taken backwards, must together wind around nothing. Where
//! they do, two excuses count: the place is within the tolerance of the true boundary, or it is a
//! hairline, such as rounding opens between rings that adjoin.

use std::cell::LazyCell;

use geojudge_reference::polygon_boolean::{Operation, overlay};
use geojudge_reference::{Point, RationalPoint};
use geojudge_wording::grouped;

use super::margin::{Margin, Remainder};
use super::winding::{self, Node, Stop, Trapezoid, winding_number};
use crate::figure::{Graphic, Place};
use crate::rejection::Rejection;
use crate::text::{TextError, Tokens};

/// Billionths in a unit.
const SCALE: f64 = 1e9;
/// The largest absolute value of a printed coordinate.
const FARTHEST: f64 = 1e9;
/// The caps on an output, as the statement gives them. Each grows with the true result.
pub const CORNERS: usize = 1_000_000;
const MEETINGS: usize = 1_000_000;
const MORE_PER_TRUE_CORNER: usize = 10;
/// In billionths, twice what rounding to six decimals can move a corner. Rounding to ten
/// significant digits moves it by half a billionth of its size.
const HAIRLINE: i64 = 1_000;
/// The share of the square of the input's largest coordinate that hairlines may cover together.
const HAIRLINE_AREA: f64 = 1e-3;

fn to_place(node: Node) -> Place {
    node.map(|billionths| billionths as f64 / SCALE)
}

fn to_node(place: Place) -> Node {
    place.map(|coordinate| (coordinate * SCALE).round() as i64)
}

/// Reads the rings of an output, which may have `most` corners in all, and gives each to `take`.
pub fn read_rings(
    output: &mut Tokens<'_>,
    most: usize,
    mut take: impl FnMut(Vec<Place>),
) -> Result<(), TextError> {
    let mut total = 0;
    for ring in 1..=output.count("the number of rings", 0..=most)? {
        let count = output.count(
            format_args!("the number of corners of ring {ring}"),
            0..=most,
        )?;
        total += count;
        if total > most {
            return Err(output.error(format_args!(
                "the rings have more than {} corners in all",
                grouped(most as i64)
            )));
        }
        let mut corners = Vec::new();
        for corner in 1..=count {
            let place = output.real_point(format_args!("corner {corner} of ring {ring}"))?;
            if place.iter().any(|coordinate| coordinate.abs() > FARTHEST) {
                let farthest = grouped(FARTHEST as i64);
                return Err(output.error(format_args!(
                    "corner {corner} of ring {ring} has a coordinate beyond {farthest}"
                )));
            }
            corners.push(place);
        }
        take(corners);
    }
    Ok(())
}

pub fn check(
    operation: Operation,
    [a, b]: [&[Vec<Point>]; 2],
    output: &mut Tokens<'_>,
) -> Result<(), Rejection> {
    let exact = overlay(operation, a, b);
    let allowance = MORE_PER_TRUE_CORNER * exact.iter().map(Vec::len).sum::<usize>();
    let mut printed: Vec<Vec<Node>> = Vec::new();
    read_rings(output, CORNERS + allowance, |ring| {
        printed.push(ring.into_iter().map(to_node).collect())
    })?;
    let rounded = |corner: &RationalPoint| corner.to_decimals().map(|billionths| billionths as i64);
    let truth: Vec<Vec<Node>> = exact
        .iter()
        .map(|ring| ring.iter().map(rounded).collect())
        .collect();

    let given = a
        .iter()
        .chain(b)
        .flatten()
        .flat_map(|vertex| [vertex.x(), vertex.y()]);
    let size = given.map(i64::abs).max().unwrap_or(1);
    let printed_size = printed
        .iter()
        .flatten()
        .flatten()
        .map(|billionths| billionths.abs())
        .max();
    let hairline = HAIRLINE.max(size.min(printed_size.unwrap_or(0) / SCALE as i64));
    // Most right outputs have nothing but hairlines, and never need it.
    let margin = LazyCell::new(|| {
        let places = truth
            .iter()
            .map(|ring| ring.iter().copied().map(to_place).collect());
        Margin::of(&Vec::from_iter(places))
    });

    let meetings = MEETINGS + allowance;
    let (mut steps, mut hairline_area) = (2 * meetings, 0.0);
    let difference = winding::edges(&printed, 1).chain(winding::edges(&truth, -1));
    let outcome = winding::search(difference, meetings, |trapezoid| {
        let Some(core) = core(&trapezoid, hairline) else {
            hairline_area += area(&trapezoid);
            return None;
        };
        match margin.remainder(core, &mut steps) {
            Remainder::Nothing => None,
            Remainder::Unknown => Some(tangled(meetings)),
            Remainder::Point(place) => {
                let is_witness = |&place: &Place| {
                    is_in_core(&trapezoid, hairline, to_node(place)) && !margin.holds(place)
                };
                let witness = roundings(place).find(is_witness).unwrap_or(place);
                Some(wrong_winding(operation, to_node(witness), &printed, &truth))
            }
        }
    });
    match outcome {
        Err(Stop::Found(rejection)) => Err(rejection),
        Err(Stop::Tangled) => Err(tangled(meetings)),
        Ok(()) if hairline_area > HAIRLINE_AREA * (size as f64).powi(2) => {
            let message = format!(
                "hairline cracks and slivers of your rings cover an area of {hairline_area:.4} in all, which is more than rounding explains"
            );
            Err(Rejection::new(message, []))
        }
        Ok(()) => Ok(()),
    }
}

/// The heights at `x` between which a point is `gap` away from the floor and from the ceiling,
/// along both axes.
fn headroom(trapezoid: &Trapezoid, gap: i64, x: i64) -> [f64; 2] {
    [(trapezoid.floor, 1.0), (trapezoid.ceiling, -1.0)].map(|(edge, inwards)| {
        edge.height_at(x) + inwards * gap as f64 * (1.0 + edge.slope().abs())
    })
}

fn area(trapezoid: &Trapezoid) -> f64 {
    let [left, right] = trapezoid.walls;
    let [low, high] = headroom(trapezoid, 0, left.midpoint(right));
    (high - low).max(0.0) * (right - left) as f64 / (SCALE * SCALE)
}

/// The convex polygon of the points of `trapezoid` that are `gap` away from all its sides.
fn core(trapezoid: &Trapezoid, gap: i64) -> Option<Vec<Place>> {
    let walls = [trapezoid.walls[0] + gap, trapezoid.walls[1] - gap];
    if walls[0] >= walls[1] {
        return None;
    }
    let [left, right] =
        walls.map(|x| headroom(trapezoid, gap, x).map(|y| [x as f64 / SCALE, y / SCALE]));
    let heights = [left, right].map(|[low, high]| high[1] - low[1]);
    let share = heights[0] / (heights[0] - heights[1]);
    let tip = [0, 1].map(|axis| left[0][axis] + share * (right[0][axis] - left[0][axis]));
    match heights.map(|height| height > 0.0) {
        [true, true] => Some(vec![left[0], right[0], right[1], left[1]]),
        [true, false] => Some(vec![left[0], tip, left[1]]),
        [false, true] => Some(vec![tip, right[0], right[1]]),
        [false, false] => None,
    }
}

fn is_in_core(trapezoid: &Trapezoid, gap: i64, [x, y]: Node) -> bool {
    let [low, high] = headroom(trapezoid, gap, x);
    (trapezoid.walls[0] + gap..=trapezoid.walls[1] - gap).contains(&x)
        && (low..=high).contains(&(y as f64))
}

/// `place` with ever more decimals. A student checks a short witness more easily.
fn roundings(place: Place) -> impl Iterator<Item = Place> {
    (0..9).map(move |decimals| {
        let scale = f64::from(10_u32.pow(decimals));
        place.map(|coordinate| (coordinate * scale).round() / scale)
    })
}

fn wrong_winding(
    operation: Operation,
    witness: Node,
    printed: &[Vec<Node>],
    truth: &[Vec<Node>],
) -> Rejection {
    let result = match operation {
        Operation::Intersection => "intersection",
        Operation::Union => "union",
        Operation::Difference => "difference",
    };
    let side = if winding_number(truth, witness) == 0 {
        "outside"
    } else {
        "inside"
    };
    let fault = match winding_number(printed, witness) {
        0 => "your rings leave it out".into(),
        1 => "your rings take it in".into(),
        -1 => "your rings wind around it clockwise; each must have the inside on its left".into(),
        times @ 2.. => format!(
            "your rings wind around it {times} times; they overlap, or a hole runs counter-clockwise"
        ),
        times => format!("your rings wind around it {} times clockwise", -times),
    };
    let place @ [x, y] = to_place(witness);
    Rejection::new(
        format!("point ({x}, {y}) is {side} the {result}, but {fault}"),
        [Graphic::dot(place)],
    )
}

fn tangled(meetings: usize) -> Rejection {
    let most = grouped(meetings as i64);
    Rejection::new(
        format!(
            "your rings are too tangled: their edges meet each other and the true boundary more than {most} times"
        ),
        [],
    )
}
