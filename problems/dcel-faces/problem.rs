//! The faces of a plane graph, and the edges round each vertex.

mod checker;
mod plan;

use geojudge_reference::dcel::{Dcel, FaceId, HalfEdgeId};

use crate::definition::{Algorithm, Definition};
use crate::figure::{Graphic, Located};
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{PlaneGraph, face_places};
use crate::text::{TextError, Tokens, Writer};

/// The vertices of the cycle through `start`.
fn cycle_from(dcel: &Dcel, start: HalfEdgeId) -> Vec<usize> {
    dcel.cycle(start)
        .map(|edge| dcel.origin(edge).index())
        .collect()
}

/// The vertices of each cycle of `face`. An isolated vertex is a cycle of its own.
fn cycles_of(dcel: &Dcel, face: FaceId) -> impl Iterator<Item = Vec<usize>> {
    let isolated = dcel
        .isolated_vertices(face)
        .iter()
        .map(|vertex| vec![vertex.index()]);
    dcel.cycles(face)
        .map(|start| cycle_from(dcel, start))
        .chain(isolated)
}

fn write_list(out: &mut Writer, vertices: &[usize]) {
    out.integer(vertices.len());
    vertices.iter().copied().fold(out, Writer::index).end_line();
}

pub struct DcelFaces;

impl Definition for DcelFaces {
    type Input = PlaneGraph;
    type Answer = Dcel;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "dcel",
        complexity: "n log n",
        growth: Growth::LINEAR,
        run: |_, graph| graph.dcel(),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests()
    }

    fn write(&self, dcel: &Dcel, out: &mut Writer) {
        out.integer(dcel.faces().len()).end_line();
        for face in dcel.faces() {
            let cycles = Vec::from_iter(cycles_of(dcel, face));
            out.integer(dcel.twice_area(face).unwrap_or(0))
                .integer(cycles.len())
                .end_line();
            cycles.iter().for_each(|cycle| write_list(out, cycle));
        }
        for vertex in dcel.vertices() {
            let neighbours = dcel
                .edges_round(vertex)
                .map(|edge| dcel.destination(edge).index());
            write_list(out, &Vec::from_iter(neighbours));
        }
    }

    fn check(&self, graph: &PlaneGraph, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        checker::check(graph, output)
    }

    /// Each cycle, and each area in the face that lies on the left of its first cycle.
    fn draw(
        &self,
        graph: &PlaneGraph,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let map = checker::Map::new(graph);
        let places = face_places(graph, &map.dcel);
        for face in 1..=checker::read_face_count(output)? {
            let (area, cycles) = checker::read_face(output, face)?;
            for number in 1..=cycles {
                let cycle = checker::read_cycle(output, graph, face, number)?;
                graphics.push(match cycle[..] {
                    [vertex] => Graphic::dot(graph.vertices[vertex]),
                    _ => Graphic::Cycle(
                        cycle
                            .iter()
                            .map(|&vertex| graph.vertices[vertex].place())
                            .collect(),
                    ),
                });
                let place = map
                    .face_left_of(&cycle)
                    .and_then(|face| places[face.index()]);
                if let (1, Some(place)) = (number, place) {
                    graphics.push(Graphic::Note(place, format!("S = {area}")));
                }
            }
        }
        Ok(())
    }
}
