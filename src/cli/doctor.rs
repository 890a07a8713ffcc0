//! `geojudge doctor`: what works on this machine, and how to fix what does not.

use super::arguments::Format;
use super::{Status, files};
use crate::error::Result;
use crate::run::Sandbox;
use crate::{doctor, report};

#[derive(clap::Args)]
pub struct Arguments {
    /// Whether to isolate the programs that try each language
    #[arg(long, value_enum, default_value_t)]
    sandbox: Sandbox,
    /// How to print the findings
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let findings = doctor::findings(arguments.sandbox)?;
    match arguments.format {
        Format::Table => files::print(report::doctor(&findings))?,
        Format::Json => files::print_json(&findings)?,
    }
    Ok(Status::Done)
}
