//! Whom a hand-in resembles. That makes a suggestion, and never a mark.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::index::Index;
use super::spelling::{pieces, run_together, words};
use crate::course::intake::HandIn;
use crate::course::roster::Person;

const MOST_GUESSES: usize = 3;
/// A piece that more students share says nothing.
const MOST_SHARERS: usize = 20;

pub struct Guesser {
    /// By whole ids, logins and names; and by the words of names.
    indices: [Index; 2],
}

/// The longest of its pieces, which is all of it.
fn whole(text: &str) -> String {
    pieces(text)
        .into_iter()
        .max_by_key(String::len)
        .unwrap_or_default()
}

impl Guesser {
    pub fn new(people: &[Person]) -> Self {
        let wholes = |person: &Person| {
            let keys = person
                .keys()
                .map(|key| whole(key.split('@').next().unwrap_or(key)));
            Vec::from_iter(keys.chain(run_together(&person.name).iter().map(|it| whole(it))))
        };
        let parts = |person: &Person| {
            let words = words(&person.name)
                .into_iter()
                .filter(|it| it.chars().count() > 2);
            words.map(|word| whole(&word))
        };
        Self {
            indices: [Index::of(people, wholes), Index::of(people, parts)],
        }
    }

    /// Places in the roster, the most alike first.
    pub fn guesses(&self, hand_in: &HandIn) -> Vec<usize> {
        let mailbox = hand_in.email.split('@').next().unwrap_or_default();
        let texts = [&hand_in.name, &hand_in.login, mailbox].map(pieces);
        let mut scores: BTreeMap<usize, usize> = BTreeMap::new();
        for piece in texts.iter().flatten() {
            for (index, weight) in self.indices.iter().zip([300, 100]) {
                let sharers = Some(index.get(piece))
                    .filter(|it| it.len() <= MOST_SHARERS)
                    .unwrap_or_default();
                for &person in sharers {
                    *scores.entry(person).or_default() +=
                        weight * piece.chars().count() / sharers.len();
                }
            }
        }
        let best = scores.values().copied().max().unwrap_or_default();
        let mut alike = Vec::from_iter(scores.into_iter().filter(|(_, score)| 4 * score >= best));
        alike.sort_by_key(|&(_, score)| Reverse(score));
        alike
            .into_iter()
            .take(MOST_GUESSES)
            .map(|(person, _)| person)
            .collect()
    }
}
