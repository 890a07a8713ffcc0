//! The convex hull of given points: `h`, then h points in order round it, from any of them.

mod compare;

use geojudge_reference::Point;
use geojudge_reference::convex_hull::with_collinear;
use geojudge_reference::kernel::{MAX_COORDINATE, edges};

use crate::figure::Graphic;
use crate::rejection::Rejection;
use crate::text::{TextError, Tokens, Writer};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    CounterClockwise,
    Clockwise,
    Any,
}

/// How a hull is to be listed.
pub struct HullFormat {
    pub direction: Direction,
    pub keeps_collinear: bool,
}

impl HullFormat {
    /// The corners alone, counter-clockwise.
    pub const CORNERS: Self = Self {
        direction: Direction::CounterClockwise,
        keeps_collinear: false,
    };

    /// The points to print, given the corners as the reference finds them.
    pub fn outline(&self, corners: Vec<Point>, points: &[Point]) -> Vec<Point> {
        let mut outline = match self.keeps_collinear {
            true => with_collinear(&corners, points),
            false => corners,
        };
        if self.direction == Direction::Clockwise {
            outline.reverse();
        }
        outline
    }

    pub fn write(outline: &[Point], out: &mut Writer) {
        out.integer(outline.len()).end_line();
        for &point in outline {
            out.point(point).end_line();
        }
    }

    /// Holds the rest of `output` against the hull of `points`.
    pub fn check(&self, points: &[Point], output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let mut claimed = Vec::new();
        self.read(output, points.len(), &mut claimed)?;
        // A count that is too small would otherwise be reported as a point outside the hull.
        output.finish()?;
        compare::check(self, points, &claimed)
    }

    /// Draws what is claimed to be the hull of `n` points, as far as it can be read.
    pub fn draw(
        &self,
        n: usize,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let mut claimed = Vec::new();
        let outcome = self.read(output, n, &mut claimed);
        graphics.extend(
            edges(&claimed)
                .filter(|edge| edge.a != edge.b)
                .map(Graphic::arrow),
        );
        graphics.extend(claimed.into_iter().map(Graphic::dot));
        outcome
    }

    /// What the statement calls one of the points to print.
    fn noun(&self) -> &'static str {
        if self.keeps_collinear {
            "hull point"
        } else {
            "corner"
        }
    }

    /// Appends the printed points to `claimed`, as far as they can be read.
    fn read(
        &self,
        output: &mut Tokens<'_>,
        n: usize,
        claimed: &mut Vec<Point>,
    ) -> Result<(), TextError> {
        let noun = self.noun();
        let count = output.integer(format_args!("the number of {noun}s"))?;
        // A hull that goes round twice is still read, to be told what is wrong with it.
        if !(0..=2 * n as i128 + 2).contains(&count) {
            return Err(output.error(format_args!(
                "{count} cannot be the number of {noun}s when n is {n}"
            )));
        }
        for number in 1..=count {
            claimed.push(output.point(format_args!("{noun} {number} of {count}"), MAX_COORDINATE)?);
        }
        Ok(())
    }
}
