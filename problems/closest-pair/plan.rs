//! The tests: those of any set of points, and sets with a single closest pair. Only those show that
//! a program overlooks one place, such as the line along which it divides the points.

use geojudge_generators::points::{self, from_pairs, grid, turn_and_arrange};
use geojudge_generators::recipes::{Draw, Recipes, list, recipe, rotation};
use geojudge_generators::transform::{reflect, scatter};
use geojudge_generators::{in_turn, point};
use geojudge_reference::Point;

use crate::plans::{self, TestPlan};

type Test = Vec<Point>;

pub fn tests() -> TestPlan<Test> {
    let single_pair = recipe("a single close pair", 24, one_close_pair)
        + recipe("a crowded strip round the middle", 16, crowded_strip);
    let in_a_column = recipe("one close pair in a column or row", 12, |d| {
        let mut column = Vec::from_iter((1..d.size as i64).map(|y| point(0, 5 * y)));
        column.push(point(0, at_each_rank(d, &column).y() + 2));
        column
    });
    let one_repeat = recipe("one repeated point beside a neighbour", 12, |d| {
        let mut points = spread(d, d.size - 2);
        let twice = at_each_rank(d, &points);
        points.extend([point(twice.x(), twice.y() + 1), twice]);
        points
    });
    // The least sets and the landmarks each start with single points, which are no input here.
    let tiny = points::least().picked(56, |index| 3 + index) + points::small_grids();
    let extreme = points::landmarks().picked(11, |index| 4 + index) + points::extreme().take(21);
    plans::points::tests()
        .and("random", posed(single_pair))
        .with("tiny", tiny)
        .take("collinear", 28)
        .and("vertical", posed(in_a_column).holding("vertical"))
        .and("coincident", posed(one_repeat).holding("coincident"))
        .with("near-degenerate", posed(near_ties()))
        .with("extreme", extreme + posed(far_apart()))
        .with("large", large())
}

fn posed(recipes: Recipes<Test>) -> Recipes<Test> {
    recipes.then(|d, points| turn_and_arrange(d, points))
}

/// `n` points within ±10,000, for `n` up to 100, of which no two are within 1,000 of each other.
fn spread(d: &mut Draw<'_>, n: usize) -> Test {
    let mut cells = grid(10, 10);
    d.rng.shuffle(&mut cells);
    let mut within = |cell: i64| 1_900 * cell - 9_000 + d.rng.between(0, 800);
    Vec::from_iter(
        cells[..n]
            .iter()
            .map(|cell| point(within(cell.x()), within(cell.y()))),
    )
}

/// In sorted order the first point, the last, those about the middle, and any.
fn at_each_rank(d: &mut Draw<'_>, points: &[Point]) -> Point {
    let (mut sorted, n) = (points.to_vec(), points.len());
    sorted.sort_unstable();
    sorted[in_turn(
        &[
            0,
            n - 1,
            n / 2,
            (n - 1) / 2,
            n / 4,
            d.rng.index(n),
            d.rng.index(n),
        ],
        d.index,
    )]
}

fn one_close_pair(d: &mut Draw<'_>) -> Test {
    let mut points = spread(d, in_turn(&[d.size - 1, 3, 6, 16, 31], d.index));
    let (near, step) = (at_each_rank(d, &points), d.rng.point(1, 300));
    points.push(point(
        near.x() + step.x(),
        near.y() + d.rng.sign() * step.y(),
    ));
    points
}

/// The pair lies across the middle. In order of y, a point of each half comes between the two.
fn crowded_strip(d: &mut Draw<'_>) -> Test {
    let mut points = from_pairs(&[(-1, 0), (1, 900), (-990, 300), (990, 600)]);
    for far in 1..=d.index as i64 / 8 * 4 {
        points.extend(
            [-1, 1].map(|side| point(side * (1_000 + 2_000 * far), d.rng.between(-9_000, 9_000))),
        );
    }
    points
}

/// Two squared distances differ by 1, since (2m² + 1)² − 1 = (2m²)² + (2m)².
fn near_ties() -> Recipes<Test> {
    let ties = |name, count, longest: i64| {
        recipe(name, count, move |d| {
            let most = (longest.min(d.limit - 1) / 2).isqrt();
            let m = d.rng.between(most * 9 / 10, most);
            let mut points = from_pairs(&[(0, 0), (2 * m * m, 2 * m), (-2 * m * m - 1, 0)]);
            scatter(d.rng, &mut points, d.limit);
            points
        })
    };
    ties("the longest distances that almost tie", 24, i64::MAX)
        + ties("distances just too close for a double", 16, 200_000_000)
        + ties("distances just too close for a float", 16, 10_000)
}

fn far_apart() -> Recipes<Test> {
    // Their squared distances pass the numbers that programs use for infinity.
    list([
        recipe(
            "only corners of the range",
            6,
            |&mut Draw { index, limit, .. }| {
                let corners = [
                    (-limit, -limit),
                    (limit, limit),
                    (limit, 1 - limit),
                    (-limit, limit - 2),
                ];
                from_pairs(&corners[..2 + index % 3])
            },
        ),
        recipe("a squared distance that is 0 in 32 bits", 4, |d| {
            from_pairs(&[(0, 0), (1 << 16, 0), (-d.rng.between(1, 30_000), 7)])
        }),
    ])
}

/// A search that prunes by one axis alone is quadratic on one of the first three.
fn large() -> Recipes<Test> {
    fn line(d: &mut Draw<'_>, n: usize, symmetry: usize) -> Test {
        let gap = d.limit / n as i64;
        let mut points = Vec::from_iter(
            (1..=n as i64).map(|place| point(0, place * gap - d.rng.between(0, gap / 2))),
        );
        reflect(&mut points, symmetry);
        points
    }
    let shuffled = rotation(&[
        ("one column", |d| line(d, d.size, 0)),
        ("one row", |d| line(d, d.size, 4)),
        ("a column and a row", |d| {
            [line(d, d.size / 2, 2), line(d, d.size / 2, 4)].concat()
        }),
        ("random points", |d| {
            Vec::from_iter((0..d.size).map(|_| d.rng.point(-d.limit, d.limit)))
        }),
        ("a few points repeated very often", |d| {
            Vec::from_iter((0..d.size).map(|_| d.rng.point(0, 2)))
        }),
        ("grid with one point moved", |d| {
            let side = d.size.isqrt() as i64;
            let mut points =
                Vec::from_iter(grid(side, side).iter().map(|p| point(3 * p.x(), 3 * p.y())));
            let moved = d.rng.index(points.len() / 2);
            points[moved] = point(points[moved].x() + 1, points[moved].y());
            points
        }),
    ]);
    // A grid that is rebuilt for each closer pair needs the points in a random order.
    let closing = recipe("each pair closer than the one before", 1, |d| {
        let (pairs, side) = (d.size as i64 / 2, d.size.isqrt() as i64);
        let cell = 2 * d.limit / (side + 1);
        let pair = |place: i64| {
            let (x, y) = (place % side * cell - d.limit, place / side * cell - d.limit);
            [
                point(x, y),
                point(x + 1 + (pairs - place) * (cell / 3) / pairs, y),
            ]
        };
        (0..pairs).flat_map(pair).collect()
    });
    shuffled.then(|d, points| d.rng.shuffle(points)) + closing
}
