//! Test plans that suit any problem with a certain shape of input.

pub mod convex;
pub mod dissection;
pub mod graphs;
pub mod recipes;
pub mod systems;

use geojudge_generators::points::{self, Large};
use geojudge_generators::{Rng, tuples};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;

/// Up to here a cross product fits in 32 bits. Groups that test something else stay below it, so
/// that a program which only overflows loses only the groups that are about size.
pub const MODEST_COORDINATE: i64 = 10_000;

/// Queries of `N` points each.
pub fn tuples<const N: usize>(case: &Case<'_>, rng: &mut Rng) -> Vec<[Point; N]> {
    let &Case {
        index, size, limit, ..
    } = case;
    match case.group {
        Group::Samples | Group::Random => tuples::general(rng, index, size, MODEST_COORDINATE),
        Group::Tiny => tuples::tiny(rng, index, size),
        Group::Collinear => tuples::collinear(rng, index, size, MODEST_COORDINATE),
        Group::Vertical => tuples::vertical(rng, index, size, MODEST_COORDINATE),
        Group::Coincident => tuples::coincident(rng, index, size, MODEST_COORDINATE),
        Group::NearDegenerate => tuples::near_degenerate(rng, index, size, limit),
        Group::Extreme => tuples::extreme(rng, index, size, limit),
        Group::Large => tuples::large(rng, index, size, limit),
    }
}

/// The same, and after each group's recipes the tests that are aimed at a program's short cuts.
pub fn tuples_and_traps<const N: usize>(case: &Case<'_>, rng: &mut Rng) -> Vec<[Point; N]> {
    let &Case {
        index, size, limit, ..
    } = case;
    match (case.group, index) {
        (Group::NearDegenerate, 6..) => tuples::traps::past_rounding(rng, index, size / 4, limit),
        (Group::Extreme, 8..11) => tuples::traps::past_int(rng, index, size),
        (Group::Extreme, 11) => tuples::traps::with_twins(rng, size, limit),
        (Group::Extreme, 12..) => tuples::traps::across_an_axis(rng, size, limit),
        (Group::Large, 2..) => tuples::traps::longest(size, limit),
        _ => tuples(case, rng),
    }
}

/// Those of the [`tuples_and_traps`] that keep a promise; at least one.
pub fn tuples_where<const N: usize>(
    case: &Case<'_>,
    rng: &mut Rng,
    keeps_promise: impl Fn(&[Point; N]) -> bool,
) -> Vec<[Point; N]> {
    loop {
        let mut kept = tuples_and_traps(case, rng);
        kept.retain(&keeps_promise);
        if !kept.is_empty() {
            return kept;
        }
    }
}

/// A set of points.
pub fn point_set(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let &Case {
        index, size, limit, ..
    } = case;
    match case.group {
        Group::Samples | Group::Random => points::general(rng, index, size, MODEST_COORDINATE),
        Group::Tiny => points::tiny(rng, index),
        Group::Collinear => points::collinear(rng, index, size),
        Group::Vertical => points::vertical(rng, index, size),
        Group::Coincident => points::coincident(rng, index, size),
        Group::NearDegenerate => points::near_degenerate(rng, index, size, limit),
        Group::Extreme => points::extreme(rng, index, size, limit),
        Group::Large => match Large::ALL.get(index) {
            Some(family) => family.draw(rng, size, limit),
            // Tests of full size are dear, so the rest of the group is far smaller.
            None => points::medium(rng, index, 16 + size / 100, limit),
        },
    }
}
