//! Points in general position.

use geojudge_reference::Point;

use self::Layout::*;
use super::arrange;
use crate::polygons::is_generic;
use crate::recipes::{Recipes, each};
use crate::transform::{push_into_corner, reflect};
use crate::{Rng, point};

#[derive(Clone, Copy, Debug)]
enum Layout {
    OnACircle,
    OnAParabola,
    WithAHiddenChain,
    InAThinBand,
    NearACircle,
    InASquare,
}

const LAYOUTS: [Layout; 7] = [
    OnACircle,
    OnAParabola,
    WithAHiddenChain,
    InAThinBand,
    NearACircle,
    InASquare,
    InASquare,
];

/// The sets of [`general`].
pub fn random() -> Recipes<Vec<Point>> {
    each(&LAYOUTS, |d, _| general(d.rng, d.index, d.size, d.limit)).called("points {}")
}

/// 3 to `n` points within ±`limit` (at least `n`²), no three on a line, no two with equal x or y.
/// Every third set lies in one quadrant. O(n³).
pub fn general(rng: &mut Rng, index: usize, n: usize, limit: i64) -> Vec<Point> {
    let n = [n, 4, n / 2, 3, n, 5, n / 5, n, 6, n / 3, n][index % 11];
    let reach = if index % 3 == 2 { limit / 3 } else { limit };
    let mut points = in_general_position(n, |drawn| candidate(rng, index, drawn, reach));
    reflect(&mut points, index);
    if reach < limit {
        push_into_corner(&mut points, index / 3, limit);
    }
    arrange(rng, &mut points, index / 2);
    points
}

/// The first `n` candidates that make no tie with those taken, whose number `candidate` is told.
pub(crate) fn in_general_position(
    n: usize,
    mut candidate: impl FnMut(usize) -> Point,
) -> Vec<Point> {
    let mut points: Vec<Point> = Vec::with_capacity(n);
    while points.len() < n {
        let new = candidate(points.len());
        if is_generic(new, &points) {
            points.push(new);
        }
    }
    points
}

fn candidate(rng: &mut Rng, index: usize, drawn: usize, reach: i64) -> Point {
    let x = rng.between(-reach, reach);
    let on_circle = (reach * reach - x * x).isqrt();
    let parabola = x * x / reach;
    match LAYOUTS[index % LAYOUTS.len()] {
        OnACircle => point(x, rng.sign() * on_circle),
        // One half of the hull is a single edge.
        OnAParabola => point(x, parabola),
        // One point hides a whole convex chain.
        WithAHiddenChain if drawn == 0 => point(x / 8, -reach),
        WithAHiddenChain => point(x, parabola),
        InAThinBand => point(x, x / 2 + rng.between(-reach, reach) / 16),
        NearACircle => point(x, rng.sign() * rng.between(on_circle * 7 / 8, on_circle)),
        InASquare => point(x, rng.between(-reach, reach)),
    }
}
