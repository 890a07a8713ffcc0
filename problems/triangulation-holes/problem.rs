//! Cut a polygon with holes into triangles.

mod nesting;
mod plan;
#[cfg(test)]
mod tests;

use geojudge_reference::Point;
use geojudge_reference::triangulation::Triangle;
use geojudge_reference::triangulation_holes::monotone;

use crate::checkers::{Domain, tiling};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Region;
use crate::text::{TextError, Tokens, Writer};

pub struct TriangulationHoles;

impl Definition for TriangulationHoles {
    type Input = Region;
    type Answer = Vec<Triangle>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "monotone",
        complexity: "n log n",
        growth: Growth::LINEAR,
        run: |_, region| monotone(&rings(region)),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn broken_promise(&self, region: &Region) -> Option<TextError> {
        nesting::broken_promise(&rings(region))
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Region)
    }

    fn write(&self, answer: &Vec<Triangle>, out: &mut Writer) {
        tiling::write(answer, out);
    }

    fn check(&self, region: &Region, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        tiling::check(&Domain::within(&rings(region)), output)
    }

    fn draw(
        &self,
        region: &Region,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        tiling::draw(&Domain::within(&rings(region)), output, graphics)
    }
}

fn rings(Region(rings): &Region) -> Vec<&[Point]> {
    rings.iter().map(Vec::as_slice).collect()
}
