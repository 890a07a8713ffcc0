//! Notes on a source that is a classmate's or a shipped solution. They change no mark.

use std::collections::{BTreeMap, HashMap};

use super::gradebook::Row;
use super::grading::Grading;
use super::survey::Entry;
use crate::submission::Submission;

const MOST_NAMED_COPIES: usize = 3;

/// For each problem and fingerprint, the students who handed it in.
type Copies<'a> = HashMap<(usize, &'a str), Vec<usize>>;

impl Grading<'_> {
    fn fingerprints(&self, student: usize) -> impl Iterator<Item = (usize, &str)> {
        let entries = self.surveys[student].entries.iter().enumerate();
        entries.filter_map(|(problem, entry)| match entry {
            Entry::Program(program) => Some((problem, &*program.fingerprint)),
            _ => None,
        })
    }

    pub(super) fn copies(&self) -> Copies<'_> {
        let mut copies = Copies::new();
        for student in 0..self.class.students.len() {
            for key in self.fingerprints(student) {
                copies.entry(key).or_default().push(student);
            }
        }
        copies
    }

    /// For each problem, its own solutions and starters in words, by their fingerprints.
    pub(super) fn shipped(&self) -> Vec<BTreeMap<String, String>> {
        let of_problem = self.assignment.problems.iter().map(|problem| {
            let languages = &self.assignment.languages;
            let solutions = problem.problem.solutions().into_iter().filter_map(|it| {
                let program = Submission::of_solution(&it, languages).ok()?;
                Some((
                    program.fingerprint(),
                    format!("the shipped solution {}", it.name),
                ))
            });
            let starters = problem.starters(languages).iter();
            BTreeMap::from_iter(
                solutions.chain(starters.map(|it| (it.clone(), "the starter file".into()))),
            )
        });
        of_problem.collect()
    }

    pub(super) fn note_copies(
        &self,
        row: &mut Row,
        student: usize,
        copies: &Copies<'_>,
        shipped: &[BTreeMap<String, String>],
    ) {
        let team = |student: usize| self.class.students[student].team.as_ref();
        let is_stranger = |&&other: &&usize| {
            other != student && (team(student).is_none() || team(other) != team(student))
        };
        for key @ (problem, fingerprint) in self.fingerprints(student) {
            let name = &self.assignment.problems[problem].name;
            if let Some(solution) = shipped[problem].get(fingerprint) {
                row.notes
                    .push(format!("{name}: the same source as {solution}"));
                continue;
            }
            let mut others = copies[&key].iter().filter(is_stranger);
            let named = Vec::from_iter(
                others
                    .by_ref()
                    .take(MOST_NAMED_COPIES)
                    .map(|&other| self.class.students[other].label()),
            );
            let more = match others.count() {
                0 => String::new(),
                more => format!(" and {more} more"),
            };
            if !named.is_empty() {
                row.notes.push(format!(
                    "{name}: the same source as {}{more}",
                    named.join(", ")
                ));
            }
        }
    }
}
