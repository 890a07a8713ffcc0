//! Finds out which program each student handed in for each problem.

use super::grading::Grading;
use super::intake::{Choice, HandIn, Staged, choose, some_of};
use crate::error::Result;

/// Older attempts than this are not looked into.
const MOST_ATTEMPTS: usize = 20;

/// What one student's hand-in holds.
#[derive(Default)]
pub struct Survey {
    pub refusals: Vec<String>,
    /// For each problem.
    pub entries: Vec<Entry>,
    /// What the instructor should look at.
    pub doubts: Vec<String>,
    pub notes: Vec<String>,
}

/// A choice, and the place of the attempt that it was made in.
type Attempted = (Choice, usize);

pub enum Entry {
    Program(Found),
    Missing(String),
    NotAllowed(String),
    Unclear(String),
}

pub struct Found {
    /// Names its record.
    pub key: String,
    pub name: String,
    pub source_hash: String,
    pub fingerprint: String,
    /// The one that would judge it, where this machine judges and has one.
    pub toolchain: Option<String>,
}

impl Grading<'_> {
    /// For each problem, the choice in the latest attempt that has a program for it. Also what was
    /// left out of those attempts.
    pub(super) fn choices(&self, student: usize) -> Result<(Vec<Attempted>, Vec<String>)> {
        let (nothing, mut refusals) = (HandIn::default(), Vec::new());
        let hand_in = self.class.students[student]
            .hand_in
            .as_ref()
            .unwrap_or(&nothing);
        let mut choose_in = |attempt: usize| -> Result<_> {
            let mut staged = Staged::of(hand_in, attempt, &self.assignment.languages)?;
            let choices = choose(&staged, self.assignment, |problem| {
                self.class.corrections.file(student, problem)
            });
            refusals.append(&mut staged.refusals);
            Ok(choices.into_iter().map(move |choice| (choice, attempt)))
        };
        let is_absent = |(choice, _): &(Choice, _)| {
            matches!(choice, Choice::Missing(_) | Choice::OnlyDocuments(_))
        };
        let mut choices = Vec::from_iter(choose_in(0)?);
        for attempt in 1..hand_in.attempt_times().count().min(MOST_ATTEMPTS) {
            if choices.iter().any(is_absent) {
                for (later, earlier) in choices.iter_mut().zip(choose_in(attempt)?) {
                    if is_absent(later) && !is_absent(&earlier) {
                        *later = earlier;
                    }
                }
            }
        }
        Ok((choices, refusals))
    }

    pub(super) fn survey_of(&self, place: usize) -> Result<Survey> {
        let (student, mut survey) = (&self.class.students[place], Survey::default());
        if student.is_unconfirmed {
            let unclear = |_| Entry::Unclear("it is not known whose hand-in this is".into());
            survey
                .entries
                .extend(self.assignment.problems.iter().map(unclear));
            return Ok(survey);
        }
        let times = Vec::from_iter(student.hand_in.iter().flat_map(HandIn::attempt_times));
        let (choices, refusals) = self.choices(place)?;
        if let [latest, _, ..] = times[..] {
            let when = if latest.is_empty() {
                String::new()
            } else {
                format!(" ({latest})")
            };
            survey.notes.push(format!(
                "the latest of {} attempts counts{when}",
                times.len()
            ));
        }
        for (problem, (choice, attempt)) in choices.into_iter().enumerate() {
            let name = &self.assignment.problems[problem].name;
            if attempt > 0 {
                let time = times[attempt];
                survey.doubts.push(format!(
                    "{name}: the latest attempt has no program for it, so that of {time} counts"
                ));
            }
            survey.entries.push(match choice {
                Choice::Found(program) => {
                    let is_chosen = self.class.corrections.file(place, problem).is_some();
                    if !program.rivals.is_empty() {
                        let list = if is_chosen {
                            &mut survey.notes
                        } else {
                            &mut survey.doubts
                        };
                        list.push(format!(
                            "{name}: {} counts, and not {}",
                            program.name,
                            some_of(&program.rivals)
                        ));
                    }
                    let unused = format!("not judged: {}", some_of(&program.unused));
                    if !program.unused.is_empty() && !survey.notes.contains(&unused) {
                        survey.notes.push(unused);
                    }
                    let submission = &program.submission;
                    Entry::Program(Found {
                        key: self.keys.of(problem, submission),
                        source_hash: submission.source_hash(),
                        fingerprint: submission.fingerprint(),
                        toolchain: self
                            .rules
                            .judges_here
                            .then(|| submission.toolchain_version(self.cache).ok())
                            .flatten(),
                        name: program.name,
                    })
                }
                Choice::Missing(_) if student.may_lack_work => {
                    Entry::Unclear("no program is known to be this student's yet".into())
                }
                Choice::Missing(cause) => Entry::Missing(cause),
                Choice::NotAllowed(cause) => Entry::NotAllowed(cause),
                Choice::OnlyDocuments(cause) | Choice::Unclear(cause) => Entry::Unclear(cause),
            });
        }
        Ok(Survey { refusals, ..survey })
    }
}
