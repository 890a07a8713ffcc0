//! What plane sweeps share.
//!
//! **Idea.** A line moves across the plane and stops at *events*. Between two events the segments
//! that it cuts keep their order along it, so that order, the [`Status`], changes only a little at
//! a time, and only neighbours in it need to be compared.
//!
//! The sweeps here visit points in the order of [`Point`](crate::Point): by x, then by y. That is
//! a vertical line tilted by an angle too small to matter. It never meets two points at once, and
//! it cuts a vertical segment like any other, so neither is a special case.

mod status;

pub use status::{Gap, Slot, Status};
