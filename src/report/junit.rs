//! JUnit XML: a suite for each problem, and a case for each group.

use geojudge_wording::printable;
use minijinja::value::{Serde, Value};
use minijinja::{AutoEscape, Environment, context};
use serde::Serialize;

use super::{Part, Scorecard};
use crate::error::{Error, Result};
use crate::judge::{GroupResult, Results, Verdict};

#[derive(Serialize)]
struct Case {
    name: String,
    seconds: String,
    /// The element that says what went wrong; none if nothing did.
    kind: Option<&'static str>,
    message: String,
    details: String,
}

fn case(part: &Part<'_>, results: &Results, group: &GroupResult) -> Case {
    let own = || results.tests.iter().filter(|test| test.group == group.name);
    let failure = own()
        .find(|test| test.verdict == group.verdict && test.verdict.is_failure() || test.is_open());
    let message = failure
        .map(|test| format!("{} on {}: {}", test.verdict, test.name, test.message))
        .unwrap_or_default();
    let is_first = results
        .first_failure()
        .is_some_and(|test| test.group == group.name);
    Case {
        name: group.name.clone(),
        seconds: format!(
            "{:.3}",
            own().map(|test| test.cpu_ms).sum::<f64>() / 1000.0 + 0.0
        ),
        kind: failure.map(|test| {
            if test.verdict == Verdict::JudgeError {
                "error"
            } else {
                "failure"
            }
        }),
        details: if is_first {
            part.plain_text()
        } else {
            message.clone()
        },
        message: message.lines().next().unwrap_or_default().into(),
    }
}

fn cases(part: &Part<'_>) -> Vec<Case> {
    let (name, message) = match &part.outcome {
        Ok(results) if results.verdict == Verdict::CompileError => {
            ("compile", results.verdict.to_string())
        }
        Ok(results) => {
            return results
                .groups
                .iter()
                .map(|group| case(part, results, group))
                .collect();
        }
        Err(cause) => ("program", cause.clone()),
    };
    vec![Case {
        name: name.into(),
        seconds: "0".into(),
        kind: Some("failure"),
        message,
        details: part.plain_text(),
    }]
}

pub fn junit(card: &Scorecard<'_>) -> Result<String> {
    let suites = card.parts.iter().map(|part| {
        let cases = cases(part);
        let count = |kind| cases.iter().filter(|case| case.kind == Some(kind)).count();
        context! {
            name => part.name,
            file => part.file().unwrap_or_default(),
            failures => count("failure"),
            errors => count("error"),
            cases => Value::from(Serde(&cases)),
        }
    });
    let mut templates = Environment::new();
    templates.set_auto_escape_callback(|_| AutoEscape::Html);
    let values = context! { title => card.heading(), suites => Vec::from_iter(suites) };
    let xml = templates.render_str(include_str!("junit.xml"), values);
    // XML has no way to write control characters, nor these two.
    let xml = printable(&xml.map_err(|error| Error::judge("writing XML", error))?);
    Ok(xml.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}") + "\n")
}
