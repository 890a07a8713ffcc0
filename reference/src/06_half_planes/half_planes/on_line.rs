//! What half-planes leave of a line: their intersection in one dimension.
//!
//! **Idea.** Walk along the line. A half-plane whose boundary crosses it is either entered or left
//! there, so what all of them hold runs from the last entry to the first exit. A parallel
//! half-plane holds all of the line or none.
//!
//! **Contract.** Exact. If nothing is left, one or two half-planes are to blame, and are named.
//!
//! **Complexity.** O(n).
//!
//! **Source.** de Berg et al., chapter 4.

use crate::RationalPoint;
use crate::kernel::HalfPlane;

/// Where a half-plane ends a part of a line.
#[derive(Clone, Copy)]
pub(crate) struct End {
    pub at: RationalPoint,
    index: usize,
}

/// The start and the end of what `planes` leave of the boundary of `line`, in its direction; each
/// is `None` where it goes on for ever. Or else the indices of those that leave nothing.
pub(crate) fn on_line(
    line: HalfPlane,
    planes: &[HalfPlane],
) -> Result<[Option<End>; 2], Vec<usize>> {
    let mut ends: [Option<End>; 2] = [None; 2];
    for (index, &plane) in planes.iter().enumerate() {
        let turn = line.turn_to(plane);
        let end = &mut ends[usize::from(turn > 0)];
        if turn == 0 {
            if !plane.holds_parallel(line) {
                return Err(vec![index]);
            }
        } else if end.is_none_or(|end| !plane.contains(&end.at)) {
            *end = line.corner(plane).map(|at| End { at, index });
        }
    }
    match ends {
        [Some(start), Some(end)] if !planes[end.index].contains(&start.at) => {
            Err(vec![start.index, end.index])
        }
        _ => Ok(ends),
    }
}
