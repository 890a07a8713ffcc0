//! The shapes that inputs are made of. A pair of shapes is a shape: `(Polygon, Points)`.

mod convex;
pub mod decimals;
pub mod degeneracy;
mod face_places;
mod half_planes;
pub mod layout;
pub mod list;
pub mod lone;
mod plain;
mod plane_graph;
mod polygon;
mod queries;
mod region;
pub mod rows;
mod subdivision;
pub mod suitability;

pub use convex::ConvexPolygon;
pub use degeneracy::Degeneracy;
pub use face_places::face_places;
pub use half_planes::{HalfPlanes, half_plane_mark};
pub use layout::{Field, Part, Record};
pub use lone::{Anchor, Keyword, Vocabulary};
pub use plain::{Points, SegmentPairs, Segments, Triples};
pub use plane_graph::PlaneGraph;
pub use polygon::{Chain, Polygon};
pub use queries::Queries;
pub use region::Region;
pub use subdivision::{MAX_LABEL, Subdivision};

use std::ops::Range;

use geojudge_reference::{Point, Segment};

use crate::figure::Graphic;
use crate::manifest::Group;
use crate::text::{TextError, Tokens, Writer};

/// How to read an input.
#[derive(Clone, Copy)]
pub struct Reading {
    /// The largest size of a coordinate.
    pub limit: i64,
    /// Whether to make sure of the geometric promises too, which may cost a sweep.
    pub validate: bool,
}

/// A part of an input, made of one or more lists of elements. The methods that alter a shape may
/// break its promises; a [`Specimen`](crate::Specimen) keeps only the results that do not.
pub trait Shape: Clone + Send + Sync + 'static {
    /// Whether its points and numbers are no places but coefficients, three to a row.
    const ARE_ROWS: bool = false;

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

    /// The length of each list.
    fn lengths(&self) -> Vec<usize>;

    /// Replaces the elements in `range` of one list by `added` new ones, made of `fresh` points.
    fn splice(
        &mut self,
        list: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> Point,
    );

    /// Every point, in the order of the text.
    fn points(&self) -> Vec<Point>;

    /// Moves the points, in the same order, to `places`.
    fn move_points(&mut self, places: &mut dyn FnMut() -> Point);

    /// Every integer that is no coordinate of a point, in the order of the text.
    fn numbers(&self) -> Vec<i64> {
        Vec::new()
    }

    /// Replaces those integers, in the same order.
    fn set_numbers(&mut self, _numbers: &mut dyn FnMut() -> i64) {}

    /// See [`Definition::suits`](crate::definition::Definition::suits).
    fn suits(&self, group: Group, limit: i64) -> bool {
        suitability::suits(&self.points(), &self.free_segments(), group, limit)
    }

    /// The segments that may touch or overlap each other.
    fn free_segments(&self) -> Vec<Segment>;

    /// Lists each ring's vertices backwards. Returns whether there is a ring.
    fn reverse_rings(&mut self) -> bool;

    /// Whether the first ring runs clockwise, if there is one.
    fn is_clockwise(&self) -> Option<bool>;
}

impl<A: Shape, B: Shape> Shape for (A, B) {
    const ARE_ROWS: bool = A::ARE_ROWS || B::ARE_ROWS;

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

    fn lengths(&self) -> Vec<usize> {
        [self.0.lengths(), self.1.lengths()].concat()
    }

    fn splice(
        &mut self,
        list: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> Point,
    ) {
        match list.checked_sub(self.0.lengths().len()) {
            None => self.0.splice(list, range, added, fresh),
            Some(list) => self.1.splice(list, range, added, fresh),
        }
    }

    fn points(&self) -> Vec<Point> {
        [self.0.points(), self.1.points()].concat()
    }

    fn move_points(&mut self, places: &mut dyn FnMut() -> Point) {
        self.0.move_points(places);
        self.1.move_points(places);
    }

    fn numbers(&self) -> Vec<i64> {
        [self.0.numbers(), self.1.numbers()].concat()
    }

    fn set_numbers(&mut self, numbers: &mut dyn FnMut() -> i64) {
        self.0.set_numbers(numbers);
        self.1.set_numbers(numbers);
    }

    fn free_segments(&self) -> Vec<Segment> {
        [self.0.free_segments(), self.1.free_segments()].concat()
    }

    fn reverse_rings(&mut self) -> bool {
        self.0.reverse_rings() | self.1.reverse_rings()
    }

    fn is_clockwise(&self) -> Option<bool> {
        self.0.is_clockwise().or_else(|| self.1.is_clockwise())
    }
}
