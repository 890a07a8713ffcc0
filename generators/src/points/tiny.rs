//! The least sets, which programs treat as special cases, and small sets on small grids.

use geojudge_reference::Point;

use super::{DIRECTIONS, arrange, from_pairs, grid, some_of};
use crate::point;
use crate::recipes::{Recipes, alternate, recipe};
use crate::transform::{reflect, translate};

/// The sets of one to four points, in all their telling orders.
pub fn least() -> Recipes<Vec<Point>> {
    let named = |set: Vec<Point>| {
        let name = ["one point", "two points", "three points", "four points"][set.len() - 1];
        recipe(name, 1, move |_| set.clone())
    };
    alternate(least_sets().into_iter().map(named))
}

/// 4 to 12 points of a grid of at most 5×5 beside the origin.
pub fn small_grids() -> Recipes<Vec<Point>> {
    recipe("part of a small grid", 39, |d| {
        let (columns, rows) = [(3, 3), (4, 4), (2, 4), (5, 5), (3, 4), (3, 3), (4, 5)][d.index % 7];
        let n = [4, 5, 6, 4, 7, 5, 8, 6, 12][d.index % 9];
        let mut points = some_of(d.rng, grid(columns, rows), n);
        if d.index.is_multiple_of(5) {
            points[0] = points[1];
        }
        reflect(&mut points, d.index);
        let shift = d.rng.between(-1, 0);
        translate(&mut points, shift, shift);
        arrange(d.rng, &mut points, d.index);
        points
    })
}

fn least_sets() -> Vec<Vec<Point>> {
    let origin = point(0, 0);
    let mut sets = vec![vec![origin], vec![point(-1, -1)], vec![point(2, 3)]];
    sets.extend((2..=4).map(|n| vec![point(n - 2, 0); n as usize]));
    for (turn, (dx, dy)) in DIRECTIONS.into_iter().enumerate() {
        let (next, last) = (point(dx, dy), point(2 * dx, 2 * dy));
        sets.push(vec![origin, next]);
        // Each of the four lines is met twice, and gets three of the six orders of its points.
        let mut on_line = vec![origin, next, last];
        on_line.rotate_left(turn % 3);
        sets.push(on_line.clone());
        if turn < 4 {
            on_line.rotate_left(2);
            sets.push(on_line);
        }
        let mut repeated = vec![origin, origin, next];
        repeated.rotate_left(turn % 3);
        sets.push(repeated);
        let mut triangle = from_pairs(&[(0, 0), (1, 0), (0, 1)]);
        reflect(&mut triangle, turn);
        triangle.rotate_left(turn % 3);
        sets.push(triangle);
    }
    let [a, b, c, d] = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(x, y)| point(x, y));
    sets.extend([[a, b, c, d], [c, b, a, d], [a, c, b, d], [d, b, c, a]].map(Vec::from));
    sets.push(vec![a, c, a, c]);
    for turn in 0..4 {
        let mut with_inner = from_pairs(&[(0, 0), (1, 0), (0, 1), (-1, -1)]);
        reflect(&mut with_inner, turn);
        with_inner.rotate_right(turn);
        sets.push(with_inner);
        let mut with_midpoint = from_pairs(&[(0, 0), (1, 1), (-1, -1), (1, -1)]);
        reflect(&mut with_midpoint, turn);
        with_midpoint.rotate_right(turn);
        sets.push(with_midpoint);
        // Slopes that differ only in sign.
        let mut mirrored = from_pairs(&[(0, 0), (1, 1), (2, -2)]);
        reflect(&mut mirrored, [0, 2, 4, 5][turn]);
        sets.push(mirrored);
    }
    sets
}
