//! A problem's whole statement, in Markdown that also reads well as plain text.

use std::fmt::Write;

use geojudge_problems::{Group, Problem};
use geojudge_wording::printable;
use tabled::builder::Builder;
use tabled::settings::Style;

use crate::cache::Cache;
use crate::error::Result;
use crate::judge::{LimitOverrides, Plan};
use crate::picture;
use crate::submission::Languages;

/// What follows this heading in a statement is shown under the first sample.
const WORKED_SAMPLE: &str = "\n## Worked sample\n";
const READING_RULES: &str = "\
Read standard input and write standard output; indices start at 1. Your output is read as tokens, so
spacing, line ends and the case of words do not matter, and 3.0 is the integer 3. Print nothing but
the answer: debug text belongs on standard error.
";

/// What to read and to print, without the title, samples and limits.
pub fn task_alone(problem: &dyn Problem) -> Result<String> {
    let own = problem.statement()?;
    let body = own.split(WORKED_SAMPLE).next().unwrap_or_default().trim();
    Ok(match problem.manifest().has_own_reading {
        true => format!("{body}\n"),
        false => format!("{body}\n\n{READING_RULES}"),
    })
}

/// The problem's own text, with the samples, limits and groups from its manifest.
pub fn statement(problem: &dyn Problem, languages: &Languages) -> Result<String> {
    statement_for(
        &Plan::new(problem, "", &[], &Cache::at(None))?,
        LimitOverrides::default(),
        languages,
    )
}

/// The same with the groups of `plan`, and under other limits.
pub fn statement_for(
    plan: &Plan<'_>,
    overrides: LimitOverrides,
    languages: &Languages,
) -> Result<String> {
    let problem = plan.problem;
    let manifest = problem.manifest();
    let own = problem.statement()?;
    let (_, worked) = own.split_once(WORKED_SAMPLE).unwrap_or_default();
    let mut text = format!("# {}\n\n{}", manifest.title, task_alone(problem)?);

    let samples = manifest
        .groups
        .iter()
        .filter(|group| group.kind == Group::Samples);
    for sample in samples.flat_map(|group| group.each_test()) {
        let input = problem.generate(sample, "")?;
        let [output, input] = [&problem.solve(&input, 0)?, &input]
            .map(|bytes| printable(String::from_utf8_lossy(bytes).trim_end()));
        let number = sample.index + 1;
        let _ = write!(
            text,
            "\n## Sample {number}\n\nInput:\n\n```\n{input}\n```\n\nA right output:\n\n```\n{output}\n```\n"
        );
        if number == 1 {
            if !worked.is_empty() {
                let _ = write!(text, "\n{}\n", worked.trim());
            }
            let scene = problem
                .geometry()
                .map(|it| it.scene(input.as_bytes(), None));
            if let Some(drawing) = scene.transpose()?.as_ref().and_then(picture::terminal) {
                let _ = write!(text, "\n```\n{}\n```\n", drawing.trim_end());
            }
        }
    }

    let options = manifest.options.iter().map(|(name, values)| {
        [
            name.clone(),
            problem.options()[name].clone(),
            values.join(", "),
        ]
    });
    if !manifest.options.is_empty() {
        text += &section(
            "Options",
            "Choose one with `--set OPTION=VALUE`.",
            ["Option", "Now", "Values"],
            options,
        );
    }

    // Measuring can take minutes, so it waits until a program is judged.
    let is_measured = overrides.measures_time(problem);
    let overrides = LimitOverrides {
        time: overrides.time.or(is_measured.then(Default::default)),
        ..overrides
    };
    let limits = languages.iter().map(|language| {
        let limits = overrides.limits(problem, language);
        [
            language.name.clone(),
            match is_measured {
                true => "measured when judging".into(),
                false => format!("{} s", limits.time.as_secs_f64()),
            },
            format!("{} MiB", limits.memory_mib),
        ]
    });
    let output_limit = format!(
        "For each test. The output may take {} MiB.",
        manifest.limits.output
    );
    text += &section(
        "Limits",
        &output_limit,
        ["Language", "CPU time", "Memory"],
        limits,
    );

    let groups = plan.groups.iter().map(|group| {
        [
            group.name.clone(),
            group.tests.len().to_string(),
            group.weight.to_string(),
            group.about.clone(),
        ]
    });
    let scoring = match plan
        .groups
        .iter()
        .any(|it| it.pays_each_test || !it.requires.is_empty())
    {
        true => "The package says when a group earns its points.",
        false => "A group earns its points if all its tests pass.",
    };
    text += &section(
        "Tests",
        scoring,
        ["Group", "Tests", "Points", "Holds"],
        groups,
    );
    Ok(text)
}

fn section<const N: usize>(
    title: &str,
    lead: &str,
    header: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> String {
    let mut table = Builder::from_iter(rows);
    table.insert_record(0, header);
    format!(
        "\n## {title}\n\n{lead}\n\n{}\n",
        table.build().with(Style::markdown())
    )
}
