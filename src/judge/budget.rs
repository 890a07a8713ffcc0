//! Judges several programs within one wall-clock budget, for a service that ends a long job with no result.
//!
//! Time-outs are what takes long, so they come last. Each program first has a turn in which a run is
//! stopped early. The tests that this leaves open then get their full limits, and explanations get the
//! time that remains. While the time lasts, the verdicts are those that [`judge`](super::judge) gives.

use std::cmp::Reverse;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::schedule::resume;
use super::{Candidate, Event, Plan, Results, Schedule, TestResult, Verdict};
use crate::error::Result;

/// The CPU time of a run in the first turn.
const QUICK_RUN: Duration = Duration::from_millis(500);
/// A run goes on for half its limit again, and a container may get half a core.
const WALL_PER_CPU: u32 = 3;

/// One program's go at its open tests.
pub struct Turn<'a> {
    stage: Stage,
    earlier: &'a [TestResult],
    /// No run starts after this.
    until: Instant,
    /// The end of the whole budget.
    end: Instant,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Quick,
    Full,
    Explain,
}

impl Turn<'_> {
    pub fn explains(&self) -> bool {
        self.stage == Stage::Explain
    }

    /// The results of all the tests of `plan`, as far as they are known after this turn.
    pub fn run(
        &self,
        plan: &Plan<'_>,
        candidate: &Candidate<'_>,
        mut schedule: Schedule,
        listener: &(dyn Fn(Event<'_>) + Sync),
    ) -> Result<Vec<TestResult>> {
        let longest = match self.stage {
            Stage::Quick => QUICK_RUN,
            Stage::Full => {
                // Long runs that share a core could end at any time.
                schedule.jobs = 1;
                Duration::MAX
            }
            Stage::Explain => {
                candidate.stop_probing_at(self.until);
                return Ok(self.earlier.to_vec());
            }
        };
        let hanging = Mutex::new(Hanging::from(self.earlier));
        let allowance = || {
            let is_hopeless = hanging.lock().is_ok_and(|it| it.is_hopeless());
            let is_over = Instant::now() > self.until || self.stage == Stage::Full && is_hopeless;
            longest_run(self.end)
                .filter(|_| !is_over)
                .map(|time| time.min(longest))
        };
        let listener = |event: Event<'_>| {
            if let (Event::Tested(test), Ok(mut hanging)) = (&event, hanging.lock()) {
                hanging.add(test);
            }
            listener(event);
        };
        resume(
            plan,
            candidate,
            schedule,
            self.earlier,
            &allowance,
            &listener,
        )
    }
}

/// What a program's runs say about whether it ever ends.
#[derive(Default)]
struct Hanging {
    has_ended: bool,
    was_stopped_early: bool,
    has_timed_out: bool,
}

impl Hanging {
    fn from(tests: &[TestResult]) -> Self {
        let mut hanging = Self::default();
        tests.iter().for_each(|test| hanging.add(test));
        hanging
    }

    fn add(&mut self, test: &TestResult) {
        match test.verdict {
            Verdict::Skipped => self.was_stopped_early |= test.wall_ms > 0.0,
            Verdict::TimeLimit => self.has_timed_out = true,
            _ => self.has_ended = true,
        }
    }

    fn is_likely(&self) -> bool {
        self.was_stopped_early && !self.has_ended
    }

    /// It has ended on no test, and not even with its full limit.
    fn is_hopeless(&self) -> bool {
        self.has_timed_out && !self.has_ended
    }
}

/// The most CPU time that a run can still be given, if that is worth a start.
fn longest_run(end: Instant) -> Option<Duration> {
    Some(end.saturating_duration_since(Instant::now()) / WALL_PER_CPU)
        .filter(|&time| time >= QUICK_RUN)
}

/// When the turn of the first of `waiting` programs ends, if they share the time until `end`.
fn share(end: Instant, waiting: usize) -> Instant {
    let now = Instant::now();
    now + end.saturating_duration_since(now) / waiting as u32
}

/// The results of `count` programs after at most `total`. `assess` gives one of them a turn.
pub fn judge_within(
    total: Duration,
    count: usize,
    assess: impl Fn(usize, &Turn<'_>) -> Result<Results>,
) -> Result<Vec<Results>> {
    let start = Instant::now();
    let end = start + total;
    let turn = |program, stage, earlier: &[TestResult], until| {
        assess(
            program,
            &Turn {
                stage,
                earlier,
                until,
                end,
            },
        )
    };
    let quick = |program| {
        turn(
            program,
            Stage::Quick,
            &[],
            share(start + total / 2, count - program),
        )
    };
    let mut all = (0..count).map(quick).collect::<Result<Vec<_>>>()?;

    while longest_run(end).is_some() {
        let waiting = next_round(&all);
        if waiting.is_empty() {
            break;
        }
        for (place, &program) in waiting.iter().enumerate() {
            let until = share(end, waiting.len() - place);
            all[program] = turn(program, Stage::Full, &all[program].tests, until)?;
        }
    }

    let can_explain = |results: &Results| {
        results.first_failure().is_some() && !Hanging::from(&results.tests).is_hopeless()
    };
    let failed = Vec::from_iter((0..count).filter(|&program| can_explain(&all[program])));
    for (place, &program) in failed.iter().enumerate() {
        if longest_run(end).is_some() {
            let until = share(end, failed.len() - place);
            all[program] = turn(program, Stage::Explain, &all[program].tests, until)?;
        }
    }
    Ok(all)
}

/// The programs with open tests, those that have passed most first. One that has ended on no test
/// waits until the others are done.
fn next_round(all: &[Results]) -> Vec<usize> {
    let hanging = |program: usize| Hanging::from(&all[program].tests);
    let mut waiting = Vec::from_iter((0..all.len()).filter(|&program| {
        all[program].tests.iter().any(TestResult::is_open) && !hanging(program).is_hopeless()
    }));
    if waiting.iter().any(|&program| !hanging(program).is_likely()) {
        waiting.retain(|&program| !hanging(program).is_likely());
    }
    waiting.sort_by_key(|&program| {
        let tests = &all[program].tests;
        let passed = tests
            .iter()
            .filter(|test| test.verdict == Verdict::Accepted);
        Reverse(100 * passed.count() / tests.len())
    });
    waiting
}
