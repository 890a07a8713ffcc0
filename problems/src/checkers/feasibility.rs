//! What half-planes allow: the witnesses that they leave nothing, or do not hold a printed point.

use geojudge_reference::kernel::HalfPlane;
use geojudge_reference::{RationalPoint, Vector};

use super::convex_region::shown;
use crate::figure::{Graphic, Located, Place};
use crate::rejection::{Rejection, tolerance_at};
use crate::shapes::half_plane_graphic;

/// The least and the greatest exact value for which `printed` would be right.
pub fn stands_for(printed: f64) -> [f64; 2] {
    let share = tolerance_at(0.0);
    let highest = |value: f64| {
        let bounds = [value + share, value / (1.0 - share), value / (1.0 + share)];
        bounds.into_iter().fold(value, f64::max).min(f64::MAX)
    };
    [-highest(-printed), highest(printed)]
}

/// Whether `plane` holds no point for which `printed` would be right.
pub fn excludes(plane: HalfPlane, printed: Place) -> bool {
    // A power of two rounds nothing, and keeps the products finite.
    let [a, b, c] = plane
        .coefficients()
        .map(|part| part as f64 / (1_u64 << 40) as f64);
    let least = |factor: f64, value: f64| factor * stands_for(value)[usize::from(factor < 0.0)];
    least(a, printed[0]) + least(b, printed[1]) > c
}

/// Half-plane `index` as a witness.
pub fn witness(planes: &[HalfPlane], index: usize) -> Graphic {
    half_plane_graphic(planes[index], index, [0.0; 2], 1.0)
}

/// The half-planes in `conflict` share no point, but the output says `claim`.
pub fn nothing_left(planes: &[HalfPlane], conflict: &[usize], claim: &str) -> Rejection {
    let mut names = Vec::from_iter(
        conflict
            .iter()
            .map(|&index| format!("{} ({})", index + 1, planes[index])),
    );
    let last = names.pop().unwrap_or_default();
    Rejection::new(
        format!(
            "you print {claim}, but half-planes {} and {last} share no point",
            names.join(", ")
        ),
        conflict.iter().map(|&index| witness(planes, index)),
    )
}

/// Every half-plane contains `point`, but the output says `claim`.
pub fn point_left(point: RationalPoint, claim: &str) -> Rejection {
    let at = shown(point.place());
    Rejection::new(
        format!("you print {claim}, but every half-plane contains the point {at}"),
        [Graphic::dot(point)],
    )
}

/// Every half-plane contains a ray, but the output says `claim`.
pub fn ray_left(from: RationalPoint, direction: Vector, claim: &str) -> Rejection {
    let ([x, y], dx, dy) = (from.place(), direction.x(), direction.y());
    let step = 1.0 / dx.abs().max(dy.abs()) as f64;
    Rejection::new(
        format!(
            "you print {claim}, but every half-plane contains the ray from {} in the direction ({dx}, {dy})",
            shown([x, y])
        ),
        [
            Graphic::Arrow([x, y], [x + step * dx as f64, y + step * dy as f64]),
            Graphic::dot(from),
        ],
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rejection::is_close;

    #[test]
    fn a_printed_number_stands_for_what_the_tolerance_allows() {
        for printed in [0.0, 0.5, -1.0, 1.0, 37.25, -2e12] {
            let [low, high] = stands_for(printed);
            let hair = 1e-3 * (high - low);
            assert!(is_close(printed, low + hair) && is_close(printed, high - hair));
            assert!(!is_close(printed, low - hair) && !is_close(printed, high + hair));
        }
    }
}
