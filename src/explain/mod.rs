//! Turns a failed test into something a student can learn from: a small input and a likely cause.
//!
//! Everything here comes from rerunning the program or the checker, and nothing changes a verdict.
//! `example` has failed tests shrunk and experimented on, and chooses one; `repairs` experiments
//! on the output; `growth` explains a time-out and `crash` a crash.

mod crash;
mod example;
mod growth;
mod repairs;
mod rewrites;

#[cfg(fuzzing)]
pub use repairs::rewrite_in_every_way;

use std::time::Duration;

use geojudge_problems::Group;

use crate::cache::Cache;
use crate::judge::{
    Candidate, Counterexample, Explanation, Hint, HintKind, Plan, Source, TestResult, Trial,
    Verdict,
};
use crate::search::{Prober, is_runaway};
use crate::submission::{Build, BuildRequest, Instrumentation, Submission};

/// How many runs the search may make. A compiled program starts in a millisecond or two; others
/// take twenty to a hundred.
const RUNS_IF_COMPILED: usize = 1_600;
const RUNS_OTHERWISE: usize = 300;
/// How often a counterexample must fail again before it is shown.
const CONFIRMATIONS: usize = 3;
/// The same, for a program that was seen to vary.
const CONFIRMATIONS_IF_UNSTABLE: usize = 12;
const MOST_HINTS: usize = 2;
/// An output is kept up to this length beyond twice that of a right one.
const SURPLUS_OUTPUT_BYTES: usize = 16 << 10;

/// A judged program, and all that is needed to run it again.
pub struct Explainer<'a> {
    pub plan: &'a Plan<'a>,
    /// The results of the plan's tests, in order.
    pub tests: &'a [TestResult],
    pub candidate: &'a Candidate<'a>,
    pub submission: &'a Submission,
    pub cache: &'a Cache,
    pub jobs: usize,
}

impl Explainer<'_> {
    /// Explains the overall verdict, if it is a failure of the program.
    pub fn explain(&self) -> Explanation {
        let verdict = Verdict::overall(self.tests.iter().map(|test| test.verdict));
        if !verdict.is_failure() || verdict == Verdict::JudgeError {
            return Explanation::default();
        }
        let has_run_away = is_runaway(verdict);
        let fails_when_small = self
            .tests_with(verdict)
            .any(|(source, _)| !is_large(source));
        let mut explanation = match has_run_away && !fails_when_small {
            true => Explanation::default(),
            false => self.by_example(verdict).unwrap_or_default(),
        };
        if explanation.counterexample.is_none()
            && let Some((Source::Generated(test), _)) = self
                .tests_with(Verdict::TimeLimit)
                .find(|(source, _)| is_large(source))
            && !self.plan.problem.manifest().complexity.is_empty()
        {
            let (timings, hint) = growth::measure(self.plan, self.candidate, *test);
            explanation.growth = timings;
            explanation.hints.extend(hint);
        }
        explanation.hints.truncate(MOST_HINTS);
        explanation
    }

    fn tests_with(&self, verdict: Verdict) -> impl Iterator<Item = (&Source<'_>, &TestResult)> {
        self.plan
            .sources()
            .zip(self.tests)
            .filter(move |(_, test)| test.verdict == verdict)
    }

    fn by_example(&self, verdict: Verdict) -> Option<Explanation> {
        let language = self.submission.language();
        let runs = if language.time_factor <= 1.0 {
            RUNS_IF_COMPILED
        } else {
            RUNS_OTHERWISE
        };
        let finished = self
            .tests
            .iter()
            .filter(|test| test.verdict != Verdict::Skipped && !is_runaway(test.verdict));
        let start_up = finished
            .map(|test| test.cpu_ms)
            .reduce(f64::min)
            .unwrap_or(0.0);
        let mut prober = Prober::new(
            self.candidate,
            self.jobs,
            Duration::from_secs_f64(start_up / 1000.0),
        );

        // The build with sanitizers takes as long as the search, so the two overlap.
        let wants_sanitizers = verdict == Verdict::RuntimeError && language.has_sanitizers();
        let build = || {
            wants_sanitizers.then(|| {
                BuildRequest::for_problem(self.submission, self.plan.problem)
                    .instrumented(Instrumentation::Sanitizers)
                    .build(self.candidate.runner, self.cache)
            })
        };
        let (found, sanitized) = std::thread::scope(|scope| {
            // If the system refuses a thread, the explanation does without them.
            let building = std::thread::Builder::new().spawn_scoped(scope, build);
            (
                example::find(self, &mut prober, verdict, runs),
                building.ok().and_then(|thread| thread.join().ok()?),
            )
        });
        let example::Found {
            input,
            mut hints,
            is_unstable,
        } = found?;

        let reruns = if is_unstable {
            CONFIRMATIONS_IF_UNSTABLE
        } else {
            CONFIRMATIONS
        };
        let (trial, stability) = self.confirm(&input, verdict, reruns)?;
        if is_unstable || stability != Stability::Same {
            // Experiments on the input prove nothing about a program that varies by itself.
            hints.retain(|hint| hint.kind == HintKind::Format);
            hints.push(unstable(stability != Stability::SometimesRight));
        }
        if let Some(Ok(Build::Ready(sanitized))) = sanitized {
            let report = crash::sanitize(self.candidate, &sanitized, self.submission, &input);
            hints.splice(hints.len().min(1)..hints.len().min(1), report);
        }
        hints.splice(
            0..0,
            crash::missing(&trial.outcome.stderr_text())
                .filter(|_| verdict == Verdict::RuntimeError),
        );
        let counterexample = if stability == Stability::SometimesRight {
            None
        } else {
            self.counterexample(&input, trial)
        };
        Some(Explanation {
            counterexample,
            hints,
            growth: Vec::new(),
        })
    }

    /// Runs `input` again under the real limits. `None` if it was only slow, or the judge failed.
    fn confirm(&self, input: &[u8], verdict: Verdict, reruns: usize) -> Option<(Trial, Stability)> {
        let run = || self.candidate.probe(input, self.candidate.limits.time).ok();
        let first = run()?;
        if is_runaway(verdict) {
            return first
                .verdict
                .is_failure()
                .then_some((first, Stability::Same));
        }
        let mut stability = if first.verdict.is_failure() {
            Stability::Same
        } else {
            Stability::SometimesRight
        };
        for _ in 1..reruns {
            stability = stability.max(Stability::between(&first, &run()?));
        }
        Some((first, stability))
    }

    fn counterexample(&self, input: &[u8], trial: Trial) -> Option<Counterexample> {
        let problem = self.plan.problem;
        let expected = problem.solve(input, 0).ok()?;
        let mut output = trial.outcome.stdout;
        output.truncate(2 * expected.len() + SURPLUS_OUTPUT_BYTES);
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Some(Counterexample {
            input: text(input),
            output: text(&output),
            expected: text(&expected),
            message: trial.message,
            verdict: trial.verdict,
            points: problem.valid_input(input).map_or(0, |it| it.size()),
            file: None,
            replay: None,
        })
    }
}

fn is_large(source: &Source<'_>) -> bool {
    matches!(source, Source::Generated(test) if test.group.kind == Group::Large)
}

/// How two runs on one input compare.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stability {
    Same,
    WrongInDifferentWays,
    SometimesRight,
}

impl Stability {
    /// Of two runs on an input that has failed.
    fn between(first: &Trial, second: &Trial) -> Self {
        if first.verdict == Verdict::Accepted || second.verdict == Verdict::Accepted {
            Self::SometimesRight
        } else if first.verdict == second.verdict && first.outcome.stdout == second.outcome.stdout {
            Self::Same
        } else {
            Self::WrongInDifferentWays
        }
    }
}

fn unstable(always_fails: bool) -> Hint {
    let seen = if always_fails {
        "answers the same input differently from one run to the next"
    } else {
        "answers the same input differently: it fails in one run and passes in another"
    };
    let advice = "Look for an uninitialised variable, an index out of range, or a use of random numbers or the clock.";
    Hint::new(HintKind::Unstable, format!("Your program {seen}. {advice}"))
}
