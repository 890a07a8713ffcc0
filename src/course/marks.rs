//! A row for each student, from the store and the corrections.

use std::collections::{HashMap, HashSet};

use super::corrections::{Correction, TEMPLATE};
use super::earlier::{Earlier, EarlierRow, moves_of};
use super::gradebook::{Column, Gradebook, Mark, Row, Standing};
use super::grading::{Entry, Grading};
use super::store::Store;
use crate::error::Result;
use crate::judge::rounded;
use crate::parallel;

fn corrected(points: Option<f64>, corrections: &[Correction]) -> Option<f64> {
    let points = corrections
        .iter()
        .fold(points, |points, it| it.applied(points));
    points.map(rounded)
}

impl Grading<'_> {
    /// `on_row` sees each row while it still holds whole results. With `keeps_old`, a program that
    /// has not been judged keeps the mark of the one that it replaces.
    pub fn gradebook(
        &self,
        strays: Vec<String>,
        keeps_old: bool,
        on_row: &(dyn Fn(&Row) -> Result<()> + Sync),
    ) -> Result<Gradebook> {
        self.store.offer("corrections.toml", TEMPLATE);
        let earlier = Earlier::of(self.store);
        let by_name: HashMap<_, _> = earlier
            .students
            .iter()
            .map(|row| ((&*row.student, &*row.id), row))
            .collect();
        let earlier_of = |student: usize| {
            let own = &self.students[student];
            by_name.get(&(&*own.name, &*own.id)).copied()
        };
        let (copies, shipped) = (self.copies(), self.shipped());
        let pages = Vec::from_iter(self.pages().into_iter().enumerate());
        let rows = parallel::map(self.rules.jobs, &pages, |(student, page)| {
            let mut row = self.row(
                *student,
                page.clone(),
                earlier_of(*student).filter(|_| keeps_old),
            )?;
            self.note_copies(&mut row, *student, &copies, &shipped);
            on_row(&row)?;
            row.lighten();
            Ok(row)
        });
        let students = rows.into_iter().collect::<Result<Vec<_>>>()?;

        let moves = students
            .iter()
            .enumerate()
            .filter(|_| !earlier.students.is_empty());
        let current: HashSet<&str> = students.iter().map(|row| &*row.page).collect();
        let stale = earlier
            .students
            .iter()
            .filter(|row| !current.contains(&*row.page));
        let columns = self.assignment.problems.iter().zip(&self.plans);
        Ok(Gradebook {
            schema: 1,
            title: self.assignment.title.clone(),
            seed: self.store.seed.clone(),
            max_total: rounded(self.assignment.points()),
            problems: Vec::from_iter(columns.map(|(problem, (_, tests_hash))| Column {
                name: problem.name.clone(),
                id: problem.problem.id().into(),
                title: problem.problem.manifest().title.clone(),
                points: problem.points,
                tests_hash: tests_hash.clone(),
            })),
            moves: moves
                .flat_map(|(student, row)| moves_of(row, earlier_of(student)))
                .collect(),
            stale_pages: stale.map(|row| row.page.clone()).collect(),
            students,
            strays,
        })
    }

    /// A file name for each student that no other has, even where case does not count.
    fn pages(&self) -> Vec<String> {
        let mut uses: HashMap<String, usize> = HashMap::new();
        let pages = self.students.iter().map(|student| {
            let label = format!(
                "{} {}",
                student.name.chars().take(40).collect::<String>(),
                student.id
            )
            .to_lowercase();
            let words = label
                .split(|letter: char| !letter.is_alphanumeric())
                .filter(|word| !word.is_empty());
            let name: String = Vec::from_iter(words).join("-").chars().take(60).collect();
            let name = if name.is_empty() {
                "student".into()
            } else {
                name
            };
            match uses
                .entry(name.clone())
                .and_modify(|uses| *uses += 1)
                .or_insert(1)
            {
                1 => format!("students/{name}.html"),
                number => format!("students/{name}_{number}.html"),
            }
        });
        pages.collect()
    }

    fn row(&self, place: usize, page: String, earlier: Option<&EarlierRow>) -> Result<Row> {
        let (student, survey) = (&self.students[place], &self.surveys[place]);
        let problems = 0..self.assignment.problems.len();
        let marks = problems
            .map(|problem| self.mark(place, problem, earlier))
            .collect::<Result<Vec<_>>>()?;
        let corrections = self.corrections.on(place, None);

        let mut attention = student.doubts.clone();
        attention.extend(survey.refusals.iter().take(5).cloned());
        let mut notes = Vec::from_iter(student.is_late.then(|| "late".to_owned()));
        notes.extend(student.hand_in.iter().flat_map(|it| it.notes.clone()));
        let is_same = |mark: &Mark| mark.cause == marks[0].cause && mark.corrections.is_empty();
        if marks.iter().all(is_same) {
            attention.extend(marks[0].cause.clone());
        } else {
            for mark in &marks {
                let is_settled = mark.corrections.iter().any(|it| it.applied(None).is_some());
                let list = if is_settled {
                    &mut notes
                } else {
                    &mut attention
                };
                list.extend(
                    mark.cause
                        .iter()
                        .map(|cause| format!("{}: {cause}", mark.problem)),
                );
                notes.extend(
                    mark.corrections
                        .iter()
                        .map(|it| format!("{}: {}", mark.problem, it.in_words())),
                );
            }
        }
        notes.extend(
            corrections
                .iter()
                .map(|it| format!("total {}", it.in_words())),
        );
        let total = corrected(marks.iter().map(|mark| mark.points).sum(), &corrections);
        let limits = self
            .assignment
            .problems
            .iter()
            .map(|it| (&*it.name, it.points));
        let limits = limits.chain([("total", self.assignment.points())]);
        let earned = marks.iter().map(|mark| mark.points).chain([total]);
        let is_corrected =
            !corrections.is_empty() || marks.iter().any(|it| !it.corrections.is_empty());
        // It may be a bonus, or a slip of the finger.
        attention.extend(limits.zip(earned).find_map(|((what, most), points)| {
            let (points, most) = (points?, rounded(most));
            (is_corrected && points > most)
                .then(|| format!("{what}: a correction gives {points} of {most}"))
        }));
        Ok(Row {
            student: student.name.clone(),
            id: student.id.clone(),
            page,
            total,
            late: student.is_late,
            notes: [attention.clone(), notes].concat(),
            attention,
            refusals: survey.refusals.iter().take(5).cloned().collect(),
            corrections,
            marks,
        })
    }

    fn mark(&self, student: usize, place: usize, earlier: Option<&EarlierRow>) -> Result<Mark> {
        let problem = &self.assignment.problems[place];
        let mut mark = Mark {
            problem: problem.name.clone(),
            status: Standing::Pending,
            points: None,
            judged_points: None,
            cause: Some("it has not been judged yet".into()),
            corrections: self.corrections.on(student, Some(place)),
            record: None,
            origin: None,
            results: None,
        };
        let mut unjudged = |status, points, cause: &String| {
            (mark.status, mark.judged_points, mark.cause) = (status, points, Some(cause.clone()));
        };
        match &self.surveys[student].entries[place] {
            Entry::Missing(cause) => unjudged(Standing::Missing, Some(0.0), cause),
            Entry::NotAllowed(cause) => unjudged(Standing::NotAllowed, Some(0.0), cause),
            Entry::Unclear(cause) => unjudged(Standing::Unclear, None, cause),
            Entry::Program { key, name, .. } => {
                let old = earlier
                    .iter()
                    .flat_map(|row| &row.marks)
                    .find(|old| old.problem == problem.name);
                let old_key = old.and_then(|old| {
                    old.record
                        .as_ref()?
                        .strip_prefix("store/")?
                        .strip_suffix(".json")
                });
                if !self.fill(&mut mark, place, key, Some(name))?
                    && let Some(old_key) = old_key
                    && self.fill(&mut mark, place, old_key, None)?
                {
                    mark.cause.get_or_insert(
                        "this mark is from before a change, which has not been judged yet".into(),
                    );
                }
            }
        }
        mark.points = corrected(mark.judged_points, &mark.corrections);
        Ok(mark)
    }

    /// Fills in the record `key`, if there is one. `name` is the program's, if that record is current.
    fn fill(&self, mark: &mut Mark, problem: usize, key: &str, name: Option<&str>) -> Result<bool> {
        let Some(record) = self.store.record(key)? else {
            return Ok(false);
        };
        mark.record = Some(Store::record_name(key));
        mark.cause = record
            .error
            .map(|cause| format!("the judge failed: {cause}"));
        mark.status = if mark.cause.is_some() {
            Standing::JudgeError
        } else {
            Standing::Judged
        };
        mark.results = record.results;
        if let Some(results) = &mut mark.results {
            let (plan, tests_hash) = &self.plans[problem];
            if *tests_hash == record.origin.tests_hash {
                results.reweigh(plan);
            }
            if let Some(name) = name {
                results.setting.submission = name.into();
            }
            let points = results.earned(self.assignment.problems[problem].points);
            mark.judged_points = mark.cause.is_none().then_some(points);
        }
        mark.origin = Some(record.origin);
        Ok(true)
    }
}
