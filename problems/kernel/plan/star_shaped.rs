//! Polygons with a kernel of each kind: an area, a segment, a point, or only just none.

use geojudge_generators::half_planes::{hairline_rows, tangents};
use geojudge_generators::polygons::jiggle;
use geojudge_generators::transform::extended_gcd;
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;
use geojudge_reference::polygon_kernel::lee_preparata;
use geojudge_reference::simple_polygon::shamos_hoey;

/// What the kernel is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kernel {
    /// A polygon with an area.
    Area,
    /// Two edges on one line face opposite ways.
    Segment,
    /// Several edges point at it. It need not be an integer point.
    Point,
    /// A segment or a point, lost by moving one vertex by one step.
    JustEmpty,
    /// An area, with edges whose lines only touch it.
    Touched,
}

impl Kernel {
    /// Every kind. Their number is prime.
    pub const ALL: [Self; 5] = [
        Self::Area,
        Self::Segment,
        Self::Point,
        Self::JustEmpty,
        Self::Touched,
    ];

    /// A counter-clockwise polygon with this kernel and at most `n` vertices, for `n` ≥ 8. Its
    /// vertices lie on spokes within ±`reach` (at least 1) of a centre that is a whole number of
    /// 1/`parts`. If `is_upright`, the edges that point at the centre lie along the axes.
    pub fn draw(
        self,
        rng: &mut Rng,
        n: usize,
        reach: i64,
        parts: i64,
        is_upright: bool,
    ) -> Vec<Point> {
        loop {
            let mut ring = self.attempt(
                rng,
                n,
                reach,
                if is_upright { 1 } else { parts },
                is_upright,
            );
            if self == Self::JustEmpty {
                let vertex = rng.index(ring.len());
                let (x, y) = (ring[vertex].x(), ring[vertex].y());
                ring[vertex] = point(x + rng.between(-1, 1), y + rng.between(-1, 1));
            }
            if (3..=n).contains(&ring.len()) && shamos_hoey(&ring).is_none() {
                let is_wanted = match lee_preparata(&ring).len() {
                    0 => self == Self::JustEmpty,
                    1 => self == Self::Point,
                    2 => self == Self::Segment,
                    _ => self == Self::Area || self == Self::Touched,
                };
                if is_wanted {
                    return ring;
                }
            }
        }
    }

    /// Spokes in order of angle, each with one vertex, or with two and so an edge along it.
    fn attempt(
        self,
        rng: &mut Rng,
        n: usize,
        reach: i64,
        parts: i64,
        is_upright: bool,
    ) -> Vec<Point> {
        // Everything is in units of 1/parts, from the centre.
        let centre = [1, rng.between(0, parts - 1)].map(|part| part % parts);
        let spoke = |rng: &mut Rng| loop {
            let spoke = centre.map(|part| rng.between(-reach, reach) * parts - part);
            if spoke != [0, 0] {
                break spoke;
            }
        };
        let is_segment = self == Self::Segment || self == Self::JustEmpty && rng.one_in(2);
        let doubled = match self {
            Self::Area => 0,
            _ if is_segment => 2,
            _ => rng.count(3, 4),
        };
        let mut spokes: Vec<([i64; 2], usize)> = Vec::new();
        let turn = rng.index(4);
        for count in 0..doubled {
            let axis = [[1, 0], [-1, 0], [0, 1], [0, -1]][count ^ turn];
            let way = match count {
                _ if is_upright => axis,
                1 if is_segment => spokes[0].0.map(|part| part * (1 - parts.max(2))),
                _ => spoke(rng),
            };
            spokes.push((way, 2));
        }
        let singles = rng.count((n - 2 * doubled) / 2, n - 2 * doubled);
        spokes.extend((0..singles).map(|_| (spoke(rng), 1)));
        spokes.sort_by(|(p, _), (q, _)| by_angle(*p, *q));
        spokes.dedup_by(|(p, _), (q, _)| by_angle(*p, *q).is_eq());
        let mut ring = Vec::new();
        for ([x, y], count) in spokes {
            let mut lengths = [1, 1 + parts];
            if self == Self::Touched && rng.one_in(2) {
                lengths.reverse();
            }
            let at = |length: i64| {
                point(
                    (centre[0] + length * x) / parts,
                    (centre[1] + length * y) / parts,
                )
            };
            ring.extend(lengths.into_iter().take(count).map(at));
        }
        ring
    }
}

fn by_angle([px, py]: [i64; 2], [qx, qy]: [i64; 2]) -> std::cmp::Ordering {
    ((py, px) < (0, 0))
        .cmp(&((qy, qx) < (0, 0)))
        .then((py * qx).cmp(&(px * qy)))
}

/// Moves vertices by a unit, within ±`limit`, until the kernel has an area or else is empty. Of a
/// stretched polygon whose kernel is flat, this leaves a hair's breadth either way.
pub fn unsettle(rng: &mut Rng, ring: &mut Vec<Point>, is_emptied: bool, limit: i64) {
    for _ in 0..200 {
        let mut moved = ring.clone();
        jiggle(rng, &mut moved, 1, limit);
        if lee_preparata(&moved).is_empty() == is_emptied {
            *ring = moved;
            return;
        }
    }
}

/// A pinwheel of three blades within ±`limit` (at least 10⁵). By `round % 3` its kernel is empty, a
/// triangle or a point, and the difference is about `limit`⁻³.
pub fn hairline_pinwheel(rng: &mut Rng, round: usize, limit: i64) -> Vec<Point> {
    let blade = |[a, b, c]: [i64; 3]| {
        let (1, u, v) = extended_gcd(a, b) else {
            return None;
        };
        // Two neighbouring lattice points of the line, one to three steps out along (−b, a).
        let (x, y) = (u * c, v * c);
        let first = 1 - (a * y - b * x).div_euclid(a * a + b * b);
        Some([first, first + 1].map(|steps| point(x - steps * b, y + steps * a)))
    };
    loop {
        let (rows, _) = hairline_rows(rng, round, limit / 4);
        let ring = Vec::from_iter(rows.into_iter().filter_map(blade).flatten());
        if ring.len() == 6 && shamos_hoey(&ring).is_none() {
            return ring;
        }
    }
}

/// A counter-clockwise wheel of nearly `n` / 2 teeth within ±`limit` (at least `n` and 10⁴). The
/// rising edge of each lies on a tangent of the unit circle, and so gives the kernel a side.
pub fn ratchet(rng: &mut Rng, n: usize, limit: i64) -> Vec<Point> {
    let mut lines = tangents(rng, n / 2);
    lines.sort_by(|p, q| by_angle([p[0], p[1]], [q[0], q[1]]));
    let mut ring: Vec<Point> = Vec::new();
    let origin = Point::default();
    let advances = |from: Point, to: Point| (from - origin).cross(to - origin) > 0;
    for [a, b, c] in lines {
        // The line's lattice points are c apart. Take two of them, far out along (−b, a).
        let (_, u, v) = extended_gcd(a, b);
        let (x, y) = (u * c, v * c);
        let last = ((limit - 1) * c - (a * y - b * x)).div_euclid(c * c);
        let first = last - (limit / 3 / c).max(1);
        let [inner, outer] = [first, last].map(|steps| point(x - steps * b, y + steps * a));
        if ring
            .last()
            .is_none_or(|&previous| advances(previous, inner))
        {
            ring.extend([inner, outer]);
        }
    }
    while !advances(ring[ring.len() - 1], ring[0]) {
        ring.pop();
    }
    ring
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_tooth_of_a_ratchet_gives_its_kernel_a_side() {
        for n in [100, 20_000] {
            let ring = ratchet(&mut Rng::new(&["ratchet"]), n, 1_000_000);
            assert_eq!((ring.len(), shamos_hoey(&ring)), (n, None));
            assert_eq!(lee_preparata(&ring).len(), n / 2);
        }
    }

    #[test]
    fn a_hair_decides_the_kernel_of_a_pinwheel() {
        let mut rng = Rng::new(&["pinwheels"]);
        for round in 0..30 {
            let ring = hairline_pinwheel(&mut rng, round, 1_000_000);
            assert_eq!(lee_preparata(&ring).len(), [0, 3, 1][round % 3]);
        }
    }

    #[test]
    fn a_kernel_can_be_a_fractional_point() {
        let ring = Kernel::Point.draw(&mut Rng::new(&["thirds"]), 10, 3, 3, false);
        assert_eq!(lee_preparata(&ring)[0].to_decimals()[0], 333_333_333);
    }
}
