//! The sample programs of a problem: files, and edits of those files.

mod edits;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

pub use edits::{EDITS_FILE, add_edited};

/// A program that ships with a problem.
#[derive(Clone, Debug)]
pub struct Solution {
    /// Its file's name.
    pub name: String,
    /// Its whole text; nothing, if it is a folder.
    pub source: Vec<u8>,
    /// Its file or folder, unless it is built in or an edit.
    pub path: Option<PathBuf>,
    /// What must happen to it.
    pub expectation: Expectation,
    /// If it is an edit, the lines of `source` that differ from its base, counted from 1. Where
    /// text was only removed, this is the line that follows.
    pub faulty_lines: Vec<usize>,
}

/// What must happen to a solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expectation {
    /// What its opening comment says.
    Declared,
    /// One of the verdicts with these codes.
    OneOf(&'static [&'static str]),
    /// It was written for the problem that this one changes, so nothing.
    Unknown,
}

impl Solution {
    /// One that is only text, and opens with a comment on what must happen to it.
    pub fn declared(name: &str, source: impl Into<Vec<u8>>) -> Self {
        Self {
            name: name.into(),
            source: source.into(),
            path: None,
            expectation: Expectation::Declared,
            faulty_lines: Vec::new(),
        }
    }
}

/// The problem, the name and the content of each file in a `solutions` folder.
const FILES: &[(&str, &str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/solutions.rs"));

/// The solutions of the built-in problem `id`, in order of name.
pub(crate) fn built_in(id: &str) -> Vec<Solution> {
    let files = FILES.iter().filter(|file| file.0 == id);
    let (edits, programs): (Vec<_>, Vec<_>) = files
        .map(|&(_, name, source)| Solution::declared(name, source))
        .partition(|file| file.name == EDITS_FILE);
    // A test applies every built-in edit, so only someone who is changing one gets this far.
    edits.iter().fold(programs, |programs, edits| {
        add_edited(programs, &edits.source)
            .unwrap_or_else(|error| panic!("{id}/solutions/{EDITS_FILE}, {error}"))
    })
}
