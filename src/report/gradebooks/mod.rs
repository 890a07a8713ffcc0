//! The marks as CSV: for a spreadsheet, for Canvas and for Moodle.

mod canvas;

use std::collections::HashMap;

use geojudge_wording::one_line;

pub use canvas::canvas_csv;

use crate::course::{self, Gradebook, Worksheet};
use crate::error::{Error, Result};
use crate::judge::rounded;

/// Without it, Excel reads UTF-8 in the machine's own code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";
const FORMULA_SIGNS: [char; 4] = ['=', '+', '-', '@'];

/// A cell that no spreadsheet takes for a formula.
fn text(cell: &str) -> String {
    // Where Excel parts cells at semicolons, what follows one must not be a formula either.
    let cell = (FORMULA_SIGNS.iter()).fold(one_line(cell), |cell, sign| {
        cell.replace(&format!(";{sign}"), &format!("; {sign}"))
    });
    match cell.trim_start().starts_with(FORMULA_SIGNS) {
        true => format!("'{cell}"),
        false => cell,
    }
}

/// A platform's own cell, as it came unless a spreadsheet would take it for a formula.
fn cell(cell: &str) -> String {
    let is_harmless = cell.trim().len() == 1 || course::number(cell).is_some();
    match is_harmless || text(cell) == one_line(cell) {
        true => cell.into(),
        false => text(cell),
    }
}

/// `total` where full marks are worth `most`.
fn scaled(total: f64, book: &Gradebook, most: f64) -> f64 {
    rounded(total * most / book.max_total.max(f64::MIN_POSITIVE))
}

fn number(points: Option<f64>) -> String {
    points.map(|points| points.to_string()).unwrap_or_default()
}

fn csv(start: &str, rows: impl Iterator<Item = Vec<String>>) -> Result<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(start));
    let failed = |cause: &dyn std::fmt::Display| Error::judge("writing CSV", cause);
    for row in rows {
        writer.write_record(row).map_err(|cause| failed(&cause))?;
    }
    writer.into_inner().map_err(|cause| failed(&cause))
}

pub fn grades_csv(book: &Gradebook) -> Result<Vec<u8>> {
    let problems = book.problems.iter().map(|problem| &*problem.name);
    let header = ["student", "id"]
        .into_iter()
        .chain(problems)
        .chain(["total", "notes"]);
    let rows = book.students.iter().map(|row| {
        let marks = row.marks.iter().map(|mark| number(mark.points));
        let [student, id, notes] =
            [&row.student, &row.id, &row.notes.join("; ")].map(|cell| text(cell));
        Vec::from_iter(
            [student, id]
                .into_iter()
                .chain(marks)
                .chain([number(row.total), notes]),
        )
    });
    csv(
        BYTE_ORDER_MARK,
        [header.map(text).collect()].into_iter().chain(rows),
    )
}

/// The worksheet with each total scaled to its maximum grade. A blank leaves the cell as it was,
/// and so does a 0 for handing in nothing where there is a grade already.
pub fn moodle_csv(book: &Gradebook, worksheet: &Worksheet) -> Result<Vec<u8>> {
    let marks = book
        .students
        .iter()
        .filter_map(|row| Some((row.person?, row)));
    let marks: HashMap<_, _> = marks.collect();
    let is_imported =
        Vec::from_iter((0..worksheet.header.len()).map(|it| worksheet.is_imported(it)));
    let guarded = |cells: &[String]| {
        let cells = cells.iter().zip(&is_imported);
        Vec::from_iter(
            cells.map(|(own, &is_imported)| if is_imported { own.clone() } else { cell(own) }),
        )
    };
    let rows = worksheet.rows.iter().map(|row| {
        let mut cells = guarded(&row.cells);
        let grade = &mut cells[worksheet.grade_column];
        let mark = marks
            .get(&row.person)
            .filter(|it| !it.is_absent() || course::number(grade).is_none());
        if let Some(total) = mark.and_then(|it| it.total) {
            // Moodle skips a grade above the maximum.
            *grade = number(Some(
                row.most_grade
                    .map_or(total, |most| scaled(total, book, most).min(most)),
            ));
        }
        cells
    });
    csv(
        BYTE_ORDER_MARK,
        [guarded(&worksheet.header)].into_iter().chain(rows),
    )
}
