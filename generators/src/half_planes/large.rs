//! Systems that are too large for a quadratic algorithm.

use super::{Row, System, direction};
use crate::Rng;
use crate::transform::extended_gcd;

/// A family of systems of exactly `n` half-planes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Large {
    /// Every boundary is a side of the region, and cuts off the best point of those before it.
    Closing,
    /// The same sides from the other end, with one more that leaves nothing.
    Emptied,
    /// Half of the boundaries are sides of an open region, in random order.
    Open,
    /// All boundaries pass through one fractional point, which is all that is left.
    Pencil,
}

impl Large {
    /// Every family.
    pub const ALL: [Self; 4] = [Self::Closing, Self::Emptied, Self::Open, Self::Pencil];

    /// `n` half-planes, at least 16, within ±`limit`, which must be at least `n` and 10⁶.
    pub fn draw(self, rng: &mut Rng, n: usize, limit: i64) -> System {
        let objective = [rng.between(100, 250), rng.between(1, 99)];
        let mut rows = match self {
            Self::Pencil => Vec::from_iter((0..n).map(|_| {
                let [a, b] = direction(rng, limit / 7);
                [7 * a, 7 * b, 2 * a - 3 * b]
            })),
            _ => tangents(rng, n),
        };
        if self != Self::Pencil {
            let radius = (limit / (n as i64 + 40)).clamp(1, 1_000);
            rows.iter_mut().for_each(|row| row[2] *= radius);
            // The cosine of the angle to the objective, but for a common factor.
            let nearness = |&[a, b, c]: &Row| {
                (i128::from(a * objective[0] + b * objective[1]) << 40) / i128::from(c)
            };
            rows.sort_by_cached_key(nearness);
        }
        match self {
            // A start from the normals nearest to the objective must not find the answer at once.
            Self::Closing => rows[0] = [objective[0], objective[1], limit],
            Self::Emptied => {
                rows[0] = [-1, -1, -1_500];
                rows.reverse();
            }
            Self::Open => {
                // Each of the lower sides moves out of the way, parallel to an upper one.
                for row in rows.iter_mut().filter(|row| (row[1], row[0]) < (0, 0)) {
                    *row = [-row[0], -row[1], limit];
                }
                rng.shuffle(&mut rows);
            }
            Self::Pencil => {}
        }
        System { rows, objective }
    }
}

/// `n` different tangents of the unit circle, for `n` ≥ 16, in random order. They are Pythagorean
/// triples without a common factor, and c is at most 0.8 · `n` + 40.
pub fn tangents(rng: &mut Rng, n: usize) -> Vec<Row> {
    // Up to c there are about 4c/π of them.
    let most = n as i64 * 4 / 5 + 40;
    let mut rows = Vec::new();
    for p in 1..=most.isqrt() {
        for q in (0..p).filter(|&q| (p + q) % 2 == 1 && p * p + q * q <= most) {
            if extended_gcd(p, q).0 == 1 {
                let [a, b, c] = [p * p - q * q, 2 * p * q, p * p + q * q];
                rows.extend([[a, b, c], [-b, a, c], [-a, -b, c], [b, -a, c]]);
                if q > 0 {
                    rows.extend([[b, a, c], [-a, b, c], [-b, -a, c], [a, -b, c]]);
                }
            }
        }
    }
    rng.shuffle(&mut rows);
    rows.truncate(n);
    rows
}
