//! The exact kernel: points, vectors, segments, and the predicates that everything else asks.
//!
//! **Idea.** Geometry goes wrong when a sign is computed wrongly. With bounded integer
//! coordinates every sign is that of a polynomial whose size is known, so it can be computed
//! without error in an integer type that is wide enough.
//!
//! **Contract.** The types carry the bounds. Their fields are private, and each can be made only
//! in ways that keep its row of this table true:
//!
//! | Value | Made by | Largest absolute value | Held in |
//! |---|---|---|---|
//! | [`Point`] coordinate | [`Point::new`], which checks | 10⁹ | `i32` |
//! | [`Vector`] coordinate | subtracting two points | 2·10⁹ | `i64` |
//! | cross or dot product | two vectors | 8·10¹⁸ | `i64` (9.2·10¹⁸) |
//! | [`RationalPoint`] denominator | a cross product | 8·10¹⁸ | `i64` |
//! | [`RationalPoint`] numerator | crossing two lines | 2.4·10²⁸ | `i128` (1.7·10³⁸) |
//! | side of a rational point | [`RationalPoint::side_of`] | 1.3·10³⁸ | `i128` |
//! | order of two rational points | cross-multiplying | 2·10⁴⁷ | 256 bits |
//! | [`HalfPlane`] normal | [`HalfPlane::new`], which checks | 2·10⁹ | `i64` |
//! | [`HalfPlane`] constant | the same | 2·10¹⁸ | `i64` |
//! | side of a half-plane | [`HalfPlane::side`] | 1.2·10³⁸ | `i128` |
//! | side of a circle | [`in_circle`] | 9.6·10³⁷ | `i128` |
//! | [`Point3`] coordinate | [`Point3::new`], which checks | 10⁹ | `i32` |
//! | side of a plane | [`orientation_3d`] | 4.8·10²⁸ | `i128` |
//!
//! **Complexity.** Every predicate takes constant time.

mod circle;
mod half_plane;
mod point;
mod rational;
mod segment;
mod space;

pub use circle::{CircleSide, in_circle};
pub use half_plane::HalfPlane;
pub use point::{MAX_COORDINATE, Orientation, Point, Vector, orientation};
pub use rational::RationalPoint;
pub use segment::{Segment, edges, twice_signed_area};
pub use space::{PlaneSide, Point3, orientation_3d};
