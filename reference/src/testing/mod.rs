//! Random inputs that the property tests share.

pub mod convex;
pub mod graphs;
pub mod grids;
pub mod half_planes;
pub mod polygons;
