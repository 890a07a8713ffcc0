//! Polygons that every horizontal line meets in one segment, one point or not at all.

use geojudge_reference::Point;
use geojudge_reference::kernel::{edges, twice_signed_area};
use geojudge_reference::simple_polygon::shamos_hoey;

use super::curved::funnel;
use super::shapes::band;
use crate::transform::{Frame, reflect, stretch};
use crate::{Rng, point};

/// A kind of y-monotone polygon, by where it may have horizontal edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Monotone {
    /// Only at the very top and the very bottom.
    Plain,
    /// Anywhere, and running either way.
    WithLedges,
}

/// A family of large monotone polygons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LargeMonotone {
    /// Only its two ends are ears, and each of them is as wide as all that is left.
    Hourglass,
    /// One reflex chain.
    Funnel,
    /// Two chains of random widths.
    RaggedBand,
}

impl LargeMonotone {
    /// Every family.
    pub const ALL: [Self; 3] = [Self::Hourglass, Self::Funnel, Self::RaggedBand];
}

impl Monotone {
    /// Whether the simple polygon `ring` is of this kind.
    pub fn holds(self, ring: &[Point]) -> bool {
        let Frame { low, high } = Frame::of(ring);
        let climbed: i64 = edges(ring).map(|edge| edge.direction().y().abs()).sum();
        let mut ledges = edges(ring).filter(|edge| edge.a.y() == edge.b.y());
        climbed == 2 * (high[1] - low[1])
            && (self == Self::WithLedges
                || ledges.all(|edge| [low[1], high[1]].contains(&edge.a.y())))
    }

    /// A triangle of points from `candidate`, bent through more of them. Its chains reach far
    /// into each other's bays. The candidates must not all lie on one line. O(n³).
    pub fn grown(
        self,
        rng: &mut Rng,
        n: usize,
        mut candidate: impl FnMut(&mut Rng) -> Point,
    ) -> Vec<Point> {
        loop {
            let mut ring: Vec<Point> = (0..3).map(|_| candidate(rng)).collect();
            if twice_signed_area(&ring) != 0 {
                self.grow(rng, &mut ring, n, candidate);
                return ring;
            }
        }
    }

    /// Bends edges of `ring` through points from `candidate`, until there are `n` vertices or many
    /// points have found no edge to take them.
    pub fn grow(
        self,
        rng: &mut Rng,
        ring: &mut Vec<Point>,
        n: usize,
        mut candidate: impl FnMut(&mut Rng) -> Point,
    ) {
        for _ in 0..4 * n {
            if ring.len() >= n {
                return;
            }
            let (new, len, first) = (candidate(rng), ring.len(), rng.index(ring.len()));
            for place in (first..len).chain(0..first) {
                ring.insert(place, new);
                if self.holds(ring) && shamos_hoey(ring).is_none() {
                    break;
                }
                ring.remove(place);
            }
        }
    }

    /// Two chains with a pattern each, on the two sides of the y axis, with at most `n` ≥ 6
    /// vertices. `which` goes through all pairs of patterns in 49 steps, and in any seven steps
    /// each side has each pattern. Coordinates are at most `n`².
    pub fn patterned(self, rng: &mut Rng, which: usize, n: usize) -> Vec<Point> {
        let height = n as i64 / 2 - 1;
        let [left, right] = [which, 3 * which + which / 7 + 1].map(|pattern| {
            let period = rng.between(3, 7);
            let mut chain = Vec::new();
            for y in 0..=height {
                let is_end = y == 0 || y == height;
                let x = match pattern % 7 {
                    // One reflex chain, which waits on the stack to the end.
                    0 => (y - height / 2).pow(2),
                    1 if is_end => 0,
                    1 => continue,
                    // Reflex arcs, of which a later vertex sees only a part.
                    2 => (y % period).pow(2),
                    3 => y * (height - y),
                    4 => y / period % 2 * (y % period),
                    5 => (period - y % period).pow(2) + y / period,
                    _ if is_end || rng.one_in(2) => rng.between(0, 3),
                    _ => continue,
                };
                chain.push((x + 1, y));
            }
            chain
        });
        let left = left.iter().rev().map(|&(x, y)| point(-x, y));
        let right = right.iter().map(|&(x, y)| point(x, y));
        let mut ring: Vec<Point> = right.chain(left).collect();
        if self == Self::WithLedges {
            let reach = Frame::of(&ring).extent()[0];
            self.grow(rng, &mut ring, n, |rng| {
                point(rng.between(-reach, reach), rng.between(0, height))
            });
        }
        ring
    }

    /// A polygon of nearly `n` ≥ 16 vertices that spreads over the square ±`limit`, which must be
    /// at least 4 · `n`.  O(n log n).
    pub fn large(self, rng: &mut Rng, family: LargeMonotone, n: usize, limit: i64) -> Vec<Point> {
        let size = n as i64;
        let mut ring = match family {
            LargeMonotone::Hourglass => band(n, |row| {
                let low = (row % 2 * 2 - 1) * (size + (row - size / 4).abs());
                (low, low + 1)
            }),
            LargeMonotone::Funnel => return funnel(rng, n, limit),
            LargeMonotone::RaggedBand => band(n, |_| (-rng.between(1, size), rng.between(1, size))),
        };
        reflect(&mut ring, 4);
        if self == Self::WithLedges && family == LargeMonotone::RaggedBand {
            // Rows merge in pairs, but for the first and the last.
            let top = Frame::of(&ring).high[1];
            let row = |y: i64| (y + 1) / 2 + i64::from(y == top);
            ring = ring.iter().map(|p| point(p.x(), row(p.y()))).collect();
            ring.dedup();
        }
        stretch(rng, &mut ring, limit);
        ring
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ledge_and_a_notch_are_told_apart() {
        let kinds = |corners: &[(i64, i64)]| {
            let ring = Vec::from_iter(corners.iter().map(|&(x, y)| point(x, y)));
            [Monotone::Plain, Monotone::WithLedges].map(|kind| kind.holds(&ring))
        };
        assert_eq!(kinds(&[(0, 0), (2, 0), (2, 2), (0, 2)]), [true, true]);
        assert_eq!(kinds(&[(0, 0), (2, 1), (1, 1), (0, 2)]), [false, true]);
        assert_eq!(kinds(&[(0, 0), (2, 1), (4, 0), (2, 3)]), [false, false]);
    }

    #[test]
    fn every_family_is_simple_and_of_its_kind() {
        let mut rng = Rng::new(&["monotone"]);
        for kind in [Monotone::Plain, Monotone::WithLedges] {
            for which in 0..200 {
                let n = 16 + which % 23;
                for ring in [
                    kind.grown(&mut rng, n, |rng| rng.point(0, 5)),
                    kind.patterned(&mut rng, which, n - 10),
                    kind.large(&mut rng, LargeMonotone::ALL[which % 3], n, 1_000),
                ] {
                    assert!((3..=n).contains(&ring.len()), "{ring:?}");
                    assert!(
                        shamos_hoey(&ring).is_none() && kind.holds(&ring),
                        "{ring:?}"
                    );
                }
            }
        }
    }
}
