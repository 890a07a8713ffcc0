//! Directions in space, as a plane picture can show them: at unit length, seen along each axis.

use geojudge_problems::{Graphic, Place};

/// A vector of any length but 0, and its name.
pub type Direction = ([f64; 3], String);

/// The title of a view, and the axes that point right and up in it.
pub type Projection = (&'static str, [usize; 2]);

pub const PROJECTIONS: [Projection; 3] = [
    ("x right, y up", [0, 1]),
    ("x right, z up", [0, 2]),
    ("y right, z up", [1, 2]),
];

pub const ORIGIN: Place = [0.0; 2];
/// The outline of the sphere on which all tips lie.
pub const SPHERE: Graphic = Graphic::Circle(ORIGIN, 1.0);

/// Where the tip of the unit vector appears.
pub fn tip(&(vector @ [x, y, z], _): &Direction, (_, axes): Projection) -> Place {
    axes.map(|axis| vector[axis] / x.hypot(y).hypot(z))
}

/// The tips with their names. Those that `look_alike` become one, such as "2,5".
pub fn named_tips<'a>(
    directions: impl IntoIterator<Item = &'a Direction>,
    projection: Projection,
    look_alike: impl Fn(Place, Place) -> bool,
) -> Vec<(Place, String)> {
    let mut tips: Vec<(Place, String)> = Vec::new();
    for direction @ (_, name) in directions {
        let at = tip(direction, projection);
        match tips.iter_mut().find(|(other, _)| look_alike(at, *other)) {
            Some((_, names)) => *names += &format!(",{name}"),
            None => tips.push((at, name.clone())),
        }
    }
    tips
}

/// Its line in a list, such as `2 (1, 0, -1)`.
pub fn entry((vector, name): &Direction) -> String {
    format!("{name} ({})", vector.map(super::sites::number).join(", "))
}
