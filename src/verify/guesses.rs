//! Outputs that ignore the input earn next to nothing.

use std::collections::BTreeSet;

use geojudge_problems::{Answer, Group, Problem};
use geojudge_wording::printable;

use super::Solved;
use super::checker::{is_word, text};

/// The most of the score that an output may earn without looking at the input.
const MOST_PERCENT: u64 = 5;
/// An author's problem borrows groups that were not made for it, and one may have a single answer.
const MOST_PERCENT_FOR_AN_AUTHOR: u64 = 15;
/// A longer answer is nobody's guess.
const GUESS_BYTES: usize = 32;
const MOST_GUESSES: usize = 200;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Guess<'a> {
    /// A word, once for each line of the answer.
    Repeated(&'a str),
    Whole(&'a str),
}

/// The best score of an output that ignores the input, and a flaw if that is too much.
pub fn best_guess(problem: &dyn Problem, solved: &[Solved<'_>]) -> (u32, Option<String>) {
    let is_likely =
        |it: &&Solved<'_>| it.test.group.kind == Group::Samples || it.answer.len() <= GUESS_BYTES;
    // What passes a group passes its first test, so that test's answer is the guess to try.
    let firsts = solved.iter().filter(|it| it.test.index == 0);
    let wholes = firsts
        .clone()
        .filter(is_likely)
        .map(text)
        .chain(["", "0", "1", "-1"]);
    let lines = firsts.filter_map(|it| text(it).lines().next());
    let words = lines.filter(|line| is_word(line) && !line.contains(' '));
    let guesses = BTreeSet::from_iter(wholes.map(Guess::Whole).chain(words.map(Guess::Repeated)));

    let passes = |guess: &Guess<'_>, solved: &Solved<'_>| {
        let output = match guess {
            Guess::Whole(output) => output.to_string(),
            Guess::Repeated(word) => format!("{word}\n").repeat(text(solved).lines().count()),
        };
        matches!(
            problem.check_against(Answer::Of(solved.test), &solved.input, output.as_bytes()),
            Ok(None)
        )
    };
    let score = |guess: &Guess<'_>| {
        let passed = problem.manifest().groups.iter().filter(|group| {
            let mut own = solved
                .iter()
                .filter(|it| it.test.group.name == group.name)
                .peekable();
            own.peek().is_some() && own.all(|solved| passes(guess, solved))
        });
        let passed = Vec::from_iter(passed);
        let has_passed = |name: &String| passed.iter().any(|group| group.name == *name);
        let earned = Vec::from_iter(
            passed
                .iter()
                .filter(|group| group.weight > 0.0 && group.requires.iter().all(has_passed)),
        );
        let names = Vec::from_iter(earned.iter().map(|group| &*group.name));
        (
            earned.iter().map(|group| group.weight).sum::<f64>().round() as u32,
            names.join(", "),
        )
    };
    let scored = guesses
        .iter()
        .take(MOST_GUESSES)
        .map(|guess| (score(guess), guess));
    let Some(((best, groups), guess)) = scored.max() else {
        return (0, None);
    };
    let output = match guess {
        Guess::Whole(output) => format!("{:?}", printable(output.trim())),
        Guess::Repeated(word) => format!("{:?} on each line", printable(word)),
    };
    let flaw = format!("always printing {output} earns {best} points, in {groups}");
    let total: f64 = problem
        .manifest()
        .groups
        .iter()
        .map(|group| group.weight)
        .sum();
    let most = if problem.folder().is_some() {
        MOST_PERCENT_FOR_AN_AUTHOR
    } else {
        MOST_PERCENT
    };
    (
        best,
        // The answer to a lone test can always be guessed.
        (solved.len() > 1 && 100.0 * f64::from(best) > most as f64 * total).then_some(flaw),
    )
}
