//! The class as a whole: its figures, and the summary for a terminal.

use std::collections::BTreeMap;
use std::fmt::Write;

use console::style;
use geojudge_wording::{counted, printable};
use serde::Serialize;

use crate::course::{Gradebook, Standing};
use crate::judge::{HintKind, Results, Verdict, rounded};

const BINS: usize = 10;
const MOST_MISTAKES_SHOWN: usize = 5;

#[derive(Serialize)]
pub struct Overview {
    /// Of the totals that are not blank.
    pub mean: Option<f64>,
    pub median: Option<f64>,
    pub blanks: usize,
    /// How many totals fall in each tenth of the points. Full marks count to the last.
    pub spread: [usize; BINS],
    /// The most common first.
    pub mistakes: Vec<Mistake>,
    /// For each problem.
    pub groups: Vec<Vec<GroupRate>>,
}

#[derive(Serialize)]
pub struct Mistake {
    pub problem: String,
    /// Such as "23 students fail on collinear points".
    pub text: String,
    /// Their rows.
    pub students: Vec<usize>,
}

#[derive(Serialize)]
pub struct GroupRate {
    pub name: String,
    pub about: String,
    pub passed: usize,
    pub judged: usize,
}

/// What went wrong, as a verb and the rest. One program counts once, for its best hint.
fn mistake(results: &Results) -> Option<(&'static str, String)> {
    let kind = results.explanation.hints.first().map(|hint| hint.kind);
    let (verb, rest) = match (results.verdict, kind) {
        (Verdict::Accepted | Verdict::JudgeError, _) => return None,
        (Verdict::CompileError, _) => ("hand", "in code that does not compile"),
        (_, Some(HintKind::Degeneracy("collinear"))) => ("fail", "on collinear points"),
        (_, Some(HintKind::Degeneracy("coincident"))) => {
            ("fail", "where points or segments coincide")
        }
        (_, Some(HintKind::Degeneracy("vertical"))) => ("fail", "on equal x or equal y"),
        (_, Some(HintKind::Degeneracy("parallel"))) => ("fail", "on parallel lines"),
        (_, Some(HintKind::Degeneracy(name))) => return Some(("fail", format!("on {name} input"))),
        (_, Some(HintKind::Tiny)) => ("fail", "on the smallest inputs"),
        (_, Some(HintKind::Magnitude)) => ("fail", "through overflow or rounding"),
        (_, Some(HintKind::Size)) => ("fail", "only on long inputs"),
        (_, Some(HintKind::Digits)) => ("print", "too few digits"),
        (_, Some(HintKind::Direction)) => ("confuse", "clockwise and counter-clockwise"),
        (_, Some(HintKind::Indexing)) => ("count", "indices from 0"),
        (_, Some(HintKind::Format)) => ("print", "the answer in a wrong format"),
        (_, Some(HintKind::Unstable)) => ("answer", "one input in different ways"),
        (Verdict::TimeLimit, _) => ("run", "out of time"),
        (Verdict::MemoryLimit, _) => ("run", "out of memory"),
        (Verdict::RuntimeError, _) => ("get", "a run-time error"),
        _ => {
            return Some((
                "fail",
                format!("first in the group {}", results.first_failure()?.group),
            ));
        }
    };
    Some((verb, rest.into()))
}

impl Overview {
    pub fn of(book: &Gradebook) -> Self {
        let mut totals = Vec::from_iter(book.students.iter().filter_map(|row| row.total));
        totals.sort_by(f64::total_cmp);
        let mut spread = [0; BINS];
        for total in &totals {
            spread[((total * BINS as f64 / book.max_total) as usize).min(BINS - 1)] += 1;
        }
        let judged = |problem: usize| {
            let marks = book
                .students
                .iter()
                .map(move |row| &row.marks[problem])
                .enumerate();
            let marks = marks.filter(|(_, mark)| mark.status == Standing::Judged);
            marks.filter_map(|(student, mark)| Some((student, mark.results.as_ref()?)))
        };
        let (mut mistakes, mut groups) = (Vec::new(), Vec::new());
        for (place, problem) in book.problems.iter().enumerate() {
            let (mut kinds, mut rates) =
                (BTreeMap::<_, Vec<usize>>::new(), Vec::<GroupRate>::new());
            for (student, results) in judged(place) {
                if let Some(kind) = mistake(results) {
                    kinds.entry(kind).or_default().push(student);
                }
                for group in results
                    .groups
                    .iter()
                    .filter(|_| results.verdict != Verdict::CompileError)
                {
                    let place = rates
                        .iter()
                        .position(|rate| rate.name == group.name)
                        .unwrap_or_else(|| {
                            rates.push(GroupRate {
                                name: group.name.clone(),
                                about: group.about.clone(),
                                passed: 0,
                                judged: 0,
                            });
                            rates.len() - 1
                        });
                    rates[place].judged += 1;
                    rates[place].passed += usize::from(group.verdict == Verdict::Accepted);
                }
            }
            mistakes.extend(kinds.into_iter().map(|((verb, rest), who)| Mistake {
                problem: problem.name.clone(),
                text: format!(
                    "{} {verb}{} {rest}",
                    counted(who.len(), "student"),
                    if who.len() == 1 { "s" } else { "" }
                ),
                students: who,
            }));
            groups.push(rates);
        }
        mistakes.sort_by_key(|mistake| std::cmp::Reverse(mistake.students.len()));
        let count = totals.len();
        let average = |some: &[f64]| rounded(some.iter().sum::<f64>() / some.len() as f64);
        Self {
            mean: (count > 0).then(|| average(&totals)),
            median: (count > 0).then(|| average(&totals[(count - 1) / 2..=count / 2])),
            blanks: book.students.len() - count,
            spread,
            mistakes,
            groups,
        }
    }
}

/// The figures, the common mistakes, the marks that moved, and last what needs the instructor.
pub fn summary(book: &Gradebook, overview: &Overview) -> String {
    let line = |text: &str| printable(text).replace('\n', " ");
    let mut text = format!(
        "{}: {}",
        style(line(&book.title)).bold(),
        counted(book.students.len(), "student")
    );
    if let (Some(mean), Some(median)) = (overview.mean, overview.median) {
        let _ = write!(
            text,
            ", mean {mean} and median {median} of {}",
            book.max_total
        );
    }
    if overview.blanks > 0 {
        let _ = write!(text, ", {} without a total", overview.blanks);
    }
    text.push('\n');

    let mut section = |title: &str, lines: Vec<String>| {
        if !lines.is_empty() {
            let _ = writeln!(text, "\n{}", style(title).bold());
            text.extend(lines.iter().map(|it| format!("  {}\n", line(it))));
        }
    };
    let mistakes = overview.mistakes.iter().take(MOST_MISTAKES_SHOWN);
    section(
        "Most common mistakes",
        mistakes
            .map(|it| format!("{}: {}", it.problem, it.text))
            .collect(),
    );
    let shown = |points: Option<f64>| points.map_or("blank".into(), |points| points.to_string());
    let moves = book.moves.iter().map(|it| {
        format!(
            "{}: {} {} → {}",
            it.student,
            it.what,
            shown(it.from),
            shown(it.to)
        )
    });
    section("Marks that moved", moves.collect());
    let flagged = book.students.iter().flat_map(|row| {
        row.attention
            .iter()
            .map(|note| format!("{}: {note}", row.label()))
    });
    section(
        "For your attention",
        flagged
            .chain(book.strays.iter().chain(&book.warnings).cloned())
            .collect(),
    );
    text
}
