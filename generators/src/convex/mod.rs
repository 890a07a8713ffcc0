//! Strictly convex polygons, counter-clockwise.
//!
//! [`samples`] gives small ones of each [`Kind`](crate::polygons::Kind), and [`large`] those of many
//! vertices. The size is the most vertices wanted, at least 3, and the limit is at least 10,000.

mod large;

mod small;
#[cfg(test)]
mod tests;
mod traps;

pub use large::{large, round};

pub use small::{general, near_origin, on_small_grid, samples};
pub use traps::{along_diagonal, with_equal_keys};

use geojudge_reference::Point;

use crate::Rng;
use crate::polygons::{arrange, is_generic};

/// Makes the ring counter-clockwise. Five values of `which` in a row put a vertex with an extreme
/// x, one with an extreme y and random ones next to the closing edge.
pub fn choose_start(rng: &mut Rng, ring: &mut [Point], which: usize) {
    arrange(rng, ring, 2 * which);
}

/// Whether no three of the points lie on a line, and no two share a coordinate.
pub fn is_general(points: &[Point]) -> bool {
    (0..points.len()).all(|last| is_generic(points[last], &points[..last]))
}

/// Where the vertices of a convex polygon lie. Searches that assume an even spread fail.
#[derive(Clone, Copy, Debug)]
enum Spread {
    AllRound,
    InOneArc,
    InAnArcAndOneFarAway,
    InTwoArcs,
}

impl Spread {
    const ALL: [Self; 4] = [
        Self::AllRound,
        Self::InOneArc,
        Self::InAnArcAndOneFarAway,
        Self::InTwoArcs,
    ];
}

/// `n` corners of `ring`, which has more, with the [`Spread`] that `which` names.
fn part_of(rng: &mut Rng, mut ring: Vec<Point>, n: usize, which: usize) -> Vec<Point> {
    let len = ring.len();
    if len <= n {
        return ring;
    }
    ring.rotate_left(rng.index(len));
    let gap = (len - n).div_ceil(2);
    let place = |i: usize| match Spread::ALL[which % 4] {
        Spread::AllRound => i * len / n,
        Spread::InOneArc => i,
        Spread::InAnArcAndOneFarAway => i + gap * usize::from(i == n - 1),
        Spread::InTwoArcs => i + gap * usize::from(i >= n / 2),
    };
    (0..n).map(|i| ring[place(i)]).collect()
}
