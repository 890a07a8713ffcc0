//! A sweep over the four chains.
//!
//! **Idea.** A vertical line meets a convex polygon's boundary in one lower and one upper edge.
//! So a sweep from left to right needs no tree and no queue: its status is four edges, and the
//! next event is the nearest of their right ends. Between two events lies a slab with no vertex in
//! it. A corner of the common part is a vertex of one polygon that lies in the other, or a
//! crossing of two edges, and each slab has only a few of those to try. Corners on a lower edge
//! make the lower chain of the result, and the others the upper one.
//!
//! Ordering equal x by y leans the sweep line very slightly, so vertical edges are no special case.
//!
//! **Contract.** That of [the module](super). Crossings are exact [`RationalPoint`]s.
//!
//! **Complexity.** O(n + m): each step leaves an edge behind.
//!
//! **Source.** Shamos and Hoey, "Geometric intersection problems" (1976); Preparata and Shamos,
//! chapter 7.

use crate::{Orientation, Point, RationalPoint, Segment};

/// The corners of what two convex polygons share, in O(n + m).
pub fn sweep(first: &[Point], second: &[Point]) -> Vec<RationalPoint> {
    let ([first_lower, first_upper], [second_lower, second_upper]) =
        (halves(first), halves(second));
    let mut chains = [&first_lower, &second_lower, &first_upper, &second_upper].map(Vec::as_slice);
    let (mut lower, mut upper) = (Vec::new(), Vec::new());
    let mut latest = None;
    while chains.iter().all(|chain| chain.len() >= 2) {
        let slab = Slab::new(chains.map(|chain| Segment::new(chain[0], chain[1])));
        for corner in slab.corners() {
            // Neighbouring slabs both find a corner on the line between them.
            if latest < Some(corner) {
                latest = Some(corner);
                match slab.is_on_a_floor(&corner) {
                    true => lower.push(corner),
                    false => upper.push(corner),
                }
            }
        }
        for chain in &mut chains {
            if chain[1] == slab.end {
                *chain = &chain[1..];
            }
        }
    }
    lower.extend(upper.into_iter().rev());
    lower
}

/// The lower and the upper chain, both from the least vertex to the greatest.
fn halves(polygon: &[Point]) -> [Vec<Point>; 2] {
    let n = polygon.len();
    let Some(least) = (0..n).min_by_key(|&vertex| polygon[vertex]) else {
        return [Vec::new(), Vec::new()];
    };
    [1, n - 1].map(|step| {
        let (mut chain, mut vertex) = (Vec::new(), least);
        while chain.last() < Some(&polygon[vertex]) {
            chain.push(polygon[vertex]);
            vertex = (vertex + step) % n;
        }
        chain
    })
}

/// The stretch of the sweep that four edges have in common. It is empty if `end` < `start`.
struct Slab {
    /// The lower edge of each polygon, from left to right.
    floors: [Segment; 2],
    /// The upper edge of each, likewise.
    ceilings: [Segment; 2],
    start: Point,
    end: Point,
}

impl Slab {
    fn new([a, b, c, d]: [Segment; 4]) -> Self {
        Self {
            floors: [a, b],
            ceilings: [c, d],
            start: a.a.max(b.a).max(c.a).max(d.a),
            end: a.b.min(b.b).min(c.b).min(d.b),
        }
    }

    /// The corners of the common part that lie in the slab, in order. Edges that only touch do so
    /// at a vertex, which is the start or the end of some slab.
    fn corners(&self) -> Vec<RationalPoint> {
        let mut corners = vec![self.start.into(), self.end.into()];
        for s in [self.floors[0], self.ceilings[0]] {
            for t in [self.floors[1], self.ceilings[1]] {
                if s.crosses(t) {
                    corners.extend(RationalPoint::crossing(s, t));
                }
            }
        }
        corners.retain(|corner| self.is_in_both(corner));
        corners.sort_unstable();
        corners
    }

    fn is_in_both(&self, point: &RationalPoint) -> bool {
        let is_never = |side, edges: [Segment; 2]| edges.iter().all(|&e| point.side_of(e) != side);
        is_never(Orientation::Right, self.floors)
            && is_never(Orientation::Left, self.ceilings)
            && (self.start.into()..=self.end.into()).contains(point)
    }

    fn is_on_a_floor(&self, point: &RationalPoint) -> bool {
        let is_on = |&floor: &Segment| point.side_of(floor) == Orientation::Collinear;
        self.floors.iter().any(is_on)
    }
}
