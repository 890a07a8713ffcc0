//! The equation of a line, as a program prints it.

use geojudge_generators::transform::extended_gcd;
use geojudge_reference::{Point, Segment};
use geojudge_wording::shown;

use super::line;
use crate::figure::{Graphic, Located, Place};
use crate::rejection::{Rejection, is_close, within_tolerance};
use crate::text::{TextError, Tokens};

/// A, B and C of Ax + By + C = 0.
#[derive(Clone, Copy)]
pub enum Equation {
    /// Must be exact.
    Integers([i128; 3]),
    /// Has the usual tolerance, once it is scaled.
    Reals([f64; 3]),
}

impl Equation {
    pub fn read(output: &mut Tokens<'_>, which: &str, query: usize) -> Result<Self, TextError> {
        let mut ahead = output.clone();
        if let [Ok(a), Ok(b), Ok(c)] = ["A", "B", "C"].map(|name| ahead.integer(name)) {
            *output = ahead;
            return Ok(Self::Integers([a, b, c]));
        }
        let mut real =
            |name| output.real(format_args!("{name} of the {which} line in query {query}"));
        Ok(Self::Reals([real("A")?, real("B")?, real("C")?]))
    }

    fn rounded(self) -> [f64; 3] {
        match self {
            Self::Integers(integers) => integers.map(|integer| integer as f64),
            Self::Reals(reals) => reals,
        }
    }

    /// Whether it is a multiple of `exact`, and not by 0.
    fn is_multiple_of(self, exact @ [a, b, _]: [i64; 3]) -> bool {
        let larger = usize::from(b.abs() > a.abs());
        match self {
            Self::Integers(claim) => {
                let divisor = extended_gcd(a, b).0 * exact[larger].signum();
                let least = exact.map(|coefficient| i128::from(coefficient / divisor));
                let factor = claim[larger] / least[larger];
                factor != 0
                    && least.map(|coefficient| coefficient.checked_mul(factor)) == claim.map(Some)
            }
            // Dividing by 0 gives nothing finite, which is close to nothing.
            Self::Reals(claim) => (0..3).all(|at| {
                is_close(
                    claim[at] / claim[larger],
                    exact[at] as f64 / exact[larger] as f64,
                )
            }),
        }
    }

    /// The end of `through` that it misses, or misses by more.
    fn missed(self, through: Segment) -> Point {
        let is_first = match self {
            Self::Integers([a, b, c]) => {
                let terms = a
                    .checked_mul(through.a.x().into())
                    .zip(b.checked_mul(through.a.y().into()));
                terms.and_then(|(ax, by)| ax.checked_add(by)?.checked_add(c)) != Some(0)
            }
            Self::Reals([a, b, c]) => {
                let miss = |[x, y]: Place| (a * x + b * y + c).abs();
                miss(through.a.place()) >= miss(through.b.place())
            }
        };
        if is_first { through.a } else { through.b }
    }

    /// Accepts it if it is an equation of the line `through` two points.
    pub fn check(self, which: &str, through: Segment) -> Result<(), Rejection> {
        let exact @ [a, b, c] = line(through).coefficients();
        if self.is_multiple_of(exact) {
            return Ok(());
        }
        let printed = match self {
            Self::Integers(integers) => integers.map(|integer| integer.to_string()),
            Self::Reals(reals) => reals.map(shown),
        };
        let missed = (self.rounded()[..2] != [0.0; 2]).then(|| self.missed(through));
        let fault = missed.map_or("is no line".into(), |point| format!("misses {point}"));
        Err(Rejection::new(
            format_args!(
                "your {which} equation, {}, {fault}; the line through {} and {} is {a} {b} {c}",
                printed.join(" "),
                through.a,
                through.b
            ),
            [Graphic::line(through)]
                .into_iter()
                .chain(missed.map(Graphic::dot)),
        ))
    }

    /// The stretch of its line that runs past all of `places`, if it has a line.
    pub fn graphic(self, places: impl Iterator<Item = Place> + Clone) -> Option<Graphic> {
        let [a, b, c] = self.rounded();
        let [a, b, c] = [a, b, c].map(|coefficient| coefficient / a.hypot(b));
        let order = |p: &Place, q: &Place| (a * p[1] - b * p[0]).total_cmp(&(a * q[1] - b * q[0]));
        // A place on the line stays as it is, or the picture would name it twice.
        let foot = |place @ [x, y]: Place| {
            let distance = a * x + b * y + c;
            let foot = [x - a * distance, y - b * distance];
            if within_tolerance(foot, place) {
                place
            } else {
                foot
            }
        };
        let ends = [places.clone().min_by(order)?, places.max_by(order)?].map(foot);
        let is_finite = ends.as_flattened().iter().all(|value| value.is_finite());
        is_finite.then_some(Graphic::Line(ends[0], ends[1]))
    }
}
