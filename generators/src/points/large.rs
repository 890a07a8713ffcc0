//! Sets that are too large for a cubic brute force.

use geojudge_reference::Point;

use super::degenerate::{cut_grid, with_collinear_points, with_equal_x};
use super::{corners, turn_and_arrange};
use crate::recipes::{Recipes, rotation};
use crate::transform::{map_linearly, shear, stretch};
use crate::{Rng, point};

/// A family of sets of exactly `n` points, each the worst case of some slower algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Large {
    /// Every point is a corner, in random order, at full size.
    AllCorners,
    /// One convex chain, nearly all of which the last point hides. Sorted.
    HiddenChain,
    /// The boundary of a square: long runs of equal x and y. Sorted backwards.
    SquareBoundary,
    /// A few points, each repeated very often.
    Repeats,
    /// Distinct points on the diagonal x = y, in random order.
    Line,
}

impl Large {
    /// Every family.
    pub const ALL: [Self; 5] = [
        Self::AllCorners,
        Self::HiddenChain,
        Self::SquareBoundary,
        Self::Repeats,
        Self::Line,
    ];

    /// `n` points, at least 16, within ±`limit`, which must be at least `n`^1.5.
    pub fn draw(self, rng: &mut Rng, n: usize, limit: i64) -> Vec<Point> {
        let size = n as i64;
        match self {
            Self::AllCorners => {
                let mut points = corners(rng, n);
                stretch(rng, &mut points, limit);
                rng.shuffle(&mut points);
                points
            }
            Self::HiddenChain => {
                let mut points = corners(rng, 2 * n);
                points.sort_by_key(|p| (p.y(), p.x()));
                points.truncate(n - 1);
                points.sort();
                points.push(point(points[n - 2].x() + 1, -limit));
                points
            }
            Self::SquareBoundary => {
                let side = (size + 3) / 4;
                let quarter = |i| [(i, 0), (side, i), (side - i, side), (0, side - i)];
                let boundary = (0..side).flat_map(quarter).take(n);
                let mut points = Vec::from_iter(boundary.map(|(x, y)| point(x, y)));
                points.sort_by(|a, b| b.cmp(a));
                points
            }
            Self::Repeats => {
                let mut points = Vec::from_iter((0..n).map(|_| rng.point(0, 2)));
                // Only a program that reads to the very end finds these corners.
                (points[0], points[n - 1]) = (point(-3, 1), point(5, 1));
                points
            }
            Self::Line => {
                let mut points = Vec::from_iter((0..size).map(|i| point(i, i)));
                rng.shuffle(&mut points);
                points
            }
        }
    }
}

/// The ties of the small families, for programs that change their method once the input is large
/// enough. The size is from 16 to a few thousand.
pub fn medium() -> Recipes<Vec<Point>> {
    rotation(&[
        ("many collinear points", |d| {
            d.nth(&with_collinear_points(), [4, 9, 6, 12][d.turn % 4])
        }),
        ("many equal coordinates", |d| {
            d.nth(&with_equal_x(), [3, 0, 1, 2][d.turn % 4])
        }),
        ("sheared grid", |d| {
            let mut points = cut_grid(d);
            shear(d.rng, &mut points, d.limit);
            points
        }),
        ("random points", |d| {
            Vec::from_iter((0..d.size).map(|_| d.rng.point(-d.limit, d.limit)))
        }),
        ("two rings with the outer one repeated", |d| {
            let mut ring = corners(d.rng, d.size / 3);
            map_linearly(&mut ring, (2, 0), (0, 2));
            let inner = Vec::from_iter(ring.iter().map(|p| point(p.x() / 2, p.y() / 2)));
            [&ring[..], &inner, &ring].concat()
        }),
    ])
    .then(|d, points| turn_and_arrange(d, points))
}
