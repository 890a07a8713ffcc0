//! The tests that end each group. They are aimed at a program's short cuts: a fast path for convex
//! polygons or small numbers, a ray that "meets no vertex", and arrays of a fixed size.

use geojudge_generators::chains::monotone_through;
use geojudge_generators::collisions::twins;
use geojudge_generators::polygons::traps::{
    barely_dented, dented, halved, needle, roomy, saw, wedge,
};
use geojudge_generators::polygons::{Delicate, Large, scale};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_FLOAT, PAST_INT};
use geojudge_generators::transform::reflect;
use geojudge_generators::{Rng, point, queries};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::MODEST_COORDINATE;

type Test = (Vec<Point>, Vec<Point>);

/// The polygon and the points, if this test is one of those.
pub fn aimed(case: &Case<'_>, rng: &mut Rng) -> Option<Test> {
    let &Case {
        index,
        size,
        mut limit,
        ..
    } = case;
    let mut ring = match (case.group, index) {
        (Group::Collinear, 30..) => {
            limit = MODEST_COORDINATE;
            dent_placed(dented(rng, [size, 5, 12][index % 3]), index)
        }
        (Group::Vertical, 30..) => {
            // Three of its edges are those of a rectangle.
            let mut ring = vec![point(0, 0), point(6, 0), point(6, 4), point(4, 4)];
            ring.rotate_left(index % 4);
            ring
        }
        (Group::NearDegenerate, 16..20) => {
            dent_placed(barely_dented(rng, [size, 4][index / 2 % 2], limit), index)
        }
        (Group::NearDegenerate, 20..25) => Delicate::ALL[index % 5].draw(rng, size, limit),
        (Group::NearDegenerate, 25..) => {
            limit = if index < 29 { PAST_DOUBLE } else { PAST_FLOAT };
            needle(3, index as i64 % 4, limit)
        }
        (Group::Extreme, 36..40) => {
            limit = PAST_INT + [0, 7_000][index % 2];
            roomy(rng, 3 + index / 2 % 2 * 7, limit)
        }
        (Group::Extreme, 40) => {
            // Each turn is a multiple of 2³², so a product of two is 0 in 64 bits.
            let mut ring = dented(rng, size);
            scale(&mut ring, 1 << 16);
            ring
        }
        (Group::Extreme, 41..45) => return Some(slight_rays(rng, index, limit)),
        (Group::Extreme, 45..47) => {
            let (ring, points) = twins(rng, limit).iter().map(|&[a, b]| (a, b)).unzip();
            return Some(mirrored((monotone_through(ring), points), index % 2 * 4));
        }
        (Group::Extreme, 47..49) => {
            let corners = [(-1, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1)];
            let ring = corners.map(|(x, y)| point(x * limit, y * limit)).to_vec();
            return Some(mirrored(
                (ring, queries::on_slanted_rays(limit)),
                index % 2 * 3,
            ));
        }
        (Group::Extreme, 49..) => {
            limit = 2 * PAST_INT;
            wedge(index)
        }
        (Group::Large, 5..) => return Some(large(case, rng)),
        _ => return None,
    };
    reflect(&mut ring, index / 2);
    let mut points = queries::degenerate(rng, &ring, 20 * size, limit);
    points.extend(&ring);
    Some((ring, points))
}

/// Moves vertex 0 to each place that a loop over the turns may leave out, as `which` counts up.
fn dent_placed(mut ring: Vec<Point>, which: usize) -> Vec<Point> {
    let n = ring.len();
    ring.rotate_right([0, n - 1, 1, n - 2][which % 4]);
    ring
}

fn mirrored((mut ring, mut points): Test, symmetry: usize) -> Test {
    reflect(&mut ring, symmetry);
    reflect(&mut points, symmetry);
    (ring, points)
}

/// An arrowhead whose tip is on one side of the square, with a notch in the opposite one.
fn slight_rays(rng: &mut Rng, index: usize, limit: i64) -> Test {
    let tip = point(limit, rng.between(-limit / 2, limit / 2));
    let ring = vec![
        point(-limit, -limit),
        tip,
        point(-limit, limit),
        point(-limit / 2, 0),
    ];
    mirrored(
        (ring, queries::on_slight_rays(tip, limit)),
        [0, 1, 4, 5][index % 4],
    )
}

fn large(case: &Case<'_>, rng: &mut Rng) -> Test {
    let &Case {
        index, size, limit, ..
    } = case;
    // Enough vertices for any program to think a fast path worth while.
    let n = 16 + size / 9;
    let ring = match index {
        5 | 6 => {
            // From next to either end, a ray along the saw crosses nearly every edge.
            let ring = saw(rng, size, limit);
            let (left, right) = (ring[0].x(), ring[1].x());
            let columns = [left + 1, right - 1, rng.between(left, right)];
            let points = columns.map(|x| point(x, -limit / 2)).to_vec();
            return mirrored((ring, points), index % 2 * 4);
        }
        7 => {
            // The longest input and output: every point is on the edge x = −`limit`.
            let ring = saw(rng, 5, limit);
            let on_edge = |_| point(-limit, rng.pick(&[0, 0, 0, 1]) - limit);
            return (ring, (0..size).map(on_edge).collect());
        }
        8..12 => dent_placed(dented(rng, [n, 16 + n / 10][index / 2 % 2]), index),
        12 | 13 => {
            let mut ring = halved(rng, n);
            reflect(&mut ring, index);
            dent_placed(ring, index)
        }
        14 => barely_dented(rng, 2 * n, limit),
        15 => Large::Comb.draw(rng, n, limit),
        _ => {
            // As many points as make an index worth while, and many of them all but on an edge.
            let ring = barely_dented(rng, 6, limit);
            let points = queries::degenerate(rng, &ring, n, limit);
            return (ring, points);
        }
    };
    let mut points = queries::degenerate(rng, &ring, 12, limit);
    points.extend(queries::landmarks(&ring));
    (ring, points)
}
