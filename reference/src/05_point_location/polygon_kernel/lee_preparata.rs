//! Lee and Preparata's kernel in linear time.
//!
//! **Idea.** Walk round the polygon, and cut a convex region down by the inner side of each edge.
//! What costs time in general is to find a corner that the next line cuts off. But this line passes
//! through the current vertex, so it cuts the region only if it cuts off one of the two corners
//! that the tangents from that vertex touch: the left one at a reflex vertex, the right one at a
//! convex vertex. And as the region is always on the walker's left, the walk goes round it
//! counter-clockwise, and both tangents only ever move on.
//!
//! ```text
//!          ┌───────┐
//!          │region │       The tangents from the current vertex v touch the
//!        L └───────┘ R     corners L and R, and the region lies between them.
//!           ╲     ╱
//!            ╲   ╱         The next edge keeps what is on its left. If it turns
//!             ╲ ╱          left, its line meets R before any other corner. If it
//!     ───────▶ v           turns right, the line's backward half meets L first.
//! ```
//!
//! The region starts as the least box round the polygon, which holds the kernel and spares the
//! original's points at infinity. If a cut leaves no area, the kernel lies on that line, and one
//! pass over the edges finds it there.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n). Each side of the region is made once and removed once, and a tangent
//! passes it once in each lap. A spiral could force many laps; but the edges of a polygon with a
//! kernel never turn by more than one and a half turns, so the walk stops after a few.
//!
//! **Source.** Lee and Preparata, "An optimal algorithm for finding the kernel of a polygon"
//! (1979); Preparata and Shamos, chapter 7.

use super::counter_clockwise;
use crate::half_planes::on_line::on_line;
use crate::half_planes::{corner, tidied};
use crate::kernel::{HalfPlane, edges};
use crate::{Orientation, Point, RationalPoint};

/// How often one and a half turns can pass a fixed direction.
const MOST_LAPS: i32 = 2;

/// The corners of the kernel of `polygon`, in O(n).
pub fn lee_preparata(polygon: &[Point]) -> Vec<RationalPoint> {
    let mut ring = counter_clockwise(polygon);
    let Some(leftmost) = (0..ring.len()).min_by_key(|&vertex| ring[vertex]) else {
        return Vec::new();
    };
    ring.rotate_left(leftmost);
    let planes = Vec::from_iter(edges(&ring).filter_map(HalfPlane::left_of));
    let mut region = Region::around(&ring);
    let mut laps = 0;
    for (edge, &plane) in planes.iter().enumerate() {
        laps += laps_between(planes[edge.saturating_sub(1)], plane);
        if laps > MOST_LAPS {
            return Vec::new();
        }
        region.look_from(ring[edge]);
        if !region.cut(plane) {
            let ends = on_line(plane, &planes).unwrap_or_default();
            return tidied(ends.into_iter().flatten().map(|end| end.at).collect());
        }
    }
    region.corners()
}

/// 1 if the normal passes the x axis turning left, −1 if it does so turning right, and otherwise 0.
fn laps_between(from: HalfPlane, to: HalfPlane) -> i32 {
    let (turn, order) = (from.turn_to(to), from.cmp_angle(to));
    i32::from(turn > 0 && order.is_gt()) - i32::from(turn < 0 && order.is_lt())
}

#[derive(Clone, Copy)]
struct Side {
    plane: HalfPlane,
    previous: usize,
    next: usize,
}

/// A convex polygon with an area: a linked ring of sides, counter-clockwise.
struct Region {
    sides: Vec<Side>,
    /// The sides from `first` to `last` face the current vertex: it is on their lines or outside.
    /// So the left tangent touches the start of `first`, and the right one the end of `last`.
    first: usize,
    last: usize,
}

impl Region {
    /// The least box round `ring`, ready to be looked at from a point of its left side.
    fn around(ring: &[Point]) -> Self {
        let side = |(index, (a, b)): (usize, (i64, i64))| {
            let reach = ring.iter().map(|p| a * p.x() + b * p.y()).max()?;
            Some(Side {
                plane: HalfPlane::new(a, b, reach)?,
                previous: (index + 3) % 4,
                next: (index + 1) % 4,
            })
        };
        let normals = [(0, 1), (-1, 0), (0, -1), (1, 0)];
        Self {
            sides: normals.into_iter().enumerate().filter_map(side).collect(),
            first: 0,
            last: 1,
        }
    }

    fn start_of(&self, side: usize) -> RationalPoint {
        let Side {
            plane, previous, ..
        } = self.sides[side];
        corner(self.sides[previous].plane, plane)
    }

    /// Moves both tangents on, to where they touch as seen from `vertex`.
    fn look_from(&mut self, vertex: Point) {
        let faces = |side: usize| self.sides[side].plane.side(&vertex.into()) != Orientation::Left;
        let mut passed = self.sides[self.last].next;
        while faces(passed) && passed != self.first {
            (self.last, passed) = (passed, self.sides[passed].next);
        }
        while !faces(self.first) && self.first != self.last {
            self.first = self.sides[self.first].next;
        }
    }

    /// Cuts by a half-plane whose boundary passes through the current vertex. Returns whether any
    /// area is left. A corner goes by the number of the side that starts there.
    fn cut(&mut self, plane: HalfPlane) -> bool {
        let tangents = [self.first, self.sides[self.last].next];
        let [left, right] = tangents.map(|corner| plane.side(&self.start_of(corner)));
        let outside = match (left, right) {
            (Orientation::Right, _) => tangents[0],
            (_, Orientation::Right) => tangents[1],
            _ => return true,
        };
        // The corners that go are one run. Find the sides that lead into it and out of it.
        let stays = |corner: usize| plane.side(&self.start_of(corner)) == Orientation::Left;
        let mut before = self.sides[outside].previous;
        while !stays(before) {
            if before == outside {
                return false;
            }
            before = self.sides[before].previous;
        }
        let mut after = outside;
        while !stays(self.sides[after].next) {
            after = self.sides[after].next;
        }
        let new = self.sides.len();
        self.sides.push(Side {
            plane,
            previous: before,
            next: after,
        });
        (self.sides[before].next, self.sides[after].previous) = (new, new);
        if left != Orientation::Left {
            self.first = new;
        }
        if right != Orientation::Left {
            self.last = new;
        }
        true
    }

    fn corners(&self) -> Vec<RationalPoint> {
        let next = |&side: &usize| Some(self.sides[side].next).filter(|&next| next != self.first);
        let sides = std::iter::successors(Some(self.first), next);
        tidied(sides.map(|side| self.start_of(side)).collect())
    }
}
