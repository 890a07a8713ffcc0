//! The pages that grading writes: one for each student, and one on the class.

use minijinja::context;
use minijinja::value::{Serde, Value};

use super::{STYLE, Section, render};
use crate::course::{Assignment, Feedback, Gradebook, Row};
use crate::error::Result;
use crate::judge::rounded;
use crate::picture;
use crate::report::Overview;

const COURSE_STYLE: &str = include_str!("course.css");

/// It shows neither the seed nor a word about anyone else.
pub fn student_page(assignment: &Assignment, row: &Row) -> Result<String> {
    let marks = || assignment.problems.iter().zip(&row.marks);
    let shown = marks().map(|(problem, mark)| {
        let results = mark
            .results
            .as_ref()
            .filter(|_| problem.feedback > Feedback::Score);
        results.map(|results| (problem, problem.feedback.applied(results)))
    });
    let shown = Vec::from_iter(shown);
    let sections = shown.iter().map(|shown| {
        shown
            .as_ref()
            .map(|(problem, results)| Section::new(&*problem.problem, results))
    });
    let lines = marks().zip(sections).map(|((problem, mark), section)| {
        let notes = mark
            .cause
            .iter()
            .cloned()
            .chain(mark.corrections.iter().map(|it| it.in_words()));
        context! {
            title => &problem.problem.manifest().title,
            points => mark.points.map(|points| points.to_string()),
            most => problem.points.to_string(),
            notes => Vec::from_iter(notes),
            section => Value::from(Serde(section)),
        }
    });
    let corrections = row
        .corrections
        .iter()
        .map(|it| format!("The total is {}", it.in_words()));
    let late = row.late.then(|| "Handed in late".to_owned());
    let values = context! {
        title => &assignment.title,
        student => row.label(),
        total => row.total.map(|total| total.to_string()),
        most => rounded(assignment.points()).to_string(),
        notes => Vec::from_iter(late.into_iter().chain(row.refusals.clone()).chain(corrections)),
        lines => Vec::from_iter(lines),
        style => Value::from_safe_string(format!("{STYLE}{COURSE_STYLE}{}", picture::STYLE)),
    };
    render("student.html", values)
}

pub fn class_page(book: &Gradebook, overview: &Overview) -> Result<String> {
    let rows = book.students.iter().map(|row| {
        context! {
            student => &row.student,
            id => &row.id,
            page => &row.page,
            hand_in => &row.hand_in,
            matched_by => Value::from(Serde(row.matched_by)),
            points => Vec::from_iter(row.marks.iter().map(|mark| mark.points).chain([row.total])),
            notes => row.notes.clone(),
            attention => row.attention.clone(),
        }
    });
    let values = context! {
        title => &book.title,
        most => book.max_total,
        problems => Value::from(Serde(&book.problems)),
        rows => Vec::from_iter(rows),
        strays => [&book.warnings[..], &book.strays].concat(),
        overview => Value::from(Serde(overview)),
        // Only the page's own script runs: no student can know this word.
        nonce => format!("{:.24}", blake3::hash(format!("nonce {}", book.seed).as_bytes()).to_hex()),
        style => Value::from_safe_string(format!("{STYLE}{COURSE_STYLE}")),
    };
    render("class.html", values)
}
