//! Casting by linear programming.
//!
//! **Idea.** Turn a facet upwards. Each direction out through it meets a level plane above it in
//! one point, and the directions that another facet allows form a half-plane there. So the facet
//! can be the top exactly if a linear program in two variables is feasible.
//!
//! Not every facet needs trying. Ask the same for four directions that surround the origin, with no
//! facet left open. A solid cannot move in a closed mould, so each program fails and blames at most
//! three facets. These twelve block every direction between them, so the top must be one of them.
//!
//! **Contract.** Exact. With normals up to L = 10⁴, a half-plane has a and b up to 2L² and c up to
//! L, and a direction has coordinates up to 24L⁴, which fits in 64 bits.
//!
//! **Complexity.** Expected O(n), for at most 16 linear programs. Trying every facet takes O(n²).
//!
//! **Source.** de Berg et al., chapter 4.

use super::{Normal, Pull};
use crate::Point;
use crate::kernel::HalfPlane;
use crate::linear_program::{Solution, randomized_incremental};

/// Every direction makes less than 90° with one of these.
const SURROUNDING: [[i64; 3]; 4] = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, -1, -1]];

/// A pull through the first facet that can be the top, in expected O(n). `None` if no facet can,
/// or if the normals have an [`open_direction`] and so belong to no solid.
pub fn linear_program(normals: &[Normal]) -> Option<Pull> {
    let mut candidates = Vec::new();
    for up in SURROUNDING {
        candidates.extend(free_direction(normals, up, None).err()?);
    }
    candidates.sort_unstable();
    candidates.dedup();
    candidates.into_iter().find_map(|top| {
        let direction = free_direction(normals, normals[top].0, Some(top)).ok()?;
        Some(Pull { top, direction })
    })
}

/// A direction that leads out through no facet, in expected O(n). A solid has none.
pub fn open_direction(normals: &[Normal]) -> Option<[i64; 3]> {
    SURROUNDING
        .into_iter()
        .find_map(|up| free_direction(normals, up, None).ok())
}

/// A direction at less than 90° from `up` that no facet but `top` blocks; or else at most three
/// facets that block all such directions.
fn free_direction(
    normals: &[Normal],
    up: [i64; 3],
    top: Option<usize>,
) -> Result<[i64; 3], Vec<usize>> {
    // The directions are x·u + y·v + w. A slanted frame keeps to integers, as a rotation would not.
    let [u, v, w] = frame(up);
    let (mut planes, mut facets) = (Vec::new(), Vec::new());
    for (facet, normal) in normals
        .iter()
        .enumerate()
        .filter(|&(facet, _)| Some(facet) != top)
    {
        let [a, b, rise] = [u, v, w].map(|axis| normal.dot(axis) as i64);
        match HalfPlane::new(a, b, -rise) {
            Some(plane) => {
                planes.push(plane);
                facets.push(facet);
            }
            // The facet is level. Facing up it blocks everything, and facing down nothing.
            None if rise > 0 => return Err(vec![facet]),
            None => {}
        }
    }
    match randomized_incremental(Point::default() - Point::default(), &planes) {
        Solution::Infeasible { conflict } => {
            Err(conflict.into_iter().map(|plane| facets[plane]).collect())
        }
        Solution::Optimal(point) | Solution::Unbounded { from: point, .. } => {
            let [x, y, denominator] = point.fractions().map(|part| part as i64);
            let direction = [0, 1, 2].map(|axis| x * u[axis] + y * v[axis] + denominator * w[axis]);
            let divisor = direction.into_iter().fold(0, gcd);
            Ok(direction.map(|coordinate| coordinate / divisor))
        }
    }
}

/// Two independent vectors at right angles to `up`, and a third at less than 90° from it.
fn frame(up: [i64; 3]) -> [[i64; 3]; 3] {
    let steep = (0..3).max_by_key(|&axis| up[axis].abs()).unwrap_or(0);
    let mut frame = [[0; 3]; 3];
    for (level, axis) in frame.iter_mut().zip([(steep + 1) % 3, (steep + 2) % 3]) {
        (level[axis], level[steep]) = (up[steep], -up[axis]);
    }
    frame[2][steep] = up[steep].signum();
    frame
}

fn gcd(mut a: i64, mut b: i64) -> i64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a.abs()
}
