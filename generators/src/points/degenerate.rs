//! Exact ties at small coordinates: collinear points, equal x or y, and repeats.

use geojudge_reference::Point;
use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::kernel::edges;

use super::{DIRECTIONS, arrange, corners, from_pairs, general, grid, some_of};
use crate::grid_line::GridLine;
use crate::recipes::{Draw, Recipes, rotation};
use crate::transform::{Frame, map_linearly, reflect, scatter};
use crate::{Rng, point};

/// Distinct points on the hull's edges and diagonals, on rays from a corner, or all on one line.
pub fn collinear() -> Recipes<Vec<Point>> {
    with_collinear_points().then(|d, points| {
        // Slanted, so that most of these ties are not also ties in x or y.
        let slants = [((2, 1), (-1, 3)), ((1, 0), (0, 1)), ((3, 1), (1, 2))];
        let (u, v) = slants[d.turn % 3];
        map_linearly(points, u, v);
        pose(d, points);
    })
}

pub(super) fn with_collinear_points() -> Recipes<Vec<Point>> {
    rotation(&[
        ("all on one line", |d| {
            on_line(d.rng, (1, 1), [4, d.size, 5, d.size / 4][d.turn % 4])
        }),
        ("points on the edges of a small polygon", |d| {
            on_edges(d.rng, 3 + d.turn % 2, 1 + d.turn % 3, d.size)
        }),
        ("points on the edges of a large polygon", |d| {
            let per_edge = 1 + d.turn % 4;
            on_edges(d.rng, d.size / (per_edge + 2), per_edge, d.size)
        }),
        // That point may be the least, the greatest or neither.
        ("a line and one point", |d| {
            let mut points = on_line(d.rng, (1, 1), [d.size - 1, 4, 3][d.turn % 3]);
            let end = Frame::of(&points).high[0];
            let along = [end / 2, -2, end + 2, 0, end][d.turn % 5];
            points.push(point(along, along + 1));
            points
        }),
        ("rays from a corner", |d| fan(d.rng, d.size)),
        ("rows parallel to a chord", |d| {
            trapezoid(d.rng, d.turn, d.size)
        }),
        ("filled diamond", |d| {
            let side = (d.size / 2).isqrt() as i64;
            let radius = d.rng.between(side / 2 + 1, side);
            let mut diamond = grid(2 * radius + 1, 2 * radius + 1);
            diamond.retain(|p| (p.x() - radius).abs() + (p.y() - radius).abs() <= radius);
            let kept = diamond.len() - d.turn % 2 * diamond.len() / 4;
            some_of(d.rng, diamond, kept.min(d.size))
        }),
    ])
}

/// Distinct points with hull edges along the axes, in few columns or rows, or all in one.
pub fn vertical() -> Recipes<Vec<Point>> {
    with_equal_x().then(|d, points| pose(d, points))
}

pub(super) fn with_equal_x() -> Recipes<Vec<Point>> {
    rotation(&[
        ("one column or row", |d| {
            on_line(d.rng, (0, 1), [d.size, 4, d.size / 4][d.turn % 3])
        }),
        ("full grid", |d| {
            let side = d.size.isqrt() as i64;
            grid(
                d.rng.between(side / 2, side),
                d.rng.between(side / 2 + 1, side),
            )
        }),
        ("a few columns or rows", |d| {
            let columns = grid(2 + d.turn as i64 % 3, d.size as i64);
            some_of(d.rng, columns, [d.size, d.size / 4][d.turn % 2])
        }),
        ("grid with its corners cut off", cut_grid),
        ("one edge along an axis", |d| {
            let mut points = on_line(d.rng, (0, 1), [3, d.size / 2, 4][d.turn % 3]);
            let top = Frame::of(&points).high[1];
            let columns = 1..=[1, 4, 2][d.turn % 3];
            points.extend(columns.map(|x| point(x, d.rng.between(-2, top + 2))));
            points
        }),
    ])
}

/// No point of it is extreme in both x and y.
pub(super) fn cut_grid(d: &mut Draw<'_>) -> Vec<Point> {
    let side = d.size.isqrt() as i64;
    let mut points = grid(side, side);
    let cuts = [0; 4].map(|_| d.rng.between(1, (side - 3) / 2 + 1));
    points.retain(|p| {
        let (x, y) = (p.x(), p.y());
        let (far_x, far_y) = (side - 1 - x, side - 1 - y);
        let from_corners = [x + y, x + far_y, far_x + y, far_x + far_y];
        (0..4).all(|i| from_corners[i] >= cuts[i])
    });
    points
}

/// Sets with repeated points.
pub fn coincident() -> Recipes<Vec<Point>> {
    let sets = rotation(&[
        ("one to three points", |d| {
            on_line(d.rng, DIRECTIONS[d.turn % 4], 1 + d.turn % 3)
        }),
        ("random points", |d| {
            general(d.rng, d.turn, (d.size / 2).max(16), d.size.pow(2) as i64)
        }),
        ("a few corners", |d| corners(d.rng, 3 + d.turn % 4)),
        ("points on edges", |d| {
            on_edges(d.rng, 3 + d.turn % 3, 2, d.size / 2)
        }),
        ("one line", |d| {
            on_line(d.rng, DIRECTIONS[d.turn % 4], d.size / 4)
        }),
        ("small grid", |d| some_of(d.rng, grid(4, 4), d.size / 4)),
        ("many corners", |d| corners(d.rng, d.size / 2)),
    ]);
    sets.called("{} with repeats").then(|d, points| {
        points.truncate(d.size / 2);
        pose(d, points);
        repeat(d.rng, points, d.index, d.size);
    })
}

/// Repeats each point, one of the extreme ones, or some at random.
fn repeat(rng: &mut Rng, points: &mut Vec<Point>, index: usize, n: usize) {
    let distinct = points.clone();
    let mut extremes = distinct.clone();
    extremes.sort_by_key(|p| (p.y(), p.x()));
    let lowest = extremes[0];
    extremes.sort();
    let extremes = [extremes[0], lowest, extremes[extremes.len() - 1]];
    match index % 5 {
        0 | 3 => points.extend(&distinct),
        1 => points.extend(extremes.repeat(2)),
        2 => points.resize_with(n, || rng.pick(&distinct)),
        _ => points.push(extremes[index / 5 % 3]),
    }
    // The plain doubling stays as it is: there no point is next to its copy.
    if !index.is_multiple_of(10) {
        arrange(rng, points, index);
    }
    // Programs take the first two points, or the first and the last, for a line.
    if index % 4 >= 2
        && let Some(copy) = (1..points.len()).find(|&i| points[..i].contains(&points[i]))
    {
        let original = points.iter().position(|&p| p == points[copy]);
        let partner = [1, points.len() - 1][index % 2];
        points.swap(0, original.unwrap_or(0));
        points.swap(partner, copy);
    }
}

/// Mirrors the figure, moves it about the origin and orders its points.
fn pose(d: &mut Draw<'_>, points: &mut [Point]) {
    reflect(points, d.index);
    let [width, height] = Frame::of(points).extent();
    scatter(d.rng, points, width.max(height) + 2);
    arrange(d.rng, points, d.index);
}

/// `n` distinct multiples of `step`, from the origin on, with uneven gaps.
fn on_line(rng: &mut Rng, step: (i64, i64), n: usize) -> Vec<Point> {
    let places = std::iter::successors(Some(0), |along| Some(along + rng.between(1, 3)));
    let points = places.map(|along| point(along * step.0, along * step.1));
    points.take(n).collect()
}

/// A convex polygon with `per_edge` points within each edge, and some on its diagonals.
fn on_edges(rng: &mut Rng, sides: usize, per_edge: usize, n: usize) -> Vec<Point> {
    // Every other corner of a larger polygon, which is less regular than a small one.
    let larger = corners(rng, 2 * sides.max(3));
    let mut ring = monotone_chain(&some_of(rng, larger, sides.max(3)));
    let parts = per_edge as i64 + rng.between(1, 3);
    map_linearly(&mut ring, (parts, 0), (0, parts));
    let between = |a: Point, b: Point, part: i64| {
        let line = GridLine::through(a, b)?;
        line.at(line.steps() / parts * part, 0, i64::MAX)
    };
    let mut points = ring.clone();
    for edge in edges(&ring) {
        let mut places = Vec::from_iter(1..parts);
        rng.shuffle(&mut places);
        let places = places.iter().take(per_edge);
        points.extend(places.filter_map(|&part| between(edge.a, edge.b, part)));
    }
    for _ in 0..sides {
        let from = [ring[0], rng.pick(&ring)][rng.index(2)];
        let on_diagonal = between(from, rng.pick(&ring), rng.between(1, parts - 1));
        points.extend(on_diagonal.filter(|p| !points.contains(p)));
    }
    points.truncate(n);
    points
}

/// Rays from the origin with several points on each: ties for a sort by angle.
fn fan(rng: &mut Rng, n: usize) -> Vec<Point> {
    let steps = from_pairs(&[(1, 3), (1, 2), (2, 3), (1, 1), (3, 2), (2, 1), (3, 1)]);
    let rays = rng.count(2, 5);
    let mut points = vec![point(0, 0)];
    for step in some_of(rng, steps, rays) {
        let count = rng.count(3.max(n / 16), (n - 1) / rays);
        points.extend(&on_line(rng, (step.x(), step.y()), count + 1)[1..]);
    }
    points
}

/// A long chord between two shorter edges parallel to it: ties for the farthest point from it.
fn trapezoid(rng: &mut Rng, round: usize, n: usize) -> Vec<Point> {
    let mut points = Vec::new();
    for y in [1, -1].into_iter().take(2 - round % 4 / 3) {
        let row = on_line(rng, (1, 0), [3, (n - 2) / 2, 5][round % 3]);
        points.extend(row.iter().map(|p| point(p.x(), y)));
    }
    let end = Frame::of(&points).high[0];
    points.extend([point(-3, 0), point(end + 3, 0)]);
    points
}
