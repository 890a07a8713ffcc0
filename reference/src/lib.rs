//! Exact computational geometry algorithms, written to be read.
//!
//! Start with [`kernel`]: every decision in this crate is the sign of an integer, so no result
//! depends on rounding. Each other module is one problem, with a file for each algorithm that
//! solves it. A file opens with the idea, the contract, the complexity and, unless it merely
//! follows a definition, its source.
//!
//! The folders group the modules by topic, in the order of a course. They are no part of a Rust
//! path: `02_convex_hulls/convex_hull/` is [`convex_hull`].
//!
//! Indices start at 0 here. Text formats, where they start at 1, belong to the judge.
//!
//! Three books are cited by their authors alone:
//!
//! - de Berg, Cheong, van Kreveld and Overmars, *Computational Geometry: Algorithms and
//!   Applications*, 3rd edition (2008);
//! - Preparata and Shamos, *Computational Geometry: An Introduction* (1985);
//! - O'Rourke, *Computational Geometry in C*, 2nd edition (1998).

pub mod kernel;
mod shuffle;
#[cfg(test)]
mod testing;

pub use kernel::{Orientation, Point, RationalPoint, Segment, Vector, orientation};

#[path = "01_basics/between/mod.rs"]
pub mod between;
#[path = "01_basics/convex_quadrilateral/mod.rs"]
pub mod convex_quadrilateral;
#[path = "01_basics/line_intersection/mod.rs"]
pub mod line_intersection;
#[path = "01_basics/polygon_area/mod.rs"]
pub mod polygon_area;
#[path = "01_basics/robust_orientation/mod.rs"]
pub mod robust_orientation;
#[path = "01_basics/segment_pair/mod.rs"]
pub mod segment_pair;
#[path = "01_basics/vectors/mod.rs"]
pub mod vectors;

#[path = "02_convex_hulls/convex_hull/mod.rs"]
pub mod convex_hull;
#[path = "02_convex_hulls/disc_hull/mod.rs"]
pub mod disc_hull;
#[path = "02_convex_hulls/hull_merge/mod.rs"]
pub mod hull_merge;
#[path = "02_convex_hulls/online_hull/mod.rs"]
pub mod online_hull;
#[path = "02_convex_hulls/polygon_from_edges/mod.rs"]
pub mod polygon_from_edges;
#[path = "02_convex_hulls/polygon_hull/mod.rs"]
pub mod polygon_hull;
#[path = "02_convex_hulls/tangents/mod.rs"]
pub mod tangents;

#[path = "03_segments_and_maps/any_intersection/mod.rs"]
pub mod any_intersection;
#[path = "03_segments_and_maps/dcel/mod.rs"]
pub mod dcel;
#[path = "03_segments_and_maps/map_overlay/mod.rs"]
pub mod map_overlay;
#[path = "03_segments_and_maps/polygon_boolean/mod.rs"]
pub mod polygon_boolean;
#[path = "03_segments_and_maps/polygons_intersect/mod.rs"]
pub mod polygons_intersect;
#[path = "03_segments_and_maps/segment_intersections/mod.rs"]
pub mod segment_intersections;
#[path = "03_segments_and_maps/simple_polygon/mod.rs"]
pub mod simple_polygon;
#[path = "03_segments_and_maps/sweep/mod.rs"]
pub mod sweep;

#[path = "04_triangulation/art_gallery/mod.rs"]
pub mod art_gallery;
#[path = "04_triangulation/monotone_partition/mod.rs"]
pub mod monotone_partition;
#[path = "04_triangulation/monotone_triangulation/mod.rs"]
pub mod monotone_triangulation;
#[path = "04_triangulation/subdivision_triangulation/mod.rs"]
pub mod subdivision_triangulation;
#[path = "04_triangulation/triangulation/mod.rs"]
pub mod triangulation;
#[path = "04_triangulation/triangulation_holes/mod.rs"]
pub mod triangulation_holes;

#[path = "05_point_location/point_in_convex/mod.rs"]
pub mod point_in_convex;
#[path = "05_point_location/point_in_polygon/mod.rs"]
pub mod point_in_polygon;
#[path = "05_point_location/point_in_star/mod.rs"]
pub mod point_in_star;
#[path = "05_point_location/point_location/mod.rs"]
pub mod point_location;
#[path = "05_point_location/polygon_kernel/mod.rs"]
pub mod polygon_kernel;

#[path = "06_half_planes/casting/mod.rs"]
pub mod casting;
#[path = "06_half_planes/convex_intersection/mod.rs"]
pub mod convex_intersection;
#[path = "06_half_planes/enclosing_disc/mod.rs"]
pub mod enclosing_disc;
#[path = "06_half_planes/half_planes/mod.rs"]
pub mod half_planes;
#[path = "06_half_planes/linear_program/mod.rs"]
pub mod linear_program;

#[path = "07_proximity/closest_pair/mod.rs"]
pub mod closest_pair;
