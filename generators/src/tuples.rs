//! Triples and quadruples of points, for the problems that ask one small question many times:
//! the side of a line, or what two segments share.
//!
//! A test holds thousands of questions, so most families take every tuple of a small figure, which
//! puts each special case in every order. The size is the most tuples wanted, each of `N` ≤ 4 points,
//! and the limit is at least 1,000.

pub mod traps;

use geojudge_reference::{Orientation, Point, orientation};

use crate::grid_line::GridLine;
use crate::points::{grid, in_general_position};
use crate::recipes::{Draw, Recipes, list, recipe, rotation};
use crate::transform::{map_linearly, push_into_corner, reflect, scatter, shear, stretch};
use crate::{FAVOURITE_NUMBERS, Rng, point};

/// No three points on a line, no two with equal x or y. Each test has larger coordinates.
pub fn general<const N: usize>() -> Recipes<Vec<[Point; N]>> {
    recipe("random points", 3, |d| {
        let reach = d.limit / [100, 10, 1][d.index % 3];
        let mut tuple = || {
            let points = in_general_position(N, |_| d.rng.point(-reach, reach));
            std::array::from_fn(|i| points[i])
        };
        (0..d.size).map(|_| tuple()).collect()
    })
}

/// One tuple alone; then every tuple of a grid of 2×2 to 5×5 points at the origin.
pub fn tiny<const N: usize>() -> Recipes<Vec<[Point; N]>> {
    recipe("a single query", 1, |d| tuples_of(d.rng, &grid(3, 3), 1))
        + recipe("every query on a small grid", 4, |d| {
            let last = 1 + d.index as i64 % 4;
            let values = Vec::from_iter((0..=last).map(|value| value - last / 2));
            tuples_of(d.rng, &crossed(&values), d.size)
        })
}

/// Points on a slanted line and on one parallel to it.
pub fn collinear<const N: usize>() -> Recipes<Vec<[Point; N]>> {
    recipe("two slanted parallel lines", 3, |d| {
        let longest = [2, 7, d.limit / 50][d.index % 3];
        on_two_lines(d.rng, d.size, d.limit, |rng| {
            (rng.between(1, longest), rng.between(1, longest))
        })
    })
}

/// Points on a line along an axis and on one parallel to it; then in few columns or rows.
pub fn vertical<const N: usize>() -> Recipes<Vec<[Point; N]>> {
    list([
        recipe("two lines along an axis", 2, |d| {
            let longest = [1, d.limit / 50][d.index % 2];
            on_two_lines(d.rng, d.size, d.limit, |rng| (0, rng.between(1, longest)))
        }),
        recipe("pairs with equal x or y", 1, |draw| {
            from_figures(draw.rng, draw.size, |rng| {
                let [a, b, c, d] = [(); 4].map(|()| rng.point(-draw.limit, draw.limit));
                let d = if rng.one_in(2) {
                    point(d.x(), c.y())
                } else {
                    d
                };
                [a, point(a.x(), b.y()), c, d]
            })
        }),
    ])
}

/// Tuples of so few points that most repeat one.
pub fn coincident<const N: usize>() -> Recipes<Vec<[Point; N]>> {
    rotation(&[
        ("repeated corners of a triangle", |_| {
            vec![point(0, 0), point(3, 1), point(1, 2)]
        }),
        ("repeated points of a line", |_| {
            vec![point(0, 0), point(2, 0), point(3, 0)]
        }),
        ("repeated points of a T", |_| {
            vec![point(0, 0), point(3, 0), point(10, 0), point(4, 1)]
        }),
    ])
    .map(|d, figure| {
        each_tuple_moved(d.rng, &figure, d.size, |rng, tuple| {
            let longest = rng.pick(&[1, 3, d.limit / 50]);
            let step = (rng.between(0, longest), rng.between(1, longest));
            place_along(rng, tuple, step, d.limit);
        })
    })
}

/// Cross products of 0 and ±1 at full size, and edges one unit off the vertical or horizontal.
pub fn near_degenerate<const N: usize>() -> Recipes<Vec<[Point; N]>> {
    let by_a_segment = |d: &mut Draw<'_>| {
        from_figures(d.rng, d.size, |rng| {
            let [a, b] = long_segment(rng, d.index % 6, d.limit);
            let c = beside(rng, a, b, d.limit);
            let choices = [c, beside(rng, a, b, d.limit), rng.point(-d.limit, d.limit)];
            [a, b, c, choices[rng.pick(&[0, 1, 1, 2, 2, 2])]]
        })
    };
    rotation(&[
        ("sheared grid", |d| {
            each_tuple_moved(d.rng, &grid(3, 3), d.size, |rng, tuple| {
                shear(rng, tuple, d.limit)
            })
        }),
        ("lines one unit off the axes", |d| {
            each_tuple_moved(d.rng, &grid(3, 3), d.size, |rng, tuple| {
                stretch(rng, tuple, d.limit - 1);
                for p in tuple {
                    *p = point(p.x() + rng.between(-1, 1), p.y() + rng.between(-1, 1));
                }
            })
        }),
        ("points beside a long diagonal", by_a_segment),
        ("points beside a nearly level segment", by_a_segment),
        ("points beside a long segment", by_a_segment),
        (
            "points beside a segment with many integer points",
            by_a_segment,
        ),
    ])
}

/// Coordinates at the limit, in the corners of the range and along its sides.
pub fn at_the_limit<const N: usize>() -> Recipes<Vec<[Point; N]>> {
    rotation(&[
        ("corners and middles of the range", |d| {
            tuples_of(d.rng, &crossed(&[-d.limit, 0, d.limit]), d.size)
        }),
        ("points by the corners of the range", |d| {
            tuples_of(
                d.rng,
                &crossed(&[-d.limit, 1 - d.limit, d.limit - 1, d.limit]),
                d.size,
            )
        }),
        ("points by the axes and at the limit", |d| {
            tuples_of(d.rng, &crossed(&[-d.limit, -1, 0, 1, d.limit]), d.size)
        }),
        ("small grid in a corner of the range", |d| {
            each_tuple_moved(d.rng, &grid(4, 4), d.size, |rng, tuple| {
                push_into_corner(tuple, rng.index(4), d.limit)
            })
        }),
        ("grid spaced by a power of two", |d| {
            each_tuple_moved(d.rng, &grid(4, 4), d.size, |rng, tuple| {
                let widest = i64::from(d.limit.ilog2()) - 1;
                let [x, y] = [(); 2].map(|()| 1 << rng.between(widest.min(14), widest));
                map_linearly(tuple, (x, 0), (0, y));
                scatter(rng, tuple, d.limit);
            })
        }),
    ])
}

/// Those [`at_the_limit`], then cross products that 32 or 64 bits, or a hash, take for 0.
pub fn extreme<const N: usize>() -> Recipes<Vec<[Point; N]>> {
    at_the_limit()
        + rotation(&[
            ("cross products that wrap round to 0", |d| {
                from_figures(d.rng, d.size, |rng| {
                    let [a, b] = long_segment(rng, 2, d.limit);
                    let cross =
                        rng.sign() * rng.pick(&[1 << 31, 1 << 32, 1_000_000_007, 998_244_353]);
                    let c = GridLine::through(a, b).and_then(|line| line.at(0, cross, d.limit));
                    [a, b, c.unwrap_or(a), rng.point(-d.limit, d.limit)]
                })
            }),
            // The key is x · k + y.
            (
                "two points with equal keys",
                |&mut Draw {
                     ref mut rng,
                     size,
                     limit,
                     ..
                 }| {
                    from_figures(rng, size, |rng| {
                        let k = rng.pick(&FAVOURITE_NUMBERS).min(2 * limit);
                        let a = point(
                            rng.between(-limit, limit - 1),
                            rng.between(k - limit, limit),
                        );
                        let twins = [a, point(a.x() + 1, a.y() - k)];
                        [a, twins[1], rng.pick(&twins), rng.pick(&twins)]
                    })
                },
            ),
            // There a real answer has the least tolerance.
            ("long segments that cross near the origin", |d| {
                from_figures(d.rng, d.size, |rng| {
                    let [a, c] = [(); 2].map(|()| rng.point(2 - d.limit, d.limit - 2));
                    let mut opposite =
                        |p: Point| point(rng.between(-2, 2) - p.x(), rng.between(-2, 2) - p.y());
                    [a, opposite(a), c, opposite(c)]
                })
            }),
        ])
}

/// As many tuples as the size allows.
pub fn large<const N: usize>() -> Recipes<Vec<[Point; N]>> {
    let within = |d: &mut Draw<'_>, reach: i64| {
        Vec::from_iter((0..d.size).map(|_| [(); N].map(|()| d.rng.point(-reach, reach))))
    };
    recipe("random points", 1, move |d| within(d, d.limit))
        + recipe("a small grid again and again", 1, move |d| within(d, 2))
}

/// Every point whose two coordinates are among `values`.
fn crossed(values: &[i64]) -> Vec<Point> {
    let column = |&x: &i64| values.iter().map(move |&y| point(x, y));
    values.iter().flat_map(column).collect()
}

/// Every way to choose `N` of `figure` in order and with repeats, or `count` random ones of them.
fn tuples_of<const N: usize>(rng: &mut Rng, figure: &[Point], count: usize) -> Vec<[Point; N]> {
    let all = figure.len().pow(N as u32);
    if all > count {
        return Vec::from_iter((0..count).map(|_| [(); N].map(|()| rng.pick(figure))));
    }
    let digit = |code: usize, place: usize| code / figure.len().pow(place as u32) % figure.len();
    let tuple = |code| std::array::from_fn(|place| figure[digit(code, place)]);
    let mut tuples = Vec::from_iter((0..all).map(tuple));
    rng.shuffle(&mut tuples);
    tuples
}

/// Goes through the tuples of `figure` until there are `count`, and moves each by itself.
fn each_tuple_moved<const N: usize>(
    rng: &mut Rng,
    figure: &[Point],
    count: usize,
    mut transform: impl FnMut(&mut Rng, &mut [Point]),
) -> Vec<[Point; N]> {
    let tuples = tuples_of(rng, figure, count).into_iter().cycle();
    let moved = tuples.take(count).map(|mut tuple: [Point; N]| {
        transform(rng, &mut tuple);
        tuple
    });
    moved.collect()
}

/// The first `N` points of each of `count` figures, mirrored at random and in a random order.
fn from_figures<const N: usize>(
    rng: &mut Rng,
    count: usize,
    mut figure: impl FnMut(&mut Rng) -> [Point; 4],
) -> Vec<[Point; N]> {
    let tuples = (0..count).map(|_| {
        let points = figure(rng);
        let mut tuple = std::array::from_fn(|i| points[i]);
        reflect(&mut tuple, rng.index(8));
        rng.shuffle(&mut tuple);
        tuple
    });
    tuples.collect()
}

fn on_two_lines<const N: usize>(
    rng: &mut Rng,
    count: usize,
    limit: i64,
    mut step: impl FnMut(&mut Rng) -> (i64, i64),
) -> Vec<[Point; N]> {
    let figure = [(0, 0), (1, 0), (4, 0), (10, 0), (2, 1), (5, 1)].map(|(x, y)| point(x, y));
    each_tuple_moved(rng, &figure, count, |rng, tuple| {
        let step = step(rng);
        place_along(rng, tuple, step, limit);
    })
}

/// Lays the x axis of a figure of at most 10×2 along `step`, which is at most `limit` / 50 long,
/// mirrors the figure, and moves it at most its own size away from the origin.
fn place_along(rng: &mut Rng, tuple: &mut [Point], step: (i64, i64), limit: i64) {
    let length = step.0.max(step.1);
    let across = loop {
        let across = rng.point(-length, length);
        if orientation(point(0, 0), point(step.0, step.1), across) != Orientation::Collinear {
            break (across.x(), across.y());
        }
    };
    map_linearly(tuple, step, across);
    reflect(tuple, rng.index(8));
    scatter(rng, tuple, limit.min(12 * length));
}

/// From near one side of the square to near the opposite one.
fn long_segment(rng: &mut Rng, recipe: usize, limit: i64) -> [Point; 2] {
    let near_side = |rng: &mut Rng| limit - rng.between(0, limit / 16);
    let a = point(-near_side(rng), -near_side(rng));
    let b = match recipe % 4 {
        0 => point(near_side(rng), rng.between(-limit, limit)),
        1 => {
            // Many integer points lie on this one, so points can be close as well as collinear.
            let run = rng.between(1, 4);
            let (steps, rise) = (near_side(rng) * 15 / 8 / run, rng.between(0, run));
            point(a.x() + steps * run, a.y() + steps * rise)
        }
        2 => point(near_side(rng), near_side(rng)),
        _ => point(near_side(rng), a.y() + rng.between(1, 3)),
    };
    [a, b]
}

/// An integer point on the line ab or as near to it as can be, often next to one of its ends.
fn beside(rng: &mut Rng, a: Point, b: Point, limit: i64) -> Point {
    let line = GridLine::through(a, b).expect("the segment is long");
    let places = [0, line.steps(), rng.between(0, line.steps())];
    let (along, left) = (rng.pick(&places) + rng.between(-1, 1), rng.between(-1, 1));
    let within = || line.at(along.clamp(0, line.steps() - 1), left, limit);
    line.at(along, left, limit).or_else(within).unwrap_or(b)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn a_tiny_grid_gives_every_tuple() {
        let tuples = tiny::<4>().draw(&mut Rng::new(&["tiny"]), 2, 10_000, 2);
        assert_eq!(BTreeSet::from_iter(tuples).len(), 9 * 9 * 9 * 9);
    }

    #[test]
    fn tuples_stay_within_the_limit() {
        let rng = &mut Rng::new(&["limits"]);
        let families = [
            general::<4>,
            collinear,
            vertical,
            coincident,
            near_degenerate,
            extreme,
            large,
        ];
        for limit in [1_000, 1_000_000, 1_000_000_000] {
            for (family, index) in families.iter().flat_map(|f| (0..8).map(move |i| (f, i))) {
                let tuples = family().draw(rng, index, 300, limit);
                assert_eq!(tuples.len(), 300);
                let points = tuples.as_flattened();
                assert!(points.iter().all(|p| p.x().abs().max(p.y().abs()) <= limit));
            }
        }
    }

    #[test]
    fn near_degenerate_triples_defeat_doubles() {
        let rng = &mut Rng::new(&["doubles"]);
        for index in [0, 2, 4] {
            let misjudged = |&&[a, b, c]: &&[Point; 3]| {
                let (u, v) = (b - a, c - a);
                u.cross(v) != 0 && u.x() as f64 * v.y() as f64 == u.y() as f64 * v.x() as f64
            };
            let triples = near_degenerate().draw(rng, index, 500, 1_000_000_000);
            assert!(triples.iter().filter(misjudged).count() >= 50, "{index}");
        }
    }
}
