//! The marks of a class. Their JSON form is a promise.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::corrections::Correction;
use super::identity::Rule;
use super::intake::Platform;
use super::store::{Origin, read_versioned};
use super::student::label;
use crate::error::{Error, Result};
use crate::judge::Results;

/// A longer counterexample stays in the store alone.
const MOST_EXAMPLE_BYTES: usize = 4 << 10;

#[derive(Deserialize, Serialize)]
pub struct Gradebook {
    pub(super) schema: u32,
    pub title: String,
    pub seed: String,
    pub max_total: f64,
    pub problems: Vec<Column>,
    pub students: Vec<Row>,
    /// Entries that are nobody's.
    pub strays: Vec<String>,
    /// What the instructor should know about the class as a whole.
    #[serde(default)]
    pub warnings: Vec<String>,
    /// Since the last time that this folder's reports were written.
    #[serde(skip)]
    pub moves: Vec<Move>,
    /// The pages of students who are no longer there.
    #[serde(skip)]
    pub stale_pages: Vec<String>,
}

#[derive(Deserialize, Serialize)]
pub struct Column {
    pub name: String,
    pub id: String,
    pub title: String,
    pub points: f64,
    pub tests_hash: String,
}

#[derive(Deserialize, Serialize)]
pub struct Row {
    pub student: String,
    pub id: String,
    /// The platform whose `id` that is.
    #[serde(default)]
    pub platform: Platform,
    pub roster_id: Option<String>,
    /// Their place in the roster.
    #[serde(skip)]
    pub person: Option<usize>,
    pub hand_in: Option<String>,
    pub matched_by: Option<Rule>,
    pub team: Option<String>,
    pub page: String,
    /// Blank if a mark is.
    pub total: Option<f64>,
    pub late: bool,
    /// Everything worth knowing, in words.
    pub notes: Vec<String>,
    /// Those of the notes that the instructor should act on.
    pub attention: Vec<String>,
    /// What was left out of the hand-in.
    pub refusals: Vec<String>,
    pub corrections: Vec<Correction>,
    pub marks: Vec<Mark>,
}

#[derive(Deserialize, Serialize)]
pub struct Mark {
    pub problem: String,
    pub status: Standing,
    /// After corrections.
    pub points: Option<f64>,
    pub judged_points: Option<f64>,
    /// Why it was not judged.
    pub cause: Option<String>,
    pub corrections: Vec<Correction>,
    /// The file in the store that holds the whole result.
    pub record: Option<String>,
    #[serde(flatten)]
    pub origin: Option<Origin>,
    pub results: Option<Results>,
    /// Whether another release made the results.
    #[serde(skip)]
    pub is_kept: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Standing {
    Judged,
    Missing,
    NotAllowed,
    Unclear,
    JudgeError,
    Pending,
}

pub struct Move {
    pub student: String,
    /// A problem, or "total".
    pub what: String,
    pub from: Option<f64>,
    pub to: Option<f64>,
}

impl Gradebook {
    pub const FILE: &str = "results.json";

    /// The one that was last written to a results folder, if any.
    pub fn read(folder: &Path) -> Result<Option<Self>> {
        let path = folder.join(Self::FILE);
        let damaged = |cause| {
            Error::in_file(&path, format_args!("it is damaged ({cause})"))
                .advising("grade the whole class to write it anew")
        };
        read_versioned(&path)?.transpose().map_err(damaged)
    }
}

impl Row {
    /// Whether the total is 0 only because nothing was handed in.
    pub fn is_absent(&self) -> bool {
        let is_missing =
            |mark: &Mark| mark.status == Standing::Missing && mark.corrections.is_empty();
        self.corrections.is_empty() && self.marks.iter().all(is_missing)
    }

    pub fn label(&self) -> String {
        label(&self.student, &self.id)
    }

    /// Keeps what the class's reports need, so that thousands of rows fit in memory.
    pub(super) fn lighten(&mut self) {
        for results in self
            .marks
            .iter_mut()
            .filter_map(|mark| mark.results.as_mut())
        {
            results.tests.retain(|test| test.verdict.is_failure());
            results.tests.shrink_to_fit();
            let example = &mut results.explanation.counterexample;
            example.take_if(|it| it.input.len() + it.output.len() > MOST_EXAMPLE_BYTES);
        }
    }
}
