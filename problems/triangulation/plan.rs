//! Which polygon each test holds. Faults that need one particular vertex in one particular place
//! get tests that are written out; the rest are met by many varied polygons.

use geojudge_generators::chains::monotone_through;
use geojudge_generators::collisions::twins;
use geojudge_generators::polygons::{
    Delicate, Kind, Large, Shape, arrange, in_general_position, sample, traps,
};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_INT};
use geojudge_generators::transform::{reflect, scatter, shear};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;

/// Cross products fit in 32 bits, so that `random` asks only whether the method is right.
const MODEST_LIMIT: i64 = 10_000;

pub fn polygon(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let Case { index, limit, .. } = *case;
    // Small tests come first, so that the first failure is easy to read.
    let n = (6 + 4 * index).min(case.size);
    if let Some(polygon) = nearly_convex(case, rng) {
        return polygon;
    }
    if let Some(polygon) = aimed(case, rng) {
        return posed(polygon, rng, index);
    }
    match case.group {
        Group::Large => large(case, rng),
        Group::Tiny => {
            written_out(rng, index).unwrap_or_else(|| sample(rng, Kind::Tiny, index, n, limit))
        }
        Group::Collinear => sample(rng, Kind::Collinear, index, n, limit),
        Group::Vertical => sample(rng, Kind::Vertical, index, n, limit),
        Group::NearDegenerate => near_degenerate(rng, index, n, limit),
        Group::Extreme => match index.checked_sub(RIBBONS) {
            Some(index) => sample(rng, Kind::Extreme, index, n, limit),
            None => posed(
                Delicate::Ribbon.draw(rng, n.max(case.size * 2 / 3), limit),
                rng,
                index,
            ),
        },
        _ => random(rng, index, n),
    }
}

/// The last tests of two groups are aimed at fast paths, epsilons and packed keys.
fn aimed(case: &Case<'_>, rng: &mut Rng) -> Option<Vec<Point>> {
    let Case { index, limit, .. } = *case;
    Some(match (case.group, index) {
        (Group::NearDegenerate, 96..136) => traps::needle(index / 8, index as i64 % 3, limit),
        (Group::NearDegenerate, 136..156) => {
            traps::needle(index, index as i64 / 5 % 4, PAST_DOUBLE)
        }
        (Group::NearDegenerate, 156..) => {
            traps::split_needle(index as i64 % 3, [limit, PAST_DOUBLE][index / 8 % 2])
        }
        (Group::Extreme, 32..48) => {
            traps::roomy(rng, 3 + index % 5 * 3, PAST_INT + index as i64 / 40 * 7_000)
        }
        (Group::Extreme, 48..56) => monotone_through(twins(rng, limit).concat()),
        (Group::Extreme, 56..) => traps::wedge(index / 8),
        _ => return None,
    })
}

/// Polygons that a program may take for convex, and cut into a fan. The vertex that spoils the fan
/// is first or last, in each direction.
fn nearly_convex(case: &Case<'_>, rng: &mut Rng) -> Option<Vec<Point>> {
    let (turn, n) = match (case.group, case.index) {
        (Group::Collinear, 36..) => (case.index - 36, case.size),
        (Group::Large, 8..) => (case.index - 8, 8 + case.size / 16),
        _ => return None,
    };
    let mut polygon = match turn {
        0..4 => traps::dented(rng, n),
        4 => traps::halved(rng, n),
        _ => traps::barely_dented(rng, n, case.limit),
    };
    // A fan from a straight vertex can be right, so the halved polygon starts at a corner.
    polygon.rotate_left(if turn == 4 { 1 } else { turn % 2 });
    if turn / 2 == 1 {
        polygon.reverse();
    }
    Some(polygon)
}

const RIBBONS: usize = 16;

/// The least polygons, in both directions and from each start vertex that matters.
fn written_out(rng: &mut Rng, index: usize) -> Option<Vec<Point>> {
    let figure = |corners: &[(i64, i64)]| {
        corners
            .iter()
            .map(|&(x, y)| point(x, y))
            .collect::<Vec<_>>()
    };
    let half_cell = figure(&[(0, 0), (1, 0), (0, 1)]);
    let dart = figure(&[(0, 0), (2, 1), (4, 0), (2, 3)]);
    let straight_vertex = figure(&[(0, 0), (1, 0), (2, 0), (1, 1)]);
    // Each quarter of these starts in the middle of an outermost side. The first and the last
    // vertex are then both straight, and tell nothing of the direction.
    let square = fourfold(&[(3, 1), (3, 3), (1, 3)]);
    let cross = fourfold(&[(4, 1), (4, 2), (2, 2), (2, 4), (1, 4)]);
    let (mut polygon, start) = [
        (half_cell, 1),
        (dart, 1),
        (straight_vertex, 1),
        (square, 3),
        (cross, 5),
    ]
    .iter()
    .flat_map(|(polygon, step)| {
        (0..polygon.len())
            .step_by(*step)
            .map(|start| (polygon.clone(), start))
    })
    .nth(index / 2)?;
    polygon.rotate_left(start);
    if index % 2 == 1 {
        polygon.reverse();
    }
    scatter(rng, &mut polygon, 5);
    Some(polygon)
}

/// `quarter`, and its turns by 90°, 180° and 270° about the origin.
fn fourfold(quarter: &[(i64, i64)]) -> Vec<Point> {
    let turned = |(cos, sin): (i64, i64)| {
        quarter
            .iter()
            .map(move |&(x, y)| point(cos * x - sin * y, sin * x + cos * y))
    };
    [(1, 0), (0, 1), (-1, 0), (0, -1)]
        .into_iter()
        .flat_map(turned)
        .collect()
}

/// Each family once, and then the ones with no pattern, where a sweep meets its rarest cases.
fn random(rng: &mut Rng, index: usize, n: usize) -> Vec<Point> {
    if index >= Shape::ALL.len() {
        let ring = [Shape::Grown, Shape::Untangled, Shape::Polyomino][index % 3].draw(rng, n);
        if let Some(polygon) = in_general_position(rng, &ring, MODEST_LIMIT) {
            return posed(polygon, rng, index);
        }
    }
    sample(rng, Kind::Random, index, n, MODEST_LIMIT)
}

fn near_degenerate(rng: &mut Rng, index: usize, n: usize, limit: i64) -> Vec<Point> {
    let round = index / 6;
    let polygon = match index % 6 {
        0 => return sample(rng, Kind::NearDegenerate, round, n, limit),
        1 => Delicate::Pinched.draw(rng, 6 + round % 3, limit),
        2 => Delicate::Grazing.draw(rng, n.min(24), limit),
        3 => Delicate::Pinwheel.draw(rng, 6 + round % 3, limit),
        4 => Delicate::Fangs.draw(rng, n, limit),
        _ => {
            let mut polygon = sample(rng, Kind::Tiny, round + 2, n, limit);
            shear(rng, &mut polygon, limit);
            polygon
        }
    };
    posed(polygon, rng, round)
}

/// Eight values of `which` in a row give every symmetry, so it cannot matter which way a sweep goes.
fn posed(mut polygon: Vec<Point>, rng: &mut Rng, which: usize) -> Vec<Point> {
    reflect(&mut polygon, which);
    arrange(rng, &mut polygon, which + which / 8);
    polygon
}

fn large(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    // The funnel is turned so that a sweep downwards or to the right stacks its whole chain.
    const FAMILIES: [(Large, usize); 7] = [
        (Large::Hourglass, 0),
        (Large::SlantedComb, 0),
        (Large::Spiral, 4),
        (Large::Funnel, 1),
        (Large::Random, 0),
        (Large::Maze, 0),
        (Large::Convex, 0),
    ];
    let Some(&(family, symmetry)) = FAMILIES.get(case.index) else {
        // One monotone piece with every vertex, in as long a text as can be.
        return traps::saw(rng, case.size, case.limit);
    };
    let mut polygon = family.draw(rng, case.size, case.limit);
    reflect(&mut polygon, symmetry);
    arrange(rng, &mut polygon, case.index);
    polygon
}
