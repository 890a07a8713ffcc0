//! Which points arrive, and in what order. A point that falls well inside tests little, so most
//! sets grow outwards.

use geojudge_generators::points::{self, Large, corners, grid};
use geojudge_generators::transform::{reflect, stretch, translate};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;
use geojudge_reference::convex_hull::{monotone_chain, with_collinear};

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::point_set;

/// The sets of `points::extreme` with a side or a corner of the range, and one of each later kind.
const EXTREME_SETS: [usize; 10] = [1, 3, 5, 7, 10, 15, 16, 17, 19, 20];

pub fn arrivals(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let index = case.index;
    let mut points = match case.group {
        Group::Large => return large(case, rng),
        Group::Tiny => return tiny(rng, index),
        Group::Extreme => {
            let index = EXTREME_SETS[index % EXTREME_SETS.len()];
            point_set(&Case { index, ..*case }, rng)
        }
        _ => point_set(case, rng),
    };
    if !index.is_multiple_of(3) {
        rng.shuffle(&mut points);
        points = from_the_inside_out(points);
    }
    points
}

/// Layer by layer, so that every point is on the boundary when it arrives.
fn from_the_inside_out(mut points: Vec<Point>) -> Vec<Point> {
    let mut layers = Vec::new();
    while !points.is_empty() {
        let boundary = with_collinear(&monotone_chain(&points), &points);
        let (outer, inner): (Vec<_>, _) = points.iter().partition(|point| boundary.contains(point));
        layers.push(outer);
        points = inner;
    }
    layers.into_iter().rev().flatten().collect()
}

fn tiny(rng: &mut Rng, index: usize) -> Vec<Point> {
    let mut points = match index {
        0 | 1 => return points::tiny(rng, 4 * index),
        // A hull that stays flat for long, along an axis or a diagonal. It grows at both ends, and
        // meets both again, before a point on either side opens it.
        2..10 => {
            let slope = index as i64 / 2 % 2;
            let on_line = [0, 0, 1, -2, -1, 1, -2, 2].map(|along| point(along, slope * along));
            let along = rng.between(-2, 2);
            let beside = point(along, slope * along + 1);
            let mut points = [&on_line[..], &[beside, point(3, slope * 3), on_line[0]]].concat();
            reflect(&mut points, [0, 0, 2, 2, 4, 1, 5, 3][index - 2]);
            return points;
        }
        _ => grid(3 + index as i64 % 3, 5),
    };
    translate(&mut points, -1, -2);
    rng.shuffle(&mut points);
    if index.is_multiple_of(2) {
        points = from_the_inside_out(points);
    }
    points
}

fn large(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let Case { size, limit, .. } = *case;
    match case.index % 4 {
        0 => Large::AllCorners.draw(rng, size, limit),
        1 => Large::HiddenChain.draw(rng, size, limit),
        // Both halves grow at their left end. Then old corners return, to be found in the middle.
        2 => {
            let mut points = corners(rng, size - size / 8);
            stretch(rng, &mut points, limit);
            points.sort_by(|a, b| b.cmp(a));
            while points.len() < size {
                points.push(rng.pick(&points));
            }
            points
        }
        // Corners come and go all the time: a ring, and then a slightly larger one.
        _ => {
            let ring = corners(rng, size / 2);
            let [mut inner, mut outer] =
                [4, 5].map(|by| Vec::from_iter(ring.iter().map(|p| point(by * p.x(), by * p.y()))));
            rng.shuffle(&mut inner);
            rng.shuffle(&mut outer);
            [inner, outer].concat()
        }
    }
}
