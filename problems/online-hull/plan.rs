//! Which points arrive, and in what order. A point that falls well inside tests little, so most
//! sets grow outwards.

use geojudge_generators::points::{Large, corners, grid};
use geojudge_generators::recipes::{Draw, Recipes, list, recipe};
use geojudge_generators::transform::{reflect, stretch, translate};
use geojudge_generators::{point, points};
use geojudge_reference::Point;
use geojudge_reference::convex_hull::{monotone_chain, with_collinear};

use crate::plans;
use crate::plans::TestPlan;

type Test = Vec<Point>;

pub fn tests() -> TestPlan<Test> {
    // The sets with a side of the range, the whole range, and one of most other kinds.
    let extreme = points::landmarks().picked(5, |index| [4, 5, 6, 7, 10][index])
        + points::extreme().picked(5, |index| [14, 9, 15, 18, 19][index]);
    let usual = TestPlan::from([
        ("random", points::random().take(8).modest()),
        (
            "collinear",
            points::collinear().take(14).holding("collinear"),
        ),
        ("vertical", points::vertical().take(10).holding("vertical")),
        (
            "coincident",
            points::coincident().take(8).holding("coincident"),
        ),
        ("near-degenerate", points::near_degenerate()),
        ("extreme", extreme),
    ]);
    let outwards = |d: &mut Draw<'_>, points: &mut Test| {
        if !d.index.is_multiple_of(3) {
            d.rng.shuffle(points);
            *points = from_the_inside_out(std::mem::take(points));
        }
    };
    usual
        .change_all(|_, recipes| recipes.then(outwards))
        .with("tiny", tiny())
        .with("large", large())
}

/// Layer by layer, so that every point is on the boundary when it arrives.
fn from_the_inside_out(mut points: Vec<Point>) -> Vec<Point> {
    let mut layers = Vec::new();
    while !points.is_empty() {
        let boundary = with_collinear(&monotone_chain(&points), &points);
        let (outer, inner): (Vec<_>, _) = points.iter().partition(|point| boundary.contains(point));
        layers.push(outer);
        points = inner;
    }
    layers.into_iter().rev().flatten().collect()
}

fn tiny() -> Recipes<Test> {
    points::least().picked(2, |index| 4 * index)
        + list([
            recipe("a hull that stays flat for long", 8, |d| {
                // It grows at both ends, and meets both again, before a point on either side opens it.
                let slope = 1 - d.index as i64 / 2 % 2;
                let on_line = [0, 0, 1, -2, -1, 1, -2, 2].map(|along| point(along, slope * along));
                let along = d.rng.between(-2, 2);
                let beside = point(along, slope * along + 1);
                let mut points =
                    [&on_line[..], &[beside, point(3, slope * 3), on_line[0]]].concat();
                reflect(&mut points, [0, 0, 2, 2, 4, 1, 5, 3][d.index]);
                points
            }),
            recipe("small grid", 6, |d| {
                let mut points = grid(3 + d.index as i64 % 3, 5);
                translate(&mut points, -1, -2);
                d.rng.shuffle(&mut points);
                if d.index.is_multiple_of(2) {
                    from_the_inside_out(points)
                } else {
                    points
                }
            }),
        ])
}

fn large() -> Recipes<Test> {
    plans::points::large(&[Large::AllCorners, Large::HiddenChain])
        + list([
            recipe("corners from right to left, then repeats", 1, |d| {
                // Both halves grow at their left end, and a repeated corner must be found in the middle.
                let mut points = corners(d.rng, d.size - d.size / 8);
                stretch(d.rng, &mut points, d.limit);
                points.sort_by(|a, b| b.cmp(a));
                while points.len() < d.size {
                    points.push(d.rng.pick(&points));
                }
                points
            }),
            recipe("a ring, then a slightly larger one", 1, |d| {
                // Corners come and go all the time.
                let ring = corners(d.rng, d.size / 2);
                [4, 5]
                    .map(|by| {
                        let mut ring =
                            Vec::from_iter(ring.iter().map(|p| point(by * p.x(), by * p.y())));
                        d.rng.shuffle(&mut ring);
                        ring
                    })
                    .concat()
            }),
        ])
}
