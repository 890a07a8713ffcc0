//! Half-planes and an objective, for the problems on their intersection.

use geojudge_generators::Rng;
use geojudge_generators::half_planes::{self, Large, System};

use crate::definition::Case;
use crate::manifest::Group;

/// Up to here a corner's numerator fits in 32 bits, so that `random` asks only for the method.
const MODEST_COEFFICIENT: i64 = 1_000;

/// The system of one test.
pub fn system(case: &Case<'_>, rng: &mut Rng) -> System {
    let &Case {
        index, size, limit, ..
    } = case;
    match case.group {
        Group::Samples | Group::Random => {
            half_planes::general(rng, index, size, MODEST_COEFFICIENT)
        }
        Group::Tiny => half_planes::tiny(rng, index),
        Group::Collinear => half_planes::parallel(rng, index, size),
        Group::Vertical => half_planes::vertical(rng, index, size),
        Group::Coincident => half_planes::concurrent(rng, index, size),
        Group::NearDegenerate => half_planes::near_degenerate(rng, index, size, limit),
        Group::Extreme => half_planes::extreme(rng, index, size, limit),
        Group::Large => Large::ALL[index % Large::ALL.len()].draw(rng, size, limit),
    }
}
