//! The boundary of a hull of discs, and its measures.
//!
//! **Idea.** Join the centres of the arcs in order. The hull is that polygon, a trapezoid on each
//! of its edges that reaches out to the tangent, and a sector at each of its vertices.
//!
//! **Contract.** The polygon's area is exact and no other term is negative, so the measures keep
//! nearly all their digits however far from the origin the discs lie.
//!
//! **Complexity.** O(h) for h arcs.

use std::f64::consts::TAU;

use super::Disc;
use super::direction::Direction;
use crate::kernel::twice_signed_area;

/// The part of the boundary that one disc gives, from `start` to the start of the next arc.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Arc {
    pub start: Direction,
    pub disc: Disc,
}

/// The convex hull of some discs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hull {
    /// Counter-clockwise. The first starts at [`Direction::EAST`], which may cut an arc in two.
    pub(super) arcs: Vec<Arc>,
}

impl Hull {
    /// The disc of each arc, counter-clockwise from the rightmost (the upper one, in a tie). A disc
    /// is listed once for each of its arcs, and not at all if it only touches the boundary.
    pub fn discs(&self) -> Vec<Disc> {
        let mut discs = Vec::from_iter(self.arcs.iter().map(|arc| arc.disc));
        if discs.len() > 1 && discs.first() == discs.last() {
            discs.pop();
        }
        discs
    }

    /// The length of the boundary, rounded.
    pub fn perimeter(&self) -> f64 {
        let length = |piece: Piece| piece.radius * piece.angle + piece.tangent;
        self.pieces()
            .map(length)
            .fold(0.0, |sum, length| sum + length)
    }

    /// The area, rounded.
    pub fn area(&self) -> f64 {
        let centres = Vec::from_iter(self.arcs.iter().map(|arc| arc.disc.centre));
        let twice_outside = self.pieces().map(|piece| {
            let sector = piece.radius * piece.radius * piece.angle;
            sector + (piece.radius + piece.next_radius) * piece.tangent
        });
        (twice_signed_area(&centres) as f64 + twice_outside.sum::<f64>()) / 2.0
    }

    fn pieces(&self) -> impl Iterator<Item = Piece> {
        self.arcs.iter().enumerate().map(|(index, arc)| {
            let (end, next) = match self.arcs.get(index + 1) {
                Some(next) => (next.start.angle(), next.disc),
                None => (TAU, self.arcs[0].disc),
            };
            Piece {
                radius: arc.disc.radius as f64,
                angle: end - arc.start.angle(),
                tangent: (arc.disc.squared_tangent(next) as f64).sqrt(),
                next_radius: next.radius as f64,
            }
        })
    }
}

/// An arc, and the tangent that follows it.
struct Piece {
    radius: f64,
    angle: f64,
    tangent: f64,
    next_radius: f64,
}
