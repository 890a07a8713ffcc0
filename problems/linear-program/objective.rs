//! The first line of the input: what is to be maximised.

use geojudge_reference::{Point, Vector};

use crate::figure::Graphic;
use crate::shapes::lone::no_lists;
use crate::shapes::{Field, Part, Reading, Record, Shape};
use crate::text::{TextError, Tokens, Writer};

const RECORD: &Record = &Record {
    name: "Objective",
    fields: &[Field::integer("cx"), Field::integer("cy")],
};

/// cx and cy, which may both be 0.
#[derive(Clone, Debug)]
pub struct Objective(pub Point);

impl Objective {
    pub fn vector(&self) -> Vector {
        self.0 - Point::default()
    }
}

impl Shape for Objective {
    no_lists!();

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError> {
        tokens.point("the objective", reading.limit).map(Self)
    }

    fn write(&self, out: &mut Writer) {
        out.point(self.0).end_line();
    }

    fn layout() -> Vec<Part> {
        vec![Part::one("goal", RECORD)]
    }

    fn stated_size(tokens: &mut Tokens<'_>, _: bool) -> usize {
        tokens.nth(1);
        0
    }

    fn graphics(&self) -> Vec<Graphic> {
        vec![Graphic::Caption(format!("maximise along {}", self.0))]
    }

    fn points(&self) -> Vec<Point> {
        vec![self.0]
    }

    fn move_points(&mut self, places: &mut dyn FnMut() -> Point) {
        self.0 = places();
    }
}
