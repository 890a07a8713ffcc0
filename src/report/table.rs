//! Results for a terminal: a row for each group, then the first failure in words.

use console::style;
use geojudge_problems::Problem;
use geojudge_wording::printable;

use super::columns::{columns, excerpt};
use super::lesson::{labelled, lesson};
use crate::judge::{GroupResult, Results, Verdict};

/// How much of a compiler's complaint is shown. The first error is the one to mend.
const COMPILER_LINES: usize = 20;
const OUTPUT_LINES: usize = 20;

pub fn table(results: &Results, problem: &dyn Problem) -> String {
    let setting = &results.setting;
    let mut text = format!(
        "{} on {} ({} s, {} MiB)\n\n",
        style(printable(&setting.submission)).bold(),
        printable(&results.problem),
        setting.limits.time_ms / 1000.0,
        setting.limits.memory_mib,
    );
    if results.verdict == Verdict::CompileError {
        text += &excerpt(&printable(&setting.compile_output), COMPILER_LINES);
    } else {
        let header = ["Group", "Verdict", "Passed", "Time", "Memory", "Score"];
        text += &columns(&header, results.groups.iter().map(row), &[2, 3, 4, 5]);
    }
    text += &format!("\n{}", coloured(results.verdict));
    if results.max_score > 0.0 && results.verdict != Verdict::JudgeError {
        text += &format!(", score {}/{}", results.score, results.max_score);
    }
    text += "\n";
    if let Some(test) = results
        .first_failure()
        .filter(|test| !test.message.is_empty())
    {
        // With a counterexample, the program's standard error is shown for that alone.
        let is_brief = results.explanation.counterexample.is_some();
        let message = test
            .message
            .lines()
            .next()
            .filter(|_| is_brief)
            .unwrap_or(&test.message);
        text += &format!(
            "{}\n",
            labelled(&format!("Test {}:", test.label()), message)
        );
    }
    for test in results
        .tests
        .iter()
        .filter(|test| test.verdict == Verdict::Accepted)
    {
        if let Some(output) = &test.output {
            let title = printable(&format!("Your output on {}:", test.name));
            text += &format!(
                "\n{}\n{}",
                style(title).bold(),
                excerpt(&printable(output), OUTPUT_LINES)
            );
        }
    }
    text + &lesson(&results.explanation, problem)
}

fn row(group: &GroupResult) -> Vec<String> {
    let or_dash = |is_known: bool, text: String| if is_known { text } else { "-".into() };
    vec![
        group.name.clone(),
        coloured(group.verdict),
        format!("{}/{}", group.passed, group.tests),
        format!("{:.0} ms", group.cpu_ms.ceil()),
        or_dash(
            group.memory_kib > 0,
            format!("{} MiB", group.memory_kib.div_ceil(1024)),
        ),
        or_dash(
            group.max_score > 0.0,
            format!("{}/{}", group.score, group.max_score),
        ),
    ]
}

pub(super) fn coloured(verdict: Verdict) -> String {
    match verdict {
        Verdict::Accepted => style(verdict).green(),
        Verdict::Skipped => style(verdict).dim(),
        _ => style(verdict).red().bold(),
    }
    .to_string()
}
