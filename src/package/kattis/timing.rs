//! A time limit that a package leaves to be measured on its accepted submissions.

use std::time::Duration;

use geojudge_problems::{Expectation, GroupPlan, Problem};

use crate::package::problem::Package;
use crate::run::{Ending, Limits};
use crate::submission::{Build, BuildRequest, Submission};

/// An accepted submission that takes longer than this on a test tells nothing.
const LONGEST: Duration = Duration::from_secs(60);

/// The slowest run times `multiplier`, rounded up to a whole number of `step`s. The cache keeps the
/// slowest run, so that the limit stays the same on one machine.
pub fn measure(package: &Package, multiplier: f64, step: f64) -> f64 {
    let (cache, languages) = (&package.workshop.cache, &package.workshop.languages);
    let right = package
        .solutions
        .iter()
        .filter(|it| it.expectation == Expectation::OneOf(&["AC"]));
    let right = right.filter_map(|solution| Submission::of_solution(solution, languages).ok());
    let slowest = right.filter_map(|submission| {
        let key = cache
            .key("slowest run")
            .with(package.fingerprint())
            .with(submission.source_hash());
        let measured = || {
            Ok::<_, ()>(
                slowest_run(package, &submission)
                    .ok_or(())?
                    .to_le_bytes()
                    .into(),
            )
        };
        Some(f64::from_le_bytes(
            cache.get_or_make(&key, measured).ok()?.try_into().ok()?,
        ))
    });
    let limit = |seconds: f64| (seconds * multiplier / step).ceil().max(1.0) * step;
    slowest
        .reduce(f64::max)
        .map_or(package.manifest.limits.time, limit)
}

/// `None` if it cannot be built here, or fails.
fn slowest_run(package: &Package, submission: &Submission) -> Option<f64> {
    let (runner, stated) = (&package.workshop.runner, &package.manifest.limits);
    let Build::Ready(executable) = BuildRequest::for_problem(submission, package)
        .build(runner, &package.workshop.cache)
        .ok()?
    else {
        return None;
    };
    let limits = Limits {
        time: LONGEST,
        memory_mib: stated.memory + submission.language().runtime_memory_mib,
        output_mib: stated.output,
    };
    let program = executable.program(limits.memory_mib);
    let mut tests = package
        .manifest
        .groups
        .iter()
        .flat_map(GroupPlan::each_test);
    tests.try_fold(0.0, |slowest, test| {
        let outcome = runner
            .run_once(&program, &package.generate(test, "").ok()?, &limits)
            .ok()?;
        (outcome.ending == Ending::Exited(0)).then(|| outcome.cpu.as_secs_f64().max(slowest))
    })
}
