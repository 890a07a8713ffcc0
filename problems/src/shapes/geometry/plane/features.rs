//! The degeneracies and other properties of points and segments in the plane.

use std::collections::{BTreeMap, HashMap, HashSet};

use geojudge_reference::{Orientation, Point, RationalPoint, Segment};

use super::maps::at_origin;
use super::{Plane, positions, sheared};
use crate::shapes::features::{pairs, triples};
use crate::shapes::geometry::integers::magnitude;
use crate::shapes::{Degeneracy, Features, Geometry, Rarity, Shape};

/// A figure is tiny if it has at most this many points, or fits a grid of this size.
const TINY: usize = 12;
/// The search for a sliver looks at so many neighbours in the text at a time.
const WINDOW: usize = 64;

pub fn usual<S: Shape<Geometry = Plane>>() -> Features<S> {
    let vertical = Degeneracy::new(
        "vertical",
        Rarity::Common,
        "the figure is tilted so that no two points share an x or a y",
        |shape: &S| find_tie(&shape.values(), 0).or_else(|| find_tie(&shape.values(), 1)),
    );
    let coincident = Degeneracy::new(
        "coincident",
        Rarity::Limiting,
        "the points are nudged so that nothing coincides",
        |shape: &S| find_coincident(&shape.values(), &shape.free_segments()),
    );
    let collinear = Degeneracy::new(
        "collinear",
        Rarity::Special,
        "the points are nudged so that no three are collinear",
        |shape: &S| find_collinear(&shape.values()),
    );
    let parallel = Degeneracy::new(
        "parallel",
        Rarity::Special,
        "the segments are nudged out of parallel",
        |shape: &S| find_parallel(&shape.free_segments()),
    );
    let repeated = Degeneracy {
        case_of: Some(coincident.name),
        ..Degeneracy::new(
            "repeated-point",
            coincident.rarity,
            coincident.removal,
            |shape: &S| find_repeat(&shape.values()),
        )
    };
    Features::new([vertical, coincident, collinear, parallel, repeated])
        .with(tie::<S, 0>(
            "same-x",
            "the figure is tilted so that no two points share their x",
        ))
        .with(tie::<S, 1>(
            "same-y",
            "the figure is tilted so that no two points share their y",
        ))
        .every_query("general", |shape, _| find_repeat(&shape.values()).is_none())
        .every_query("tiny", |shape, _| {
            let figure = at_origin(&positions(&shape.values()));
            figure.len() <= TINY || magnitude(&figure) <= TINY as i64
        })
        .some_query("near-degenerate", |shape, limit| {
            has_sliver(&shape.values(), limit)
        })
        .some_query("extreme", |shape, limit| {
            Plane::magnitude(&shape.values()) >= limit - limit / 100
        })
}

/// Four points on a circle. It is no degeneracy for most problems, so those for which it is add it.
pub fn cocircular<S: Shape<Geometry = Plane>>() -> Degeneracy<S> {
    let removal = "the points are nudged so that no four lie on a circle";
    Degeneracy::new("cocircular", Rarity::Special, removal, |shape: &S| {
        find_cocircular(&shape.values())
    })
}

fn tie<S: Shape<Geometry = Plane>, const AXIS: usize>(
    name: &'static str,
    removal: &'static str,
) -> Degeneracy<S> {
    let find = |shape: &S| find_tie(&shape.values(), AXIS);
    Degeneracy {
        case_of: Some("vertical"),
        remove: sheared::<AXIS>,
        ..Degeneracy::new(name, Rarity::Common, removal, find)
    }
}

fn distinct(points: &[Point]) -> Vec<Point> {
    let mut seen = HashSet::new();
    Vec::from_iter(points.iter().copied().filter(|&point| seen.insert(point)))
}

fn find_tie(points: &[Point], axis: usize) -> Option<String> {
    let mut seen = HashMap::new();
    distinct(points).into_iter().find_map(|b| {
        let a = seen.insert([b.x(), b.y()][axis], b)?;
        Some(format!("{a} and {b} have the same {}", ["x", "y"][axis]))
    })
}

fn find_repeat(points: &[Point]) -> Option<String> {
    let mut seen = HashSet::new();
    let point = points.iter().find(|&point| !seen.insert(point))?;
    Some(format!("{point} occurs more than once"))
}

/// A repeated point, a point inside a segment, or three segments through a point.
pub fn find_coincident(points: &[Point], segments: &[Segment]) -> Option<String> {
    let junction = |s: &Segment| {
        let point = points
            .iter()
            .find(|&&p| p != s.a && p != s.b && s.contains(p))?;
        Some(format!("{point} lies on the segment {s}"))
    };
    let concurrence = |(index, &r): (usize, &Segment)| {
        let mut crossings = BTreeMap::new();
        let mut crossing = segments[index + 1..].iter().filter(|&&t| r.crosses(t));
        crossing.find_map(|&t| {
            let s = crossings.insert(RationalPoint::crossing(r, t)?, t)?;
            Some(format!("{r}, {s} and {t} pass through one point"))
        })
    };
    find_repeat(points)
        .or_else(|| segments.iter().find_map(junction))
        .or_else(|| segments.iter().enumerate().find_map(concurrence))
}

/// Two of `points` that have the same `ratio`, a fraction whose denominator is positive, or 1/0.
fn find_equal(points: &[Point], ratio: impl Fn(Point) -> [i64; 2]) -> Option<[Point; 2]> {
    let order = |&p: &Point, &q: &Point| {
        let [[a, b], [c, d]] = [p, q].map(|point| ratio(point).map(i128::from));
        (a * d).cmp(&(c * b))
    };
    let mut sorted = points.to_vec();
    sorted.sort_by(order);
    let pair = sorted.windows(2).find(|it| order(&it[0], &it[1]).is_eq())?;
    Some([pair[0], pair[1]])
}

/// Three points lie on a line if two have the same slope from the third.
fn find_collinear(points: &[Point]) -> Option<String> {
    let points = distinct(points);
    points.iter().enumerate().find_map(|(index, &a)| {
        let [b, c] = find_equal(&points[index + 1..], |p| {
            let step = a.max(p) - a.min(p);
            [step.y(), step.x()]
        })?;
        Some(format!("{a}, {b} and {c} lie on one line"))
    })
}

/// Four points lie on a circle if two see the others under directed angles of the same cotangent.
fn find_cocircular(points: &[Point]) -> Option<String> {
    let points = distinct(points);
    pairs(&Vec::from_iter(0..points.len())).find_map(|(i, j)| {
        let (a, b) = (points[i], points[j]);
        let sine = |p: Point| (a - p).cross(b - p);
        let off_the_line = Vec::from_iter(points[j..].iter().copied().filter(|&p| sine(p) != 0));
        let cotangent = |p: Point| [(a - p).dot(b - p) * sine(p).signum(), sine(p).abs()];
        let [c, d] = find_equal(&off_the_line, cotangent)?;
        Some(format!("{a}, {b}, {c} and {d} lie on one circle"))
    })
}

/// Two parallel segments on different lines.
pub fn find_parallel(segments: &[Segment]) -> Option<String> {
    pairs(segments)
        .filter(|&(s, t)| t.a != t.b && s.side(t.a) != Orientation::Collinear)
        .find(|(s, t)| s.direction().cross(t.direction()) == 0)
        .map(|(s, t)| format!("{s} and {t} are parallel"))
}

/// Whether a long triangle misses being flat by a hundredth of a unit or less.
pub fn has_sliver(points: &[Point], limit: i64) -> bool {
    points.chunks(WINDOW).flat_map(triples).any(|(a, b, c)| {
        let (u, v) = (b - a, c - a);
        let length = magnitude(&[[u.x(), u.y(), v.x(), v.y()]]);
        length >= limit / 1000 && (1..=length / 100).contains(&u.cross(v).abs())
    })
}
