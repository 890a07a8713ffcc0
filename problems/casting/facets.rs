//! The input: the outward normals of a solid's facets.

use geojudge_reference::casting::{Normal, open_direction};

use crate::figure::{Graphic, Place};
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

    /// Where the picture shows a facet's normal.
    pub fn place(&self, facet: usize) -> Place {
        let Vector3([x, y, _]) = self.0[facet];
        [x as f64, y as f64]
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
                "the facets enclose no solid: the direction {open} leads out through none of them"
            ),
        })
    }

    /// The tips of the normals, seen from above.
    fn outline(&self) -> Vec<Graphic> {
        let tip = |(facet, &Vector3([.., z])): (usize, &Vector3)| {
            let name = format!("{}{}", facet + 1, ["↓", "", "↑"][(z.signum() + 1) as usize]);
            [Graphic::label(self.place(facet), name), Graphic::Dot(self.place(facet))]
        };
        let caption = Graphic::Caption("normals from above: ↑ z > 0, ↓ z < 0".into());
        self.0.iter().enumerate().flat_map(tip).chain([caption]).collect()
    }
}
