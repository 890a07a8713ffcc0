//! A package's time limit: stated, or measured on its example submissions.
//!
//! Kattis runs Python with PyPy, and we with CPython, which can be fifty times slower. So Python's
//! submissions set Python's limit alone.

use std::sync::OnceLock;
use std::time::Duration;

use geojudge_problems::{Expectation, GroupPlan, Manifest, Problem, ProblemFolder, Solution};

use super::submissions::Example;
use super::{Reader, SECONDS};
use crate::document::read_text;
use crate::error::{Error, Result};
use crate::notice;
use crate::package::problem::Package;
use crate::run::{Ending, Limits};
use crate::submission::{Build, BuildRequest, Submission};

/// A submission that takes longer than this on a test tells nothing.
const LONGEST: Duration = Duration::from_secs(60);
const PYTHON: &str = "python";

pub enum TimeLimit {
    /// The manifest has it.
    Stated,
    Measured(Measurement),
}

/// How to measure a limit, and what has been measured.
pub struct Measurement {
    multiplier: f64,
    step: f64,
    /// Each submission that bounds the limit, with the positions of the tests that count.
    timed: Vec<(Solution, Vec<usize>)>,
    slowest_python: OnceLock<Option<f64>>,
    slowest_other: OnceLock<Option<f64>>,
}

impl Reader<'_> {
    /// Also sets the manifest's limit and factors, unless the package gives nothing to go by.
    pub(super) fn time_limit(
        &self,
        manifest: &mut Manifest,
        examples: &[Example],
    ) -> Result<TimeLimit> {
        let timed = examples.iter().filter(|it| !it.timed.is_empty());
        let timed = Vec::from_iter(timed.map(|it| (it.solution.clone(), it.timed.clone())));
        // Wrong submissions alone would give a limit that no right one need meet.
        let has_right = timed
            .iter()
            .any(|(it, _)| matches!(it.expectation, Expectation::OneOf(["AC", ..])));
        let limit = match self.stated_time()? {
            Some(seconds) => {
                manifest.limits.time = seconds;
                TimeLimit::Stated
            }
            None if has_right => TimeLimit::Measured(self.measurement(timed)?),
            None => return Ok(TimeLimit::Stated),
        };
        // A package's limit includes what slow languages need.
        let languages = self.context.languages.iter();
        manifest.limits.time_factors = languages.map(|it| (it.id.clone(), 1.0)).collect();
        Ok(limit)
    }

    fn stated_time(&self) -> Result<Option<f64>> {
        let mut stated = self.settings.number("limits.time_limit", SECONDS)?;
        // DOMjudge's two ways to state it.
        for (name, key) in [(".timelimit", ""), ("domjudge-problem.ini", "timelimit")] {
            let path = self.folder.join(name);
            if stated.is_none()
                && path.is_file()
                && let Some(value) = read_text(&path)?
                    .lines()
                    .find_map(|line| line.trim().strip_prefix(key))
            {
                let seconds = value.trim_matches([' ', '=', '\'', '"']).parse().ok();
                let seconds = seconds.filter(|it| (SECONDS[0]..=SECONDS[1]).contains(it));
                let invalid = || Error::in_file(&path, "its time limit is not a number of seconds");
                stated = Some(seconds.ok_or_else(invalid)?);
            }
        }
        Ok(stated)
    }

    /// How many times its slowest run an accepted submission is given.
    pub(super) fn time_multiplier(&self) -> Result<f64> {
        let (key, usual) = match self.is_legacy {
            true => ("limits.time_multiplier", 5.0),
            false => ("limits.time_multipliers.ac_to_time_limit", 2.0),
        };
        Ok(self.settings.number(key, [1.0, 100.0])?.unwrap_or(usual))
    }

    fn measurement(&self, timed: Vec<(Solution, Vec<usize>)>) -> Result<Measurement> {
        Ok(Measurement {
            multiplier: self.time_multiplier()?,
            step: self
                .settings
                .number("limits.time_resolution", SECONDS)?
                .unwrap_or(1.0),
            timed,
            slowest_python: OnceLock::new(),
            slowest_other: OnceLock::new(),
        })
    }
}

impl Measurement {
    /// The slowest run times the multiplier, rounded up to a whole number of steps.
    pub fn limit(&self, package: &Package, language: &str) -> f64 {
        let factor = |id| {
            package
                .context
                .languages
                .get(id)
                .map_or(1.0, |it| it.time_factor)
        };
        let python = || {
            *self
                .slowest_python
                .get_or_init(|| self.slowest(package, true))
        };
        let other = *self
            .slowest_other
            .get_or_init(|| self.slowest(package, false));
        let slowest = match other {
            Some(other) if language == PYTHON => Some(python().unwrap_or(0.0).max(other)),
            Some(other) => Some(other),
            None => python().map(|seconds| seconds * factor(language) / factor(PYTHON)),
        };
        match slowest {
            Some(seconds) => (seconds * self.multiplier / self.step).ceil().max(1.0) * self.step,
            None => package.manifest.limits.time * factor(language),
        }
    }

    /// The cache keeps each submission's slowest run, so that the limit stays the same on one machine.
    fn slowest(&self, package: &Package, of_python: bool) -> Option<f64> {
        let (cache, languages) = (&package.context.cache, &package.context.languages);
        let found = self.timed.iter().filter_map(|(solution, tests)| {
            let submission = Submission::of_solution(solution, languages).ok()?;
            let language = submission.language();
            let counts =
                (language.id == PYTHON) == of_python && submission.toolchain_version(cache).is_ok();
            counts.then_some((&solution.name, submission, tests))
        });
        let found = Vec::from_iter(found);
        let times = (1..)
            .zip(&found)
            .filter_map(|(number, (name, submission, tests))| {
                let key = cache.key("slowest run").with(package.fingerprint());
                let key = key
                    .with(submission.source_hash())
                    .with(format!("{tests:?}"));
                let measure = || {
                    let (id, count) = (&package.id, found.len());
                    notice::once(&format!(
                        "measuring the time limit of {id} on {name} ({number} of {count})"
                    ));
                    match slowest_run(package, submission, tests) {
                        Ok(seconds) => Ok(seconds.map_or(Vec::new(), |it| it.to_le_bytes().into())),
                        Err(error) => {
                            notice::once(&format!(
                                "warning: {name} does not count for the time limit: {}",
                                error.message()
                            ));
                            Err(())
                        }
                    }
                };
                Some(f64::from_le_bytes(
                    cache.get_or_make(&key, measure).ok()?.try_into().ok()?,
                ))
            });
        times.reduce(f64::max)
    }
}

/// `None` if it does not compile, or does not end in time.
fn slowest_run(package: &Package, submission: &Submission, tests: &[usize]) -> Result<Option<f64>> {
    let (runner, stated) = (&package.context.runner, &package.manifest.limits);
    let Build::Ready(executable) =
        BuildRequest::for_problem(submission, package).build(runner, &package.context.cache)?
    else {
        return Ok(None);
    };
    let limits = Limits {
        time: LONGEST,
        memory_mib: stated.memory + submission.language().runtime_memory_mib,
        output_mib: stated.output,
    };
    let program = executable.program(limits.memory_mib);
    let all = Vec::from_iter(
        package
            .manifest
            .groups
            .iter()
            .flat_map(GroupPlan::each_test),
    );
    let mut slowest = None;
    for &position in tests {
        let outcome = runner.run_once(&program, &package.generate(all[position], "")?, &limits)?;
        match outcome.ending {
            Ending::OutOfTime | Ending::Stalled => return Ok(None),
            Ending::Exited(0) => {
                slowest = Some(outcome.cpu.as_secs_f64().max(slowest.unwrap_or(0.0)))
            }
            // How long a crash takes says nothing of a solution.
            _ => {}
        }
    }
    Ok(slowest)
}
