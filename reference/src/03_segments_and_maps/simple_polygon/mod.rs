//! Is a closed chain a simple polygon?
//!
//! It is if no two vertices coincide, neighbouring edges share only their vertex, and other edges
//! share nothing. Straight vertices are allowed. The chain must have at least three vertices.
//!
//! Each algorithm returns `None` for a simple polygon, and otherwise one [`Defect`]. Where there
//! are several, they may choose different ones, but coinciding vertices always come first.

mod brute_force;
mod defect;
mod shamos_hoey;
#[cfg(test)]
mod tests;

pub use brute_force::brute_force;
pub use defect::Defect;
pub use shamos_hoey::{shamos_hoey, shamos_hoey_on_rings};
