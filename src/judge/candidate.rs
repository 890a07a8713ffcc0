//! A built program on one input: runs it, checks its output and words the verdict.

use std::sync::OnceLock;
use std::time::{Duration, Instant};

use geojudge_problems::{Answer, Problem, ProblemError, Rejection};
use geojudge_wording::printable;

use super::{Source, Verdict};
use crate::cache::Cache;
use crate::error::{Error, Result};
use crate::run::{Ending, Limits, Outcome, Program, Runner, describe_signal};
use crate::submission::{Executable, Restriction};

/// How much of standard error a message quotes.
const STDERR_LINES: usize = 8;
const STDERR_LINE_WIDTH: usize = 200;
/// From this length of input on, looking an output up is much quicker than checking it.
const REMEMBERED_BYTES: usize = 32 << 10;

/// A program that is ready to be tried on a problem's inputs.
pub struct Candidate<'a> {
    pub problem: &'a dyn Problem,
    pub runner: &'a Runner,
    pub executable: &'a Executable,
    pub limits: Limits,
    program: Program,
    probes_end: OnceLock<Instant>,
}

/// One run and its verdict.
pub struct Trial {
    pub verdict: Verdict,
    /// Why it failed, safe to print; empty if it passed.
    pub message: String,
    pub outcome: Outcome,
    /// What the judge withheld, if that is why it gave no answer.
    pub restriction: Option<Restriction>,
}

impl<'a> Candidate<'a> {
    pub fn new(
        problem: &'a dyn Problem,
        runner: &'a Runner,
        executable: &'a Executable,
        limits: Limits,
    ) -> Self {
        let program = executable.program(limits.memory_mib);
        Self {
            problem,
            runner,
            executable,
            limits,
            program,
            probes_end: OnceLock::new(),
        }
    }

    /// The same program with another time limit.
    pub fn with_time(&self, time: Duration) -> Self {
        let limits = Limits {
            time,
            ..self.limits
        };
        Self::new(self.problem, self.runner, self.executable, limits)
    }

    /// From now on, a probe that might last beyond `end` fails.
    pub fn stop_probing_at(&self, end: Instant) {
        let _ = self.probes_end.set(end);
    }

    /// A run whose verdict counts. The program always runs; only the check may come from `cache`.
    pub fn test(&self, source: &Source<'_>, input: &[u8], cache: &Cache) -> Result<Trial> {
        let outcome = self.runner.run(&self.program, input, &self.limits)?;
        let problem = self.problem;
        self.assess(outcome, |output| {
            let check = || match source {
                Source::Generated(test) => problem.check_against(Answer::Of(*test), input, output),
                Source::Given { .. } => problem.check(input, output),
            };
            if input.len() < REMEMBERED_BYTES {
                return check();
            }
            let what = format!("{} {:?} {}", problem.id(), problem.options(), source.name());
            let key = cache.key("accepted").with(what).with(problem.fingerprint());
            let key = key.with(input).with(output);
            if cache.get(&key).is_some() {
                return Ok(None);
            }
            let rejection = check()?;
            if rejection.is_none() {
                cache.put(&key, &[]);
            }
            Ok(rejection)
        })
    }

    /// A run that only serves to explain, stopped after `time`.
    pub fn probe(&self, input: &[u8], time: Duration) -> Result<Trial> {
        let limits = Limits {
            time,
            ..self.limits
        };
        if self
            .probes_end
            .get()
            .is_some_and(|&end| Instant::now() + limits.wall() > end)
        {
            return Err(Error::internal("there is no time left to explain".into()));
        }
        let outcome = self.runner.run_once(&self.program, input, &limits)?;
        self.assess(outcome, |output| self.problem.check(input, output))
    }

    fn assess(
        &self,
        outcome: Outcome,
        check: impl FnOnce(&[u8]) -> Result<Option<Rejection>, ProblemError>,
    ) -> Result<Trial> {
        let Limits {
            time,
            memory_mib,
            output_mib,
        } = self.limits;
        let mut is_malformed = false;
        let (verdict, message) = match outcome.ending {
            Ending::Exited(0) => match check(&outcome.stdout)? {
                Some(rejection) => {
                    is_malformed = rejection.is_malformed;
                    let refusals = refusals(&outcome, is_malformed);
                    (Verdict::WrongAnswer, rejection.message + &refusals)
                }
                None => (Verdict::Accepted, String::new()),
            },
            Ending::Exited(code) => (
                Verdict::RuntimeError,
                self.crash(&format!("exit code {code}"), &outcome),
            ),
            Ending::Signalled(signal) => (
                Verdict::RuntimeError,
                self.crash(&describe_signal(signal), &outcome),
            ),
            Ending::OutOfTime => (
                Verdict::TimeLimit,
                format!("it needs more than {} s of CPU time", time.as_secs_f64()),
            ),
            Ending::Stalled => (
                Verdict::TimeLimit,
                format!(
                    "it was still asleep or waiting after {} s",
                    self.limits.wall().as_secs_f64()
                ),
            ),
            Ending::OutOfMemory => (
                Verdict::MemoryLimit,
                format!(
                    "it needs more than {memory_mib} MiB of memory, stack included (endless recursion ends this way too)"
                ),
            ),
            Ending::TooMuchOutput => (
                Verdict::OutputLimit,
                format!("it prints more than {output_mib} MiB"),
            ),
            Ending::TooMuchDisk => (
                Verdict::OutputLimit,
                "it fills its scratch folder with files".into(),
            ),
        };
        let gave_no_answer = is_malformed || verdict == Verdict::RuntimeError;
        let restriction = gave_no_answer.then(|| self.executable.restriction(&outcome));
        Ok(Trial {
            verdict,
            message,
            restriction: restriction.flatten(),
            outcome,
        })
    }

    fn crash(&self, how: &str, outcome: &Outcome) -> String {
        let mut message = format!("it ends with {how}{}", refusals(outcome, true));
        let stderr = self.executable.tidy(&outcome.stderr_text());
        let lines: Vec<&str> = stderr
            .lines()
            .filter(|line| !line.trim().is_empty())
            .collect();
        if !lines.is_empty() {
            message.push_str("\nstandard error:");
        }
        // Python puts the cause last and Java puts it first, so a long text keeps both ends.
        let gap = 2..lines.len().saturating_sub(STDERR_LINES - 3);
        for (index, line) in lines.iter().enumerate() {
            if lines.len() <= STDERR_LINES || !gap.contains(&index) {
                let line: String = line.chars().take(STDERR_LINE_WIDTH).collect();
                message.push_str(&format!("\n  {}", printable(&line)));
            } else if index == gap.start {
                message.push_str("\n  …");
            }
        }
        message
    }
}

/// What isolation refused, where that may be why the program gave no answer.
fn refusals(outcome: &Outcome, may_matter: bool) -> String {
    if outcome.refused.is_empty() || !may_matter {
        return String::new();
    }
    format!(
        "\nit tried to {}, which a submission may not do",
        outcome.refused.join(" and to ")
    )
}
