//! At which vertices do the tangents from a point touch a convex polygon?

mod plan;

use geojudge_reference::point_in_convex::wedges;
use geojudge_reference::point_in_polygon::Location;
use geojudge_reference::tangents::{Tangents, binary_search, scan};
use geojudge_reference::{Orientation, Point, Segment};

use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{ConvexPolygon, Points};
use crate::text::{TextError, Tokens, Writer};

/// Each tangent, in the order of the output, with the side of it on which no vertex may lie.
const TANGENTS: [(&str, Orientation); 2] =
    [("left", Orientation::Left), ("right", Orientation::Right)];

fn find_all(
    (ConvexPolygon(ring), Points(points)): &(ConvexPolygon, Points),
    find: fn(&[Point], Point) -> Option<Tangents>,
) -> Vec<Tangents> {
    let tangents = |&point| find(ring, point).expect("a valid point is outside");
    points.iter().map(tangents).collect()
}

fn read_pair(output: &mut Tokens<'_>, number: usize, n: usize) -> Result<[usize; 2], TextError> {
    let mut read = |name| output.index(format_args!("the {name} vertex for point {number}"), n);
    Ok([read(TANGENTS[0].0)?, read(TANGENTS[1].0)?])
}

/// A vertex on `side` of the line from `point` to `vertex`. If a convex polygon has any there, a
/// neighbour of `vertex` is one.
fn vertex_beyond(ring: &[Point], point: Point, vertex: usize, side: Orientation) -> Option<usize> {
    let (line, n) = (Segment::new(point, ring[vertex]), ring.len());
    let mut neighbours = [(vertex + 1) % n, (vertex + n - 1) % n].into_iter();
    neighbours.find(|&neighbour| line.side(ring[neighbour]) == side)
}

pub struct SupportVertices;

impl Definition for SupportVertices {
    type Input = (ConvexPolygon, Points);
    type Answer = Vec<Tangents>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "binary-search",
            complexity: "log n a query",
            growth: Growth::LINEAR,
            run: |_, input| find_all(input, binary_search),
        },
        Algorithm {
            name: "scan",
            complexity: "n a query",
            growth: Growth::QUADRATIC,
            run: |_, input| find_all(input, scan),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn broken_promise(
        &self,
        (ConvexPolygon(ring), Points(points)): &Self::Input,
    ) -> Option<TextError> {
        (1..).zip(points).find_map(|(number, &point)| {
            let place = match wedges(ring, point) {
                Location::Outside => return None,
                Location::Inside => "inside",
                Location::Boundary => "on the boundary of",
            };
            Some(TextError {
                line: ring.len() + 2 + number,
                cause: format!(
                    "point {number}, {point}, lies {place} the polygon; it must be strictly outside"
                ),
            })
        })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(|(ring, points)| (ConvexPolygon(ring), Points(points)))
    }

    fn write(&self, answer: &Vec<Tangents>, out: &mut Writer) {
        for tangents in answer {
            out.index(tangents.left).index(tangents.right).end_line();
        }
    }

    fn check(
        &self,
        (ConvexPolygon(ring), Points(points)): &Self::Input,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        for (number, &point) in (1..).zip(points) {
            let pair = read_pair(output, number, ring.len())?;
            for (vertex, (name, side)) in pair.into_iter().zip(TANGENTS) {
                let Some(beyond) = vertex_beyond(ring, point, vertex, side) else {
                    continue;
                };
                let remark = match vertex_beyond(ring, point, vertex, side.reversed()) {
                    None => "; it touches the other tangent, and the left one comes first",
                    Some(_) => "",
                };
                return Err(Rejection::new(
                    format_args!(
                        "point {number}: seen from {point}, vertex {}, {}, is further {name} than your {name} vertex {}, {}{remark}",
                        beyond + 1,
                        ring[beyond],
                        vertex + 1,
                        ring[vertex]
                    ),
                    [
                        Graphic::arrow(Segment::new(point, ring[vertex])),
                        Graphic::dot(ring[beyond]),
                    ],
                ));
            }
        }
        Ok(())
    }

    fn draw(
        &self,
        (ConvexPolygon(ring), Points(points)): &Self::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        for (number, &point) in (1..).zip(points) {
            let pair = read_pair(output, number, ring.len())?;
            graphics.extend(pair.map(|vertex| Graphic::line(Segment::new(point, ring[vertex]))));
            let [left, right] = pair.map(|vertex| vertex + 1);
            graphics.push(Graphic::label(point, format!("left {left}, right {right}")));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    const SQUARE: &str = "4\n0 0\n4 0\n4 4\n0 4\n";

    fn check(output: &str) -> String {
        verdict("tangents", &[], &format!("{SQUARE}2  2 -3  7 0"), output)
    }

    #[test]
    fn either_end_of_an_edge_on_the_tangent_is_right() {
        assert_eq!(check("1 2  2 3"), "OK");
        assert_eq!(check("1 2  1 3"), "OK");
    }

    #[test]
    fn a_wrong_vertex_is_shown_one_beyond_it() {
        assert_eq!(
            check("1 3"),
            "point 1: seen from (2, -3), vertex 2, (4, 0), is further right than your right vertex 3, (4, 4)"
        );
        assert!(check("2 1").ends_with("the left one comes first"));
        assert!(check("1 2  2 1").starts_with("point 2: seen from (7, 0), vertex 4,"));
        assert!(check("0 1").ends_with("(from 1 to 4), found \"0\""));
    }

    #[test]
    fn a_point_that_is_not_outside_is_refused() {
        let input = format!("{SQUARE}2\n5 5\n4 1\n");
        let refusal = open("tangents", &[]).unwrap().validate(input.as_bytes());
        let message = refusal.unwrap_err().to_string();
        assert!(message.contains("line 8: point 2, (4, 1), lies on the boundary"));
    }
}
