//! An assignment as Gradescope's autograder: the judge, the assignment with all that it names, and a seed.

use std::collections::BTreeSet;
use std::path::Path;

use toml::{Table, Value};

use crate::binary::Binary;
use crate::course::Assignment;
use crate::document::{Document, files_under, read_within};
use crate::error::{Error, Result};
use crate::file_set::FileSet;
use crate::judge::Source;
use crate::package::{EXTRAS_FILE, id_of};
use crate::run::Sandbox;
use crate::submission::Languages;
use crate::templates::{filled, shell_words};

const SEED_FILE: &str = "seed";
/// The built-in languages that `setup.sh` can install.
const INSTALLABLE: [&str; 6] = ["c", "cpp", "python", "java", "rust", "javascript"];
/// How many seconds the judge takes of each minute of Gradescope's time-out. The rest is for a
/// compiler or a run that is under way by then.
const SECONDS_PER_MINUTE: u32 = 42;

pub fn gradescope(
    path: &Path,
    seed: &str,
    timeout_minutes: u32,
    binary: &Binary,
) -> Result<FileSet> {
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
    for (number, (entry, exercise)) in (1..).zip(
        entries
            .filter_map(Value::as_table_mut)
            .zip(&assignment.problems),
    ) {
        if let Some(folder) = exercise.problem.folder() {
            let place = format!("problems/{number}/{}", exercise.problem.id());
            files.add_copy(&place, folder)?;
            for base in exercise
                .problem
                .as_folder()
                .iter()
                .flat_map(|it| it.base_folders())
            {
                files.add_copy(&format!("problems/{number}/{}", id_of(base)), base)?;
            }
            // A hidden file, which the copy leaves out.
            let time_limit = folder.join(".timelimit");
            if time_limit.is_file() {
                files.add_copy(&format!("{place}/.timelimit"), &time_limit)?;
            }
            // Each submission gets a fresh container, which would measure it again.
            if exercise.limits.measures_time(&*exercise.problem) {
                let (seconds, factors) =
                    super::kattis::time_limits(&*exercise.problem, &assignment.languages);
                files.add(format!("{place}/.timelimit"), format!("{seconds}\n"));
                if !folder.join(EXTRAS_FILE).exists() {
                    files.add(format!("{place}/{EXTRAS_FILE}"), factors);
                }
            }
            entry.remove("id");
            entry.insert("path".into(), place.into());
        }
        for (index, test) in exercise.extra_tests.iter().enumerate() {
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
            &[("languages", &needed_languages(&assignment)?)],
        )?,
    );
    let seconds = (timeout_minutes * SECONDS_PER_MINUTE).to_string();
    let script = filled(
        include_str!("templates/run_autograder"),
        &[("seconds", &seconds)],
    )?;
    files.add("run_autograder", script);
    Ok(files)
}

/// The seed of the autograder at `path`, if that is one. Marks may already rest on it.
pub fn seed_in(path: &Path) -> Option<String> {
    let mut zip = zip::ZipArchive::new(std::fs::File::open(path).ok()?).ok()?;
    String::from_utf8(read_within(zip.by_name(SEED_FILE).ok()?, 1).ok()?).ok()
}

/// The ids of the languages that students may use, and of those that a problem's own programs are in.
fn needed_languages(assignment: &Assignment) -> Result<String> {
    let mut needed = BTreeSet::new();
    for exercise in &assignment.problems {
        needed.extend(exercise.languages.iter().map(String::as_str));
        if exercise.languages.is_empty() {
            needed.extend(INSTALLABLE);
        }
        let own = exercise.problem.as_folder().into_iter();
        for folder in own.flat_map(|it| [vec![it.path()], it.base_folders()].concat()) {
            let files = files_under(folder)?;
            let used = files
                .iter()
                .filter_map(|(name, _)| assignment.languages.of_file(name));
            needed.extend(
                used.map(|language| &*language.id)
                    .filter(|id| INSTALLABLE.contains(id)),
            );
            // What a package's build and run scripts may count on.
            if files
                .iter()
                .any(|(_, path)| path.ends_with("build") || path.ends_with("run"))
            {
                needed.extend(["c", "cpp", "python"]);
            }
        }
    }
    shell_words(needed)
}
