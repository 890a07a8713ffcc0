//! Starter programs: a template for each language, filled in with the layout of a problem's input.

mod header;

use geojudge_problems::{Part, Problem, Record};
use geojudge_wording::one_of;
use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment, UndefinedBehavior};
use serde::Serialize;

use crate::error::{Error, Result};
use crate::submission::Language;

/// By the language's id.
const TEMPLATES: [(&str, &str); 6] = [
    ("c", include_str!("templates/c.jinja")),
    ("cpp", include_str!("templates/cpp.jinja")),
    ("python", include_str!("templates/python.jinja")),
    ("java", include_str!("templates/java.jinja")),
    ("rust", include_str!("templates/rust.jinja")),
    ("javascript", include_str!("templates/javascript.jinja")),
];

/// What a template is told.
#[derive(Serialize)]
struct Context<'a> {
    /// The lines of the opening comment.
    header: Vec<String>,
    parts: &'a [Part],
    /// Each once, and after those that it is made of.
    records: Vec<&'static Record>,
    /// The kinds of token that occur: `Integer`, `Real`, `Word`.
    tokens: Vec<&'static str>,
    /// The names of the records that hold numbers alone, and no list.
    plain: Vec<&'static str>,
}

/// The ids of the languages that have a starter.
pub fn languages() -> impl Iterator<Item = &'static str> {
    TEMPLATES.iter().map(|&(id, _)| id)
}

/// A program in `language` that reads the input of `problem`, and names the `command` that judges it.
pub fn starter(problem: &dyn Problem, language: &Language, command: &str) -> Result<String> {
    let Some((_, template)) = TEMPLATES.iter().find(|(id, _)| *id == language.id) else {
        return Err(Error::invalid(format!(
            "there is no starter for {}, only for {}; `geojudge show {}` describes the input",
            language.name,
            one_of(languages()),
            problem.id()
        )));
    };
    let parts = problem.geometry().map(|it| it.layout()).unwrap_or_default();
    if parts.is_empty() {
        return Err(Error::invalid(format!(
            "{} declares no input shape, so there is no starter for it",
            problem.id()
        )));
    }
    let mut records = Vec::new();
    for part in &parts {
        collect(part.record, &mut records);
    }
    let (tokens, records): (Vec<_>, Vec<_>) =
        records.into_iter().partition(|it| it.fields.is_empty());
    let plain = records.iter().filter(|record| is_plain(record));
    let context = Context {
        header: header::lines(&problem.manifest().title, &problem.statement()?, command),
        parts: &parts,
        tokens: tokens.iter().map(|token| token.name).collect(),
        plain: plain.map(|record| record.name).collect(),
        records,
    };
    render(template, &context).map_err(|error| Error::judge("writing a starter", error))
}

fn collect(record: &'static Record, records: &mut Vec<&'static Record>) {
    for field in record.fields {
        collect(field.record, records);
    }
    if !records.contains(&record) {
        records.push(record);
    }
}

fn is_plain(record: &Record) -> bool {
    match record.fields {
        [] => record.name != "Word",
        fields => fields
            .iter()
            .all(|field| field.count.is_none() && is_plain(field.record)),
    }
}

fn render(template: &str, context: &Context<'_>) -> Result<String, minijinja::Error> {
    let mut templates = Environment::new();
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    templates.set_auto_escape_callback(|_| AutoEscape::None);
    let mut syntax = SyntaxConfig::builder();
    syntax.line_statement_prefix("%%");
    templates.set_syntax(syntax.keep_trailing_newline(true).build()?);
    templates.render_str(template, Serde(context))
}
