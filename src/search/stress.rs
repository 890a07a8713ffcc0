//! Tries a program on fresh small cases until one fails.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use geojudge_problems::{Group, Test};

use crate::error::{Error, Result};
use crate::judge::{Candidate, Event, Plan, PlannedGroup, Source, TestResult};
use crate::parallel;

/// Goes through the small tests of `plan` again and again, each round with a new seed, for `time`.
/// Returns how many cases passed and the one that failed, which becomes the plan's only test.
pub fn stress(
    plan: &mut Plan<'_>,
    candidate: &Candidate<'_>,
    jobs: usize,
    time: Duration,
    listener: &(dyn Fn(Event<'static>) + Sync),
) -> Result<(usize, Option<TestResult>)> {
    let round = small_tests(plan)?;
    let (problem, seed, started) = (plan.problem, plan.seed, Instant::now());
    // Cases are claimed in order, so the first failure is the same whatever `jobs` is.
    let (next, first_failure) = (AtomicUsize::new(0), AtomicUsize::new(usize::MAX));
    let try_cases = |(): &()| -> Result<Option<(usize, Vec<u8>, TestResult)>> {
        while next.load(Relaxed) == 0 || started.elapsed() < time {
            let number = next.fetch_add(1, Relaxed);
            if number > first_failure.load(Relaxed) {
                break;
            }
            let test = round[number % round.len()];
            let input = problem.generate(test, &format!("{seed}/{}", number / round.len()))?;
            let trial = candidate.test(&Source::Generated(test), &input, plan.cache)?;
            listener(Event::Tried(number + 1));
            if trial.verdict.is_failure() {
                first_failure.fetch_min(number, Relaxed);
                let result = TestResult::skipped(format!("stress/{}", number + 1), "stress");
                let mut result = result.after(trial, problem.size(&input));
                result.recipe = Source::Generated(test).recipe();
                return Ok(Some((number, input, result)));
            }
        }
        Ok(None)
    };
    let failures = parallel::map(jobs, &vec![(); jobs], try_cases)
        .into_iter()
        .collect::<Result<Vec<_>>>()?;
    let failure = failures
        .into_iter()
        .flatten()
        .min_by_key(|(number, ..)| *number);
    let (passed, source, result) = match failure {
        Some((number, input, result)) => (
            number,
            Some(Source::Given {
                name: result.name.clone(),
                input,
            }),
            Some(result),
        ),
        None => (next.into_inner(), None, None),
    };
    let about = format!("fresh small cases from the seed {seed}");
    plan.groups = vec![PlannedGroup {
        name: "stress".into(),
        about,
        tests: Vec::from_iter(source),
        ..PlannedGroup::default()
    }];
    Ok((passed, result))
}

/// The groups take turns, so that even a short run sees them all.
fn small_tests<'a>(plan: &Plan<'a>) -> Result<Vec<Test<'a>>> {
    let generated = plan.sources().filter_map(|source| match source {
        Source::Generated(test)
            if test.group.files.is_empty()
                && !matches!(test.group.kind, Group::Samples | Group::Large) =>
        {
            Some(*test)
        }
        _ => None,
    });
    let mut tests: Vec<_> = generated.collect();
    tests.sort_by_key(|test| test.index);
    if tests.is_empty() {
        return Err(Error::invalid(
            "stress makes fresh small cases, which samples, large and groups of files do not have"
                .into(),
        ));
    }
    Ok(tests)
}
