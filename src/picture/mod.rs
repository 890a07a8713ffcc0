//! Pictures of a scene, for a terminal and as SVG. They know graphics, and no problem by name.

mod geometry;
mod graphics;
mod near_miss;
mod sites;
mod space;
mod svg;
mod terminal;

pub use svg::{Figure, STYLE, svg};
pub use terminal::terminal;
