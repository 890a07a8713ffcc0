//! Systems of half-planes, each with an objective to maximise.
//!
//! The degenerate systems are small [`forms`] of every kind of region, put through maps that keep
//! their incidences. The size is the most half-planes wanted, at least 12.

mod forms;
mod general;
mod large;
mod precision;
#[cfg(test)]
mod tests;

pub use forms::{concurrent, parallel, tiny, vertical};
use general::general;
pub use general::random;
pub use large::Large;
pub use large::tangents;
pub use precision::{almost_dependent, cross, hairline_rows};
pub use precision::{extreme, near_degenerate};

use geojudge_reference::kernel::HalfPlane;

use crate::Rng;

/// a, b and c of ax + by ≤ c.
pub type Row = [i64; 3];

/// Half-planes, and a direction that is special for them.
#[derive(Clone, Debug)]
pub struct System {
    /// The half-planes.
    pub rows: Vec<Row>,
    /// The objective.
    pub objective: [i64; 2],
}

impl System {
    /// Maps the normals and the objective by the linear map that takes the unit vectors to `u` and
    /// `v`. That maps the plane linearly too, and the best point with it.
    fn map(&mut self, u: [i64; 2], v: [i64; 2]) {
        let image = |a: i64, b: i64| [0, 1].map(|axis| a * u[axis] + b * v[axis]);
        for [a, b, _] in &mut self.rows {
            [*a, *b] = image(*a, *b);
        }
        self.objective = image(self.objective[0], self.objective[1]);
    }

    /// Applies symmetry `which % 8` of the square. The odd ones swap the axes.
    fn reflect(&mut self, which: usize) {
        let [x, y] = [2, 4].map(|bit| if which & bit == 0 { 1 } else { -1 });
        match which % 2 {
            0 => self.map([x, 0], [0, y]),
            _ => self.map([0, y], [x, 0]),
        }
    }

    /// Moves the region by up to `reach` along each axis, and then shrinks it `parts` times.
    fn shift(&mut self, rng: &mut Rng, reach: i64, parts: i64) {
        let [x, y] = [(); 2].map(|()| rng.between(-reach, reach));
        for [a, b, c] in &mut self.rows {
            [*a, *b, *c] = [*a * parts, *b * parts, *c + *a * x + *b * y];
        }
    }

    /// Shuffles the rows. Two times in three, the first `core` of them stay together at one end.
    fn arrange(&mut self, rng: &mut Rng, core: usize, which: usize) {
        let (core, others) = self
            .rows
            .split_at_mut(core * usize::from(!which.is_multiple_of(3)));
        rng.shuffle(core);
        rng.shuffle(others);
        if which % 3 == 2 {
            self.rows.reverse();
        }
    }
}

#[track_caller]
fn plane([a, b, c]: Row) -> HalfPlane {
    HalfPlane::new(a, b, c).expect("a generated half-plane has a normal, and is within range")
}

fn planes(rows: &[Row]) -> Vec<HalfPlane> {
    rows.iter().copied().map(plane).collect()
}

/// A vector within ±`reach` that is not 0.
fn direction(rng: &mut Rng, reach: i64) -> [i64; 2] {
    loop {
        let direction = [(); 2].map(|()| rng.between(-reach, reach));
        if direction != [0, 0] {
            return direction;
        }
    }
}

/// The largest size of any of `numbers`.
pub fn size(numbers: &[i64]) -> i64 {
    numbers
        .iter()
        .fold(1, |size, number| size.max(number.abs()))
}
