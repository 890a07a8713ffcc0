//! The intersection, union and difference of two regions.
//!
//! A region is a list of rings, and holds the points that an odd number of them surround. The
//! result is a region too: where the two only touch, along an edge or in a point, their
//! intersection has nothing.

mod overlay;
#[cfg(test)]
mod tests;

pub use overlay::overlay;

/// Which points of two regions to keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// Those in both.
    Intersection,
    /// Those in either.
    Union,
    /// Those in the first and not in the second.
    Difference,
}

impl Operation {
    fn keeps(self, [in_first, in_second]: [bool; 2]) -> bool {
        match self {
            Self::Intersection => in_first && in_second,
            Self::Union => in_first || in_second,
            Self::Difference => in_first && !in_second,
        }
    }
}
