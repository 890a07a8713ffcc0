//! The explanation of a failure, for a terminal: the example, its picture and the hints.

use console::{Term, measure_text_width, style, truncate_str};
use geojudge_problems::Problem;
use geojudge_wording::printable;

use super::columns::{columns, excerpt};
use crate::judge::{Counterexample, Explanation};
use crate::picture;

/// How much of the input and the outputs is shown. All of the input is in the saved file.
const MOST_LINES: usize = 13;
const INPUT_WIDTH: usize = 100;
const OUTPUT_WIDTH: usize = 48;
/// Prose is wrapped at the terminal's width, up to this.
const MOST_WIDTH: usize = 100;

pub fn lesson(explanation: &Explanation, problem: &dyn Problem) -> String {
    let mut text = String::new();
    if let Some(example) = &explanation.counterexample {
        let input = problem.valid_input(example.input.as_bytes());
        let contents = input.map_or("this input".into(), |input| input.description());
        text += &format!(
            "\n{}\n",
            labelled(&format!("It fails on {contents}:"), &example.message)
        );
        text += &format!("\n{}", side_by_side(example));
        text += &picture(example, problem).unwrap_or_default();
    }
    for (index, hint) in explanation.hints.iter().enumerate() {
        text += &format!(
            "{}{}\n",
            if index == 0 { "\n" } else { "" },
            labelled("Hint:", &hint.text)
        );
    }
    if let Some(replay) = explanation
        .counterexample
        .as_ref()
        .and_then(|example| example.replay.as_ref())
    {
        text += &format!("\n{} {}\n", style("Replay:").bold(), printable(replay));
    }
    text
}

fn picture(example: &Counterexample, problem: &dyn Problem) -> Option<String> {
    let drawing = picture::terminal(&example.scene(problem)?)?;
    Some(
        drawing
            .lines()
            .fold("\n".into(), |text, line| format!("{text}  {line}\n")),
    )
}

fn side_by_side(example: &Counterexample) -> String {
    let cell = |text: &str, width: usize| {
        let shown = excerpt(&printable(text.trim_end()).replace('\t', " "), MOST_LINES);
        let lines: Vec<_> = shown
            .lines()
            .map(|line| truncate_str(line, width, "…").into_owned() + " ")
            .collect();
        if lines.is_empty() {
            "(nothing) ".into()
        } else {
            lines.join("\n")
        }
    };
    let row = vec![
        cell(&example.input, INPUT_WIDTH),
        cell(&example.output, OUTPUT_WIDTH),
        cell(&example.expected, OUTPUT_WIDTH),
    ];
    let table = columns(
        &["Input", "Your output", "A right output"],
        [row].into_iter(),
        &[],
    );
    table.lines().map(|line| format!("  {line}\n")).collect()
}

/// `label` in bold, then `text`. On a terminal its first line is broken between words, but never
/// inside a point's brackets; in a pipe it stays whole, to be searched.
pub fn labelled(label: &str, text: &str) -> String {
    let width = Term::stdout()
        .size_checked()
        .map_or(usize::MAX, |(_, columns)| MOST_WIDTH.min(columns.into()));
    let text = printable(text);
    let (first, rest) = text.split_at(text.find('\n').unwrap_or(text.len()));
    let (mut wrapped, mut used) = (
        style(printable(label)).bold().to_string(),
        measure_text_width(label),
    );
    let mut depth = 0_usize;
    let words = first.split(|character| {
        depth = match character {
            '(' => depth + 1,
            ')' => depth.saturating_sub(1),
            _ => depth,
        };
        character == ' ' && depth == 0
    });
    for word in words {
        let length = measure_text_width(word);
        if used + 1 + length > width {
            wrapped += "\n ";
            used = 1;
        }
        wrapped += &format!(" {word}");
        used += 1 + length;
    }
    wrapped + rest
}
