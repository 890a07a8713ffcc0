//! Canvas's gradebook, one column of which is the assignment's.

use super::headings::{FIRST_NAME, LAST_NAME};
use super::sheet::{Sheet, number};
use crate::course::identity::folded;

/// The columns that say who a student is, as Canvas's import wants them.
pub const CANVAS_HEADINGS: [&str; 5] = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"];

pub struct CanvasBook {
    header: Vec<String>,
    /// The row of each column's points; empty if there is none.
    points: Vec<String>,
    /// The columns of `CANVAS_HEADINGS`.
    places: [Option<usize>; 5],
    /// Where names are split: the surname's and the given name's.
    name_parts: Vec<usize>,
}

/// The column that takes the marks.
pub struct CanvasColumn<'a> {
    pub place: usize,
    pub heading: &'a str,
    /// What full marks are worth there, if that is a positive number.
    pub points: Option<f64>,
}

impl CanvasBook {
    /// `None` if `sheet` is none. Takes out the rows on points and posting above the students.
    pub(super) fn of(sheet: &mut Sheet) -> Option<Self> {
        let places = CANVAS_HEADINGS.map(|heading| sheet.column(&[heading]));
        let name_parts = Vec::from_iter(
            [LAST_NAME, FIRST_NAME]
                .iter()
                .filter_map(|it| sheet.column(it)),
        );
        let [name, Some(id), _, _, Some(_)] = places else {
            return None;
        };
        // A list of one's own may well have "First name", "ID" and "Section", but not in this order.
        let is_split = name_parts == [0, 1] && id == 2 && !sheet.header[0].trim().contains(' ');
        if name.is_none() && !is_split && places[2].or(places[3]).is_none() {
            return None;
        }
        let says_points =
            |row: &[String]| row.iter().any(|it| folded(it).contains("points possible"));
        let has_id = |row: &[String]| {
            places[1..4]
                .iter()
                .flatten()
                .any(|&it| !row[it].trim().is_empty())
        };
        let above = sheet
            .rows
            .iter()
            .take_while(|(_, row)| !has_id(row))
            .count();
        let (mut place, mut points) = (0, Vec::new());
        sheet.rows.retain(|(_, row)| {
            place += 1;
            let is_other = row[0].trim().is_empty() || folded(&row[0]).contains("posting");
            // In another language it is the last row above the students, and is indented.
            let is_points = says_points(row) || place == above && row[0].starts_with(' ');
            if is_points && !has_id(row) {
                points.clone_from(row);
            }
            has_id(row) || !is_points && !is_other
        });
        Some(Self {
            header: sheet.header.clone(),
            points,
            places,
            name_parts,
        })
    }

    pub(super) fn id_column(&self) -> Option<usize> {
        self.places[1]
    }

    /// The cells of a student's `row` under `CANVAS_HEADINGS`.
    pub fn identity(&self, row: &[String]) -> [String; 5] {
        let mut cells = self
            .places
            .map(|place| place.map_or("", |it| row[it].trim()).to_owned());
        if self.places[0].is_none() {
            cells[0] = Vec::from_iter(self.name_parts.iter().map(|&it| row[it].trim())).join(", ");
        }
        cells
    }

    /// The columns of assignments, with their titles: a heading is `Title (number)`.
    pub fn assignments(&self) -> impl Iterator<Item = (&str, CanvasColumn<'_>)> {
        let columns = self
            .header
            .iter()
            .enumerate()
            .filter(|(place, _)| !self.places.contains(&Some(*place)));
        columns.map(|(place, heading)| {
            let heading = heading.trim();
            let numbered = heading
                .strip_suffix([')', '）'])
                .and_then(|it| it.rsplit_once(['(', '（']));
            let numbered = numbered.filter(|(_, id)| number(id).is_some());
            let points = self.points.get(place).and_then(|it| number(it));
            let column = CanvasColumn {
                place,
                heading,
                points: points.filter(|it| *it > 0.0),
            };
            (numbered.map_or(heading, |(title, _)| title.trim()), column)
        })
    }

    /// The columns with just this title or heading; or else those that have it in another case.
    pub fn columns_called(&self, title: &str) -> Vec<CanvasColumn<'_>> {
        let called = |key: fn(&str) -> String| {
            let is_it = |(own, column): &(&str, CanvasColumn<'_>)| {
                [key(own), key(column.heading)].contains(&key(title))
            };
            Vec::from_iter(self.assignments().filter(is_it).map(|(_, column)| column))
        };
        let exact = called(|title| title.trim().into());
        if exact.is_empty() {
            called(folded)
        } else {
            exact
        }
    }
}
