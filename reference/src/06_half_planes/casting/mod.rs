//! Casting: can a solid leave its mould in one straight pull?
//!
//! The mould touches every facet but one, the top. A direction frees the solid if it leads out
//! through the top and makes at least 90° with the outward normal of every other facet. So only
//! the normals matter. Two facets may have the same one, and then neither can be the top.
//!
//! ```
//! use geojudge_reference::casting::{Normal, linear_program, open_direction};
//!
//! let pyramid = [(1, 0, 1), (0, 1, 1), (-1, 0, 1), (0, -1, 1), (0, 0, -1)];
//! let normals = pyramid.map(|(x, y, z)| Normal::new(x, y, z).unwrap());
//! assert_eq!(open_direction(&normals), None);
//! let pull = linear_program(&normals).unwrap();
//! let blocks = |facet: usize| normals[facet].dot(pull.direction) > 0;
//! assert!((0..5).all(|facet| blocks(facet) == (facet == pull.top)));
//! ```

mod linear_program;
#[cfg(test)]
mod tests;

pub use linear_program::{linear_program, open_direction};

/// The outward normal of a facet, of any length but 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Normal([i64; 3]);

impl Normal {
    /// The normal (x, y, z), or `None` if all three are 0 or one is beyond 10,000 in size.
    pub fn new(x: i64, y: i64, z: i64) -> Option<Self> {
        let size = x.unsigned_abs().max(y.unsigned_abs()).max(z.unsigned_abs());
        (1..=10_000).contains(&size).then_some(Self([x, y, z]))
    }

    /// x, y and z.
    pub fn coordinates(self) -> [i64; 3] {
        self.0
    }

    /// Positive if `direction` leads out through the facet, zero if it slides along it.
    pub fn dot(self, direction: [i64; 3]) -> i128 {
        (0..3)
            .map(|axis| i128::from(self.0[axis]) * i128::from(direction[axis]))
            .sum()
    }
}

/// A way out of the mould.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pull {
    /// The index of the facet that the mould leaves open.
    pub top: usize,
    /// Its coordinates have no common factor.
    pub direction: [i64; 3],
}
