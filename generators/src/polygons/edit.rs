//! Changes to a simple polygon that leave it simple.

use geojudge_reference::kernel::{edges, twice_signed_area};
use geojudge_reference::{Orientation, Point, Segment, orientation};

use crate::transform::extended_gcd;
use crate::{Rng, nudged, point, transform::Frame};

/// The way the boundary turns at `vertex`.
pub fn turn_at(ring: &[Point], vertex: usize) -> Orientation {
    let n = ring.len();
    orientation(
        ring[(vertex + n - 1) % n],
        ring[vertex],
        ring[(vertex + 1) % n],
    )
}

/// Chooses the direction and the start vertex. Even values of `which` give counter-clockwise.
/// Ten values in a row bring, in both directions, each of these next to the closing edge: a
/// straight vertex, a reflex one, one with an extreme x, one with an extreme y, and any.
pub fn arrange(rng: &mut Rng, ring: &mut [Point], which: usize) {
    let counter_clockwise = which.is_multiple_of(2);
    if (twice_signed_area(ring) > 0) != counter_clockwise {
        ring.reverse();
    }
    let reflex = if counter_clockwise {
        Orientation::Right
    } else {
        Orientation::Left
    };
    let Frame { low, high } = Frame::of(ring);
    let [x, y] = rng.pick(&[low, high]);
    let n = ring.len();
    let special: Vec<usize> = (0..n)
        .filter(|&vertex| match which / 2 % 5 {
            0 => turn_at(ring, vertex) == Orientation::Collinear,
            1 => turn_at(ring, vertex) == reflex,
            2 => ring[vertex].x() == x,
            3 => ring[vertex].y() == y,
            _ => true,
        })
        .collect();
    let vertex = if special.is_empty() {
        rng.index(n)
    } else {
        rng.pick(&special)
    };
    let place = rng.pick(&[0, 0, 1, n - 1]);
    ring.rotate_left((vertex + n - place) % n);
}

/// Multiplies every coordinate by `factor`, which puts lattice points inside every edge.
pub fn scale(ring: &mut [Point], factor: i64) {
    for p in ring {
        *p = point(p.x() * factor, p.y() * factor);
    }
}

/// Adds `slope` · y to every x: vertical lines lean over, and collinear points stay so.
pub fn slant(ring: &mut [Point], slope: i64) {
    for p in ring {
        *p = point(p.x() + slope * p.y(), p.y());
    }
}

/// Makes vertices of lattice points inside edges, until there are `n` or no such point is left.
pub fn add_straight_vertices(rng: &mut Rng, ring: &mut Vec<Point>, n: usize) {
    let steps = |edge: Segment| extended_gcd(edge.direction().x(), edge.direction().y()).0;
    while ring.len() < n {
        let divisible: Vec<_> = edges(ring)
            .enumerate()
            .filter(|&(_, edge)| steps(edge) > 1)
            .collect();
        if divisible.is_empty() {
            return;
        }
        let (index, edge) = rng.pick(&divisible);
        let (along, steps) = (edge.direction(), steps(edge));
        let taken = rng.between(1, steps - 1);
        let (dx, dy) = (along.x() / steps * taken, along.y() / steps * taken);
        ring.insert(index + 1, point(edge.a.x() + dx, edge.a.y() + dy));
    }
}

/// Keeps only the corners. O(n).
pub fn drop_straight_vertices(ring: &mut Vec<Point>) {
    *ring = (0..ring.len())
        .filter(|&vertex| turn_at(ring, vertex) != Orientation::Collinear)
        .map(|vertex| ring[vertex])
        .collect();
}

/// Removes random vertices until at most `n` are left. It ends, because every polygon has an ear.
pub fn thin_out(rng: &mut Rng, ring: &mut Vec<Point>, n: usize) {
    while ring.len() > n.max(3) {
        let vertex = rng.index(ring.len());
        let removed = ring.remove(vertex);
        if !edge_is_clear(ring, (vertex + ring.len() - 1) % ring.len()) {
            ring.insert(vertex, removed);
        }
    }
}

/// Bends edges through points drawn from `candidate`, until there are `n` vertices or many
/// points have found no edge to take them.
pub fn grow(
    rng: &mut Rng,
    ring: &mut Vec<Point>,
    n: usize,
    mut candidate: impl FnMut(&mut Rng) -> Point,
) {
    for _ in 0..4 * n {
        if ring.len() >= n {
            return;
        }
        let new = candidate(rng);
        if ring.contains(&new) {
            continue;
        }
        let (len, first) = (ring.len(), rng.index(ring.len()));
        for place in (first..len).chain(0..first) {
            ring.insert(place, new);
            if vertex_is_clear(ring, place) {
                break;
            }
            ring.remove(place);
        }
    }
}

/// Tries once to move each vertex by up to `reach` along each axis, staying within ±`limit`.
pub fn jiggle(rng: &mut Rng, ring: &mut [Point], reach: i64, limit: i64) {
    for vertex in 0..ring.len() {
        nudge(rng, ring, vertex, reach, limit);
    }
}

/// Moves one vertex as [`jiggle`] does, unless the polygon would no longer be simple.
pub(super) fn nudge(rng: &mut Rng, ring: &mut [Point], vertex: usize, reach: i64, limit: i64) {
    let old = ring[vertex];
    ring[vertex] = nudged(rng, old, reach, limit);
    if !vertex_is_clear(ring, vertex) {
        ring[vertex] = old;
    }
}

fn vertex_is_clear(ring: &[Point], vertex: usize) -> bool {
    edge_is_clear(ring, vertex) && edge_is_clear(ring, (vertex + ring.len() - 1) % ring.len())
}

/// Whether edge `index` meets the others only where a simple polygon's may.
pub fn edge_is_clear(ring: &[Point], index: usize) -> bool {
    let n = ring.len();
    let (before, after) = ((index + n - 1) % n, (index + 1) % n);
    let edge = Segment::new(ring[index], ring[after]);
    let folds =
        |first: Segment, second: Segment| first.contains(second.b) || second.contains(first.a);
    edges(ring).enumerate().all(|(at, other)| match at {
        _ if at == index => true,
        _ if at == before => !folds(other, edge),
        _ if at == after => !folds(edge, other),
        _ => !edge.intersects(other),
    })
}
