//! Parts of an input that stand alone, with no count before them.

use geojudge_reference::Point;

use super::geometry::Plane;
use super::layout::{POINT, WORD};
use super::{Part, Reading, Shape};
use crate::figure::Graphic;
use crate::text::{TextError, Tokens, Writer};

/// One point.
#[derive(Clone, Debug)]
pub struct Anchor(pub Point);

/// The meanings of the words that may stand in one place.
pub trait Vocabulary: Copy + PartialEq + Send + Sync + 'static {
    /// What a program would call it, such as `operation`.
    const NAME: &'static str;
    const WORDS: &'static [(&'static str, Self)];

    fn word(self) -> &'static str {
        let found = Self::WORDS.iter().find(|(_, meaning)| *meaning == self);
        found.map_or("", |(word, _)| word)
    }
}

/// One word.
#[derive(Clone, Debug)]
pub struct Keyword<V>(pub V);

impl Shape for Anchor {
    type Geometry = Plane;

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError> {
        tokens.point("the single point", reading.limit).map(Self)
    }

    fn write(&self, out: &mut Writer) {
        out.point(self.0).end_line();
    }

    fn layout() -> Vec<Part> {
        vec![Part::one("anchor", POINT)]
    }

    fn stated_size(tokens: &mut Tokens<'_>, _: bool) -> usize {
        tokens.nth(1);
        0
    }

    fn graphics(&self) -> Vec<Graphic> {
        vec![Graphic::dot(self.0)]
    }

    fn values(&self) -> Vec<Point> {
        vec![self.0]
    }

    fn set_values(&mut self, values: &mut dyn Iterator<Item = Point>) {
        self.0 = values.next().unwrap_or(self.0);
    }

    fn describe(&self) -> Vec<String> {
        vec![format!("the point {}", self.0)]
    }
}

impl<V: Vocabulary> Shape for Keyword<V> {
    type Geometry = Plane;

    fn read(tokens: &mut Tokens<'_>, _: Reading) -> Result<Self, TextError> {
        let word = tokens.word(format_args!("the {}", V::NAME), V::WORDS);
        word.map(Self)
    }

    fn write(&self, out: &mut Writer) {
        out.word(self.0.word()).end_line();
    }

    fn layout() -> Vec<Part> {
        vec![Part::one(V::NAME, WORD)]
    }

    fn stated_size(tokens: &mut Tokens<'_>, _: bool) -> usize {
        tokens.next();
        0
    }

    fn graphics(&self) -> Vec<Graphic> {
        vec![Graphic::Caption(self.0.word().into())]
    }

    fn values(&self) -> Vec<Point> {
        Vec::new()
    }

    fn set_values(&mut self, _: &mut dyn Iterator<Item = Point>) {}

    fn describe(&self) -> Vec<String> {
        vec![format!("the {} {}", V::NAME, self.0.word())]
    }
}
