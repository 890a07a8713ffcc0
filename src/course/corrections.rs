//! The instructor's own changes to marks. Grading reads this file and never rewrites it.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use geojudge_wording::unknown;
use serde::{Deserialize, Serialize};
use toml::Spanned;

use super::identity::{Confirmations, Directory};
use super::intake::HandIn;
use super::{Assignment, Roster, Student};
use crate::document::Document;
use crate::error::Result;

/// What a new file holds.
pub const TEMPLATE: &str = "\
# Your own changes to marks. They apply at every regrade, and the student's page shows the reason.
format = 1

# Whose a hand-in is, where grade cannot prove it. A list names a team, and [] means nobody.
# owner.\"the hand-in\" = \"a name or an id from the roster\"

# [[correction]]
# student = \"a name or an id from grades.csv\"
# problem = \"convex-hull\"    # leave it out to change the total
# points = 35                # or: add = -5, or: file = \"the/one/to/judge.cpp\"
# reason = \"Shown to work at office hours\"
";

/// By student and problem, where no problem stands for the total.
#[derive(Default)]
pub struct Corrections(HashMap<(usize, Option<usize>), Vec<Correction>>);

#[derive(Clone, Deserialize, Serialize)]
pub struct Correction {
    #[serde(flatten)]
    pub change: Change,
    pub reason: String,
}

#[derive(Clone, Deserialize, Serialize)]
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
    #[serde(default)]
    owner: Owners,
    prefix: Option<String>,
}

/// By hand-in.
type Owners = BTreeMap<String, Spanned<toml::Value>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    student: Spanned<toml::Value>,
    problem: Option<Spanned<String>>,
    points: Option<f64>,
    add: Option<f64>,
    file: Option<String>,
    reason: Spanned<String>,
    /// A line that is added at the end of the file falls into the last correction.
    #[serde(default)]
    owner: Owners,
    prefix: Option<String>,
}

/// The file, before it is held against the class.
pub struct CorrectionsFile<'a> {
    document: Document<'a>,
    file: File,
}

/// An id is easily written without its quotation marks.
fn words_of(value: &toml::Value) -> String {
    value
        .as_str()
        .map_or_else(|| value.to_string(), String::from)
}

impl<'a> CorrectionsFile<'a> {
    pub fn read(path: &'a Path) -> Result<Self> {
        let document = Document::read(path)?;
        Ok(Self {
            file: document.parse()?,
            document,
        })
    }

    /// Its `owner` and `prefix` lines, and a warning on each that names no hand-in.
    pub fn confirmations(
        &self,
        hand_ins: &[HandIn],
        roster: &Roster,
    ) -> Result<(Confirmations, Vec<String>)> {
        let Self { document, file } = self;
        let entries = file.correction.iter().map(|it| (&it.owner, &it.prefix));
        let (owners, prefixes): (Vec<_>, Vec<_>) =
            entries.chain([(&file.owner, &file.prefix)]).unzip();
        let mut confirmed = Confirmations {
            prefixes: prefixes.into_iter().flatten().cloned().collect(),
            ..Confirmations::default()
        };
        // A hand-in goes by its label, and else by any of its entries or by its name alone.
        let mut places: [HashMap<String, Vec<usize>>; 3] = Default::default();
        for (place, hand_in) in hand_ins.iter().enumerate() {
            let names = [
                vec![hand_in.label()],
                hand_in.origins.clone(),
                vec![hand_in.name.clone()],
            ];
            for (places, names) in places.iter_mut().zip(names) {
                names
                    .into_iter()
                    .for_each(|name| places.entry(name).or_default().push(place));
            }
        }
        let (directory, mut warnings) = (Directory::of_roster(&roster.people), Vec::new());
        for (name, at) in owners.into_iter().flatten() {
            let Some(found) = places.iter().find_map(|places| places.get(name)) else {
                warnings.push(
                    document
                        .fault(at, format_args!("there is no hand-in {name:?}"))
                        .to_string(),
                );
                continue;
            };
            let &[place] = &found[..] else {
                let cause = format!(
                    "several hand-ins are called {name:?}; write the name of one's folder or file"
                );
                return Err(document.fault(at, cause));
            };
            if roster.people.is_empty() {
                return Err(document
                    .fault(at, "an owner is someone on the roster")
                    .advising("give --roster"));
            }
            let people = at
                .get_ref()
                .as_array()
                .map_or(std::slice::from_ref(at.get_ref()), Vec::as_slice);
            let people = people.iter().map(|it| {
                directory
                    .find(&words_of(it))
                    .map_err(|cause| document.fault(at, cause))
            });
            let people = people.collect::<Result<std::collections::BTreeSet<_>>>()?;
            if confirmed
                .owners
                .insert(place, Vec::from_iter(people))
                .is_some()
            {
                return Err(document.fault(
                    at,
                    format_args!("another line names the owner of {name:?} too"),
                ));
            }
        }
        Ok((confirmed, warnings))
    }

    /// Its changes to marks.
    pub fn corrections(
        self,
        assignment: &Assignment,
        students: &[Student<'_>],
    ) -> Result<Corrections> {
        let Self { document, file } = self;
        let names = || assignment.problems.iter().map(|problem| &*problem.name);
        let directory = Directory::of(students);
        let mut corrections = Corrections::default();
        for entry in file.correction {
            let at = &entry.student;
            let student = directory
                .find(&words_of(at.get_ref()))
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
}

impl Corrections {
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
