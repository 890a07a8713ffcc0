//! `geojudge draw`: a picture of an input, an output and its fault.

use std::path::PathBuf;

use super::arguments::ProblemArguments;
use super::{Status, files};
use crate::error::{Error, Result};
use crate::picture;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    problem: ProblemArguments,
    /// The input file
    input: PathBuf,
    /// An output to draw beside a right one, or - for standard input
    output: Option<PathBuf>,
    /// The SVG file to write
    #[arg(long, value_name = "FILE.svg")]
    out: PathBuf,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let problem = arguments.problem.open()?;
    let extension = arguments
        .out
        .extension()
        .unwrap_or_default()
        .to_ascii_lowercase();
    if ["png", "jpg", "jpeg", "pdf"]
        .iter()
        .any(|other| extension == *other)
    {
        return Err(Error::in_file(
            &arguments.out,
            "pictures are SVG; end its name with .svg",
        ));
    }
    files::spare_other_kinds(&arguments.out, "svg")?;
    files::one_stream_at_most([&arguments.input].into_iter().chain(&arguments.output))?;
    let input = files::read_input(&*problem, &arguments.input)?;
    let output = arguments.output.as_deref().map(files::read).transpose()?;
    let scene = problem
        .scene(&input, output.as_deref())
        .map_err(|fault| Error::from_input(files::input_name(&arguments.input), fault))?;
    files::write(&arguments.out, picture::svg(&scene))?;
    Ok(Status::Done)
}
