//! What a stored result depends on.
//!
//! Its key is the hash of all that the course decides: the problem and its settings, the seed, the
//! source, `languages.toml` and `python_packages`. What a release decides (the built-in tests,
//! limits and languages) is left out, so that a new release finds the old results. The record states
//! those, and the toolchain, which a machine that only merges results need not have.
//!
//! Later releases must make the same keys.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::{Value, json};

use super::assignment::EXTRA;
use super::{Assignment, Exercise, Rules};
use crate::document::{Document, files_under, unreadable};
use crate::error::Result;
use crate::judge::{LimitOverrides, Results, Source};
use crate::run::Sandbox;
use crate::submission::{Languages, Submission};

fn hash(facts: &Value) -> String {
    format!(
        "{:.32}",
        blake3::hash(facts.to_string().as_bytes()).to_hex()
    )
}

/// The hash of the names and contents of the files in `folder`, but for texts for people.
fn folder_hash(folder: &Path) -> Result<String> {
    let mut hasher = blake3::Hasher::new();
    let is_prose = |name: &str| name.ends_with(".md") || name.ends_with(".tex");
    for (name, path) in files_under(folder)?
        .iter()
        .filter(|(name, path)| !is_prose(name) && path.is_file())
    {
        let read = |file| Ok(blake3::Hasher::new().update_reader(file)?.finalize());
        let content = std::fs::File::open(path)
            .and_then(read)
            .map_err(|cause| unreadable(path, &cause))?;
        hasher
            .update(content.as_bytes())
            .update(name.as_bytes())
            .update(b"\0");
    }
    Ok(hasher.finalize().to_hex().to_string())
}

pub struct Keys<'a> {
    assignment: &'a Assignment,
    rules: Rules,
    seed: &'a str,
    /// For each problem, the hash of its settings.
    problems: Vec<String>,
    /// What the user has changed about each language.
    languages: BTreeMap<String, Value>,
    python_packages: Option<String>,
}

impl<'a> Keys<'a> {
    pub fn new(assignment: &'a Assignment, rules: Rules, seed: &'a str) -> Result<Self> {
        #[derive(Default, serde::Deserialize)]
        struct UserFile {
            #[serde(default)]
            language: BTreeMap<String, Value>,
        }
        let file = Languages::user_file().filter(|path| path.is_file());
        let file: Option<UserFile> = file
            .map(|path| Document::read(&path)?.parse())
            .transpose()?;
        let problems = assignment
            .problems
            .iter()
            .map(|it| Ok(hash(&settings(it, rules, seed)?)));
        Ok(Self {
            assignment,
            rules,
            seed,
            problems: problems.collect::<Result<_>>()?,
            languages: file.unwrap_or_default().language,
            python_packages: assignment
                .python_packages
                .as_deref()
                .map(folder_hash)
                .transpose()?,
        })
    }

    pub fn of(&self, problem: usize, submission: &Submission) -> String {
        let language = submission.language();
        let like = self
            .languages
            .get(&language.id)
            .and_then(|it| it["like"].as_str());
        let ids = Vec::from_iter([&*language.id].into_iter().chain(like));
        hash(&json!([
            self.problems[problem],
            submission.source_hash(),
            Vec::from_iter(ids.iter().filter_map(|&id| self.languages.get(id))),
            self.python_packages
                .as_ref()
                .filter(|_| ids.contains(&"python")),
        ]))
    }

    /// The hash of all that goes into the keys of one problem, besides the source.
    pub fn of_problem(&self, problem: usize) -> String {
        hash(&json!([
            self.problems[problem],
            self.languages,
            self.python_packages
        ]))
    }

    /// Whether `results`, as far as they state their settings, were made with today's.
    pub fn fit(&self, problem: usize, results: &Results) -> bool {
        let exercise = &self.assignment.problems[problem];
        let overrides = self.rules.limits.over(exercise.limits);
        let (sets_time, sets_memory) = (
            overrides.time.or(overrides.base_time).is_some(),
            overrides.memory_mib.or(overrides.base_memory_mib).is_some(),
        );
        let has_limits = |language| {
            let (wanted, stated) = (
                overrides.limits(&*exercise.problem, language),
                &results.setting.limits,
            );
            (!sets_time || (wanted.time.as_secs_f64() * 1000.0 - stated.time_ms).abs() < 1.0)
                && (!sets_memory || wanted.memory_mib == stated.memory_mib)
        };
        let extra = results.groups.iter().find(|group| group.name == EXTRA);
        let has_own_extra = exercise
            .problem
            .manifest()
            .groups
            .iter()
            .any(|it| it.name == EXTRA);
        results.problem == exercise.problem.id()
            && results.seed == self.seed
            && (results.options.iter())
                .all(|(name, value)| exercise.problem.options().get(name) == Some(value))
            && !results
                .groups
                .iter()
                .any(|group| exercise.leaves_out(&group.name))
            && (has_own_extra
                || exercise.leaves_out(EXTRA)
                || extra.map_or(0, |group| group.tests) == exercise.extra_tests.len())
            && (results.setting.isolation == "none") == (self.rules.sandbox == Sandbox::Off)
            && (!sets_time && !sets_memory
                || self
                    .assignment
                    .languages
                    .get(&results.setting.language)
                    .is_ok_and(has_limits))
    }
}

fn settings(exercise: &Exercise, rules: Rules, seed: &str) -> Result<Value> {
    let problem = &*exercise.problem;
    // A later release may add options, with defaults.
    let defaults = problem.manifest().choose(&[]).unwrap_or_default();
    let chosen = problem
        .options()
        .iter()
        .filter(|&(name, value)| defaults.get(name) != Some(value));
    let LimitOverrides {
        time,
        memory_mib,
        base_time,
        base_memory_mib,
    } = rules.limits.over(exercise.limits);
    let extra_tests = exercise.extra_tests.iter().filter_map(|test| match test {
        Source::Given { input, .. } => Some(blake3::hash(input).to_hex().to_string()),
        _ => None,
    });
    let micros = |time: std::time::Duration| time.as_micros() as u64;
    Ok(json!([
        problem.id(),
        Vec::from_iter(chosen),
        problem.folder().map(folder_hash).transpose()?,
        seed,
        Vec::from_iter(
            exercise
                .weights
                .keys()
                .filter(|group| exercise.leaves_out(group))
        ),
        Vec::from_iter(extra_tests),
        [time.map(micros), base_time.map(micros)],
        [memory_mib, base_memory_mib],
        rules.sandbox == Sandbox::Off,
    ]))
}
