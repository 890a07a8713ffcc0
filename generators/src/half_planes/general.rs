//! Half-planes in general position.

use geojudge_reference::half_planes::{Intersection, sorted_deque};

use self::Outcome::*;
use super::{Row, System, cross, direction, planes};
use crate::recipes::{Recipes, each};
use crate::{Rng, in_turn};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Outcome {
    Polygon,
    OpenRegion,
    PolygonJustCutAway,
    PolygonAlmostCutAway,
}

const OUTCOMES: [Outcome; 5] = [
    Polygon,
    OpenRegion,
    Polygon,
    PolygonJustCutAway,
    PolygonAlmostCutAway,
];

/// The systems of [`general`].
pub fn random() -> Recipes<System> {
    each(&OUTCOMES, |d, _| general(d.rng, d.index, d.size, d.limit))
}

/// 3 to `n` half-planes, for `n` up to 50, with coefficients within ±`limit` (at least 500). No
/// boundary is parallel to another, to an axis or to the objective's level lines, and no three meet.
/// The regions go through polygons, open regions, and polygons nearly or wholly cut away.
pub(super) fn general(rng: &mut Rng, index: usize, n: usize, limit: i64) -> System {
    let n = [4, 6, n / 3, n, 3, n / 2, n][index % 7];
    let reach = limit / 20;
    let outcome = in_turn(&OUTCOMES, index);
    let is_open = outcome == OpenRegion;
    loop {
        let opening = direction(rng, reach);
        let mut rows = Vec::new();
        while rows.len() < n {
            let [a, b] = direction(rng, reach);
            // Nearly tangent to a circle, so that many are sides of the region.
            let slack = rng.between(0, reach) * i64::from(rng.one_in(3));
            let row = [a, b, (25 * (a * a + b * b)).isqrt() + slack];
            if (!is_open || a * opening[0] + b * opening[1] < 0) && is_generic(row, &rows) {
                rows.push(row);
            }
        }
        if !is_open && sorted_deque(&planes(&rows)) == Intersection::Unbounded {
            continue;
        }
        if matches!(outcome, PolygonJustCutAway | PolygonAlmostCutAway) {
            cut_away(&mut rows, reach / 25, outcome == PolygonJustCutAway);
        }
        let objective = match index % 10 {
            1 => opening,
            6 => opening.map(|part| -part),
            _ => direction(rng, reach),
        };
        let is_level = |row: &Row| row[0] * objective[1] == row[1] * objective[0];
        let is_plain = !objective.contains(&0) && !rows.iter().any(is_level);
        let mut system = System { rows, objective };
        system.shift(rng, 6, 1);
        if is_plain
            && is_generic(system.rows[0], &system.rows[1..])
            && system.rows.iter().all(|row| row[2].abs() <= limit)
        {
            system.arrange(rng, 1, index);
            return system;
        }
    }
}

/// Moves the first half-plane in by steps until nothing is left, or until one step before that.
fn cut_away(rows: &mut [Row], step: i64, is_emptied: bool) {
    // A region that the first half-plane alone closes would never vanish.
    for _ in 0..500 {
        rows[0][2] -= step;
        if sorted_deque(&planes(rows)) == Intersection::Empty {
            rows[0][2] += step * i64::from(!is_emptied);
            return;
        }
    }
}

fn is_generic(new: Row, rows: &[Row]) -> bool {
    let is_apart = |(index, &row): (usize, &Row)| {
        let [x, y, denominator] = cross(new, row);
        let misses = |&[a, b, c]: &Row| a * x + b * y + c * denominator != 0;
        denominator != 0 && rows[..index].iter().all(misses)
    };
    new[0] != 0 && new[1] != 0 && rows.iter().enumerate().all(is_apart)
}
