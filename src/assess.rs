//! One submission from its source to its explained results, for every command that judges.

use crate::cache::Cache;
use crate::error::Result;
use crate::explain::Explainer;
use crate::judge::{Candidate, Event, LimitOverrides, Plan, Results, Setting, TestResult};
use crate::run::{Runner, require_room_for};
use crate::submission::{Build, BuildRequest, Submission};

/// How submissions are judged.
pub struct Assessor<'a> {
    pub runner: &'a Runner,
    pub cache: &'a Cache,
    pub overrides: LimitOverrides,
    pub jobs: usize,
    pub explains: bool,
    pub listener: &'a (dyn Fn(Event<'_>) + Sync),
}

impl Assessor<'_> {
    /// Builds the program and hands it to `run_tests`, which gives the results of the tests that
    /// it leaves in the plan. The results call the submission `name`.
    pub fn assess(
        &self,
        submission: &Submission,
        name: &str,
        mut plan: Plan<'_>,
        run_tests: impl FnOnce(&mut Plan<'_>, &Candidate<'_>) -> Result<Vec<TestResult>>,
    ) -> Result<Results> {
        let limits = self.overrides.limits(plan.problem, submission.language());
        require_room_for(&limits)?;
        let setting = |toolchain: &str, compile_output: &str| Setting {
            submission: name.into(),
            language: submission.language().id.clone(),
            toolchain: toolchain.into(),
            limits: limits.into(),
            isolation: self.runner.isolation().to_string(),
            compile_output: compile_output.into(),
        };
        (self.listener)(Event::Compiling);
        let request = BuildRequest::for_problem(submission, plan.problem);
        let executable = match request.build(self.runner, self.cache)? {
            Build::Ready(executable) => executable,
            Build::Failed {
                output,
                toolchain,
                restriction,
            } => {
                let results = Results::uncompiled(&plan, setting(&toolchain, &output));
                return Ok(Results {
                    restriction,
                    ..results
                });
            }
        };
        let candidate = Candidate::new(plan.problem, self.runner, &executable, limits);
        let tests = run_tests(&mut plan, &candidate)?;
        let setting = setting(&executable.toolchain, &executable.compile_output);
        let mut results = Results::new(&plan, setting, tests);
        let has_passed_any = results.groups.iter().any(|group| group.passed > 0);
        if results.verdict.is_failure() && !has_passed_any {
            // The toolchain may have broken since it was proven.
            submission.check_toolchain(self.runner, self.cache)?;
        }
        if results.verdict.is_failure() && self.explains {
            (self.listener)(Event::Explaining);
            let explainer = Explainer {
                plan: &plan,
                tests: &results.tests,
                candidate: &candidate,
                submission,
                cache: self.cache,
                jobs: self.jobs,
            };
            results.explanation = explainer.explain();
        }
        Ok(results)
    }
}
