//! A recipe for each kind of degeneracy that a polygon with holes can have.

use geojudge_reference::Point;

use self::Layout::*;
use super::Rings;
use super::edit::{arrange, framed, grow, jiggle, move_all, punch, rectangle, shake, size};
use crate::polygons::{self, Delicate, Kind, Shape, add_straight_vertices, scale, slant};
use crate::recipes::{Draw, Recipes, alternate, each, recipe, rotation};
use crate::transform::{Frame, push_into_corner, reflect, scatter, shear, stretch};
use crate::{Rng, in_turn, point};

/// A polygon of `kind` with 3 to `n` vertices, for `n` from 12 to about 100, within ±`limit` (at
/// least 10,000). Nearly all have holes. Pass the number of the test as `index`: consecutive
/// values go through the layouts, the symmetries and the directions of the rings.
pub fn sample(rng: &mut Rng, kind: Kind, index: usize, n: usize, limit: i64) -> Rings {
    samples(kind).draw(rng, index, n, limit)
}

/// The recipes of [`sample`].
pub fn samples(kind: Kind) -> Recipes<Rings> {
    let layouts = || each(&Layout::ALL, |d, _| on_grid(d.rng, d.index, d.size));
    let regions = match kind {
        Kind::Random => layouts().wrap(|d, draw| {
            loop {
                let mut rings = draw(d);
                if shake(d.rng, &mut rings, d.limit) {
                    break rings;
                }
            }
        }),
        Kind::Tiny => recipe("holes on a small grid", 16, |d| {
            tiny(d.rng, d.index, d.size)
        }),
        Kind::Collinear => each(&Layout::ALL, |d, _| {
            let mut rings = on_grid(d.rng, d.index, d.size * 3 / 4);
            move_all(&mut rings, |points| scale(points, 2));
            add_straight_vertices_anywhere(d.rng, &mut rings, d.size);
            for _ in 0..d.index % 3 {
                move_all(&mut rings, |points| {
                    slant(points, d.rng.sign());
                    reflect(points, 4);
                });
            }
            rings
        })
        .called("{}, with straight vertices"),
        Kind::Vertical => alternate([
            recipe("holes in rows", 1, |d| lined_up(d.rng, d.turn, d.size)),
            layouts(),
        ]),
        Kind::NearDegenerate => near_degenerate(),
        Kind::Extreme => extreme(),
    };
    regions.then(|d, rings| {
        move_all(rings, |points| reflect(points, d.index + d.index / 8));
        arrange(d.rng, rings, d.index);
    })
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layout {
    WindingHoles,
    HolesInTheBaysOfAHole,
    HolesInTheArms,
    TwoWindingHoles,
    HolesInRows,
}

impl Layout {
    const ALL: [Self; 5] = [
        WindingHoles,
        HolesInTheBaysOfAHole,
        HolesInTheArms,
        TwoWindingHoles,
        HolesInRows,
    ];
}

/// One of five layouts on a coarse grid about the origin, where ties of every kind are common.
fn on_grid(rng: &mut Rng, index: usize, n: usize) -> Rings {
    let shape = rng.pick(&Shape::ALL);
    let side = n.isqrt() as i64 + 3;
    let layout = in_turn(&Layout::ALL, index);
    let mut rings = match layout {
        WindingHoles | TwoWindingHoles => vec![rectangle([0, 0], [side, side])],
        HolesInTheBaysOfAHole => {
            let mut hole = shape.draw(rng, (n / 2).max(3));
            scale(&mut hole, 3);
            framed(hole, rng.between(1, 3))
        }
        HolesInTheArms => {
            let mut outside = shape.draw(rng, (n / 2).max(3));
            scale(&mut outside, 4);
            vec![outside]
        }
        HolesInRows => lined_up(rng, index / 5, n),
    };
    let frame = Frame::of(&rings[0]);
    let count = if layout == TwoWindingHoles { 2 } else { n / 5 };
    punch(rng, &mut rings, count, n, |rng| small_triangle(rng, frame));
    if matches!(layout, WindingHoles | TwoWindingHoles) {
        grow(rng, &mut rings, n, |rng| within(rng, frame));
    }
    let [width, height] = frame.extent();
    move_all(&mut rings, |points| scatter(rng, points, width.max(height)));
    rings
}

fn within(rng: &mut Rng, Frame { low, high }: Frame) -> Point {
    point(rng.between(low[0], high[0]), rng.between(low[1], high[1]))
}

fn small_triangle(rng: &mut Rng, frame: Frame) -> [Point; 3] {
    let (at, reach) = (within(rng, frame), rng.between(1, 2));
    [(); 3].map(|()| {
        let step = rng.point(0, reach);
        point(at.x() + step.x(), at.y() + step.y())
    })
}

/// Equal holes in rows and columns, so that many vertices share each line.
fn lined_up(rng: &mut Rng, which: usize, n: usize) -> Rings {
    const MOTIFS: [&[(i64, i64)]; 5] = [
        &[(0, 0), (2, 0), (2, 2), (0, 2)],
        &[(1, 0), (2, 1), (1, 2), (0, 1)],
        &[(0, 0), (2, 0), (0, 2)],
        &[(0, 0), (1, 1), (2, 0), (2, 2), (0, 2)],
        &[(0, 0), (1, 0), (2, 0), (1, 2)],
    ];
    let motif = MOTIFS[which % MOTIFS.len()];
    let count = (n - 4) / motif.len();
    let columns = rng.count(1, count.isqrt() + 1);
    let corner = [columns, count.div_ceil(columns)].map(|cells| 3 * cells as i64);
    let mut rings = vec![rectangle([-1, -1], corner)];
    for cell in 0..count {
        let [left, bottom] = [cell % columns, cell / columns].map(|at| 3 * at as i64);
        let hole = motif.iter().map(|&(x, y)| point(left + x, bottom + y));
        rings.push(hole.collect());
    }
    rings
}

fn add_straight_vertices_anywhere(rng: &mut Rng, rings: &mut Rings, n: usize) {
    for _ in size(rings)..n {
        let ring = rng.index(rings.len());
        let wanted = rings[ring].len() + 1;
        add_straight_vertices(rng, &mut rings[ring], wanted);
    }
}

fn tiny(rng: &mut Rng, index: usize, n: usize) -> Rings {
    let figure = |corners: [(i64, i64); 3]| corners.map(|(x, y)| point(x, y)).to_vec();
    let (half_cell, around) = ([(1, 1), (2, 1), (1, 2)], [(0, 0), (4, 0), (0, 4)]);
    match index % 16 {
        0 => vec![figure(half_cell)],
        1 => vec![polygons::sample(rng, Kind::Tiny, index + 3, n, 10)],
        2 | 3 => vec![figure(around), figure(half_cell)],
        4 => framed(rectangle([1, 1], [2, 2]), 1),
        // A straight vertex tells nothing of a hole's direction.
        5 | 6 => {
            let mut rings = framed(rectangle([1, 1], [3, 3]), 1);
            add_straight_vertices(rng, &mut rings[1], n - 4);
            rings
        }
        other => {
            let side = 4 + other as i64 % 3;
            let mut rings = vec![rectangle([0, 0], [side, side])];
            let inner = Frame::of(&rectangle([1, 1], [side - 2, side - 2]));
            punch(rng, &mut rings, 1 + other % 3, n, |rng| {
                small_triangle(rng, inner)
            });
            grow(rng, &mut rings, n, |rng| rng.point(0, side));
            rings
        }
    }
}

fn sheared(d: &mut Draw<'_>, mut rings: Rings) -> Rings {
    move_all(&mut rings, |points| shear(d.rng, points, d.limit));
    rings
}

fn stretched(d: &mut Draw<'_>, layout: usize) -> Rings {
    let mut rings = on_grid(d.rng, layout, d.size);
    move_all(&mut rings, |points| stretch(d.rng, points, d.limit));
    rings
}

fn near_degenerate() -> Recipes<Rings> {
    rotation(&[
        // Only exact arithmetic finds the direction of such a hole, or what passes it by.
        ("a hole with needle-thin parts", |d| {
            let family = in_turn(&Delicate::ALL, d.turn);
            framed(family.draw(d.rng, (d.size - 4).min(24), d.limit - 1), 1)
        }),
        ("edges one unit off the axes", |d| {
            let mut rings = stretched(d, d.turn);
            jiggle(d.rng, &mut rings, d.limit);
            rings
        }),
        ("sheared holes", |d| {
            let rings = on_grid(d.rng, d.turn, d.size);
            sheared(d, rings)
        }),
        ("holes on a small sheared grid", |d| {
            let rings = tiny(d.rng, 7 + d.turn % 9, d.size);
            sheared(d, rings)
        }),
    ])
}

fn extreme() -> Recipes<Rings> {
    rotation(&[
        ("holes by the axes and at the limit", |d| {
            let limit = d.limit;
            let mut rings = vec![rectangle([-limit; 2], [limit; 2])];
            let marks = [1 - limit, 2 - limit, -1, 0, 1, limit - 2, limit - 1];
            let landmark = |rng: &mut Rng| point(rng.pick(&marks), rng.pick(&marks));
            punch(d.rng, &mut rings, 3, d.size, |rng| {
                [(); 3].map(|()| landmark(rng))
            });
            grow(d.rng, &mut rings, d.size, landmark);
            rings
        }),
        ("one hole at the limit", |d| {
            framed(
                polygons::sample(d.rng, Kind::Extreme, d.turn, d.size - 4, d.limit - 1),
                1,
            )
        }),
        ("holes stretched to the limit", |d| stretched(d, d.index)),
        ("small holes in a corner of the range", |d| {
            let mut rings = on_grid(d.rng, d.index, d.size);
            move_all(&mut rings, |points| {
                push_into_corner(points, d.turn, d.limit)
            });
            rings
        }),
    ])
}
