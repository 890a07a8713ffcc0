//! Gives a simple polygon one defect, or one near miss. Each try takes O(n) time.

use geojudge_generators::Rng;
use geojudge_generators::grid_line::GridLine;
use geojudge_reference::{Point, Segment};

use super::Marked;
use super::clashes::{clashes, edge, is_clear};

/// How many places are tried before a polygon is given up.
const TRIES: usize = 30;
/// How many of the edges nearest to a place are tried as its partner.
const NEAREST: usize = 6;

/// A way to spoil a simple polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Damage {
    /// A stretch is walked backwards, so that exactly two edges cross. No vertex is added.
    Twist,
    /// The same, with only one edge between the two that cross.
    Curl,
    /// A new vertex lies beyond an edge by the least amount possible.
    Poke,
    /// A new vertex lies inside an edge.
    Touch,
    /// A new vertex coincides with a distant one.
    Pinch,
    /// An edge runs part of the way back along the one before it.
    Fold,
    /// A vertex comes twice in a row.
    Repeat,
}

impl Damage {
    /// A copy of the simple polygon `ring` with this defect, within ±`limit`; or `None` if no place
    /// was found. [`Damage::Touch`] and [`Damage::Fold`] need integer points inside the edges.
    pub fn apply(self, rng: &mut Rng, ring: &[Point], limit: i64) -> Option<Marked> {
        let mut ring = ring.to_vec();
        (0..TRIES).find_map(|_| {
            // Every kind works on edge 0, so that no stretch wraps round the end.
            let start = rng.index(ring.len());
            ring.rotate_left(start);
            if rng.one_in(2) {
                ring.reverse();
            }
            let first = edge(&ring, 0);
            let partner = match self {
                Self::Twist => (partners(rng, &ring, first.a).into_iter())
                    .find(|&other| twist(&mut ring, other))?,
                Self::Curl => twist(&mut ring, 2).then_some(2)?,
                Self::Poke => {
                    let side = rng.sign();
                    let tip = point_along(rng, first, side, limit)?;
                    reach(rng, &mut ring, tip, |ring, new| {
                        edge(ring, new).crosses(first) && clashes(ring, new).eq([0])
                    })?
                }
                Self::Touch | Self::Pinch => {
                    let tip = match self {
                        Self::Touch => point_along(rng, first, 0, limit)?,
                        _ => first.a,
                    };
                    reach(rng, &mut ring, tip, |ring, new| {
                        meets_only_at(ring, new, tip)
                    })?
                }
                Self::Fold => {
                    let back = point_along(rng, first, 0, limit)?;
                    ring.insert(2, back);
                    if !clashes(&ring, 2).all(|other| other <= 1) {
                        ring.remove(2);
                        return None;
                    }
                    2
                }
                Self::Repeat => {
                    ring.insert(0, first.a);
                    0
                }
            };
            Some(Marked {
                ring: std::mem::take(&mut ring),
                culprits: [0, partner],
            })
        })
    }
}

/// Tries to give the simple polygon `ring` a vertex that misses an edge by the least amount
/// possible. It stays simple.
pub fn add_near_miss(rng: &mut Rng, ring: &mut Vec<Point>, limit: i64) {
    (0..TRIES).find_map(|_| {
        let (target, side) = (edge(ring, rng.index(ring.len())), rng.sign());
        let tip = point_along(rng, target, side, limit)?;
        reach(rng, ring, tip, is_clear)
    });
}

/// An integer point between the ends of `edge`: on it, or in the nearest row to its left (1) or
/// right (−1).
fn point_along(rng: &mut Rng, edge: Segment, row: i64, limit: i64) -> Option<Point> {
    let line = GridLine::through(edge.a, edge.b)?;
    let least = i64::from(row == 0);
    let along = (least < line.steps()).then(|| rng.between(least, line.steps() - 1))?;
    line.at(along, row, limit)
}

/// Reverses the stretch between edges 0 and `other`, if that makes them the only two to clash.
fn twist(ring: &mut [Point], other: usize) -> bool {
    if other < 2 || other + 1 >= ring.len() {
        return false;
    }
    ring[1..=other].reverse();
    let works = edge(ring, 0).crosses(edge(ring, other))
        && clashes(ring, 0).eq([other])
        && clashes(ring, other).eq([0]);
    if !works {
        ring[1..=other].reverse();
    }
    works
}

/// Bends a nearby edge through `tip`, if both its halves are then `allowed`. Returns the new vertex.
fn reach(
    rng: &mut Rng,
    ring: &mut Vec<Point>,
    tip: Point,
    allowed: impl Fn(&[Point], usize) -> bool,
) -> Option<usize> {
    for bent in partners(rng, ring, tip) {
        ring.insert(bent + 1, tip);
        if allowed(ring, bent) && allowed(ring, bent + 1) {
            return Some(bent + 1);
        }
        ring.remove(bent + 1);
    }
    None
}

fn meets_only_at(ring: &[Point], index: usize, tip: Point) -> bool {
    let own = edge(ring, index);
    clashes(ring, index).map(|at| edge(ring, at)).all(|other| {
        let shared = |&end: &Point| own.contains(end) && other.contains(end);
        let ends = [own.a, own.b, other.a, other.b];
        other.contains(tip) && ends.into_iter().filter(shared).all(|end| end == tip)
    })
}

/// The edges nearest to `place` that do not hold it. Those far from edge 0 along the chain come
/// first, since a defect between them is hidden from a program that looks only a few edges ahead.
fn partners(rng: &mut Rng, ring: &[Point], place: Point) -> Vec<usize> {
    let n = ring.len();
    let mut nearest: Vec<(i64, usize)> = (0..n)
        .filter(|&index| !edge(ring, index).contains(place))
        .map(|index| (rough_distance(edge(ring, index), place), index))
        .collect();
    if nearest.len() > NEAREST {
        nearest.select_nth_unstable(NEAREST);
        nearest.truncate(NEAREST);
    }
    nearest.sort_unstable();
    rng.shuffle(&mut nearest);
    nearest.sort_by_key(|&(_, index)| index.min(n - index) < n / 8);
    nearest.into_iter().map(|(_, index)| index).collect()
}

/// The distance, to within a factor of √2.
fn rough_distance(edge: Segment, place: Point) -> i64 {
    let span = |from: Point, to: Point| (to - from).x().abs().max((to - from).y().abs());
    let along = edge.direction();
    if along.dot(place - edge.a) > 0 && along.dot(place - edge.b) < 0 {
        along.cross(place - edge.a).abs() / span(edge.a, edge.b)
    } else {
        span(edge.a, place).min(span(edge.b, place))
    }
}
