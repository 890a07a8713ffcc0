//! `geojudge solve`: the reference's answer to one input.

use std::path::PathBuf;

use geojudge_wording::unknown;

use super::arguments::ProblemArguments;
use super::{Status, files};
use crate::error::{Error, Result};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    problem: ProblemArguments,
    /// The input, or - for standard input
    #[arg(default_value = "-")]
    input: PathBuf,
    /// One of the problem's algorithms in `geojudge list` [default: the first]
    #[arg(long, value_name = "NAME")]
    algorithm: Option<String>,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let problem = arguments.problem.open()?;
    let names: Vec<&str> = problem
        .algorithms()
        .iter()
        .map(|algorithm| algorithm.name)
        .collect();
    let algorithm = match &arguments.algorithm {
        None => 0,
        Some(wanted) => names
            .iter()
            .position(|name| name == wanted)
            .ok_or_else(|| {
                Error::invalid(format!(
                    "{}: {}",
                    problem.id(),
                    unknown("algorithm", wanted, names.clone())
                ))
            })?,
    };
    let answer = problem.solve(&files::read(&arguments.input)?, algorithm);
    let blamed = |fault| Error::from_input(files::input_name(&arguments.input), fault);
    files::print(answer.map_err(blamed)?)?;
    Ok(Status::Done)
}
