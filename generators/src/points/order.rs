//! The orders in which a set of points can be listed.

use geojudge_reference::Point;
use geojudge_reference::convex_hull::{akl_toussaint, with_collinear};

use crate::Rng;
use crate::recipes::Draw;
use crate::transform::reflect;

/// Puts the points in order `which % 11`. The order decides every tie that a program leaves
/// unbroken, so the hull's corners come first, last and in the middle, besides the sorted orders.
pub fn arrange(rng: &mut Rng, points: &mut [Point], which: usize) {
    rng.shuffle(points);
    let corners = akl_toussaint(points);
    let boundary = with_collinear(&corners, points);
    let is_corner = |p: &Point| corners.contains(p);
    match which % 11 {
        0 => points.sort_by_cached_key(|p| (is_corner(p), !boundary.contains(p))),
        1 => points.sort(),
        2 => points.sort_by_cached_key(|p| (!is_corner(p), boundary.contains(p))),
        3 => points.sort_by(|a, b| b.cmp(a)),
        4 | 8 => {
            points.sort_by_cached_key(|p| !is_corner(p));
            let others = points.iter().filter(|p| !is_corner(p)).count();
            points.rotate_right(others / 2);
        }
        5 | 9 => {
            let start = rng.index(boundary.len().max(1));
            let place = |p: &Point| boundary.iter().position(|on| on == p);
            points.sort_by_cached_key(|p| place(p).map(|i| (i + start) % boundary.len()));
            if which % 11 == 9 {
                points.reverse();
            }
        }
        7 => points.sort_by_key(|p| (p.y(), -p.x())),
        _ => {}
    }
}

/// Applies the symmetry of the square and the order that the test's index names.
pub fn turn_and_arrange(d: &mut Draw<'_>, points: &mut [Point]) {
    reflect(points, d.index);
    arrange(d.rng, points, d.index);
}
