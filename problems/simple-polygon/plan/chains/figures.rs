//! Whole chains, for mistakes that show only if every vertex is in its place.
//!
//! A [`Motif`](super::Motif) is closed at random, and the closing path may give its defect away.
//! These leave nothing to chance, and work from whichever vertex the list starts.

use geojudge_generators::point;
use geojudge_generators::polygons::scale;
use geojudge_generators::transform::reflect;
use geojudge_reference::Point;

use super::Marked;
use super::clashes::{clashes, edge, is_clear};

/// A closed chain within ±3 that has one defect.
#[derive(Clone, Copy, Debug)]
pub struct Figure(&'static [(i64, i64)]);

/// A crossing in the column of an upright edge. A sweep that takes up a whole column at once, and
/// compares with the upright edge by its line, never makes the two edges neighbours.
pub const BEHIND_UPRIGHT: Figure = Figure(&[
    (-3, 0),
    (0, -3),
    (0, -1),
    (1, -2),
    (0, 2),
    (3, 0),
    (-1, 1),
    (-2, 0),
]);

/// The same for a sweep that orders the ends of an edge by x alone, so that an upright edge may
/// start at its top. The direction of the chain matters.
pub const BEHIND_FALLING: Figure = Figure(&[
    (-3, -3),
    (1, -3),
    (-2, -2),
    (-2, -1),
    (-1, -1),
    (3, 0),
    (2, 0),
    (3, 2),
    (-2, 0),
    (-1, 3),
    (-1, 2),
]);

/// A crossing that a sweep from any side finds only when it has no other edges left.
pub const LAST_PAIR: Figure = Figure(&[(-1, -2), (2, 3), (1, 1), (3, 2), (-2, -1), (0, 0)]);

/// A straight vertex that comes twice, so that only edges on one line meet.
pub const STRAIGHT_REPEAT: Figure = Figure(&[(-1, -2), (-3, -1), (-3, -2), (-3, -2), (-3, -3)]);

/// The first vertex meets another tip to tip.
pub const TIP_TO_TIP: Figure = Figure(&[
    (0, 0),
    (2, 1),
    (1, 3),
    (-2, 1),
    (0, 0),
    (-2, -1),
    (-1, -3),
    (3, -1),
]);

/// A vertex on an edge that is a whole side of the square ±2.
pub const ON_THE_SIDE: Figure = Figure(&[(2, -2), (2, 2), (-2, 1), (2, 0), (-2, -2)]);

/// A crossing with a diagonal of the square ±2. One of the cross products that show it is the
/// largest that the square allows, and overflows before the others.
pub const ACROSS_THE_SQUARE: Figure = Figure(&[(-2, -2), (2, 2), (-2, 2), (1, 0)]);

/// A crossing that is judged from the middle of a side of the square ±2, by a cross product twice
/// as large as any product of two differences.
pub const FROM_THE_MIDDLE: Figure = Figure(&[(0, 0), (2, 2), (-2, 2), (2, 1)]);

/// Two corners meet in the last point that a sweep to the right comes to.
pub const PINCHED_AT_THE_END: Figure =
    Figure(&[(3, 0), (0, 3), (-3, 0), (0, -3), (3, 0), (0, -1), (0, 1)]);

/// From each end of an edge, one end of the edge that crosses it is seen at the opposite slope.
pub const MIRRORED_SLOPES: Figure = Figure(&[(-1, -1), (1, 1), (-1, 3), (1, -3)]);

impl Figure {
    /// The chain enlarged, with straight vertices added to an edge that meets no other until it
    /// has `n` in all. It is at most 6 · `n` wide.
    pub fn lengthened(self, n: usize) -> Marked {
        let mut ring = self.reflected(0).ring;
        let clear = (0..ring.len()).find(|&index| is_clear(&ring, index));
        ring.rotate_left(clear.expect("an edge takes no part in the defect") + 1);
        let (last, parts) = (edge(&ring, ring.len() - 1), (n - ring.len()) as i64 + 1);
        let (start, step) = (last.a, last.direction());
        scale(&mut ring, parts);
        let along = |part| {
            point(
                start.x() * parts + part * step.x(),
                start.y() * parts + part * step.y(),
            )
        };
        ring.extend((1..parts).map(along));
        marked(ring)
    }

    /// The chain under symmetry `pose % 8` of the square.
    pub fn reflected(self, pose: usize) -> Marked {
        let mut ring: Vec<Point> = self.0.iter().map(|&(x, y)| point(x, y)).collect();
        reflect(&mut ring, pose);
        marked(ring)
    }
}

fn marked(ring: Vec<Point>) -> Marked {
    let culprits = (0..ring.len())
        .find_map(|edge| Some([edge, clashes(&ring, edge).next()?]))
        .expect("a figure has a defect");
    Marked { ring, culprits }
}
