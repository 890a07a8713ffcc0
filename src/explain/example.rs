//! Chooses which failed tests to shrink, and which of the results to show.
//!
//! One fault can fail in several ways: a hull that keeps collinear points also keeps repeated
//! ones. So several tests are shrunk, and the example that needs the least special input wins.

use geojudge_problems::{Rarity, ValidInput};

use super::repairs::{Printout, find_repair};
use super::{Explainer, Stability, is_large};
use crate::judge::{Hint, HintKind, Source, Verdict};
use crate::search::{Finding, Prober, diagnose, is_runaway, shrink, size_cost};

/// An example of at most this many values is as small as it needs to be.
const FEW_ENOUGH: usize = 6;
/// The most values that a student can be expected to work through.
const READABLE: usize = 10;
/// The runs that each example's experiments get, even when the search has used up its own.
const RUNS_TO_DIAGNOSE: usize = 80;
/// With fewer runs left, another test is not worth starting on.
const RUNS_TO_START: usize = 60;

/// A longer test is no example, where it cannot be shrunk.
const MOST_UNSHRUNK_BYTES: usize = 64 << 10;

/// A failing input and its likely causes, best first.
pub struct Found {
    pub input: Vec<u8>,
    pub hints: Vec<Hint>,
    /// Whether the program was seen to answer one input in two ways.
    pub is_unstable: bool,
}

pub fn find(
    explainer: &Explainer<'_>,
    prober: &mut Prober<'_>,
    verdict: Verdict,
    runs: usize,
) -> Option<Found> {
    if explainer.plan.problem.geometry().is_none() {
        return shortest_failure(explainer, prober, verdict);
    }
    let starts = failed_tests(explainer, verdict);
    let smallest = starts.first()?;
    let is_unstable = !is_runaway(verdict) && {
        let [first, second] = [(); 2].map(|()| prober.trial(smallest.text()));
        Stability::between(&first?, &second?) != Stability::Same
    };
    let mut budget = Budget {
        left: runs,
        each: runs * 2 / 3,
    };
    let first = budget.spend(prober, |prober| shrink(prober, verdict, smallest.clone()));
    let repair = (verdict == Verdict::WrongAnswer)
        .then(|| {
            repair(
                explainer,
                prober,
                first.text(),
                starts.iter().map(ValidInput::text),
            )
        })
        .flatten();
    if is_unstable || repair.is_some() {
        return Some(Found {
            input: first.text().into(),
            hints: Vec::from_iter(repair),
            is_unstable,
        });
    }

    let mut findings = vec![budget.diagnose(prober, verdict, first)];
    let mut others = starts.into_iter().skip(1);
    let mut unrun = None;
    while budget.left >= RUNS_TO_START
        && !findings
            .iter()
            .any(|finding| finding.is_general && finding.input.size() <= FEW_ENOUGH)
    {
        // Tests that were skipped may hold a smaller example than those that failed.
        let start = others.next().or_else(|| {
            findings
                .iter()
                .all(|finding| finding.input.size() > FEW_ENOUGH)
                .then_some(())?;
            let unrun = unrun.get_or_insert_with(|| skipped_tests(explainer));
            let failing = budget.spend(prober, |prober| {
                prober.first_with(verdict, unrun.iter().cloned())
            })?;
            unrun.drain(
                ..=unrun
                    .iter()
                    .position(|test| test.text() == failing.text())?,
            );
            Some(failing)
        });
        let Some(start) = start else { break };
        let shrunk = budget.spend(prober, |prober| shrink(prober, verdict, start));
        if findings
            .iter()
            .all(|finding| finding.input.text() != shrunk.text())
        {
            findings.push(budget.diagnose(prober, verdict, shrunk));
        }
    }
    choose(findings)
}

/// An input of no known shape cannot be shrunk or changed, but its output can.
fn shortest_failure(
    explainer: &Explainer<'_>,
    prober: &Prober<'_>,
    verdict: Verdict,
) -> Option<Found> {
    let inputs = explainer
        .tests_with(verdict)
        .filter_map(|(source, _)| explainer.plan.input(source).ok());
    let mut inputs = Vec::from_iter(inputs.filter(|input| input.len() <= MOST_UNSHRUNK_BYTES));
    inputs.sort_by_key(Vec::len);
    let (input, some) = (inputs.first()?.clone(), inputs.iter().take(READABLE));
    let repair = (verdict == Verdict::WrongAnswer)
        .then(|| repair(explainer, prober, &input, some.map(Vec::as_slice)));
    Some(Found {
        hints: Vec::from_iter(repair.flatten()),
        is_unstable: false,
        input,
    })
}

/// Shares the runs among the steps, so that no one test can use them all.
struct Budget {
    left: usize,
    each: usize,
}

impl Budget {
    fn spend<'a, T>(
        &mut self,
        prober: &mut Prober<'a>,
        step: impl FnOnce(&mut Prober<'a>) -> T,
    ) -> T {
        self.spend_up_to(self.left.min(self.each), prober, step)
    }

    fn diagnose(
        &mut self,
        prober: &mut Prober<'_>,
        verdict: Verdict,
        input: ValidInput,
    ) -> Finding {
        let runs = self.left.min(self.each).max(RUNS_TO_DIAGNOSE) + 2 * size_cost(&input);
        self.spend_up_to(runs, prober, |prober| diagnose(prober, verdict, input))
    }

    fn spend_up_to<'a, T>(
        &mut self,
        runs: usize,
        prober: &mut Prober<'a>,
        step: impl FnOnce(&mut Prober<'a>) -> T,
    ) -> T {
        prober.allow(runs);
        let result = step(prober);
        self.left = self.left.saturating_sub(runs - prober.runs_left());
        result
    }
}

fn input_of(explainer: &Explainer<'_>, source: &Source<'_>) -> Option<ValidInput> {
    explainer
        .plan
        .problem
        .valid_input(&explainer.plan.input(source).ok()?)
        .ok()
}

/// Small numbers go before few values: they are far harder to come by.
fn smallest_first(inputs: impl Iterator<Item = ValidInput>) -> Vec<ValidInput> {
    let mut inputs = Vec::from_iter(inputs);
    inputs.sort_by_cached_key(|input| (!input.has_small_numbers(), input.size()));
    inputs
}

/// The smallest failed test of each group. A large one counts only if there is no other.
fn failed_tests(explainer: &Explainer<'_>, verdict: Verdict) -> Vec<ValidInput> {
    let failed: Vec<_> = explainer.tests_with(verdict).collect();
    let has_small = failed.iter().any(|(source, _)| !is_large(source));
    let smallest = failed
        .chunk_by(|(_, a), (_, b)| a.group == b.group)
        .filter_map(|group| group.iter().min_by_key(|(_, test)| test.size));
    let usable = smallest.filter(|(source, _)| !(has_small && is_large(source)));
    smallest_first(usable.filter_map(|(source, _)| input_of(explainer, source)))
}

fn skipped_tests(explainer: &Explainer<'_>) -> Vec<ValidInput> {
    let small = explainer
        .tests_with(Verdict::Skipped)
        .filter(|(source, _)| !is_large(source));
    smallest_first(small.filter_map(|(source, _)| input_of(explainer, source)))
}

fn repair<'a>(
    explainer: &Explainer<'_>,
    prober: &Prober<'_>,
    counterexample: &[u8],
    failed: impl Iterator<Item = &'a [u8]>,
) -> Option<Hint> {
    let printout = |input: &[u8]| {
        Some(Printout {
            output: prober.trial(input)?.outcome.stdout,
            input: input.into(),
        })
    };
    let passed = explainer
        .tests_with(Verdict::Accepted)
        .filter(|(source, _)| !is_large(source));
    let largest_pass = passed
        .max_by_key(|(_, test)| test.size)
        .and_then(|(source, _)| printout(&explainer.plan.input(source).ok()?));
    let failures: Vec<Printout> = failed.filter_map(printout).collect();
    find_repair(
        explainer.plan.problem,
        &printout(counterexample)?,
        &failures,
        largest_pass.as_ref(),
    )
}

/// How special an input a finding needs.
fn rarity(finding: &Finding) -> u8 {
    let of_kind = |hint: &Hint| match hint.kind {
        HintKind::Direction => 0,
        HintKind::Degeneracy(_) => 1 + u8::from(finding.rarity_of(hint) == Some(Rarity::Limiting)),
        HintKind::Tiny => 3,
        _ => 4,
    };
    let has_large_numbers = !finding.input.has_small_numbers();
    match finding.hints.iter().map(of_kind).max() {
        _ if finding.is_general => 0,
        Some(rarity) if !has_large_numbers => rarity,
        Some(_) => 6,
        None => 5 + 2 * u8::from(has_large_numbers),
    }
}

fn choose(mut findings: Vec<Finding>) -> Option<Found> {
    findings.sort_by_cached_key(|finding| {
        (
            finding.input.size().max(READABLE),
            rarity(finding),
            finding.input.size(),
            finding.input.magnitude(),
        )
    });
    let mut findings = findings.into_iter();
    let Finding {
        input,
        mut hints,
        is_general,
    } = findings.next()?;
    // Where the plainest input fails, the special ones that fail too tell nothing more.
    for other in findings.filter(|other| !is_general && other.input.size() <= READABLE) {
        if let Some(hint) = other
            .hints
            .first()
            .filter(|hint| hints.iter().all(|own| own.kind != hint.kind))
        {
            let input = String::from_utf8_lossy(other.input.text())
                .lines()
                .collect::<Vec<_>>()
                .join(" / ");
            hints.push(Hint::new(
                hint.kind,
                format!("It also fails on the input \"{input}\". {}", hint.text),
            ));
        }
    }
    Some(Found {
        input: input.text().into(),
        hints,
        is_unstable: false,
    })
}
