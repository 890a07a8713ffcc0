//! For GitHub Actions: a log with annotations, and a step summary in Markdown.

use std::fmt::Write;

use geojudge_wording::printable;

use super::{Part, Scorecard};
use crate::judge::Verdict;

/// GitHub drops a whole summary of over 1 MiB.
const MOST_SUMMARY_BYTES: usize = 512 << 10;

/// `text` as the runner prints it and does not obey it.
fn without_commands(text: &str) -> String {
    let line = |line: &str| {
        let guard = if line.trim_start().starts_with("::") {
            "| "
        } else {
            ""
        };
        format!("{guard}{}\n", line.replace("##[", "## ["))
    };
    text.lines().map(line).collect()
}

fn data(text: &str) -> String {
    text.replace('%', "%25")
        .replace('\r', "%0D")
        .replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(&printable(text))
        .replace(':', "%3A")
        .replace(',', "%2C")
}

/// The line of the program's own file that its compiler or its crash names.
pub(super) fn line_of(part: &Part<'_>) -> Option<u32> {
    let results = part.outcome.as_ref().ok()?;
    let name = part.file()?.rsplit(['/', '\\']).next()?;
    let said = match results.verdict {
        Verdict::CompileError => results.setting.compile_output.clone(),
        Verdict::RuntimeError => part.brief(),
        _ => return None,
    };
    let from_error = said.lines().skip_while(|line| !line.contains("error"));
    from_error.chain(said.lines()).find_map(|line| {
        let rest = line.split_once(name)?.1;
        let rest = rest.strip_prefix(':').or(rest.strip_prefix("\", line "))?;
        rest.split(|letter: char| !letter.is_ascii_digit())
            .next()?
            .parse()
            .ok()
    })
}

/// The table, then one annotation for each problem that fails.
pub fn github_log(card: &Scorecard<'_>) -> String {
    let mut log = without_commands(&console::strip_ansi_codes(&card.table()));
    for part in card
        .parts
        .iter()
        .filter(|part| part.verdict() != Verdict::Accepted)
    {
        let place = part.file().map(|file| {
            format!(
                "file={},line={},",
                property(file),
                line_of(part).unwrap_or(1)
            )
        });
        let title = property(&format!("{}: {}", part.name, outcome(part)));
        let _ = writeln!(
            log,
            "::error {}title={title}::{}",
            place.unwrap_or_default(),
            data(&part.brief())
        );
    }
    log
}

fn outcome(part: &Part<'_>) -> String {
    part.outcome
        .as_ref()
        .map_or("No program".into(), |results| results.verdict.to_string())
}

/// `text` on one line, with nothing in it that Markdown or HTML would act on.
pub fn markdown_text(text: &str) -> String {
    let escaped = |letter: char| match letter {
        '\n' | '\t' => " ".into(),
        '<' => "&lt;".into(),
        _ if "\\`*_[]>|~&!#@$:".contains(letter) => format!("\\{letter}"),
        _ => letter.to_string(),
    };
    printable(text).chars().map(escaped).collect()
}

fn fenced(text: &str) -> String {
    let longest = text
        .split(|letter| letter != '`')
        .map(str::len)
        .max()
        .unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}text\n{}\n{fence}\n", text.trim_end())
}

pub fn github_summary(card: &Scorecard<'_>) -> String {
    let mut summary = format!(
        "## {}: {}\n\n| Problem | Points | Verdict |\n|---|--:|---|\n",
        markdown_text(card.heading()),
        card.score()
    );
    for part in &card.parts {
        let _ = writeln!(
            summary,
            "| {} | {} | {} |",
            markdown_text(part.name),
            part.score(),
            outcome(part)
        );
    }
    for part in card
        .parts
        .iter()
        .filter(|part| part.verdict() != Verdict::Accepted)
    {
        let section = format!(
            "\n### {}\n\n{}",
            markdown_text(part.name),
            fenced(&part.plain_text())
        );
        summary += match summary.len() + section.len() <= MOST_SUMMARY_BYTES {
            true => &section,
            false => "\nOne failure is too long to show here; see the log.\n",
        };
    }
    summary
}
