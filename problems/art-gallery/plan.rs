//! Which polygon each test holds. In most polygons ⌊n/3⌋ guards are more than enough, and a wrong
//! choice of them may well see everything. So most tests are made to leave little to spare.

pub mod comb;

use geojudge_generators::in_turn;
use geojudge_generators::polygons::{Kind, arrange, in_general_position, scale};
use geojudge_generators::recipes::{Draw, Recipes, alternate, recipe};
use geojudge_generators::transform::{reflect, shear, stretch};
use geojudge_reference::Point;

use self::comb::guard_comb;
use super::visibility::unseen_cell;
use crate::plans::TestPlan;
use crate::plans::polygon::{large, small};

/// How many polygons are drawn to pick a hard one, and how many guesses each is tried with.
const TRIES: usize = 16;

pub fn tests() -> TestPlan<Vec<Point>> {
    let mixed = |kind, comb| {
        let hard = || hard_to_guess(kind);
        alternate([small(kind), hard(), small(kind), hard(), comb])
    };
    let shaken = |d: &mut Draw<'_>, comb: &mut Vec<Point>| {
        // Enlarged first, so that the shaking is too slight to let a vertex see two tips.
        scale(comb, 4);
        let tries = std::iter::repeat_with(|| in_general_position(d.rng, comb, d.limit));
        *comb = tries.flatten().next().unwrap_or_default();
    };
    TestPlan::from([
        (
            "random",
            mixed(Kind::Random, combs(shaken).modest()).take(20),
        ),
        ("tiny", mixed(Kind::Tiny, small(Kind::Tiny)).take(25)),
        (
            "collinear",
            mixed(Kind::Collinear, combs(|_, _| ())).take(20),
        ),
        (
            "vertical",
            mixed(Kind::Vertical, combs(|_, _| ()))
                .take(10)
                .holding("vertical"),
        ),
        (
            "near-degenerate",
            mixed(
                Kind::NearDegenerate,
                combs(|d, comb| shear(d.rng, comb, d.limit)),
            )
            .take(84),
        ),
        (
            "extreme",
            mixed(
                Kind::Extreme,
                combs(|d, comb| stretch(d.rng, comb, d.limit)),
            )
            .take(10),
        ),
        ("large", large() + combs(|_, _| ())),
    ])
}

/// Of some small polygons, the one that guards at random see least often.
fn hard_to_guess(kind: Kind) -> Recipes<Vec<Point>> {
    small(kind)
        .called("{}, hard to guard")
        .wrap(move |d, draw| {
            // One more vertex would allow one more guard.
            let size = in_turn(
                if kind == Kind::Tiny {
                    &[5, 8]
                } else {
                    &[8, 11, 14]
                },
                d.turn,
            );
            let scored = (0..TRIES).map(|_| {
                let polygon = draw(&mut d.bounded(size, d.limit));
                let mut vertices = Vec::from_iter(0..polygon.len());
                let lucky = (0..TRIES).filter(|_| {
                    d.rng.shuffle(&mut vertices);
                    unseen_cell(&polygon, &vertices[..polygon.len() / 3]).is_none()
                });
                (lucky.count(), polygon)
            });
            scored.min().unwrap_or_default().1
        })
}

/// `change` gives each comb a form that suits the group.
fn combs(change: fn(&mut Draw<'_>, &mut Vec<Point>)) -> Recipes<Vec<Point>> {
    recipe("comb with no guard to spare", 1, move |d| {
        let mut comb = guard_comb(d.rng, d.size - d.turn % 3);
        change(d, &mut comb);
        reflect(&mut comb, 3 * d.turn);
        arrange(d.rng, &mut comb, d.index);
        comb
    })
}
