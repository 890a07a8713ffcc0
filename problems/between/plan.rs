//! The tests: three multiples of one step, in any order, direction and place.

use geojudge_generators::thresholds::PAST_INT;
use geojudge_generators::transform::{reflect, scatter};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::{MODEST_COORDINATE, tuples_where};

pub fn generate(case: &Case<'_>, rng: &mut Rng) -> Vec<[Point; 3]> {
    match (case.group, case.index) {
        (Group::Tiny | Group::Coincident, _) | (Group::Extreme, 0..5) => {
            tuples_where(case, rng, super::is_collinear)
        }
        _ => (0..case.size).map(|_| distinct(case, rng)).collect(),
    }
}

fn distinct(case: &Case<'_>, rng: &mut Rng) -> [Point; 3] {
    let reach = match case.group {
        Group::Samples | Group::Random | Group::Vertical => {
            MODEST_COORDINATE / [100, 10, 1][case.index % 3]
        }
        Group::Extreme if case.index == 6 => PAST_INT,
        _ => case.limit,
    };
    let (dx, dy) = match (case.group, case.index % 2) {
        (Group::Vertical, _) => (0, 1),
        (Group::NearDegenerate, 0) => (rng.between(0, 2), rng.between(1, 2)),
        // All but vertical.
        (Group::NearDegenerate, _) => (1, rng.between(reach / 1_000, reach / 2)),
        _ => {
            let longest = rng.pick(&[1, 3, reach / 5]);
            (rng.between(1, longest), rng.between(1, longest))
        }
    };
    let most = 2 * reach / dx.max(dy);
    let last = rng.between(most / 2, most);
    let middle = if case.group == Group::NearDegenerate {
        1
    } else {
        rng.between(1, last - 1)
    };
    let mut points = [0, middle, last].map(|steps| point(steps * dx - reach, steps * dy - reach));
    scatter(rng, &mut points, reach);
    reflect(&mut points, rng.index(8));
    rng.shuffle(&mut points);
    points
}
