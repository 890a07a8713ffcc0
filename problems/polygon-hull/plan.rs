//! Which polygon each test holds. A method that follows the boundary goes wrong where it starts,
//! where it ends and where it comes out of a pocket, so the ties are put there by index.

use geojudge_generators::polygons::{
    Delicate, Kind, Large, Shape, add_straight_vertices, arrange, in_general_position, sample,
    scale, untangled,
};
use geojudge_generators::transform::{map_linearly, reflect, shear};
use geojudge_generators::{Rng, point};
use geojudge_reference::convex_hull::{monotone_chain, with_collinear};
use geojudge_reference::kernel::twice_signed_area;
use geojudge_reference::{Orientation, Point, orientation};

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::MODEST_COORDINATE;

pub fn polygon(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let Case {
        index, size, limit, ..
    } = *case;
    // Small tests come first, so that the first failure is easy to read.
    let n = (12 + 6 * index).min(size);
    match case.group {
        Group::Large => large(case, rng),
        Group::Tiny if index < 4 => sample(rng, Kind::Tiny, index + 2, 3 + index / 2, limit),
        Group::Tiny => sample(rng, Kind::Tiny, index, size, limit),
        Group::Collinear => collinear(rng, index, n),
        Group::Vertical => sample(rng, Kind::Vertical, index, n, limit),
        Group::NearDegenerate => near_degenerate(rng, index, n, limit),
        Group::Extreme => sample(rng, Kind::Extreme, index, n, limit),
        _ => random(rng, index, n),
    }
}

fn random(rng: &mut Rng, index: usize, n: usize) -> Vec<Point> {
    const WINDING: [Shape; 4] = [
        Shape::Spiral,
        Shape::Grown,
        Shape::SquareSpiral,
        Shape::Untangled,
    ];
    if index >= 9 {
        let ring = WINDING[index / 2 % 4].draw(rng, n);
        if let Some(mut ring) = in_general_position(rng, &ring, MODEST_COORDINATE) {
            reflect(&mut ring, index / 2);
            arrange(rng, &mut ring, index);
            return ring;
        }
    }
    // Steps of 5 spread nine tests over the shapes, and still alternate the direction.
    sample(rng, Kind::Random, 5 * index, n, MODEST_COORDINATE)
}

/// What is special about a vertex, given its neighbours and which of the three are on the hull.
#[derive(Clone, Copy)]
enum Tie {
    /// Straight, within an edge of the hull.
    Along,
    /// Straight, in a pocket.
    Sunken,
    /// The tip of a spike that touches an edge of the hull.
    Touching,
    /// Within an edge of the hull, where the boundary leaves that edge or joins it.
    Mouth,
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
                Self::Along => at && is_straight,
                Self::Sunken => !at && is_straight,
                Self::Touching => at && !before && !after,
                Self::Mouth => at && before != after,
            };
            is_tie && !corners.contains(&around[1])
        })
    }
}

/// Each kind of tie as the first vertex, the second and the last, in both directions.
fn collinear(rng: &mut Rng, index: usize, n: usize) -> Vec<Point> {
    let tie = [Tie::Along, Tie::Sunken, Tie::Touching, Tie::Mouth][index / 6 % 4];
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

fn near_degenerate(rng: &mut Rng, index: usize, n: usize, limit: i64) -> Vec<Point> {
    let mut ring = match index % 5 {
        0 => return sample(rng, Kind::NearDegenerate, index + 4, n, limit),
        1 => Delicate::Grazing.draw(rng, n.min(24), limit),
        2 => Delicate::Ribbon.draw(rng, n, limit),
        _ => {
            let mut ring = sample(rng, Kind::Tiny, index + 1, n, limit);
            shear(rng, &mut ring, limit);
            ring
        }
    };
    arrange(rng, &mut ring, index);
    ring
}

fn large(case: &Case<'_>, rng: &mut Rng) -> Vec<Point> {
    let family = [Large::Convex, Large::Spiral, Large::Random, Large::Funnel][case.index % 4];
    let mut ring = family.draw(rng, case.size, case.limit);
    // The convex one runs clockwise, and the funnel starts within its long reflex chain.
    arrange(rng, &mut ring, [9, 2, 8, 3][case.index % 4]);
    ring
}
