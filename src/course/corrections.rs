//! The instructor's own changes to marks. Grading reads this file and never rewrites it.

use std::collections::HashMap;
use std::path::Path;

use geojudge_wording::unknown;
use serde::{Deserialize, Serialize};
use toml::Spanned;

use super::{Assignment, Directory, Student};
use crate::document::Document;
use crate::error::Result;

/// What a new file holds.
pub const TEMPLATE: &str = "\
# Your own changes to marks. They apply at every regrade, and the student's page shows the reason.
format = 1

# [[correction]]
# student = \"a name or an id from grades.csv\"
# problem = \"convex-hull\"    # leave it out to change the total
# points = 35                # or: add = -5, or: file = \"the/one/to/judge.cpp\"
# reason = \"Shown to work at office hours\"
";

/// By student and problem, where no problem stands for the total.
#[derive(Default)]
pub struct Corrections(HashMap<(usize, Option<usize>), Vec<Correction>>);

#[derive(Clone, Serialize)]
pub struct Correction {
    #[serde(flatten)]
    pub change: Change,
    pub reason: String,
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Change {
    Points(f64),
    Add(f64),
    /// Judge this file or folder of the hand-in.
    File(String),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: Option<u32>,
    #[serde(default)]
    correction: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    student: Spanned<toml::Value>,
    problem: Option<Spanned<String>>,
    points: Option<f64>,
    add: Option<f64>,
    file: Option<String>,
    reason: Spanned<String>,
}

impl Corrections {
    pub fn read(path: &Path, assignment: &Assignment, students: &[Student]) -> Result<Self> {
        let document = Document::read(path)?;
        let names = || assignment.problems.iter().map(|problem| &*problem.name);
        let directory = Directory::of(students);
        let mut corrections = Self::default();
        for entry in document.parse::<File>()?.correction {
            let at = &entry.student;
            // An id is easily written without its quotation marks.
            let words = at
                .get_ref()
                .as_str()
                .map_or_else(|| at.get_ref().to_string(), String::from);
            let student = directory
                .find(&words)
                .map_err(|cause| document.fault(at, cause))?;
            let place = |name: &Spanned<String>| {
                let place = names().position(|known| known == name.get_ref());
                place.ok_or_else(|| {
                    document.fault(name, unknown("problem", name.get_ref(), names()))
                })
            };
            let problem = entry.problem.as_ref().map(place).transpose()?;
            let change = match (entry.points, entry.add, entry.file) {
                (Some(points), None, None) if points.is_finite() && points >= 0.0 => {
                    Change::Points(points)
                }
                (None, Some(points), None) if points.is_finite() => Change::Add(points),
                (None, None, Some(file)) if problem.is_some() => Change::File(file),
                _ => {
                    let cause =
                        "give just one of points (0 or more), add, and file (with a problem)";
                    return Err(document.fault(at, cause));
                }
            };
            if entry.reason.get_ref().trim().is_empty() {
                return Err(document.fault(&entry.reason, "a correction needs a reason"));
            }
            let reason = entry.reason.into_inner();
            let on_mark = corrections.0.entry((student, problem)).or_default();
            on_mark.push(Correction { change, reason });
        }
        Ok(corrections)
    }

    /// Those on one mark, or on the total, in the order of the file.
    pub fn on(&self, student: usize, problem: Option<usize>) -> Vec<Correction> {
        self.0.get(&(student, problem)).cloned().unwrap_or_default()
    }

    /// The file that the instructor chose for this problem, if any.
    pub fn file(&self, student: usize, problem: usize) -> Option<String> {
        self.on(student, Some(problem))
            .into_iter()
            .rev()
            .find_map(|it| match it.change {
                Change::File(file) => Some(file),
                _ => None,
            })
    }
}

impl Correction {
    /// `points` after it. Nothing can be added to a blank.
    pub fn applied(&self, points: Option<f64>) -> Option<f64> {
        match self.change {
            Change::Points(points) => Some(points),
            Change::Add(more) => Some((points? + more).max(0.0)),
            Change::File(_) => points,
        }
    }

    pub fn in_words(&self) -> String {
        match &self.change {
            Change::Points(points) => format!("set to {points}: {}", self.reason),
            Change::Add(more) => format!("changed by {more:+}: {}", self.reason),
            Change::File(file) => format!("{file} was chosen: {}", self.reason),
        }
    }
}
