//! The tests: those of any set of points, and after them some aimed at the ways to find a hull.

mod traps;

use geojudge_generators::chains::wound_twice;
use geojudge_generators::points::Large;
use geojudge_generators::polygons::traps::{needle, roomy, split_needle, wedge};
use geojudge_generators::recipes::{Recipes, list, recipe, rotation};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_FLOAT, PAST_INT};
use geojudge_generators::transform::{push_into_corner, reflect};
use geojudge_generators::{in_turn, point, points};
use geojudge_reference::Point;

use crate::plans;
use crate::plans::TestPlan;

type Test = Vec<Point>;

pub fn tests() -> TestPlan<Test> {
    let mirrored = recipe("slopes that differ only in sign", 16, |d| {
        traps::mirrored_slopes(d.index < 8)
    });
    let digits = recipe("two points with the same digits", 1, |_| {
        vec![point(1, 23), point(12, 3), point(0, 0)]
    });
    let abreast = recipe("rows that tie as the farthest from a chord", 8, |d| {
        traps::rows_abreast(d.rng.between(4, 9), 1)
    });
    let last = recipe("only the last point is off the line", 1, |d| {
        traps::line_and_last(d.rng, d.size)
    });
    let wound = recipe("corners listed twice round", 2, |d| {
        wound_twice(d.rng, [5, d.size][d.index])
    });
    let level = recipe("level edge, its middle point first", 8, |d| {
        let width = d.rng.between(4, 9);
        let edge = [2, 1, width - 1].map(|x| point(x, 0));
        let mut points = [&edge[..], &[point(0, 1), point(width, 1)]].concat();
        reflect(&mut points, d.index);
        points
    });
    plans::points::tests()
        .and("tiny", posed(mirrored) + digits)
        .and("collinear", (posed(abreast) + last).holding("collinear"))
        .and("vertical", wound + level.holding("vertical"))
        .and("near-degenerate", posed(near_degenerate()))
        .and("extreme", extreme())
        .with("large", large() + plans::points::medium() + crowded())
}

fn posed(recipes: Recipes<Test>) -> Recipes<Test> {
    recipes.then(|d, points| points::turn_and_arrange(d, points))
}

fn near_degenerate() -> Recipes<Test> {
    list([
        recipe("rows almost parallel to a long chord", 16, |d| {
            traps::tilted_rows(d.rng, in_turn(&[2, -3, 5, -8, 1], d.index), d.limit)
        }),
        recipe(
            "points just outside the diamond of extreme points",
            8,
            |d| traps::brimming_diamond(d.rng, d.limit),
        ),
        recipe("needle just too thin for a double", 8, |d| {
            needle(3 * (d.index % 2), d.index as i64 / 2 % 4, PAST_DOUBLE)
        }),
        recipe("needle just too thin for a float", 8, |d| {
            split_needle(d.index as i64 % 3, PAST_FLOAT)
        }),
    ])
}

fn extreme() -> Recipes<Test> {
    posed(list([
        recipe("half a side of the range", 8, |d| traps::half_side(d.limit)),
        recipe("cross products just too large for 32 bits", 8, |d| {
            roomy(
                d.rng,
                4 + d.index % 3 * 4,
                [PAST_INT, 40_000][d.index / 4 % 2],
            )
        }),
        recipe("tall neighbouring columns", 8, |d| {
            traps::columns(d.rng, 4 + d.index % 3 * 4, d.limit)
        }),
        recipe("far rows that tie as the farthest from a chord", 8, |d| {
            let gap = [1, d.rng.between(d.limit / 30, d.limit / 15)][d.index / 4 % 2];
            traps::rows_abreast(d.limit / 4, gap)
        }),
        recipe("area just too large for 32 bits", 12, |d| {
            wedge(1 + d.index / 8)
        }),
    ])) + recipe("a corner among points with every usual key", 2, |d| {
        let mut points = traps::corner_among_twins(d.limit);
        reflect(&mut points, d.index * 4);
        points
    })
}

fn large() -> Recipes<Test> {
    let with_long_numbers = rotation(&[
        ("all corners", |d| {
            Large::AllCorners.draw(d.rng, d.size, d.limit * 9 / 20)
        }),
        ("one corner repeated very often", |d| {
            let mut points = Large::Repeats.draw(d.rng, d.size, d.limit);
            // All but a few go to the least corner. The first and the last are still corners.
            points[1..d.size - 1 - d.size / 20].fill(point(-3, 0));
            d.rng.shuffle(&mut points[1..d.size - 1]);
            points
        }),
    ]);
    // There numbers are longest, so as to fill any buffer.
    with_long_numbers.then(|d, points| push_into_corner(points, 3, d.limit))
        + plans::points::large(&[Large::HiddenChain, Large::SquareBoundary, Large::Line])
}

/// The small traps again, with enough points for a program to change its method.
fn crowded() -> Recipes<Test> {
    let shuffled = list([
        recipe("tall neighbouring columns", 2, |d| {
            traps::columns(d.rng, d.size, d.limit)
        }),
        recipe(
            "points just outside the diamond of extreme points",
            2,
            |d| {
                let mut points = traps::brimming_diamond(d.rng, d.limit);
                points.resize_with(d.size, || d.rng.point(-d.limit / 4, d.limit / 4));
                points
            },
        ),
    ]);
    let medium = list([
        recipe("corners listed twice round", 1, |d| {
            wound_twice(d.rng, d.size)
        }),
        recipe("only the last point is off the line", 1, |d| {
            traps::line_and_last(d.rng, d.size)
        }),
    ]) + shuffled.then(|d, points| {
        reflect(points, d.index * 4);
        d.rng.shuffle(points);
    });
    recipe("arch on two columns", 1, |d| traps::arch(d.rng, d.size))
        + medium.sized(|d| 24 + d.size / 100)
}
