//! What judging found. Every report reads this, and its JSON form is a promise: add, never rename.

use std::time::Duration;

use geojudge_problems::{GroupPlan, Options};
use serde::{Deserialize, Serialize, Serializer};

use super::{Explanation, Plan, Trial, Verdict};
use crate::run::Limits;
use crate::submission::Restriction;

/// The results of one submission on one problem.
#[derive(Clone, Deserialize, Serialize)]
pub struct Results {
    pub schema: u32,
    pub problem: String,
    pub options: Options,
    pub seed: String,
    pub verdict: Verdict,
    #[serde(serialize_with = "whole_if_possible")]
    pub score: f64,
    #[serde(serialize_with = "whole_if_possible")]
    pub max_score: f64,
    #[serde(flatten)]
    pub setting: Setting,
    pub groups: Vec<GroupResult>,
    pub tests: Vec<TestResult>,
    /// Set if it failed because of something that the judge withholds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub restriction: Option<Restriction>,
    #[serde(flatten)]
    pub explanation: Explanation,
}

/// What was judged, with what, and under which limits.
#[derive(Clone, Default, Deserialize, Serialize)]
pub struct Setting {
    pub submission: String,
    pub language: String,
    pub toolchain: String,
    pub limits: StatedLimits,
    pub isolation: String,
    pub compile_output: String,
}

#[derive(Clone, Default, Deserialize, Serialize)]
pub struct StatedLimits {
    pub time_ms: f64,
    pub memory_mib: u64,
    pub output_mib: u64,
}

impl From<Limits> for StatedLimits {
    fn from(limits: Limits) -> Self {
        Self {
            time_ms: milliseconds(limits.time),
            memory_mib: limits.memory_mib,
            output_mib: limits.output_mib,
        }
    }
}

#[derive(Clone, Deserialize, Serialize)]
pub struct GroupResult {
    pub name: String,
    pub about: String,
    pub verdict: Verdict,
    pub passed: usize,
    pub tests: usize,
    #[serde(serialize_with = "whole_if_possible")]
    pub score: f64,
    #[serde(serialize_with = "whole_if_possible")]
    pub max_score: f64,
    /// Of its slowest test.
    pub cpu_ms: f64,
    /// Of its hungriest test.
    pub memory_kib: u64,
}

#[derive(Clone, Deserialize, Serialize)]
pub struct TestResult {
    pub name: String,
    pub group: String,
    /// The name of the recipe that made it. A file, or an author's generator, has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub recipe: Option<String>,
    pub verdict: Verdict,
    /// How many points, segments, vertices and queries the input holds; 0 if it was not run.
    pub size: usize,
    pub cpu_ms: f64,
    pub wall_ms: f64,
    pub memory_kib: u64,
    pub message: String,
    /// The start of what the program printed, for an input of the user's own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
    #[serde(skip)]
    pub restriction: Option<Restriction>,
}

impl TestResult {
    /// A test that was not run.
    pub fn skipped(name: String, group: &str) -> Self {
        Self {
            name,
            group: group.into(),
            recipe: None,
            verdict: Verdict::Skipped,
            size: 0,
            cpu_ms: 0.0,
            wall_ms: 0.0,
            memory_kib: 0,
            message: String::new(),
            output: None,
            restriction: None,
        }
    }

    /// Whether it has no verdict because the time for judging ran out. Its message says so.
    pub fn is_open(&self) -> bool {
        self.verdict == Verdict::Skipped && !self.message.is_empty()
    }

    /// Its name, and what it was: "extreme/67 (tall neighbouring columns)".
    pub fn label(&self) -> String {
        match self
            .recipe
            .as_ref()
            .filter(|_| self.group != GroupPlan::SAMPLES)
        {
            Some(recipe) => format!("{} ({recipe})", self.name),
            None => self.name.clone(),
        }
    }

    /// The same test after `trial`, on an input of this `size`.
    pub fn after(self, trial: Trial, size: usize) -> Self {
        Self {
            verdict: trial.verdict,
            size,
            cpu_ms: milliseconds(trial.outcome.cpu),
            wall_ms: milliseconds(trial.outcome.wall),
            memory_kib: trial.outcome.memory_kib,
            message: trial.message,
            restriction: trial.restriction,
            ..self
        }
    }
}

/// Points, to hundredths.
pub fn rounded(points: f64) -> f64 {
    (points * 100.0).round() / 100.0 + 0.0
}

/// A score to four decimals, so that thirds add up to a whole.
fn tidy(score: f64) -> f64 {
    (score * 1e4).round() / 1e4 + 0.0
}

/// Only a package has fractions, so other scores stay integers for whoever reads them.
fn whole_if_possible<S: Serializer>(score: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    match score.fract() == 0.0 {
        true => serializer.serialize_u64(*score as u64),
        false => serializer.serialize_f64(*score),
    }
}

fn milliseconds(time: Duration) -> f64 {
    time.as_micros() as f64 / 1000.0
}

impl Results {
    /// Scores `tests`, which are those of `plan` in order.
    pub fn new(plan: &Plan<'_>, setting: Setting, mut tests: Vec<TestResult>) -> Self {
        for (test, source) in tests.iter_mut().zip(plan.sources()) {
            test.recipe = source.recipe().or(test.recipe.take());
        }
        let groups: Vec<GroupResult> = plan
            .groups
            .iter()
            .map(|group| {
                let own = tests.iter().filter(|test| test.group == group.name);
                let verdict = Verdict::overall(own.clone().map(|test| test.verdict));
                GroupResult {
                    name: group.name.clone(),
                    about: group.about.clone(),
                    verdict,
                    passed: own
                        .clone()
                        .filter(|test| test.verdict == Verdict::Accepted)
                        .count(),
                    tests: group.tests.len(),
                    score: 0.0,
                    max_score: 0.0,
                    cpu_ms: own.clone().map(|test| test.cpu_ms).fold(0.0, f64::max),
                    memory_kib: own.map(|test| test.memory_kib).max().unwrap_or(0),
                }
            })
            .collect();
        let verdicts = groups.iter().map(|group| group.verdict);
        let verdict = match Verdict::overall(verdicts.clone()) {
            Verdict::Skipped => verdicts
                .clone()
                .find(|it| it.is_failure())
                .unwrap_or(Verdict::Skipped),
            verdict => verdict,
        };
        let mut results = Self {
            schema: 1,
            problem: plan.problem.id().into(),
            options: plan.problem.options().clone(),
            seed: plan.seed.into(),
            verdict,
            score: 0.0,
            max_score: 0.0,
            setting,
            groups,
            restriction: tests.iter().find_map(|test| test.restriction.clone()),
            tests,
            explanation: Explanation::default(),
        };
        results.reweigh(plan);
        results
    }

    /// The results of a submission that did not compile.
    pub fn uncompiled(plan: &Plan<'_>, setting: Setting) -> Self {
        let groups = plan.groups.iter();
        let tests = groups.flat_map(|group| {
            group
                .tests
                .iter()
                .map(|test| TestResult::skipped(test.name(), &group.name))
        });
        Self {
            verdict: Verdict::CompileError,
            ..Self::new(plan, setting, tests.collect())
        }
    }

    /// Scores the same verdicts by the weights of `plan`.
    pub fn reweigh(&mut self, plan: &Plan<'_>) {
        let failed = self
            .groups
            .iter()
            .filter(|group| group.verdict != Verdict::Accepted);
        let failed = Vec::from_iter(failed.map(|group| group.name.clone()));
        let (mut total, mut most) = (0.0, 0.0);
        for (group, planned) in self.groups.iter_mut().zip(&plan.groups) {
            let score = match group.verdict {
                _ if planned.requires.iter().any(|name| failed.contains(name)) => 0.0,
                Verdict::Accepted => planned.weight,
                _ if planned.pays_each_test => {
                    planned.weight * group.passed as f64 / group.tests as f64
                }
                _ => 0.0,
            };
            (group.score, group.max_score) = (tidy(score), tidy(planned.weight));
            (total, most) = (total + score, most + planned.weight);
        }
        (self.score, self.max_score) = (tidy(total), tidy(most));
    }

    /// What its score is worth where the whole problem is worth `points`, to hundredths.
    pub fn earned(&self, points: f64) -> f64 {
        rounded(self.score / self.max_score.max(f64::MIN_POSITIVE) * points)
    }

    /// The test that gave the overall verdict.
    pub fn first_failure(&self) -> Option<&TestResult> {
        self.tests
            .iter()
            .find(|test| test.verdict.is_failure() && test.verdict == self.verdict)
    }
}
