//! Simple polygons, as lists of vertices.
//!
//! Most problems need only two calls: [`sample`] gives a small polygon with one [`Kind`] of
//! degeneracy, and [`Large::draw`] one of 100,000 vertices or more. [`Delicate`] polygons go
//! further against rounding. The rest are their parts: the [`Shape`]s, random polygons, and edits
//! that keep a polygon simple.
//!
//! Everywhere `n` is the most vertices wanted, at least 3. A polygon may have fewer.

mod caves;
mod curved;
mod delicate;
mod edit;

mod kinds;
mod large;
mod lattice;
mod monotone;
mod random;
mod shapes;
#[cfg(test)]
mod tests;
pub mod traps;

pub use caves::cave;
pub use curved::convex;
pub use curved::star;
pub use delicate::Delicate;
pub use edit::{add_straight_vertices, arrange, grow, scale, slant};
pub use edit::{drop_straight_vertices, edge_is_clear, jiggle, turn_at};

pub use kinds::{Kind, sample, samples};
pub use large::Large;
pub use monotone::{LargeMonotone, Monotone};
pub use random::is_generic;
pub use random::{general, grown, in_general_position, untangled};
pub use shapes::Shape;
