//! Linear programming by trying every candidate.
//!
//! **Idea.** If there is a best point, then one is a corner where two boundaries cross; or the
//! region has no corners, and any point of a boundary will do. If the objective can grow for ever,
//! it can along a boundary or straight ahead. And if no point is feasible, then by Helly's theorem
//! two or three half-planes already share none.
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** O(n³): each of n² candidates is tested against n half-planes.

use super::Solution;
use crate::kernel::HalfPlane;
use crate::{Point, Vector};

/// The point of `planes` that lies farthest along `objective`, in O(n³).
pub fn brute_force(objective: Vector, planes: &[HalfPlane]) -> Solution {
    let corners = pairs(planes.len()).filter_map(|(i, j)| planes[i].corner(planes[j]));
    let best = corners
        .chain(planes.iter().map(|plane| plane.foot()))
        .chain([Point::default().into()])
        .filter(|point| planes.iter().all(|plane| plane.contains(point)))
        .max_by(|p, q| p.cmp_along(q, objective));
    let Some(best) = best else {
        let conflict = conflict(planes).expect("Helly's theorem promises a conflict");
        return Solution::Infeasible { conflict };
    };
    let is_open = |way: &Vector| planes.iter().all(|plane| plane.normal().dot(*way) <= 0);
    planes
        .iter()
        .flat_map(|plane| [plane.direction(), -plane.direction()])
        .chain([objective])
        .find(|way| way.dot(objective) > 0 && is_open(way))
        .map_or(Solution::Optimal(best), |direction| Solution::Unbounded {
            from: best,
            direction,
        })
}

fn pairs(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |i| (i + 1..n).map(move |j| (i, j)))
}

fn conflict(planes: &[HalfPlane]) -> Option<Vec<usize>> {
    pairs(planes.len()).find_map(|(i, j)| {
        let (f, g) = (planes[i], planes[j]);
        let Some(corner) = f.corner(g) else {
            return (!f.holds_parallel(g) && !g.holds_parallel(f)).then(|| vec![i, j]);
        };
        // A third one that faces the wedge of these two holds none of it, unless it holds its tip.
        let turn = f.turn_to(g).signum();
        let faces = |h: HalfPlane| g.turn_to(h).signum() == turn && h.turn_to(f).signum() == turn;
        let k =
            (j + 1..planes.len()).find(|&k| faces(planes[k]) && !planes[k].contains(&corner))?;
        Some(vec![i, j, k])
    })
}
