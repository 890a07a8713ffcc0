//! Problems that live in a folder: an author's own (`own`) and Kattis packages (`kattis`).
//!
//! Both are read into one `Package`, which is a [`Problem`] as a built-in problem is. The programs in
//! such a folder are its `helper`s, and run isolated as submissions do.

mod arguments;
mod checker;
mod helper;
mod inputs;
mod kattis;
mod names;
mod own;
mod problem;
mod rules;
mod stored;

use std::path::Path;

use geojudge_problems::{EDITS_FILE, Expectation, Problem, Solution, add_edited, catalogue};
use geojudge_wording::one_line;

use crate::document::{MOST_TEXT_MIB, entries, read_file};
use crate::error::{Error, Result};
use crate::run::Sandbox;
pub use kattis::EXTRAS_FILE;
pub use names::folder_in_place_of;

/// The files by which a folder shows that it is a problem.
pub const MARKS: [&str; 2] = [own::FILE, kattis::FILE];

/// The problem that a user names: one of the catalogue, or else a folder.
pub fn open(
    name: &str,
    options: &[(String, String)],
    sandbox: Sandbox,
) -> Result<Box<dyn Problem>> {
    let path = Path::new(name);
    let is_path = name.contains(std::path::is_separator) || path.exists();
    match is_path && !catalogue::ids().any(|id| id == name) {
        true => open_folder(path, options, sandbox),
        false => open_by_id(name, Path::new(""), options, sandbox),
    }
}

/// A problem of the catalogue, unless a folder in `place` wins over it.
pub fn open_by_id(
    id: &str,
    place: &Path,
    options: &[(String, String)],
    sandbox: Sandbox,
) -> Result<Box<dyn Problem>> {
    match folder_in_place_of(id, place, None) {
        Some(folder) => open_folder(&folder, options, sandbox),
        None => catalogue::open(id, options).map_err(Error::invalid),
    }
}

fn is_built_in_source(folder: &Path) -> bool {
    folder.join("problem.rs").is_file() && folder.join("hashes.txt").is_file()
}

pub fn open_folder(
    folder: &Path,
    options: &[(String, String)],
    sandbox: Sandbox,
) -> Result<Box<dyn Problem>> {
    let refusal = if is_built_in_source(folder) {
        "this is the source of a built-in problem; give its name alone".into()
    } else if folder.join(own::FILE).is_file() {
        return Ok(Box::new(own::read(folder, options, sandbox)?));
    } else if kattis::is_package(folder) {
        return Ok(Box::new(kattis::read(folder, options, sandbox)?));
    } else if folder.is_dir() {
        format!(
            "it holds neither {} nor {}, so it is not a problem; see `geojudge list`",
            own::FILE,
            kattis::FILE
        )
    } else if folder.exists() {
        "a problem is a folder or a name from `geojudge list`, and comes before the program".into()
    } else {
        "there is no such folder".into()
    };
    Err(Error::in_file(folder, refusal))
}

/// The name of a problem's folder, however the path to it is written.
pub fn id_of(folder: &Path) -> String {
    let whole = folder.canonicalize().unwrap_or_else(|_| folder.into());
    one_line(&whole.file_name().unwrap_or_default().to_string_lossy())
}

fn solution_at(name: &str, path: &Path, expectation: Expectation) -> Result<Solution> {
    Ok(Solution {
        name: one_line(name),
        source: if path.is_dir() {
            Vec::new()
        } else {
            read_file(path, 8 * MOST_TEXT_MIB)?
        },
        path: Some(path.into()),
        expectation,
        faulty_lines: Vec::new(),
    })
}

fn is_prose(name: &str) -> bool {
    name == "README"
        || [".md", ".txt", ".yaml"]
            .iter()
            .any(|end| name.ends_with(end))
}

/// The programs in `folder`, each named by `prefix` and its own name.
pub fn solutions_in(
    folder: &Path,
    prefix: &str,
    expectation: Expectation,
) -> Result<Vec<Solution>> {
    let programs = entries(folder)?
        .into_iter()
        .filter(|(name, _)| !is_prose(name) && name != EDITS_FILE);
    let programs = programs
        .map(|(name, path)| solution_at(&format!("{prefix}{name}"), &path, expectation))
        .collect::<Result<_>>()?;
    let edits = folder.join(EDITS_FILE);
    match expectation == Expectation::Declared && edits.exists() {
        true => add_edited(programs, &read_file(&edits, MOST_TEXT_MIB)?)
            .map_err(|error| Error::in_file(&edits, error)),
        false => Ok(programs),
    }
}
