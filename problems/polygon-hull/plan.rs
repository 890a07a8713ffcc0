//! Which polygon each test holds. A method that follows the boundary goes wrong where it starts,
//! where it ends and where it comes out of a pocket, so the ties are put there by index.

use geojudge_generators::polygons::{
    Delicate, Kind, Large, Shape, add_straight_vertices, arrange, samples, scale, untangled,
};
use geojudge_generators::recipes::{Recipes, alternate, each};
use geojudge_generators::transform::{map_linearly, reflect, shear};
use geojudge_generators::{Rng, point};
use geojudge_reference::convex_hull::{monotone_chain, with_collinear};
use geojudge_reference::kernel::twice_signed_area;
use geojudge_reference::{Orientation, Point, orientation};

use self::Tie::{LeavingAHullEdge, OnAHullEdge, StraightInAPocket, TouchingAHullEdge};
use crate::plans::TestPlan;
use crate::plans::polygon::{delicate, shaken};

pub fn tests() -> TestPlan<Vec<Point>> {
    // Small tests come first, so that the first failure is easy to read.
    let growing = |recipes: Recipes<_>| recipes.sized(|d| d.size.min(12 + 6 * d.index));
    let least = samples(Kind::Tiny)
        .picked(4, |index| index + 2)
        .sized(|d| 3 + d.index / 2);
    let ties = [
        OnAHullEdge,
        StraightInAPocket,
        TouchingAHullEdge,
        LeavingAHullEdge,
    ]
    .map(|tie| [tie; 6]);
    let collinear = each(ties.as_flattened(), |d, tie| {
        collinear(d.rng, tie, d.index, d.size)
    });
    TestPlan::from([
        // Steps of 5 spread nine tests over the shapes, and still alternate the direction.
        (
            "random",
            (growing(samples(Kind::Random).picked(9, |index| 5 * index)) + winding()).modest(),
        ),
        (
            "tiny",
            least.called("three or four vertices")
                + samples(Kind::Tiny).picked(8, |index| index + 4),
        ),
        (
            "collinear",
            growing(collinear)
                .called("starts by a vertex {}")
                .holding("collinear"),
        ),
        (
            "vertical",
            growing(samples(Kind::Vertical).take(8)).holding("vertical"),
        ),
        ("near-degenerate", growing(near_degenerate().take(10))),
        ("extreme", growing(samples(Kind::Extreme))),
        ("large", large()),
    ])
}

fn winding() -> Recipes<Vec<Point>> {
    let shapes = [
        Shape::Spiral,
        Shape::Grown,
        Shape::SquareSpiral,
        Shape::Untangled,
    ]
    .map(|shape| [shape; 2]);
    shaken(each(shapes.as_flattened(), |d, shape| {
        shape.draw(d.rng, d.size)
    }))
    .then(|d, ring| {
        reflect(ring, 4 + d.index / 2);
        arrange(d.rng, ring, d.index);
    })
}

/// What is special about a vertex, given its neighbours and which of the three are on the hull.
#[derive(Clone, Copy, Debug)]
enum Tie {
    /// Straight, within an edge of the hull.
    OnAHullEdge,
    /// Straight, in a pocket.
    StraightInAPocket,
    /// The tip of a spike that touches an edge of the hull.
    TouchingAHullEdge,
    /// Within an edge of the hull, where the boundary leaves that edge or joins it.
    LeavingAHullEdge,
}

impl Tie {
    fn find(self, ring: &[Point]) -> Option<usize> {
        let corners = monotone_chain(ring);
        let boundary = with_collinear(&corners, ring);
        (0..ring.len()).find(|&vertex| {
            let around = [ring.len() - 1, 0, 1].map(|ahead| ring[(vertex + ahead) % ring.len()]);
            let is_straight =
                orientation(around[0], around[1], around[2]) == Orientation::Collinear;
            let [before, at, after] = around.map(|point| boundary.contains(&point));
            let is_tie = match self {
                Self::OnAHullEdge => at && is_straight,
                Self::StraightInAPocket => !at && is_straight,
                Self::TouchingAHullEdge => at && !before && !after,
                Self::LeavingAHullEdge => at && before != after,
            };
            is_tie && !corners.contains(&around[1])
        })
    }
}

/// Each kind of tie as the first vertex, the second and the last, in both directions.
fn collinear(rng: &mut Rng, tie: Tie, index: usize, n: usize) -> Vec<Point> {
    let (mut ring, vertex) = loop {
        let mut ring = against_the_walls(rng, n * 2 / 3);
        scale(&mut ring, 3);
        add_straight_vertices(rng, &mut ring, n);
        if (twice_signed_area(&ring) > 0) != index.is_multiple_of(2) {
            ring.reverse();
        }
        if let Some(vertex) = tie.find(&ring) {
            break (ring, vertex);
        }
    };
    let count = ring.len();
    ring.rotate_left((vertex + [0, count - 1, 1][index / 2 % 3]) % count);
    // Slanted, so that these ties are not also ties in x or y.
    map_linearly(&mut ring, (2, 1), (-1, 3));
    ring
}

/// A tour of a grid, with half of its vertices on the grid's border.
fn against_the_walls(rng: &mut Rng, n: usize) -> Vec<Point> {
    let side = n.isqrt() as i64 + 2;
    untangled(rng, n, |rng| {
        let (along, wall) = (rng.between(0, side), rng.pick(&[0, side]));
        match rng.index(4) {
            0 => point(along, wall),
            1 => point(wall, along),
            _ => rng.point(1, side - 1),
        }
    })
}

fn near_degenerate() -> Recipes<Vec<Point>> {
    let sheared = || {
        samples(Kind::Tiny)
            .picked(1, |index| index + 1)
            .then(|d, ring| shear(d.rng, ring, d.limit))
            .called("polygon on a sheared grid")
    };
    let arranged =
        |recipes: Recipes<Vec<Point>>| recipes.then(|d, ring| arrange(d.rng, ring, d.index));
    alternate([
        samples(Kind::NearDegenerate).picked(1, |index| index + 4),
        arranged(delicate(&[Delicate::Grazing])),
        arranged(delicate(&[Delicate::Ribbon])),
        arranged(sheared()),
        arranged(sheared()),
    ])
}

fn large() -> Recipes<Vec<Point>> {
    // The convex one runs clockwise, and the funnel starts within its long reflex chain.
    let families = [
        (Large::Convex, 9),
        (Large::Spiral, 2),
        (Large::Random, 8),
        (Large::Funnel, 3),
    ];
    each(&families, |d, (family, start)| {
        let mut ring = family.draw(d.rng, d.size, d.limit);
        arrange(d.rng, &mut ring, start);
        ring
    })
}
