//! `geojudge show`: a problem's statement, or one of its solutions.

use std::io::{self, IsTerminal};

use geojudge_problems::Problem;
use geojudge_problems::text::decode;
use geojudge_wording::{one_line, one_of, printable};

use super::arguments::ProblemArguments;
use super::{Status, files};
use crate::error::{Error, Result};
use crate::report;
use crate::submission::Languages;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    problem: ProblemArguments,
    /// Print this right, wrong or slow solution in place of the statement
    #[arg(long, value_name = "NAME")]
    solution: Option<String>,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let problem = arguments.problem.open()?;
    match &arguments.solution {
        Some(name) => print_solution(&*problem, name)?,
        None => files::print(report::statement(&*problem, &Languages::load()?)?)?,
    }
    Ok(Status::Done)
}

fn print_solution(problem: &dyn Problem, name: &str) -> Result<()> {
    let all = problem.solutions();
    let Some(solution) = all.iter().find(|solution| solution.name == name) else {
        let choice = match all.is_empty() {
            true => "it has none".into(),
            false => format!("choose {}", one_of(all.iter().map(|it| &*it.name))),
        };
        let (id, name) = (problem.id(), one_line(name));
        return Err(Error::invalid(format!(
            "{id} has no solution \"{name}\"; {choice}"
        )));
    };
    if let Some(folder) = solution.path.as_ref().filter(|path| path.is_dir()) {
        return Err(Error::in_file(
            folder,
            "this solution is a folder; open its files there",
        ));
    }
    // A file or a pipe gets the very bytes, so that they compile.
    match io::stdout().is_terminal() {
        true => files::print(printable(
            &String::from_utf8_lossy(&decode(&solution.source)).replace("\r\n", "\n"),
        ))?,
        false => files::print(&solution.source)?,
    }
    let lines = Vec::from_iter(solution.faulty_lines.iter().map(usize::to_string));
    if !lines.is_empty() {
        let noun = if lines.len() == 1 { "line" } else { "lines" };
        files::note(&format!("It was changed at {noun} {}.", lines.join(", ")));
    }
    Ok(())
}
