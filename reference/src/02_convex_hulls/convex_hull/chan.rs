//! Chan's algorithm: gift wrapping round small hulls.
//!
//! **Idea.** Guess that the hull has at most m corners. Cut the points into groups of m, and find
//! each group's hull by Graham's scan, in O(n log m). Then wrap as Jarvis does, but let each group
//! offer only the point where a tangent touches it, which a binary search finds. So m steps cost
//! O(m · n/m · log m) too. If they are not enough, square the guess and start again. The
//! [two halves](super::halves) are wrapped one at a time, which keeps the binary search simple.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n log h) for h corners: log m doubles in each round, so the last round costs
//! as much as all before it, and there m < h².
//!
//! **Source.** Chan, "Optimal output-sensitive convex hull algorithms in two and three dimensions"
//! (1996).

use super::graham;
use super::halves::from_halves;
use super::jarvis::next_corner;
use crate::{Orientation, Point, orientation};

/// The hull's corners, counter-clockwise from the least, in O(n log h).
pub fn chan(points: &[Point]) -> Vec<Point> {
    from_halves(points, lower_half)
}

fn lower_half(points: &[Point]) -> Vec<Point> {
    let mut guess = 4;
    loop {
        match wrap(points, guess) {
            Some(corners) => return corners,
            None => guess = guess.saturating_mul(guess),
        }
    }
}

/// The lower half of the hull, unless it has more than `guess` corners.
fn wrap(points: &[Point], guess: usize) -> Option<Vec<Point>> {
    let chains = Vec::from_iter(points.chunks(guess).map(lower_half_of_group));
    let mut corner = *points.iter().min()?;
    let mut corners = Vec::new();
    while corners.len() < guess {
        corners.push(corner);
        let offers = chains.iter().filter_map(|chain| tangent(corner, chain));
        match next_corner(corner, offers) {
            next if next == corner => return Some(corners),
            next => corner = next,
        }
    }
    None
}

fn lower_half_of_group(group: &[Point]) -> Vec<Point> {
    let mut hull = graham(group);
    let rising_edges = hull.windows(2).take_while(|edge| edge[0] < edge[1]).count();
    hull.truncate(rising_edges + 1);
    hull
}

/// Where a tangent from `corner` touches, from below, the part of `chain` that lies beyond it.
fn tangent(corner: Point, chain: &[Point]) -> Option<Point> {
    let beyond = &chain[chain.partition_point(|&point| point <= corner)..];
    // Seen from the corner, the chain first sinks and then rises.
    let (mut low, mut high) = (0, beyond.len().checked_sub(1)?);
    while low < high {
        let middle = low.midpoint(high);
        match orientation(corner, beyond[middle], beyond[middle + 1]) {
            Orientation::Left => high = middle,
            _ => low = middle + 1,
        }
    }
    Some(beyond[low])
}
