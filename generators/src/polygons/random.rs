//! Random simple polygons with no pattern to them.

use geojudge_reference::kernel::edges;
use geojudge_reference::{Orientation, Point, Segment};

use super::edit::{grow, nudge, turn_at};
use crate::transform::{Frame, stretch};
use crate::{Rng, point};

/// A triangle of points from `candidate`, bent through more of them. It has long spikes and
/// slits. The candidates must not all lie on one line.
pub fn grown(rng: &mut Rng, n: usize, mut candidate: impl FnMut(&mut Rng) -> Point) -> Vec<Point> {
    loop {
        let mut ring: Vec<Point> = (0..3).map(|_| candidate(rng)).collect();
        if turn_at(&ring, 0) != Orientation::Collinear {
            grow(rng, &mut ring, n, candidate);
            return ring;
        }
    }
}

/// A random tour of points from `candidate`, with its crossings undone one by one. It has short
/// edges and winding bays. The candidates must not all lie on one line. About O(n³).
pub fn untangled(
    rng: &mut Rng,
    n: usize,
    mut candidate: impl FnMut(&mut Rng) -> Point,
) -> Vec<Point> {
    loop {
        let mut ring = Vec::new();
        for _ in 0..4 * n {
            let new = candidate(rng);
            if ring.len() < n && !ring.contains(&new) {
                ring.push(new);
            }
        }
        // Each step shortens the tour or removes a vertex, so this ends.
        while ring.len() >= 3 {
            if !undo_crossings(&mut ring) && !undo_a_touch(&mut ring) {
                grow(rng, &mut ring, n, candidate);
                return ring;
            }
        }
    }
}

fn undo_crossings(ring: &mut [Point]) -> bool {
    let n = ring.len();
    let mut changed = false;
    for i in 0..n {
        for j in i + 2..n {
            let later = Segment::new(ring[j], ring[(j + 1) % n]);
            if Segment::new(ring[i], ring[i + 1]).crosses(later) {
                ring[i + 1..=j].reverse();
                changed = true;
            }
        }
    }
    changed
}

/// Moves a vertex that lies inside an edge into that edge, or drops it if that would gain nothing.
fn undo_a_touch(ring: &mut Vec<Point>) -> bool {
    let n = ring.len();
    let touch = edges(ring).enumerate().find_map(|(index, edge)| {
        let inside = |&p: &Point| p != edge.a && p != edge.b && edge.contains(p);
        Some((index, ring.iter().position(inside)?))
    });
    let Some((edge, vertex)) = touch else {
        return false;
    };
    let shortcut = Segment::new(ring[(vertex + n - 1) % n], ring[(vertex + 1) % n]);
    let moved = ring.remove(vertex);
    if !shortcut.contains(moved) {
        ring.insert(edge + usize::from(edge < vertex), moved);
    }
    true
}

/// A tour of random points within ±`limit`, made by cutting the plane again and again, so that
/// the two halves of each stretch lie on opposite sides of a line. Expected O(n log n).
pub fn partitioned(rng: &mut Rng, n: usize, limit: i64) -> Vec<Point> {
    loop {
        let (from, to) = (rng.point(-limit, limit), rng.point(-limit, limit));
        let points: Vec<Point> = (2..n).map(|_| rng.point(-limit, limit)).collect();
        let [left, right] = split(points, |p| (to - from).cross(p - from).into());
        let mut ring = Vec::with_capacity(n);
        let mut stretches = vec![(to, from, right), (from, to, left)];
        while let Some((from, to, mut points)) = stretches.pop() {
            let Some(middle) = points.pop() else {
                ring.push(from);
                continue;
            };
            let side = i128::from((to - middle).cross(from - middle).signum());
            if side == 0 {
                stretches.push((from, to, points));
                continue;
            }
            // The cut runs from `middle` through a point between `from` and `to`.
            let weights = [rng.between(1, 3), rng.between(1, 3)].map(i128::from);
            let [first, second] = split(points, |p| {
                let [a, b] = [from, to].map(|end| i128::from((end - middle).cross(p - middle)));
                side * (weights[0] * a + weights[1] * b)
            });
            stretches.extend([(middle, to, second), (from, middle, first)]);
        }
        if ring.len() >= 3 {
            return ring;
        }
    }
}

/// The points on the positive side and those on the negative side. Those on the line are lost.
fn split(points: Vec<Point>, side: impl Fn(Point) -> i128) -> [Vec<Point>; 2] {
    let mut sides = [Vec::new(), Vec::new()];
    for p in points {
        let side = side(p);
        if side != 0 {
            sides[usize::from(side < 0)].push(p);
        }
    }
    sides
}

/// A random polygon within ±`limit` with no three vertices on a line and no two with equal x or y.
/// It has fewer than `n` vertices where the square is too small for that.
pub fn general(rng: &mut Rng, n: usize, limit: i64) -> Vec<Point> {
    let mut points = Vec::new();
    while points.len() < 3 {
        points.clear();
        for _ in 0..8 * n {
            let new = rng.point(-limit, limit);
            if points.len() < n && is_generic(new, &points) {
                points.push(new);
            }
        }
    }
    while undo_crossings(&mut points) {}
    points
}

/// A copy of `ring`, enlarged to fill ±`limit` and shaken until it is in general position as
/// [`general`] means it. `None` if there is too little room. O(n² log n).
pub fn in_general_position(rng: &mut Rng, ring: &[Point], limit: i64) -> Option<Vec<Point>> {
    let [width, height] = Frame::of(ring).extent();
    let reach = limit / width.max(height);
    if reach == 0 {
        return None;
    }
    let mut ring = ring.to_vec();
    stretch(rng, &mut ring, limit);
    for vertex in 0..ring.len() {
        (0..40).find(|_| {
            nudge(rng, &mut ring, vertex, reach, limit);
            is_generic(ring[vertex], &ring[..vertex])
        })?;
    }
    Some(ring)
}

/// Whether `new` shares no coordinate with any of `points`, and no line with two of them.
pub fn is_generic(new: Point, points: &[Point]) -> bool {
    if points.iter().any(|p| p.x() == new.x() || p.y() == new.y()) {
        return false;
    }
    let mut rightwards: Vec<_> = points.iter().map(|&p| p.max(new) - p.min(new)).collect();
    rightwards.sort_by(|a, b| a.cross(*b).cmp(&0));
    rightwards
        .windows(2)
        .all(|pair| pair[0].cross(pair[1]) != 0)
}

/// A source of random points with 0 ≤ x < `columns` and 0 ≤ y < `rows`.
pub(super) fn on_grid(columns: i64, rows: i64) -> impl FnMut(&mut Rng) -> Point + Copy {
    move |rng| point(rng.between(0, columns - 1), rng.between(0, rows - 1))
}
