//! The direction in which a tangent of two discs faces, held exactly.
//!
//! **Idea.** Let d lead from one centre to the other, and let k be the first radius less the
//! second. Both discs reach equally far in the unit direction u if d · u = k. The solution on the
//! right of d is u = (k·d + √s·d′) / |d|², where s = |d|² − k² and d′ is d turned to the right.
//!
//! Every question is put as "how does v · u compare with t?" for integers v and t. That is the
//! sign of a + b√s, which comparing a² with b²s decides. Even two directions are ordered in this
//! way, so two different roots never meet.
//!
//! **Contract.** Exact for all discs: a is at most 2.4·10²⁸, b and s at most 8·10¹⁸, and the
//! squares stay below 10⁵⁷, within 256 bits. Only [`Direction::angle`] rounds.
//!
//! **Complexity.** O(1).

use std::cmp::Ordering;
use std::f64::consts::TAU;

use ethnum::U256;

use super::Disc;

/// A unit vector. Directions are ordered counter-clockwise from [`Direction::EAST`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Direction {
    d: [i64; 2],
    k: i64,
    s: i64,
    /// Whether its angle is 180° or more.
    is_in_second_half: bool,
}

impl Direction {
    /// Along the x axis.
    pub const EAST: Self = Self {
        d: [0, 1],
        k: 0,
        s: 1,
        is_in_second_half: false,
    };

    /// Where `to` overtakes `from` as the direction turns: the outward normal of the tangent that
    /// leads from one to the other with both on its left. `None` if one disc holds the other.
    pub fn of_tangent(from: Disc, to: Disc) -> Option<Self> {
        let (d, s) = (to.centre - from.centre, from.squared_tangent(to));
        (s > 0).then(|| {
            let mut direction = Self {
                d: [d.x(), d.y()],
                k: from.radius - to.radius,
                s,
                is_in_second_half: false,
            };
            let y = direction.compare_dot([0, 1], 0);
            direction.is_in_second_half = y.then_with(|| direction.compare_dot([1, 0], 0)).is_lt();
            direction
        })
    }

    /// Which of two discs reaches farther in this direction.
    pub fn compare_reach(&self, first: Disc, second: Disc) -> Ordering {
        let apart = first.centre - second.centre;
        self.compare_dot([apart.x(), apart.y()], second.radius - first.radius)
    }

    /// Which of two centres lies farther to the left, for one who looks in this direction.
    pub fn compare_leftwards(&self, first: Disc, second: Disc) -> Ordering {
        let apart = first.centre - second.centre;
        self.compare_dot([apart.y(), -apart.x()], 0)
    }

    /// From 0 to 2π, rounded.
    pub fn angle(&self) -> f64 {
        let ([dx, dy], k) = (self.d.map(|part| part as f64), self.k as f64);
        let root = (self.s as f64).sqrt();
        let from_axis = (k * dy - root * dx).abs().atan2(k * dx + root * dy);
        // The exact half decides, so rounding cannot turn an angle near 2π into one near 0.
        if self.is_in_second_half {
            TAU - from_axis
        } else {
            from_axis
        }
    }

    /// How v · u compares with t.
    fn compare_dot(&self, [vx, vy]: [i64; 2], t: i64) -> Ordering {
        let [dx, dy] = self.d;
        let product = |a: i64, b: i64| i128::from(a) * i128::from(b);
        let a = product(self.k, vx * dx + vy * dy) - product(t, dx * dx + dy * dy);
        sign_with_root(a, vx * dy - vy * dx, self.s)
    }
}

/// The sign of a + b√s, for a positive s.
fn sign_with_root(a: i128, b: i64, s: i64) -> Ordering {
    let (sign_a, sign_b) = (a.cmp(&0), b.cmp(&0));
    if sign_a != sign_b.reverse() {
        return sign_a.then(sign_b);
    }
    let (a, b) = (U256::new(a.unsigned_abs()), u128::from(b.unsigned_abs()));
    let by_size = (a * a).cmp(&(U256::new(b * b) * U256::from(s.unsigned_abs())));
    if sign_a.is_gt() {
        by_size
    } else {
        by_size.reverse()
    }
}

impl Ord for Direction {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_half = self.is_in_second_half.cmp(&other.is_in_second_half);
        by_half.then_with(|| {
            let [dx, dy] = other.d;
            if self.compare_dot([dy, -dx], 0).is_ge() {
                // Both are on the right of the other's d, where d · u grows as u turns.
                self.compare_dot(other.d, other.k)
            } else if ((dy, dx) < (0, 0)) == self.is_in_second_half {
                // The short way from the other to this one passes d, and not its opposite.
                Ordering::Greater
            } else {
                Ordering::Less
            }
        })
    }
}

impl PartialOrd for Direction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Direction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Direction {}
