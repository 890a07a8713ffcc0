//! Puts the class together from the download, the roster and the corrections.

use std::collections::HashSet;
use std::path::Path;

use super::corrections::CorrectionsFile;
use super::earlier::pair_rows;
use super::gradebook::{Gradebook, Row};
use super::identity::{Directory, Rule, enrol, folded, recogniser};
use super::intake::{HandIn, Platform, hand_ins};
use super::{Assignment, Corrections, Roster, Student, student};
use crate::error::{Error, Result};

pub struct Class<'a> {
    /// In order of name.
    pub students: Vec<Student<'a>>,
    pub corrections: Corrections,
    /// The places of the student who is judged alone and of their team; empty if all are judged.
    pub chosen: Vec<usize>,
    /// How the download is laid out, in words.
    pub layout: &'static str,
    pub platform: Platform,
    /// Entries that are nobody's.
    pub strays: Vec<String>,
    pub warnings: Vec<String>,
}

/// One student to judge again, from a download that may hold nobody else.
#[derive(Clone, Copy)]
pub struct Alone<'a> {
    /// What the instructor calls them.
    pub words: &'a str,
    /// The last marks, if there are any.
    pub earlier: Option<&'a Gradebook>,
}

impl<'a> Class<'a> {
    pub fn read(
        assignment: &Assignment,
        download: &Path,
        roster: &'a Roster,
        corrections: Option<&Path>,
        alone: Option<Alone<'_>>,
    ) -> Result<Self> {
        let rows = alone
            .and_then(|it| it.earlier)
            .map_or(&[][..], |it| &it.students);
        let known = rows
            .iter()
            .map(|row| &*row.student)
            .chain(alone.map(|it| it.words));
        let (known, is_on_roster) = (
            HashSet::<_>::from_iter(known.map(folded)),
            recogniser(roster),
        );
        let is_student = |name: &str| is_on_roster(name) || known.contains(&folded(name));
        let mut intake = hand_ins(download, assignment, &is_student)?;
        // A student's own zip has their files, and no folder with their name.
        let has_names = intake.hand_ins.iter().any(|it| is_student(&it.name));
        let mut own_files = None;
        if alone.is_some() && !has_names && intake.platform == Platform::None {
            if is_student(&intake.whole.name) {
                intake.hand_ins = vec![intake.whole.clone()];
            } else if intake.is_one_students {
                intake.hand_ins.clear();
                own_files = Some(intake.whole.clone());
            }
        }

        let file = corrections.map(CorrectionsFile::read).transpose()?;
        let confirmed = file
            .as_ref()
            .map(|it| it.confirmations(&intake.hand_ins, roster));
        let (mut confirmed, mut warnings) = confirmed.transpose()?.unwrap_or_default();
        confirmed.prefixes.extend(intake.prefix.take());
        let mut students = enrol(&intake.hand_ins, roster, &confirmed);
        if alone.is_some() {
            warnings.clear();
            if roster.people.is_empty() && had_unnamed_roster(&students, rows) {
                let cause = "the last run may have had a roster, which that release did not keep";
                return Err(Error::invalid(cause.into())
                    .advising("give --roster, or grade the whole class"));
            }
            add_rows(&mut students, rows, &intake.hand_ins);
        }
        student::sort(&mut students);
        let chosen =
            alone.map(|alone| choose(&mut students, alone.words, rows, own_files, download));
        let corrections = file.map(|it| it.corrections(assignment, &students));
        let class = Self {
            corrections: corrections.transpose()?.unwrap_or_default(),
            chosen: chosen.transpose()?.unwrap_or_default(),
            students,
            layout: intake.layout(),
            platform: intake.platform,
            strays: intake.strays,
            warnings: [roster.warnings.clone(), warnings].concat(),
        };
        if let Some(earlier) = alone
            .and_then(|it| it.earlier)
            .filter(|it| !it.is_of(assignment))
            && let Some(student) = class.first_dropped(&earlier.students)
        {
            return Err(Error::in_file(
                download,
                format_args!(
                    "the assignment's problems or points have changed, and this lacks the work of {}",
                    student.label()
                ),
            ).advising("grade the whole class first"));
        }
        Ok(class)
    }

    /// Someone who had a result in `rows`, and has no hand-in now.
    fn first_dropped(&self, rows: &[Row]) -> Option<&Student<'a>> {
        let mut pairs = self.students.iter().zip(pair_rows(&self.students, rows));
        let found = pairs.find(|(student, row)| {
            student.hand_in.is_none() && row.is_some_and(|it| rows[it].has_results())
        });
        found.map(|(student, _)| student)
    }

    /// Whether this run may change the row of the student at `place`.
    pub fn is_regraded(&self, place: usize) -> bool {
        self.chosen.is_empty() || self.chosen.contains(&place)
    }
}

/// Whether the first release wrote `rows`, and they are not simply the hand-ins' own.
fn had_unnamed_roster(students: &[Student<'_>], rows: &[Row]) -> bool {
    rows.iter()
        .any(|row| row.has_results() && row.hand_in.is_none())
        && (rows.iter().any(Row::is_absent) || pair_rows(students, rows).contains(&None))
}

/// Adds whom the last run had, and gives those without a hand-in the ids that they had then.
fn add_rows(students: &mut Vec<Student<'_>>, rows: &[Row], hand_ins: &[HandIn]) {
    let mut is_lacking = vec![true; rows.len()];
    for (row, student) in pair_rows(students, rows).into_iter().zip(&mut *students) {
        let Some(row) = row else { continue };
        is_lacking[row] = false;
        if student.hand_in.is_none() {
            (student.id, student.platform) = (rows[row].id.clone(), rows[row].platform);
            student.team = student.team.take().or(rows[row].team.clone());
        }
    }
    // Such a row stood for a hand-in that has since found its owner.
    let labels = HashSet::<_>::from_iter(hand_ins.iter().map(HandIn::label));
    let lacking = rows
        .iter()
        .zip(is_lacking)
        .filter(|(row, is_lacking)| *is_lacking && !labels.contains(&row.label()));
    students.extend(lacking.map(|(row, _)| Student::of_row(row)));
}

/// The student whom `words` name and their team, to whom any `own_files` are given.
fn choose(
    students: &mut [Student<'_>],
    words: &str,
    rows: &[Row],
    own_files: Option<HandIn>,
    download: &Path,
) -> Result<Vec<usize>> {
    let place = Directory::of(students)
        .find(words)
        .map_err(Error::invalid)?;
    let team = students[place].team.clone();
    let is_chosen = |&it: &usize| it == place || team.is_some() && students[it].team == team;
    let mut chosen = Vec::from_iter((0..students.len()).filter(is_chosen));
    if let Some(files) = own_files {
        for &member in &chosen {
            students[member].hand_in = Some(files.clone());
            students[member].rule = Some(Rule::Confirmed);
        }
    }
    let had_results = pair_rows(students, rows)[place].is_some_and(|it| rows[it].has_results());
    if students[place].hand_in.is_none() && had_results {
        let cause = format!(
            "nothing in it is known to belong to {}, whose marks stay",
            students[place].label()
        );
        return Err(Error::in_file(download, cause));
    }
    chosen.retain(|&it| it == place || students[it].hand_in.is_some());
    Ok(chosen)
}
