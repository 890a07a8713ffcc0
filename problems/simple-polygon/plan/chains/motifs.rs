//! The ways in which two parts of a chain can meet, each closed into a chain at random.
//!
//! A sweep treats a vertex differently as its edges both start there, both end there, pass
//! through or stand upright, and as it lies above or below the edge that it meets. The tables list
//! each such figure once; their rotations and mirror images give the rest, for a sweep in any of
//! the four directions.

use geojudge_generators::transform::reflect;
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use super::Marked;
use super::clashes::{clashes, is_clear};

type Strand = &'static [(i64, i64)];

/// Two open paths that meet at the origin or along a piece of line. The second may be empty.
#[derive(Clone, Copy, Debug)]
pub struct Motif {
    strands: [Strand; 2],
    /// 4 if its rotations are enough, 8 if its mirror images differ in a way that matters.
    poses: usize,
}

const fn turned(first: Strand, second: Strand) -> Motif {
    Motif {
        strands: [first, second],
        poses: 4,
    }
}

const fn mirrored(first: Strand, second: Strand) -> Motif {
    Motif {
        strands: [first, second],
        poses: 8,
    }
}

const LEVEL: Strand = &[(-3, 0), (3, 0)];
const RISING: Strand = &[(-2, -1), (4, 2)];

/// A crossing that a sweep finds only when it removes the spike between the two edges.
pub const SHIELDED: &[Motif] = &[mirrored(
    &[(-3, -4), (2, 3)],
    &[(3, -2), (-4, 3), (-6, 1), (-1, 0), (-5, -1)],
)];

/// The same with a spike in each of the four angles, so that it holds for a sweep from any side.
pub const WALLED: &[Motif] = &[turned(
    &[
        (-1, -5),
        (0, -1),
        (1, -6),
        (-7, -7),
        (-6, -1),
        (-1, 0),
        (-5, 1),
        (-4, 4),
        (4, -4),
    ],
    &[
        (-4, -4),
        (4, 4),
        (1, 5),
        (0, 1),
        (-1, 6),
        (7, 7),
        (6, 1),
        (1, 0),
        (5, -1),
    ],
)];

/// A fold whose way out runs under the edge that folded back. In a sweep that edge may lie between
/// the two that touch, so that only the test of neighbouring edges finds the defect.
pub const COVERED_FOLD: &[Motif] = &[mirrored(&[(-2, -2), (3, 3), (0, 0), (1, 2)], &[])];

/// One crossing in a chain that turns left at every vertex, as a convex polygon does.
pub const LOOPED: &[Motif] = &[turned(
    &[(-3, -2), (3, 2), (-1, 3), (-2, 1), (4, -3), (7, 5), (-6, 6)],
    &[],
)];

/// Defects at edges that run along an axis.
pub const UPRIGHT: &[Motif] = &[
    // A vertex on a level edge.
    turned(LEVEL, &[(-1, 2), (0, 0), (1, 2)]),
    mirrored(LEVEL, &[(1, 2), (0, 0), (2, 1)]),
    mirrored(LEVEL, &[(0, 2), (0, 0), (2, 1)]),
    // The chain passes through a level edge.
    turned(LEVEL, &[(0, -2), (0, 0), (0, 2)]),
    turned(LEVEL, &[(2, -1), (0, 0), (1, 2)]),
    turned(LEVEL, &[(0, -1), (0, 2)]),
    turned(LEVEL, &[(-1, -1), (2, 2)]),
    // The end of an upright edge on a slanted one.
    turned(RISING, &[(0, 2), (0, 0), (-2, 0)]),
    mirrored(RISING, &[(0, 2), (0, 0), (-2, 1)]),
    mirrored(RISING, &[(0, 2), (0, 0), (1, 2)]),
    // Two vertices in one place.
    turned(&[(0, 2), (0, 0), (2, 0)], &[(0, -2), (0, 0), (-2, 0)]),
    turned(&[(0, 2), (0, 0), (2, 1)], &[(0, -2), (0, 0), (-2, -1)]),
];

/// Defects between edges on one line, or at straight vertices.
pub const COLLINEAR: &[Motif] = &[
    // An edge folds back along the one before it.
    mirrored(&[(-3, 0), (2, 0), (0, 0), (1, 2)], &[]),
    turned(&[(-3, 0), (2, 0), (0, 0), (-1, 2)], &[]),
    turned(&[(-2, -2), (2, 2), (0, 0), (-1, 2)], &[]),
    // It folds twice, so that only parallel edges meet.
    turned(&[(-3, 0), (1, 0), (-1, 0), (3, 0)], &[]),
    turned(&[(-4, -2), (2, 1), (0, 0), (4, 2)], &[]),
    // A spike of no width.
    turned(&[(-1, 2), (0, 0), (2, 0), (0, 0), (-1, -2)], &[]),
    // Distant edges overlap: in part, one within the other, and wholly.
    turned(&[(-2, 0), (1, 0), (2, -1)], &[(-2, 1), (-1, 0), (2, 0)]),
    turned(RISING, &[(-1, 1), (0, 0), (2, 1), (2, 3)]),
    turned(
        &[(-1, -1), (0, 0), (2, 1), (3, 0)],
        &[(-1, 1), (0, 0), (2, 1), (3, 3)],
    ),
    // A straight vertex inside an edge, and on another straight vertex.
    turned(RISING, &[(-1, 2), (0, 0), (1, -2)]),
    turned(&[(-2, 0), (0, 0), (2, 0)], &[(0, -2), (0, 0), (0, 2)]),
];

/// A vertex on a slanted edge or on another vertex.
pub const COINCIDENT: &[Motif] = &[
    mirrored(RISING, &[(1, 3), (0, 0), (2, 2)]),
    turned(RISING, &[(-1, 2), (0, 0), (-2, 1)]),
    turned(RISING, &[(-1, 2), (0, 0), (1, 2)]),
    turned(RISING, &[(-3, -1), (0, 0), (1, 2)]),
    turned(RISING, &[(1, 2), (0, 0), (2, -1)]),
    // A spike keeps the two apart in a sweep until just before they touch.
    mirrored(
        &[(-4, -2), (2, 1)],
        &[(-2, 4), (0, 0), (-4, 3), (-6, 1), (-1, 0), (-5, -1)],
    ),
    // Tip to tip: a sweep may drop one pair of edges before it takes up the other.
    turned(&[(-2, 1), (0, 0), (-2, -1)], &[(2, 1), (0, 0), (3, -1)]),
    turned(&[(-2, -1), (0, 0), (-1, -2)], &[(2, 1), (0, 0), (1, 2)]),
    // One corner within another, beside another, and across another.
    turned(&[(1, 3), (0, 0), (1, -3)], &[(2, 1), (0, 0), (3, -1)]),
    turned(&[(-2, -1), (0, 0), (2, -1)], &[(2, 1), (0, 0), (1, 2)]),
    turned(&[(-2, -1), (0, 0), (2, 2)], &[(-1, 2), (0, 0), (2, -1)]),
];

/// Each motif of `table` in each of its poses, as `index` counts up.
pub fn nth(rng: &mut Rng, table: &[Motif], index: usize) -> Marked {
    const ROTATIONS_FIRST: [usize; 8] = [0, 5, 3, 6, 1, 2, 4, 7];
    let all: Vec<(Motif, usize)> = (table.iter())
        .flat_map(|&motif| (0..motif.poses).map(move |pose| (motif, pose)))
        .collect();
    let (motif, pose) = all[index % all.len()];
    let mut chain = motif.closed(rng);
    reflect(&mut chain.ring, ROTATIONS_FIRST[pose]);
    chain
}

/// How many chains [`nth`] gives before it repeats itself.
pub fn count(table: &[Motif]) -> usize {
    table.iter().map(|motif| motif.poses).sum()
}

impl Motif {
    /// Joins the strands by random paths that meet nothing.
    fn closed(self, rng: &mut Rng) -> Marked {
        let coordinates = self.strands.concat().into_iter().flat_map(|(x, y)| [x, y]);
        let reach = coordinates.map(i64::abs).max().unwrap_or(0) + 2;
        loop {
            let (mut ring, mut joints) = (Vec::<Point>::new(), Vec::new());
            for strand in self.strands.into_iter().filter(|strand| !strand.is_empty()) {
                let start = ring.len();
                ring.extend(strand.iter().map(|&(x, y)| point(x, y)));
                if rng.one_in(2) {
                    ring[start..].reverse();
                }

                joints.push(ring.len() - 1);
                // A long strand draws the whole figure, which more vertices would spoil.
                let most = if strand.len() > 6 { 0 } else { 3 };
                for _ in 0..rng.count(0, most) {
                    joints.push(ring.len());
                    ring.push(rng.point(-reach, reach));
                }
            }
            if joints.iter().all(|&joint| is_clear(&ring, joint)) {
                let first = (0..ring.len()).find(|&edge| !is_clear(&ring, edge));
                let first = first.expect("a motif has a defect");
                let second = clashes(&ring, first).next();
                return Marked {
                    culprits: [first, second.unwrap_or(first)],
                    ring,
                };
            }
        }
    }
}
