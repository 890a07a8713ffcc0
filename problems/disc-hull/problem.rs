//! The perimeter and the area of the convex hull of discs.

mod checker;
mod discs;
mod plan;

use geojudge_reference::disc_hull::{Hull, brute_force, divide_and_conquer};

use self::checker::Measures;
use self::discs::Discs;
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::text::{TextError, Tokens, Writer};

fn read_measures(output: &mut Tokens<'_>) -> Result<Measures, TextError> {
    Ok([output.real("the perimeter")?, output.real("the area")?])
}

pub struct DiscHull;

impl Definition for DiscHull {
    type Input = Discs;
    type Answer = Hull;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "divide-and-conquer",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, discs| divide_and_conquer(&discs.to_vec()),
        },
        Algorithm {
            name: "brute-force",
            complexity: "n^3",
            growth: Growth::CUBIC,
            run: |_, discs| brute_force(&discs.to_vec()),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Discs)
    }

    fn write(&self, hull: &Hull, out: &mut Writer) {
        out.real(hull.perimeter()).real(hull.area()).end_line();
    }

    fn check(&self, discs: &Discs, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        checker::check(&discs.to_vec(), read_measures(output)?)
    }

    /// An output names no discs, so the boundary is drawn only if the numbers are true of it.
    fn draw(
        &self,
        discs: &Discs,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let claimed @ [perimeter, area] = read_measures(output)?;
        graphics.push(Graphic::Caption(format!(
            "perimeter {perimeter:.2}, area {area:.2}"
        )));
        let hull = divide_and_conquer(&discs.to_vec());
        if checker::fits(claimed, &hull) {
            graphics.push(checker::boundary(&hull));
        }
        Ok(())
    }
}
