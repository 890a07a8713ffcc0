//! Arguments that several commands share.

use std::convert::Infallible;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{Args, ValueEnum};
use geojudge_problems::Problem;
use geojudge_wording::printable;

use super::files;
use crate::course::{Assignment, options_set};
use crate::error::Result;
use crate::judge::LimitOverrides;
use crate::package;
use crate::run::{Runner, Sandbox};
use crate::submission::{Languages, Submission};

/// The seed unless another is given. It is public, so that a student and their CI agree.
pub const DEFAULT_SEED: &str = "geojudge";
/// The longest time limit, in seconds.
const MAX_SECONDS: f64 = 86_400.0;

#[derive(Args)]
pub struct ProblemArguments {
    /// A name from `geojudge list`, or the folder of your own problem or of a Kattis package
    #[arg(required = true)]
    pub problem: Option<String>,
    /// Choose one of the problem's options, such as direction=cw
    #[arg(long = "set", value_name = "OPTION=VALUE", value_parser = option_and_value)]
    pub options: Vec<(String, String)>,
    /// Whether to isolate the programs that are run
    #[arg(long, value_enum, default_value_t)]
    pub sandbox: Sandbox,
}

impl ProblemArguments {
    pub fn name(&self) -> &str {
        self.problem.as_deref().unwrap_or_default()
    }

    pub fn open(&self) -> Result<Box<dyn Problem>> {
        let options = [self.course_options(), self.options.clone()].concat();
        package::open(self.name(), &options, self.sandbox)
    }

    /// In a course's folder, a right program must not fail for want of `--set`.
    fn course_options(&self) -> Vec<(String, String)> {
        let path = Path::new(Assignment::FILE);
        if !path.is_file() {
            return Vec::new();
        }
        let say = |text: String| files::note(&printable(&text));
        let mut options = match options_set(path, self.name()) {
            Ok(sets) if sets.len() <= 1 => Vec::from_iter(sets.into_iter().flatten()),
            Ok(_) if !self.options.is_empty() => Vec::new(),
            Ok(_) => {
                say(format!(
                    "warning: {} sets this problem with different options; choose with --set",
                    path.display()
                ));
                Vec::new()
            }
            Err(error) => {
                say(format!(
                    "warning: the course's options are not applied: {error}"
                ));
                Vec::new()
            }
        };
        options.retain(|(option, _)| self.options.iter().all(|(given, _)| given != option));
        for (option, value) in &options {
            say(format!(
                "note: {option}={value}, as {} sets it",
                path.display()
            ));
        }
        options
    }
}

fn option_and_value(text: &str) -> Result<(String, String), &'static str> {
    let (option, value) = text.split_once('=').ok_or("write it as OPTION=VALUE")?;
    Ok((option.trim().into(), value.trim().into()))
}

/// Which tests.
#[derive(Args)]
pub struct TestsArguments {
    #[command(flatten)]
    pub seed: SeedArgument,
    /// Only this group of tests; may be repeated
    #[arg(long = "group", value_name = "NAME")]
    pub groups: Vec<String>,
}

#[derive(Args)]
pub struct SeedArgument {
    /// The same seed gives the same tests on every machine
    #[arg(long = "seed", value_name = "TEXT", env = "GEOJUDGE_SEED", hide_env_values = true, default_value = DEFAULT_SEED, value_parser = seed)]
    pub text: String,
}

fn seed(text: &str) -> Result<String, Infallible> {
    Ok(stated_seed(Some(text)).unwrap_or_else(|| DEFAULT_SEED.into()))
}

/// An empty seed is none: that is what a CI job gets for a secret that it may not see.
pub fn stated_seed(text: Option<&str>) -> Option<String> {
    text.filter(|text| !text.is_empty()).map(String::from)
}

#[derive(Args)]
pub struct JobsArgument {
    /// How many tests to work on at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl JobsArgument {
    pub fn stated(&self) -> Option<usize> {
        self.jobs.map(NonZeroUsize::get)
    }

    pub fn count(&self) -> usize {
        let cores = || std::thread::available_parallelism().ok();
        self.jobs.or_else(cores).map_or(1, NonZeroUsize::get)
    }
}

/// Which program, and how it may run.
#[derive(Args)]
pub struct ProgramArguments {
    /// A source file, a folder of sources or an executable
    #[arg(required = true)]
    pub submission: Option<PathBuf>,
    /// Its language, where the file's name does not tell
    #[arg(long, value_name = "LANGUAGE")]
    pub lang: Option<String>,
    /// Its main file, where the folder holds several programs
    #[arg(long, value_name = "FILE")]
    pub main: Option<PathBuf>,
    #[command(flatten)]
    pub limits: LimitArguments,
}

impl ProgramArguments {
    pub fn path(&self) -> &Path {
        self.submission.as_deref().unwrap_or(Path::new(""))
    }

    pub fn find(&self) -> Result<Submission> {
        let (path, languages, lang) = (self.path(), Languages::load()?, self.lang.as_deref());
        match &self.main {
            Some(main) => Submission::find_with_main(path, main, &languages, lang),
            None => Submission::find(path, &languages, lang),
        }
    }
}

#[derive(Args)]
pub struct LimitArguments {
    /// CPU time for each test, in place of the problem's and the language's
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// Memory for each test, in place of the problem's and the language's
    #[arg(long, value_name = "MIB", value_parser = clap::value_parser!(u64).range(1..=1 << 20))]
    pub memory_limit: Option<u64>,
}

impl LimitArguments {
    pub fn overrides(&self) -> LimitOverrides {
        LimitOverrides {
            time: self.time_limit,
            memory_mib: self.memory_limit,
            ..LimitOverrides::default()
        }
    }
}

/// Students run their own code, so a machine without isolation gets one warning and no more.
pub fn warn_if_unconfined(sandbox: Sandbox, runner: &Runner) {
    static WARNED: std::sync::Once = std::sync::Once::new();
    if sandbox == Sandbox::Auto && !runner.isolation().is_confined() {
        WARNED.call_once(|| files::note(
            "warning: this machine offers no isolation, so run only code that you trust; see `geojudge doctor`",
        ));
    }
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text
        .parse()
        .ok()
        .filter(|seconds| (0.001..=MAX_SECONDS).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or_else(|| format!("give seconds from 0.001 to {MAX_SECONDS}, such as 2.5"))
}

/// How to print results.
#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For people
    #[default]
    Table,
    /// For programs
    Json,
}
