//! Runs a plan's tests in parallel, with the results that running them one by one would give.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use super::{Candidate, Plan, PlannedGroup, TestResult, Verdict};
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
    resume(
        plan,
        candidate,
        schedule,
        &[],
        &|| Some(Duration::MAX),
        listener,
    )
}

/// As [`judge`], but keeps the verdicts in `earlier`, and asks `allowance` how much CPU time each run
/// may have. A test that gets none, or too little, stays open, and its group stops there.
pub(super) fn resume(
    plan: &Plan<'_>,
    candidate: &Candidate<'_>,
    schedule: Schedule,
    earlier: &[TestResult],
    allowance: &(dyn Fn() -> Option<Duration> + Sync),
    listener: &(dyn Fn(Event<'_>) + Sync),
) -> Result<Vec<TestResult>> {
    let places = (plan.groups.iter().enumerate())
        .flat_map(|(group, planned)| (0..planned.tests.len()).map(move |index| (index, group)));
    // Taking the groups in turns wastes the fewest runs on tests that a failure then skips.
    let mut turns = Vec::from_iter(places.enumerate());
    turns.sort_unstable_by_key(|&(_, place)| place);
    listener(Event::Testing(turns.len()));

    let last_to_run = Vec::from_iter(plan.groups.iter().map(|_| AtomicUsize::new(usize::MAX)));
    let is_skipped = |group: usize, index| index > last_to_run[group].load(Relaxed);
    let mut results = parallel::map(schedule.jobs, &turns, |&(number, (index, group))| {
        let planned = &plan.groups[group];
        let skipped = TestResult::skipped(planned.tests[index].name(), &planned.name);
        let result = match earlier.get(number) {
            _ if is_skipped(group, index) => skipped,
            Some(known) if known.verdict != Verdict::Skipped => known.clone(),
            known => match (allowance(), known.filter(|it| it.is_open())) {
                (Some(time), _) => run(plan, candidate, (planned, index), time, skipped)?,
                (None, Some(open)) => open.clone(),
                (None, None) => TestResult {
                    message: "there was no time left to run it".into(),
                    ..skipped
                },
            },
        };
        let goes_on = schedule.run_all || planned.pays_each_test;
        if result.is_open() || result.verdict.is_failure() && !goes_on {
            last_to_run[group].fetch_min(index, Relaxed);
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

/// Runs one test for at most `time`, and fills in its `result`.
fn run(
    plan: &Plan<'_>,
    candidate: &Candidate<'_>,
    (group, index): (&PlannedGroup<'_>, usize),
    time: Duration,
    mut result: TestResult,
) -> Result<TestResult> {
    let source = &group.tests[index];
    let hurried = (time < candidate.limits.time).then(|| candidate.with_time(time));
    let trial = plan.input(source).map_err(Error::from).and_then(|input| {
        let trial = hurried
            .as_ref()
            .unwrap_or(candidate)
            .test(source, &input, plan.cache)?;
        Ok((trial, plan.problem.size(&input)))
    });
    let (mut trial, size) = match trial {
        Ok(finished) => finished,
        Err(error) if error.is_judges() => {
            return Ok(TestResult {
                verdict: Verdict::JudgeError,
                message: error.message(),
                ..result
            });
        }
        Err(invalid) => return Err(invalid),
    };
    if hurried.is_some() && trial.verdict == Verdict::TimeLimit {
        trial.verdict = Verdict::Skipped;
        trial.message = format!(
            "it had not ended after {:.1} s, and was not run again with its full time",
            trial.outcome.wall.as_secs_f64()
        );
    }
    let start = &trial.outcome.stdout[..trial.outcome.stdout.len().min(KEPT_OUTPUT_BYTES)];
    result.output = (group.shows_output).then(|| String::from_utf8_lossy(start).into());
    Ok(result.after(trial, size))
}
