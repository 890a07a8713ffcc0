//! The tests. A polygon drawn at random seldom has a kernel, so most are built round one.

use geojudge_generators::Rng;
use geojudge_generators::polygons::traps::barely_dented;
use geojudge_generators::polygons::{
    Large, add_straight_vertices, arrange, convex, in_general_position, sample, scale, slant,
};
use geojudge_generators::star_shaped::{Kernel, hairline_pinwheel, ratchet, unsettle};
use geojudge_generators::transform::{push_into_corner, reflect, scatter, shear, stretch};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::dissection::kind;

/// Room for the small figures to be moved about in.
const NEAR_ORIGIN: i64 = 200;

pub fn polygon(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let index = case.index;
    let mut ring = match case.group {
        Group::Large => large(case, rng),
        // Each group ends with polygons that are built for no kernel.
        Group::Tiny if index >= 4 => return any(case, rng),
        Group::Random | Group::Collinear | Group::Vertical | Group::Extreme if index >= 15 => {
            return any(case, rng);
        }
        _ => round_a_kernel(case, rng),
    };
    reflect(&mut ring, index / 2);
    arrange(rng, &mut ring, index);
    ring
}

fn any(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let (kind, limit) = kind(case);
    let n = [3, 4, 6, 8, case.size][case.index % 5];
    sample(rng, kind, case.index, n, limit)
}

fn round_a_kernel(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let &Case {
        index, size, limit, ..
    } = case;
    let (kernel, round) = (Kernel::ALL[index % 5], index / 5);
    // Small tests come first, so that the first failure is easy to read.
    let (n, reach) = [(8, 2), (12, 4), (20, 6)][round % 3];
    match case.group {
        Group::Tiny => Kernel::ALL[1 + index].draw(rng, 8, 1, 1, index.is_multiple_of(2)),
        Group::Collinear | Group::Vertical => {
            let is_upright = case.group == Group::Vertical;
            let mut ring = kernel.draw(rng, n, reach, 1, is_upright);
            if round > 0 {
                scale(&mut ring, 2);
                add_straight_vertices(rng, &mut ring, size.min(n + 6));
            }
            if !is_upright {
                slant(&mut ring, rng.sign());
            }
            scatter(rng, &mut ring, NEAR_ORIGIN);
            ring
        }
        Group::Coincident => {
            let kernel = [Kernel::Point, Kernel::Touched, Kernel::JustEmpty][index % 3];
            kernel.draw(rng, n, reach, [3, 1, 7, 10][index % 4], false)
        }
        Group::NearDegenerate => match index {
            ..10 => {
                let mut ring = kernel.draw(rng, n, 2, 1 + 2 * round as i64, false);
                shear(rng, &mut ring, limit);
                ring
            }
            10..22 => {
                let mut ring = hairline_pinwheel(rng, index, limit);
                scatter(rng, &mut ring, limit);
                ring
            }
            22..26 => {
                let mut ring = Kernel::ALL[1 + index % 2].draw(rng, 10, 3, 1, index >= 24);
                stretch(rng, &mut ring, limit);
                unsettle(rng, &mut ring, index.is_multiple_of(3), limit);
                ring
            }
            _ => barely_dented(rng, n, limit),
        },
        Group::Extreme => {
            let mut ring = kernel.draw(rng, n, reach, [1, 3, 7][round % 3], false);
            match round {
                1 => push_into_corner(&mut ring, index, limit),
                _ => stretch(rng, &mut ring, limit),
            }
            ring
        }
        _ => loop {
            let (_, limit) = kind(case);
            let ring = match kernel {
                Kernel::Segment => convex(rng, n, 100),
                _ => kernel.draw(rng, n, reach, 1, false),
            };
            if let Some(ring) = in_general_position(rng, &ring, limit) {
                break ring;
            }
        },
    }
}

fn large(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let &Case { size, limit, .. } = case;
    match case.index % 4 {
        0 | 1 => ratchet(rng, size, limit),
        2 => Large::Star.draw(rng, size, limit),
        _ => Large::Spiral.draw(rng, size.min(limit as usize / 2), limit),
    }
}
