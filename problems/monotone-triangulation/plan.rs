//! Which polygon each test holds.

use geojudge_generators::polygons::{
    Monotone, add_straight_vertices, arrange, in_general_position, scale, slant,
};
use geojudge_generators::transform::{push_into_corner, reflect, shear, stretch};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::{MODEST_COORDINATE, dissection};

pub fn polygon(kind: Monotone, case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let (index, limit, n) = (case.index, case.limit, dissection::vertices(case));
    let mut polygon = match case.group {
        Group::Large => kind.large(rng, index, case.size, limit),
        Group::Tiny => tiny(kind, rng, index, n),
        Group::Collinear => {
            let mut polygon = on_grid(kind, rng, index, n * 2 / 3);
            scale(&mut polygon, 2);
            add_straight_vertices(rng, &mut polygon, n);
            slant(&mut polygon, rng.between(-2, 2));
            polygon
        }
        Group::Vertical => flat_ended(kind, rng, index, n),
        Group::NearDegenerate => near_degenerate(kind, rng, index, n, limit),
        Group::Extreme => extreme(kind, rng, index, n, limit),
        _ => loop {
            let ring = on_grid(Monotone::Plain, rng, index, n);
            let shaken = in_general_position(rng, &ring, MODEST_COORDINATE);
            if let Some(polygon) = shaken.filter(|polygon| kind.holds(polygon)) {
                break polygon;
            }
        },
    };
    // Only the mirrors that keep the y axis upright. A large funnel stays one that stacks its chain.
    let mirrors = if case.group == Group::Large { 2 } else { 4 };
    reflect(&mut polygon, index / 2 % mirrors);
    arrange(rng, &mut polygon, index);
    polygon
}

/// Chains with patterns and without, in turn.
fn on_grid(kind: Monotone, rng: &mut Rng, index: usize, n: usize) -> Vec<Point> {
    if index % 3 == 2 {
        kind.grown(rng, n, |rng| {
            point(rng.between(0, 9), rng.between(0, n as i64))
        })
    } else {
        kind.patterned(rng, index - index / 3, n)
    }
}

fn tiny(kind: Monotone, rng: &mut Rng, index: usize, n: usize) -> Vec<Point> {
    let corners: &[(i64, i64)] = match index {
        0 | 1 => &[(0, 0), (1, 0), (0, 1)],
        2 => &[(0, 0), (1, 1), (2, 2), (0, 1)],
        3 => &[(0, 0), (2, 1), (0, 2), (1, 1)],
        4 => &[(0, 0), (1, 0), (2, 0), (1, 1)],
        5 => &[(0, 0), (1, 0), (1, 1), (0, 1)],
        _ => return kind.grown(rng, n, |rng| rng.point(0, 2 + index as i64 % 3)),
    };
    corners.iter().map(|&(x, y)| point(x, y)).collect()
}

/// Few heights, so that the chains keep step, and rows of edges at the top and the bottom.
fn flat_ended(kind: Monotone, rng: &mut Rng, index: usize, n: usize) -> Vec<Point> {
    let (width, height) = (3 + n as i64 / 4, [2, n as i64 / 3, 4][index % 3]);
    let corners = [(0, 0), (width, 0), (width, height), (0, height)];
    let mut polygon = corners.map(|(x, y)| point(x, y)).to_vec();
    kind.grow(rng, &mut polygon, n, |rng| {
        point(rng.between(0, width), rng.between(0, height))
    });
    polygon
}

fn near_degenerate(
    kind: Monotone,
    rng: &mut Rng,
    index: usize,
    n: usize,
    limit: i64,
) -> Vec<Point> {
    if index % 4 == 3 {
        // As near as can be to a diagonal of the whole square, on both sides of it.
        return kind.grown(rng, n, |rng| {
            let along = rng.between(-1, 1) * (limit - 20) + rng.between(-9, 9);
            point(along + rng.between(-1, 1), along)
        });
    }
    let side = [4, 3, 7][index / 4 % 3];
    let mut grid = Vec::from_iter((0..side * side).map(|at| point(at % side, at / side)));
    shear(rng, &mut grid, limit);
    let mut polygon = kind.grown(rng, n * 3 / 4, |rng| rng.pick(&grid));
    if index % 4 == 2 {
        // A sheared polygon is thin all over. This one gets wide parts too.
        let n = polygon.len() + 2;
        kind.grow(rng, &mut polygon, n, |rng| rng.point(-limit, limit));
    }
    polygon
}

fn extreme(kind: Monotone, rng: &mut Rng, index: usize, n: usize, limit: i64) -> Vec<Point> {
    let graphics = [
        -limit,
        1 - limit,
        2 - limit,
        -1,
        0,
        1,
        limit - 2,
        limit - 1,
        limit,
    ];
    match index % 4 {
        0 => kind.grown(rng, n, |rng| {
            point(rng.pick(&graphics), rng.pick(&graphics))
        }),
        // Slopes are as small as they can be.
        1 => kind.grown(rng, n, |rng| {
            point(rng.pick(&graphics), rng.between(0, n as i64 / 2))
        }),
        recipe => {
            let mut polygon = on_grid(kind, rng, index, n);
            match recipe {
                2 => stretch(rng, &mut polygon, limit),
                _ => push_into_corner(&mut polygon, index / 4, limit),
            }
            polygon
        }
    }
}
