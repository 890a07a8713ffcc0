//! The hull of discs from its definition: try the tangent of every pair.
//!
//! **Idea.** An outer tangent from one disc to another is on the boundary if no disc reaches
//! beyond its line. Where more discs touch the line, only the pair that touch it first and last
//! count, and of those that touch in the same point, the largest. Sorted by direction, these
//! tangents cut the boundary into its arcs. If there is none, one disc holds all the others.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n³): n² tangents, each held against n discs.

use std::cmp::Ordering;

use super::direction::Direction;
use super::hull::Arc;
use super::{Disc, Hull};

/// The hull of `discs`, in O(n³).
pub fn brute_force(discs: &[Disc]) -> Hull {
    let mut arcs = Vec::new();
    for &from in discs {
        for &to in discs {
            if let Some(start) = Direction::of_tangent(from, to)
                && discs.iter().all(|&disc| allows(disc, from, to, start))
            {
                arcs.push(Arc { start, disc: to });
            }
        }
    }
    arcs.sort_by_key(|arc| arc.start);
    // Repeated discs give the same tangent again.
    arcs.dedup();
    let largest = discs.iter().copied().max_by_key(|disc| disc.radius);
    let start = Direction::EAST;
    if let Some(disc) = arcs.last().map(|arc| arc.disc).or(largest)
        && arcs.first().is_none_or(|arc| arc.start != start)
    {
        arcs.insert(0, Arc { start, disc });
    }
    Hull { arcs }
}

/// Whether `disc` lets the tangent between `from` and `to` be a whole straight part of the boundary.
fn allows(disc: Disc, from: Disc, to: Disc, outwards: Direction) -> bool {
    match outwards.compare_reach(disc, from) {
        Ordering::Less => true,
        Ordering::Greater => false,
        Ordering::Equal => {
            let after_start = outwards
                .compare_leftwards(disc, from)
                .then(from.radius.cmp(&disc.radius));
            let before_end = outwards
                .compare_leftwards(to, disc)
                .then(to.radius.cmp(&disc.radius));
            after_start.is_ge() && before_end.is_ge()
        }
    }
}
