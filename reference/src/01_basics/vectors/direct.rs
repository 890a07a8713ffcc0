//! Vector arithmetic, straight from the definitions.
//!
//! **Idea.** If φ is the angle from u to v, then u · v = |u||v| cos φ and u × v = |u||v| sin φ.
//! Both products are exact integers, so `atan2` of them is accurate for every φ, whereas `acos`
//! loses half of the digits near 0 and π and cannot tell left from right.
//!
//! **Contract.** Lengths and angles are irrational, so they are doubles, good to a few units in the
//! last place. Angles are returned in radians, in (−π, π], counter-clockwise; the side of the cut
//! is the sign of an integer. An angle of or with the zero vector is 0.
//!
//! **Complexity.** O(1).

use crate::Vector;

/// The coordinates of `u` + `v`, which may be too long for a [`Vector`].
pub fn sum(u: Vector, v: Vector) -> [i64; 2] {
    [u.x() + v.x(), u.y() + v.y()]
}

/// The length of `u`.
pub fn length(u: Vector) -> f64 {
    (u.dot(u) as f64).sqrt()
}

/// The angle from the positive x axis to `u`. With [`length`], these are its polar coordinates.
pub fn polar_angle(u: Vector) -> f64 {
    angle(u.x(), u.y())
}

/// The angle by which `u` must turn to point the way of `v`.
pub fn angle_between(u: Vector, v: Vector) -> f64 {
    angle(u.dot(v), u.cross(v))
}

/// The Cartesian coordinates of the vector of this `length` whose polar angle is `degrees`. They
/// are exact along the axes.
pub fn from_polar(length: f64, degrees: i64) -> [f64; 2] {
    let (sine, cosine) = (degrees.rem_euclid(90) as f64).to_radians().sin_cos();
    let (x, y) = (length * cosine, length * sine);
    match degrees.rem_euclid(360) / 90 {
        0 => [x, y],
        1 => [-y, x],
        2 => [-x, -y],
        _ => [y, -x],
    }
}

/// Integers have no −0, which would turn π into −π and the zero vector's 0 into ±π.
fn angle(x: i64, y: i64) -> f64 {
    (y as f64).atan2(x as f64)
}
