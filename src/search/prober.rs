//! Reruns the student's program on altered inputs, within a budget.
//!
//! The budget counts runs, not seconds, so an explanation is the same on every machine.

use std::collections::HashMap;
use std::time::Duration;

use geojudge_problems::ValidInput;

use crate::judge::{Candidate, Trial, Verdict};
use crate::parallel;
use crate::run::Ending;

/// A run costs one more for this many bytes of input, which take about as long as a launch.
const BYTES_PER_RUN: usize = 8_000;
/// What a run costs that has to be stopped.
const RUNAWAY_COST: usize = 25;
/// And one that sleeps, which only the wall clock stops.
const STALLED_COST: usize = 400;
/// A small input gets this share of the time limit. Endless loops are found without waiting it out.
const SMALL_INPUT_SHARE: u32 = 40;

/// The program under study, and what is known of it.
pub struct Prober<'a> {
    pub candidate: &'a Candidate<'a>,
    jobs: usize,
    /// The time that a small input is given.
    patience: Duration,
    runs_left: usize,
    known: HashMap<blake3::Hash, Option<Verdict>>,
}

impl<'a> Prober<'a> {
    /// `start_up` is what the program took on a small test, whatever the input.
    pub fn new(candidate: &'a Candidate<'a>, jobs: usize, start_up: Duration) -> Self {
        let limit = candidate.limits.time;
        let patience = (limit / SMALL_INPUT_SHARE + start_up * 3).min(limit);
        Self {
            candidate,
            jobs,
            patience,
            runs_left: 0,
            known: HashMap::new(),
        }
    }

    /// Sets how many more runs may be made.
    pub fn allow(&mut self, runs: usize) {
        self.runs_left = runs;
    }

    pub fn runs_left(&self) -> usize {
        self.runs_left
    }

    /// A fresh run outside the budget, or `None` if the judge could not make it.
    pub fn trial(&self, input: &[u8]) -> Option<Trial> {
        let is_small = input.len() < BYTES_PER_RUN;
        let time = if is_small {
            self.patience
        } else {
            self.candidate.limits.time
        };
        self.candidate.probe(input, time).ok()
    }

    /// The first of `inputs` on which the program gets `verdict`.
    pub fn first_with(
        &mut self,
        verdict: Verdict,
        inputs: impl IntoIterator<Item = ValidInput>,
    ) -> Option<ValidInput> {
        let untagged = inputs.into_iter().map(|input| ((), input));
        self.first_tagged(verdict, untagged)
            .map(|((), input)| input)
    }

    /// The same, for inputs that each come with a tag.
    pub fn first_tagged<T: Sync>(
        &mut self,
        verdict: Verdict,
        inputs: impl Iterator<Item = (T, ValidInput)>,
    ) -> Option<(T, ValidInput)> {
        self.first_where(inputs, |found| {
            found.is_some_and(|found| found == verdict || is_runaway(found) && is_runaway(verdict))
        })
    }

    /// Whether there are `inputs`, and the program was seen to pass every one.
    pub fn passes_all(&mut self, inputs: &[ValidInput]) -> bool {
        let passes = |verdict| verdict == Some(Verdict::Accepted);
        self.first_where(inputs.iter().map(|input| ((), input.clone())), |verdict| {
            !passes(verdict)
        });
        let verdict_of = |input: &ValidInput| {
            self.known
                .get(&blake3::hash(input.text()))
                .copied()
                .flatten()
        };
        !inputs.is_empty() && inputs.iter().map(verdict_of).all(passes)
    }

    /// Runs several at once, but learns and pays only for what a search one by one would have
    /// run, so that `--jobs` changes nothing but the time.
    fn first_where<T: Sync>(
        &mut self,
        inputs: impl Iterator<Item = (T, ValidInput)>,
        is_wanted: impl Fn(Option<Verdict>) -> bool,
    ) -> Option<(T, ValidInput)> {
        let mut inputs = inputs.map(|(tag, input)| (blake3::hash(input.text()), tag, input));
        while self.runs_left > 0 {
            let batch: Vec<_> = inputs.by_ref().take(self.jobs).collect();
            if batch.is_empty() {
                break;
            }
            let verdicts = parallel::map(self.jobs, &batch, |(hash, _, input)| {
                match self.known.get(hash) {
                    Some(&verdict) => (verdict, 0),
                    None => self.trial(input.text()).map_or((None, 1), |trial| {
                        (Some(trial.verdict), size_cost(input) + ending_cost(&trial))
                    }),
                }
            });
            for ((hash, tag, input), (verdict, cost)) in batch.into_iter().zip(verdicts) {
                if self.runs_left == 0 {
                    break;
                }
                if self.known.insert(hash, verdict).is_none() {
                    self.runs_left = self.runs_left.saturating_sub(cost);
                }
                if is_wanted(verdict) {
                    return Some((tag, input));
                }
            }
        }
        None
    }
}

/// Whether a program with this verdict had to be stopped. Which limit an endless loop meets first
/// depends on the time that it is given, so the search does not tell them apart.
pub fn is_runaway(verdict: Verdict) -> bool {
    matches!(
        verdict,
        Verdict::TimeLimit | Verdict::MemoryLimit | Verdict::OutputLimit
    )
}

/// What a run on `input` costs for its length.
pub fn size_cost(input: &ValidInput) -> usize {
    input.text().len() / BYTES_PER_RUN
}

fn ending_cost(trial: &Trial) -> usize {
    match trial.outcome.ending {
        Ending::Stalled => STALLED_COST,
        _ if is_runaway(trial.verdict) => RUNAWAY_COST,
        _ => 1,
    }
}
