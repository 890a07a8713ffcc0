//! The families of large pairs. Each is the worst case of some slower algorithm.

use geojudge_generators::polygons::{grown, slant};
use geojudge_generators::transform::{Frame, stretch, translate};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use super::edit::{arrange, move_together};
use super::families::rectangle;
use super::{Pair, Region};

/// A family of pairs whose boundaries cross fewer times than half their vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Large {
    /// Two combs with long slanted teeth, each reaching into the spine of the other. A vertical or
    /// horizontal line cuts half of the edges, and their bounding boxes overlap.
    Combs,
    /// Rings inside rings, which agree, cross or run between those of the other region.
    Onions,
    /// A sieve with many holes, and as many islands, each on one of them.
    Sieve,
}

impl Large {
    /// Every family.
    pub const ALL: [Self; 3] = [Self::Combs, Self::Onions, Self::Sieve];

    /// A pair of nearly `n` ≥ 24 vertices that spreads over the square ±`limit`, for `limit` ≥ `n`.
    pub fn draw(self, rng: &mut Rng, n: usize, limit: i64) -> Pair {
        let size = n as i64;
        let mut pair = match self {
            Self::Combs => combs(rng, size),
            Self::Onions => onions(rng, size),
            Self::Sieve => sieve(rng, size),
        };
        move_together(&mut pair, |points| stretch(rng, points, limit));
        arrange(rng, &mut pair);
        pair
    }
}

fn combs(rng: &mut Rng, n: i64) -> Pair {
    let (teeth, spine) = (n / 8 - 1, n / 8 + 4);
    let mut comb = |place: fn(i64, i64, i64) -> Point| {
        let mut ring = vec![place(n, 4 * teeth, -spine), place(n, -1, -spine)];
        for x in (0..teeth).map(|tooth| 4 * tooth) {
            let [left, right] = [(); 2].map(|()| rng.between(0, 3));
            let tips = [(); 2].map(|()| n + rng.between(-2, spine - 1));
            ring.extend(
                [(x, left), (x, tips[0]), (x + 1, tips[1]), (x + 1, right)]
                    .map(|(x, y)| place(n, x, y)),
            );
        }
        slant(&mut ring, 1);
        vec![ring]
    };
    [
        comb(|_, x, y| point(x, y)),
        comb(|n, x, y| point(x + 2, n - y)),
    ]
}

fn onions(rng: &mut Rng, n: i64) -> Pair {
    let diamond =
        |[a, b, c, d]: [i64; 4]| vec![point(a, 0), point(0, b), point(-c, 0), point(0, -d)];
    let mut pair = Pair::default();
    for radius in (1..=n / 8).map(|level| 8 * level - 4) {
        let offsets = match rng.index(4) {
            0 => [0; 4],
            1 => [3; 4],
            _ => [(); 4].map(|()| rng.between(-3, 3)),
        };
        pair[0].push(diamond([radius; 4]));
        pair[1].push(diamond(offsets.map(|offset| radius + offset)));
    }
    pair
}

fn sieve(rng: &mut Rng, n: i64) -> Pair {
    let cells = (n - 4) / 6;
    let side = cells.isqrt() + 1;
    let mut triangles = || -> Region {
        let triangle = |cell: i64| {
            let mut ring = grown(rng, 3, |rng| rng.point(1, 7));
            translate(&mut ring, 8 * (cell % side), 8 * (cell / side));
            ring
        };
        (0..cells).map(triangle).collect()
    };
    let mut pair = [triangles(), triangles()];
    pair[0].push(rectangle(Frame {
        low: [0; 2],
        high: [8 * side; 2],
    }));
    pair
}
