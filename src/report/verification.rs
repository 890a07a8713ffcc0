//! What `verify` found, for a terminal.

use console::style;
use geojudge_wording::{counted, grouped, printable};

use super::columns;
use crate::verify::{SolutionResult, Verification};

/// Its counts, which group catches which solution, and its flaws.
pub fn verification(found: &Verification) -> String {
    let outcome = match found.flaws.len() {
        0 => style("sound".to_owned()).green(),
        1 => style("1 flaw".to_owned()).red(),
        count => style(format!("{count} flaws")).red(),
    };
    let mut text = format!("{}: {outcome}\n", style(printable(&found.problem)).bold());
    let count = |count: usize| grouped(count as i64);
    let counts = [
        (found.tests > 0).then(|| format!("{} tests", count(found.tests))),
        (found.reference_answers > 0)
            .then(|| format!("{} reference answers", count(found.reference_answers))),
        found.best_constant_score.map(|score| {
            let [rejected, all] =
                [found.damaged_answers_rejected, found.damaged_answers].map(count);
            format!("{rejected} of {all} damaged answers rejected, a guess earns {score}")
        }),
    ];
    let counts = Vec::from_iter(counts.into_iter().flatten());
    if !counts.is_empty() {
        text += &format!("  {}\n", counts.join(", "));
    }
    if !found.solutions.is_empty() {
        let groups = found.groups.iter().map(String::as_str);
        let header = Vec::from_iter(["Solution", "Gets"].into_iter().chain(groups).chain([""]));
        let rows = found
            .solutions
            .iter()
            .map(|solution| row(solution, &found.groups));
        text.extend(
            columns(&header, rows, &[])
                .lines()
                .map(|line| format!("  {line}\n")),
        );
    }
    for skipped in &found.skipped {
        text += &format!("  Skipped {}\n", printable(skipped));
    }
    for flaw in &found.flaws {
        text += &format!("  {} {}\n", style("Flaw:").bold(), printable(&flaw.message));
    }
    text
}

/// The last lines, on all the problems together.
pub fn verification_summary(all: &[Verification]) -> String {
    let sound = all.iter().filter(|found| found.flaws.is_empty()).count();
    let mut text = format!("{sound} of {} problems are sound\n", all.len());
    let lessons = || {
        all.iter()
            .flat_map(|found| &found.solutions)
            .filter_map(|it| it.lesson.as_ref())
    };
    let mut sizes = Vec::from_iter(lessons().filter_map(|lesson| lesson.points));
    sizes.sort_unstable();
    if let Some(most) = sizes.last() {
        let labelled = || lessons().filter_map(|lesson| lesson.names_cause);
        text += &format!(
            "{} of at most {most} points, median {}; hints name {} of {} declared causes\n",
            counted(sizes.len(), "counterexample"),
            sizes[sizes.len() / 2],
            labelled().filter(|&is_named| is_named).count(),
            labelled().count()
        );
    }
    text
}

fn code(value: impl serde::Serialize) -> String {
    let json = serde_json::to_value(value).unwrap_or_default();
    json.as_str().unwrap_or_default().into()
}

fn row(solution: &SolutionResult, groups: &[String]) -> Vec<String> {
    let mut row = vec![
        printable(&solution.name).to_string(),
        code(solution.verdict),
    ];
    let catches = |group| solution.caught_by.contains(group);
    row.extend(
        groups
            .iter()
            .map(|group| if catches(group) { "x" } else { "." }.into()),
    );
    let mut notes = Vec::from_iter(
        solution
            .time_share
            .map(|share| format!("{:.0}% of its time", 100.0 * share)),
    );
    if let Some(lesson) = &solution.lesson {
        notes.extend(
            lesson
                .points
                .filter(|&points| points > 0)
                .map(|points| counted(points, "point")),
        );
        notes.extend(lesson.hints.iter().map(code));
        notes.extend((lesson.names_cause == Some(false)).then(|| "cause not named".into()));
    }
    row.push(notes.join(", "));
    row
}
