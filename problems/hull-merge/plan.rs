//! Which two polygons each test holds. Most are the hulls of the two parts into which a line cuts
//! some points, drawn again until they have the feature that the test's index asks for.

use geojudge_generators::points::{self, corners, grid};
use geojudge_generators::transform::{
    Frame, map_linearly, push_into_corner, shear, stretch, translate,
};
use geojudge_generators::{Rng, point};
use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::hull_merge::bridges;
use geojudge_reference::{Point, Segment};

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::MODEST_COORDINATE;

type Pair = [Vec<Point>; 2];

/// Far more sets of points than any feature needs. One that cannot be had must not hang the judge.
const MOST_CLOUDS: usize = 100_000;

pub fn polygons(case: &Case<'_>, rng: &mut Rng) -> Pair {
    let Case {
        index, size, limit, ..
    } = *case;
    let mut pair = match case.group {
        Group::Large => large(rng, index, size, limit),
        Group::Tiny => cut(
            rng,
            |rng| of_grid(rng, 3 + index as i64 / 4, size),
            |_| true,
        ),
        Group::Collinear => collinear(rng, index, size),
        Group::Vertical => vertical(rng, index, size),
        Group::NearDegenerate => near_degenerate(rng, index, size, limit),
        Group::Extreme => extreme(rng, index, size, limit),
        _ => random(rng, index, size),
    };
    // An end of a bridge is the last vertex, the first or the second, so walks wrap both ways.
    let ends = bridge_ends(&pair);
    for (side, polygon) in pair.iter_mut().enumerate() {
        let (end, count) = (ends[rng.index(2)][side], polygon.len());
        polygon.rotate_left((end + [1, 0, count - 1][(index + side * (index / 3)) % 3]) % count);
    }
    pair
}

fn bridge_ends([first, second]: &Pair) -> [[usize; 2]; 2] {
    bridges(first, second)
        .expect("the polygons are disjoint")
        .bridges
}

/// The hulls of the points on either side of a random line.
fn cut(
    rng: &mut Rng,
    mut cloud: impl FnMut(&mut Rng) -> Vec<Point>,
    is_wanted: impl Fn(&Pair) -> bool,
) -> Pair {
    for _ in 0..MOST_CLOUDS {
        let mut points = cloud(rng);
        for _ in 0..8 {
            let (a, b) = (rng.between(-4, 4), rng.between(-4, 4));
            points.sort_by_key(|&p| (a * p.x() + b * p.y(), p));
            points.dedup();
            let (near, far) = points.split_at(rng.index(points.len()));
            let pair = [near, far].map(monotone_chain);
            if pair.iter().all(|polygon| polygon.len() >= 3) && is_wanted(&pair) {
                return pair;
            }
        }
    }
    panic!("no line cuts these points into the polygons that are wanted")
}

/// Applies to both polygons a map that does not mirror them.
fn moved(pair: Pair, map: impl FnOnce(&mut [Point])) -> Pair {
    let mut points = pair.concat();
    map(&mut points);
    let second = points.split_off(pair[0].len());
    [points, second]
}

/// 6 to `n` points of a square grid about the origin.
fn of_grid(rng: &mut Rng, side: i64, n: usize) -> Vec<Point> {
    let mut points = grid(side, side);
    rng.shuffle(&mut points);
    points.truncate(rng.count(6, n.min(points.len())));
    translate(&mut points, -side / 2, -side / 2);
    points
}

/// The four ends of the bridges as bits: those at which a vertex next to the end misses the
/// bridge's line by a cross product of `miss`.
fn ties(pair: &Pair, miss: i64) -> usize {
    let ends = bridge_ends(pair);
    let is_tie = |&bit: &usize| {
        let ([i, j], polygon) = (ends[bit / 2], &pair[bit % 2]);
        let bridge = Segment::new(pair[0][i], pair[1][j]);
        let neighbours =
            [1, polygon.len() - 1].map(|step| polygon[([i, j][bit % 2] + step) % polygon.len()]);
        neighbours
            .iter()
            .any(|&p| bridge.direction().cross(p - bridge.a).abs() == miss)
    };
    (0..4).filter(is_tie).map(|bit| 1 << bit).sum()
}

fn frames(pair: &Pair) -> [Frame; 2] {
    [Frame::of(&pair[0]), Frame::of(&pair[1])]
}

fn random(rng: &mut Rng, index: usize, n: usize) -> Pair {
    let round = index / 6;
    let is_wanted = |pair: &Pair| {
        let ([a, b], [one, other]) = (frames(pair), bridge_ends(pair));
        let overlap = |axis: usize| a.low[axis] < b.high[axis] && b.low[axis] < a.high[axis];
        let spans = |a: Frame, b: Frame| a.low[0] < b.low[0] && b.high[0] < a.high[0];
        match index % 6 {
            0 => [a.high[0] < b.low[0], b.high[0] < a.low[0]][round % 2],
            1 => [a.high[1] < b.low[1], b.high[1] < a.low[1]][round % 2] && overlap(0),
            2 => [spans(a, b), spans(b, a)][round % 2] && overlap(1),
            // One polygon gives the hull a single corner.
            3 => one[round % 2] == other[round % 2],
            4 => overlap(0) && overlap(1) && pair.iter().all(|polygon| polygon.len() >= 8),
            _ => !overlap(1),
        }
    };
    let cloud = |rng: &mut Rng| {
        let recipe = rng.index(77);
        points::general(rng, recipe, n, MODEST_COORDINATE / 10)
    };
    let pair = cut(rng, cloud, is_wanted);
    // Two long slivers that lie along each other.
    let rise = [1, -1][round % 2];
    match index % 6 {
        5 => moved(pair, |points| {
            map_linearly(points, (8, 7 * rise), (-rise, 1))
        }),
        _ => pair,
    }
}

fn collinear(rng: &mut Rng, index: usize, n: usize) -> Pair {
    // Each end alone, each bridge at both ends, and all four; each from three start vertices.
    const TIES: [usize; 7] = [0b0001, 0b0010, 0b0100, 0b1000, 0b0011, 0b1100, 0b1111];
    let pair = if index < 3 * TIES.len() {
        cut(
            rng,
            |rng| of_grid(rng, 7, n),
            |pair| ties(pair, 0) == TIES[index % 7],
        )
    } else {
        // A polygon and its copy, moved along one of its edges: every edge has a parallel.
        let first = corners(rng, 5 + index % 3 * 3);
        let (mut second, start) = (first.clone(), rng.index(first.len() - 1));
        let (step, [width, height]) = (first[start + 1] - first[start], Frame::of(&first).extent());
        let times = width.max(height) + 1;
        translate(&mut second, times * step.x(), times * step.y());
        [first, second]
    };
    // Slanted, so that these ties are not also ties in x or y.
    moved(pair, |points| map_linearly(points, (2, 1), (-1, 3)))
}

fn vertical(rng: &mut Rng, index: usize, n: usize) -> Pair {
    let is_wanted = |pair: &Pair| {
        let [a, b] = frames(pair);
        let on_left_side = |polygon: &[Point]| polygon.iter().filter(|p| p.x() == a.low[0]).count();
        let has_tie = match index % 6 {
            0 => a.low[0] == b.low[0] && a.high[0] != b.high[0],
            1 => a.high[0] == b.high[0] && a.low[0] != b.low[0],
            2 => a.low[1] == b.low[1],
            3 => a.high[1] == b.high[1],
            4 => a.high[0] == b.low[0],
            _ => a.high[0] == b.high[0] && pair.iter().all(|polygon| on_left_side(polygon) == 2),
        };
        has_tie && pair[0][0] < pair[1][0]
    };
    let mut pair = cut(rng, |rng| of_grid(rng, 6, n), is_wanted);
    pair.rotate_left(index / 6 % 2);
    pair
}

fn near_degenerate(rng: &mut Rng, index: usize, n: usize, limit: i64) -> Pair {
    if index % 5 < 4 {
        let is_wanted = |pair: &Pair| ties(pair, 1) >> (index % 5) & 1 == 1;
        let pair = cut(rng, |rng| of_grid(rng, 4 + index as i64 / 5, n), is_wanted);
        return moved(pair, |points| shear(rng, points, limit));
    }
    // Edges and bridges one unit off the vertical and the horizontal.
    let cloud = |rng: &mut Rng| {
        let mut points = grid(4, 4);
        stretch(rng, &mut points, limit - 1);
        let mut shaken = |value: i64| value + rng.between(-1, 1);
        Vec::from_iter(points.iter().map(|p| point(shaken(p.x()), shaken(p.y()))))
    };
    cut(rng, cloud, |_| true)
}

fn extreme(rng: &mut Rng, index: usize, n: usize, limit: i64) -> Pair {
    let [mut first, mut second] = cut(rng, |rng| of_grid(rng, 9, n), |_| true);
    match index % 6 {
        // The two halves of the whole square, with the least gap between them.
        0 => {
            let half = [(-limit, -limit), (limit, -limit), (limit, limit - 1)];
            let other = [(limit, limit), (-limit, limit), (-limit, 1 - limit)];
            [half, other].map(|half| half.map(|(x, y)| point(x, y)).to_vec())
        }
        1 | 4 => {
            push_into_corner(&mut first, index / 2, limit);
            push_into_corner(&mut second, 3 - index / 2 % 4, limit);
            [first, second]
        }
        2 => moved([first, second], |points| push_into_corner(points, 3, limit)),
        3 => moved([first, second], |points| stretch(rng, points, limit)),
        // Edges of length 1 beside edges of full length.
        _ => {
            let graphics = [-limit, 1 - limit, 2 - limit, 0, limit - 2, limit - 1, limit];
            let landmark = |rng: &mut Rng| point(rng.pick(&graphics), rng.pick(&graphics));
            cut(
                rng,
                |rng| (0..n / 2).map(|_| landmark(rng)).collect(),
                |_| true,
            )
        }
    }
}

fn large(rng: &mut Rng, index: usize, n: usize, limit: i64) -> Pair {
    let pair = match index % 3 {
        // Two arcs of one ring: every vertex is a corner, and the bridges are tiny.
        0 => {
            let mut ring = corners(rng, 2 * n);
            ring.rotate_left(n / 4);
            let second = ring.split_off(n);
            [ring, second]
        }
        // One above the other: each walk from the facing sides is long.
        1 => {
            let [first, mut second] = [(); 2].map(|()| corners(rng, n));
            let [a, b] = [Frame::of(&first), Frame::of(&second)];
            translate(&mut second, a.extent()[0] / 3, a.low[1] - b.high[1] - 1);
            [first, second]
        }
        // A small triangle that almost touches a large polygon.
        _ => {
            let second = corners(rng, n);
            let tip = second[(0..n).max_by_key(|&vertex| second[vertex]).unwrap_or(0)];
            let first = [(1, 0), (9, -4), (7, 5)].map(|(x, y)| point(tip.x() + x, tip.y() + y));
            [first.to_vec(), second]
        }
    };
    moved(pair, |points| stretch(rng, points, limit))
}
