//! Why an output is wrong, and the tolerance by which real numbers are judged.

use crate::figure::{Graphic, Place};
use crate::text::TextError;

/// A checker's reason for refusing an output.
#[derive(Clone, Debug, PartialEq)]
pub struct Rejection {
    /// The fault and its witness, in words for the student.
    pub message: String,
    /// The same witness, for a picture.
    pub witness: Vec<Graphic>,
    /// Whether the output could not even be read as an answer.
    pub is_malformed: bool,
}

impl Rejection {
    /// A geometric fault. The message starts in lower case and has no full stop.
    pub(crate) fn new(message: impl ToString, witness: impl IntoIterator<Item = Graphic>) -> Self {
        Self {
            message: message.to_string(),
            witness: witness.into_iter().collect(),
            is_malformed: false,
        }
    }
}

impl From<TextError> for Rejection {
    fn from(error: TextError) -> Self {
        Self {
            message: format!("output {error}"),
            witness: Vec::new(),
            is_malformed: true,
        }
    }
}

/// A real number is right within this share of max(1, |exact|), the bound included.
pub(crate) const TOLERANCE: f64 = 1e-6;
/// Room for the checker's own rounding: of the printed number, of the exact one, of the bound.
pub(crate) const ROUNDING: f64 = 8.0 * f64::EPSILON;

/// By how much a real number may miss `exact`.
pub(crate) fn tolerance_at(exact: f64) -> f64 {
    (TOLERANCE + ROUNDING) * exact.abs().max(1.0)
}

/// Whether the real number `printed` is right for `exact`.
pub(crate) fn is_close(printed: f64, exact: f64) -> bool {
    (printed - exact).abs() <= tolerance_at(exact)
}

/// Whether both coordinates of `printed` are right for `exact`.
pub(crate) fn within_tolerance(printed: Place, exact: Place) -> bool {
    is_close(printed[0], exact[0]) && is_close(printed[1], exact[1])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bound_is_included_and_no_more() {
        for (exact, at_bound, beyond) in [
            (0.5, 0.500001, 0.500001000001),
            (0.0, -0.000001, -0.000001000001),
            (1e6, 1_000_001.0, 1_000_001.000001),
            (-3.0, -2.999997, -2.999996999999),
        ] {
            assert!(
                within_tolerance([at_bound, exact], [exact; 2]),
                "{at_bound}"
            );
            assert!(!within_tolerance([beyond, exact], [exact; 2]), "{beyond}");
            assert!(!within_tolerance([exact, beyond], [exact; 2]), "{beyond}");
        }
    }
}
