//! Linear programming in the plane: the point of some half-planes that lies farthest in a direction.
//!
//! Every algorithm here takes any closed half-planes and any objective. Where several points are
//! best, it returns one of them; with the objective (0, 0), every feasible point is. An answer
//! without a best point comes with its proof.
//!
//! ```
//! use geojudge_reference::linear_program::{Solution, randomized_incremental};
//! use geojudge_reference::{Point, kernel::HalfPlane};
//!
//! let point = |x, y| Point::new(x, y).unwrap();
//! let planes = [(1, 2, 8), (3, 1, 9)].map(|(a, b, c)| HalfPlane::new(a, b, c).unwrap());
//! let best = randomized_incremental(point(1, 1) - point(0, 0), &planes);
//! assert_eq!(best, Solution::Optimal(point(2, 3).into()));
//! ```

mod brute_force;
mod randomized_incremental;
#[cfg(test)]
mod tests;

pub use brute_force::brute_force;
pub use randomized_incremental::randomized_incremental;

use crate::{RationalPoint, Vector};

/// The outcome of maximising the dot product with an objective.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Solution {
    /// No point lies in all the half-planes.
    Infeasible {
        /// The indices of two or three that already share no point, in rising order.
        conflict: Vec<usize>,
    },
    /// The half-planes hold a ray along which the objective grows.
    Unbounded {
        /// Where the ray starts.
        from: RationalPoint,
        /// Where it goes.
        direction: Vector,
    },
    /// A best point.
    Optimal(RationalPoint),
}
