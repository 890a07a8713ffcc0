//! The commands. Each file parses its arguments, calls the library and prints.

mod arguments;
mod check;
mod completions;
mod doctor;
mod draw;
mod export;
mod files;
mod generate;
mod grade;
mod init;
mod judging;
mod list;
mod new;
mod outputs;
mod progress;
mod show;
mod solve;
mod stress;
mod test;
mod validate;
mod verify;
mod watch;
mod words;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use geojudge_wording::printable;

use crate::error::{Error, Result};

/// An automated judge for computational geometry assignments
#[derive(Parser)]
#[command(name = "geojudge", version, after_help = EXIT_CODES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXIT_CODES: &str =
    "Exit codes: 0 accepted or done, 1 not accepted, 2 invalid call or file, 3 the judge failed.";

#[derive(Subcommand)]
enum Command {
    /// List the problems
    List(list::Arguments),
    /// Print a problem's statement, with its limits and samples
    Show(show::Arguments),
    /// Write a starter program that reads the input
    New(new::Arguments),
    /// Judge a program, or a whole assignment
    Test(test::Arguments),
    /// Try a program on fresh small cases until one fails
    Stress(stress::Arguments),
    /// Write a problem's tests and their answers to a folder
    Gen(generate::Arguments),
    /// Print the reference's answer to an input
    Solve(solve::Arguments),
    /// Check an output file against an input file
    Check(check::Arguments),
    /// Check that an input file is valid
    Validate(validate::Arguments),
    /// Draw an input, an output and its fault as an SVG file
    Draw(draw::Arguments),
    /// Grade a whole class
    Grade(grade::Arguments),
    /// Prove a problem sound: its tests, algorithms, checker and solutions
    Verify(verify::Arguments),
    /// Write a course repository, or a problem of your own
    #[command(subcommand)]
    Init(init::What),
    /// Write a problem or an assignment for another platform
    #[command(subcommand)]
    Export(export::Platform),
    /// Try this machine's languages and isolation, and say how to fix what is missing
    Doctor(doctor::Arguments),
    /// Print a script that makes your shell complete these commands
    Completions(completions::Arguments),
}

/// How a command ended. The numbers are the exit codes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Done = 0,
    NotAccepted = 1,
    Invalid = 2,
    JudgeFailed = 3,
}

impl Command {
    fn run(self) -> Result<Status> {
        match self {
            Self::List(arguments) => list::run(&arguments),
            Self::Show(arguments) => show::run(&arguments),
            Self::New(arguments) => new::run(&arguments),
            Self::Test(arguments) => test::run(&arguments),
            Self::Stress(arguments) => stress::run(&arguments),
            Self::Gen(arguments) => generate::run(&arguments),
            Self::Solve(arguments) => solve::run(&arguments),
            Self::Check(arguments) => check::run(&arguments),
            Self::Draw(arguments) => draw::run(&arguments),
            Self::Grade(arguments) => grade::run(&arguments),
            Self::Verify(arguments) => verify::run(&arguments),
            Self::Validate(arguments) => validate::run(&arguments),
            Self::Init(what) => init::run(&what),
            Self::Export(platform) => export::run(&platform),
            Self::Doctor(arguments) => doctor::run(&arguments),
            Self::Completions(arguments) => completions::run(&arguments),
        }
    }
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    if let Err(error) = crate::run::prepare_process() {
        return ExitCode::from(complain(&error) as u8);
    }
    let _interrupts = crate::interrupt::Guard::install();
    let command = match Cli::try_parse() {
        Ok(cli) => cli.command,
        // Clap would quote such an argument as it is.
        Err(error) if error.use_stderr() && has_unprintable_argument() => {
            files::note(printable(&error.render().to_string()).trim_end());
            return ExitCode::from(Status::Invalid as u8);
        }
        Err(error) => error.exit(),
    };
    let status = match std::panic::catch_unwind(|| command.run()) {
        Ok(result) => result.unwrap_or_else(|error| complain(&error)),
        // The panic has said where. What matters is that it is not taken for a verdict.
        Err(_) => Status::JudgeFailed,
    };
    ExitCode::from(status as u8)
}

fn has_unprintable_argument() -> bool {
    let mut arguments = std::env::args_os().map(|word| word.to_string_lossy().into_owned());
    arguments.any(|word| printable(&word) != word)
}

fn complain(error: &Error) -> Status {
    files::note(&format!("error: {}", printable(&error.to_string())));
    match error.is_judges() {
        true => Status::JudgeFailed,
        false => Status::Invalid,
    }
}
