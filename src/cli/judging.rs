//! What `test` and `stress` share: build the program, run tests, and explain.

use std::path::Path;

use geojudge_problems::Problem;

use super::arguments::{JobsArgument, ProblemArguments, ProgramArguments, warn_if_unconfined};
use super::outputs::OutputArguments;
use super::progress::Progress;
use super::words::{argument, flags};
use crate::assess::Assessor;
use crate::cache::Cache;
use crate::error::Result;
use crate::judge::{Candidate, LimitOverrides, Plan, Results, TestResult};
use crate::run::Runner;
use crate::secrets::runner_hiding;
use crate::submission::Submission;
use crate::templates::shell_words;

#[derive(clap::Args)]
pub struct JudgingArguments {
    #[command(flatten)]
    pub problem: ProblemArguments,
    #[command(flatten)]
    pub program: ProgramArguments,
    /// Give the verdict alone: no small example, no hints
    #[arg(long)]
    no_explain: bool,
    #[command(flatten)]
    pub jobs: JobsArgument,
    #[command(flatten)]
    pub outputs: OutputArguments,
}

/// What stays the same from one judging of a program to the next.
pub struct Session {
    pub cache: Cache,
    runner: Runner,
}

/// A program to judge, and how the user would ask for that again.
pub struct Target {
    pub submission: Submission,
    pub name: String,
    /// An assignment's.
    pub limits: LimitOverrides,
    /// The arguments of `test` that name the problem and the program, if they can be written.
    pub call: Option<Vec<String>>,
}

impl JudgingArguments {
    pub fn session<'a>(&self, problems: impl Iterator<Item = &'a dyn Problem>) -> Result<Session> {
        self.outputs.spare_other_files()?;
        let cache = Cache::open();
        Ok(Session {
            runner: runner_hiding(
                self.problem.sandbox,
                &cache,
                problems.filter_map(|problem| problem.folder()),
            ),
            cache,
        })
    }

    /// The program that the arguments name.
    pub fn target(&self) -> Result<Target> {
        let (problem, program) = (&self.problem, &self.program);
        let others = [
            ("--lang", program.lang.clone()),
            ("--main", program.main.as_deref().and_then(argument)),
        ];
        let call = |path| {
            [problem.name().into(), path]
                .into_iter()
                .chain(problem.option_words())
                .chain(flags(others))
                .collect()
        };
        Ok(Target {
            submission: program.find()?,
            name: program.path().display().to_string(),
            limits: LimitOverrides::default(),
            call: argument(program.path()).map(call),
        })
    }

    /// Builds the program and hands it to `run_tests`, which gives the results of the tests that
    /// it leaves in the plan.
    pub fn judge(
        &self,
        session: &Session,
        target: &Target,
        plan: Plan<'_>,
        run_tests: impl FnOnce(&mut Plan<'_>, &Candidate<'_>, &Progress) -> Result<Vec<TestResult>>,
    ) -> Result<Results> {
        self.judge_part(session, target, plan, true, run_tests)
    }

    /// The same for one of several turns, of which only the last `explains`.
    pub fn judge_part(
        &self,
        session: &Session,
        target: &Target,
        plan: Plan<'_>,
        explains: bool,
        run_tests: impl FnOnce(&mut Plan<'_>, &Candidate<'_>, &Progress) -> Result<Vec<TestResult>>,
    ) -> Result<Results> {
        let progress = Progress::new();
        let assessor = Assessor {
            runner: &session.runner,
            cache: &session.cache,
            overrides: self.program.limits.overrides().over(target.limits),
            jobs: self.jobs.count(),
            explains: explains && !self.no_explain,
            listener: &|event| progress.show(event),
        };
        let run_tests = |plan: &mut Plan<'_>, it: &Candidate<'_>| run_tests(plan, it, &progress);
        warn_if_unconfined(self.problem.sandbox, &session.runner);
        let mut results = assessor.assess(&target.submission, &target.name, plan, run_tests)?;
        if let Some(example) = &mut results.explanation.counterexample {
            let input = example.input.as_bytes();
            let name = format!("{}-{:.8}.in", results.problem, blake3::hash(input).to_hex());
            if let Some(file) = session.cache.save_for_user(&name, input) {
                example.replay = self.replay_command(target, &file);
                example.file = Some(file.display().to_string());
            }
        }
        Ok(results)
    }

    /// This call again, with everything that bears on a verdict, on `input` alone.
    fn replay_command(&self, target: &Target, input: &Path) -> Option<String> {
        let mut words = vec![
            std::env::args_os().next()?.into_string().ok()?,
            "test".into(),
        ];
        words.extend(target.call.clone()?);
        words.extend(self.program.limits.words(self.problem.sandbox));
        words.extend(flags([("--input", argument(input))]));
        shell_words(words.iter().map(String::as_str)).ok()
    }
}
