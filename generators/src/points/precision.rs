//! Points that break arithmetic: near ties at full size, and coordinates at the limit.

use geojudge_reference::Point;
use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::kernel::edges;

use super::degenerate::{cut_grid, with_collinear_points};
use super::{arrange, from_pairs, grid, some_of, turn_and_arrange};
use crate::grid_line::GridLine;
use crate::recipes::{Draw, Recipes, alternate, list, recipe};
use crate::transform::{map_linearly, push_into_corner, reflect, scatter, shear, stretch};
use crate::{Rng, point};

/// Turns so slight that floating point takes them for straight. The limit is at least 10⁴.
pub fn near_degenerate() -> Recipes<Vec<Point>> {
    let sheared = || {
        recipe("sheared grid", 1, |d| {
            let side = 2 + d.turn % 4;
            let count = d.rng.count(side + 1, side * side).min(d.size);
            let mut points = some_of(d.rng, grid(side as i64, side as i64), count);
            shear(d.rng, &mut points, d.limit);
            points
        })
    };
    let by_edges = |name, outside: fn(usize) -> bool| {
        recipe(name, 1, move |d| {
            let ring = wide_polygon(d.rng, d.index, d.limit);
            beside_edges(d.rng, ring, outside(d.turn), d.size, d.limit)
        })
    };
    let posed =
        |recipes: Recipes<Vec<Point>>| recipes.then(|d, points| turn_and_arrange(d, points));
    alternate([
        posed(sheared()),
        posed(by_edges("points just outside long edges", |_| true)),
        // Angles from the lowest point are coarsest past 2 radians, so these needles all lean left.
        recipe("rows on both sides of a long diagonal", 1, |d| {
            let mut points = needle(d.turn, [1, -1], d.limit);
            reflect(&mut points, 1);
            arrange(d.rng, &mut points, d.index);
            points
        }),
        posed(recipe("edges one unit off the axes", 1, |d| {
            let mut points = some_of(d.rng, grid(4, 4), 12);
            stretch(d.rng, &mut points, d.limit - 1);
            let mut shaken = |value: i64| value + d.rng.between(-1, 1);
            Vec::from_iter(points.iter().map(|p| point(shaken(p.x()), shaken(p.y()))))
        })),
        posed(sheared()),
        posed(by_edges("points just inside long edges", |turn| {
            turn % 4 > 1
        })),
        posed(recipe("rows on and beside a long diagonal", 1, |d| {
            needle(d.turn, [0, d.rng.sign()], d.limit)
        })),
    ])
}

/// A convex polygon of full size with few integer points on its edges. Every other one has two
/// edges parallel to its longest diagonal.
fn wide_polygon(rng: &mut Rng, index: usize, limit: i64) -> Vec<Point> {
    let mut ring = Vec::new();
    if (index / 7).is_multiple_of(2) {
        ring = from_pairs(&[(-3, 0), (-1, -2), (1, -2), (3, 0), (1, 2), (-1, 2)]);
        let mut long = || rng.between(limit / 5, limit / 4);
        map_linearly(&mut ring, (long(), long() / 3), (-long() / 3, long()));
    } else {
        for corner in 0..3 + index / 14 % 2 {
            ring.push(rng.point(limit * 3 / 4, limit - 1));
            reflect(&mut ring[corner..], corner);
        }
    }
    monotone_chain(&ring)
}

/// Adds points that are on each edge and just inside it, and just outside if `outside` is set.
fn beside_edges(
    rng: &mut Rng,
    ring: Vec<Point>,
    outside: bool,
    n: usize,
    limit: i64,
) -> Vec<Point> {
    let mut points = ring.clone();
    for line in edges(&ring).filter_map(|edge| GridLine::through(edge.a, edge.b)) {
        for left in [1, 1, 0, if outside { -1 } else { 2 }] {
            let beside = line.at(rng.between(0, line.steps() - 1), left, limit);
            points.extend(beside.filter(|p| !points.contains(p)));
        }
    }
    points.truncate(n);
    points
}

/// A corner of the square, and two short rows of points beside the diagonal at the opposite one.
/// From the first, their directions differ by the least angle that the range allows. Each value of
/// `back` moves the rows by that angle, so within any three some pair rounds to one `long double`.
fn needle(back: usize, rows: [i64; 2], limit: i64) -> Vec<Point> {
    let last = limit - 1 - back as i64;
    let row = |left: i64| (last - 2..=last).map(move |along| point(along, along + left));
    let tip = point(-limit, -limit);
    rows.into_iter().flat_map(row).chain([tip]).collect()
}

/// Values that programs use for "infinity" and "no point yet", and for packing a point into a key.
pub fn landmarks() -> Recipes<Vec<Point>> {
    let turned = |mut set: Vec<Point>, symmetry| {
        reflect(&mut set, symmetry);
        set
    };
    list([
        recipe("one corner of the range", 4, move |d| {
            turned(vec![point(d.limit, d.limit)], [0, 3, 5, 6][d.index])
        }),
        recipe("one side of the range", 4, move |d| {
            let side = [0, -d.limit, d.limit, 1].map(|y| point(d.limit, y));
            turned(side.into(), [0, 3, 5, 6][d.index])
        }),
        recipe(
            "two points that are equal as floats",
            2,
            |&mut Draw { index, limit, .. }| {
                let pairs = [
                    [(limit - 1, -limit), (limit, 2 - limit)],
                    [(-limit, limit), (-limit, limit - 1)],
                ];
                from_pairs(&pairs[index])
            },
        ),
        recipe("corners and centre of the range", 1, |d| {
            let square = [(1, 1), (-1, -1), (0, 0), (1, -1), (-1, 1)];
            from_pairs(&square.map(|(x, y)| (x * d.limit, y * d.limit)))
        }),
        recipe("a corner between points with equal keys", 4, move |d| {
            turned(equal_keys(d.rng, d.limit), [0, 3, 4, 7][d.index])
        }),
    ])
}

/// Coordinates at the limit (at least 10⁴), and values at which 32 and 64 bits wrap round to 0.
pub fn extreme() -> Recipes<Vec<Point>> {
    let by_the_sides = || {
        recipe("points by the sides of the range", 1, |d| {
            let limit = d.limit;
            let near = [-limit, 1 - limit, 2 - limit, 0, limit - 2, limit - 1, limit];
            let cells = some_of(d.rng, grid(7, 7), [d.size / 4, d.size / 2, 5][d.turn % 3]);
            let moved = |p: &Point| point(near[p.x() as usize], near[p.y() as usize]);
            cells.iter().map(moved).collect()
        })
    };
    let triangle = || {
        recipe("points on the longest triangle", 1, |d| {
            along_diagonal(d.turn, d.limit)
        })
    };
    let random = recipe("random points in the whole range", 1, |d| {
        Vec::from_iter((0..d.size).map(|_| d.rng.point(-d.limit, d.limit)))
    });
    alternate([
        by_the_sides(),
        triangle(),
        alternate([triangle(), random]).picked(1, |index| index / 7),
        recipe("small grid in a corner of the range", 1, |d| {
            let mut points = cut_grid(d);
            push_into_corner(&mut points, d.turn, d.limit);
            points
        }),
        recipe("collinear points stretched to the limit", 1, |d| {
            let mut points = d.nth(
                &with_collinear_points(),
                [1, 4, 2, 5][d.turn % 4] + 7 * d.turn,
            );
            stretch(d.rng, &mut points, d.limit);
            points
        }),
        recipe("grid spaced by a power of two", 1, |d| {
            let mut points = some_of(d.rng, grid(5, 5), 14);
            let widest = d.limit.ilog2() - 2;
            let unit = 1 << [widest, widest.min(16)][d.turn % 2];
            map_linearly(&mut points, (unit, 0), (0, unit));
            scatter(d.rng, &mut points, d.limit);
            points
        }),
        by_the_sides(),
    ])
    .then(|d, points| turn_and_arrange(d, points))
}

/// A triangle whose edges are as long as can be, with points next to both ends of each. Their
/// distances overflow 32 bits even as |dx| + |dy|, and a `float` cannot tell them apart.
fn along_diagonal(round: usize, limit: i64) -> Vec<Point> {
    let mut points = vec![point(limit, -limit)];
    for along in [-limit, 1 - limit, 0, limit - 2, limit - 1, limit] {
        points.push(point(along, along));
        if along.abs() < limit && round % 3 != 2 {
            points.extend([point(along, -limit), point(limit, along)]);
        }
    }
    points
}

/// A corner listed between inner points that have the same x · k + y, for the usual values of k.
fn equal_keys(rng: &mut Rng, limit: i64) -> Vec<Point> {
    let x = rng.between(-limit / 2, limit / 2);
    let twins = crate::FAVOURITE_NUMBERS.iter().filter(|&&k| k <= 2 * limit);
    let twins = Vec::from_iter(twins.map(|k| point(x + 1, limit - k)));
    let others = from_pairs(&[(-limit, -limit), (x, limit), (limit, 1 - limit)]);
    [&twins[..], &others, &twins].concat()
}
