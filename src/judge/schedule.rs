//! Runs a plan's tests in parallel, with the results that running them one by one would give.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::{Candidate, Plan, TestResult, Verdict};
use crate::error::{Error, Result};
use crate::parallel;

const KEPT_OUTPUT_BYTES: usize = 16 << 10;

/// What the judge is doing, for whoever shows progress.
pub enum Event<'a> {
    Compiling,
    /// This many tests lie ahead.
    Testing(usize),
    /// One of them has run, or was skipped.
    Tested(&'a TestResult),
    /// This many fresh cases have been tried.
    Tried(usize),
    Explaining,
}

/// How to go through the tests.
#[derive(Clone, Copy)]
pub struct Schedule {
    pub jobs: usize,
    /// Whether a group goes on after its first failure.
    pub run_all: bool,
}

/// The results of all the tests of `plan`, in test order.
pub fn judge(
    plan: &Plan<'_>,
    candidate: &Candidate<'_>,
    schedule: Schedule,
    listener: &(dyn Fn(Event<'_>) + Sync),
) -> Result<Vec<TestResult>> {
    // Taking the groups in turns wastes the fewest runs on tests that a failure then skips.
    let mut turns: Vec<(usize, usize)> = (plan.groups.iter().enumerate())
        .flat_map(|(group, planned)| (0..planned.tests.len()).map(move |index| (index, group)))
        .collect();
    turns.sort_unstable();
    listener(Event::Testing(turns.len()));

    let first_failures: Vec<_> = plan
        .groups
        .iter()
        .map(|_| AtomicUsize::new(usize::MAX))
        .collect();
    let is_skipped = |group: usize, index| {
        !schedule.run_all
            && !plan.groups[group].pays_each_test
            && index > first_failures[group].load(Relaxed)
    };
    let mut results = parallel::map(schedule.jobs, &turns, |&(index, group)| {
        let source = &plan.groups[group].tests[index];
        let mut result = TestResult::skipped(source.name(), &plan.groups[group].name);
        if !is_skipped(group, index) {
            let trial = plan.input(source).map_err(Error::from).and_then(|input| {
                Ok((
                    candidate.test(source, &input, plan.cache)?,
                    plan.problem.size(&input),
                ))
            });
            result = match trial {
                Ok((trial, size)) => {
                    let start =
                        &trial.outcome.stdout[..trial.outcome.stdout.len().min(KEPT_OUTPUT_BYTES)];
                    result.output = (plan.groups[group].shows_output)
                        .then(|| String::from_utf8_lossy(start).into());
                    result.after(trial, size)
                }
                Err(Error::Judge(message)) => TestResult {
                    verdict: Verdict::JudgeError,
                    message,
                    ..result
                },
                Err(invalid) => return Err(invalid),
            };
        }
        if result.verdict.is_failure() {
            first_failures[group].fetch_min(index, Relaxed);
        }
        listener(Event::Tested(&result));
        Ok(((group, index), result))
    })
    .into_iter()
    .collect::<Result<Vec<_>>>()?;

    // A test that happened to start before an earlier one failed counts as skipped all the same.
    results.sort_unstable_by_key(|(place, _)| *place);
    let settled =
        results
            .into_iter()
            .map(|((group, index), result)| match is_skipped(group, index) {
                true => TestResult::skipped(result.name, &result.group),
                false => result,
            });
    Ok(settled.collect())
}
