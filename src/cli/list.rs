//! `geojudge list`: the catalogue.

use geojudge_problems::catalogue;
use serde::Serialize;

use super::arguments::Format;
use super::{Status, files};
use crate::error::{Error, Result};
use crate::report::columns;

#[derive(clap::Args)]
pub struct Arguments {
    /// How to print it
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Serialize)]
struct Listed {
    id: &'static str,
    title: String,
    algorithms: Vec<&'static str>,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let listed = |id| {
        let problem = catalogue::open(id, &[]).map_err(Error::internal)?;
        let algorithms = problem
            .algorithms()
            .iter()
            .map(|algorithm| algorithm.name)
            .collect();
        Ok(Listed {
            id,
            title: problem.manifest().title.clone(),
            algorithms,
        })
    };
    let problems = catalogue::ids().map(listed).collect::<Result<Vec<_>>>()?;
    match arguments.format {
        Format::Json => files::print_json(&problems)?,
        Format::Table => {
            let rows = problems.into_iter().map(|problem| {
                vec![
                    problem.id.into(),
                    problem.title,
                    problem.algorithms.join(", "),
                ]
            });
            files::print(columns(&["Problem", "Title", "Algorithms"], rows, &[]))?;
        }
    }
    Ok(Status::Done)
}
