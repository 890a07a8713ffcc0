//! What the instructor is told about one row.

use super::gradebook::{Mark, Row};
use super::grading::Grading;
use super::survey::Entry;
use crate::judge::rounded;

impl Grading<'_> {
    /// Fills in `attention`, and `notes`, which open with the same.
    pub(super) fn add_notes(&self, row: &mut Row, place: usize) {
        let (student, survey) = (&self.class.students[place], &self.surveys[place]);
        let mut attention = [&student.doubts[..], &row.refusals, &survey.doubts].concat();
        let mut notes = Vec::from_iter(student.is_late.then(|| "late".to_owned()));
        if !student.may_own.is_empty() {
            let doubtful = student.may_own.join(" or ");
            attention.push(match student.hand_in {
                Some(_) => format!("may also have handed in {doubtful}"),
                None => {
                    format!("no hand-in so far; that is a 0 unless they turn out to own {doubtful}")
                }
            });
        }
        notes.extend(
            student
                .team
                .iter()
                .filter(|_| student.person.is_some() && student.hand_in.is_some())
                .map(|team| format!("team: {team}")),
        );
        notes.extend(student.hand_in.iter().flat_map(|it| it.notes.clone()));
        notes.extend(survey.notes.iter().cloned());

        let marks = &row.marks;
        let is_same = |mark: &Mark| mark.cause == marks[0].cause && mark.corrections.is_empty();
        let has_one_cause = marks.iter().all(is_same);
        // Doubts about an owner say more than the blanks that they cause.
        let is_explained =
            student.is_unconfirmed || student.hand_in.is_none() && !student.may_own.is_empty();
        attention.extend(
            marks[0]
                .cause
                .clone()
                .filter(|_| has_one_cause && !is_explained),
        );
        for (mark, entry) in marks.iter().zip(&survey.entries) {
            let is_settled = mark.corrections.iter().any(|it| it.applied(None).is_some());
            let restriction = mark.results.as_ref().and_then(|it| it.restriction.as_ref());
            let failure = match entry {
                Entry::Program(program) if mark.record.is_some() => {
                    self.store.failure(&program.key)
                }
                _ => None,
            };
            let remarks = [
                mark.cause.clone().filter(|_| !has_one_cause),
                restriction.map(|it| format!("{}; {}", it.cause, it.remedy)),
                failure.map(|cause| {
                    format!("this mark is from before, since the judge now failed: {cause}")
                }),
            ];
            let is_carried = matches!(entry, Entry::Missing(_)) && mark.record.is_some();
            let carried = is_carried
                .then(|| "this download has no program for it, so the last mark stays".to_owned());
            let on_problem = |remark: String| format!("{}: {remark}", mark.problem);
            let list = if is_settled {
                &mut notes
            } else {
                &mut attention
            };
            list.extend(
                remarks
                    .into_iter()
                    .chain([carried])
                    .flatten()
                    .map(on_problem),
            );
            notes.extend(mark.corrections.iter().map(|it| on_problem(it.in_words())));
        }
        notes.extend(
            row.corrections
                .iter()
                .map(|it| format!("total {}", it.in_words())),
        );
        attention.extend(self.excess(row));
        row.notes = [attention.clone(), notes].concat();
        row.attention = attention;
    }

    /// A correction above the maximum may be a bonus, or a slip of the finger.
    fn excess(&self, row: &Row) -> Option<String> {
        let limits = self
            .assignment
            .problems
            .iter()
            .map(|it| (&*it.name, it.points));
        let limits = limits.chain([("total", self.assignment.points())]);
        let earned = row.marks.iter().map(|mark| mark.points).chain([row.total]);
        let is_corrected =
            !row.corrections.is_empty() || row.marks.iter().any(|it| !it.corrections.is_empty());
        limits.zip(earned).find_map(|((what, most), points)| {
            let (points, most) = (points?, rounded(most));
            (is_corrected && points > most)
                .then(|| format!("{what}: a correction gives {points} of {most}"))
        })
    }
}
