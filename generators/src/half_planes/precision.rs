//! Systems at full coefficient size, where rounding, overflow or a bounding box changes the answer.

use geojudge_reference::RationalPoint;

use super::forms::{Extras, form, slant};
use super::{Row, System, direction, general, plane, size};
use crate::recipes::{Entry, Recipes, rotation};
use crate::transform::{extended_gcd, shear};
use crate::{Rng, point};

/// Nearly parallel boundaries, far corners, and regions that exist or fail to by a hair. The limit
/// is from 10⁴ to 10⁶.
pub fn near_degenerate() -> Recipes<System> {
    let thin: Entry<System> = ("sheared region", |d| {
        let more = d.rng.count(0, d.size / 3);
        let mut system = form(d.rng, d.index / 2, more, Extras::Touching);
        system.shift(d.rng, 2, 1);
        sheared(d.rng, &mut system, d.limit);
        if d.index / 4 % 2 == 1 {
            push_out(&mut system, d.limit);
        }
        system
    });
    let triangle: Entry<System> = ("three boundaries that almost meet", |d| {
        hairline_triangle(d.rng, d.index / 4, d.limit)
    });
    let strip: Entry<System> = ("parallel boundaries that almost coincide", |d| {
        hairline_strip(d.rng, d.turn, d.limit)
    });
    let steep: Entry<System> = ("boundaries almost along one axis", |d| {
        let mut system = form(d.rng, d.turn * 5, 2, Extras::Parallel);
        slant(d.rng, &mut system);
        system.map([d.limit / 50, 0], [0, 1]);
        system
    });
    rotation(&[thin, triangle, thin, strip, thin, triangle, thin, steep])
        .then(|d, system| system.reflect(d.rng.index(8)))
}

/// Keeps every cross product of two normals, while the normals grow to full size.
fn sheared(rng: &mut Rng, system: &mut System, limit: i64) {
    let normals = system.rows.iter().map(|&[a, b, _]| [a, b]);
    let longest = normals
        .chain([system.objective])
        .map(|[a, b]| a.abs() + b.abs())
        .max();
    let mut frame = [point(0, 0), point(1, 0), point(0, 1)];
    shear(rng, &mut frame, limit / longest.unwrap_or(1));
    let [u, v] = [1, 2].map(|end| frame[end] - frame[0]);
    system.map([u.x(), u.y()], [v.x(), v.y()]);
}

/// Enlarges the region about the origin as far as `limit` allows.
fn push_out(system: &mut System, limit: i64) {
    let times = limit / size(&Vec::from_iter(system.rows.iter().map(|row| row[2])));
    system.rows.iter_mut().for_each(|row| row[2] *= times);
}

/// The cross product of two rows, as vectors in space.
pub fn cross([a, b, c]: Row, [d, e, f]: Row) -> Row {
    [b * f - c * e, c * d - a * f, a * e - b * d]
}

/// Three rows within ±`limit`, and near it, whose determinant is ±1.
pub fn almost_dependent(rng: &mut Rng, limit: i64) -> [Row; 3] {
    let dot =
        |p: Row, q: Row| -> i128 { (0..3).map(|i| i128::from(p[i]) * i128::from(q[i])).sum() };
    loop {
        let [f, g] = [(); 2].map(|()| [(); 3].map(|()| rng.sign() * rng.between(limit / 3, limit)));
        let [x, y, _] = cross(f, g);
        let (1, u, v) = extended_gcd(x, y) else {
            continue;
        };
        // (u, v, 0) has the right determinant. Multiples of f and g bring it down and keep that.
        let h = [u, v, 0];
        let area = dot(f, f) * dot(g, g) - dot(f, g) * dot(f, g);
        let [of_f, of_g] = [(f, g), (g, f)].map(|(p, q)| {
            let share = dot(h, p) * dot(q, q) - dot(h, q) * dot(p, q);
            (2 * share + area).div_euclid(2 * area)
        });
        let h =
            [0, 1, 2].map(|i| i128::from(h[i]) - of_f * i128::from(f[i]) - of_g * i128::from(g[i]));
        let h = h.map(|part| part as i64);
        if (limit / 4..=limit).contains(&size(&h)) {
            return [f, g, h];
        }
    }
}

/// Three half-planes, counter-clockwise, and where the first two cross. By `round % 3` the third
/// misses that point by about `limit`⁻³, holds it by as little, or passes through it.
pub fn hairline_rows(rng: &mut Rng, round: usize, limit: i64) -> ([Row; 3], RationalPoint) {
    loop {
        let [f, g, mut h] = almost_dependent(rng, limit).map(|row| {
            let sign = rng.sign();
            row.map(|part| sign * part)
        });
        if round % 3 == 2 {
            h = [0, 1, 2].map(|i| -f[i] - g[i]);
        }
        let surrounds = [(f, g), (g, h), (h, f)]
            .iter()
            .all(|&(p, q)| cross(p, q)[2] > 0);
        if surrounds
            && size(&h) <= limit
            && let Some(corner) = plane(f).corner(plane(g))
            && plane(h).contains(&corner) != round.is_multiple_of(3)
        {
            break ([f, g, h], corner);
        }
    }
}

/// Those three, among others that hold their corner.
fn hairline_triangle(rng: &mut Rng, round: usize, limit: i64) -> System {
    let (core, corner) = hairline_rows(rng, round, limit);
    let mut rows = core.to_vec();
    for _ in 0..round % 4 {
        let [a, b] = direction(rng, limit);
        let row = [a, b, rng.between(-limit, limit)];
        rows.push(if plane(row).contains(&corner) {
            row
        } else {
            row.map(|part| -part)
        });
    }
    let objective = direction(rng, limit);
    let mut system = System { rows, objective };
    system.arrange(rng, 3, round / 3);
    system
}

/// Parallel boundaries about `limit`⁻² apart. Of the two that face one way, only the tighter can
/// leave nothing; the strip between them and the third has no, one or two ends.
fn hairline_strip(rng: &mut Rng, round: usize, limit: i64) -> System {
    let ([a, b], level) = (direction(rng, 2), rng.between(-1, 1));
    let times = rng.between(limit / 3, limit / 2 - 3);
    let below = |times: i64| [a * times, b * times, level * times + 1];
    let tighter = below(times + [2, 0][round % 2]);
    let mut rows = vec![
        below(times - 1),
        tighter,
        below(times + 1).map(|part| -part),
    ];
    let ends = [[-b, a, 7], [b, -a, 4]];
    rows.extend(&ends[..2 - round / 2 % 3]);
    rng.shuffle(&mut rows);
    let objective = [a - b, a + b];
    System { rows, objective }
}

/// Coefficients at the limit (from 10⁴ to 10⁶), and corners as far out as they allow.
pub fn extreme() -> Recipes<System> {
    rotation(&[
        ("the farthest possible corner", |d| {
            farthest_corner(d.rng, d.turn, d.limit)
        }),
        ("small region with large coefficients", |d| {
            let mut system = form(d.rng, d.turn, 3, Extras::Touching);
            slant(d.rng, &mut system);
            system.shift(d.rng, 9, 7);
            system
        }),
        ("random large coefficients", |d| {
            general(d.rng, d.turn, d.size, d.limit)
        }),
        ("only the largest and least coefficients", |d| {
            landmarks(d.rng, 3 + d.turn % 6, d.limit)
        }),
    ])
    .then(|d, system| {
        for row in &mut system.rows {
            let times = d.limit / size(row);
            *row = row.map(|part| part * times);
        }
        let times = d.limit / size(&system.objective);
        system.objective = system.objective.map(|part| part * times);
        system.reflect(d.turn + d.rng.index(2));
    })
}

/// Two boundaries that cross near 2 · `limit`², and a third that closes the region or leaves it open.
fn farthest_corner(rng: &mut Rng, round: usize, limit: i64) -> System {
    let side = if round % 4 == 3 { -1 } else { 1 };
    let mut rows = vec![
        [limit, limit - 1, limit],
        [1 - limit, 2 - limit, limit],
        [side * limit, -side * limit, rng.between(-limit, limit)],
    ];
    rng.shuffle(&mut rows);
    let objective = [-1, 1].map(|sign| sign * side * rng.between(limit / 2, limit));
    System { rows, objective }
}

/// Rows of the largest and the least values, turned to hold one point.
fn landmarks(rng: &mut Rng, n: usize, limit: i64) -> System {
    let values = [limit, limit, limit - 1, 1, 0];
    let held = rng.point(-1, 1).into();
    let mut rows = Vec::new();
    while rows.len() < n {
        let row = [(); 3].map(|()| rng.sign() * rng.pick(&values));
        if row[..2] != [0, 0] {
            rows.push(if plane(row).contains(&held) {
                row
            } else {
                row.map(|part| -part)
            });
        }
    }
    let objective = [limit, rng.sign() * rng.pick(&values)];
    System { rows, objective }
}
