//! The lines that a list is made of.

use geojudge_reference::{Point, Segment};

use super::Geometry;
use super::geometry::rows::Row;
use super::geometry::{Plane, Rows, Space};
use crate::text::Writer;

type Value<E> = <<E as Element>::Geometry as Geometry>::Value;

/// One line of a list: a fixed number of values, and perhaps one integer after them.
pub trait Element: Copy + Send + Sync {
    type Geometry: Geometry;

    /// Made of the `next` values. Its number, if it has one, is 0.
    fn from_values(next: &mut impl FnMut() -> Value<Self>) -> Self;

    fn values(self) -> impl Iterator<Item = Value<Self>>;

    fn write(self, out: &mut Writer);

    /// The integer after the values, such as a radius. It has the bound of a coordinate.
    fn number(&mut self) -> Option<&mut i64> {
        None
    }
}

impl Element for Point {
    type Geometry = Plane;

    fn from_values(next: &mut impl FnMut() -> Point) -> Self {
        next()
    }

    fn values(self) -> impl Iterator<Item = Point> {
        std::iter::once(self)
    }

    fn write(self, out: &mut Writer) {
        out.point(self);
    }
}

impl Element for Segment {
    type Geometry = Plane;

    fn from_values(next: &mut impl FnMut() -> Point) -> Self {
        Self::new(next(), next())
    }

    fn values(self) -> impl Iterator<Item = Point> {
        [self.a, self.b].into_iter()
    }

    fn write(self, out: &mut Writer) {
        out.point(self.a).point(self.b);
    }
}

impl Element for Row {
    type Geometry = Rows;

    fn from_values(next: &mut impl FnMut() -> Row) -> Self {
        next()
    }

    fn values(self) -> impl Iterator<Item = Row> {
        std::iter::once(self)
    }

    fn write(self, out: &mut Writer) {
        out.integer(self[0]).integer(self[1]).integer(self[2]);
    }
}

/// A vector in space.
#[derive(Clone, Copy, Debug)]
pub struct Vector3(pub [i64; 3]);

impl Element for Vector3 {
    type Geometry = Space;

    fn from_values(next: &mut impl FnMut() -> [i64; 3]) -> Self {
        Self(next())
    }

    fn values(self) -> impl Iterator<Item = [i64; 3]> {
        std::iter::once(self.0)
    }

    fn write(self, out: &mut Writer) {
        self.0.write(out);
    }
}

impl<E: Element, const N: usize> Element for [E; N] {
    type Geometry = E::Geometry;

    fn from_values(next: &mut impl FnMut() -> Value<E>) -> Self {
        std::array::from_fn(|_| E::from_values(next))
    }

    fn values(self) -> impl Iterator<Item = Value<E>> {
        self.into_iter().flat_map(E::values)
    }

    fn write(self, out: &mut Writer) {
        self.into_iter().for_each(|part| part.write(out));
    }
}

impl<E: Element> Element for (E, i64) {
    type Geometry = E::Geometry;

    fn from_values(next: &mut impl FnMut() -> Value<E>) -> Self {
        (E::from_values(next), 0)
    }

    fn values(self) -> impl Iterator<Item = Value<E>> {
        self.0.values()
    }

    fn write(self, out: &mut Writer) {
        self.0.write(out);
        out.integer(self.1);
    }

    fn number(&mut self) -> Option<&mut i64> {
        Some(&mut self.1)
    }
}
