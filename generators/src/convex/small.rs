//! A recipe for each kind of small convex polygon.

use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::kernel::edges;
use geojudge_reference::{Point, Segment};

use super::{Spread, choose_start, is_general, part_of};
use crate::grid_line::GridLine;
use crate::points::corners;
use crate::polygons::{self, Kind, scale, slant};
use crate::recipes::{Draw, Recipes, each, recipe, rotation};
use crate::transform::{Frame, push_into_corner, reflect, scatter, shear, stretch};
use crate::{Rng, point};

/// Convex polygons of `kind`, for a size from 3 to about 60.
///
/// No three vertices of one can be collinear, so one of [`Kind::Collinear`] has integer points
/// within all its edges and diagonals instead.
pub fn samples(kind: Kind) -> Recipes<Vec<Point>> {
    let on_grid = |name| {
        recipe(name, 1, move |d| {
            let mut ring = on_small_grid(d.rng, kind, d.index, d.size);
            if kind != Kind::Tiny {
                scale(&mut ring, d.rng.between(2, 3));
            }
            near_origin(d.rng, &mut ring);
            ring
        })
    };
    let rings = match kind {
        Kind::Random => each(&Spread::ALL, |d, _| {
            general(d.rng, d.index, d.size, d.limit)
        })
        .called("vertices {}"),
        Kind::Tiny => on_grid("polygon on a small grid"),
        Kind::Collinear => on_grid("integer points on edges and diagonals"),
        Kind::Vertical => on_grid("edges along the axes"),
        Kind::NearDegenerate => near_degenerate(),
        Kind::Extreme => extreme(),
    };
    rings.then(|d, ring| choose_start(d.rng, ring, d.index))
}

/// Moves the figure to a random place about as far from the origin as it is wide.
pub fn near_origin(rng: &mut Rng, points: &mut [Point]) {
    let [width, height] = Frame::of(points).extent();
    scatter(rng, points, width.max(height));
}

/// The hull of what `draw` gives, as soon as that has 3 to `n` corners.
fn hull_of(rng: &mut Rng, n: usize, mut draw: impl FnMut(&mut Rng) -> Vec<Point>) -> Vec<Point> {
    loop {
        let ring = monotone_chain(&draw(rng));
        if (3..=n).contains(&ring.len()) {
            return ring;
        }
    }
}

/// In general position, and spread over much of ±`limit`.
pub fn general(rng: &mut Rng, recipe: usize, n: usize, limit: i64) -> Vec<Point> {
    loop {
        let round = polygons::convex(rng, 2 * n + 2, limit);
        let ring = part_of(rng, round, n, recipe);
        if is_general(&ring) {
            return ring;
        }
    }
}

/// In the least coordinates that show `kind`.
pub fn on_small_grid(rng: &mut Rng, kind: Kind, recipe: usize, n: usize) -> Vec<Point> {
    match kind {
        Kind::Tiny => {
            let (width, height) =
                [(1, 1), (2, 2), (3, 3), (4, 4), (1, 3), (4, 2), (3, 4)][recipe % 7];
            hull_of(rng, n, |rng| {
                let count = rng.count(3, n + 3);
                let on_grid = |_| point(rng.between(0, width), rng.between(0, height));
                (0..count).map(on_grid).collect()
            })
        }
        Kind::Vertical => upright(rng, recipe, n),
        _ => {
            let round = corners(rng, n + n / 2 + 1);
            let mut ring = part_of(rng, round, n, recipe);
            slant(&mut ring, rng.between(-1, 1));
            reflect(&mut ring, rng.index(8));
            monotone_chain(&ring)
        }
    }
}

/// With edges along some sides of its frame. Fifteen recipes go through every set of sides.
fn upright(rng: &mut Rng, recipe: usize, n: usize) -> Vec<Point> {
    // Left, right, bottom and top are a bit each. Three vertices can hold only two adjacent sides.
    let sides = match n {
        3 => [1, 2, 4, 8, 5, 6, 9, 10][recipe % 8],
        _ => [15, 1, 2, 4, 8, 3, 12, 5, 10, 6, 9, 7, 11, 13, 14][recipe % 15],
    };
    let reach = 1 + n as i64 / 3;
    hull_of(rng, n, |rng| {
        let mut points = Vec::from_iter((0..rng.index(n)).map(|_| rng.point(-reach, reach)));
        for side in (0..4).filter(|side| sides >> side & 1 == 1) {
            let level = [-reach, reach][side % 2];
            let ends = match n {
                ..8 if rng.one_in(2) => [-reach, reach],
                _ => [rng.between(-reach, -1), rng.between(0, reach)],
            };
            points.extend(ends.map(|end| [point(level, end), point(end, level)][side / 2]));
        }
        points
    })
}

fn near_degenerate() -> Recipes<Vec<Point>> {
    fn sheared(d: &mut Draw<'_>, kind: Kind) -> Vec<Point> {
        let mut ring = on_small_grid(d.rng, kind, d.turn + 1, d.size.min(12));
        scale(&mut ring, 1 + (d.turn % 2) as i64);
        shear(d.rng, &mut ring, d.limit);
        ring
    }
    rotation(&[
        ("polygon on a sheared grid", |d| sheared(d, Kind::Tiny)),
        ("wide polygon with nearly straight vertices", |d| {
            hull_of(d.rng, d.size, |rng| {
                let mut points = general(rng, 0, (d.size / 2).clamp(3, 5), d.limit);
                let bulge = |edge: Segment| GridLine::through(edge.a, edge.b)?.at(0, -1, d.limit);
                let bulges = Vec::from_iter(edges(&points).filter_map(bulge));
                points.extend(bulges);
                points.truncate(d.size);
                points
            })
        }),
        ("sheared round polygon", |d| sheared(d, Kind::Collinear)),
        ("edges one unit off the axes", |d| {
            hull_of(d.rng, d.size, |rng| {
                let mut points = upright(rng, d.turn, d.size);
                stretch(rng, &mut points, d.limit - 1);
                let shaken =
                    |p: &Point| point(p.x() + rng.between(0, 1), p.y() + rng.between(0, 1));
                points.iter().map(shaken).collect()
            })
        }),
    ])
}

fn extreme() -> Recipes<Vec<Point>> {
    fn stretched(d: &mut Draw<'_>, kind: Kind) -> Vec<Point> {
        let mut ring = on_small_grid(d.rng, kind, d.turn, d.size);
        stretch(d.rng, &mut ring, d.limit);
        ring
    }
    rotation(&[
        // The largest cross products that there are.
        ("corners of the range", |d| {
            let square = [(-1, -1), (1, -1), (1, 1), (-1, 1)];
            let mut ring = square
                .map(|(x, y)| point(x * d.limit, y * d.limit))
                .to_vec();
            ring.rotate_left(d.rng.index(4));
            ring.truncate(d.size.min(4 - d.turn % 2));
            ring
        }),
        ("round polygon that fills the range", |d| {
            let round = polygons::convex(d.rng, d.size.max(4), d.limit);
            part_of(d.rng, round, d.size, 0)
        }),
        ("vertices by the axes and at the limit", |d| {
            let (n, limit) = (d.size, d.limit);
            let marks = [-limit, 1 - limit, -1, 0, 1, limit - 1, limit];
            hull_of(d.rng, n, |rng| {
                let mut points = vec![point(limit * rng.sign(), rng.pick(&marks))];
                let count = rng.count(2, n + 2);
                points.extend((0..count).map(|_| point(rng.pick(&marks), rng.pick(&marks))));
                points
            })
        }),
        ("small polygon in a corner of the range", |d| {
            let mut ring = on_small_grid(d.rng, Kind::Collinear, d.turn, d.size.min(8));
            scale(&mut ring, 2);
            push_into_corner(&mut ring, d.turn, d.limit);
            ring
        }),
        ("edges along the sides of the range", |d| {
            stretched(d, Kind::Vertical)
        }),
        ("polygon stretched to the limit", |d| {
            stretched(d, Kind::Collinear)
        }),
    ])
}
