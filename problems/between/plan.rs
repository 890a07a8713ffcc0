//! The tests: three multiples of one step, in any order, direction and place.

use geojudge_generators::recipes::{Draw, MODEST_COORDINATE, Recipes, recipe, rotation};
use geojudge_generators::thresholds::PAST_INT;
use geojudge_generators::transform::{reflect, scatter};
use geojudge_generators::{Rng, in_turn, point, tuples};
use geojudge_reference::Point;

use crate::plans::TestPlan;
use crate::plans::tuples::keeping;

type Test = Vec<[Point; 3]>;

pub fn tests() -> TestPlan<Test> {
    let on_a_line = |recipes| keeping(recipes, super::is_collinear);
    let growing = |recipes: Recipes<Test>| {
        recipes.wrap(|d, draw| {
            draw(&mut d.bounded(d.size, MODEST_COORDINATE / in_turn(&[100, 10, 1], d.index)))
        })
    };
    let slanted = |name, count| {
        recipe(name, count, |d| {
            distinct(d, false, |rng, reach| {
                let longest = rng.pick(&[1, 3, reach / 5]);
                (rng.between(1, longest), rng.between(1, longest))
            })
        })
    };
    let lopsided = rotation(&[
        ("two neighbours and a far point", |d| {
            distinct(d, true, |rng, _| (rng.between(0, 2), rng.between(1, 2)))
        }),
        ("a line that is almost along an axis", |d| {
            distinct(d, true, |rng, reach| {
                (1, rng.between(reach / 1_000, reach / 2))
            })
        }),
    ]);
    TestPlan::from([
        ("random", growing(slanted("slanted lines", 3))),
        ("tiny", on_a_line(tuples::tiny())),
        (
            "vertical",
            growing(recipe("lines along an axis", 3, |d| {
                distinct(d, false, |_, _| (0, 1))
            }))
            .holding("vertical"),
        ),
        (
            "coincident",
            on_a_line(tuples::coincident().modest()).holding("coincident"),
        ),
        ("near-degenerate", lopsided.take(4)),
        (
            "extreme",
            on_a_line(tuples::at_the_limit())
                + slanted("lines across the range", 1)
                + slanted("products just too large for 32 bits", 1).within(PAST_INT),
        ),
        ("large", slanted("lines across the range", 1)),
    ])
}

/// Triples of different multiples of a `step`. If `is_lopsided`, two of each are one step apart.
fn distinct(d: &mut Draw<'_>, is_lopsided: bool, step: fn(&mut Rng, i64) -> (i64, i64)) -> Test {
    let (rng, reach) = (&mut *d.rng, d.limit);
    let triple = |_| {
        let (dx, dy) = step(rng, reach);
        let most = 2 * reach / dx.max(dy);
        let last = rng.between(most / 2, most);
        let middle = if is_lopsided {
            1
        } else {
            rng.between(1, last - 1)
        };
        let mut points =
            [0, middle, last].map(|steps| point(steps * dx - reach, steps * dy - reach));
        scatter(rng, &mut points, reach);
        reflect(&mut points, rng.index(8));
        rng.shuffle(&mut points);
        points
    };
    (0..d.size).map(triple).collect()
}
