//! Closed chains that fail to be simple polygons in just one place, or only just succeed.
//!
//! A yes-or-no test shows a mistake only if nothing else gives the answer away, so each chain has
//! one defect. It is either a [`Motif`], which fixes exactly how the edges meet, or [`Damage`] done
//! to a polygon, which hides the defect in a shape of any family and size.
//! Where chance could give the defect away, it is one of the fixed [`figures`].

mod clashes;
mod damage;
pub mod figures;
pub mod motifs;
mod rounding;
mod special;
#[cfg(test)]
mod tests;

pub use damage::{Damage, add_near_miss};
use geojudge_reference::Point;
pub use motifs::Motif;
pub use rounding::{Formula, missed_touch, wrap_first_corner};
pub use special::{dipped, flat_triangle, grazing, screened_touch};

use geojudge_generators::Rng;

/// A closed chain, and the place in it that matters.
#[derive(Clone, Debug)]
pub struct Marked {
    /// The vertices.
    pub ring: Vec<Point>,
    /// The two edges that meet, or nearly do. Edge i starts at vertex i.
    pub culprits: [usize; 2],
}

impl Marked {
    /// The vertices, from a start and in a direction chosen by `which`. Twenty values in a row
    /// make each culprit, in each direction, the closing edge, the first, the one before the
    /// closing edge, the second, and any.
    pub fn posed(self, rng: &mut Rng, which: usize) -> Vec<Point> {
        let (mut ring, mut edge) = (self.ring, self.culprits[which / 2 % 2]);
        let n = ring.len();
        if which % 2 == 1 {
            ring.reverse();
            edge = (2 * n - 2 - edge) % n;
        }
        let place = [n - 1, 0, n - 2, 1, rng.index(n)][which % 5];
        ring.rotate_left((edge + n - place) % n);
        ring
    }
}
