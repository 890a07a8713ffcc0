//! Seidel's randomized incremental linear programming.
//!
//! **Idea.** Add the half-planes one by one and keep the best point so far. If the next half-plane
//! holds it, nothing changes. If not, the new best point lies on that half-plane's boundary, which
//! leaves a problem in one dimension.
//!
//! It takes a start that is already bounded. In place of a large box, look at the two normals
//! nearest to the objective, one on each side: either their half-planes bound it, or a ray escapes
//! between them, and all that is left to ask is whether any point is feasible. Ties go to the point
//! nearest to the origin, so the best point is always unique, even for the objective (0, 0).
//!
//! **Contract.** That of [the module](super).
//!
//! **Complexity.** Expected O(n). At most two of the first i half-planes fix their best point, so
//! in a random order the last of them moves it with a chance of about 2/i, at a cost of O(i).
//!
//! **Source.** Seidel, "Small-dimensional linear programming and convex hulls made easy" (1991); de
//! Berg et al., chapter 4.

use std::cmp::Ordering;

use super::Solution;
use crate::half_planes::on_line::on_line;
use crate::kernel::HalfPlane;
use crate::shuffle::shuffle;
use crate::{Point, RationalPoint, Vector};

/// The point of `planes` that lies farthest along `objective`, in expected O(n).
pub fn randomized_incremental(objective: Vector, planes: &[HalfPlane]) -> Solution {
    let origin = Point::default();
    let indifferent = origin - Point::default();
    let feasible_point = || improve(indifferent, planes, &[], origin.into());
    let outcome = if objective == indifferent {
        feasible_point().map(Solution::Optimal)
    } else {
        match start(objective, planes) {
            Start::Bounded(first, best) => {
                improve(objective, planes, &first, best).map(Solution::Optimal)
            }
            Start::Open(direction) => {
                feasible_point().map(|from| Solution::Unbounded { from, direction })
            }
        }
    };
    outcome.unwrap_or_else(|conflict| Solution::Infeasible { conflict })
}

enum Start {
    /// One or two half-planes that bound the objective, and their best point.
    Bounded(Vec<usize>, RationalPoint),
    /// A direction that gains, and leaves no half-plane.
    Open(Vector),
}

fn start(objective: Vector, planes: &[HalfPlane]) -> Start {
    let (mut left, mut right): (Option<usize>, Option<usize>) = (None, None);
    for (index, &plane) in planes.iter().enumerate() {
        match objective.cross(plane.normal()).cmp(&0) {
            Ordering::Equal if objective.dot(plane.normal()) > 0 => {
                return Start::Bounded(vec![index], plane.foot());
            }
            Ordering::Greater if left.is_none_or(|left| plane.turn_to(planes[left]) > 0) => {
                left = Some(index);
            }
            Ordering::Less if right.is_none_or(|right| plane.turn_to(planes[right]) < 0) => {
                right = Some(index);
            }
            _ => {}
        }
    }
    match (left, right) {
        (Some(left), Some(right)) if planes[right].turn_to(planes[left]) > 0 => {
            let tip = crate::half_planes::corner(planes[right], planes[left]);
            Start::Bounded(vec![left, right], tip)
        }
        (Some(left), _) => Start::Open(-planes[left].direction()),
        (None, Some(right)) => Start::Open(planes[right].direction()),
        (None, None) => Start::Open(objective),
    }
}

/// Goes from `best`, the best point of the half-planes `first`, to that of all; or to a conflict.
fn improve(
    objective: Vector,
    planes: &[HalfPlane],
    first: &[usize],
    mut best: RationalPoint,
) -> Result<RationalPoint, Vec<usize>> {
    let mut order = first.to_vec();
    order.extend((0..planes.len()).filter(|index| !first.contains(index)));
    shuffle(&mut order[first.len()..]);
    let shuffled = Vec::from_iter(order.iter().map(|&index| planes[index]));
    for (count, &plane) in shuffled.iter().enumerate() {
        if !plane.contains(&best) {
            best = best_on_boundary(objective, plane, &shuffled[..count]).map_err(|others| {
                let places = others.into_iter().chain([count]);
                let mut conflict = Vec::from_iter(places.map(|place| order[place]));
                conflict.sort_unstable();
                conflict
            })?;
        }
    }
    Ok(best)
}

fn best_on_boundary(
    objective: Vector,
    line: HalfPlane,
    earlier: &[HalfPlane],
) -> Result<RationalPoint, Vec<usize>> {
    let [start, end] = on_line(line, earlier)?.map(|end| end.map(|end| end.at));
    let (way, foot) = (line.direction(), line.foot());
    let best = match objective.dot(way).cmp(&0) {
        Ordering::Less => start,
        Ordering::Greater => end,
        Ordering::Equal => (start.filter(|start| foot.cmp_along(start, way).is_lt()))
            .or(end.filter(|end| foot.cmp_along(end, way).is_gt()))
            .or(Some(foot)),
    };
    Ok(best.expect("the first half-planes bound the objective"))
}
