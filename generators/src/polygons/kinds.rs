//! A recipe for each kind of degeneracy that a simple polygon can have.

use geojudge_reference::Point;

use super::edit::{add_straight_vertices, arrange, grow, jiggle, scale, slant};
use super::random::{general, grown, in_general_position, on_grid, untangled};
use super::shapes::Shape;
use crate::recipes::{Draw, Recipes, each, recipe, rotation_in_pairs};
use crate::transform::{Frame, push_into_corner, reflect, scatter, shear, stretch};
use crate::{Rng, in_turn, point};

/// What is special about a polygon. The names are those of the groups of tests; `coincident` has
/// none, because nothing coincides in a simple polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Nothing: no three vertices on a line, no two with equal x or y. It fills ±`limit`.
    Random,
    /// On a grid of 2×2 to 5×5 points.
    Tiny,
    /// Straight vertices, and vertices on would-be diagonals, in all directions. Small coordinates.
    Collinear,
    /// Edges along the axes, and many vertices with equal x or y. Small coordinates.
    Vertical,
    /// Cross products of 0 and ±1 at full size, and edges one unit off the vertical or horizontal.
    NearDegenerate,
    /// Coordinates at ±`limit`: filling the square, or tiny in one of its corners.
    Extreme,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Self; 6] = [
        Self::Random,
        Self::Tiny,
        Self::Collinear,
        Self::Vertical,
        Self::NearDegenerate,
        Self::Extreme,
    ];
}

/// A simple polygon of `kind`, with 3 to `n` vertices, within ±`limit` (at least 10). Meant for
/// `n` up to a few hundred.
///
/// Pass the number of the test as `index`. Consecutive values go through the [`Shape`]s, the
/// recipes of the kind, both directions and the special start vertices, so that no seed misses any.
pub fn sample(rng: &mut Rng, kind: Kind, index: usize, n: usize, limit: i64) -> Vec<Point> {
    samples(kind).draw(rng, index, n, limit)
}

/// The recipes of [`sample`]. The direction alternates, so most are kept for two tests.
pub fn samples(kind: Kind) -> Recipes<Vec<Point>> {
    let placed = |rings: Recipes<_>| rings.map(|d, ring| near_origin(d.rng, ring, d.limit));
    let rings = match kind {
        Kind::Random => each(&Shape::ALL, |d, shape| {
            let ring = shape.draw(d.rng, d.size);
            in_general_position(d.rng, &ring, d.limit)
                .unwrap_or_else(|| general(d.rng, d.size, d.limit))
        })
        .called("{} polygon"),
        Kind::Tiny => placed(recipe("polygon on a small grid", 18, |d| {
            tiny(d.rng, d.index / 2, d.size)
        })),
        Kind::Collinear => placed(each(&Shape::ALL, |d, shape| {
            collinear(d.rng, shape, d.index / 2, d.size)
        }))
        .called("{} polygon with straight vertices"),
        Kind::Vertical => placed(vertical()),
        Kind::NearDegenerate => near_degenerate(),
        Kind::Extreme => extreme(),
    };
    rings.then(|d, ring| {
        reflect(ring, d.rng.index(8));
        arrange(d.rng, ring, d.index);
    })
}

fn tiny(rng: &mut Rng, recipe: usize, n: usize) -> Vec<Point> {
    let (columns, rows) = [
        (2, 2),
        (3, 3),
        (4, 4),
        (5, 5),
        (2, 4),
        (3, 4),
        (4, 5),
        (3, 5),
        (5, 5),
    ][recipe % 9];
    let most = n.min((columns * rows) as usize);
    let n = rng.count((most / 2).max(3), most);
    random_tour(rng, n, on_grid(columns, rows))
}

fn collinear(rng: &mut Rng, shape: Shape, recipe: usize, n: usize) -> Vec<Point> {
    let corners = [n * 2 / 3, n * 7 / 8, n / 3][recipe % 3].max(3);
    let mut ring = shape.draw(rng, corners);
    scale(&mut ring, rng.between(2, 3));
    add_straight_vertices(rng, &mut ring, n);
    for _ in 0..rng.index(3) {
        slant(&mut ring, rng.sign());
        reflect(&mut ring, 4);
    }
    ring
}

fn vertical() -> Recipes<Vec<Point>> {
    fn upright(d: &mut Draw<'_>, corners: usize) -> Vec<Point> {
        use Shape::{
            Comb, DoubleComb, Interlocking, Polyiamond, Polyomino, SquareSpiral, Staircase,
        };
        let shapes = [
            Polyomino,
            DoubleComb,
            SquareSpiral,
            Polyiamond,
            Interlocking,
            Staircase,
            Comb,
        ];
        let mut ring = in_turn(&shapes, d.index / 2).draw(d.rng, corners);
        add_straight_vertices(d.rng, &mut ring, d.size);
        ring
    }
    rotation_in_pairs(&[
        ("edges along the axes", |d| upright(d, d.size)),
        ("edges along the axes, with straight vertices", |d| {
            upright(d, (d.size * 3 / 4).max(3))
        }),
        ("vertices in a few columns or rows", |d| {
            let lines = d.rng.between(3, 5);
            random_tour(d.rng, d.size, on_grid(lines, d.size as i64))
        }),
    ])
}

/// A polygon of the next [`Shape`], about the origin.
fn any_shape(d: &mut Draw<'_>) -> Vec<Point> {
    let ring = in_turn(&Shape::ALL, d.index).draw(d.rng, d.size);
    near_origin(d.rng, ring, d.limit)
}

fn near_degenerate() -> Recipes<Vec<Point>> {
    /// The coarser the grid, the longer its steps are after a shear.
    fn sheared_grid(d: &mut Draw<'_>, n: usize) -> Vec<Point> {
        let side = d.size.isqrt() as i64 + 1;
        let ring = random_tour(d.rng, n, on_grid(side, side));
        let mut ring = near_origin(d.rng, ring, d.limit);
        shear(d.rng, &mut ring, d.limit);
        ring
    }
    rotation_in_pairs(&[
        ("polygon on a sheared grid", |d| sheared_grid(d, d.size)),
        ("sheared polygon", |d| {
            let mut ring = any_shape(d);
            shear(d.rng, &mut ring, d.limit);
            ring
        }),
        ("edges one unit off the axes", |d| {
            let mut ring = any_shape(d);
            stretch(d.rng, &mut ring, d.limit);
            jiggle(d.rng, &mut ring, 1, d.limit);
            ring
        }),
        ("sheared polygon with wide parts", |d| {
            let mut ring = sheared_grid(d, (d.size * 3 / 4).max(3));
            grow(d.rng, &mut ring, d.size, |rng| rng.point(-d.limit, d.limit));
            ring
        }),
    ])
}

fn extreme() -> Recipes<Vec<Point>> {
    rotation_in_pairs(&[
        ("through the corners of the range", |d| {
            let square = [(-1, -1), (1, -1), (1, 1), (-1, 1)];
            let mut ring = square
                .map(|(x, y)| point(x * d.limit, y * d.limit))
                .to_vec();
            ring.truncate(d.size);
            grow(d.rng, &mut ring, d.size, |rng| rng.point(-d.limit, d.limit));
            ring
        }),
        ("polygon stretched to the limit", |d| {
            let mut ring = any_shape(d);
            stretch(d.rng, &mut ring, d.limit);
            ring
        }),
        ("vertices by the axes and at the limit", |d| {
            let limit = d.limit;
            let marks = [-limit, -limit, 1 - limit, -1, 0, 1, limit - 1, limit, limit];
            random_tour(d.rng, d.size, |rng| {
                point(rng.pick(&marks), rng.pick(&marks))
            })
        }),
        ("small polygon in a corner of the range", |d| {
            let mut ring = any_shape(d);
            push_into_corner(&mut ring, d.rng.index(4), d.limit);
            ring
        }),
    ])
}

fn random_tour(rng: &mut Rng, n: usize, candidate: impl FnMut(&mut Rng) -> Point) -> Vec<Point> {
    if rng.one_in(2) {
        grown(rng, n, candidate)
    } else {
        untangled(rng, n, candidate)
    }
}

/// Places `ring` about the origin. If it is too large for `limit`, a random polygon stands in.
fn near_origin(rng: &mut Rng, mut ring: Vec<Point>, limit: i64) -> Vec<Point> {
    let [width, height] = Frame::of(&ring).extent();
    if width.max(height) > 2 * limit {
        return untangled(rng, ring.len(), |rng| rng.point(-limit, limit));
    }
    scatter(rng, &mut ring, width.max(height).min(limit));
    ring
}
