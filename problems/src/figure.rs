//! What a picture is made of. Shapes, answers and witnesses all describe themselves in graphics.

use geojudge_reference::{Point, RationalPoint, Segment};

use crate::rejection::Rejection;

/// A position in the plane. Pictures need no exactness, and a student's points may be anywhere.
pub type Place = [f64; 2];

/// One element of a picture.
#[derive(Clone, Debug, PartialEq)]
pub enum Graphic {
    /// A point.
    Dot(Place),
    /// A segment.
    Line(Place, Place),
    /// A segment whose direction matters.
    Arrow(Place, Place),
    /// A closed outline, such as a polygon or a triangle.
    Ring(Vec<Place>),
    /// A named half-plane: all that lies left of the line from one place through another. A picture
    /// shows the input's two places, but does not mark them.
    HalfPlane(Place, Place, String),
    /// The part that the half-planes have in common, which is shaded. All of them must be drawn.
    CommonPart,
    /// A named direction in space, of any length. A picture of these shows nothing else but captions.
    Direction([f64; 3], String),
    /// A circle, by its centre and radius.
    Circle(Place, f64),
    /// A few words that belong to a place, such as the answer for a query point. Straight
    /// after a [`Graphic::Line`], and between its ends, it names that line.
    Label(Place, String),
    /// A few words on the whole picture, such as "YES".
    Caption(String),
    /// A closed walk with the inside on its left. A clockwise one cuts a hole in the others.
    Cycle(Vec<Place>),
    /// A few words on the area round a place, such as a face's label. The place is not marked.
    Note(Place, String),
}

/// An input and what was made of it, layer by layer.
#[derive(Clone, Debug, Default)]
pub struct Scene {
    /// The input. Each of its points has a [`Graphic::Dot`]; labels give names and numbers.
    pub input: Vec<Graphic>,
    /// A right answer.
    pub expected: Vec<Graphic>,
    /// The output under test, as far as it can be read.
    pub answer: Vec<Graphic>,
    /// Why that output is wrong, with the witness.
    pub rejection: Option<Rejection>,
}

/// Whatever has a position.
pub(crate) trait Located {
    fn place(&self) -> Place;
}

impl Located for Point {
    fn place(&self) -> Place {
        [self.x() as f64, self.y() as f64]
    }
}

impl Located for RationalPoint {
    fn place(&self) -> Place {
        self.to_f64()
    }
}

impl Located for Place {
    fn place(&self) -> Place {
        *self
    }
}

impl Graphic {
    pub(crate) fn dot(at: impl Located) -> Self {
        Self::Dot(at.place())
    }

    pub(crate) fn line(segment: Segment) -> Self {
        Self::Line(segment.a.place(), segment.b.place())
    }

    pub(crate) fn arrow(segment: Segment) -> Self {
        Self::Arrow(segment.a.place(), segment.b.place())
    }

    pub(crate) fn ring(corners: impl IntoIterator<Item = impl Located>) -> Self {
        Self::Ring(corners.into_iter().map(|corner| corner.place()).collect())
    }

    /// A word on one query: the caption if that query `is_alone`, or else a label at one of its points.
    pub(crate) fn verdict(at: impl Located, word: &str, is_alone: bool) -> Self {
        match is_alone {
            true => Self::Caption(word.into()),
            false => Self::label(at, word),
        }
    }

    pub(crate) fn label(at: impl Located, text: impl ToString) -> Self {
        Self::Label(at.place(), text.to_string())
    }
}
