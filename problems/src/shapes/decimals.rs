//! Queries of three points whose coordinates are decimal numbers of any size.

use std::borrow::Cow;
use std::ops::Range;

use geojudge_generators::decimals::Written;

use super::geometry::Decimals;
use super::geometry::decimals::{Decimal, DecimalPoint};
use super::layout::{Field, REAL};
use super::list::{List, MAX_ELEMENTS, count_of};
use super::{Part, Queries, Reading, Record, Shape, Triples};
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

    fn of(points: [DecimalPoint; 3]) -> Self {
        points.map(|point| point.map(|it| it.text)).into()
    }

    fn points(&self) -> [DecimalPoint; 3] {
        let mut texts = self.text.split(' ').map(String::from);
        let mut written = |value| Decimal {
            value,
            text: texts.next().unwrap_or_default(),
        };
        self.places.map(|place| place.map(&mut written))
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

/// One or more queries.
#[derive(Clone, Debug)]
pub struct DecimalTriples(pub Vec<DecimalTriple>);

impl Queries for DecimalTriples {
    type Query = DecimalTriple;

    fn queries(&self) -> &[DecimalTriple] {
        &self.0
    }
}

impl Shape for DecimalTriples {
    type Geometry = Decimals;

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

    fn describe(&self) -> Vec<String> {
        vec![count_of(self.0.len(), Triples::NOUN)]
    }

    fn independent_parts(&self) -> Cow<'_, [Self]> {
        self.0
            .iter()
            .map(|query| Self(vec![query.clone()]))
            .collect()
    }

    fn splice(
        &mut self,
        _: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> DecimalPoint,
    ) {
        let new = (0..added).map(|_| DecimalTriple::of([fresh(), fresh(), fresh()]));
        self.0.splice(range, new);
    }

    fn values(&self) -> Vec<DecimalPoint> {
        self.0.iter().flat_map(DecimalTriple::points).collect()
    }

    fn set_values(&mut self, values: &mut dyn Iterator<Item = DecimalPoint>) {
        for query in &mut self.0 {
            *query = DecimalTriple::of(query.points().map(|old| values.next().unwrap_or(old)));
        }
    }
}
