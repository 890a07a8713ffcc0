//! How each kind of chain in the plan is drawn and placed.

use geojudge_generators::chains::{monotone_through, shake};
use geojudge_generators::collisions::twins;
use geojudge_generators::point;
use geojudge_generators::polygons::{self, Delicate, Kind, Large, traps};
use geojudge_generators::recipes::{Draw, MODEST_COORDINATE as SMALL};
use geojudge_generators::thresholds::PAST_INT;
use geojudge_generators::transform::{push_into_corner, reflect, scatter, shear};
use geojudge_reference::kernel::edges;
use geojudge_reference::{Point, Segment};

use super::chains::figures::{self, Figure};
use super::chains::motifs::{self, COINCIDENT, COLLINEAR, COVERED_FOLD, UPRIGHT, WALLED};
use super::chains::{self, Damage, Formula, Marked, Motif};

pub fn sample(d: &mut Draw<'_>, kind: Kind, n: usize, limit: i64) -> Vec<Point> {
    polygons::sample(d.rng, kind, d.turn, n, limit)
}

/// Leaves room for the vertex that damage adds.
pub fn sample_up_to(d: &mut Draw<'_>, kind: Kind, limit: i64) -> Vec<Point> {
    let n = d.rng.count(6, d.size - 1);
    sample(d, kind, n, limit)
}

/// A polygon with `factor` − 1 or more integer points inside each edge.
pub fn scaled(d: &mut Draw<'_>, kind: Kind, factor: i64, limit: i64) -> Vec<Point> {
    let mut ring = sample_up_to(d, kind, limit / factor);
    polygons::scale(&mut ring, factor);
    ring
}

/// A polygon of `n` vertices, if they fit, on a grid of 5×5 points that are `spacing` apart.
pub fn on_grid(d: &mut Draw<'_>, n: usize, spacing: i64) -> Vec<Point> {
    let mut ring = polygons::grown(d.rng, n, |rng| rng.point(-2, 2));
    polygons::scale(&mut ring, spacing);
    polygons::arrange(d.rng, &mut ring, d.turn);
    ring
}

/// A simple polygon in which many vertices all but touch an edge.
pub fn crowded(d: &mut Draw<'_>, kind: Kind, factor: i64, limit: i64) -> Vec<Point> {
    let mut ring = sample(d, kind, d.size / 2, limit / factor);
    polygons::scale(&mut ring, factor);
    for _ in ring.len()..d.size {
        chains::add_near_miss(d.rng, &mut ring, limit);
    }
    ring
}

/// The first polygon from `draw` that can take `damage`.
pub fn damaged(
    d: &mut Draw<'_>,
    damage: Damage,
    draw: fn(&mut Draw<'_>) -> Vec<Point>,
) -> Vec<Point> {
    let pose = d.turn;
    loop {
        let ring = draw(d);
        if let Some(chain) = damage.apply(d.rng, &ring, d.limit) {
            return chain.posed(d.rng, pose);
        }
        d.turn += 1;
    }
}

pub fn motif(
    d: &mut Draw<'_>,
    table: &[Motif],
    place: fn(&mut Draw<'_>, &mut [Point]),
) -> Vec<Point> {
    let chain = motifs::nth(d.rng, table, d.turn);
    placed(d, chain, place)
}

pub fn any_motif(d: &mut Draw<'_>, place: fn(&mut Draw<'_>, &mut [Point])) -> Vec<Point> {
    let table = [COINCIDENT, COLLINEAR, UPRIGHT][d.turn % 3];
    let index = d.rng.index(motifs::count(table));
    let chain = motifs::nth(d.rng, table, index);
    placed(d, chain, place)
}

fn placed(
    d: &mut Draw<'_>,
    mut chain: Marked,
    place: fn(&mut Draw<'_>, &mut [Point]),
) -> Vec<Point> {
    scatter(d.rng, &mut chain.ring, 9);
    place(d, &mut chain.ring);
    let pose = d.rng.index(20);
    chain.posed(d.rng, pose)
}

/// A figure in its own direction, from any start and in any place.
pub fn figure(d: &mut Draw<'_>, figure: Figure, pose: usize) -> Vec<Point> {
    let mut ring = figure.reflected(pose).ring;
    scatter(d.rng, &mut ring, 9);
    let start = d.rng.index(ring.len());
    ring.rotate_left(start);
    ring
}

/// One of the edges that cross is the first, whose index a program may take for "none".
pub fn last_pair(d: &mut Draw<'_>) -> Vec<Point> {
    let mut chain = figures::LAST_PAIR.reflected(d.turn);
    shake(d.rng, &mut chain.ring, SMALL);
    chain.posed(d.rng, 5 * d.turn + 1)
}

/// One of two tips that meet is the first vertex or the last.
pub fn tip_at_an_end(d: &mut Draw<'_>) -> Vec<Point> {
    let mut ring = figures::TIP_TO_TIP.reflected([0, 1, 4, 5][d.turn / 2]).ring;
    ring.rotate_left(d.turn % 2);
    scatter(d.rng, &mut ring, 9);
    ring
}

/// A simple polygon with its first vertex written again at the end.
pub fn closed_twice(d: &mut Draw<'_>) -> Vec<Point> {
    let mut ring = on_grid(d, 4 + d.turn, 1);
    ring.push(ring[0]);
    ring
}

pub fn walled(d: &mut Draw<'_>) -> Vec<Point> {
    let mut chain = motifs::nth(d.rng, WALLED, d.turn);
    shake(d.rng, &mut chain.ring, SMALL);
    chain.posed(d.rng, d.turn)
}

/// The tip of the fold is the first vertex or the last, whose edges a loop over the list may not pair.
pub fn covered_fold(d: &mut Draw<'_>) -> Vec<Point> {
    let Marked { mut ring, culprits } = motifs::nth(d.rng, COVERED_FOLD, d.turn);
    ring.rotate_left(culprits[1]);
    let is_long_first = (ring[1] - ring[0]).x().abs() > 3;
    if is_long_first != (d.turn % 16 < 8) {
        ring[1..].reverse();
    }
    ring.rotate_left(d.turn / 16);
    ring
}

/// A crossing whose later edge starts in a column that holds upright edges. A sweep that compares
/// with those by their line alone puts it in the wrong place.
pub fn crossing_among_uprights(d: &mut Draw<'_>) -> Vec<Point> {
    loop {
        let n = d.rng.count(14, 24);
        let ring = polygons::untangled(d.rng, n, |rng| {
            point(rng.pick(&[-1, 0, 0, 0, 1]), rng.between(-8, 8))
        });
        let Some(mut chain) = Damage::Twist.apply(d.rng, &ring, SMALL) else {
            continue;
        };
        let all: Vec<Segment> = edges(&chain.ring).map(Segment::sorted).collect();
        let [s, t] = chain.culprits.map(|index| all[index]);
        let (early, late) = (s.min(t), s.max(t));
        let is_beyond = |upright: &&Segment| {
            let in_column = upright.a.x() == 0 && upright.b.x() == 0;
            in_column && early.side(upright.a) == early.side(late.a).reversed()
        };
        if early.a.x() < 0
            && late.a.x() == 0
            && late.b.x() > 0
            && all.iter().filter(is_beyond).count() >= 3
        {
            reflect(&mut chain.ring, d.turn);
            return chain.posed(d.rng, d.turn);
        }
    }
}

/// A triangle with a fourth vertex inside a side, at each place in the list.
pub fn straight_quadrilateral(d: &mut Draw<'_>) -> Vec<Point> {
    let mut ring = vec![point(0, 0), point(1, 0), d.rng.point(1, 2), point(-2, 0)];
    reflect(&mut ring, d.turn / 4 * 4 + d.rng.index(4));
    ring.rotate_left(d.turn % 4);
    ring
}

/// Each order of three points on a vertical, a horizontal and a slanted line.
pub fn flat_triangle(d: &mut Draw<'_>) -> Vec<Point> {
    let step = [
        point(0, 1),
        point(1, 0),
        point(1, d.rng.pick(&[-2, -1, 1, 2])),
    ][d.turn / 6];
    let mut ring = chains::flat_triangle(d.rng, step, d.turn);
    scatter(d.rng, &mut ring, 4);
    ring
}

pub fn long_flat_triangle(d: &mut Draw<'_>) -> Vec<Point> {
    let step = d.rng.point(d.limit / 4, d.limit / 2);
    let mut ring = chains::flat_triangle(d.rng, step, d.turn);
    scatter(d.rng, &mut ring, d.limit);
    ring
}

/// The shortest chains that repeat a vertex. Each letter is a corner of a triangle.
pub fn lettered(d: &mut Draw<'_>) -> Vec<Point> {
    const WORDS: [&str; 12] = [
        "aaa", "aab", "aba", "baa", "abca", "aabc", "abbc", "abcc", "abac", "baca", "abab",
        "abcabc",
    ];
    let corners = on_grid(d, 3, 1);
    WORDS[d.turn]
        .bytes()
        .map(|letter| corners[usize::from(letter - b'a')])
        .collect()
}

/// Three or four vertices at full size, with an area of about 1.
pub fn sliver(d: &mut Draw<'_>) -> Vec<Point> {
    let mut ring = sample(d, Kind::Tiny, 3, SMALL);
    ring = if d.turn < 2 {
        ring
    } else {
        vec![point(0, 0), point(1, 0), point(1, 1), point(0, 1)]
    };
    shear(d.rng, &mut ring, d.limit);
    ring
}

pub fn grazing(d: &mut Draw<'_>, row: i64) -> Vec<Point> {
    chains::grazing(d.rng, row, d.limit).posed(d.rng, d.turn)
}

/// The long edge comes first in the list, and starts at the end from which it rounds badly.
pub fn missed_touch(d: &mut Draw<'_>, formula: Formula) -> Vec<Point> {
    let mut ring = chains::missed_touch(d.rng, formula, d.limit).ring;
    reflect(&mut ring, d.turn);
    ring
}

/// The chain from `draw`, so large that 32 bits confuse a fold and a straight first vertex.
pub fn wrapped(d: &mut Draw<'_>, draw: fn(&mut Draw<'_>) -> Vec<Point>) -> Vec<Point> {
    let mut ring = draw(d);
    chains::wrap_first_corner(d.rng, &mut ring, d.limit);
    ring
}

/// The smallest triangle, in a corner, where its area is lost among the terms of its sum.
pub fn speck(d: &mut Draw<'_>) -> Vec<Point> {
    let mut ring = vec![point(0, 0), point(-1, 0), point(0, -1)];
    push_into_corner(&mut ring, 0, d.limit);
    reflect(&mut ring, d.turn);
    ring
}

pub fn at_the_limit(d: &mut Draw<'_>, figure: Figure) -> Vec<Point> {
    let mut chain = figure.reflected(d.turn);
    polygons::scale(&mut chain.ring, d.limit / 2);
    chain.posed(d.rng, d.turn)
}

/// The one crossing shows only in a cross product that is just too large for 32 bits.
pub fn past_int(d: &mut Draw<'_>) -> Vec<Point> {
    let figure = [figures::ACROSS_THE_SQUARE, figures::FROM_THE_MIDDLE][d.turn / 3];
    let mut chain = figure.reflected(d.turn);
    polygons::scale(&mut chain.ring, [PAST_INT / 2, 20_000][d.turn / 3]);
    chain.posed(d.rng, d.turn)
}

pub fn needle(d: &mut Draw<'_>, limit: i64) -> Vec<Point> {
    let mut ring = traps::needle(d.turn, d.turn as i64 / 5, limit);
    reflect(&mut ring, d.turn);
    polygons::arrange(d.rng, &mut ring, d.turn);
    ring
}

pub fn dipped(d: &mut Draw<'_>, n: usize) -> Vec<Point> {
    let mut ring = chains::dipped(d.rng, n, d.turn >= 2);
    reflect(&mut ring, d.turn % 2 * 4);
    ring
}

pub fn screened_touch(d: &mut Draw<'_>) -> Vec<Point> {
    let mut ring = chains::screened_touch(d.rng, d.turn >= 8, d.limit);
    reflect(&mut ring, d.turn);
    ring
}

/// Each slanted edge falls by the whole height in one step, so a key x · k + y swaps its ends.
pub fn steep_quadrilateral(d: &mut Draw<'_>) -> Vec<Point> {
    let (top, right) = (d.limit, d.limit - 2);
    let mut ring = vec![
        point(right, -top),
        point(right + 2, -top),
        point(right + 1, top),
        point(right - 1, top),
    ];
    reflect(&mut ring, [0, 3, 4, 7][d.turn]);
    ring
}

pub fn delicate(d: &mut Draw<'_>) -> Vec<Point> {
    Delicate::ALL[d.turn].draw(d.rng, d.size, d.limit)
}

/// In each direction, and with each of the two edges that cross the earlier in the list.
pub fn mirrored_slopes(d: &mut Draw<'_>) -> Vec<Point> {
    let mut ring = figures::MIRRORED_SLOPES.reflected(d.turn).ring;
    ring.rotate_left(d.turn / 2 * 2);
    if d.turn % 2 == 1 {
        ring.reverse();
    }
    ring
}

/// `figure` with over 2¹⁶ vertices, if the test is of full size. Its defect involves the
/// closing edge.
pub fn lengthened(d: &mut Draw<'_>, figure: Figure) -> Vec<Point> {
    let mut chain = figure.lengthened(d.size * 7 / 10);
    push_into_corner(&mut chain.ring, 3, d.limit);
    chain.posed(d.rng, 0)
}

pub fn colliding(d: &mut Draw<'_>) -> Vec<Point> {
    let mut ring = monotone_through(twins(d.rng, d.limit).concat());
    reflect(&mut ring, 4 * d.turn);
    polygons::arrange(d.rng, &mut ring, d.turn);
    ring
}

/// A polygon with edges along the limit, in the sides of the square.
pub fn filling_the_square(d: &mut Draw<'_>) -> Vec<Point> {
    let mut ring = [(-2, -2), (2, -2), (2, 2), (-2, 2)]
        .map(|(x, y)| point(x, y))
        .to_vec();
    polygons::grow(d.rng, &mut ring, 5, |rng| rng.point(-1, 1));
    polygons::scale(&mut ring, d.limit / 2);
    ring
}

/// A polygon of `family` with one part in `share` of the group's size, spoiled by `damage`.
pub fn long(d: &mut Draw<'_>, family: Large, share: usize, damage: Option<Damage>) -> Vec<Point> {
    let n = (d.size / share).max(50);
    loop {
        // Scaling puts integer points inside the edges.
        let mut ring = family.draw(d.rng, n - usize::from(damage.is_some()), d.limit / 7);
        polygons::scale(&mut ring, 7);
        reflect(&mut ring, d.rng.index(8));
        let Some(damage) = damage else {
            return ring;
        };
        if let Some(Marked { mut ring, culprits }) = damage.apply(d.rng, &ring, d.limit) {
            // The defect comes as late in the list as it can, so no search ends early by luck.
            let (n, partner) = (ring.len(), culprits[1]);
            let last = if partner > n / 2 { 0 } else { partner };
            ring.rotate_left((last + d.rng.count(2, 2 + n / 50)) % n);
            return ring;
        }
    }
}
