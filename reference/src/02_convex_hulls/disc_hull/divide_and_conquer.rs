//! The hull of discs by divide and conquer, after Rappaport.
//!
//! **Idea.** Find the hulls of any two halves of the discs, and merge their arcs by direction like
//! two sorted lists. Between one start of an arc and the next, each hull is a single disc. Unless
//! one of these two holds the other, each overtakes the other once in a full turn, at one of their
//! two outer tangents. So it is enough to see where those tangents fall.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** A hull has fewer than 2n arcs, so a merge is linear, and the whole O(n log n).
//!
//! **Source.** Rappaport, "A convex hull algorithm for discs, and applications" (1992).

use super::direction::Direction;
use super::hull::Arc;
use super::{Disc, Hull};

/// The hull of `discs`, in O(n log n).
pub fn divide_and_conquer(discs: &[Disc]) -> Hull {
    let arcs = match *discs {
        [] => Vec::new(),
        [disc] => vec![Arc {
            start: Direction::EAST,
            disc,
        }],
        _ => {
            let (some, others) = discs.split_at(discs.len() / 2);
            merge(
                &divide_and_conquer(some).arcs,
                &divide_and_conquer(others).arcs,
            )
        }
    };
    Hull { arcs }
}

fn merge(mut first: &[Arc], mut second: &[Arc]) -> Vec<Arc> {
    let mut merged = Vec::new();
    let mut start = Direction::EAST;
    loop {
        let discs = [first[0].disc, second[0].disc];
        let ends = [first, second].map(|arcs| arcs.get(1).map(|next| next.start));
        let end = ends.into_iter().flatten().min();
        add_outer(&mut merged, discs, start, end);
        let Some(end) = end else {
            return merged;
        };
        first = &first[usize::from(ends[0] == Some(end))..];
        second = &second[usize::from(ends[1] == Some(end))..];
        start = end;
    }
}

/// Appends the boundary of the hull of two discs, from `start` up to `end` or else to the full turn.
fn add_outer(arcs: &mut Vec<Arc>, [a, b]: [Disc; 2], start: Direction, end: Option<Direction>) {
    let mut add = |start, disc| {
        if arcs.last().is_none_or(|last| last.disc != disc) {
            arcs.push(Arc { start, disc });
        }
    };
    // Of two that reach equally far, the one on the left is about to lead. If they touch in the
    // same point, the larger holds the other.
    let order = start.compare_reach(a, b);
    let order = order.then_with(|| start.compare_leftwards(a, b).then(a.radius.cmp(&b.radius)));
    let (leader, follower) = if order.is_ge() { (a, b) } else { (b, a) };
    add(start, leader);
    let mut reached = start;
    for (from, to) in [(leader, follower), (follower, leader)] {
        match Direction::of_tangent(from, to) {
            Some(change) if reached < change && end.is_none_or(|end| change < end) => {
                add(change, to);
                reached = change;
            }
            _ => break,
        }
    }
}
