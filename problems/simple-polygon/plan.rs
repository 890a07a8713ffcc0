//! The tests. Each says one bit, so they are planned, not left to chance.
//!
//! One false alarm fails a `YES` test, so a few of those, each crowded with near misses, are
//! enough. A `NO` test shows an oversight only if it has no second defect, so most tests are `NO`:
//! one for each way to meet, in each pose and at each end of the list of vertices.

mod chains;
mod steps;

use geojudge_generators::chains::{shake, wound_twice};
use geojudge_generators::point;
use geojudge_generators::polygons::{Delicate, Kind, Large, traps};
use geojudge_generators::recipes::{MODEST_COORDINATE as SMALL, Recipes, list, recipe};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_INT};
use geojudge_generators::transform::{push_into_corner, shear, stretch};
use geojudge_reference::Point;

use self::Damage::{Curl, Fold, Pinch, Poke, Repeat, Touch, Twist};
use self::Kind::{Collinear, Extreme, NearDegenerate, Random, Tiny, Vertical};
use self::chains::motifs::{self, COINCIDENT, COLLINEAR, LOOPED, SHIELDED, UPRIGHT};
use self::chains::{Damage, Formula, figures};
use self::steps::*;
use crate::plans::TestPlan;

pub fn tests() -> TestPlan<Vec<Point>> {
    TestPlan::from([
        ("random", random()),
        ("tiny", tiny()),
        ("collinear", collinear()),
        ("vertical", vertical()),
        ("coincident", coincident()),
        ("near-degenerate", near_degenerate()),
        ("extreme", extreme()),
        ("large", large()),
    ])
}

fn random() -> Recipes<Vec<Point>> {
    list([
        recipe("random simple polygon", 8, |d| {
            sample(d, Random, d.size, SMALL)
        }),
        recipe("one crossing of distant edges", 10, |d| {
            damaged(d, Twist, |d| sample_up_to(d, Random, SMALL))
        }),
        recipe("one crossing round a single edge", 12, |d| {
            damaged(d, Curl, |d| sample(d, Random, 9, SMALL))
        }),
        recipe("a crossing behind a spike", 8, |d| {
            motif(d, SHIELDED, |d, ring| shake(d.rng, ring, SMALL))
        }),
        recipe("a crossing between four spikes", 10, walled),
        recipe("one crossing with only left turns", 2, |d| {
            motif(d, LOOPED, |d, ring| shake(d.rng, ring, SMALL))
        }),
        recipe("the last two edges of a sweep cross", 6, last_pair),
    ])
}

fn tiny() -> Recipes<Vec<Point>> {
    list([
        recipe("triangle", 4, |d| on_grid(d, 3, 1)),
        recipe("triangle with a straight vertex", 8, straight_quadrilateral),
        recipe("simple polygon on a small grid", 8, |d| {
            sample(d, Tiny, d.size, SMALL)
        }),
        recipe("three points on a line", 18, flat_triangle),
        recipe("the shortest chains that repeat a vertex", 12, lettered),
        recipe("crossed quadrilateral", 5, |d| {
            damaged(d, Curl, |d| on_grid(d, 4, 1))
        }),
        recipe("an edge folds back", 5, |d| {
            damaged(d, Fold, |d| on_grid(d, 3, 2))
        }),
        recipe("a vertex on an edge", 10, |d| {
            damaged(d, Touch, |d| on_grid(d, 4, 2))
        }),
        recipe("two vertices at one point", 5, |d| {
            damaged(d, Pinch, |d| on_grid(d, 5, 1))
        }),
        recipe("one crossing on a small grid", 6, |d| {
            damaged(d, Twist, |d| on_grid(d, d.size, 1))
        }),
        recipe("a vertex just beyond an edge", 6, |d| {
            damaged(d, Poke, |d| on_grid(d, 6, 1))
        }),
        recipe("the first vertex repeated at the end", 2, closed_twice),
        recipe("a crossing at opposite slopes", 4, mirrored_slopes),
    ])
}

fn collinear() -> Recipes<Vec<Point>> {
    list([
        recipe("simple polygon with straight vertices", 10, |d| {
            sample(d, Collinear, d.size, SMALL)
        }),
        recipe(
            "edges that meet along a line",
            motifs::count(COLLINEAR),
            |d| motif(d, COLLINEAR, |_, _| ()),
        ),
        recipe("a fold at the first or last vertex", 32, covered_fold),
        recipe("a fold among straight vertices", 3, |d| {
            damaged(d, Fold, |d| sample_up_to(d, Collinear, SMALL))
        }),
        recipe("a crossing among straight vertices", 3, |d| {
            damaged(d, Twist, |d| sample_up_to(d, Collinear, SMALL))
        }),
        recipe("a repeated straight vertex", 3, |d| {
            figure(d, figures::STRAIGHT_REPEAT, 3 * d.turn)
        }),
    ])
    .holding_except("collinear", &["edges that meet along a line"])
}

fn vertical() -> Recipes<Vec<Point>> {
    list([
        recipe("simple polygon along the axes", 8, |d| {
            sample(d, Vertical, d.size, SMALL)
        }),
        recipe(
            "a defect at an edge along an axis",
            motifs::count(UPRIGHT),
            |d| motif(d, UPRIGHT, |_, _| ()),
        ),
        recipe("a vertex on an edge along an axis", 6, |d| {
            damaged(d, Touch, |d| scaled(d, Vertical, 2, SMALL))
        }),
        recipe(
            "a crossing among vertical edges",
            24,
            crossing_among_uprights,
        ),
        recipe("a crossing behind a vertical edge", 8, |d| {
            figure(d, figures::BEHIND_UPRIGHT, d.turn)
        }),
        recipe("a crossing behind a downward edge", 8, |d| {
            figure(d, figures::BEHIND_FALLING, d.turn)
        }),
        recipe("corners listed twice round", 2, |d| {
            wound_twice(d.rng, [9, d.size][d.turn])
        }),
        recipe("one chain dips into the other", 4, |d| dipped(d, d.size)),
    ])
    .holding_except("vertical", &["corners listed twice round"])
}

fn coincident() -> Recipes<Vec<Point>> {
    list([
        recipe("simple polygon with many near misses", 6, |d| {
            crowded(d, Tiny, 3, SMALL)
        }),
        recipe(
            "a vertex on an edge or on a vertex",
            motifs::count(COINCIDENT),
            |d| motif(d, COINCIDENT, |_, _| ()),
        ),
        recipe("a vertex twice in a row", 5, |d| {
            damaged(d, Repeat, |d| on_grid(d, 6, 1))
        }),
        recipe("a vertex on a random edge", 10, |d| {
            damaged(d, Touch, |d| scaled(d, Random, 7, SMALL))
        }),
        recipe("two distant vertices at one point", 6, |d| {
            damaged(d, Pinch, |d| sample_up_to(d, Random, SMALL))
        }),
        recipe("tips meet at the first or last vertex", 8, tip_at_an_end),
        recipe("corners meet at the end of a sweep", 4, |d| {
            figure(d, figures::PINCHED_AT_THE_END, [0, 1, 4, 5][d.turn])
        }),
    ])
    .holding_except("coincident", &["simple polygon with many near misses"])
}

fn near_degenerate() -> Recipes<Vec<Point>> {
    list([
        recipe("thin simple polygon", 8, |d| {
            sample(d, NearDegenerate, d.size, d.limit)
        }),
        recipe("sliver of the least area", 4, sliver),
        recipe("wide polygon with many near misses", 2, |d| {
            crowded(d, Random, 1, d.limit)
        }),
        recipe("a vertex just short of a long edge", 4, |d| grazing(d, 1)),
        recipe("a vertex just past a long edge", 6, |d| grazing(d, -1)),
        recipe("a vertex on a long edge", 10, |d| grazing(d, 0)),
        recipe("a vertex on a random long edge", 8, |d| {
            damaged(d, Touch, |d| scaled(d, Random, 999, d.limit))
        }),
        recipe("one crossing in a thin polygon", 8, |d| {
            damaged(d, Twist, |d| sample_up_to(d, NearDegenerate, d.limit))
        }),
        recipe("a defect on a sheared grid", 6, |d| {
            any_motif(d, |d, ring| shear(d.rng, ring, d.limit))
        }),
        recipe("three points on a long line", 3, long_flat_triangle),
        recipe("a touch that a rounded slope misses", 8, |d| {
            missed_touch(d, Formula::Slope)
        }),
        recipe("a touch that a rounded ratio misses", 8, |d| {
            missed_touch(d, Formula::Share)
        }),
        recipe("the thinnest needle", 10, |d| needle(d, d.limit)),
        recipe("needle just too thin for a double", 10, |d| {
            needle(d, PAST_DOUBLE)
        }),
        recipe("simple polygon with needle-thin parts", 5, delicate),
        recipe("a touch hidden by a close edge", 16, screened_touch),
    ])
}

fn extreme() -> Recipes<Vec<Point>> {
    list([
        recipe("simple polygon at the limit", 8, |d| {
            sample(d, Extreme, d.size, d.limit)
        }),
        recipe("different vertices with equal keys", 2, colliding),
        recipe("grid spaced by a power of two", 5, |d| {
            // Cross products are multiples of 2³², which is 0 in 32 bits.
            on_grid(d, 12, 1 << (16 + 3 * d.turn))
        }),
        recipe("one crossing at the limit", 8, |d| {
            damaged(d, Twist, |d| sample_up_to(d, Extreme, d.limit))
        }),
        recipe("a vertex on a side of the range", 8, |d| {
            damaged(d, Touch, filling_the_square)
        }),
        recipe("a defect stretched to the limit", 4, |d| {
            any_motif(d, |d, ring| stretch(d.rng, ring, d.limit))
        }),
        recipe("a defect in a corner of the range", 4, |d| {
            any_motif(d, |d, ring| push_into_corner(ring, d.turn, d.limit))
        }),
        recipe("a vertex on the longest side", 8, |d| {
            at_the_limit(d, figures::ON_THE_SIDE)
        }),
        recipe("a crossing with the longest diagonal", 3, |d| {
            at_the_limit(d, figures::ACROSS_THE_SQUARE)
        }),
        recipe("a fold that 32 bits take for straight", 8, |d| {
            wrapped(d, covered_fold)
        }),
        recipe("a straight vertex that 32 bits take for a fold", 2, |d| {
            wrapped(d, |d| {
                vec![
                    point(0, 0),
                    point(1, 1),
                    point(d.rng.pick(&[-2, 2]), 0),
                    point(-2, -2),
                ]
            })
        }),
        recipe("the least triangle in a corner of the range", 3, speck),
        recipe("cross products just too large for 32 bits", 4, |d| {
            traps::roomy(d.rng, d.size, PAST_INT + d.turn as i64 / 2 * 7_000)
        }),
        recipe("a crossing just too large for 32 bits", 6, past_int),
        recipe("the steepest edges", 4, steep_quadrilateral),
    ])
}

fn large() -> Recipes<Vec<Point>> {
    list([
        recipe("slanted comb", 1, |d| long(d, Large::SlantedComb, 1, None)),
        recipe("spiral", 1, |d| long(d, Large::Spiral, 1, None)),
        recipe("zigzag with one touch", 1, |d| {
            long(d, Large::Zigzag, 1, Some(Touch))
        }),
        recipe("random polygon with one crossing", 1, |d| {
            long(d, Large::Random, 2, Some(Twist))
        }),
        recipe("comb", 1, |d| long(d, Large::Comb, 4, None)),
        recipe("maze", 1, |d| long(d, Large::Maze, 10, None)),
        recipe("leaning saw", 1, |d| {
            traps::leaning_saw(d.rng, d.size, d.limit)
        }),
        recipe("tips that meet, in a long chain", 1, |d| {
            lengthened(d, figures::TIP_TO_TIP)
        }),
        recipe("a late crossing in a long chain", 1, |d| {
            lengthened(d, figures::LAST_PAIR)
        }),
        recipe("corners listed twice round", 1, |d| {
            wound_twice(d.rng, 8 + d.size / 20)
        }),
        recipe("one chain dips into the other", 2, |d| {
            dipped(d, 8 + d.size / 20)
        }),
        recipe("fangs", 1, |d| {
            Delicate::Fangs.draw(d.rng, 8 + d.size / 20, d.limit)
        }),
        recipe("a medium polygon with one defect", 12, |d| {
            // A program may treat long inputs differently, so each defect comes again, more cheaply.
            let family = [
                Large::Spiral,
                Large::Maze,
                Large::Random,
                Large::SquareSpiral,
            ][d.turn % 4];
            long(
                d,
                family,
                20,
                Some(
                    [
                        Twist, Touch, Pinch, Poke, Pinch, Touch, Poke, Twist, Fold, Repeat, Touch,
                        Pinch,
                    ][d.turn],
                ),
            )
        }),
    ])
}
