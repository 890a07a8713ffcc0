//! The tests: the outward normals of solids.
//!
//! A solid is drawn to be pulled upwards: one top, walls, and facets that face down. Its twin that
//! cannot be cast has one flaw more. Then a linear map hides the direction. In every recipe the
//! even tests can be cast and the odd ones cannot.

use geojudge_generators::Rng;
use geojudge_generators::half_planes::{Row, almost_dependent, cross, size, tangents};
use geojudge_generators::recipes::{Draw, Recipes, each, recipe, rotation_in_pairs};
use geojudge_reference::casting::{Normal, linear_program, open_direction};

use self::Walls::{FourWalls, NoWalls, ThreeWalls, TwoWalls};
use crate::plans::TestPlan;

/// Up to here a determinant of three normals fits in 32 bits.
const MODEST_NORMAL: i64 = 100;

pub fn tests() -> TestPlan<Vec<Row>> {
    TestPlan::from([
        (
            "random",
            recipe("random normals", 20, general).within(MODEST_NORMAL),
        ),
        ("tiny", recipe("coordinates from -1 to 1", 24, tiny)),
        (
            "coplanar",
            walled(&Walls::ALL[..3], coplanar)
                .called("{}, slanted")
                .take(20)
                .holding_except("coplanar", &["two walls, slanted", "four walls, slanted"]),
        ),
        (
            "vertical",
            walled(
                &[FourWalls, TwoWalls, ThreeWalls, FourWalls, NoWalls],
                vertical,
            )
            .called("{} along the axes")
            .take(30)
            .holding_except("vertical", &["no walls along the axes"]),
        ),
        (
            "coincident",
            walled(&Walls::ALL, coincident)
                .called("{} and facets that face the same way")
                .take(16)
                .holding("coincident"),
        ),
        (
            "near-degenerate",
            rotation_in_pairs(&[
                ("three walls that almost share a direction", almost_coplanar),
                ("sheared solid", sheared),
            ])
            .take(32),
        ),
        ("extreme", extreme().take(18)),
        (
            "large",
            rotation_in_pairs(&[("cone", cone), ("prism", prism)]),
        ),
    ])
}

/// Each kind of walls, for a solid that can be cast and then for one that cannot.
fn walled(kinds: &[Walls], draw: fn(&mut Draw<'_>, Walls) -> Vec<Row>) -> Recipes<Vec<Row>> {
    each(
        &Vec::from_iter(kinds.iter().flat_map(|&walls| [walls; 2])),
        draw,
    )
}

/// What holds the pull in place.
#[derive(Clone, Copy, Debug)]
#[allow(clippy::enum_variant_names, reason = "they name recipes")]
enum Walls {
    /// Nothing: a whole cone of directions is free.
    NoWalls,
    /// Two that face each other, and leave an arc of directions.
    TwoWalls,
    /// Three that leave one direction.
    ThreeWalls,
    /// Those of a box.
    FourWalls,
}

impl Walls {
    const ALL: [Self; 4] = [ThreeWalls, TwoWalls, FourWalls, NoWalls];
}

/// A vector within ±`reach` whose z is from `low` to `high`, and which is not 0.
fn normal(rng: &mut Rng, reach: i64, low: i64, high: i64) -> Row {
    loop {
        let row = [
            rng.between(-reach, reach),
            rng.between(-reach, reach),
            rng.between(low, high),
        ];
        if row != [0; 3] {
            return row;
        }
    }
}

/// About `n` normals within ±`reach`, the top first. If `is_flawed`, the last one faces up too.
fn upright(rng: &mut Rng, walls: Walls, n: usize, reach: i64, is_flawed: bool) -> Vec<Row> {
    let mut rows = vec![normal(rng, reach, 1, reach)];
    let [a, b] = [(); 2].map(|()| rng.between(1, reach));
    let steepest = match walls {
        NoWalls => -1,
        _ => 0,
    };
    match walls {
        NoWalls => {}
        TwoWalls => rows.extend([[a, 0, 0], [-b, 0, 0]]),
        ThreeWalls => rows.extend([[1, 0, 0], [0, 1, 0], [-a, -b, 0]]),
        FourWalls => rows.extend([[a, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -b, 0]]),
    }
    if rng.one_in(2) {
        rows.push([0, 0, -1]);
    }
    while rows.len() + usize::from(is_flawed) < n {
        rows.push(normal(rng, reach, -reach, steepest));
    }
    if is_flawed {
        rows.push(normal(rng, reach, 1, 1 + reach / 3));
    }
    rows
}

/// Draws until the normals are those of a solid that can be cast, if `index` is even, or cannot.
/// `draw` is told whether to add a flaw, and how many more facets than it meant to, since too few
/// can always be cast. The top comes first, last or anywhere, and the axes are turned.
fn solid(
    rng: &mut Rng,
    index: usize,
    mut draw: impl FnMut(&mut Rng, bool, usize) -> Vec<Row>,
) -> Vec<Row> {
    let is_flawed = index % 2 == 1;
    let is_wanted = |(attempt, rows): &(usize, Vec<Row>)| {
        let normals: Option<Vec<_>> = rows.iter().map(|&[x, y, z]| Normal::new(x, y, z)).collect();
        normals.is_some_and(|normals| {
            // A second top would let off a program that misses the first. Few facets always have one.
            let is_choosy = index >= 4 && *attempt < 400;
            open_direction(&normals).is_none()
                && match linear_program(&normals) {
                    None => is_flawed,
                    Some(pull) => {
                        !is_flawed && (!is_choosy || last_top(&normals) == Some(pull.top))
                    }
                }
        })
    };
    let mut attempts = (0..).map(|attempt| (attempt, draw(rng, is_flawed, (attempt / 20).min(6))));
    let (_, mut rows) = attempts.find(is_wanted).unwrap_or_default();
    rng.shuffle(&mut rows[usize::from(index / 2 % 5 < 2)..]);
    if index / 2 % 5 == 1 {
        rows.reverse();
    }
    let signs = [rng.sign(), rng.sign(), [1, -1][index / 6 % 2]];
    for row in &mut rows {
        *row = [0, 1, 2].map(|axis| row[axis] * signs[axis]);
        row.rotate_left(index / 2 % 3);
    }
    rows
}

fn last_top(normals: &[Normal]) -> Option<usize> {
    let backwards = Vec::from_iter(normals.iter().rev().copied());
    Some(normals.len() - 1 - linear_program(&backwards)?.top)
}

/// Adds multiples of one axis to another for as long as the normals stay within ±`limit`. This
/// keeps every determinant.
fn shear(rng: &mut Rng, rows: &mut [Row], limit: i64) {
    for _ in 0..60 {
        let (to, sign) = (rng.index(3), rng.sign());
        let from = (to + rng.count(1, 2)) % 3;
        if rows
            .iter()
            .all(|row| (row[to] + sign * row[from]).abs() <= limit)
        {
            rows.iter_mut().for_each(|row| row[to] += sign * row[from]);
        }
    }
}

/// Few facets at first, so that the first failure is easy to read.
fn count(index: usize, n: usize) -> usize {
    (5 + index / 2).min(n - 6)
}

fn dot(p: Row, q: Row) -> i64 {
    (0..3).map(|axis| p[axis] * q[axis]).sum()
}

/// No coordinate is 0, and no three normals lie in a plane. Within ±`limit`, at least 100.
fn general(d: &mut Draw<'_>) -> Vec<Row> {
    let Draw {
        index,
        size: n,
        limit,
        ..
    } = *d;
    solid(d.rng, index, |rng, is_flawed, more| {
        let pull = normal(rng, limit, -limit, limit);
        let n = (4 + index).min(n - 6) + more;
        let mut rows: Vec<Row> = Vec::new();
        while rows.len() < n {
            let new = normal(rng, limit, -limit, limit);
            let faces_up = rows.is_empty() || is_flawed && rows.len() == 1;
            let is_apart = |(at, &row): (usize, &Row)| {
                rows[..at]
                    .iter()
                    .all(|&third| dot(cross(new, row), third) != 0)
            };
            if (dot(new, pull) > 0) == faces_up
                && !new.contains(&0)
                && rows.iter().enumerate().all(is_apart)
            {
                rows.push(new);
            }
        }
        rows
    })
}

/// Four to twelve normals with coordinates from −1 to 1.
fn tiny(d: &mut Draw<'_>) -> Vec<Row> {
    let index = d.index;
    solid(d.rng, index, |rng, _, more| {
        (0..4 + index / 2 % 3 + more)
            .map(|_| normal(rng, 1, -1, 1))
            .collect()
    })
}

/// Walls along the axes, so that the pull is along one too.
fn vertical(d: &mut Draw<'_>, walls: Walls) -> Vec<Row> {
    let (index, n) = (d.index, d.size);
    solid(d.rng, index, |rng, is_flawed, more| {
        let mut rows = upright(rng, walls, count(index, n) + more, 3, is_flawed);
        // The top faces along each axis, each way, twice.
        if index < 24 {
            rows[0] = [0, 0, rows[0][2]];
        }
        rows
    })
}

/// Slanted walls along which the solid must slide.
fn coplanar(d: &mut Draw<'_>, walls: Walls) -> Vec<Row> {
    let (index, n) = (d.index, d.size);
    solid(d.rng, index, |rng, is_flawed, more| {
        let mut rows = upright(rng, walls, count(index, n) + more, 3, is_flawed);
        shear(rng, &mut rows, 30);
        rows
    })
}

/// Facets that face the same way, with normals of equal or different lengths. The flaw is a second
/// facet that faces as the top does.
fn coincident(d: &mut Draw<'_>, walls: Walls) -> Vec<Row> {
    let (index, n) = (d.index, d.size);
    solid(d.rng, index, |rng, is_flawed, more| {
        let mut rows = upright(rng, walls, count(index, n - 3) + more, 3, false);
        let times = 1 + index as i64 / 2 % 2;
        for _ in 0..2 {
            rows.push(rng.pick(&rows[1..]).map(|part| part * times));
        }
        let sign = if is_flawed { 1 } else { -1 };
        rows.push(rows[0].map(|part| part * times * sign));
        shear(rng, &mut rows, 30);
        rows
    })
}

/// A small solid sheared to the limit, whose pull barely leaves its top.
fn sheared(d: &mut Draw<'_>) -> Vec<Row> {
    solid(d.rng, d.index, |rng, is_flawed, more| {
        let n = count(d.index / 2, d.size) + more;
        let mut rows = upright(rng, Walls::ALL[d.turn % 4], n, 2, is_flawed);
        // Shears between two axes alone make the normals nearly coplanar.
        let times = d.limit / 5;
        for [x, _, z] in &mut rows {
            [*x, *z] = [*x * times + *z * (times + 1), *x * (times - 1) + *z * times];
        }
        shear(rng, &mut rows, d.limit);
        rows
    })
}

/// Three walls that miss a common direction by a determinant of ±1.
fn almost_coplanar(d: &mut Draw<'_>) -> Vec<Row> {
    let limit = d.limit;
    solid(d.rng, d.index, |rng, _, more| {
        let walls = loop {
            let [f, g, h] = almost_dependent(rng, limit).map(|row| {
                let sign = rng.sign();
                row.map(|part| part * sign)
            });
            if dot(cross(f, g), cross(g, h)) > 0 && dot(cross(f, g), cross(h, f)) > 0 {
                break [f, g, h];
            }
        };
        let pull = cross(walls[0], walls[1]).map(|part| part * [1, -1][more % 2]);
        let facing = |rng: &mut Rng, way: i64| {
            let row = normal(rng, limit, -limit, limit);
            row.map(|part| part * way * dot(row, pull).signum())
        };
        let mut rows = vec![facing(rng, 1)];
        rows.extend(walls);
        rows.extend((0..8).map(|_| facing(rng, -1)));
        rows
    })
}

fn extreme() -> Recipes<Vec<Row>> {
    rotation_in_pairs(&[
        ("random long normals", general),
        ("only the largest and least coordinates", |d| {
            solid(d.rng, d.index, |rng, _, more| {
                let values = [d.limit, d.limit, d.limit - 1, 1];
                (0..5 + more)
                    .map(|_| [(); 3].map(|()| rng.sign() * rng.pick(&values)))
                    .collect()
            })
        }),
        ("slanted walls with long normals", |d| {
            coplanar(d, FourWalls)
        }),
    ])
    .then(|d, rows| {
        for row in rows {
            let times = d.limit / size(row);
            *row = row.map(|part| part * times);
        }
    })
}

/// Its sides are in order, and its top is at the end.
fn cone(d: &mut Draw<'_>) -> Vec<Row> {
    let sides = tangents(d.rng, d.size.min(d.limit as usize));
    let sides = sides.iter().cycle().take(d.size);
    let mut rows = Vec::from_iter(sides.map(|&[a, b, c]| [a, b, -c.min(d.limit)]));
    rows.sort_by_key(|&[a, b, c]| (b < 0, (a << 40) / c * b.signum()));
    // Only a second top that faces the very same way cannot be dodged by a slanted pull.
    let tops = 1 + d.index % 2;
    rows.splice(
        d.size - tops..,
        [[1, 2, 9], [2, 4, 18]].into_iter().take(tops),
    );
    rows
}

/// Its many walls keep each linear program feasible for long.
fn prism(d: &mut Draw<'_>) -> Vec<Row> {
    let mut rows = Vec::from_iter((0..d.size).map(|_| normal(d.rng, d.limit / 2 - 1, 0, 0)));
    rows.splice(..4, [[1, 0, -5], [0, 1, -5], [-1, 1, -3], [2, 1, 7]]);
    if d.index % 2 == 1 {
        rows[4][2] = 1;
    }
    rows.iter_mut().for_each(|row| row[2] += row[0] - row[1]);
    d.rng.shuffle(&mut rows);
    rows
}
