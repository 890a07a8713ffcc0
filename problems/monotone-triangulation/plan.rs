//! Which polygon each test holds.

use geojudge_generators::polygons::{
    LargeMonotone, Monotone, add_straight_vertices, arrange, in_general_position, scale, slant,
};
use geojudge_generators::recipes::{Recipes, alternate, each, recipe};
use geojudge_generators::transform::{push_into_corner, reflect, shear, stretch};
use geojudge_generators::{Rng, point, points};
use geojudge_reference::Point;

use crate::plans::TestPlan;
use crate::plans::polygon::growing;

type Test = Vec<Point>;

pub fn tests(kind: Monotone) -> TestPlan<Test> {
    let random = on_grid(Monotone::Plain).modest().wrap(move |d, draw| {
        loop {
            let ring = draw(d);
            let shaken = in_general_position(d.rng, &ring, d.limit);
            if let Some(polygon) = shaken.filter(|polygon| kind.holds(polygon)) {
                break polygon;
            }
        }
    });
    let collinear = on_grid(kind)
        .called("{}, with straight vertices")
        .wrap(|d, draw| {
            let mut polygon = draw(&mut d.bounded(d.size * 2 / 3, d.limit));
            scale(&mut polygon, 2);
            add_straight_vertices(d.rng, &mut polygon, d.size);
            slant(&mut polygon, d.rng.between(-2, 2));
            polygon
        });
    let vertical = recipe("flat top and bottom, and few heights", 12, move |d| {
        flat_ended(kind, d.rng, d.index, d.size)
    });
    // Only the mirrors that keep the y axis upright. A large funnel stays one that stacks its chain.
    let posed = |recipes: Recipes<Test>, mirrors: usize| {
        recipes.then(move |d, polygon| {
            reflect(polygon, d.index / 2 % mirrors);
            arrange(d.rng, polygon, d.index);
        })
    };
    let large = each(&LargeMonotone::ALL, move |d, family| {
        kind.large(d.rng, family, d.size, d.limit)
    });
    let small = TestPlan::from([
        ("random", random.take(14)),
        ("tiny", tiny(kind)),
        ("collinear", collinear.take(10).holding("collinear")),
        ("vertical", vertical.holding("vertical")),
        ("near-degenerate", near_degenerate(kind).take(16)),
        ("extreme", extreme(kind).take(8)),
    ]);
    small
        .change_all(|_, recipes| posed(growing(recipes), 4))
        .with("large", posed(large, 2))
}

fn on_grid(kind: Monotone) -> Recipes<Test> {
    let patterned = || {
        recipe("two patterned chains", 1, move |d| {
            kind.patterned(d.rng, d.index - d.index / 3, d.size)
        })
    };
    let grown = recipe("two irregular chains", 1, move |d| {
        kind.grown(d.rng, d.size, |rng| {
            point(rng.between(0, 9), rng.between(0, d.size as i64))
        })
    });
    alternate([patterned(), patterned(), grown])
}

fn tiny(kind: Monotone) -> Recipes<Test> {
    let least =
        |name, corners: &'static [(i64, i64)]| recipe(name, 1, |_| points::from_pairs(corners));
    alternate([
        least("triangle", &[(0, 0), (1, 0), (0, 1)]),
        least("triangle", &[(0, 0), (1, 0), (0, 1)]),
        least(
            "a straight vertex in a chain",
            &[(0, 0), (1, 1), (2, 2), (0, 1)],
        ),
        least("dart", &[(0, 0), (2, 1), (0, 2), (1, 1)]),
        least(
            "a straight vertex in a level edge",
            &[(0, 0), (1, 0), (2, 0), (1, 1)],
        ),
        least("square", &[(0, 0), (1, 0), (1, 1), (0, 1)]),
    ]) + recipe("polygon on a small grid", 8, move |d| {
        kind.grown(d.rng, d.size, |rng| rng.point(0, 2 + d.index as i64 % 3))
    })
}

/// Few heights, so that the chains keep step, and rows of edges at the top and the bottom.
fn flat_ended(kind: Monotone, rng: &mut Rng, index: usize, n: usize) -> Vec<Point> {
    let (width, height) = (3 + n as i64 / 4, [2, n as i64 / 3, 4][index % 3]);
    let corners = [(0, 0), (width, 0), (width, height), (0, height)];
    let mut polygon = corners.map(|(x, y)| point(x, y)).to_vec();
    kind.grow(rng, &mut polygon, n, |rng| {
        point(rng.between(0, width), rng.between(0, height))
    });
    polygon
}

fn near_degenerate(kind: Monotone) -> Recipes<Test> {
    let sheared = || {
        recipe("polygon on a sheared grid", 1, move |d| {
            let side = [4, 3, 7][d.turn % 3];
            let mut grid = points::grid(side, side);
            shear(d.rng, &mut grid, d.limit);
            kind.grown(d.rng, d.size * 3 / 4, |rng| rng.pick(&grid))
        })
    };
    let widened = sheared()
        .called("sheared polygon with wide parts")
        .then(move |d, polygon| {
            let n = polygon.len() + 2;
            kind.grow(d.rng, polygon, n, |rng| rng.point(-d.limit, d.limit));
        });
    let grazing = recipe("vertices beside the longest diagonal", 1, move |d| {
        kind.grown(d.rng, d.size, |rng| {
            let along = rng.between(-1, 1) * (d.limit - 20) + rng.between(-9, 9);
            point(along + rng.between(-1, 1), along)
        })
    });
    alternate([sheared(), sheared(), widened, grazing])
}

fn extreme(kind: Monotone) -> Recipes<Test> {
    fn mark(rng: &mut Rng, limit: i64) -> i64 {
        rng.pick(&[
            -limit,
            1 - limit,
            2 - limit,
            -1,
            0,
            1,
            limit - 2,
            limit - 1,
            limit,
        ])
    }
    alternate([
        recipe("vertices by the axes and at the limit", 1, move |d| {
            kind.grown(d.rng, d.size, |rng| {
                point(mark(rng, d.limit), mark(rng, d.limit))
            })
        }),
        recipe("the smallest slopes", 1, move |d| {
            kind.grown(d.rng, d.size, |rng| {
                point(mark(rng, d.limit), rng.between(0, d.size as i64 / 2))
            })
        }),
        on_grid(kind)
            .called("{}, stretched to the limit")
            .then(|d, polygon| stretch(d.rng, polygon, d.limit)),
        on_grid(kind)
            .called("{}, in a corner of the range")
            .then(|d, polygon| push_into_corner(polygon, d.index / 4, d.limit)),
    ])
}
