//! The area of a face whose vertices are fractions.
//!
//! **Idea.** The shoelace formula. Its exact sum would have the product of all the denominators
//! for its own, and in doubles its terms cancel until nothing of a thin face is left. So it is
//! summed in integers, from coordinates with 80 binary places.
//!
//! **Contract.** The area is for output, and decides nothing. Before its rounding to a double it
//! is off by at most 2⁻⁷⁹ times the perimeter. A term needs 221 bits, so 2³² of them fit in 256.
//!
//! **Complexity.** O(1) for each edge of the face.

use ethnum::I256;

use crate::RationalPoint;
use crate::dcel::{Dcel, FaceId};

const PLACES: u32 = 80;

/// The area of a bounded face, without its holes.
pub(super) fn area(dcel: &Dcel<RationalPoint>, face: FaceId) -> f64 {
    let fixed = |vertex| dcel.position(vertex).to_binary_places(PLACES);
    let mut twice = I256::ZERO;
    for start in dcel.cycles(face) {
        let mut from = fixed(dcel.origin(start));
        for edge in dcel.cycle(start) {
            let to = fixed(dcel.destination(edge));
            twice += from[0] * to[1] - from[1] * to[0];
            from = to;
        }
    }
    let unit = (1_u128 << PLACES) as f64;
    twice.max(I256::ZERO).as_f64() / (2.0 * unit * unit)
}
