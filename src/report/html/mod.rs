//! Results as one HTML page that needs no other file and runs no script.

mod course;
mod plot;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use geojudge_problems::Problem;
use geojudge_wording::{grouped, printable};
use minijinja::value::{Serde, Value};
use minijinja::{Environment, UndefinedBehavior, context};
use serde::Serialize;

pub use self::course::{class_page, student_page};
use self::plot::Plot;
use super::Scorecard;
use crate::error::{Error, Result};
use crate::judge::{Results, TestResult, rounded};
use crate::picture::{self, Figure};

/// Names that end in `.html` turn escaping on.
const TEMPLATES: [(&str, &str); 5] = [
    ("frame.html", include_str!("frame.html")),
    ("student.html", include_str!("student.html")),
    ("class.html", include_str!("class.html")),
    ("page.html", include_str!("page.html")),
    ("problem.html", include_str!("problem.html")),
];
const STYLE: &str = include_str!("page.css");
/// The most lines and characters of a text that are shown.
const MOST_LINES: usize = 40;
const MOST_CHARACTERS: usize = 4000;

/// A page on each problem of `card`.
pub fn page(card: &Scorecard<'_>) -> Result<String> {
    let judged = card
        .parts
        .iter()
        .filter_map(|part| Some(Section::new(part.problem, part.outcome.as_ref().ok()?)));
    let absent = card
        .parts
        .iter()
        .filter_map(|part| Some(format!("{}: {}", part.name, part.outcome.as_ref().err()?)));
    let values = context! {
        title => card.heading(),
        absent => Vec::from_iter(absent),
        sections => Value::from(Serde(Vec::from_iter(judged))),
        style => Value::from_safe_string(format!("{STYLE}{}", picture::STYLE)),
    };
    render("page.html", values)
}

fn render(name: &str, values: Value) -> Result<String> {
    static PARSED: LazyLock<Result<Environment<'static>, minijinja::Error>> =
        LazyLock::new(templates);
    let failed = |error: &minijinja::Error| Error::judge("writing a page", error);
    let template = PARSED.as_ref().map_err(failed)?.get_template(name);
    let page = template.and_then(|template| template.render(values));
    // Escaping leaves control characters as they are, and the page's own markup has none.
    Ok(printable(&page.map_err(|error| failed(&error))?) + "\n")
}

fn templates() -> Result<Environment<'static>, minijinja::Error> {
    let mut templates = Environment::new();
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    templates.add_filter("excerpt", excerpt);
    templates.add_filter("duration", duration);
    templates.add_filter("grouped", grouped);
    templates.add_filter("points", |points: f64| rounded(points).to_string());
    templates.add_global("version", env!("CARGO_PKG_VERSION"));
    templates.add_filter("mebibytes", |kib: u64| {
        format!("{} MiB", kib.div_ceil(1024))
    });
    for (name, source) in TEMPLATES {
        templates.add_template(name, source)?;
    }
    Ok(templates)
}

/// One problem's part of a page.
#[derive(Serialize)]
struct Section<'a> {
    title: &'a str,
    results: &'a Results,
    /// Each verdict that occurs, by its code, in words.
    words: Value,
    first_failure: Option<&'a TestResult>,
    figure: Option<Figure>,
    plot: Option<Plot>,
}

impl<'a> Section<'a> {
    fn new(problem: &'a dyn Problem, results: &'a Results) -> Self {
        let example = results.explanation.counterexample.as_ref();
        let verdicts = results.tests.iter().map(|test| test.verdict);
        let verdicts = verdicts.chain(results.groups.iter().map(|group| group.verdict));
        let verdicts = verdicts
            .chain([results.verdict])
            .chain(example.map(|example| example.verdict));
        let words =
            verdicts.map(|verdict| (Value::from(Serde(verdict)).to_string(), verdict.to_string()));
        // A problem that cannot draw still gets its page.
        let scene = example.and_then(|example| example.scene(problem));
        Self {
            title: &problem.manifest().title,
            results,
            words: Value::from(BTreeMap::from_iter(words)),
            first_failure: results.first_failure(),
            figure: scene
                .filter(|scene| !scene.input.is_empty())
                .map(|scene| Figure::new(&scene)),
            plot: Plot::new(results),
        }
    }
}

/// The start of `text`, and how much was left out.
fn excerpt(text: &str) -> String {
    let text = text.trim_end();
    let line_end = text
        .match_indices('\n')
        .nth(MOST_LINES - 1)
        .map(|(at, _)| at);
    let room_end = text.char_indices().nth(MOST_CHARACTERS).map(|(at, _)| at);
    let Some(end) = line_end.into_iter().chain(room_end).min() else {
        return text.into();
    };
    let (shown, rest) = text.split_at(end);
    let (count, unit) = match rest.matches('\n').count() {
        0 => (rest.chars().count(), "character"),
        lines => (lines, "line"),
    };
    let plural = if count == 1 { "" } else { "s" };
    format!(
        "{}\n… and {} more {unit}{plural}",
        shown.trim_end(),
        grouped(count as i64)
    )
}

fn duration(milliseconds: f64) -> String {
    if milliseconds < 1000.0 {
        format!("{} ms", milliseconds.ceil())
    } else {
        format!("{} s", (milliseconds / 10.0).round() / 100.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_texts_are_cut_and_say_so() {
        assert_eq!(excerpt("1 2\n"), "1 2");
        assert_eq!(excerpt(&"x\n".repeat(40)).lines().count(), 40);
        assert!(excerpt(&"x\n".repeat(2040)).ends_with("x\n… and 2,000 more lines"));
        assert!(excerpt(&"я".repeat(4001)).ends_with("я\n… and 1 more character"));
    }
}
