//! Cut a simple polygon into y-monotone pieces.

mod checker;
mod plan;
#[cfg(test)]
mod tests;

use geojudge_reference::Segment;
use geojudge_reference::monotone_partition::sweep;

use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Polygon;
use crate::text::{TextError, Tokens, Writer};

/// The vertices at its two ends.
type Diagonal = [usize; 2];

pub struct MonotonePartition;

impl Definition for MonotonePartition {
    type Input = Polygon;
    type Answer = Vec<Diagonal>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "sweep",
        complexity: "n log n",
        growth: Growth::LINEAR,
        run: |_, Polygon(polygon)| sweep(&[polygon]).diagonals().collect(),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Polygon)
    }

    fn write(&self, answer: &Vec<Diagonal>, out: &mut Writer) {
        out.integer(answer.len()).end_line();
        for &[from, to] in answer {
            out.index(from).index(to).end_line();
        }
    }

    fn check(&self, Polygon(polygon): &Polygon, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let mut diagonals = Vec::new();
        read(output, polygon.len(), |diagonal| diagonals.push(diagonal))?;
        checker::check(polygon, diagonals)
    }

    fn draw(
        &self,
        Polygon(polygon): &Polygon,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        read(output, polygon.len(), |[from, to]| {
            graphics.push(Graphic::line(Segment::new(polygon[from], polygon[to])))
        })
    }
}

/// More than n − 3 diagonals are let through, because a crossing tells the student more than a count.
fn read(
    output: &mut Tokens<'_>,
    n: usize,
    mut take: impl FnMut(Diagonal),
) -> Result<(), TextError> {
    let count = output.count("the number of diagonals", 0..=2 * n)?;
    for number in 1..=count {
        let mut end = || output.index(format_args!("an end of diagonal {number} of {count}"), n);
        take([end()?, end()?]);
    }
    Ok(())
}
