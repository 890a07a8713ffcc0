//! A convex polygon, put together from its edges.
//!
//! The edges are all those of one strictly convex polygon. They come in any order, and each may
//! point either way. The result is the vertices, counter-clockwise from the least (by x, then y).
//!
//! ```
//! use geojudge_reference::{Point, Segment, polygon_from_edges};
//!
//! let [a, b, c] = [(0, 0), (4, 0), (1, 3)].map(|(x, y)| Point::new(x, y).unwrap());
//! let edges = [Segment::new(c, b), Segment::new(c, a), Segment::new(b, a)];
//! assert_eq!(polygon_from_edges::sort(&edges), [a, b, c]);
//! ```

mod sort;

pub use sort::sort;
