//! The convex hull: the least convex polygon that holds a set of points.
//!
//! Every algorithm here takes any points, repeated and collinear ones included, and returns the
//! hull's corners counter-clockwise from the least one (by x, then by y). A point within an edge
//! is no corner; [`with_collinear`] puts those back. The hull of collinear points is their two
//! ends, that of equal points is one point, and that of no points is empty.
//!
//! ```
//! use geojudge_reference::{Point, convex_hull};
//!
//! let points = [(0, 4), (2, 0), (4, 0), (1, 1), (0, 0)].map(|(x, y)| Point::new(x, y).unwrap());
//! let corners = convex_hull::monotone_chain(&points);
//! assert_eq!(corners, [points[4], points[2], points[0]]);
//! assert_eq!(convex_hull::with_collinear(&corners, &points).len(), 4);
//! ```

mod akl_toussaint;
mod all_pairs;
mod chan;
mod divide_and_conquer;
mod graham;
mod graham_interior;
mod halves;
mod incremental;
mod jarvis;
mod kirkpatrick_seidel;
mod monotone_chain;
mod quickhull;
mod reductions;
#[cfg(test)]
mod tests;
mod with_collinear;

pub use akl_toussaint::akl_toussaint;
pub use all_pairs::all_pairs;
pub use chan::chan;
pub use divide_and_conquer::divide_and_conquer;
pub use graham::graham;
pub use graham_interior::graham_interior;
pub(crate) use halves::half_turn;
pub use incremental::incremental;
pub use jarvis::jarvis;
pub use kirkpatrick_seidel::kirkpatrick_seidel;
pub use monotone_chain::monotone_chain;
pub use quickhull::quickhull;
pub use reductions::{of_segments, sort_by_hull};
pub use with_collinear::with_collinear;

use crate::{Orientation, Point, orientation};

/// Each of the points once, by x and then by y.
fn sorted_distinct(points: &[Point]) -> Vec<Point> {
    let mut sorted = points.to_vec();
    sorted.sort_unstable();
    sorted.dedup();
    sorted
}

/// The least and the greatest point, unless there are fewer than two distinct ones.
fn ends(points: &[Point]) -> Option<(Point, Point)> {
    let (least, greatest) = (*points.iter().min()?, *points.iter().max()?);
    (least != greatest).then_some((least, greatest))
}

/// The step of Graham's scan: drops the end of `chain` until it turns left to `next`, and adds that.
fn push_turning_left(chain: &mut Vec<Point>, next: Point) {
    while let [.., before, last] = chain[..]
        && orientation(before, last, next) != Orientation::Left
    {
        chain.pop();
    }
    chain.push(next);
}
