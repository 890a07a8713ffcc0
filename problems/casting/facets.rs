//! The input: the outward normals of a solid's facets.

use geojudge_reference::casting::{Normal, open_direction};

use crate::figure::Graphic;
use crate::shapes::list::{BrokenPromise, List};
use crate::shapes::{Field, Record, Shape, Vector3};

/// Four or more normals, none 0, such that every direction leads out through some facet.
#[derive(Clone, Debug)]
pub struct Facets(Vec<Vector3>);

/// As a statement writes a vector.
pub fn written([x, y, z]: [impl std::fmt::Display; 3]) -> String {
    format!("({x}, {y}, {z})")
}

impl Facets {
    pub fn from_rows(normals: Vec<[i64; 3]>) -> Self {
        Self(normals.into_iter().map(Vector3).collect())
    }

    /// A facet's normal in a picture.
    pub fn graphic(&self, facet: usize) -> Graphic {
        let Vector3(normal) = self.0[facet];
        Graphic::Direction(normal.map(|part| part as f64), (facet + 1).to_string())
    }

    pub fn normals(&self) -> Vec<Normal> {
        let rows = self.values().into_iter();
        rows.filter_map(|[x, y, z]| Normal::new(x, y, z)).collect()
    }
}

impl List for Facets {
    type Element = Vector3;
    const NOUN: [&'static str; 2] = ["normal", "normals"];
    const RECORD: &'static Record = &Record {
        name: "Normal",
        fields: &[
            Field::integer("x"),
            Field::integer("y"),
            Field::integer("z"),
        ],
    };
    const LEAST: usize = 4;

    fn new(elements: Vec<Vector3>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Vector3] {
        &self.0
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        if let Some(element) = self.values().iter().position(|&row| row == [0; 3]) {
            let cause = format!("the normal of facet {} has length 0", element + 1);
            return Some(BrokenPromise { element, cause });
        }
        let open = written(open_direction(&self.normals())?);
        Some(BrokenPromise {
            element: self.0.len() - 1,
            cause: format!(
                "the facets do not enclose a solid: the direction {open} leads out through none of them"
            ),
        })
    }

    fn outline(&self) -> Vec<Graphic> {
        (0..self.0.len()).map(|facet| self.graphic(facet)).collect()
    }
}
