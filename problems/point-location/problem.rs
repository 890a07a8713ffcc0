//! Which face, edge or vertex of a subdivision holds each point?

mod plan;

use geojudge_reference::Point;
use geojudge_reference::dcel::Dcel;
use geojudge_reference::point_location::{Kirkpatrick, Location, Slabs, brute_force};

use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{Points, Subdivision};
use crate::text::{TextError, Tokens, Writer};

/// One line of the output: a word, and a face's label or the number of an edge or a vertex.
type Line = (&'static str, i128);

const WORDS: [&str; 3] = ["FACE", "EDGE", "VERTEX"];

fn read_line(output: &mut Tokens<'_>, number: usize) -> Result<Line, TextError> {
    let word = output.word(
        format_args!("the answer for point {number}"),
        &WORDS.map(|word| (word, word)),
    )?;
    Ok((
        word,
        output.integer(format_args!("the number after {word} for point {number}"))?,
    ))
}

/// The lines for the locations that `locate` finds.
fn lines(
    (map, Points(points)): &(Subdivision, Points),
    locate: fn(&Dcel, &[Point]) -> Vec<Location>,
) -> Vec<Line> {
    let ([face_word, edge_word, vertex_word], dcel) = (WORDS, map.graph.dcel());
    let labels = map.face_labels(&dcel);
    let line = |location| match location {
        Location::Face(face) => (face_word, labels[face.index()].into()),
        Location::Edge(edge) => (edge_word, edge as i128 + 1),
        Location::Vertex(vertex) => (vertex_word, vertex.index() as i128 + 1),
    };
    locate(&dcel, points).into_iter().map(line).collect()
}

fn by_hierarchy(dcel: &Dcel, points: &[Point]) -> Vec<Location> {
    let hierarchy = Kirkpatrick::new(dcel);
    points
        .iter()
        .map(|&point| hierarchy.locate(point))
        .collect()
}

fn by_slabs(dcel: &Dcel, points: &[Point]) -> Vec<Location> {
    let slabs = Slabs::new(dcel);
    points.iter().map(|&point| slabs.locate(point)).collect()
}

fn by_scan(dcel: &Dcel, points: &[Point]) -> Vec<Location> {
    points
        .iter()
        .map(|&point| brute_force(dcel, point))
        .collect()
}

/// Where `point` truly lies, in words and in graphics.
fn truth(map: &Subdivision, point: Point) -> (String, Vec<Graphic>) {
    let dcel = map.graph.dcel();
    match brute_force(&dcel, point) {
        Location::Vertex(vertex) => (format!("is vertex {}", vertex.index() + 1), Vec::new()),
        Location::Edge(edge) => {
            let segment = map.graph.segment(map.graph.edges[edge]);
            let words = format!(
                "lies on edge {}, between {} and {}",
                edge + 1,
                segment.a,
                segment.b
            );
            (words, vec![Graphic::line(segment)])
        }
        Location::Face(face) => {
            let Some(outer) = dcel.outer_cycle(face) else {
                return (
                    "lies in the unbounded face, whose label is 0".into(),
                    Vec::new(),
                );
            };
            let corners = dcel
                .cycle(outer)
                .map(|edge| dcel.position(dcel.origin(edge)));
            (
                format!("lies strictly inside face {}", map.label_left_of(outer)),
                vec![Graphic::ring(corners)],
            )
        }
    }
}

pub struct PointLocation;

impl Definition for PointLocation {
    type Input = (Subdivision, Points);
    type Answer = Vec<Line>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "kirkpatrick",
            complexity: "n log n, then log n a query",
            growth: Growth::LINEAR,
            run: |_, input| lines(input, by_hierarchy),
        },
        Algorithm {
            name: "slabs",
            complexity: "n^2, then log n a query",
            growth: Growth { time: 2, memory: 2 },
            run: |_, input| lines(input, by_slabs),
        },
        Algorithm {
            name: "brute-force",
            complexity: "n a query",
            growth: Growth::QUADRATIC,
            run: |_, input| lines(input, by_scan),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(|(map, points)| (map, Points(points)))
    }

    fn write(&self, answer: &Vec<Line>, out: &mut Writer) {
        for &(word, number) in answer {
            out.word(word).integer(number).end_line();
        }
    }

    fn check(&self, input: &Self::Input, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let (map, Points(points)) = input;
        for ((number, &point), right) in (1..).zip(points).zip(lines(input, by_hierarchy)) {
            let (word, value) = read_line(output, number)?;
            if (word, value) != right {
                let (truth, graphics) = truth(map, point);
                return Err(Rejection::new(
                    format_args!("point {number}: {point} {truth}, but you print {word} {value}"),
                    graphics.into_iter().chain([Graphic::dot(point)]),
                ));
            }
        }
        Ok(())
    }

    fn draw(
        &self,
        (_, Points(points)): &Self::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        for (number, &point) in (1..).zip(points) {
            let (word, value) = read_line(output, number)?;
            graphics.push(Graphic::label(point, format_args!("{word} {value}")));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    #[test]
    fn the_checker_says_where_the_point_lies() {
        let input = "3  0 0  4 0  0 4   3  1 2 7 0  3 2 0 7  3 1 7 0   4  1 1  5 0  2 2  0 4";
        for (output, message) in [
            ("face 7 Face 0.0\nEDGE +2 vertex 3", "OK"),
            (
                "FACE 1",
                "point 1: (1, 1) lies strictly inside face 7, but you print FACE 1",
            ),
            (
                "FACE 7 EDGE 1",
                "point 2: (5, 0) lies in the unbounded face, whose label is 0, but you print EDGE 1",
            ),
            (
                "FACE 7 FACE 0 VERTEX 2",
                "point 3: (2, 2) lies on edge 2, between (0, 4) and (4, 0), but you print VERTEX 2",
            ),
            (
                "FACE 7 FACE 0 EDGE 2 EDGE 3",
                "point 4: (0, 4) is vertex 3, but you print EDGE 3",
            ),
            (
                "FACE 7 FACE",
                "output line 1: expected the number after FACE for point 2, but nothing follows",
            ),
        ] {
            assert_eq!(verdict("point-location", &[], input, output), message);
        }
    }
}
