//! The solutions: each gets the verdict that it declares, with room to spare.

use std::time::Duration;

use geojudge_problems::{Demands, Expectation, GroupPlan, Problem, Solution};
use serde::Serialize;

use super::{Audit, requirements};
use crate::cache::Cache;
use crate::error::Result;
use crate::explain::Explainer;
use crate::judge::{
    Candidate, Declaration, HintKind, LimitOverrides, Plan, Schedule, Source, TestResult, Verdict,
    judge,
};
use crate::parallel;
use crate::run::{Ending, Runner};
use crate::submission::{Build, BuildRequest, Languages, Submission};

/// A right solution must be this many times faster than the time limit, and a slow one slower.
const MARGIN: u32 = 2;
/// A time is the least of up to this many runs, since load only ever adds to it.
const MEASUREMENTS: usize = 4;

/// Compiles and judges a problem's solutions.
pub struct SolutionJudge<'a> {
    pub runner: &'a Runner,
    pub cache: &'a Cache,
    pub languages: &'a Languages,
    /// In place of those that ship with the problem.
    pub solutions: Option<&'a [Solution]>,
    pub explains: bool,
}

#[derive(Serialize)]
pub struct SolutionResult {
    pub name: String,
    pub expected: Verdict,
    pub verdict: Verdict,
    /// Of an edit: the lines that differ from its base.
    pub faulty_lines: Vec<usize>,
    /// The groups that it fails.
    pub caught_by: Vec<String>,
    /// Of a right solution: its worst test's share of the time limit.
    pub time_share: Option<f64>,
    /// Of a wrong one, with `--explain`.
    pub lesson: Option<ExplanationSummary>,
}

#[derive(Serialize)]
pub struct ExplanationSummary {
    /// In its counterexample, if it has one.
    pub points: Option<usize>,
    pub hints: Vec<HintKind>,
    /// Whether a hint names the declared cause, if it declares one.
    pub names_cause: Option<bool>,
}

impl SolutionJudge<'_> {
    /// The result of each solution that could be judged, and all the flaws.
    pub(super) fn judge_all(
        &self,
        problem: &dyn Problem,
        audit: &Audit<'_>,
        skipped: &mut Vec<String>,
    ) -> Result<(Vec<SolutionResult>, Vec<String>)> {
        let mut shipped = problem.solutions();
        shipped.retain(|solution| solution.expectation != Expectation::Unknown);
        let solutions = self.solutions.unwrap_or(&shipped);
        let plan = Plan::new(problem, audit.seed, &[], self.cache)?;
        let judged = parallel::map(audit.jobs, solutions, |solution| {
            let mut flaws = Vec::new();
            let result = self.judge_one(&plan, solution, &mut flaws);
            (result, flaws)
        });
        let (mut results, mut flaws) = (Vec::new(), Vec::new());
        for (solution, (result, own)) in solutions.iter().zip(judged) {
            match result {
                // A package's examples are in whatever languages its authors liked.
                Err(cause) if !cause.is_judges() && self.demands(problem, solution).is_some() => {
                    skipped.push(format!("{}: {cause}", solution.name));
                }
                result => results.extend(result?),
            }
            flaws.extend(own.iter().map(|flaw| format!("{}: {flaw}", solution.name)));
        }
        let has_right = results.iter().any(|it| it.expected == Verdict::Accepted);
        // An author's problem has its reference, its stored answers or its base to stand on.
        if self.solutions.is_none() && !has_right && problem.folder().is_none() {
            flaws.push("no solution declares \"expect: AC\"".into());
        }
        Ok((results, flaws))
    }

    fn demands<'a>(&self, problem: &'a dyn Problem, solution: &Solution) -> Option<&'a Demands> {
        let rules = problem.kattis().filter(|_| self.solutions.is_none())?;
        rules.demands.get(&solution.name)
    }

    fn judge_one(
        &self,
        plan: &Plan<'_>,
        solution: &Solution,
        flaws: &mut Vec<String>,
    ) -> Result<Option<SolutionResult>> {
        let declared = match Declaration::of(solution) {
            Ok(declared) => declared,
            Err(flaw) => {
                flaws.push(flaw);
                return Ok(None);
            }
        };
        let mut result = SolutionResult {
            name: solution.name.clone(),
            expected: declared.verdicts[0],
            verdict: Verdict::CompileError,
            faulty_lines: solution.faulty_lines.clone(),
            caught_by: Vec::new(),
            time_share: None,
            lesson: None,
        };
        let submission = match Submission::of_solution(solution, self.languages) {
            Ok(submission) => submission,
            Err(error) => {
                flaws.push(format!("it cannot be judged: {error}"));
                return Ok(None);
            }
        };
        let executable = match BuildRequest::for_problem(&submission, plan.problem)
            .build(self.runner, self.cache)?
        {
            Build::Ready(executable) => executable,
            Build::Failed { output, .. } => {
                if declared.verdicts != [Verdict::CompileError] {
                    flaws.push(format!("it does not compile:\n{}", output.trim_end()));
                }
                return Ok(Some(result));
            }
        };
        let limits = LimitOverrides::default().limits(plan.problem, submission.language());
        let candidate = Candidate::new(plan.problem, self.runner, &executable, limits);
        let is_slow =
            solution.name.starts_with("slow") && solution.expectation == Expectation::Declared;
        let demands = self.demands(plan.problem, solution);
        let rules = demands.map_or(&[][..], |it| &it.requirements);
        let mut tests = match is_slow {
            true => judge_slow(plan, &candidate, flaws)?,
            false => judge_in_turn(plan, &candidate, !rules.is_empty())?,
        };
        for rule in rules {
            flaws.extend(requirements::breach(plan, &candidate, &tests, rule)?);
        }
        let is_expected = |verdict| declared.verdicts.contains(&verdict);
        let mut verdict = Verdict::overall(tests.iter().map(|test| test.verdict));
        let is_loose =
            solution.expectation != Expectation::Declared && !is_expected(Verdict::Accepted);
        // By Kattis's rule it is enough that some test gets the verdict.
        if is_loose
            && !is_expected(verdict)
            && verdict.is_failure()
            && verdict != Verdict::JudgeError
        {
            if rules.is_empty() {
                tests = judge_in_turn(plan, &candidate, true)?;
            }
            verdict = tests
                .iter()
                .map(|test| test.verdict)
                .find(|&it| is_expected(it))
                .unwrap_or(verdict);
        }

        let failures = tests.iter().filter(|test| test.verdict.is_failure());
        result.verdict = verdict;
        result.caught_by = failures.clone().map(|test| test.group.clone()).collect();
        result.caught_by.dedup();
        if !is_expected(verdict) {
            let mut deciding = failures.filter(|test| test.verdict == result.verdict);
            let why = deciding
                .next()
                .map(|test| format!(" on {}: {}", test.name, test.message));
            let (expected, got) = (result.expected, result.verdict);
            flaws.push(format!(
                "it declares \"{expected}\" but gets \"{got}\"{}",
                why.unwrap_or_default()
            ));
        } else if result.verdict == Verdict::Accepted {
            let share = time_share(plan, &candidate, &tests)?;
            let margin = demands
                .map_or(f64::MAX, |it| it.time_margin)
                .min(MARGIN.into());
            if share * margin > 1.0 {
                flaws.push(format!(
                    "it uses {:.0}% of its time, and may use {:.0}%",
                    100.0 * share,
                    100.0 / margin
                ));
            }
            result.time_share = Some(share);
        } else if self.explains && !is_slow {
            let explainer = Explainer {
                plan,
                tests: &tests,
                candidate: &candidate,
                submission: &submission,
                cache: self.cache,
                jobs: 1,
            };
            result.lesson = Some(explained(&explainer, &declared, flaws));
        }
        Ok(Some(result))
    }
}

fn judge_in_turn(
    plan: &Plan<'_>,
    candidate: &Candidate<'_>,
    run_all: bool,
) -> Result<Vec<TestResult>> {
    let schedule = Schedule { jobs: 1, run_all };
    judge(plan, candidate, schedule, &|_| {})
}

/// A slow solution passes the small groups, and times out on a large test even with more time.
fn judge_slow(
    plan: &Plan<'_>,
    candidate: &Candidate<'_>,
    flaws: &mut Vec<String>,
) -> Result<Vec<TestResult>> {
    let large = GroupPlan::LARGE;
    let mut tests = judge_in_turn(&plan.without(large), candidate, false)?;
    if let Some(test) = tests.iter().find(|test| test.verdict.is_failure()) {
        flaws.push(format!(
            "it must fail large alone, but fails {}: {}",
            test.name, test.message
        ));
    }
    let limit = candidate.limits.time;
    let mut longest = Duration::ZERO;
    for source in plan
        .groups
        .iter()
        .filter(|it| it.name == large)
        .flat_map(|it| &it.tests)
    {
        let mut trial = candidate.probe(&plan.input(source)?, limit * MARGIN)?;
        longest = longest.max(trial.outcome.cpu);
        let has_ended = !matches!(trial.outcome.ending, Ending::OutOfTime | Ending::Stalled);
        let is_decided = trial.verdict.is_failure();
        if has_ended && !is_decided && trial.outcome.cpu > limit {
            trial.verdict = Verdict::TimeLimit;
        }
        tests.push(TestResult::skipped(source.name(), large).after(trial, 0));
        if is_decided {
            return Ok(tests);
        }
    }
    let times = longest.as_secs_f64() / limit.as_secs_f64();
    flaws.push(format!(
        "it needs {times:.1} times its time, and must need {MARGIN}"
    ));
    Ok(tests)
}

fn time_share(plan: &Plan<'_>, candidate: &Candidate<'_>, tests: &[TestResult]) -> Result<f64> {
    let limit = candidate.limits.time;
    let share = |(source, test): (&Source<'_>, &TestResult)| -> Result<f64> {
        let mut time = Duration::from_secs_f64(test.cpu_ms / 1000.0);
        for _ in 1..MEASUREMENTS {
            if time * MARGIN > limit {
                time = time.min(candidate.probe(&plan.input(source)?, limit)?.outcome.cpu);
            }
        }
        Ok(time.div_duration_f64(limit))
    };
    let mut each = plan.sources().zip(tests);
    each.try_fold(0.0, |worst, pair| Ok(share(pair)?.max(worst)))
}

fn explained(
    explainer: &Explainer<'_>,
    declared: &Declaration,
    flaws: &mut Vec<String>,
) -> ExplanationSummary {
    let explanation = explainer.explain();
    if explanation.counterexample.is_none() && !declared.needs_size() {
        flaws.push("it gets no counterexample".into());
    }
    let hints = Vec::from_iter(explanation.hints.iter().map(|hint| hint.kind));
    let causes = &declared.causes;
    let names_cause =
        (!causes.is_empty()).then(|| causes.iter().any(|cause| hints.contains(cause)));
    if names_cause == Some(false) {
        let said = explanation
            .hints
            .iter()
            .map(|hint| format!(" Hint: {}", hint.text));
        flaws.push(format!(
            "no hint names the cause that it declares.{}",
            String::from_iter(said)
        ));
    }
    ExplanationSummary {
        points: explanation
            .counterexample
            .filter(|_| !declared.needs_size())
            .map(|it| it.points),
        names_cause,
        hints,
    }
}
