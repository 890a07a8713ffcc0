//! Points in the plane whose coordinates are decimal numbers, each standing for a double.
//!
//! A figure of plain integers is changed as the plane's are. Any other is simplified towards one,
//! and where the fault needs its decimals, towards short ones.

use std::cmp::Ordering;

use geojudge_reference::robust_orientation::adaptive;
use geojudge_reference::{Orientation, Point};
use geojudge_wording::{shown, shown_place};

use super::plane::maps::ranked;
use super::{Experiment, Geometry, Plane, SMALL_NUMBER, integers};
use crate::figure::Place;
use crate::shapes::features::{pairs, triples};
use crate::shapes::{Degeneracy, Features, Rarity, Shape};

/// No test has a longer number.
const LONGEST_NUMBER: usize = 400;
/// Numbers within so many powers of two of 1 are not blamed for their scale.
const ORDINARY_EXPONENT: i32 = 16;

/// A number as it is written. Reading it is a part of the task, so its spelling matters.
#[derive(Clone, Debug)]
pub struct Decimal {
    /// The finite double nearest to the text.
    pub value: f64,
    pub text: String,
}

/// In its shortest spelling.
impl From<f64> for Decimal {
    fn from(value: f64) -> Self {
        let text = shown(value);
        Self { value, text }
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Decimal {
    /// Its value, if it is written as a plain integer within the bound on coordinates.
    fn integer(&self) -> Option<i64> {
        let integer = Point::new(self.value as i64, 0)?.x();
        (integer.to_string() == self.text).then_some(integer)
    }

    /// With every digit of the double, unless that is too long.
    fn in_full(&self) -> Option<Self> {
        let digits = format!("{:.1074}", self.value);
        let text = digits
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_owned();
        (text.len() <= LONGEST_NUMBER).then_some(Self { text, ..*self })
    }

    fn simpler(&self) -> Vec<Self> {
        if let Some(integer) = self.integer() {
            let simpler = integers::simpler(&integer).into_iter();
            return simpler.map(|it| Self::from(it as f64)).collect();
        }
        let (value, power) = (self.value, exponent(self.value, 10.0));
        let shorter = [1, 2, 4, 8, 12, 14, 15, 16].map(|digits| with_digits(value, digits));
        let nearer_one = [power, power / 2, power % 100].map(|by| times_ten_to(value, -by));
        let all = [0.0, 1.0, 2.0, value, value.abs(), value.round()].into_iter();
        let all = all.chain(shorter).chain(nearer_one);
        all.filter(|it| it.is_finite()).map(Self::from).collect()
    }
}

pub type DecimalPoint = [Decimal; 2];

fn places(figure: &[DecimalPoint]) -> Vec<Place> {
    figure.iter().map(|[x, y]| [x.value, y.value]).collect()
}

fn written(places: &[Place]) -> Vec<DecimalPoint> {
    places.iter().map(|at| at.map(Decimal::from)).collect()
}

fn integer_points(figure: &[DecimalPoint]) -> Option<Vec<Point>> {
    let point = |[x, y]: &DecimalPoint| Point::new(x.integer()?, y.integer()?);
    figure.iter().map(point).collect()
}

/// What the plane proposes, if the figure is one of plain integers.
fn as_integers(
    figure: &[DecimalPoint],
    propose: impl Fn(&[Point]) -> Vec<Vec<Point>>,
) -> Vec<Vec<DecimalPoint>> {
    let proposals = integer_points(figure).map_or(Vec::new(), |points| propose(&points));
    let decimal = |point: Point| [point.x(), point.y()].map(|it| Decimal::from(it as f64));
    let decimals = |points: Vec<Point>| points.into_iter().map(decimal).collect();
    proposals.into_iter().map(decimals).collect()
}

/// The power of `base` that leads `value`.
fn exponent(value: f64, base: f64) -> i32 {
    match value {
        0.0 => 0,
        _ => value.abs().log(base).floor() as i32,
    }
}

fn with_digits(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// Moves the decimal point, and so keeps the digits.
fn times_ten_to(value: f64, power: i32) -> f64 {
    let text = format!("{value:e}");
    let (digits, old) = text.split_once('e').unwrap_or((&text, "0"));
    let moved = format!("{digits}e{}", old.parse().unwrap_or(0) + power);
    moved.parse().unwrap_or(value)
}

/// In two steps, since the power itself may be beyond a double's range.
fn times_two_to(value: f64, power: i32) -> f64 {
    value * 2.0_f64.powi(power / 2) * 2.0_f64.powi(power - power / 2)
}

/// Applies `change` to each number and the largest absolute value on its axis.
fn by_axis(figure: &[Place], change: impl Fn(f64, f64) -> f64) -> Vec<Place> {
    let largest = [0, 1].map(|axis| figure.iter().map(|at| at[axis].abs()).fold(0.0, f64::max));
    let changed = |at: &Place| [0, 1].map(|axis| change(at[axis], largest[axis]));
    figure.iter().map(changed).collect()
}

/// Each axis scaled by a power of two until it reaches about 2 to the `power`, if that rounds nothing.
fn rescaled(figure: &[Place], power: i32) -> Option<Vec<Place>> {
    let scaled = by_axis(figure, |value, largest| {
        let by = power - exponent(largest, 2.0);
        let is_exact = times_two_to(times_two_to(value, by), -by) == value;
        if is_exact {
            times_two_to(value, by)
        } else {
            f64::NAN
        }
    });
    is_finite(&scaled).then_some(scaled)
}

fn is_finite(figure: &[Place]) -> bool {
    figure.iter().flatten().all(|value| value.is_finite())
}

/// Figures of small integers that resemble this one.
fn on_small_grids(figure: &[Place]) -> Vec<Vec<Place>> {
    let ranks = ranked(figure).into_iter().map(|at| at.map(|it| it as f64));
    let grids = [3, 9, 30, SMALL_NUMBER].map(|most| {
        by_axis(figure, |value, largest| match largest {
            0.0 => 0.0,
            _ => (value / largest * most as f64).round(),
        })
    });
    std::iter::once(ranks.collect()).chain(grids).collect()
}

/// What shrinking lowers: the length of the text, and then the numbers' distance from 0 or 1.
fn cost(figure: &[DecimalPoint]) -> (usize, i64) {
    let numbers = || figure.iter().flatten();
    let distance = |it: &Decimal| match it.integer() {
        Some(integer) => integer.abs(),
        None => SMALL_NUMBER + i64::from(exponent(it.value, 2.0).abs()),
    };
    let length = numbers().map(|it| it.text.len()).sum();
    (length, numbers().map(distance).sum())
}

fn simpler_than(
    figure: &[DecimalPoint],
    mut proposals: Vec<Vec<DecimalPoint>>,
) -> Vec<Vec<DecimalPoint>> {
    proposals.retain(|proposal| cost(proposal) < cost(figure));
    proposals.sort_by_key(|proposal| cost(proposal));
    proposals
}

/// What the textbook's formula makes of three points in doubles, which is nothing if it ends in NaN.
pub fn rounded_orientation([[ax, ay], [bx, by], [cx, cy]]: [Place; 3]) -> Option<Orientation> {
    let sign = ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)).partial_cmp(&0.0)?;
    Some(match sign {
        Ordering::Greater => Orientation::Left,
        Ordering::Less => Orientation::Right,
        Ordering::Equal => Orientation::Collinear,
    })
}

fn is_flat((a, b, c): (Place, Place, Place)) -> bool {
    adaptive(a, b, c) == Some(Orientation::Collinear)
}

fn find_vertical(figure: &[Place]) -> Option<String> {
    let (p, q) = pairs(figure).find(|(p, q)| (p[0] == q[0]) != (p[1] == q[1]))?;
    let axis = if p[0] == q[0] { "x" } else { "y" };
    let [p, q] = [p, q].map(shown_place);
    Some(format!("{p} and {q} have the same {axis}"))
}

fn find_coincident(figure: &[Place]) -> Option<String> {
    let (p, _) = pairs(figure).find(|(p, q)| p == q)?;
    Some(format!("{} occurs more than once", shown_place(p)))
}

fn find_collinear(figure: &[Place]) -> Option<String> {
    let found = triples(figure).find(|&(a, b, c)| a != b && b != c && c != a && is_flat((a, b, c)));
    let [a, b, c] = <[Place; 3]>::from(found?).map(shown_place);
    Some(format!("{a}, {b} and {c} lie on one line"))
}

pub struct Decimals;

impl Geometry for Decimals {
    type Value = DecimalPoint;

    fn features<S: Shape<Geometry = Self>>() -> Features<S> {
        let figure = |shape: &S| places(&shape.values());
        let degeneracy = |name, rarity, removal, find: fn(&[Place]) -> Option<String>| {
            Degeneracy::new(name, rarity, removal, move |shape| find(&figure(shape)))
        };
        let sizes = move |shape: &S| figure(shape).into_iter().flatten().map(f64::abs);
        Features::new([
            degeneracy(
                "vertical",
                Rarity::Common,
                "the figure is tilted so that no two points share an x or a y",
                find_vertical,
            ),
            degeneracy(
                "coincident",
                Rarity::Limiting,
                "the points are nudged so that nothing coincides",
                find_coincident,
            ),
            degeneracy(
                "collinear",
                Rarity::Special,
                "the points are nudged so that no three are collinear",
                find_collinear,
            ),
        ])
        .every_query("general", move |shape, _| {
            !triples(&figure(shape)).any(is_flat)
        })
        .every_query("tiny", move |shape, _| sizes(shape).all(|size| size <= 5.0))
        .some_query("near-degenerate", move |shape, _| {
            triples(&figure(shape))
                .any(|(a, b, c)| rounded_orientation([a, b, c]) != adaptive(a, b, c))
        })
        .some_query("extreme", move |shape, _| {
            sizes(shape).any(|size| size != 0.0 && !(1e-290..1e290).contains(&size))
        })
    }

    fn from_integers(mut next: impl FnMut() -> i64) -> DecimalPoint {
        [next(), next()].map(|it| Decimal::from(it as f64))
    }

    /// A number that is not a plain integer is never small, and counts by its length.
    fn magnitude(figure: &[DecimalPoint]) -> i64 {
        let size = |it: &Decimal| {
            it.integer()
                .map_or(SMALL_NUMBER + it.text.len() as i64, i64::abs)
        };
        figure.iter().flatten().map(size).max().unwrap_or(0)
    }

    fn simplified(figure: &[DecimalPoint]) -> Vec<Vec<DecimalPoint>> {
        let now = places(figure);
        let mut proposals = on_small_grids(&now);
        proposals.extend(
            [0, 1, 3, 10]
                .into_iter()
                .filter_map(|power| rescaled(&now, power)),
        );
        for power in [0, 1, 2] {
            let moved = |value, largest| times_ten_to(value, power - exponent(largest, 10.0));
            proposals.push(by_axis(&now, moved));
        }
        for digits in [1, 2, 4, 8, 12, 15, 17] {
            proposals.push(by_axis(&now, |value, _| with_digits(value, digits)));
        }
        for [x, y] in &now {
            proposals.push(now.iter().map(|at| [at[0] - x, at[1] - y]).collect());
        }
        let finite = proposals.iter().filter(|it| is_finite(it));
        let all = finite
            .map(|it| written(it))
            .chain(as_integers(figure, Plane::simplified));
        simpler_than(figure, all.collect())
    }

    fn simplified_at(figure: &[DecimalPoint], index: usize) -> Vec<Vec<DecimalPoint>> {
        let mut proposals = integers::replaced_at(figure, index, Decimal::simpler);
        proposals.extend(as_integers(figure, |it| Plane::simplified_at(it, index)));
        simpler_than(figure, proposals)
    }

    fn symmetries(figure: &[DecimalPoint], mirrored: bool) -> Vec<Vec<DecimalPoint>> {
        let image = |matrix: [[i64; 2]; 2]| {
            let moved = |[x, y]: Place| matrix.map(|[a, b]| a as f64 * x + b as f64 * y);
            written(&Vec::from_iter(places(figure).into_iter().map(moved)))
        };
        super::plane::symmetries(mirrored).map(image).into()
    }

    fn enlarged(figure: &[DecimalPoint], factor: i64) -> Option<Vec<DecimalPoint>> {
        as_integers(figure, |it| Vec::from_iter(Plane::enlarged(it, factor))).pop()
    }

    fn nudges(figure: &[DecimalPoint], factor: i64) -> Vec<Vec<DecimalPoint>> {
        as_integers(figure, |points| Plane::nudges(points, factor))
    }

    fn room_to_nudge(figure: &[DecimalPoint]) -> i64 {
        integer_points(figure).map_or(1, |points| Plane::room_to_nudge(&points))
    }

    fn experiments_on_numbers(figure: &[DecimalPoint]) -> Vec<Experiment<Vec<DecimalPoint>>> {
        let (now, mut experiments) = (places(figure), Vec::new());
        let numbers = || figure.iter().flatten();
        let mut add = |observation, change: &str, advice, variants| {
            experiments.push(Experiment {
                observation,
                change: change.into(),
                advice: Some(advice),
                variants,
            });
        };
        if let Some(odd) = numbers().find(|it| it.text != shown(it.value)) {
            add(
                format!("This input writes {} as {}", shown(odd.value), odd.text),
                "the same doubles are written in their shortest form",
                "look at how you read numbers",
                vec![written(&now)],
            );
        }
        if let Some(inexact) = numbers().find(|it| {
            it.in_full()
                .is_some_and(|full| full.text.contains('.') && full.text.len() > it.text.len() + 20)
        }) {
            let in_full = |[x, y]: &DecimalPoint| Some([x.in_full()?, y.in_full()?]);
            add(
                format!(
                    "No double equals {}, which stands for the nearest one",
                    inexact.text
                ),
                "the same doubles are written with all their digits",
                "round each number to a double as you read it",
                Vec::from_iter(figure.iter().map(in_full).collect::<Option<_>>()),
            );
        }
        let remoteness = |it: &&Decimal| exponent(it.value, 2.0).abs();
        let remotest = numbers().max_by_key(remoteness);
        if let Some(remote) = remotest.filter(|it| remoteness(it) > ORDINARY_EXPONENT) {
            let near_one = [0, 2, 4]
                .into_iter()
                .filter_map(|power| rescaled(&now, power));
            add(
                format!(
                    "This input has a number as far from 1 as {}",
                    shown(remote.value)
                ),
                "each axis is scaled exactly, by a power of two, to numbers near 1",
                "look for an overflow, an underflow or a fixed epsilon",
                near_one.map(|it| written(&it)).collect(),
            );
        }
        if let Some(longest) = numbers().max_by_key(|it| it.text.len()) {
            add(
                format!("This input has numbers such as {}", longest.text),
                "they are replaced by small integers, on which doubles are exact",
                "look for a step that rounds, overflows or underflows",
                on_small_grids(&now).iter().map(|it| written(it)).collect(),
            );
        }
        experiments
    }
}
