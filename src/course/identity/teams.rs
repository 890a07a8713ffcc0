//! The teams that one column of the roster makes.

use super::index::Index;
use super::spelling::{folded, letters, words};
use crate::course::roster::Person;

pub struct Teams<'a> {
    people: &'a [Person],
    team_of: fn(&Person) -> &String,
    members: Index,
    /// By the name's words, and by its letters: a platform changes or drops punctuation.
    spelt: [Index; 2],
}

impl<'a> Teams<'a> {
    pub fn of(people: &'a [Person], team_of: fn(&Person) -> &String) -> Self {
        // A folder `Team 3` is of the team that the roster calls 3.
        let names = |it: &Person| match letters(team_of(it)) {
            none if none.is_empty() => Vec::new(),
            name => vec![format!("team{name}"), name],
        };
        Self {
            people,
            team_of,
            members: Index::of(people, |it| [folded(team_of(it))]),
            spelt: [
                Index::of(people, |it| [words(team_of(it)).join(" ")]),
                Index::of(people, names),
            ],
        }
    }

    /// All who are in the team of `person`; none if they have no team.
    pub fn of_member(&self, person: usize) -> &[usize] {
        self.members
            .get(&folded((self.team_of)(&self.people[person])))
    }

    /// The members of the teams that may be meant by `name`, and whether that is just one team.
    pub fn called(&self, name: &str) -> (&[usize], bool) {
        let by_words = self.spelt[0].get(&words(name).join(" "));
        // One word may be what is left of several.
        let members = match by_words.is_empty() || words(name).len() == 1 {
            true => self.spelt[1].get(&letters(name)),
            false => by_words,
        };
        (
            members,
            members
                .first()
                .is_some_and(|&first| self.of_member(first) == members),
        )
    }
}
