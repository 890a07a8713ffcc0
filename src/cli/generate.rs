//! `geojudge gen`: writes each test as `GROUP/NAME.in` and `.ans`.

use std::path::PathBuf;

use geojudge_wording::{counted, printable};

use super::arguments::{JobsArgument, ProblemArguments, TestsArguments};
use super::{Status, files};
use crate::cache::Cache;
use crate::error::Result;
use crate::judge::Plan;
use crate::parallel;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    problem: ProblemArguments,
    /// The folder to write to
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    tests: TestsArguments,
    #[command(flatten)]
    jobs: JobsArgument,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let (problem, cache) = (arguments.problem.open()?, Cache::open());
    let plan = Plan::new(
        &*problem,
        &arguments.tests.seed.text,
        &arguments.tests.groups,
        &cache,
    )?;
    let sources: Vec<_> = plan.sources().collect();
    let written = parallel::map(arguments.jobs.count(), &sources, |source| {
        let input = plan.input(source)?;
        let path = |extension| arguments.out.join(format!("{}.{extension}", source.name()));
        files::write(&path("in"), &input)?;
        files::write(&path("ans"), problem.solve(&input, 0)?)
    });
    written.into_iter().collect::<Result<()>>()?;
    let folder = printable(&arguments.out.display().to_string());
    files::print(format!(
        "Wrote {} to {folder}\n",
        counted(sources.len(), "test")
    ))?;
    Ok(Status::Done)
}
