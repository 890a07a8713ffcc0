//! Accounts for the files that were not judged, so that no mark rests on one skipped in silence.

use super::names::{file_name, is_within, plain, some_of, stem};
use super::{Choice, Program, Staged};
use crate::course::assignment::{Assignment, Exercise};
use crate::submission::is_in_side_folder;

/// Source files in languages that the judge may not know.
const CODE_EXTENSIONS: [&str; 24] = [
    "cs", "d", "dart", "f90", "fs", "go", "groovy", "hs", "ipynb", "jar", "jl", "kt", "lua", "m",
    "ml", "nim", "pas", "php", "r", "rb", "scala", "swift", "ts", "zig",
];
/// Beyond this many, files are named without asking whether a program includes them.
const MOST_LOOKED_INTO: usize = 50;

/// Whether one of the files that were not copied is source code all the same.
fn is_code(path: &str, assignment: &Assignment) -> bool {
    let extension = path.rsplit_once('.').unwrap_or_default().1.to_lowercase();
    CODE_EXTENSIONS.contains(&&*extension)
        || extension == "txt" && assignment.languages.is_source(stem(path))
}

fn hints_at(path: &str, assignment: &Assignment, problem: &Exercise) -> bool {
    let (name, keywords) = (
        plain(file_name(path)),
        problem.keywords(&assignment.others(problem)),
    );
    keywords.iter().any(|word| name.contains(&plain(word)))
}

/// Tells each program that was found which other source files there are. `candidates` are the
/// paths that it was picked from, for each problem.
pub fn name_unused(
    staged: &Staged,
    assignment: &Assignment,
    candidates: &[Vec<String>],
    found: &mut [Option<Choice>],
) {
    let programs = Vec::from_iter(found.iter().filter_map(|choice| match choice {
        Some(Choice::Found(program)) => Some(&program.submission),
        _ => None,
    }));
    // Where the choice is open, its own message names the files.
    let open =
        (candidates.iter().zip(&*found)).filter(|(_, it)| !matches!(it, Some(Choice::Found(_))));
    let open = Vec::from_iter(open.flat_map(|(paths, _)| paths));
    let sources = staged
        .sources
        .iter()
        .filter(|it| assignment.languages.is_source(it));
    let apart = sources.filter(|name| {
        let path = staged.path(name);
        !programs
            .iter()
            .any(|it| it.files().contains(&path) && it.is_built_from(&path))
            && !open.iter().any(|it| is_within(name, it))
    });
    let unused = apart.enumerate().filter(|(count, name)| {
        let path = staged.path(name);
        *count >= MOST_LOOKED_INTO
            || !programs
                .iter()
                .any(|it| it.files().contains(&path) && it.refers_to(&path))
    });
    let unknown = staged.others.iter().filter(|it| is_code(it, assignment));
    let unused = Vec::from_iter(unused.map(|(_, name)| name).chain(unknown));

    let is_rival = |place: usize, path: &str| {
        let is_within_candidate =
            |it: &String| is_within(path, it) && !(it.is_empty() && is_in_side_folder(path));
        hints_at(path, assignment, &assignment.problems[place])
            || candidates[place].iter().any(is_within_candidate)
            || candidates.len() == 1 && !is_in_side_folder(path)
    };
    let rest = unused
        .iter()
        .filter(|path| !(0..candidates.len()).any(|place| is_rival(place, path)));
    let rest = Vec::from_iter(rest.map(|path| path.to_string()));
    for (place, choice) in found.iter_mut().enumerate() {
        if let Some(Choice::Found(program)) = choice {
            let Program {
                rivals,
                unused: others,
                ..
            } = &mut **program;
            rivals.extend(
                unused
                    .iter()
                    .filter(|it| is_rival(place, it))
                    .map(|it| it.to_string()),
            );
            others.clone_from(&rest);
        }
    }
}

/// Why `problem` has no program. Only `Missing` earns a 0, so it must be beyond doubt.
pub fn absence(
    staged: &Staged,
    assignment: &Assignment,
    problem: &Exercise,
    unclaimed: &[&str],
) -> Choice {
    let has_no_program = staged.sources.is_empty() && staged.ready.is_empty();
    let is_anothers = |path: &str| {
        assignment
            .others(problem)
            .iter()
            .any(|it| hints_at(path, assignment, it))
    };
    let unknown = Vec::from_iter(staged.others.iter().filter(|path| {
        has_no_program
            || hints_at(path, assignment, problem)
            || is_code(path, assignment) && !is_anothers(path)
    }));
    let hidden = Vec::from_iter(staged.passed_over.iter().filter(|path| {
        has_no_program || problem.is_called(path) || hints_at(path, assignment, problem)
    }));
    if !unclaimed.is_empty() {
        let wanted = (problem.file.as_ref()).map_or(&*problem.name, glob::Pattern::as_str);
        Choice::Unclear(format!(
            "no program is called {wanted}, but there is {}",
            some_of(unclaimed)
        ))
    } else if !staged.refusals.is_empty() {
        Choice::Unclear("no program was found in what could be read".into())
    } else if !hidden.is_empty() {
        Choice::Unclear(format!(
            "no program was found outside hidden, tools' and problems' folders, which hold {}",
            some_of(&hidden)
        ))
    } else if !unknown.is_empty() {
        let cause = format!(
            "there is no program in a known language or an archive, only {}",
            some_of(&unknown)
        );
        match unknown.iter().any(|path| is_code(path, assignment)) {
            true => Choice::Unclear(cause),
            false => Choice::OnlyDocuments(cause),
        }
    } else {
        Choice::Missing("nothing was handed in".into())
    }
}
