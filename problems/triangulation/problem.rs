//! Cut a simple polygon into triangles.

mod plan;
#[cfg(test)]
mod tests;

use geojudge_reference::triangulation::{Triangle, diagonal_split, ear_clipping, monotone};

use crate::checkers::{Domain, tiling};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Polygon;
use crate::text::{TextError, Tokens, Writer};

pub struct Triangulation;

impl Definition for Triangulation {
    type Input = Polygon;
    type Answer = Vec<Triangle>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "monotone",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, Polygon(polygon)| monotone(polygon),
        },
        Algorithm {
            name: "ear-clipping",
            complexity: "n^2",
            growth: Growth::QUADRATIC,
            run: |_, Polygon(polygon)| ear_clipping(polygon),
        },
        Algorithm {
            name: "diagonal-split",
            complexity: "n^2",
            growth: Growth::QUADRATIC,
            run: |_, Polygon(polygon)| diagonal_split(polygon),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Polygon)
    }

    fn write(&self, answer: &Vec<Triangle>, out: &mut Writer) {
        tiling::write(answer, out);
    }

    fn check(&self, Polygon(polygon): &Polygon, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        tiling::check(&Domain::within(&[polygon]), output)
    }

    fn draw(
        &self,
        Polygon(polygon): &Polygon,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        tiling::draw(&Domain::within(&[polygon]), output, graphics)
    }
}
