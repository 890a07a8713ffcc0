//! The shapes that inputs are made of. A pair of shapes is a shape: `(Polygon, Points)`.

mod any_shape;
mod convex;
pub mod decimals;
mod element;
mod face_places;
pub mod features;
pub mod geometry;
mod half_planes;
pub mod layout;
pub mod list;
mod lone;
mod plain;
mod plane_graph;
mod polygon;
mod queries;
mod region;
mod subdivision;

pub use any_shape::{AnyShape, Change, Occurrence, erased};
pub use convex::ConvexPolygon;
pub use element::Vector3;
pub use face_places::face_places;
pub use features::{Degeneracy, Features, Rarity};
pub use geometry::Geometry;
pub use half_planes::{HalfPlanes, half_plane_graphic};
pub use layout::{Field, Part, Record};
pub use lone::{Anchor, Keyword, Vocabulary};
pub use plain::{Points, SegmentPairs, Segments, Triples};
pub use plane_graph::PlaneGraph;
pub use polygon::{Chain, Polygon};
pub use queries::Queries;
pub use region::Region;
pub use subdivision::{MAX_LABEL, Subdivision};

use std::borrow::Cow;
use std::ops::Range;

use geojudge_reference::Segment;

use crate::figure::Graphic;
use crate::text::{TextError, Tokens, Writer};

/// How to read an input.
#[derive(Clone, Copy)]
pub struct Reading {
    /// The largest absolute value of a coordinate.
    pub limit: i64,
    /// Whether to make sure of the geometric promises too, which may cost a sweep.
    pub validate: bool,
}

/// One of a shape's points, rows of coefficients or vectors.
pub type Value<S> = <<S as Shape>::Geometry as Geometry>::Value;

/// A part of an input, made of any number of lists of elements. The methods that alter a shape may
/// break its promises; a [`ValidInput`](crate::ValidInput) keeps only the results that do not.
pub trait Shape: Clone + Send + Sync + 'static {
    /// What its values are. That gives it shrinking steps, symmetries and experiments.
    type Geometry: Geometry;

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError>;

    fn write(&self, out: &mut Writer);

    /// The names of its parts.
    fn layout() -> Vec<Part>;

    fn to_text(&self) -> Vec<u8> {
        let mut text = Writer::default();
        self.write(&mut text);
        text.into_bytes()
    }

    /// How many elements valid text holds, from its counts alone. Moves past the shape only if
    /// `more_follows`, so that the size of a long list costs nothing.
    fn stated_size(tokens: &mut Tokens<'_>, more_follows: bool) -> usize;

    fn graphics(&self) -> Vec<Graphic>;

    /// Its parts in words, such as "3 half-planes".
    fn describe(&self) -> Vec<String>;

    /// The degeneracies and other properties that it may hold.
    fn features() -> Features<Self> {
        Self::Geometry::features()
    }

    /// The parts in which features are looked for: itself, or each of its independent queries.
    fn independent_parts(&self) -> Cow<'_, [Self]> {
        Cow::Borrowed(std::slice::from_ref(self))
    }

    /// The length of each list.
    fn lengths(&self) -> Vec<usize> {
        Vec::new()
    }

    /// Replaces the elements in `range` of one list by `added` new ones, made of `fresh` values.
    fn splice(
        &mut self,
        _list: usize,
        _range: Range<usize>,
        _added: usize,
        _fresh: &mut dyn FnMut() -> Value<Self>,
    ) {
    }

    /// Every value, in the order of the text.
    fn values(&self) -> Vec<Value<Self>>;

    /// Takes as many new values as it has, in the same order.
    fn set_values(&mut self, values: &mut dyn Iterator<Item = Value<Self>>);

    /// Every integer that is no part of a value, such as a radius, in the order of the text.
    fn numbers(&self) -> Vec<i64> {
        Vec::new()
    }

    /// Takes as many new numbers as it has, in the same order.
    fn set_numbers(&mut self, _numbers: &mut dyn Iterator<Item = i64>) {}

    /// Multiplies those numbers that are lengths, which must grow with the figure.
    fn scale_lengths(&mut self, _factor: i64) {}

    /// The segments that may touch or overlap each other.
    fn free_segments(&self) -> Vec<Segment> {
        Vec::new()
    }

    /// Lists each ring's vertices backwards.
    fn reverse_rings(&mut self) {}

    /// Makes every ring run in this direction.
    fn orient_rings(&mut self, clockwise: bool) {
        if self.is_clockwise() == Some(!clockwise) {
            self.reverse_rings();
        }
    }

    /// Whether the first ring runs clockwise, if there is one.
    fn is_clockwise(&self) -> Option<bool> {
        None
    }
}

impl<A: Shape, B: Shape<Geometry = A::Geometry>> Shape for (A, B) {
    type Geometry = A::Geometry;

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError> {
        Ok((A::read(tokens, reading)?, B::read(tokens, reading)?))
    }

    fn write(&self, out: &mut Writer) {
        self.0.write(out);
        self.1.write(out);
    }

    fn layout() -> Vec<Part> {
        layout::joined(A::layout(), B::layout())
    }

    fn stated_size(tokens: &mut Tokens<'_>, more_follows: bool) -> usize {
        A::stated_size(tokens, true) + B::stated_size(tokens, more_follows)
    }

    fn graphics(&self) -> Vec<Graphic> {
        [self.0.graphics(), self.1.graphics()].concat()
    }

    fn describe(&self) -> Vec<String> {
        [self.0.describe(), self.1.describe()].concat()
    }

    fn lengths(&self) -> Vec<usize> {
        [self.0.lengths(), self.1.lengths()].concat()
    }

    fn splice(
        &mut self,
        list: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> Value<Self>,
    ) {
        match list.checked_sub(self.0.lengths().len()) {
            None => self.0.splice(list, range, added, fresh),
            Some(list) => self.1.splice(list, range, added, fresh),
        }
    }

    fn values(&self) -> Vec<Value<Self>> {
        [self.0.values(), self.1.values()].concat()
    }

    fn set_values(&mut self, values: &mut dyn Iterator<Item = Value<Self>>) {
        self.0.set_values(values);
        self.1.set_values(values);
    }

    fn numbers(&self) -> Vec<i64> {
        [self.0.numbers(), self.1.numbers()].concat()
    }

    fn set_numbers(&mut self, numbers: &mut dyn Iterator<Item = i64>) {
        self.0.set_numbers(numbers);
        self.1.set_numbers(numbers);
    }

    fn scale_lengths(&mut self, factor: i64) {
        self.0.scale_lengths(factor);
        self.1.scale_lengths(factor);
    }

    fn free_segments(&self) -> Vec<Segment> {
        [self.0.free_segments(), self.1.free_segments()].concat()
    }

    fn reverse_rings(&mut self) {
        self.0.reverse_rings();
        self.1.reverse_rings();
    }

    fn orient_rings(&mut self, clockwise: bool) {
        self.0.orient_rings(clockwise);
        self.1.orient_rings(clockwise);
    }

    fn is_clockwise(&self) -> Option<bool> {
        self.0.is_clockwise().or_else(|| self.1.is_clockwise())
    }
}
