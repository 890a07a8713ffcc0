//! `geojudge check`: the checker alone, on two files.

use std::path::PathBuf;

use geojudge_problems::Answer;

use super::arguments::{Format, ProblemArguments};
use super::{Status, files};
use crate::error::{Error, Result};
use crate::judge::Verdict;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    problem: ProblemArguments,
    /// The input file
    input: PathBuf,
    /// The output file to check, or - for standard input
    output: PathBuf,
    /// A right answer, to spare a problem in a folder the running of its reference
    #[arg(long, value_name = "FILE")]
    answer: Option<PathBuf>,
    /// How to print the verdict
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let problem = arguments.problem.open()?;
    let paths = [&arguments.input, &arguments.output];
    files::one_stream_at_most(paths.into_iter().chain(&arguments.answer))?;
    let blamed = |fault| Error::from_input(files::input_name(&arguments.input), fault);
    let input = problem
        .validate(&files::read(&arguments.input)?)
        .map_err(blamed)?;
    let output = files::read(&arguments.output)?;
    let rejection = match &arguments.answer {
        Some(path) => problem.check_against(Answer::Text(&files::read(path)?), &input, &output),
        None => problem.check(&input, &output),
    };
    let (verdict, message, status) = match rejection.map_err(blamed)? {
        None => (Verdict::Accepted, String::new(), Status::Done),
        Some(rejection) => (Verdict::WrongAnswer, rejection.message, Status::NotAccepted),
    };
    match arguments.format {
        Format::Json => files::print_json(&serde_json::json!({
            "schema": 1, "problem": problem.id(), "verdict": verdict, "message": message,
        }))?,
        Format::Table if message.is_empty() => files::print(format!("{verdict}\n"))?,
        Format::Table => files::print(format!("{verdict}: {message}\n"))?,
    }
    Ok(status)
}
