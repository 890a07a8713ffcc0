//! Lists of points, of segments and of queries.

use geojudge_reference::{Point, Segment};

use super::layout::{Field, POINT, Record, SEGMENT};
use super::list::{BrokenPromise, List};
use crate::figure::{Graphic, Located};

/// The name stands off the middle, where two segments are likeliest to cross.
fn named_line(segment: Segment, name: impl ToString) -> [Graphic; 2] {
    let (a, b) = (segment.a.place(), segment.b.place());
    [
        Graphic::line(segment),
        Graphic::label([0, 1].map(|axis| 0.72 * a[axis] + 0.28 * b[axis]), name),
    ]
}

/// One or more points, which may repeat.
#[derive(Clone, Debug)]
pub struct Points(pub Vec<Point>);

impl List for Points {
    type Element = Point;
    const NOUN: [&'static str; 2] = ["point", "points"];
    const RECORD: &'static Record = POINT;

    fn new(elements: Vec<Point>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Point] {
        &self.0
    }

    fn outline(&self) -> Vec<Graphic> {
        Vec::new()
    }
}

/// One or more segments of positive length, which may overlap or repeat.
#[derive(Clone, Debug)]
pub struct Segments(pub Vec<Segment>);

impl List for Segments {
    type Element = Segment;
    const NOUN: [&'static str; 2] = ["segment", "segments"];
    const RECORD: &'static Record = SEGMENT;

    fn new(elements: Vec<Segment>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Segment] {
        &self.0
    }

    fn segments(&self) -> Vec<Segment> {
        self.0.clone()
    }

    fn outline(&self) -> Vec<Graphic> {
        (1..)
            .zip(&self.0)
            .flat_map(|(number, &segment)| named_line(segment, number))
            .collect()
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let element = self.0.iter().position(|segment| segment.a == segment.b)?;
        let cause = format!(
            "segment {} has length 0: both its ends are {}",
            element + 1,
            self.0[element].a
        );
        Some(BrokenPromise { element, cause })
    }
}

/// Queries of three points each, which may coincide.
#[derive(Clone, Debug)]
pub struct Triples(pub Vec<[Point; 3]>);

impl List for Triples {
    type Element = [Point; 3];
    const NOUN: [&'static str; 2] = ["query", "queries"];
    const COUNT: &'static str = "q";
    const ARE_INDEPENDENT: bool = true;
    const RECORD: &'static Record = &Record {
        name: "Query",
        fields: &[
            Field::of("a", POINT),
            Field::of("b", POINT),
            Field::of("c", POINT),
        ],
    };

    fn new(elements: Vec<[Point; 3]>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[[Point; 3]] {
        &self.0
    }

    fn outline(&self) -> Vec<Graphic> {
        let query = |&[a, b, c]: &[Point; 3]| {
            [
                Graphic::arrow(Segment::new(a, b)),
                Graphic::label(a, "a"),
                Graphic::label(b, "b"),
                Graphic::label(c, "c"),
            ]
        };
        self.0.iter().flat_map(query).collect()
    }
}

/// Queries of two segments each, which may have length 0.
#[derive(Clone, Debug)]
pub struct SegmentPairs(pub Vec<[Segment; 2]>);

impl List for SegmentPairs {
    type Element = [Segment; 2];
    const NOUN: [&'static str; 2] = ["query", "queries"];
    const COUNT: &'static str = "q";
    const ARE_INDEPENDENT: bool = true;
    const RECORD: &'static Record = &Record {
        name: "Query",
        fields: &[Field::of("first", SEGMENT), Field::of("second", SEGMENT)],
    };

    fn new(elements: Vec<[Segment; 2]>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[[Segment; 2]] {
        &self.0
    }

    fn segments(&self) -> Vec<Segment> {
        self.0.concat()
    }

    fn outline(&self) -> Vec<Graphic> {
        self.0
            .iter()
            .flat_map(|&[first, second]| [named_line(first, "first"), named_line(second, "second")])
            .flatten()
            .collect()
    }
}
