//! `geojudge validate`: whether an input keeps the statement's promises.

use std::path::PathBuf;

use super::arguments::ProblemArguments;
use super::{Status, files};
use crate::error::{Error, Result};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    problem: ProblemArguments,
    /// The input file, or - for standard input
    input: PathBuf,
    /// Also demand the spacing and spelling of a generated test
    #[arg(long)]
    strict: bool,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let (problem, name) = (
        arguments.problem.open()?,
        files::input_name(&arguments.input),
    );
    let saved = files::read(&arguments.input)?;
    let clean = problem
        .validate(&saved)
        .map_err(|fault| Error::from_input(name, fault))?;
    if arguments.strict && saved != clean {
        let same = saved.iter().zip(&clean).take_while(|(a, b)| a == b);
        let line = 1 + same.filter(|(byte, _)| **byte == b'\n').count();
        let cause = "a test has one element a line, single spaces, plain numbers and line feeds";
        return Err(Error::in_file(name, format_args!("line {line}: {cause}")));
    }
    files::print("Valid\n")?;
    Ok(Status::Done)
}
