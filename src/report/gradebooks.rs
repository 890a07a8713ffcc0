//! The marks as CSV: for a spreadsheet, for Canvas and for Moodle.

use std::collections::HashMap;

use geojudge_wording::one_line;

use crate::course::{Gradebook, Student, Worksheet};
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

/// `headings` are those of the course's own gradebook, if known: one may be this assignment's.
pub fn canvas_csv(book: &Gradebook, students: &[Student], headings: &[String]) -> Result<Vec<u8>> {
    let numbered = format!("{} (", book.title);
    let title = headings
        .iter()
        .find(|heading| heading.starts_with(&numbered))
        .unwrap_or(&book.title);
    let header = [
        "Student",
        "ID",
        "SIS User ID",
        "SIS Login ID",
        "Section",
        title,
    ]
    .map(text);
    let most = [
        "Points Possible",
        "",
        "",
        "",
        "",
        &number(Some(book.max_total)),
    ]
    .map(String::from);
    let rows = students.iter().zip(&book.students).map(|(student, row)| {
        Vec::from_iter(
            student
                .canvas
                .iter()
                .map(|cell| text(cell))
                .chain([number(row.total)]),
        )
    });
    csv("", [header.into(), most.into()].into_iter().chain(rows))
}

/// The worksheet with each total scaled to its maximum grade. A blank leaves the cell as it was.
pub fn moodle_csv(book: &Gradebook, worksheet: &Worksheet) -> Result<Vec<u8>> {
    let totals: HashMap<&str, f64> = book
        .students
        .iter()
        .filter_map(|row| Some((&*row.id, row.total?)))
        .collect();
    let rows = worksheet.rows.iter().map(|row| {
        let mut cells = row.cells.clone();
        if let Some(&total) = totals.get(&*row.id) {
            // Moodle skips a grade above the maximum.
            let scaled =
                |most: f64| (total * most / book.max_total.max(f64::MIN_POSITIVE)).min(most);
            cells[worksheet.grade_column] =
                number(Some(rounded(row.most_grade.map_or(total, scaled))));
        }
        cells
    });
    csv(
        BYTE_ORDER_MARK,
        [worksheet.header.clone()].into_iter().chain(rows),
    )
}
