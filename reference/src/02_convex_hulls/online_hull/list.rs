//! The online hull in a plain list.
//!
//! **Idea.** Keep the corners in counter-clockwise order, and hold each new point against every
//! edge. If it is to the right of none, it is inside. Otherwise the edges that do not have it on
//! their left form one run, and two edges through the new point replace that run.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(h) for each point while the hull has h corners, so O(n²) at worst.
//!
//! **Source.** O'Rourke, chapter 3.

use super::Measure;
use crate::kernel::{edges, twice_signed_area};
use crate::{Orientation, Point};

/// The measure of the hull after each of `points`, in O(n) each.
pub fn list(points: impl IntoIterator<Item = Point>) -> impl Iterator<Item = Measure> {
    let mut hull = Vec::new();
    points.into_iter().map(move |point| {
        add(&mut hull, point);
        Measure {
            corners: hull.len(),
            twice_area: twice_signed_area(&hull),
        }
    })
}

fn add(hull: &mut Vec<Point>, point: Point) {
    let sides = Vec::from_iter(edges(hull).map(|edge| edge.side(point)));
    let stays = |edge: usize| sides[edge % sides.len()] == Orientation::Left;
    match (0..sides.len()).find(|&edge| !stays(edge) && stays(edge + 1)) {
        Some(last_to_go) if sides.contains(&Orientation::Right) => {
            let staying = (0..sides.len()).filter(|&edge| stays(edge)).count();
            hull.rotate_left(last_to_go + 1);
            hull.truncate(staying + 1);
            hull.push(point);
        }
        // So far all the points lie on one line, and only its ends count.
        None if hull.len() <= 2 => {
            hull.push(point);
            hull.sort_unstable();
            hull.dedup();
            if hull.len() == 3 {
                hull.remove(1);
            }
        }
        _ => {}
    }
}
