//! The tests: those of any set of points, and after them some aimed at the ways to find a hull.

use geojudge_generators::chains::wound_twice;
use geojudge_generators::points::{Large, arrange, traps};
use geojudge_generators::polygons::traps::{needle, roomy, split_needle, wedge};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_FLOAT, PAST_INT};
use geojudge_generators::transform::{push_into_corner, reflect};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::point_set;

pub fn generate(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let &Case { index, limit, .. } = case;
    let mut points = match (case.group, index) {
        (Group::Tiny, 98..114) => traps::mirrored_slopes(index < 106),
        // The digits of the first two run together alike.
        (Group::Tiny, 114..) => return vec![point(1, 23), point(12, 3), point(0, 0)],
        (Group::Collinear, 70..78) => traps::rows_abreast(rng.between(4, 9), 1),
        (Group::Collinear, 78..) => return traps::line_and_last(rng, case.size),
        (Group::Vertical, 40..) => return wound_twice(rng, [5, case.size][index % 2]),
        (Group::NearDegenerate, 56..72) => {
            traps::tilted_rows(rng, [2, -3, 5, -8, 1][index % 5], limit)
        }
        (Group::NearDegenerate, 72..80) => traps::brimming_diamond(rng, limit),
        (Group::NearDegenerate, 80..88) => {
            needle(3 * (index % 2), index as i64 / 2 % 4, PAST_DOUBLE)
        }
        (Group::NearDegenerate, 88..) => split_needle(index as i64 % 3, PAST_FLOAT),
        (Group::Extreme, 50..58) => traps::half_side(limit),
        (Group::Extreme, 58..66) => {
            roomy(rng, 4 + index % 3 * 4, [PAST_INT, 40_000][index / 4 % 2])
        }
        (Group::Extreme, 66..68) => {
            let mut points = traps::corner_among_twins(limit);
            reflect(&mut points, index % 2 * 4);
            return points;
        }
        (Group::Extreme, 68..76) => traps::columns(rng, 4 + index % 3 * 4, limit),
        (Group::Extreme, 76..84) => {
            let gap = [1, rng.between(limit / 30, limit / 15)][index / 4 % 2];
            traps::rows_abreast(limit / 4, gap)
        }
        (Group::Extreme, 84..) => wedge(index / 8),
        (Group::Large, 20..) => return crowded(case, rng),
        (Group::Large, _) => return large(case, rng),
        _ => return point_set(case, rng),
    };
    reflect(&mut points, index);
    arrange(rng, &mut points, index);
    points
}

/// Two of the families are moved to where numbers are longest, so as to fill any buffer.
fn large(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let &Case { size, limit, .. } = case;
    let mut points = match Large::ALL.get(case.index) {
        Some(Large::AllCorners) => Large::AllCorners.draw(rng, size, limit * 9 / 20),
        Some(Large::Repeats) => {
            let mut points = Large::Repeats.draw(rng, size, limit);
            // All but a few go to the least corner. The first and the last are still corners.
            points[1..size - 1 - size / 20].fill(point(-3, 0));
            rng.shuffle(&mut points[1..size - 1]);
            points
        }
        _ => return point_set(case, rng),
    };
    push_into_corner(&mut points, 3, limit);
    points
}

/// The small traps again, with enough points for a program to change its method.
fn crowded(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let &Case {
        index, size, limit, ..
    } = case;
    let n = 24 + size / 100;
    let mut points = match index {
        20 => return traps::arch(rng, size),
        21 => return wound_twice(rng, n),
        22 => return traps::line_and_last(rng, n),
        23 | 24 => traps::columns(rng, n, limit),
        _ => {
            let mut points = traps::brimming_diamond(rng, limit);
            points.resize_with(n, || rng.point(-limit / 4, limit / 4));
            points
        }
    };
    reflect(&mut points, index % 2 * 4);
    rng.shuffle(&mut points);
    points
}
