//! Chooses which failed tests to shrink, and which of the results to show.
//!
//! One fault can fail in several ways: a hull that keeps collinear points also keeps repeated
//! ones. So several tests are shrunk, and the example that needs the least special input wins.

use geojudge_problems::Specimen;

use super::causes::{Finding, diagnose};
use super::lab::{Lab, is_runaway};
use super::repairs::{Exhibit, find_repair};
use super::shrink::{SMALL_COORDINATE, largest_number, shrink};
use super::{Inquiry, Stability, is_large};
use crate::judge::{Hint, HintKind, Source, Verdict};

/// An example of at most this many points is as small as it needs to be.
const FEW_ENOUGH: usize = 6;
/// The most points that a student can be expected to work through.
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

pub fn search(
    inquiry: &Inquiry<'_>,
    lab: &mut Lab<'_>,
    verdict: Verdict,
    runs: usize,
) -> Option<Found> {
    if inquiry.plan.problem.layout().is_empty() {
        return shortest_failure(inquiry, lab, verdict);
    }
    let starts = failed_tests(inquiry, verdict);
    let smallest = starts.first()?;
    let is_unstable = !is_runaway(verdict) && {
        let [first, second] = [(); 2].map(|()| lab.trial(smallest.text()));
        Stability::between(&first?, &second?) != Stability::Same
    };
    let mut budget = Budget {
        left: runs,
        each: runs * 2 / 3,
    };
    let first = budget.spend(lab, |lab| shrink(lab, verdict, smallest.clone()));
    let repair = (verdict == Verdict::WrongAnswer)
        .then(|| {
            repair(
                inquiry,
                lab,
                first.text(),
                starts.iter().map(Specimen::text),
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

    let mut findings = vec![budget.diagnose(lab, verdict, first)];
    let mut others = starts.into_iter().skip(1);
    let mut unrun = None;
    while budget.left >= RUNS_TO_START
        && !findings
            .iter()
            .any(|finding| finding.is_general && points(finding) <= FEW_ENOUGH)
    {
        // Tests that were skipped may hold a smaller example than those that failed.
        let start = others.next().or_else(|| {
            findings
                .iter()
                .all(|finding| points(finding) > FEW_ENOUGH)
                .then_some(())?;
            let unrun = unrun.get_or_insert_with(|| skipped_tests(inquiry));
            let failing =
                budget.spend(lab, |lab| lab.first_with(verdict, unrun.iter().cloned()))?;
            unrun.drain(
                ..=unrun
                    .iter()
                    .position(|test| test.text() == failing.text())?,
            );
            Some(failing)
        });
        let Some(start) = start else { break };
        let shrunk = budget.spend(lab, |lab| shrink(lab, verdict, start));
        if findings
            .iter()
            .all(|finding| finding.specimen.text() != shrunk.text())
        {
            findings.push(budget.diagnose(lab, verdict, shrunk));
        }
    }
    choose(findings)
}

/// An input of no known shape cannot be shrunk or changed, but its output can.
fn shortest_failure(inquiry: &Inquiry<'_>, lab: &Lab<'_>, verdict: Verdict) -> Option<Found> {
    let inputs = inquiry
        .tests_with(verdict)
        .filter_map(|(source, _)| inquiry.plan.input(source).ok());
    let mut inputs = Vec::from_iter(inputs.filter(|input| input.len() <= MOST_UNSHRUNK_BYTES));
    inputs.sort_by_key(Vec::len);
    let (input, some) = (inputs.first()?.clone(), inputs.iter().take(READABLE));
    let repair = (verdict == Verdict::WrongAnswer)
        .then(|| repair(inquiry, lab, &input, some.map(Vec::as_slice)));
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
    fn spend<'a, T>(&mut self, lab: &mut Lab<'a>, step: impl FnOnce(&mut Lab<'a>) -> T) -> T {
        self.spend_up_to(self.left.min(self.each), lab, step)
    }

    fn diagnose(&mut self, lab: &mut Lab<'_>, verdict: Verdict, specimen: Specimen) -> Finding {
        let runs =
            self.left.min(self.each).max(RUNS_TO_DIAGNOSE) + 2 * super::lab::size_cost(&specimen);
        self.spend_up_to(runs, lab, |lab| diagnose(lab, verdict, specimen))
    }

    fn spend_up_to<'a, T>(
        &mut self,
        runs: usize,
        lab: &mut Lab<'a>,
        step: impl FnOnce(&mut Lab<'a>) -> T,
    ) -> T {
        lab.allow(runs);
        let result = step(lab);
        self.left = self.left.saturating_sub(runs - lab.runs_left());
        result
    }
}

fn specimen_of(inquiry: &Inquiry<'_>, source: &Source<'_>) -> Option<Specimen> {
    inquiry
        .plan
        .problem
        .specimen(&inquiry.plan.input(source).ok()?)
        .ok()
}

/// Small coordinates go before few points: they are far harder to come by.
fn smallest_first(mut specimens: Vec<Specimen>) -> Vec<Specimen> {
    specimens.sort_by_cached_key(|specimen| {
        let positions = specimen.positions();
        (largest_number(specimen) > SMALL_COORDINATE, positions.len())
    });
    specimens
}

/// The smallest failed test of each group. A large one counts only if there is no other.
fn failed_tests(inquiry: &Inquiry<'_>, verdict: Verdict) -> Vec<Specimen> {
    let failed: Vec<_> = inquiry.tests_with(verdict).collect();
    let has_small = failed.iter().any(|(source, _)| !is_large(source));
    let smallest = failed
        .chunk_by(|(_, a), (_, b)| a.group == b.group)
        .filter_map(|group| group.iter().min_by_key(|(_, test)| test.size));
    let usable = smallest.filter(|(source, _)| !(has_small && is_large(source)));
    smallest_first(
        usable
            .filter_map(|(source, _)| specimen_of(inquiry, source))
            .collect(),
    )
}

fn skipped_tests(inquiry: &Inquiry<'_>) -> Vec<Specimen> {
    let small = inquiry
        .tests_with(Verdict::Skipped)
        .filter(|(source, _)| !is_large(source));
    smallest_first(
        small
            .filter_map(|(source, _)| specimen_of(inquiry, source))
            .collect(),
    )
}

fn repair<'a>(
    inquiry: &Inquiry<'_>,
    lab: &Lab<'_>,
    counterexample: &[u8],
    failed: impl Iterator<Item = &'a [u8]>,
) -> Option<Hint> {
    let exhibit = |input: &[u8]| {
        Some(Exhibit {
            output: lab.trial(input)?.outcome.stdout,
            input: input.into(),
        })
    };
    let passed = inquiry
        .tests_with(Verdict::Accepted)
        .filter(|(source, _)| !is_large(source));
    let largest_pass = passed
        .max_by_key(|(_, test)| test.size)
        .and_then(|(source, _)| exhibit(&inquiry.plan.input(source).ok()?));
    let failures: Vec<Exhibit> = failed.filter_map(exhibit).collect();
    find_repair(
        inquiry.plan.problem,
        &exhibit(counterexample)?,
        &failures,
        largest_pass.as_ref(),
    )
}

fn points(finding: &Finding) -> usize {
    finding.specimen.positions().len()
}

/// How special an input a finding needs.
fn rarity(finding: &Finding) -> u8 {
    let of_kind = |hint: &Hint| match hint.kind {
        HintKind::Direction => 0,
        HintKind::Collinear | HintKind::Vertical | HintKind::Parallel => 1,
        HintKind::Coincident => 2,
        HintKind::Tiny => 3,
        _ => 4,
    };
    let has_large_numbers = largest_number(&finding.specimen) > SMALL_COORDINATE;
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
            points(finding).max(READABLE),
            rarity(finding),
            points(finding),
            largest_number(&finding.specimen),
        )
    });
    let mut findings = findings.into_iter();
    let Finding {
        specimen,
        mut hints,
        is_general,
    } = findings.next()?;
    // Where the plainest input fails, the special ones that fail too tell nothing more.
    for other in findings.filter(|other| !is_general && points(other) <= READABLE) {
        if let Some(hint) = other
            .hints
            .first()
            .filter(|hint| hints.iter().all(|own| own.kind != hint.kind))
        {
            let input = String::from_utf8_lossy(other.specimen.text())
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
        input: specimen.text().into(),
        hints,
        is_unstable: false,
    })
}
