//! A problem as a package of the legacy format, which DOMjudge and Kattis both read.

use std::collections::BTreeSet;
use std::fmt::Write;

use geojudge_problems::{Expectation, GroupPlan, Problem};

use super::latex;
use crate::binary::Binary;
use crate::document::files_under;
use crate::error::{Error, Result};
use crate::file_set::FileSet;
use crate::judge::{Declaration, LimitOverrides, Plan, Verdict};
use crate::submission::{Languages, Submission};
use crate::templates::{filled, quoted, shell_words};
use crate::{package, parallel, report};

/// Each is a folder with the judge and a script that calls it.
const VALIDATORS: [(&str, &str); 2] = [
    (
        "input_validators",
        include_str!("templates/validate-input.sh"),
    ),
    (
        "output_validators",
        include_str!("templates/validate-output.sh"),
    ),
];

pub fn kattis(plan: &Plan<'_>, binary: &Binary, jobs: usize) -> Result<FileSet> {
    let (problem, languages) = (plan.problem, Languages::load()?);
    if let (Some(folder), Some(_)) = (problem.folder(), problem.kattis()) {
        return Err(Error::in_file(folder, "this is a Kattis package already"));
    }
    let (manifest, mut files) = (problem.manifest(), FileSet::default());
    let weights = add_tests(plan, jobs, &mut files)?;
    add_validators(problem, binary, &mut files)?;
    add_submissions(problem, &languages, &mut files)?;

    let values = [
        ("title", &*quoted(&manifest.title)),
        ("uuid", &uuid(plan)),
        ("memory", &manifest.limits.memory.to_string()),
        ("output", &manifest.limits.output.to_string()),
    ];
    files.add(
        "problem.yaml",
        filled(include_str!("templates/problem.yaml"), &values)?,
    );
    files.add(
        "problem_statement/problem.en.tex",
        latex::statement(&manifest.title, &report::task_alone(problem)?),
    );
    let (seconds, factors) = time_limits(problem, &languages);
    files.add(".timelimit", format!("{seconds}\n"));
    files.add(
        package::EXTRAS_FILE,
        format!("{factors}\n[weights]\n{weights}"),
    );
    Ok(files)
}

/// The time limit for `.timelimit`, and the start of an extras file with each language's factor on it.
pub(super) fn time_limits(problem: &dyn Problem, languages: &Languages) -> (f64, String) {
    let seconds = problem
        .as_folder()
        .map_or(problem.manifest().limits.time, |it| it.time_limit("cpp"));
    let mut extras = "# What geojudge needs to give its own verdicts and scores.\nformat = 1\n\n[time_factors]\n".to_owned();
    for language in languages.iter() {
        let own = LimitOverrides::default().limits(problem, language).time;
        let _ = writeln!(
            extras,
            "{} = {:?}",
            quoted(&language.id),
            own.as_secs_f64() / seconds
        );
    }
    (seconds, extras)
}

/// The same tests give the same one, and other tests another.
fn uuid(plan: &Plan<'_>) -> String {
    let problem = plan.problem;
    let what = format!(
        "{} {:?} {} {}",
        problem.id(),
        problem.options(),
        problem.fingerprint(),
        plan.seed
    );
    let hex = blake3::hash(what.as_bytes()).to_hex();
    format!(
        "{}-{}-8{}-8{}-{}",
        &hex[..8],
        &hex[8..12],
        &hex[12..15],
        &hex[15..18],
        &hex[18..30]
    )
}

/// A name that the format allows.
fn allowed(name: &str) -> String {
    let name = name.replace(
        |letter: char| !letter.is_ascii_alphanumeric() && !"._-".contains(letter),
        "_",
    );
    name.trim_start_matches(['.', '-']).into()
}

/// Returns the weights of the groups, as lines of TOML.
fn add_tests(plan: &Plan<'_>, jobs: usize, files: &mut FileSet) -> Result<String> {
    let mut weights = String::new();
    for (place, group) in plan.groups.iter().enumerate() {
        // Tests run in the order of their names, and the first failure is the verdict.
        let name = format!("{place:02}-{}", allowed(&group.name));
        let folder = match group.name == GroupPlan::SAMPLES {
            true => "data/sample".into(),
            false => {
                let _ = writeln!(weights, "{} = {}", quoted(&name), group.weight);
                format!("data/secret/{name}")
            }
        };
        let solved = parallel::map(jobs, &group.tests, |source| {
            let input = plan.input(source)?;
            plan.problem.solve(&input, 0).map(|answer| (input, answer))
        });
        let width = solved.len().to_string().len().max(2);
        for (number, test) in (1..).zip(solved) {
            let (input, answer) = test?;
            files.add(format!("{folder}/{number:0width$}.in"), input);
            files.add(format!("{folder}/{number:0width$}.ans"), answer);
        }
    }
    Ok(weights)
}

fn add_validators(problem: &dyn Problem, binary: &Binary, files: &mut FileSet) -> Result<()> {
    let options = Vec::from_iter(
        problem
            .options()
            .iter()
            .map(|(name, value)| format!("--set={name}={value}")),
    );
    let name = if problem.folder().is_some() {
        "\"$here/problem\""
    } else {
        problem.id()
    };
    let call = format!(
        "{name} {}",
        shell_words(options.iter().map(String::as_str))?
    );
    // DOMjudge puts all of a validator's files in one folder, so the build script lays them out again.
    let mut own = Vec::new();
    if let Some(folder) = problem.as_folder() {
        let bases = folder
            .base_folders()
            .into_iter()
            .map(|path| (package::id_of(path), path));
        for (place, path) in bases.chain([("problem".into(), folder.path())]) {
            let inside = files_under(path)?.into_iter();
            own.extend(inside.map(|(name, path)| (format!("{place}/{name}"), path)));
        }
    }
    let mut layout = String::new();
    for folder in BTreeSet::from_iter(
        own.iter()
            .map(|(name, _)| name.rsplit_once('/').map_or("", |it| it.0)),
    ) {
        let _ = writeln!(layout, "{}", shell_words(["mkdir", "-p", folder])?);
    }
    for (number, (name, path)) in own.iter().enumerate() {
        let flat = format!("part{number}");
        let _ = writeln!(layout, "cat {flat} >{}", shell_words([&**name])?);
        for (kind, _) in VALIDATORS {
            files.add_copy(&format!("{kind}/geojudge/{flat}"), path)?;
        }
    }
    let build = filled(
        include_str!("templates/build.sh"),
        &[("layout", layout.trim_end())],
    )?;
    for (kind, script) in VALIDATORS {
        // Isolation hides whatever is called geojudge, and we run such packages too.
        files.add(format!("{kind}/geojudge/judge"), &*binary.0);
        files.add(format!("{kind}/geojudge/build"), &*build);
        files.add(
            format!("{kind}/geojudge/run"),
            filled(script, &[("problem", call.trim_end())])?,
        );
    }
    Ok(())
}

fn add_submissions(
    problem: &dyn Problem,
    languages: &Languages,
    files: &mut FileSet,
) -> Result<()> {
    let solutions = problem.solutions();
    let placed = solutions
        .iter()
        .filter(|it| it.expectation != Expectation::Unknown)
        .filter_map(|solution| {
            let folder = match Declaration::of(solution).ok()?.verdicts[0] {
                Verdict::Accepted => "accepted",
                Verdict::WrongAnswer => "wrong_answer",
                Verdict::TimeLimit => "time_limit_exceeded",
                Verdict::RuntimeError | Verdict::MemoryLimit => "run_time_error",
                _ => return None,
            };
            let language = Submission::of_solution(solution, languages)
                .ok()?
                .language()
                .id
                .clone();
            Some((folder, solution, ["c", "cpp"].contains(&&*language)))
        });
    let placed = Vec::from_iter(placed);
    // Kattis takes one limit for all from the slowest accepted program. With Python's, a slow algorithm would pass.
    let has_fast = placed
        .iter()
        .any(|&(folder, _, is_fast)| folder == "accepted" && is_fast);
    for (folder, solution, _) in placed
        .into_iter()
        .filter(|&(.., is_fast)| is_fast || !has_fast)
    {
        let name = format!("submissions/{folder}/{}", allowed(&solution.name));
        match &solution.path {
            Some(path) => files.add_copy(&name, path)?,
            None => files.add(name, &*solution.source),
        }
    }
    Ok(())
}
