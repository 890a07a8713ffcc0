//! The input: the outward normals of a solid's facets.

use geojudge_reference::Point;
use geojudge_reference::casting::{Normal, open_direction};

use crate::figure::Graphic;
use crate::shapes::list::{BrokenPromise, List};
use crate::shapes::rows::{self, Row, cross, dot, find_dependent, find_pair};
use crate::shapes::{Degeneracy, Field, Record};

/// Four or more normals, none 0, such that every direction leads out through some facet.
#[derive(Clone, Debug)]
pub struct Facets(pub Vec<(Point, i64)>);

/// As a statement writes a vector.
pub fn written([x, y, z]: [impl std::fmt::Display; 3]) -> String {
    format!("({x}, {y}, {z})")
}

impl Facets {
    pub fn rows(&self) -> Vec<Row> {
        self.0.iter().map(rows::row).collect()
    }

    pub fn normals(&self) -> Vec<Normal> {
        let rows = self.0.iter().map(rows::row);
        rows.filter_map(|[x, y, z]| Normal::new(x, y, z)).collect()
    }

    /// Where the normals have this degeneracy, in words. Tries all triples.
    pub fn degeneracy(&self, kind: Degeneracy) -> Option<String> {
        let rows = self.rows();
        let are_apart = |p, q| cross(p, q) != [0; 3];
        match kind {
            Degeneracy::Coincident => find_pair(&rows, |p, q| !are_apart(p, q) && dot(p, q) > 0)
                .map(|[i, j]| format!("Facets {i} and {j} face the same way")),
            Degeneracy::Vertical => (rows.iter().position(|row| row.contains(&0)))
                .map(|index| format!("Facet {} is parallel to an axis", index + 1)),
            Degeneracy::Collinear => find_dependent(&rows, are_apart)
                .map(|[i, j, k]| format!("Normals {i}, {j} and {k} lie in one plane")),
            Degeneracy::Parallel => find_pair(&rows, |p, q| !are_apart(p, q) && dot(p, q) < 0)
                .map(|[i, j]| format!("Facets {i} and {j} face opposite ways")),
        }
    }
}

impl List for Facets {
    type Element = (Point, i64);
    const NOUN: [&'static str; 2] = ["facet", "facets"];
    const NAME: &'static str = "normals";
    const RECORD: &'static Record = &Record {
        name: "Normal",
        fields: &[
            Field::integer("x"),
            Field::integer("y"),
            Field::integer("z"),
        ],
    };
    const LEAST: usize = 4;
    const ARE_ROWS: bool = true;

    fn new(elements: Vec<(Point, i64)>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[(Point, i64)] {
        &self.0
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        if let Some(element) = self.rows().iter().position(|&row| row == [0; 3]) {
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
        let label = |(number, &(tip, z)): (usize, &(Point, i64))| {
            Graphic::label(
                tip,
                format!("{number}{}", ["↓", "", "↑"][(z.signum() + 1) as usize]),
            )
        };
        let caption = Graphic::Caption("normals from above: ↑ z > 0, ↓ z < 0".into());
        (1..).zip(&self.0).map(label).chain([caption]).collect()
    }
}
