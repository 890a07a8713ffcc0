//! A row for each student, from the store and the corrections.

use std::collections::{HashMap, HashSet};

use super::corrections::{Correction, TEMPLATE};
use super::earlier::{moves_of, pair_rows};
use super::gradebook::{Column, Gradebook, Mark, Row, Standing};
use super::grading::Grading;
use super::store::{Record, Store};
use super::survey::Entry;
use super::{Exercise, releases};
use crate::error::Result;
use crate::judge::{Plan, PlannedGroup, Results, rounded};
use crate::parallel;

fn corrected(points: Option<f64>, corrections: &[Correction]) -> Option<f64> {
    let points = corrections
        .iter()
        .fold(points, |points, it| it.applied(points));
    points.map(rounded)
}

impl Grading<'_> {
    /// `on_row` sees each row that is made anew, while it still holds whole results. Where one
    /// student is graded alone, the others keep their `earlier` rows.
    pub fn gradebook(
        &self,
        earlier: Option<Gradebook>,
        on_row: &(dyn Fn(&Row) -> Result<()> + Sync),
    ) -> Result<Gradebook> {
        self.store.offer("corrections.toml", TEMPLATE);
        let class = self.class;
        let has_same_columns = earlier.as_ref().is_some_and(|it| it.is_of(self.assignment));
        let (earlier, mut strays) = earlier
            .map(|it| (it.students, it.strays))
            .unwrap_or_default();
        let pairs = pair_rows(&class.students, &earlier);
        let is_kept =
            |student| has_same_columns && !class.is_regraded(student) && pairs[student].is_some();
        let kept_page = |student: usize| {
            Some(&*earlier[pairs[student].filter(|_| !class.chosen.is_empty())?].page)
        };
        let (copies, shipped) = (self.copies(), self.shipped());
        let pages = Vec::from_iter(self.pages(&kept_page).into_iter().enumerate());
        let rows = parallel::map(self.rules.jobs, &pages, |&(student, ref page)| {
            if is_kept(student) {
                return Ok(None);
            }
            let last = pairs[student]
                .filter(|_| !class.chosen.is_empty())
                .map(|it| &earlier[it]);
            let mut row = self.row(student, page.clone(), last)?;
            self.note_copies(&mut row, student, &copies, &shipped);
            on_row(&row)?;
            row.lighten();
            Ok(Some(row))
        });
        let rows = rows.into_iter().collect::<Result<Vec<_>>>()?;

        let fresh = rows.iter().zip(&pairs).filter(|_| !earlier.is_empty());
        let moves = fresh
            .filter_map(|(row, old)| Some(moves_of(row.as_ref()?, old.map(|it| &earlier[it]))));
        let moves = moves.flatten().collect();
        let current: HashSet<&str> = pages.iter().map(|(_, page)| &**page).collect();
        let stale_pages = earlier
            .iter()
            .map(|row| row.page.clone())
            .filter(|page| !current.contains(&**page))
            .collect();
        let mut earlier = Vec::from_iter(earlier.into_iter().map(Some));
        let students =
            rows.into_iter()
                .zip(pairs)
                .zip(&class.students)
                .filter_map(|((row, old), student)| {
                    let mut row = row.or_else(|| earlier[old?].take())?;
                    row.person = student.person.map(|(place, _)| place);
                    if row.hand_in.is_none() && row.person.is_none() {
                        row.platform = class.platform;
                    }
                    Some(row)
                });
        let mut students = Vec::from_iter(students);
        releases::note_other_tests(&mut students, &|place| class.is_regraded(place));
        strays.retain(|stray| !class.chosen.is_empty() && !class.strays.contains(stray));
        strays.extend(class.strays.iter().cloned());
        let mut warnings = class.warnings.clone();
        warnings.extend(releases::warning(&students, &self.plans));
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
            moves,
            stale_pages,
            warnings,
            students,
            strays,
        })
    }

    /// A file name for each student that no other has, even where case does not count.
    fn pages<'p>(&self, kept: &dyn Fn(usize) -> Option<&'p str>) -> Vec<String> {
        let taken: HashSet<&str> = (0..self.class.students.len()).filter_map(kept).collect();
        let mut uses: HashMap<String, usize> = HashMap::new();
        let pages = self
            .class
            .students
            .iter()
            .enumerate()
            .map(|(place, student)| {
                if let Some(page) = kept(place) {
                    return page.to_owned();
                }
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
                let uses = uses.entry(name.clone()).or_default();
                loop {
                    *uses += 1;
                    let page = match *uses {
                        1 => format!("students/{name}.html"),
                        number => format!("students/{name}_{number}.html"),
                    };
                    if !taken.contains(&*page) {
                        break page;
                    }
                }
            });
        pages.collect()
    }

    /// A download for one student may hold only some problems, so the others keep the marks of `last`.
    fn row(&self, place: usize, page: String, last: Option<&Row>) -> Result<Row> {
        let (student, survey) = (&self.class.students[place], &self.surveys[place]);
        let problems = 0..self.assignment.problems.len();
        let marks = problems
            .map(|problem| self.mark(place, problem, last))
            .collect::<Result<Vec<_>>>()?;
        let corrections = self.class.corrections.on(place, None);
        let mut row = Row {
            student: student.name.clone(),
            id: student.id.clone(),
            platform: student.platform,
            roster_id: student.person.map(|(_, person)| person.id.clone()),
            person: None,
            hand_in: student.hand_in.as_ref().map(|it| it.label()),
            matched_by: student.rule.filter(|_| !student.is_unconfirmed),
            team: student.team.clone(),
            page,
            total: corrected(marks.iter().map(|mark| mark.points).sum(), &corrections),
            late: student.is_late,
            notes: Vec::new(),
            attention: Vec::new(),
            refusals: survey.refusals.iter().take(5).cloned().collect(),
            corrections,
            marks,
        };
        self.add_notes(&mut row, place);
        Ok(row)
    }

    fn mark(&self, student: usize, place: usize, last: Option<&Row>) -> Result<Mark> {
        let problem = &self.assignment.problems[place];
        let mut mark = Mark {
            problem: problem.name.clone(),
            status: Standing::Pending,
            points: None,
            judged_points: None,
            cause: Some("it has not been judged yet".into()),
            corrections: self.class.corrections.on(student, Some(place)),
            record: None,
            origin: None,
            results: None,
            is_kept: false,
        };
        let mut unjudged = |status, points, cause: &String| {
            (mark.status, mark.judged_points, mark.cause) = (status, points, Some(cause.clone()));
        };
        // A download for one student need not hold the others.
        let is_unseen =
            !self.class.is_regraded(student) && self.class.students[student].hand_in.is_none();
        let old = last
            .iter()
            .flat_map(|row| &row.marks)
            .find(|it| it.problem == problem.name);
        match &self.surveys[student].entries[place] {
            Entry::Missing(_)
                if let Some(Mark {
                    record: Some(path),
                    results: Some(old),
                    ..
                }) = old
                    && let Some(record) = self.store.record_at(path)? =>
            {
                self.fill(&mut mark, place, [path, &old.setting.submission], record);
            }
            _ if is_unseen => {}
            Entry::Missing(cause) => unjudged(Standing::Missing, Some(0.0), cause),
            Entry::NotAllowed(cause) => unjudged(Standing::NotAllowed, Some(0.0), cause),
            Entry::Unclear(cause) => unjudged(Standing::Unclear, None, cause),
            Entry::Program(program) => match (
                self.store.record(&program.key)?,
                self.store.failure(&program.key),
            ) {
                (Some(record), _) => self.fill(
                    &mut mark,
                    place,
                    [&Store::record_name(&program.key), &program.name],
                    record,
                ),
                (_, Some(cause)) => unjudged(
                    Standing::JudgeError,
                    None,
                    &format!("the judge failed: {cause}"),
                ),
                _ => {}
            },
        }
        mark.points = corrected(mark.judged_points, &mark.corrections);
        Ok(mark)
    }

    fn fill(&self, mark: &mut Mark, problem: usize, [path, program]: [&str; 2], record: Record) {
        let (exercise, (plan, tests_hash)) =
            (&self.assignment.problems[problem], &self.plans[problem]);
        mark.is_kept = !record.is_current(tests_hash);
        let mut results = record.results;
        match mark.is_kept {
            true => results.reweigh(&as_judged(plan, exercise, &results)),
            false => results.reweigh(plan),
        }
        results.setting.submission = program.into();
        (mark.status, mark.cause) = (Standing::Judged, None);
        mark.judged_points = Some(results.earned(exercise.points));
        mark.record = Some(path.into());
        (mark.origin, mark.results) = (Some(record.origin), Some(results));
    }
}

/// The groups and weights that another release gave `results`, but for the weights that the
/// assignment sets.
fn as_judged<'a>(plan: &Plan<'a>, exercise: &Exercise, results: &Results) -> Plan<'a> {
    let groups = results.groups.iter().map(|group| {
        let own = plan.groups.iter().find(|own| own.name == group.name);
        PlannedGroup {
            weight: exercise
                .weights
                .get(&group.name)
                .map_or(group.max_score, |&it| it.into()),
            requires: own.map(|it| it.requires.clone()).unwrap_or_default(),
            pays_each_test: own.is_some_and(|it| it.pays_each_test),
            ..PlannedGroup::default()
        }
    });
    Plan {
        groups: groups.collect(),
        ..*plan
    }
}
