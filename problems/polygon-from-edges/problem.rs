//! In which order do the shuffled edges of a convex polygon join its vertices?

mod edges;
mod plan;

use geojudge_reference::polygon_from_edges::sort;
use geojudge_reference::{Point, Segment, kernel};

use self::edges::{ConvexEdges, Pieces};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::list::MAX_ELEMENTS;
use crate::text::{TextError, Tokens, Writer};

fn read_vertex(output: &mut Tokens<'_>, number: usize, n: usize) -> Result<Point, TextError> {
    output.point(
        format_args!("vertex {number} of {n}"),
        kernel::MAX_COORDINATE,
    )
}

/// What is wrong with `vertex`, which follows the right vertices in `printed` and is not the next.
fn fault(ring: &[Point], printed: &[Point], vertex: Point) -> Rejection {
    let number = printed.len() + 1;
    let (cause, from) = match printed {
        [.., last] if ring.contains(&vertex) => {
            let is_edge_back = kernel::edges(ring).any(|edge| edge == Segment::new(vertex, *last));
            let cause = match printed.iter().position(|&earlier| earlier == vertex) {
                Some(earlier) => format!("repeats your vertex {}", earlier + 1),
                None if is_edge_back => format!("follows {last} clockwise; go counter-clockwise"),
                None => format!("follows {last}, but no edge joins the two"),
            };
            (cause, Some(*last))
        }
        _ => ("is an end of no edge".into(), None),
    };
    let step = from.map(|from| Graphic::arrow(Segment::new(from, vertex)));
    Rejection::new(
        format_args!("your vertex {number}, {vertex}, {cause}"),
        std::iter::once(Graphic::dot(vertex)).chain(step),
    )
}

pub struct PolygonFromEdges;

impl Definition for PolygonFromEdges {
    type Input = ConvexEdges;
    type Answer = Vec<Point>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "sort",
        complexity: "n log n",
        growth: Growth::LINEAR,
        run: |_, ConvexEdges(Pieces(pieces))| sort(pieces),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(|edges| ConvexEdges(Pieces(edges)))
    }

    fn write(&self, answer: &Vec<Point>, out: &mut Writer) {
        out.integer(answer.len()).end_line();
        for &vertex in answer {
            out.point(vertex).end_line();
        }
    }

    fn check(
        &self,
        ConvexEdges(pieces): &ConvexEdges,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        let (mut ring, n) = (pieces.ring(), pieces.0.len());
        output.count("the number of vertices", n..=n)?;
        for done in 0..n {
            let vertex = read_vertex(output, done + 1, n)?;
            if done == 0 {
                let start = ring.iter().position(|&other| other == vertex);
                ring.rotate_left(start.unwrap_or(0));
            }
            if vertex != ring[done] {
                return Err(fault(&ring, &ring[..done], vertex));
            }
        }
        Ok(())
    }

    fn draw(
        &self,
        _: &ConvexEdges,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let n = output.count("the number of vertices", 1..=MAX_ELEMENTS)?;
        let mut ring = Vec::new();
        let read = (1..=n).try_for_each(|i| read_vertex(output, i, n).map(|at| ring.push(at)));
        // Arrows, because the edges themselves are given and only their order is claimed.
        let steps = kernel::edges(&ring).take(ring.len().saturating_sub(read.is_err().into()));
        graphics.extend(steps.map(Graphic::arrow));
        graphics.extend(
            (1..)
                .zip(ring)
                .map(|(number, at)| Graphic::label(at, number)),
        );
        read
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    const SQUARE: &str = "4\n0 0 0 2\n2 0 2 2\n0 2 2 2\n0 0 2 0\n";

    #[test]
    fn any_start_is_right_and_each_slip_is_named() {
        for (output, ending) in [
            ("4  2 2  0 2  0 0  2.0 -0", "OK"),
            ("4  0 0  0 2  2 2  2 0", "go counter-clockwise"),
            ("4  0 0  2 0  0 2  2 2", "(2, 0), but no edge joins the two"),
            ("4  0 0  2 0  0 0  2 0", "(0, 0), repeats your vertex 1"),
            ("4  1 0  2 0  2 2  0 2", "1, (1, 0), is an end of no edge"),
            ("5  0 0  2 0  2 2  0 2  0 0", "(4), found \"5\""),
        ] {
            let message = verdict("polygon-from-edges", &[], SQUARE, output);
            assert!(message.ends_with(ending), "{message}");
        }
    }

    #[test]
    fn edges_that_make_no_convex_polygon_are_refused() {
        let problem = open("polygon-from-edges", &[]).unwrap();
        for (input, ending) in [
            ("3  0 0 2 0  2 0 2 2  2 2 0 2", "joins (0, 2) to (0, 0)"),
            ("3  0 0 2 0  2 0 0 2  2 0 0 0", "repeats edge 1"),
            ("3  0 0 0 0  0 0 0 0  0 0 0 0", "has length 0"),
            ("3  0 0 1 0  1 0 2 0  2 0 0 0", "the edges' hull"),
            ("4  0 0 2 0  2 0 0 2  0 2 2 2  2 2 0 0", "the edges' hull"),
        ] {
            let message = problem.validate(input.as_bytes()).unwrap_err().to_string();
            assert!(message.ends_with(ending), "{message}");
        }
    }

    #[test]
    fn the_gap_of_a_dropped_edge_closes() {
        let problem = open("polygon-from-edges", &[]).unwrap();
        let square = problem.valid_input(SQUARE.as_bytes()).unwrap();
        let triangle = square.without(0, 1..2).unwrap();
        assert_eq!(triangle.text(), b"3\n0 0 0 2\n0 2 2 2\n0 0 2 2\n");
    }
}
