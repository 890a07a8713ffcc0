//! Points in the plane, with integer coordinates.

mod features;
pub mod maps;

pub use features::{cocircular, find_coincident, find_parallel, has_sliver};

use geojudge_generators::point;
use geojudge_reference::Point;

use self::maps::{at_origin, compacted, ranked, scaled_down, unsheared};
use super::integers::{self, gcd, magnitude, mapped, noise, shifted, simpler_than};
use super::{Experiment, Geometry, SMALL_NUMBER, in_small_numbers};
use crate::figure::Graphic;
use crate::shapes::{Features, Shape};

/// A point that may be out of range.
pub type Position = [i64; 2];
type Matrix = [[i64; 2]; 2];

const TURNS: [Matrix; 4] = [
    [[1, 0], [0, 1]],
    [[0, -1], [1, 0]],
    [[-1, 0], [0, -1]],
    [[0, 1], [-1, 0]],
];
const MIRRORS: [Matrix; 4] = [
    [[-1, 0], [0, 1]],
    [[0, 1], [1, 0]],
    [[1, 0], [0, -1]],
    [[0, -1], [-1, 0]],
];
const TILTS: [Matrix; 5] = [
    [[1, 0], [1, 1]],
    [[1, 1], [0, 1]],
    [[2, 1], [1, 1]],
    [[1, -1], [1, 2]],
    [[3, 1], [1, 2]],
];

/// The four turns of the square, or its four reflections.
pub fn symmetries(mirrored: bool) -> [Matrix; 4] {
    if mirrored { MIRRORS } else { TURNS }
}

pub fn positions(points: &[Point]) -> Vec<Position> {
    points.iter().map(|point| [point.x(), point.y()]).collect()
}

/// Those of `figures` whose points are all in range.
fn in_range(figures: impl IntoIterator<Item = Vec<Position>>) -> Vec<Vec<Point>> {
    let points = |figure: Vec<Position>| figure.iter().map(|&[x, y]| Point::new(x, y)).collect();
    figures.into_iter().filter_map(points).collect()
}

pub struct Plane;

impl Geometry for Plane {
    type Value = Point;

    fn features<S: Shape<Geometry = Self>>() -> Features<S> {
        features::usual()
    }

    fn from_integers(mut next: impl FnMut() -> i64) -> Point {
        point(next(), next())
    }

    fn dots(points: &[Point]) -> Vec<Graphic> {
        points.iter().copied().map(Graphic::dot).collect()
    }

    fn magnitude(points: &[Point]) -> i64 {
        magnitude(&positions(points))
    }

    fn simplified(points: &[Point]) -> Vec<Vec<Point>> {
        let figure = positions(points);
        let (corner, unsheared) = (at_origin(&figure), unsheared(&figure));
        let mut proposals = vec![compacted(&figure), ranked(&figure), corner.clone()];
        // Undoing a shear lays lines along the axes and may turn the figure; offer it tilted and turned.
        if magnitude(&unsheared) < magnitude(&corner) {
            let poses = TURNS.into_iter().chain(TILTS);
            proposals.extend(poses.map(|pose| at_origin(&mapped(&unsheared, pose))));
        }
        let powers_of_ten = (3..=8).map(|power| 10_i64.pow(power));
        for most in [3, 5, 9, 15, 30, 60, 300].into_iter().chain(powers_of_ten) {
            if most < magnitude(&corner) {
                proposals.push(scaled_down(&corner, [most; 2]));
            }
            if (most + 1..magnitude(&corner) / 4).contains(&magnitude(&unsheared)) {
                proposals.push(scaled_down(&unsheared, [most; 2]));
            }
        }
        // A fault of size may need negative numbers, or the distance from the origin, or one axis.
        let squares = [9, 1_000, 100_000, 10_000_000].map(|most| [most; 2]);
        let strips = [[9, i32::MAX.into()], [i32::MAX.into(), 9]];
        let boxes = squares.into_iter().chain(strips);
        proposals.extend(boxes.map(|most| scaled_down(&figure, most)));
        in_range(simpler_than(&figure, proposals))
    }

    fn simplified_at(points: &[Point], index: usize) -> Vec<Vec<Point>> {
        let figure = positions(points);
        let mut proposals = integers::replaced_at(&figure, index, integers::simpler);
        // Sliding towards another point keeps it on their line.
        let from = figure[index];
        for other in &figure {
            let steps = gcd(from[0] - other[0], from[1] - other[1]);
            let slid = |step: i64| {
                let to = [0, 1].map(|axis| other[axis] + (from[axis] - other[axis]) / steps * step);
                Vec::from_iter(figure.iter().map(|&at| if at == from { to } else { at }))
            };
            if steps > 1 {
                proposals.extend([1, 2, steps / 2].map(slid));
            }
        }
        in_range(simpler_than(&figure, proposals))
    }

    fn merged(a: &Point, b: &Point) -> Vec<Point> {
        let middle = point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
        vec![middle, point(a.x(), b.y()), point(b.x(), a.y())]
    }

    fn symmetries(points: &[Point], mirrored: bool) -> Vec<Vec<Point>> {
        in_range(symmetries(mirrored).map(|matrix| mapped(&positions(points), matrix)))
    }

    fn enlarged(points: &[Point], factor: i64) -> Option<Vec<Point>> {
        in_range([shifted(&positions(points), factor, |_, _| [0; 2])]).pop()
    }

    fn room_to_nudge(points: &[Point]) -> i64 {
        6 * magnitude(&at_origin(&positions(points))).max(1) + 1
    }

    fn nudges(points: &[Point], factor: i64) -> Vec<Vec<Point>> {
        let figure = positions(points);
        // Slight shears keep every incidence, and break each tie in x and y one way or the other.
        let shears = [[1, 1], [-1, -1], [1, -1], [-1, 1]].map(|[a, b]| [[factor, a], [b, factor]]);
        let mut proposals = Vec::from(shears.map(|shear| mapped(&figure, shear)));
        let mut propose = |step: &dyn Fn(i64, Position) -> Position| {
            proposals.push(shifted(&figure, factor, step));
        };
        // One point slides along its line to another, or steps aside.
        for (moved, &from) in (0..).zip(&figure).take(12) {
            let lines = figure.iter().filter(|&&to| to != from).take(6).map(|to| {
                let step = [to[0] - from[0], to[1] - from[1]];
                step.map(|part| part / gcd(step[0], step[1]))
            });
            for step in lines.chain([[1, 0], [0, 1], [1, 2]]) {
                for sign in [1, -1] {
                    propose(&|index, _| step.map(|part| sign * part * i64::from(index == moved)));
                }
            }
        }
        for round in 0..8 {
            // By coordinate, which keeps ties; by place, which keeps repeats; and each point alone.
            propose(&|_, [x, y]| [noise(&[round, 0, x], 2), noise(&[round, 1, y], 2)]);
            propose(&|_, [x, y]| [0, 1].map(|axis| noise(&[round, axis, x, y], 2)));
            propose(&|index, _| [0, 1].map(|axis| noise(&[round, axis, index], 3)));
        }
        in_range(proposals)
    }

    fn experiments_on_numbers(points: &[Point]) -> Vec<Experiment<Vec<Point>>> {
        let mut experiment = in_small_numbers::<Self>(points);
        // Rounding can make a thin polygon cross itself. Shaking it finds simple ones nearby.
        let rounded = scaled_down(&at_origin(&positions(points)), [SMALL_NUMBER - 2; 2]);
        let shaken = (0..100).map(|round| {
            let shake = |index, _| [0, 1].map(|axis| noise(&[round, index, axis], 2));
            shifted(&rounded, 1, shake)
        });
        experiment.variants.extend(in_range(shaken));
        vec![experiment]
    }
}

/// The figure enlarged by `factor` and sheared either way, which breaks the ties along `AXIS` alone.
fn sheared<const AXIS: usize>(points: &[Point], factor: i64) -> Vec<Vec<Point>> {
    in_range([1, -1, 2, -2].map(|slant| {
        let mut matrix = [[factor, 0], [0, factor]];
        matrix[AXIS][1 - AXIS] = slant;
        mapped(&positions(points), matrix)
    }))
}
