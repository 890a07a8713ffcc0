//! `geojudge completions`: a script that makes a shell complete commands, flags and problems.

use clap::builder::{PossibleValuesParser, Resettable};
use clap::{Arg, Command, CommandFactory};
use clap_complete::Shell;
use geojudge_problems::{Problem, catalogue};

use super::{Cli, Status, files};
use crate::error::{Error, Result};
use crate::starter;

const INSTALLING: &str = "\
To use it, add the line for your shell to the file beside it:
  eval \"$(geojudge completions bash)\"                                ~/.bashrc
  source <(geojudge completions zsh)                                 ~/.zshrc, after compinit
  geojudge completions fish | source                                 ~/.config/fish/config.fish
  geojudge completions powershell | Out-String | Invoke-Expression   $PROFILE
  eval (geojudge completions elvish | slurp)                         ~/.config/elvish/rc.elv";

#[derive(clap::Args)]
#[command(after_help = INSTALLING)]
pub struct Arguments {
    /// The shell to write it for
    #[arg(value_enum)]
    shell: Shell,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let open = |id| Ok((id, catalogue::open(id, &[]).map_err(Error::internal)?));
    let problems = catalogue::ids().map(open).collect::<Result<Vec<_>>>()?;
    let mut commands = with_problems(Cli::command(), &problems);
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut commands, "geojudge", &mut script);
    files::print(script)?;
    Ok(Status::Done)
}

/// `command` with a subcommand for each problem in place of PROBLEM. Subcommands are the one thing
/// that every shell's script completes, and only in their own place; so the next word completes to
/// `convex-hull.cpp`, and `--group` to that problem's groups.
fn with_problems(command: Command, problems: &[(&'static str, Box<dyn Problem>)]) -> Command {
    let is_problem = |argument: &Arg| argument.get_id() == "problem";
    let command = command.disable_help_subcommand(true);
    if !command.get_positionals().any(is_problem) {
        return command.mut_subcommands(|inner| with_problems(inner, problems));
    }
    // A rule on a flag may name a positional argument that is gone.
    let unruled = |it: &Arg| {
        it.clone()
            .requires(Resettable::Reset)
            .conflicts_with(Resettable::Reset)
    };
    let others = || {
        command
            .get_arguments()
            .filter(|it| !is_problem(it))
            .map(unruled)
    };
    let variants = problems.iter().map(|(id, problem)| {
        Command::new(*id)
            .about(problem.manifest().title.clone())
            .args(others().map(|argument| with_values(argument, &**problem)))
    });
    bare(&command)
        .args(others().filter(|it| !it.is_positional()))
        .subcommands(variants)
}

/// `command` without its arguments.
fn bare(command: &Command) -> Command {
    // Clap keeps names for good, and this process ends once the script is printed.
    let name: &str = command.get_name().to_owned().leak();
    Command::new(name)
        .about(command.get_about().cloned().unwrap_or_default())
        .disable_help_subcommand(true)
}

/// `argument` with the values that it takes for `problem`, if they can be listed.
fn with_values(argument: Arg, problem: &dyn Problem) -> Arg {
    let manifest = problem.manifest();
    let values: Vec<&'static str> = match argument.get_long() {
        Some("lang") => starter::languages().collect(),
        Some("group") => manifest
            .groups
            .iter()
            .map(|it| &*it.name.clone().leak())
            .collect(),
        Some("algorithm") => problem.algorithms().iter().map(|it| it.name).collect(),
        Some("set") => (manifest.options.iter())
            .flat_map(|(option, values)| values.iter().map(move |it| format!("{option}={it}")))
            .map(|choice| &*choice.leak())
            .collect(),
        _ => return argument,
    };
    argument.value_parser(PossibleValuesParser::new(values))
}
