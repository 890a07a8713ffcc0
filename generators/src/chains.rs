//! Closed chains through given points, simple or not.

use geojudge_reference::{Orientation, Point, orientation};

use crate::points::corners;
use crate::polygons::is_generic;
use crate::{Rng, point};

/// A simple polygon through all of `points`, which must not lie on one line.
pub fn monotone_through(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_unstable();
    points.dedup();
    let (first, last) = (points[0], points[points.len() - 1]);
    let mut sides = points.iter().map(|&p| orientation(first, last, p));
    let way_back = sides.find(|&side| side != Orientation::Collinear);
    let (back, mut ring): (Vec<Point>, Vec<Point>) =
        (points.iter()).partition(|&&p| Some(orientation(first, last, p)) == way_back);
    ring.extend(back.iter().rev());
    ring
}

/// `n` or `n` − 1 points in convex position, at least 5, of which each edge skips one. The chain
/// turns left at every vertex, as a convex polygon does, but goes round twice.
pub fn wound_twice(rng: &mut Rng, n: usize) -> Vec<Point> {
    let ring = corners(rng, (n - 1) | 1);
    (0..ring.len())
        .map(|place| ring[2 * place % ring.len()])
        .collect()
}

/// Enlarges a chain from within ±9 to within ±`limit` (at least 10,000) and puts it in general
/// position. The vertices move too little to make or undo a crossing.
pub fn shake(rng: &mut Rng, ring: &mut [Point], limit: i64) {
    let (factor, reach) = (limit / 10, limit / 1_000);
    for vertex in 0..ring.len() {
        let [x, y] = [ring[vertex].x(), ring[vertex].y()].map(|at| at * factor);
        ring[vertex] = loop {
            let moved = point(
                x + rng.between(-reach, reach),
                y + rng.between(-reach, reach),
            );
            if is_generic(moved, &ring[..vertex]) {
                break moved;
            }
        };
    }
}
