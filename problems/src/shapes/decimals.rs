//! Queries of three points whose coordinates are decimal numbers of any size.

use std::ops::Range;

use geojudge_generators::decimals::{Written, with_decimal_point};
use geojudge_reference::{Point, Segment};

use super::layout::{Field, REAL};
use super::list::MAX_ELEMENTS;
use super::{Part, Queries, Reading, Record, Shape};
use crate::figure::{Graphic, Place};
use crate::text::{TextError, Tokens, Writer};

const REAL_POINT: &Record = &Record {
    name: "Point",
    fields: &[Field::of("x", REAL), Field::of("y", REAL)],
};

const QUERY: &Record = &Record {
    name: "Query",
    fields: &[
        Field::of("a", REAL_POINT),
        Field::of("b", REAL_POINT),
        Field::of("c", REAL_POINT),
    ],
};

/// One query. Reading the numbers is a part of the task, so their spelling is kept.
#[derive(Clone, Debug)]
pub struct DecimalTriple {
    /// The finite doubles nearest to what is written.
    pub places: [Place; 3],
    text: String,
}

impl DecimalTriple {
    fn read(tokens: &mut Tokens<'_>, number: usize, count: usize) -> Result<Self, TextError> {
        let (mut places, mut text) = ([[0.0; 2]; 3], String::new());
        for (value, name) in places
            .as_flattened_mut()
            .iter_mut()
            .zip(["ax", "ay", "bx", "by", "cx", "cy"])
        {
            let token = tokens.clone().next().unwrap_or_default();
            let finite = tokens.real(format_args!("{name} of query {number} of {count}"));
            *value = finite.or_else(|error| nearest(token).ok_or(error))?;
            text.extend((!text.is_empty()).then_some(' '));
            text += &String::from_utf8_lossy(token);
        }
        Ok(Self { places, text })
    }

    /// The three points, if their coordinates are integers of the kernel's range.
    fn whole(&self) -> Option<[Point; 3]> {
        let point = |[x, y]: Place| {
            Point::new(x as i64, y as i64).filter(|_| x.fract() == 0.0 && y.fract() == 0.0)
        };
        let [a, b, c] = self.places.map(point);
        Some([a?, b?, c?])
    }
}

/// The finite double nearest to a decimal number, however large. The word `inf` is no such number.
fn nearest(token: &[u8]) -> Option<f64> {
    let value: f64 = fast_float2::parse(token).ok()?;
    token
        .iter()
        .any(u8::is_ascii_digit)
        .then(|| value.clamp(f64::MIN, f64::MAX))
        .filter(|value| !value.is_nan())
}

impl From<Written> for DecimalTriple {
    fn from(written: Written) -> Self {
        let value = |text: &String| nearest(text.as_bytes()).expect("a generator writes numbers");
        Self {
            places: written.each_ref().map(|point| point.each_ref().map(value)),
            text: written.as_flattened().join(" "),
        }
    }
}

fn of_points(fresh: &mut dyn FnMut() -> Point) -> DecimalTriple {
    with_decimal_point([(); 3].map(|()| fresh()), 0).into()
}

/// One or more queries. They can always be dropped; their points can be moved only if all are
/// integers, since experiments on rounded points would say nothing of the real ones.
#[derive(Clone, Debug)]
pub struct DecimalTriples(pub Vec<DecimalTriple>);

impl Queries for DecimalTriples {
    type Query = DecimalTriple;

    fn queries(&self) -> &[DecimalTriple] {
        &self.0
    }
}

impl Shape for DecimalTriples {
    fn read(tokens: &mut Tokens<'_>, _: Reading) -> Result<Self, TextError> {
        let count = tokens.count("the number of queries", 1..=MAX_ELEMENTS)?;
        let queries = (1..=count).map(|number| DecimalTriple::read(tokens, number, count));
        queries.collect::<Result<_, _>>().map(Self)
    }

    fn write(&self, out: &mut Writer) {
        out.integer(self.0.len()).end_line();
        for query in &self.0 {
            out.word(&query.text).end_line();
        }
    }

    fn layout() -> Vec<Part> {
        vec![Part::list("q", "queries", QUERY)]
    }

    fn stated_size(tokens: &mut Tokens<'_>, more_follows: bool) -> usize {
        let count = tokens.count("a count", 1..=MAX_ELEMENTS).unwrap_or(0);
        if more_follows {
            tokens.take(6 * count).for_each(drop);
        }
        count
    }

    fn graphics(&self) -> Vec<Graphic> {
        let mut graphics = Vec::new();
        for &DecimalTriple { places, .. } in &self.0 {
            graphics.push(Graphic::Arrow(places[0], places[1]));
            graphics.extend(
                places
                    .into_iter()
                    .zip(["a", "b", "c"])
                    .map(|(at, name)| Graphic::label(at, name)),
            );
            graphics.extend(places.map(Graphic::Dot));
        }
        graphics
    }

    fn lengths(&self) -> Vec<usize> {
        vec![self.0.len()]
    }

    fn splice(
        &mut self,
        _: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> Point,
    ) {
        self.0.splice(range, (0..added).map(|_| of_points(fresh)));
    }

    fn points(&self) -> Vec<Point> {
        let all: Option<Vec<_>> = self.0.iter().map(DecimalTriple::whole).collect();
        all.unwrap_or_default().into_flattened()
    }

    fn move_points(&mut self, places: &mut dyn FnMut() -> Point) {
        if !self.points().is_empty() {
            self.0.fill_with(|| of_points(places));
        }
    }

    fn free_segments(&self) -> Vec<Segment> {
        Vec::new()
    }

    fn reverse_rings(&mut self) -> bool {
        false
    }

    fn is_clockwise(&self) -> Option<bool> {
        None
    }
}
