//! Which two polygons each test holds. Most are the hulls of the two parts into which a line cuts
//! some points, drawn again until they have the feature that the recipe asks for.

use geojudge_generators::points::{corners, grid};
use geojudge_generators::recipes::{
    Draw, Entry, MODEST_COORDINATE, Recipes, alternate, list, recipe, rotation,
};
use geojudge_generators::transform::{
    Frame, map_linearly, push_into_corner, shear, stretch, translate,
};
use geojudge_generators::{Rng, in_turn, point, points};
use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::hull_merge::bridges;
use geojudge_reference::{Point, Segment};

use crate::plans::TestPlan;

type Pair = [Vec<Point>; 2];

/// Far more sets of points than any feature needs. One that cannot be had must not hang the judge.
const MOST_CLOUDS: usize = 100_000;

pub fn tests() -> TestPlan<Pair> {
    let tiny = recipe("small grid cut in two", 10, |d| {
        of_grid_with(d, 3 + d.index as i64 / 4, |_| true)
    });
    let pairs = TestPlan::from([
        ("random", random().take(12)),
        ("tiny", tiny),
        ("collinear", collinear().holding("collinear")),
        ("vertical", vertical().take(12).holding("vertical")),
        ("near-degenerate", near_degenerate().take(10)),
        ("extreme", extreme()),
        ("large", large()),
    ]);
    pairs.change_all(|_, recipes| recipes.then(start_by_a_bridge))
}

/// An end of a bridge is the last vertex, the first or the second, so walks wrap both ways.
fn start_by_a_bridge(d: &mut Draw<'_>, pair: &mut Pair) {
    let ends = bridge_ends(pair);
    for (side, polygon) in pair.iter_mut().enumerate() {
        let (end, count) = (ends[d.rng.index(2)][side], polygon.len());
        let place = in_turn(&[1, 0, count - 1], d.index + side * (d.index / 3));
        polygon.rotate_left((end + place) % count);
    }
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

/// Points of a grid of this `side`, cut in two.
fn of_grid_with(d: &mut Draw<'_>, side: i64, is_wanted: impl Fn(&Pair) -> bool) -> Pair {
    cut(d.rng, |rng| of_grid(rng, side, d.size), is_wanted)
}

fn random() -> Recipes<Pair> {
    /// `is_wanted` sees the pair and its frames. Every other round swaps the two polygons.
    fn wanted(d: &mut Draw<'_>, is_wanted: fn(&Pair, [Frame; 2]) -> bool) -> Pair {
        let cloud = |rng: &mut Rng| {
            let index = rng.index(77);
            points::general(rng, index, d.size, MODEST_COORDINATE / 10)
        };
        let mut pair = cut(d.rng, cloud, |pair| is_wanted(pair, frames(pair)));
        pair.rotate_left(d.turn % 2);
        pair
    }
    fn overlap([a, b]: [Frame; 2], axis: usize) -> bool {
        a.low[axis] < b.high[axis] && b.low[axis] < a.high[axis]
    }
    rotation(&[
        ("side by side", |d| {
            wanted(d, |_, [a, b]| a.high[0] < b.low[0])
        }),
        ("one above the other", |d| {
            wanted(d, |_, [a, b]| a.high[1] < b.low[1] && overlap([a, b], 0))
        }),
        ("one spans the other's width", |d| {
            wanted(d, |_, [a, b]| {
                a.low[0] < b.low[0] && b.high[0] < a.high[0] && overlap([a, b], 1)
            })
        }),
        ("one gives the hull a single corner", |d| {
            wanted(d, |pair, _| {
                let [one, other] = bridge_ends(pair);
                one[0] == other[0]
            })
        }),
        ("overlapping bounding boxes", |d| {
            wanted(d, |pair, frames| {
                overlap(frames, 0) && overlap(frames, 1) && pair.iter().all(|ring| ring.len() >= 8)
            })
        }),
        ("two slivers along each other", |d| {
            let (pair, rise) = (
                wanted(d, |_, frames| !overlap(frames, 1)),
                [1, -1][d.turn % 2],
            );
            moved(pair, |points| {
                map_linearly(points, (8, 7 * rise), (-rise, 1))
            })
        }),
    ])
}

fn collinear() -> Recipes<Pair> {
    // Each end alone, each bridge at both ends, and all four; each from three start vertices.
    const TIES: [usize; 7] = [0b0001, 0b0010, 0b0100, 0b1000, 0b0011, 0b1100, 0b1111];
    let pairs = list([
        recipe("a bridge continues an edge", 3 * TIES.len(), |d| {
            let wanted = in_turn(&TIES, d.index);
            of_grid_with(d, 7, |pair| ties(pair, 0) == wanted)
        }),
        recipe("a copy moved along an edge", 3, |d| {
            let first = corners(d.rng, 5 + d.index % 3 * 3);
            let (mut second, start) = (first.clone(), d.rng.index(first.len() - 1));
            let (step, [width, height]) =
                (first[start + 1] - first[start], Frame::of(&first).extent());
            let times = width.max(height) + 1;
            translate(&mut second, times * step.x(), times * step.y());
            [first, second]
        }),
    ]);
    // Slanted, so that these ties are not also ties in x or y.
    pairs.map(|_, pair| moved(pair, |points| map_linearly(points, (2, 1), (-1, 3))))
}

fn vertical() -> Recipes<Pair> {
    type Tie = fn(&Pair, [Frame; 2]) -> bool;
    let ties: [(&str, Tie); 6] = [
        ("equal least x", |_, [a, b]| {
            a.low[0] == b.low[0] && a.high[0] != b.high[0]
        }),
        ("equal greatest x", |_, [a, b]| {
            a.high[0] == b.high[0] && a.low[0] != b.low[0]
        }),
        ("equal least y", |_, [a, b]| a.low[1] == b.low[1]),
        ("equal greatest y", |_, [a, b]| a.high[1] == b.high[1]),
        ("one starts at the x where the other ends", |_, [a, b]| {
            a.high[0] == b.low[0]
        }),
        ("vertical edges on one line", |pair, [a, b]| {
            let has_edge =
                |ring: &Vec<Point>| ring.iter().filter(|p| p.x() == a.low[0]).count() == 2;
            a.high[0] == b.high[0] && pair.iter().all(has_edge)
        }),
    ];
    alternate(ties.map(|(name, has_tie)| {
        recipe(name, 1, move |d| {
            let mut pair = of_grid_with(d, 6, |pair| {
                has_tie(pair, frames(pair)) && pair[0][0] < pair[1][0]
            });
            pair.rotate_left(d.turn % 2);
            pair
        })
    }))
}

fn near_degenerate() -> Recipes<Pair> {
    let at_one_end: Entry<Pair> = ("a bridge almost continues an edge", |d| {
        let end = d.index % 5;
        let pair = of_grid_with(d, 4 + d.turn as i64, |pair| ties(pair, 1) >> end & 1 == 1);
        moved(pair, |points| shear(d.rng, points, d.limit))
    });
    let off_the_axes: Entry<Pair> = ("edges and bridges one unit off the axes", |d| {
        let cloud = |rng: &mut Rng| {
            let mut points = grid(4, 4);
            stretch(rng, &mut points, d.limit - 1);
            let mut shaken = |value: i64| value + rng.between(-1, 1);
            Vec::from_iter(points.iter().map(|p| point(shaken(p.x()), shaken(p.y()))))
        };
        cut(d.rng, cloud, |_| true)
    });
    rotation(&[at_one_end, at_one_end, at_one_end, at_one_end, off_the_axes])
}

fn extreme() -> Recipes<Pair> {
    let opposite: Entry<Pair> = ("small polygons in opposite corners", |d| {
        let [mut first, mut second] = of_grid_with(d, 9, |_| true);
        push_into_corner(&mut first, d.index / 2, d.limit);
        push_into_corner(&mut second, 3 - d.index / 2 % 4, d.limit);
        [first, second]
    });
    rotation(&[
        (
            "the two halves of the range",
            |&mut Draw { limit, .. }| {
                let half = [(-limit, -limit), (limit, -limit), (limit, limit - 1)];
                let other = [(limit, limit), (-limit, limit), (-limit, 1 - limit)];
                [half, other].map(|half| points::from_pairs(&half))
            },
        ),
        opposite,
        ("both in one corner", |d| {
            moved(of_grid_with(d, 9, |_| true), |points| {
                push_into_corner(points, 3, d.limit)
            })
        }),
        ("stretched to the limit", |d| {
            moved(of_grid_with(d, 9, |_| true), |points| {
                stretch(d.rng, points, d.limit)
            })
        }),
        opposite,
        ("the shortest edges beside the longest", |d| {
            let limit = d.limit;
            let marks = [-limit, 1 - limit, 2 - limit, 0, limit - 2, limit - 1, limit];
            let landmark = |rng: &mut Rng| point(rng.pick(&marks), rng.pick(&marks));
            cut(
                d.rng,
                |rng| (0..d.size / 2).map(|_| landmark(rng)).collect(),
                |_| true,
            )
        }),
    ])
}

fn large() -> Recipes<Pair> {
    rotation(&[
        // Every vertex is a corner, and the bridges are tiny.
        ("two arcs of one ring", |d| {
            let mut ring = corners(d.rng, 2 * d.size);
            ring.rotate_left(d.size / 4);
            let second = ring.split_off(d.size);
            [ring, second]
        }),
        // Each walk from the facing sides is long.
        ("one above the other", |d| {
            let [first, mut second] = [(); 2].map(|()| corners(d.rng, d.size));
            let [a, b] = [Frame::of(&first), Frame::of(&second)];
            translate(&mut second, a.extent()[0] / 3, a.low[1] - b.high[1] - 1);
            [first, second]
        }),
        ("a small triangle beside a large polygon", |d| {
            let second = corners(d.rng, d.size);
            let tip = second.iter().copied().max().unwrap_or_default();
            let first = [(1, 0), (9, -4), (7, 5)].map(|(x, y)| point(tip.x() + x, tip.y() + y));
            [first.to_vec(), second]
        }),
    ])
    .map(|d, pair| moved(pair, |points| stretch(d.rng, points, d.limit)))
}
