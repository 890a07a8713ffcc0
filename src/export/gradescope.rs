//! An assignment as Gradescope's autograder: the judge, the assignment with all that it names, and a seed.

use std::collections::BTreeSet;
use std::path::Path;

use toml::{Table, Value};

use crate::binary::Binary;
use crate::course::Assignment;
use crate::document::{Document, read_within};
use crate::error::{Error, Result};
use crate::file_set::FileSet;
use crate::judge::Source;
use crate::run::Sandbox;
use crate::submission::Languages;
use crate::templates::filled;

const SEED_FILE: &str = "seed";
/// For each built-in language, its command and the package of Ubuntu that has it.
const PACKAGES: [(&str, &str); 6] = [
    ("c", "g++:g++"),
    ("cpp", "g++:g++"),
    ("python", "python3:python3"),
    ("java", "javac:default-jdk-headless"),
    ("rust", "rustc:rustc"),
    ("javascript", "node:nodejs"),
];

pub fn gradescope(path: &Path, seed: &str, binary: &Binary) -> Result<FileSet> {
    let (assignment, document) = (
        Assignment::read(path, Sandbox::Auto)?,
        Document::read(path)?,
    );
    let (mut table, mut files) = (document.parse::<Table>()?, FileSet::default());
    if let Some(Value::String(packages)) = table.get_mut("python_packages") {
        files.add_copy("python-packages", &document.beside(&packages))?;
        *packages = "python-packages".into();
    }
    let entries = table
        .get_mut("problem")
        .and_then(Value::as_array_mut)
        .into_iter()
        .flatten();
    for (number, (entry, problem)) in (1..).zip(
        entries
            .filter_map(Value::as_table_mut)
            .zip(&assignment.problems),
    ) {
        if let Some(folder) = problem.problem.folder() {
            let place = format!("problems/{number}/{}", problem.problem.id());
            files.add_copy(&place, folder)?;
            // A hidden file, which the copy leaves out.
            let time_limit = folder.join(".timelimit");
            if time_limit.is_file() {
                files.add_copy(&format!("{place}/.timelimit"), &time_limit)?;
            }
            entry.insert("path".into(), place.into());
        }
        for (index, test) in problem.extra_tests.iter().enumerate() {
            if let Source::Given { input, .. } = test {
                files.add(format!("tests/{number}/{index:06}.in"), &**input);
                entry.insert("tests".into(), vec![format!("tests/{number}")].into());
            }
        }
    }
    let text =
        toml::to_string(&table).map_err(|cause| Error::judge("writing the assignment", cause))?;
    files.add(Assignment::FILE, text);
    match Languages::user_file().filter(|path| path.is_file()) {
        Some(path) => files.add_copy("languages.toml", &path)?,
        None => files.add("languages.toml", "format = 1\n"),
    }
    files.add(SEED_FILE, seed);
    files.add("geojudge", &*binary.0);
    files.add(
        "setup.sh",
        filled(
            include_str!("templates/setup.sh"),
            &[("packages", &packages(&assignment))],
        )?,
    );
    files.add("run_autograder", include_str!("templates/run_autograder"));
    Ok(files)
}

/// The seed of the autograder at `path`, if that is one. Marks may already rest on it.
pub fn seed_in(path: &Path) -> Option<String> {
    let mut zip = zip::ZipArchive::new(std::fs::File::open(path).ok()?).ok()?;
    String::from_utf8(read_within(zip.by_name(SEED_FILE).ok()?, 1).ok()?).ok()
}

/// Those of the allowed languages. A problem in a folder may need any, for its own programs.
fn packages(assignment: &Assignment) -> String {
    let is_needed = |language: &str| {
        assignment.problems.iter().any(|problem| {
            problem.languages.is_empty()
                || problem.languages.iter().any(|it| it == language)
                || problem.problem.folder().is_some()
        })
    };
    let needed = PACKAGES.iter().filter(|(language, _)| is_needed(language));
    Vec::from_iter(BTreeSet::from_iter(needed.map(|(_, package)| *package))).join(" ")
}
