//! Which polygon each test holds. In most polygons ⌊n/3⌋ guards are more than enough, and a wrong
//! choice of them may well see everything. So most tests are made to leave little to spare.

use geojudge_generators::Rng;
use geojudge_generators::polygons::{arrange, guard_comb, in_general_position, scale};
use geojudge_generators::transform::{reflect, shear, stretch};
use geojudge_reference::Point;

use super::visibility::unseen_cell;
use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::{MODEST_COORDINATE, dissection};

/// How many polygons are drawn to pick a hard one, and how many guesses each is tried with.
const TRIES: usize = 16;

pub fn polygon(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let tight = match case.index % 5 {
        1 | 3 if case.group != Group::Large => hard_to_guess(case, rng),
        4 => comb(case, rng),
        _ => None,
    };
    tight.unwrap_or_else(|| dissection::polygon(case, rng))
}

/// Of some small polygons, the one that guards at random see least often.
fn hard_to_guess(case: &Case<'_>, rng: &mut Rng) -> Option<Vec<Point>> {
    // One more vertex would allow one more guard.
    let size = match case.group {
        Group::Tiny => [5, 8][case.index / 5 % 2],
        _ => [8, 11, 14][case.index / 5 % 3],
    };
    let scored = (0..TRIES).map(|_| {
        let polygon = dissection::polygon(&Case { size, ..*case }, rng);
        let mut vertices = Vec::from_iter(0..polygon.len());
        let lucky = (0..TRIES).filter(|_| {
            rng.shuffle(&mut vertices);
            unseen_cell(&polygon, &vertices[..polygon.len() / 3]).is_none()
        });
        (lucky.count(), polygon)
    });
    scored.min().map(|(_, polygon)| polygon)
}

/// A comb that leaves no guard to spare, in a form that suits the group.
fn comb(case: &Case<'_>, rng: &mut Rng) -> Option<Vec<Point>> {
    let turn = case.index / 5;
    let mut comb = match case.group {
        Group::Tiny => return None,
        _ => guard_comb(rng, case.size - turn % 3),
    };
    match case.group {
        Group::Random => {
            // Enlarged first, so that the shaking is too slight to let a vertex see two tips.
            scale(&mut comb, 4);
            comb = in_general_position(rng, &comb, MODEST_COORDINATE)?;
        }
        Group::NearDegenerate => shear(rng, &mut comb, case.limit),
        Group::Extreme => stretch(rng, &mut comb, case.limit),
        _ => {}
    }
    reflect(&mut comb, 3 * turn);
    arrange(rng, &mut comb, case.index);
    Some(comb)
}
