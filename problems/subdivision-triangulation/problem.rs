//! Cut the faces of a plane graph in a box into triangles.

mod plan;
#[cfg(test)]
mod tests;

use geojudge_reference::subdivision_triangulation::monotone;
use geojudge_reference::triangulation::Triangle;

use crate::checkers::{Domain, tiling};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::PlaneGraph;
use crate::text::{TextError, Tokens, Writer};

pub struct SubdivisionTriangulation;

impl Definition for SubdivisionTriangulation {
    type Input = PlaneGraph;
    type Answer = Vec<Triangle>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "monotone",
        complexity: "n log n",
        growth: Growth::LINEAR,
        run: |_, graph| monotone(&graph.vertices, &graph.edges),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn broken_promise(&self, graph: &PlaneGraph) -> Option<TextError> {
        let (line, fault) = match graph.outline_gaps().first() {
            Some(&[from, to]) => {
                let (from, to) = (from + 1, to + 1);
                let fault = format!(
                    "vertices {from} and {to} are neighbours on the convex hull, but no edge joins them"
                );
                (from + 1, fault)
            }
            None if graph.outline().is_empty() => (1, "all its vertices lie on one line".into()),
            None => return None,
        };
        let cause = format!("the graph has no box: {fault}");
        Some(TextError { line, cause })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests()
    }

    fn write(&self, answer: &Vec<Triangle>, out: &mut Writer) {
        tiling::write(answer, out);
    }

    fn check(&self, graph: &PlaneGraph, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        tiling::check(&Domain::boxed(graph), output)
    }

    fn draw(
        &self,
        graph: &PlaneGraph,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        tiling::draw(&Domain::boxed(graph), output, graphics)
    }
}
