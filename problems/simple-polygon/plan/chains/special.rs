//! Chains built for one purpose each.

use geojudge_generators::grid_line::GridLine;
use geojudge_generators::transform::reflect;
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use super::Marked;

/// Three distinct points, each a few times `step` from the origin. Six values of `order` in a row
/// give each of their orders.
pub fn flat_triangle(rng: &mut Rng, step: Point, order: usize) -> Vec<Point> {
    let along = [-rng.between(1, 2), 0, rng.between(1, 2)];
    let mut ring = along.map(|k| point(k * step.x(), k * step.y()));
    ring.rotate_left(order % 3);
    if order % 2 == 1 {
        ring.reverse();
    }
    ring.to_vec()
}

/// A wide pentagon with one edge from corner to corner of the square ±`limit`, and a vertex that
/// is short of that edge by one unit of cross product (`row` = 1), on it (0), or beyond it by as
/// much (−1). No near miss is nearer, whether in distance, in height or as a share of an edge.
pub fn grazing(rng: &mut Rng, row: i64, limit: i64) -> Marked {
    // Where the vertex is on the edge, it divides it in a ratio that no float holds exactly.
    let steps = if row == 0 {
        2 * rng.between(10, 500) + 1
    } else {
        1
    };
    loop {
        let a = rng.point(-limit, -limit + limit / 10);
        let step = [(); 2].map(|()| rng.between(limit * 17 / 10, limit * 19 / 10) / steps);
        let b = point(a.x() + step[0] * steps, a.y() + step[1] * steps);
        let line = GridLine::through(a, b).filter(|line| line.steps() == steps);
        let tip = line.and_then(|line| line.at(rng.between(0, steps - 1), row, limit));
        let suits =
            |tip: &Point| tip.x().abs() < limit / 2 && (row != 0 || slope_misses(a, b, *tip));
        if let Some(tip) = tip.filter(suits) {
            let [near, far] = [(); 2].map(|()| rng.between(-limit / 2, limit / 2));
            let (c, d) = (point(near, limit), point(-limit, far));
            let mut ring = vec![a, b, c, tip, d];
            // Swapping the axes would change the slope that was chosen to round badly.
            reflect(&mut ring, rng.index(if row == 0 { 4 } else { 8 }));
            return Marked {
                ring,
                culprits: [0, 3],
            };
        }
    }
}

/// Whether `on`, a point of the rising segment from `a` to `b`, seems off it from both ends when
/// its height is found from a slope of 64 significant bits, as in a `long double`.
fn slope_misses(a: Point, b: Point, on: Point) -> bool {
    let (run, rise) = (i128::from((b - a).x()), i128::from((b - a).y()));
    // In units of 2⁻⁶³, which is the last place of a slope from 1 to 2.
    let slope = ((rise << 64) + run) / (2 * run);
    (run..2 * run).contains(&rise)
        && [on - a, b - on].iter().all(|part| {
            let error = slope * i128::from(part.x()) - (i128::from(part.y()) << 63);
            part.y() > 0 && 2 * error.abs() > 1 << part.y().ilog2()
        })
}

/// At most `n` vertices, at least 8, on two paths from left to right, as in a monotone polygon. One
/// vertex of the upper path dips through the lower one if `crosses`, and otherwise touches it.
pub fn dipped(rng: &mut Rng, n: usize, crosses: bool) -> Vec<Point> {
    let columns = n as i64 / 2;
    let dip = rng.between(1, columns - 2);
    let lower = (0..columns).map(|column| point(4 * column, column % 2 * 2));
    let mut ring = Vec::from_iter(lower);
    for column in (0..columns - 1).rev() {
        let y = if column == dip {
            1 - i64::from(crosses)
        } else {
            rng.between(4, 9)
        };
        ring.push(point(4 * column + 2, y));
    }
    ring
}

/// A vertex touches the long edge 0 from below, and another edge lies a hair's breadth above that
/// one. A sweep to the right or upwards that swaps the two, because it orders them by rounded
/// numbers, never finds the touch. They start at one vertex if `is_forked`.
pub fn screened_touch(rng: &mut Rng, is_forked: bool, limit: i64) -> Vec<Point> {
    const STEPS: i64 = 8;
    let a = point(-limit * 8 / 10, -limit * 8 / 10);
    let line = loop {
        let step = rng.point(limit * 19 / 100, limit / 5);
        let b = point(a.x() + STEPS * step.x(), a.y() + STEPS * step.y());
        if let Some(line) = GridLine::through(a, b).filter(|line| line.steps() == STEPS) {
            break line;
        }
    };
    let at = |along, row| {
        line.at(along, row, limit)
            .expect("the edge is well within the limit")
    };
    let (b, tip, end) = (at(STEPS, 0), at(6, 0), at(6, 1));
    let place = |x: i64, y: i64| point(limit / 100 * x, limit / 100 * y);
    // Both of the spike's edges start after the screen has.
    let [near, far] = [place(5, 0), place(20, -20)];
    if is_forked {
        vec![
            a,
            b,
            far,
            tip,
            near,
            place(-70, -100),
            place(-100, -90),
            place(0, 100),
            end,
        ]
    } else {
        let over = [
            place(40, 100),
            end,
            at(2, 2),
            place(-100, 0),
            place(-90, -100),
        ];
        [&[a, b][..], &over, &[far, tip, near]].concat()
    }
}
