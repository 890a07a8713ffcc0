//! Rows of coefficients (a, b, c), each the half-plane ax + by ≤ c.
//!
//! A row is not a position. It is a vector in space, and is simplified and nudged as one: three
//! boundaries pass through one point when their rows lie in one plane.

use super::integers::mapped;
use super::space::{Triple, cross, find_dependent, find_pair, with_properties};
use super::{Geometry, Space, plane};
use crate::shapes::{Degeneracy, Features, Rarity, Shape};

pub type Row = Triple;

fn are_crossing(p: Row, q: Row) -> bool {
    cross(p, q)[2] != 0
}

fn are_one_line(p: Row, q: Row) -> bool {
    cross(p, q) == [0; 3]
}

fn find_coincident(rows: &[Row]) -> Option<String> {
    if let Some([i, j]) = find_pair(rows, are_one_line) {
        return Some(format!("Half-planes {i} and {j} have the same boundary"));
    }
    let [i, j, k] = find_dependent(rows, are_crossing)?;
    Some(format!(
        "Boundaries {i}, {j} and {k} pass through one point"
    ))
}

fn find_vertical(rows: &[Row]) -> Option<String> {
    (1..).zip(rows).find_map(|(number, row)| match row {
        [_, 0, _] => Some(format!("Boundary {number} is vertical")),
        [0, _, _] => Some(format!("Boundary {number} is horizontal")),
        _ => None,
    })
}

fn find_parallel(rows: &[Row]) -> Option<String> {
    let [i, j] = find_pair(rows, |p, q| !are_crossing(p, q) && !are_one_line(p, q))?;
    Some(format!("Boundaries {i} and {j} are parallel"))
}

pub struct Rows;

impl Geometry for Rows {
    type Value = Row;

    const NUMBER: &'static str = "coefficient";

    fn features<S: Shape<Geometry = Self>>() -> Features<S> {
        let degeneracy = |name, rarity, removal, find: fn(&[Row]) -> Option<String>| {
            Degeneracy::new(name, rarity, removal, move |shape: &S| {
                find(&shape.values())
            })
        };
        with_properties(|| {
            vec![
                degeneracy(
                    "vertical",
                    Rarity::Common,
                    "the figure is tilted off the axes",
                    find_vertical,
                ),
                degeneracy(
                    "coincident",
                    Rarity::Limiting,
                    "the coefficients are nudged so that nothing coincides",
                    find_coincident,
                ),
                degeneracy(
                    "parallel",
                    Rarity::Special,
                    "the coefficients are nudged so that nothing is parallel",
                    find_parallel,
                ),
            ]
        })
    }

    fn from_integers(next: impl FnMut() -> i64) -> Row {
        Space::from_integers(next)
    }

    fn magnitude(rows: &[Row]) -> i64 {
        Space::magnitude(rows)
    }

    fn simplified(rows: &[Row]) -> Vec<Vec<Row>> {
        Space::simplified(rows)
    }

    fn simplified_at(rows: &[Row], index: usize) -> Vec<Vec<Row>> {
        Space::simplified_at(rows, index)
    }

    /// A symmetry of the square acts on the normal (a, b) as on a point, and keeps c.
    fn symmetries(rows: &[Row], mirrored: bool) -> Vec<Vec<Row>> {
        let image =
            |[[a, b], [c, d]]: [[i64; 2]; 2]| mapped(rows, [[a, b, 0], [c, d, 0], [0, 0, 1]]);
        plane::symmetries(mirrored).map(image).into()
    }

    fn enlarged(rows: &[Row], factor: i64) -> Option<Vec<Row>> {
        Space::enlarged(rows, factor)
    }

    fn nudges(rows: &[Row], factor: i64) -> Vec<Vec<Row>> {
        Space::nudges(rows, factor)
    }
}
