//! `geojudge verify`: proves a problem sound.

use std::path::{Path, PathBuf};

use geojudge_problems::{Expectation, Problem, Solution, catalogue};
use serde_json::json;

use super::arguments::{Format, JobsArgument, SeedArgument, warn_if_unconfined};
use super::{Status, files};
use crate::cache::Cache;
use crate::error::{Error, Result};
use crate::run::Sandbox;
use crate::secrets::runner_hiding;
use crate::submission::Languages;
use crate::verify::{Aspect, Audit, SolutionJudge};
use crate::{package, report};

#[derive(clap::Args)]
pub struct Arguments {
    /// Names from `geojudge list`, or folders [default: the whole catalogue]
    #[arg(value_name = "PROBLEM")]
    problems: Vec<String>,
    /// Only this part; may be repeated
    #[arg(long, value_enum, value_name = "PART")]
    only: Vec<Aspect>,
    /// Judge the programs in this folder in place of the problem's own
    #[arg(long, value_name = "DIR", requires = "problems")]
    solutions: Option<PathBuf>,
    /// Also find each wrong solution's counterexample and hints
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    seed: SeedArgument,
    #[command(flatten)]
    jobs: JobsArgument,
    /// Whether to isolate the solutions
    #[arg(long, value_enum, default_value_t)]
    sandbox: Sandbox,
    /// How to print the results
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let mut names = Vec::from_iter(arguments.problems.iter().map(String::as_str));
    if names.is_empty() {
        names = catalogue::ids().collect();
    }
    let open = |name: &&str| match arguments.problems.is_empty() {
        true => catalogue::open(name, &[]).map_err(Error::internal),
        false => package::open(name, &[], arguments.sandbox),
    };
    let problems = names.iter().map(open).collect::<Result<Vec<_>>>()?;
    let solutions = arguments
        .solutions
        .as_deref()
        .map(solutions_in)
        .transpose()?;
    let cache = Cache::open();
    let runner = runner_hiding(
        arguments.sandbox,
        &cache,
        problems.iter().filter_map(|problem| problem.folder()),
    );
    warn_if_unconfined(arguments.sandbox, &runner);
    let solution_judge = SolutionJudge {
        runner: &runner,
        cache: &cache,
        languages: &Languages::load()?,
        solutions: solutions.as_deref(),
        explains: arguments.explain,
    };
    let audit = Audit {
        seed: &arguments.seed.text,
        only: &arguments.only,
        jobs: arguments.jobs.count(),
    };
    let mut all = Vec::new();
    for (name, problem) in names.iter().zip(&problems) {
        let found = audit.verify(
            &**problem,
            &variants(name, &**problem, arguments.sandbox)?,
            &solution_judge,
        )?;
        if arguments.format == Format::Table {
            files::print(
                report::verification(&found) + if problems.len() > 1 { "\n" } else { "" },
            )?;
        }
        all.push(found);
    }
    let sound = all.iter().filter(|found| found.flaws.is_empty()).count();
    match arguments.format {
        Format::Table if all.len() > 1 => files::print(report::verification_summary(&all))?,
        Format::Table => {}
        Format::Json => {
            files::print_json(&json!({"schema": 1, "seed": audit.seed, "problems": all}))?
        }
    }
    Ok(if sound == all.len() {
        Status::Done
    } else {
        Status::NotAccepted
    })
}

/// The problem under each other combination of its options.
fn variants(name: &str, problem: &dyn Problem, sandbox: Sandbox) -> Result<Vec<Box<dyn Problem>>> {
    let mut choices = vec![Vec::new()];
    for (name, values) in &problem.manifest().options {
        let extended = |chosen: Vec<_>| {
            values
                .iter()
                .map(move |value| [&chosen[..], &[(name.clone(), value.clone())]].concat())
        };
        choices = choices.into_iter().flat_map(extended).collect();
    }
    let open = |chosen: &Vec<_>| match problem.folder() {
        Some(folder) => package::open_folder(folder, chosen, sandbox),
        None => catalogue::open(name, chosen).map_err(Error::internal),
    };
    choices.iter().skip(1).map(open).collect()
}

fn solutions_in(folder: &Path) -> Result<Vec<Solution>> {
    let solutions = package::solutions_in(folder, "", Expectation::Declared)?;
    match solutions.is_empty() {
        true => Err(Error::in_file(folder, "it holds no program")),
        false => Ok(solutions),
    }
}
