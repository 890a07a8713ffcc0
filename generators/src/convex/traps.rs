//! Convex polygons aimed at a program's short cuts: packed keys, short numbers and epsilons.

use geojudge_reference::Point;
use geojudge_reference::convex_hull::monotone_chain;

use super::choose_start;
use crate::collisions::multipliers;
use crate::transform::reflect;
use crate::{Rng, point};

/// A polygon whose left and right sides are made of steps (1, −k), each between two vertices with
/// the same key x · k + y. Odd values of `which` swap the axes. Only so many steps fit in a side,
/// so at a `limit` of 10⁹ it takes 28 values to go through all the [`multipliers`].
pub fn with_equal_keys(rng: &mut Rng, which: usize, limit: i64) -> Vec<Point> {
    const MOST_STEPS: usize = 22;
    let mut sides: Vec<Vec<i64>> = Vec::new();
    for k in multipliers(limit) {
        match sides.last_mut() {
            Some(side) if side.len() < MOST_STEPS && side.iter().sum::<i64>() + k <= 2 * limit => {
                side.push(k)
            }
            _ => sides.push(vec![k]),
        }
    }
    let steps = &sides[which / 2 % sides.len()];
    let (mut x, mut y) = (-limit, steps.iter().sum::<i64>() / 2);
    let mut half = vec![point(0, -limit), point(x, y)];
    for k in steps.iter().rev() {
        (x, y) = (x + 1, y - k);
        half.push(point(x, y));
    }
    // A walk may pass one such step by luck, so the other half is the same, turned half round.
    let mut vertices = Vec::from_iter(half.iter().flat_map(|&p| [p, point(-p.x(), -p.y())]));
    reflect(&mut vertices, which % 2 * 4);
    let mut ring = monotone_chain(&vertices);
    choose_start(rng, &mut ring, which);
    ring
}

/// A triangle in the square ±`reach` whose products are the greatest, and differ by the least, that
/// the square allows. For even `which` an edge runs nearly from corner to corner; for odd `which` a
/// very short one points that way. Each further pair of values rounds differently.
pub fn along_diagonal(rng: &mut Rng, which: usize, reach: i64) -> Vec<Point> {
    let end = reach - (which / 2 % 4) as i64;
    let other = [point(-reach, -reach), point(end, end - 1)][which % 2];
    let mut ring = vec![point(end - 1, end - 2), other, point(-reach, reach)];
    reflect(&mut ring, rng.index(8));
    choose_start(rng, &mut ring, which);
    ring
}
