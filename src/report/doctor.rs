//! What works on this machine, and how to fix the rest, for a terminal.

use console::style;
use geojudge_wording::printable;

use super::columns;
use crate::doctor::{Findings, Status};

pub fn doctor(findings: &Findings) -> String {
    let mark = |is_good: bool, text: &str| match is_good {
        true => style(text).green().to_string(),
        false => style(text).red().to_string(),
    };
    let protections = (findings.protections.iter()).map(|it| {
        vec![
            it.name.clone(),
            mark(it.in_force, if it.in_force { "yes" } else { "no" }),
        ]
    });
    let languages = findings.languages.iter().map(|it| {
        let status = match it.status {
            Status::Works => mark(true, "works"),
            Status::Untried => "installed, but has no example".into(),
            Status::Missing => mark(false, "missing"),
            Status::Broken => mark(false, "broken"),
        };
        let toolchain = it.toolchain.as_deref().unwrap_or("-");
        vec![
            printable(&it.name),
            printable(&it.id),
            status,
            printable(toolchain),
        ]
    });
    let mut text = format!(
        "Isolation: {}\n\n{}\n{}\n",
        findings.isolation,
        columns(&["Protection", "In force"], protections, &[]),
        columns(
            &["Language", "--lang", "State", "Toolchain"],
            languages,
            &[]
        ),
    );
    for (title, path) in [
        ("Your languages", &findings.languages_file),
        ("Cache", &findings.cache),
    ] {
        text += &format!(
            "{title}: {}\n",
            printable(path.as_deref().unwrap_or("none"))
        );
    }
    let limits = Vec::from_iter(findings.limits.iter().map(ToString::to_string));
    text += &match limits.is_empty() {
        true => "Inherited limits: none in the way\n".into(),
        false => format!("Inherited limits: {}\n", mark(false, &limits.join(", "))),
    };
    if findings.niceness > 0 {
        text += &format!(
            "Niceness: {}, which can slow judging but changes no verdict\n",
            findings.niceness
        );
    }
    let remedies = remedies(findings);
    if !remedies.is_empty() {
        text += "\nTo fix:\n";
    }
    for remedy in remedies {
        text += &format!("- {}\n", printable(remedy.trim_end()).replace('\n', "\n  "));
    }
    text
}

fn remedies(findings: &Findings) -> Vec<String> {
    let mut remedies: Vec<_> = findings
        .protections
        .iter()
        .filter_map(|it| it.remedy.clone())
        .collect();
    remedies.dedup();
    remedies.extend(findings.limits.iter().map(|limit| {
        let effect = "a program that may have met that limit gets no verdict";
        format!(
            "This machine limits {limit}, and {effect}; {}",
            limit.remedy()
        )
    }));
    for language in &findings.languages {
        remedies.extend(language.remedy.iter().map(
            |remedy| match remedy.starts_with(&language.name) {
                true => remedy.clone(),
                false => format!("{}: {remedy}", language.name),
            },
        ));
    }
    if !findings.cache_is_writable {
        remedies.push("The cache cannot be written, so every run starts cold; set GEOJUDGE_CACHE to a folder of your own".into());
    }
    remedies
}
