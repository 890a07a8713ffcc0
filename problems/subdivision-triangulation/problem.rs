//! Cut the faces of a plane graph in a box into triangles.

#[cfg(test)]
mod tests;

use geojudge_generators::Rng;
use geojudge_generators::graphs::Large;
use geojudge_reference::subdivision_triangulation::monotone;
use geojudge_reference::triangulation::Triangle;

use crate::checkers::{Domain, tiling};
use crate::definition::{Algorithm, Case, Definition};
use crate::figure::Graphic;
use crate::manifest::{Group, Options};
use crate::plans::graphs::{plane_graph, reach};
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

    fn generate(&self, case: &Case<'_>, rng: &mut Rng) -> PlaneGraph {
        let limit = match case.group {
            Group::Random => reach(case) / 2,
            _ => case.limit - 1,
        };
        let inner = Case {
            size: case.size - 4,
            limit,
            ..*case
        };
        let mut graph = plane_graph(&inner, rng, &[Large::Sticks, Large::Wheel, Large::Lattice]);
        // The graphs' own recipes go round in threes and fours.
        match (case.group, case.index % 5) {
            (Group::Large, _) | (_, 2) => graph.close_outline(),
            (Group::Random, _) => graph.add_askew_box(rng, limit),
            (_, 1 | 3) => graph.add_tight_box(),
            _ => graph.add_box(1),
        }
        if case.group != Group::Large && case.index % 3 == 1 {
            graph.connect(rng, 2, false);
        }
        graph.arrange(rng, case.index / 2);
        graph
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
