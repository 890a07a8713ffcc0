//! The tests. Each says one bit, so they are planned, not left to chance.
//!
//! One false alarm fails a `YES` test, so a few of those, each crowded with near misses, are
//! enough. A `NO` test shows an oversight only if it has no second defect, so most tests are `NO`:
//! one for each way to meet, in each pose and at each end of the list of vertices.

use geojudge_generators::chains::motifs::{self, COINCIDENT, COLLINEAR, LOOPED, SHIELDED, UPRIGHT};
use geojudge_generators::chains::{self, Damage, Formula, figures};
use geojudge_generators::polygons::{Delicate, Kind, Large, traps};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_INT};
use geojudge_generators::transform::{push_into_corner, shear, stretch};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use super::recipes::{Draw, SMALL};
use crate::definition::Case;
use crate::manifest::Group;

/// A recipe, and how many tests it makes.
type Step = (usize, fn(&mut Draw<'_>) -> Vec<Point>);

pub fn generate(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let tests = steps(case.group)
        .into_iter()
        .flat_map(|(count, recipe)| (0..count).map(move |turn| (turn, recipe)));
    let (turn, recipe) = tests.cycle().nth(case.index).expect("a group has a recipe");
    recipe(&mut Draw {
        rng,
        turn,
        size: case.size,
        limit: case.limit,
    })
}

fn steps(group: Group) -> Vec<Step> {
    use Damage::{Curl, Fold, Pinch, Poke, Repeat, Touch, Twist};
    use Kind::{Collinear, Extreme, NearDegenerate, Random, Tiny, Vertical};
    match group {
        Group::Samples | Group::Random => vec![
            (8, |d| d.sample(Random, d.size, SMALL)),
            (10, |d| d.damaged(Twist, |d| d.sample_up_to(Random, SMALL))),
            (12, |d| d.damaged(Curl, |d| d.sample(Random, 9, SMALL))),
            (8, |d| {
                d.motif(SHIELDED, |d, ring| chains::shake(d.rng, ring, SMALL))
            }),
            (10, |d| d.walled()),
            (2, |d| {
                d.motif(LOOPED, |d, ring| chains::shake(d.rng, ring, SMALL))
            }),
            (6, |d| d.last_pair()),
        ],
        Group::Tiny => vec![
            (4, |d| d.on_grid(3, 1)),
            (8, |d| d.straight_quadrilateral()),
            (8, |d| d.sample(Tiny, d.size, SMALL)),
            (18, |d| d.flat_triangle()),
            (12, |d| d.lettered()),
            (5, |d| d.damaged(Curl, |d| d.on_grid(4, 1))),
            (5, |d| d.damaged(Fold, |d| d.on_grid(3, 2))),
            (10, |d| d.damaged(Touch, |d| d.on_grid(4, 2))),
            (5, |d| d.damaged(Pinch, |d| d.on_grid(5, 1))),
            (6, |d| d.damaged(Twist, |d| d.on_grid(d.size, 1))),
            (6, |d| d.damaged(Poke, |d| d.on_grid(6, 1))),
            (2, |d| d.closed_twice()),
            (4, |d| d.mirrored_slopes()),
        ],
        Group::Collinear => vec![
            (10, |d| d.sample(Collinear, d.size, SMALL)),
            (motifs::count(COLLINEAR), |d| d.motif(COLLINEAR, |_, _| ())),
            (32, |d| d.covered_fold()),
            (3, |d| d.damaged(Fold, |d| d.sample_up_to(Collinear, SMALL))),
            (3, |d| {
                d.damaged(Twist, |d| d.sample_up_to(Collinear, SMALL))
            }),
            (3, |d| d.figure(figures::STRAIGHT_REPEAT, 3 * d.turn)),
        ],
        Group::Vertical => vec![
            (8, |d| d.sample(Vertical, d.size, SMALL)),
            (motifs::count(UPRIGHT), |d| d.motif(UPRIGHT, |_, _| ())),
            (6, |d| d.damaged(Touch, |d| d.scaled(Vertical, 2, SMALL))),
            (24, |d| d.crossing_among_uprights()),
            (8, |d| d.figure(figures::BEHIND_UPRIGHT, d.turn)),
            (8, |d| d.figure(figures::BEHIND_FALLING, d.turn)),
            (2, |d| chains::wound_twice(d.rng, [9, d.size][d.turn])),
            (4, |d| d.dipped(d.size)),
        ],
        Group::Coincident => vec![
            (6, |d| d.crowded(Tiny, 3, SMALL)),
            (motifs::count(COINCIDENT), |d| {
                d.motif(COINCIDENT, |_, _| ())
            }),
            (5, |d| d.damaged(Repeat, |d| d.on_grid(6, 1))),
            (10, |d| d.damaged(Touch, |d| d.scaled(Random, 7, SMALL))),
            (6, |d| d.damaged(Pinch, |d| d.sample_up_to(Random, SMALL))),
            (8, |d| d.tip_at_an_end()),
            (4, |d| {
                d.figure(figures::PINCHED_AT_THE_END, [0, 1, 4, 5][d.turn])
            }),
        ],
        Group::NearDegenerate => vec![
            (8, |d| d.sample(NearDegenerate, d.size, d.limit)),
            (4, |d| d.sliver()),
            (2, |d| d.crowded(Random, 1, d.limit)),
            (4, |d| d.grazing(1)),
            (6, |d| d.grazing(-1)),
            (10, |d| d.grazing(0)),
            (8, |d| d.damaged(Touch, |d| d.scaled(Random, 999, d.limit))),
            (8, |d| {
                d.damaged(Twist, |d| d.sample_up_to(NearDegenerate, d.limit))
            }),
            (6, |d| d.any_motif(|d, ring| shear(d.rng, ring, d.limit))),
            (3, |d| d.long_flat_triangle()),
            (8, |d| d.missed_touch(Formula::Slope)),
            (8, |d| d.missed_touch(Formula::Share)),
            (10, |d| d.needle(d.limit)),
            (10, |d| d.needle(PAST_DOUBLE)),
            (5, |d| d.delicate()),
            (16, |d| d.screened_touch()),
        ],
        Group::Extreme => vec![
            (8, |d| d.sample(Extreme, d.size, d.limit)),
            (2, |d| d.colliding()),
            // Cross products are multiples of 2³², which is 0 in 32 bits.
            (5, |d| d.on_grid(12, 1 << (16 + 3 * d.turn))),
            (8, |d| {
                d.damaged(Twist, |d| d.sample_up_to(Extreme, d.limit))
            }),
            (8, |d| d.damaged(Touch, |d| d.filling_the_square())),
            (4, |d| d.any_motif(|d, ring| stretch(d.rng, ring, d.limit))),
            (4, |d| {
                d.any_motif(|d, ring| push_into_corner(ring, d.turn, d.limit))
            }),
            (8, |d| d.at_the_limit(figures::ON_THE_SIDE)),
            (3, |d| d.at_the_limit(figures::ACROSS_THE_SQUARE)),
            (8, |d| d.wrapped(Draw::covered_fold)),
            (2, |d| {
                d.wrapped(|d| {
                    vec![
                        point(0, 0),
                        point(1, 1),
                        point(d.rng.pick(&[-2, 2]), 0),
                        point(-2, -2),
                    ]
                })
            }),
            (3, |d| d.speck()),
            (4, |d| {
                traps::roomy(d.rng, d.size, PAST_INT + d.turn as i64 / 2 * 7_000)
            }),
            (6, |d| d.past_int()),
            (4, |d| d.steep_quadrilateral()),
        ],
        Group::Large => vec![
            (1, |d| d.large(Large::SlantedComb, 1, None)),
            (1, |d| d.large(Large::Spiral, 1, None)),
            (1, |d| d.large(Large::Zigzag, 1, Some(Touch))),
            (1, |d| d.large(Large::Random, 2, Some(Twist))),
            (1, |d| d.large(Large::Comb, 4, None)),
            (1, |d| d.large(Large::Maze, 10, None)),
            (1, |d| traps::leaning_saw(d.rng, d.size, d.limit)),
            (1, |d| d.lengthened(figures::TIP_TO_TIP)),
            (1, |d| d.lengthened(figures::LAST_PAIR)),
            (1, |d| chains::wound_twice(d.rng, 8 + d.size / 20)),
            (2, |d| d.dipped(8 + d.size / 20)),
            (1, |d| Delicate::Fangs.draw(d.rng, 8 + d.size / 20, d.limit)),
            // A program may treat long inputs differently, so each defect comes again, more cheaply.
            (12, |d| {
                let family = [
                    Large::Spiral,
                    Large::Maze,
                    Large::Random,
                    Large::SquareSpiral,
                ][d.turn % 4];
                d.large(
                    family,
                    20,
                    Some(
                        [
                            Twist, Touch, Pinch, Poke, Pinch, Touch, Poke, Twist, Fold, Repeat,
                            Touch, Pinch,
                        ][d.turn],
                    ),
                )
            }),
        ],
    }
}

#[cfg(test)]
mod tests {
    use crate::{Group, catalogue};

    #[test]
    fn each_group_runs_its_whole_plan_and_has_both_answers() {
        let problem = catalogue::open("simple-polygon", &[]).unwrap();
        for group in &problem.manifest().groups {
            if group.kind != Group::Samples {
                let planned: usize = super::steps(group.kind).iter().map(|step| step.0).sum();
                assert_eq!(group.tests, planned, "{:?}", group.name);
            }
            let answer = |test| {
                problem
                    .solve(&problem.generate(test, "answers").unwrap(), 0)
                    .unwrap()
            };
            for expected in [&b"YES\n"[..], b"NO\n"] {
                assert!(
                    group.each_test().any(|test| answer(test) == expected),
                    "{:?}",
                    group.name
                );
            }
        }
    }
}
