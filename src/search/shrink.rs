//! Makes a failing input small: fewer elements first, then simpler numbers, and round again.

use geojudge_problems::{Change, Rarity, ValidInput};

use super::Prober;
use crate::judge::Verdict;

/// Up to this many values, an input is worth changing value by value and searching for degeneracies.
pub const FEW_VALUES: usize = 40;
/// How many pieces a long list is cut into before giving up on it.
const MOST_PIECES: usize = 256;

/// The smallest input that the budget finds, on which the program still gets `verdict`.
pub fn shrink(prober: &mut Prober<'_>, verdict: Verdict, start: ValidInput) -> ValidInput {
    let mut shrinker = Shrinker {
        prober,
        verdict,
        best: start,
    };
    shrinker.drop_elements();
    while shrinker.best.size() <= FEW_VALUES {
        let is_simpler = shrinker.simplify(&Change::Simplify);
        let has_dropped = is_simpler && shrinker.drop_elements() || shrinker.drop_pairs();
        if !has_dropped && !shrinker.simplify_each() {
            break;
        }
        shrinker.drop_elements();
    }
    shrinker.best
}

struct Shrinker<'p, 'a> {
    prober: &'p mut Prober<'a>,
    verdict: Verdict,
    best: ValidInput,
}

impl Shrinker<'_, '_> {
    fn take_first(&mut self, candidates: impl Iterator<Item = ValidInput>) -> bool {
        let found = self.prober.first_with(self.verdict, candidates);
        found.map(|smaller| self.best = smaller).is_some()
    }

    /// Drops halves, then quarters and so on, from the last list to the first: queries go before
    /// the polygon that they ask about.
    fn drop_elements(&mut self) -> bool {
        let before = self.best.lengths();
        for list in (0..before.len()).rev() {
            let mut piece = before[list].div_ceil(2);
            let mut resume = 0;
            while self.prober.runs_left() > 0 {
                let (best, length) = (self.best.clone(), self.best.lengths()[list]);
                piece = piece.min(length.div_ceil(2));
                if length == 0 || length / piece > MOST_PIECES {
                    break;
                }
                let cut = |start: usize| best.without(list, start..(start + piece).min(length));
                let cuts = (resume..length)
                    .step_by(piece)
                    .filter_map(|start| Some((start, cut(start)?)));
                if let Some((start, smaller)) = self.prober.first_tagged(self.verdict, cuts) {
                    (self.best, resume) = (smaller, start);
                } else if piece > 1 {
                    (piece, resume) = (piece.div_ceil(2), 0);
                } else {
                    break;
                }
            }
        }
        self.best.lengths() != before
    }

    /// Some elements can only go together, such as the two sides of a tooth; and two neighbours
    /// can sometimes give way to one that stands between them.
    fn drop_pairs(&mut self) -> bool {
        let (best, lengths) = (self.best.clone(), self.best.lengths());
        let places = |list: usize| (1..lengths[list]).map(move |second| (list, second));
        let seconds = || (0..lengths.len()).flat_map(places);
        let pairs = seconds()
            .flat_map(|(list, second)| (0..second).map(move |first| (list, first, second)));
        let dropped = pairs.filter_map(|(list, first, second)| {
            let drop = |one: usize, other: usize| {
                best.without(list, one..one + 1)?
                    .without(list, other..other + 1)
            };
            drop(second, first).or_else(|| drop(first, second - 1))
        });
        let merged = seconds()
            .flat_map(|(list, second)| best.changed(Change::Merge { list, second }))
            .filter(|candidate| rarest_added(&best, candidate).is_none());
        best.size() > 4 && self.take_first(dropped.chain(merged).take(6 * best.size()))
    }

    /// Applies `change` for as long as the program still fails. A result that brings in a new
    /// degeneracy could fail for a new reason, so that must be the price of small numbers.
    fn simplify(&mut self, change: &Change) -> bool {
        let mut is_simpler = false;
        while self.prober.runs_left() > 0 {
            let best = self.best.clone();
            let (faithful, others): (Vec<_>, Vec<_>) = best
                .changed(change.clone())
                .partition(|candidate| rarest_added(&best, candidate).is_none());
            let small = others.into_iter().filter(|candidate| {
                !best.has_small_numbers()
                    && candidate.has_small_numbers()
                    && rarest_added(&best, candidate) == Some(Rarity::Common)
            });
            if !self.take_first(faithful.into_iter().chain(small)) {
                break;
            }
            is_simpler = true;
        }
        is_simpler
    }

    fn simplify_each(&mut self) -> bool {
        let mut is_simpler = false;
        for index in self.best.simplifiable() {
            is_simpler |= self.simplify(&Change::SimplifyAt(index));
        }
        is_simpler
    }
}

/// The rarest degeneracy that `new` holds and `old` does not.
fn rarest_added(old: &ValidInput, new: &ValidInput) -> Option<Rarity> {
    let added = new
        .degeneracies()
        .iter()
        .filter(|it| !old.has_degeneracy(it.name));
    added.map(|it| it.rarity).max()
}
