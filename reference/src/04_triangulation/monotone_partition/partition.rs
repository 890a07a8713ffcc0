//! A polygon that is being cut along diagonals.
//!
//! **Idea.** Each piece is a circular list of *corners*, with the inside on its left. A vertex
//! starts as one corner, and every diagonal splits a corner at each of its ends in two. Whoever
//! cuts names the corners, so nothing is ever sorted by angle.
//!
//! **Contract.** Corner i belongs to vertex i for as long as i is less than the number of vertices.
//!
//! **Complexity.** O(1) for a cut, O(n) to list the pieces.

use crate::Point;
use crate::kernel::twice_signed_area;

#[derive(Clone, Copy, Debug)]
pub(super) struct Corner {
    pub vertex: usize,
    pub previous: usize,
    pub next: usize,
}

/// A polygon, cut into pieces.
#[derive(Clone, Debug)]
pub struct Partition {
    pub(super) corners: Vec<Corner>,
    vertex_count: usize,
}

impl Partition {
    /// The uncut polygon. Its outer ring is linked counter-clockwise and its holes clockwise.
    pub(super) fn new(rings: &[&[Point]]) -> Self {
        let mut corners = Vec::new();
        for (number, ring) in rings.iter().enumerate() {
            let (first, last) = (corners.len(), corners.len() + ring.len() - 1);
            let forwards = (twice_signed_area(ring) > 0) == (number == 0);
            corners.extend((first..=last).map(|vertex| {
                let before = if vertex == first { last } else { vertex - 1 };
                let after = if vertex == last { first } else { vertex + 1 };
                let (previous, next) = if forwards {
                    (before, after)
                } else {
                    (after, before)
                };
                Corner {
                    vertex,
                    previous,
                    next,
                }
            }));
        }
        Self {
            vertex_count: corners.len(),
            corners,
        }
    }

    /// Cuts from corner `from` to corner `to`. Of the two halves of `from`, the one on the left of
    /// the cut keeps the name; the one on the right is returned.
    pub(super) fn cut(&mut self, from: usize, to: usize) -> usize {
        let (old_from, old_to) = (self.corners[from], self.corners[to]);
        let (right_from, right_to) = (self.corners.len(), self.corners.len() + 1);
        self.corners.push(Corner {
            previous: right_to,
            ..old_from
        });
        self.corners.push(Corner {
            next: right_from,
            ..old_to
        });
        self.corners[old_from.next].previous = right_from;
        self.corners[old_to.previous].next = right_to;
        self.corners[from].next = to;
        self.corners[to].previous = from;
        right_from
    }

    /// The two vertices of each diagonal.
    pub fn diagonals(&self) -> impl Iterator<Item = [usize; 2]> + '_ {
        let (pairs, _) = self.corners[self.vertex_count..].as_chunks::<2>();
        pairs.iter().map(|pair| pair.map(|corner| corner.vertex))
    }

    /// Calls `visit` with the vertices of each piece, counter-clockwise.
    pub(crate) fn for_each_piece(&self, mut visit: impl FnMut(&[usize])) {
        let mut seen = vec![false; self.corners.len()];
        let mut piece = Vec::new();
        for start in 0..self.corners.len() {
            let mut corner = start;
            while !seen[corner] {
                seen[corner] = true;
                piece.push(self.corners[corner].vertex);
                corner = self.corners[corner].next;
            }
            if !piece.is_empty() {
                visit(&piece);
                piece.clear();
            }
        }
    }
}
