//! Large polygons with holes. Each family is the worst case of some slower method.

use super::Rings;
use super::edit::{arrange, framed, move_all, rectangle};
use crate::polygons::{Large, slant};
use crate::recipes::{Recipes, rotation};
use crate::transform::stretch;
use crate::{Rng, point};

/// Polygons that spread over the whole range. The size is at least 20, and the limit 8 times that.
pub fn large() -> Recipes<Rings> {
    rotation(&[
        ("long diagonal slits", |d| slits(d.rng, d.size)),
        ("sieve", |d| sieve(d.rng, d.size)),
        // Ear clipping is slow round this hole, however it is joined to the outside.
        ("hourglass hole", |d| {
            framed(Large::Hourglass.draw(d.rng, d.size - 4, d.limit - 1), 1)
        }),
        ("spiral hole", |d| {
            framed(Large::Spiral.draw(d.rng, d.size - 4, d.limit - 1), 1)
        }),
    ])
    .then(|d, rings| {
        move_all(rings, |points| stretch(d.rng, points, d.limit));
        arrange(d.rng, rings, d.index + 3);
    })
}

/// Long thin holes side by side along a diagonal. A vertical line can cut them all, and so can a
/// horizontal one.
fn slits(rng: &mut Rng, n: usize) -> Rings {
    let (count, reach) = ((n as i64 - 4) / 3, n as i64);
    let mut rings = vec![rectangle([-1, -2 * reach], [2 * count, 2 * reach])];
    for x in (0..count).map(|slit| 2 * slit) {
        let [low, high] = [-1, 1].map(|sign| sign * rng.between(reach, 2 * reach - 1));
        let middle = rng.between(-reach / 4, reach / 4);
        rings.push(vec![point(x, low), point(x + 1, middle), point(x, high)]);
    }
    move_all(&mut rings, |points| slant(points, 1));
    rings
}

/// Many small holes, one in each cell of a grid, with many equal coordinates.
fn sieve(rng: &mut Rng, n: usize) -> Rings {
    let side = ((n - 4) / 4).isqrt() as i64;
    let mut rings = vec![rectangle([-1, -1], [4 * side; 2])];
    for cell in 0..side * side {
        let low = [cell % side, cell / side].map(|at| 4 * at + rng.between(0, 1));
        let mut hole = rectangle(low, low.map(|at| at + rng.between(1, 2)));
        if rng.one_in(3) {
            hole.remove(rng.index(4));
        }
        rings.push(hole);
    }
    rings
}
