//! Proves a problem sound, for its author. Each file looks at one part, and returns its flaws.

mod algorithms;
mod checker;
mod guesses;
mod inputs;
mod requirements;
mod solutions;
#[cfg(test)]
mod tests;

use geojudge_problems::{Group, Problem, Test};
use serde::Serialize;

use crate::error::Result;
pub use solutions::{SolutionJudge, SolutionResult};

/// A part of a problem that can be verified alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Aspect {
    /// Inputs are valid, repeat, and hold what their groups say
    Tests,
    /// Every algorithm passes the checker
    Algorithms,
    /// Damaged and constant outputs fail
    Checker,
    /// Each solution gets the verdict that it declares
    Solutions,
}

/// What was found of one problem.
#[derive(Default, Serialize)]
pub struct Verification {
    pub problem: String,
    pub groups: Vec<String>,
    /// The counts are over all the sets of options that were tried.
    pub tests: usize,
    pub reference_answers: usize,
    pub damaged_answers: usize,
    pub damaged_answers_rejected: usize,
    /// The most that an output earns without looking at the input.
    pub best_constant_score: Option<u32>,
    pub solutions: Vec<SolutionResult>,
    /// Parts of a package that cannot be checked here, each with its reason.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub skipped: Vec<String>,
    pub flaws: Vec<Flaw>,
}

#[derive(Debug, Serialize)]
pub struct Flaw {
    pub part: Aspect,
    pub message: String,
}

/// A generated test and the default algorithm's answer.
struct Solved<'a> {
    test: Test<'a>,
    input: Vec<u8>,
    answer: Vec<u8>,
}

/// What to verify, and how.
pub struct Audit<'a> {
    pub seed: &'a str,
    /// All of them, if empty.
    pub only: &'a [Aspect],
    pub jobs: usize,
}

impl Audit<'_> {
    fn wants(&self, aspect: Aspect) -> bool {
        self.only.is_empty() || self.only.contains(&aspect)
    }

    /// Verifies `problem` whole, and the small tests of `variants`: the same under other options.
    pub fn verify(
        &self,
        problem: &dyn Problem,
        variants: &[Box<dyn Problem>],
        solution_judge: &SolutionJudge<'_>,
    ) -> Result<Verification> {
        let groups = problem.manifest().groups.iter();
        let mut found = Verification {
            problem: problem.id().into(),
            groups: groups.map(|group| group.name.clone()).collect(),
            ..Verification::default()
        };
        if self.only.iter().any(|&it| it != Aspect::Solutions) || self.only.is_empty() {
            self.verify_reference(problem, true, &mut found);
            for variant in variants {
                let known = found.flaws.len();
                self.verify_reference(&**variant, false, &mut found);
                let options = variant.options().iter();
                let options =
                    Vec::from_iter(options.map(|(name, value)| format!("{name}={value}")));
                for flaw in &mut found.flaws[known..] {
                    flaw.message += &format!(" (with {})", options.join(", "));
                }
            }
        }
        if let Some(rules) = problem.kattis() {
            found.skipped.clone_from(&rules.skipped);
            found.add(Aspect::Solutions, rules.flaws.iter().cloned());
        }
        // Verdicts on broken tests would prove nothing.
        if self.wants(Aspect::Solutions)
            && found.flaws.iter().all(|flaw| flaw.part != Aspect::Tests)
        {
            let (results, flaws) = solution_judge.judge_all(problem, self, &mut found.skipped)?;
            found.solutions = results;
            found.add(Aspect::Solutions, flaws);
        }
        Ok(found)
    }

    fn verify_reference(&self, problem: &dyn Problem, with_large: bool, found: &mut Verification) {
        let groups = problem.manifest().groups.iter();
        let groups = groups.filter(|group| with_large || group.kind != Group::Large);
        let tests = Vec::from_iter(groups.flat_map(|group| group.each_test()));
        found.tests += tests.len();
        let (solved, faults) = inputs::solve_all(problem, &tests, self);
        found.add(Aspect::Tests, faults);
        if self.wants(Aspect::Tests) {
            found.add(Aspect::Tests, inputs::flaws(problem, &solved, self));
        }
        if self.wants(Aspect::Algorithms) {
            let (answers, flaws) = algorithms::flaws(problem, &solved, self.jobs);
            found.reference_answers += answers;
            found.add(Aspect::Algorithms, flaws);
        }
        if self.wants(Aspect::Checker) {
            let flaws = checker::damage(problem, &solved, self.jobs, found);
            found.add(Aspect::Checker, flaws);
            let (score, flaw) = guesses::best_guess(problem, &solved);
            found.best_constant_score = found.best_constant_score.max(Some(score));
            found.add(Aspect::Checker, flaw);
        }
    }
}

impl Verification {
    fn add(&mut self, part: Aspect, messages: impl IntoIterator<Item = String>) {
        let flaws = messages.into_iter().map(|message| Flaw { part, message });
        self.flaws.extend(flaws);
    }
}
