//! Lists of vertices that close into a ring.

use geojudge_reference::kernel::edges;
use geojudge_reference::simple_polygon::{Defect, shamos_hoey};
use geojudge_reference::{Point, Segment};

use super::layout::{POINT, Record};
use super::list::{BrokenPromise, List};
use crate::figure::Graphic;

fn numbered_ring(vertices: &[Point]) -> Vec<Graphic> {
    let numbers = (1..)
        .zip(vertices)
        .map(|(number, &vertex)| Graphic::label(vertex, number));
    std::iter::once(Graphic::ring(vertices.iter().copied()))
        .chain(numbers)
        .collect()
}

/// Three or more points joined in a ring, which may touch or cross itself in any way.
#[derive(Clone, Debug)]
pub struct Chain(pub Vec<Point>);

impl List for Chain {
    type Element = Point;
    const NOUN: [&'static str; 2] = ["vertex", "vertices"];
    const RECORD: &'static Record = POINT;
    const LEAST: usize = 3;
    const WHOLE: Option<&'static str> = Some("a closed chain");

    fn new(elements: Vec<Point>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Point] {
        &self.0
    }

    fn segments(&self) -> Vec<Segment> {
        edges(&self.0).collect()
    }

    fn ring(&self) -> Option<&[Point]> {
        Some(&self.0)
    }

    fn outline(&self) -> Vec<Graphic> {
        numbered_ring(&self.0)
    }
}

/// A simple polygon, in either direction. Straight vertices are allowed.
#[derive(Clone, Debug)]
pub struct Polygon(pub Vec<Point>);

impl List for Polygon {
    type Element = Point;
    const NOUN: [&'static str; 2] = Chain::NOUN;
    const NAME: &'static str = "polygon";
    const RECORD: &'static Record = POINT;
    const LEAST: usize = Chain::LEAST;
    const WHOLE: Option<&'static str> = Some("a polygon");

    fn new(elements: Vec<Point>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Point] {
        &self.0
    }

    fn ring(&self) -> Option<&[Point]> {
        Some(&self.0)
    }

    fn outline(&self) -> Vec<Graphic> {
        numbered_ring(&self.0)
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let last = self.0.len() - 1;
        if self.0[0] == self.0[last] {
            let cause = "the last vertex repeats the first; leave it out".into();
            return Some(BrokenPromise {
                element: last,
                cause,
            });
        }
        Some(broken_by(
            shamos_hoey(&self.0)?,
            "the polygon is not simple",
        ))
    }
}

/// A defect in words, at the later of its two vertices or edges.
pub(super) fn broken_by(defect: Defect, lead: &str) -> BrokenPromise {
    let (noun, first, element, verb) = match defect {
        Defect::SameVertex(i, j) => ("vertices", i, j, "coincide"),
        Defect::Cross(i, j) => ("edges", i, j, "cross"),
        Defect::Touch(i, j) => ("edges", i, j, "touch"),
        Defect::Overlap(i, j) => ("edges", i, j, "overlap"),
    };
    let cause = format!("{lead}: {noun} {} and {} {verb}", first + 1, element + 1);
    BrokenPromise { element, cause }
}
