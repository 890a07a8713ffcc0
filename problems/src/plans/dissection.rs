//! Simple polygons for problems that cut them up along diagonals.

use geojudge_generators::Rng;
use geojudge_generators::polygons::{
    Delicate, Kind, Large, Shape, arrange, cave, in_general_position, sample, slant,
};
use geojudge_generators::transform::{reflect, shear};
use geojudge_reference::Point;

use super::MODEST_COORDINATE;
use crate::definition::Case;
use crate::manifest::Group;

/// The kind of polygon that a group of small tests is named for, and how large its coordinates are.
pub fn kind(case: &Case<'_>) -> (Kind, i64) {
    match case.group {
        Group::Tiny => (Kind::Tiny, MODEST_COORDINATE),
        Group::Collinear => (Kind::Collinear, MODEST_COORDINATE),
        Group::Vertical => (Kind::Vertical, MODEST_COORDINATE),
        Group::NearDegenerate => (Kind::NearDegenerate, case.limit),
        Group::Extreme => (Kind::Extreme, case.limit),
        _ => (Kind::Random, MODEST_COORDINATE),
    }
}

/// The number of vertices in a small test. Three small ones come first, so that the first failure
/// is easy to read; the rest are large, since a rare case is met in proportion to size.
pub fn vertices(case: &Case<'_>) -> usize {
    case.size.min(12 << case.index.min(3))
}

/// The polygon of one test.
pub fn polygon(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let (index, n, (kind, limit)) = (case.index, vertices(case), kind(case));
    // Polygons with no pattern are where a sweep meets its rarest cases.
    let irregular = [Shape::Grown, Shape::Untangled, Shape::Polyomino][index / 2 % 3];
    let is_cave = index % 4 == 2 && matches!(case.group, Group::Random | Group::Vertical);
    let polygon = match case.group {
        Group::Large => {
            let families = [
                Large::SlantedComb,
                Large::Spiral,
                Large::Random,
                Large::Maze,
            ];
            Some(families[index % 4].draw(rng, case.size, case.limit))
        }
        Group::Random if is_cave => {
            let ring = cave(rng, n, n as i64, index % 8 == 2);
            in_general_position(rng, &ring, limit)
        }
        Group::Vertical if is_cave => Some(cave(rng, n, 4, index % 8 == 2)),
        Group::Collinear if index % 2 == 1 => {
            let mut ring = irregular.draw(rng, n);
            slant(&mut ring, rng.sign());
            Some(ring)
        }
        Group::Random if index % 2 == 1 => {
            let ring = irregular.draw(rng, n);
            in_general_position(rng, &ring, limit)
        }
        Group::Vertical if index % 2 == 1 => Some(irregular.draw(rng, n)),
        Group::NearDegenerate => match index % 7 {
            0 | 4 => Some(Delicate::Pinched.draw(rng, 6 + index % 3, limit)),
            1 => Some(Delicate::Pinwheel.draw(rng, 6 + index % 3, limit)),
            2 => Some(Delicate::Fangs.draw(rng, n, limit)),
            3 => Some(Delicate::Grazing.draw(rng, n.min(24), limit)),
            5 => {
                let mut ring = irregular.draw(rng, n);
                shear(rng, &mut ring, limit);
                Some(ring)
            }
            _ => None,
        },
        Group::Extreme if index % 3 == 2 => Some(Delicate::Ribbon.draw(rng, n, limit)),
        _ => None,
    };
    let mut polygon = polygon.unwrap_or_else(|| sample(rng, kind, index, n, limit));
    // A cave stays upright.
    reflect(
        &mut polygon,
        if is_cave {
            index / 4 % 4
        } else {
            index + index / 2
        },
    );
    arrange(rng, &mut polygon, index);
    polygon
}
