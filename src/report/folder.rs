//! The files about a whole class, in the folder of its results.

use std::path::Path;

use super::Overview;
use super::gradebooks::{canvas_csv, grades_csv, moodle_csv};
use super::html::class_page;
use crate::course::{Gradebook, Platform, Roster, Store};
use crate::error::Result;
use crate::json;

/// Writes them, removes the pages of students who are gone, and returns the text of `results.json`.
pub fn write_class(
    store: &Store,
    book: &mut Gradebook,
    overview: &Overview,
    roster: &Roster,
) -> Result<String> {
    store.write("grades.csv", &grades_csv(book)?)?;
    let mut warnings = Vec::new();
    match canvas_csv(book, roster, &mut warnings)? {
        Some(sheet) => store.write("canvas.csv", &sheet)?,
        None => drop(std::fs::remove_file(store.path("canvas.csv"))),
    }
    // A course that is not on Canvas has no use for these.
    let is_on_canvas = roster.platform == Platform::Canvas
        || book
            .students
            .iter()
            .any(|row| row.platform == Platform::Canvas);
    book.warnings
        .extend(warnings.into_iter().filter(|_| is_on_canvas));
    if let Some(worksheet) = &roster.worksheet {
        store.write("moodle.csv", &moodle_csv(book, worksheet)?)?;
    }
    store.write("index.html", class_page(book, overview)?.as_bytes())?;
    for page in &book.stale_pages {
        let name = Path::new(page).file_name().unwrap_or_default();
        let _ = std::fs::remove_file(store.path("students").join(name));
    }
    // Last, since the next run tells by it which marks moved.
    let json = json::pretty(&*book)?;
    store.write(Gradebook::FILE, json.as_bytes())?;
    Ok(json)
}
