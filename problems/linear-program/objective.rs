//! The first line of the input: what is to be maximised.

use geojudge_reference::kernel::HalfPlane;
use geojudge_reference::{Point, Vector};

use crate::figure::Graphic;
use crate::shapes::geometry::Rows;
use crate::shapes::geometry::rows::Row;
use crate::shapes::{Features, Field, HalfPlanes, Part, Reading, Record, Shape};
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

/// Those of the half-planes, and the ways in which the objective may be special.
pub fn features() -> Features<(Objective, HalfPlanes)> {
    HalfPlanes::features()
        .within(|(_, planes): &(Objective, HalfPlanes)| planes)
        .also_found_by("coincident", |(Objective(way), _)| {
            (*way == Point::default()).then(|| "The objective is 0, so all points tie".into())
        })
        .also_found_by("vertical", |(Objective(way), _)| {
            ((way.x() == 0) != (way.y() == 0)).then(|| "The objective points along an axis".into())
        })
        .also_found_by("parallel", |(objective, planes)| {
            let is_level = |plane: &HalfPlane| {
                objective.0 != Point::default() && plane.normal().cross(objective.vector()) == 0
            };
            let number = planes.to_vec().iter().position(is_level)? + 1;
            Some(format!("The objective is constant along boundary {number}"))
        })
}

/// It changes with the half-planes as their normals do, so it is a row whose c is 0.
impl Shape for Objective {
    type Geometry = Rows;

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

    fn describe(&self) -> Vec<String> {
        vec![format!("the objective {}", self.0)]
    }

    fn values(&self) -> Vec<Row> {
        vec![[self.0.x(), self.0.y(), 0]]
    }

    fn set_values(&mut self, values: &mut dyn Iterator<Item = Row>) {
        self.0 = values
            .next()
            .and_then(|[x, y, _]| Point::new(x, y))
            .unwrap_or(self.0);
    }
}
