//! The marks as Canvas imports them.
//!
//! Its import finds a student by Canvas's id, then by the university's, then by name, and a blank
//! cell erases a mark. So a row goes out only with keys that are surely its student's.

use std::collections::HashMap;

use geojudge_wording::{one_of, suggest};

use super::{cell, csv, number, scaled, text};
use crate::course::{CANVAS_HEADINGS, CanvasBook, Gradebook, Platform, Roster, Row, folded};
use crate::error::Result;

/// The cells under `CANVAS_HEADINGS`; `None` for a row that is nobody's whom Canvas could find.
fn identity(row: &Row, roster: &Roster) -> Option<[String; 5]> {
    let person = row.person.map(|place| &roster.people[place]);
    let mut cells = [&*row.student, "", "", "", ""].map(String::from);
    // An anonymous upload's id is no user's, even where it begins with digits.
    let has_canvas_id =
        row.platform == Platform::Canvas && row.id.parse::<u64>().is_ok() && row.student != "anon";
    match (person, &roster.canvas) {
        (Some(person), Some(book)) => {
            cells = book.identity(&person.cells);
            // A spreadsheet may have mangled these two.
            cells[1].clone_from(&person.platform_id);
            if !person.keys().any(|key| *key == cells[2]) {
                cells[2].clear();
            }
        }
        (Some(person), _) if roster.platform == Platform::Canvas => {
            cells[1].clone_from(&person.platform_id)
        }
        (None, _) if !roster.people.is_empty() && (!has_canvas_id || row.total.is_none()) => {
            return None;
        }
        _ if has_canvas_id => cells[1].clone_from(&row.id),
        (Some(person), _) => cells[2] = person.keys().next().cloned().unwrap_or_default(),
        _ if matches!(row.platform, Platform::Gradescope | Platform::Blackboard) => {
            cells[2].clone_from(&row.id)
        }
        _ => {}
    }
    Some(cells)
}

/// The first key of a row that Canvas will try.
fn key(cells: &[String; 5]) -> (usize, String) {
    let place = (1..4).find(|&place| !cells[place].is_empty()).unwrap_or(0);
    (place, folded(&cells[place]))
}

/// What to say where the gradebook has no column for `title`.
fn no_column(gradebook: &CanvasBook, title: &str) -> String {
    let meant = suggest(title, gradebook.assignments().map(|(title, _)| title));
    let advice = meant
        .map(|it| format!("; if it is {it:?}, make that the title and give --same-assignment"));
    format!(
        "Canvas's gradebook has no column {title:?}, so canvas.csv adds an assignment{}",
        advice.unwrap_or_default()
    )
}

/// `None` if it is not known which column the marks belong in. Adds to `warnings`.
pub fn canvas_csv(
    book: &Gradebook,
    roster: &Roster,
    warnings: &mut Vec<String>,
) -> Result<Option<Vec<u8>>> {
    let columns = Vec::from_iter(
        roster
            .canvas
            .iter()
            .flat_map(|it| it.columns_called(&book.title)),
    );
    let column = columns.first();
    match (&roster.canvas, &columns[..]) {
        (_, [_, _, ..]) => {
            let headings = Vec::from_iter(columns.iter().map(|it| format!("{:?}", it.heading)));
            let choice = one_of(headings.iter().map(String::as_str));
            warnings.push(format!("canvas.csv is not written, since its column may be {choice}; remove the others from the roster"));
            return Ok(None);
        }
        (Some(gradebook), []) => warnings.push(no_column(gradebook, &book.title)),
        (_, [only]) if only.points.is_none() => warnings.push(format!(
            "Canvas's gradebook gives no points possible for {:?}, so the marks in canvas.csv are out of {}",
            only.heading, book.max_total
        )),
        _ => {}
    }
    let most = column.and_then(|it| it.points).unwrap_or(book.max_total);
    let known = Vec::from_iter(
        book.students
            .iter()
            .filter_map(|row| Some((row, identity(row, roster)?))),
    );
    let mut uses: HashMap<_, usize> = HashMap::new();
    known
        .iter()
        .for_each(|(_, cells)| *uses.entry(key(cells)).or_default() += 1);

    let mut rows = vec![
        Vec::from_iter(
            CANVAS_HEADINGS
                .into_iter()
                .chain([column.map_or(&*book.title, |it| it.heading)])
                .map(text),
        ),
        ["Points Possible", "", "", "", "", &number(Some(most))]
            .map(String::from)
            .into(),
    ];
    for (row, cells) in known {
        if uses[&key(&cells)] > 1 {
            let label = row.label();
            warnings.extend(row.total.map(|_| {
                format!(
                    "canvas.csv leaves out {label}, whom Canvas could not tell from another student"
                )
            }));
            continue;
        }
        let own = row.person.map(|place| &roster.people[place].cells);
        let old = column
            .zip(own)
            .map_or("", |(column, cells)| cells[column.place].trim());
        let is_excused = old.eq_ignore_ascii_case("EX");
        let mark = match row
            .total
            .filter(|_| !is_excused && (old.is_empty() || !row.is_absent()))
        {
            Some(total) => number(Some(scaled(total, book, most))),
            None => cell(old),
        };
        if is_excused && !row.is_absent() {
            warnings.push(format!(
                "{} is excused on Canvas, and stays so in canvas.csv",
                row.label()
            ));
        }
        rows.push(Vec::from_iter(
            cells.iter().map(|it| text(it)).chain([mark]),
        ));
    }
    csv("", rows.into_iter()).map(Some)
}
