//! An author's program: a generator, a validator, a reference or a checker.
//!
//! Whatever goes wrong with one is a fault of the problem that names the program, never a verdict.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use geojudge_problems::{Included, ProblemError};
use geojudge_wording::printable;

use crate::cache::Cache;
use crate::document::{MOST_DATA_MIB, files_under, read_file};
use crate::error::{Error, Result};
use crate::run::{Ending, Limits, Outcome, Program, Runner, Sandbox, describe_signal};
use crate::secrets::runner_hiding;
use crate::submission::{Build, BuildRequest, Executable, Languages, Submission};
use crate::temporary::Folder;

/// What a helper may use in one run, unless the problem gives it another time.
pub const DEFAULT_SECONDS: f64 = 20.0;
const MEMORY_MIB: u64 = 2048;
const BUILD_SECONDS: u64 = 120;
/// What Kattis's `build` and `run` scripts may read: they call whatever tools the system has.
const SYSTEM_FOLDERS: [&str; 4] = ["/usr", "/bin", "/lib", "/etc/alternatives"];
/// Isolation refuses to change a file's mode, and every file is executable already.
const FAKE_CHMOD: (&str, &str) = (".stand-ins/chmod", "#!/bin/sh\n");
const QUOTED_LINES: usize = 6;

/// What the helpers of one problem share.
pub struct Context {
    pub runner: Runner,
    pub cache: Cache,
    pub languages: Languages,
    time: Duration,
}

impl Context {
    pub fn new(sandbox: Sandbox, seconds: f64) -> Result<Arc<Self>> {
        let cache = Cache::open();
        Ok(Arc::new(Self {
            runner: runner_hiding(sandbox, &cache, []),
            languages: Languages::load()?,
            time: Duration::from_secs_f64(seconds),
            cache,
        }))
    }
}

pub struct Helper {
    pub path: PathBuf,
    included: Box<Included>,
    /// Such as "the checker fence/check.py".
    title: String,
    source: Source,
    context: Arc<Context>,
    built: OnceLock<Result<Built, ProblemError>>,
    /// One that has hung is not waited for again.
    hang: OnceLock<ProblemError>,
}

enum Source {
    Files(Box<Submission>),
    /// The files of a folder with a `build` or a `run` script.
    Scripts(Vec<(String, PathBuf)>),
}

enum Built {
    Executable(Box<Executable>),
    Scripts(Folder),
}

/// A run that ended by itself.
pub struct Exit {
    pub code: i32,
    pub outcome: Outcome,
}

impl Helper {
    pub fn read(role: &str, path: &Path, context: &Arc<Context>) -> Result<Self> {
        let source = match ["build", "run"]
            .iter()
            .any(|script| path.join(script).is_file())
        {
            true => Source::Scripts(files_under(path)?),
            false => Source::Files(Box::new(Submission::find_with_headers(
                path,
                &context.languages,
            )?)),
        };
        Ok(Self {
            title: format!("the {role} {}", path.display()),
            path: path.into(),
            included: Box::default(),
            source,
            context: context.clone(),
            built: OnceLock::new(),
            hang: OnceLock::new(),
        })
    }

    /// The same, as messages call it if it lies at `path`.
    pub fn titled(self, role: &str, path: &Path) -> Self {
        Self {
            title: format!("the {role} {}", path.display()),
            ..self
        }
    }

    /// The same, built as a submission is: with the files that `all` has for its language.
    pub fn with_included(mut self, all: &BTreeMap<String, Included>) -> Self {
        if let Source::Files(submission) = &self.source {
            *self.included = all
                .get(&submission.language().id)
                .cloned()
                .unwrap_or_default();
        }
        self
    }

    /// What to install, if its language is missing or too old here.
    pub fn why_unusable(&self) -> Option<String> {
        match &self.source {
            Source::Files(submission) => submission
                .toolchain_version(&self.context.cache)
                .err()
                .map(|it| it.to_string()),
            Source::Scripts(_) => None,
        }
    }

    pub fn add_to(&self, hasher: &mut blake3::Hasher) {
        match &self.source {
            Source::Files(submission) => _ = hasher.update(submission.source_hash().as_bytes()),
            Source::Scripts(files) => files
                .iter()
                .for_each(|(_, path)| super::stored::add_file(path, hasher)),
        }
    }

    pub fn fault(&self, cause: impl Display) -> ProblemError {
        ProblemError::Broken(printable(&format!("{} {cause}", self.title)))
    }

    /// A fault for an `exit` that means nothing by its convention.
    pub fn crash(&self, exit: &Exit) -> ProblemError {
        self.fault(format_args!(
            "ends with exit code {}{}",
            exit.code,
            self.stderr_tail(&exit.outcome)
        ))
    }

    /// The end of its standard error, after a colon.
    pub fn stderr_tail(&self, outcome: &Outcome) -> String {
        let mut text = outcome.stderr_text();
        if let Some(Ok(Built::Executable(executable))) = self.built.get() {
            text = executable.tidy(&text);
        }
        text.extend(
            outcome
                .refused
                .iter()
                .map(|action| format!("\nit tried to {action}, which isolation refuses")),
        );
        let lines = Vec::from_iter(text.lines().filter(|line| !line.trim().is_empty()));
        let last = lines[lines.len().saturating_sub(QUOTED_LINES)..].iter();
        let last = Vec::from_iter(last.map(|line| String::from_iter(line.chars().take(300))));
        match &last[..] {
            [] => String::new(),
            [only] => format!(": {only}"),
            _ => format!(":\n  {}", last.join("\n  ")),
        }
    }

    /// What it prints, if it ends with exit code 0.
    pub fn output(&self, arguments: &[OsString], input: &[u8]) -> Result<Vec<u8>, ProblemError> {
        match self.run(arguments, input, None)? {
            Exit { code: 0, outcome } => Ok(outcome.stdout),
            exit => Err(self.crash(&exit)),
        }
    }

    /// Runs it in `workspace`, or else in an empty scratch folder.
    pub fn run(
        &self,
        arguments: &[OsString],
        input: &[u8],
        workspace: Option<&Path>,
    ) -> Result<Exit, ProblemError> {
        if let Some(fault) = self.hang.get() {
            return Err(fault.clone());
        }
        let mut program = match self
            .built
            .get_or_init(|| self.build())
            .as_ref()
            .map_err(ProblemError::clone)?
        {
            Built::Executable(executable) => executable.program(MEMORY_MIB),
            Built::Scripts(folder) => script(folder.path(), "run"),
        };
        program.command.extend_from_slice(arguments);
        program.workspace = workspace.map(PathBuf::from);
        self.finish(&program, input, self.context.time)
    }

    fn finish(
        &self,
        program: &Program,
        input: &[u8],
        time: Duration,
    ) -> Result<Exit, ProblemError> {
        let limits = Limits {
            time,
            memory_mib: MEMORY_MIB,
            output_mib: MOST_DATA_MIB,
        };
        let outcome = self.context.runner.run(program, input, &limits);
        let outcome = outcome
            .map_err(|error| self.fault(format_args!("cannot be run: {}", error.message())))?;
        Err(match outcome.ending {
            Ending::Exited(code) => return Ok(Exit { code, outcome }),
            Ending::Signalled(signal) => self.fault(format_args!(
                "ends with {}{}",
                describe_signal(signal),
                self.stderr_tail(&outcome)
            )),
            Ending::OutOfTime | Ending::Stalled => {
                let hang =
                    || self.fault(format_args!("does not end within {} s", time.as_secs_f64()));
                self.hang.get_or_init(hang).clone()
            }
            Ending::OutOfMemory => {
                self.fault(format_args!("needs more than {MEMORY_MIB} MiB of memory"))
            }
            Ending::TooMuchOutput | Ending::TooMuchDisk => self.fault("writes too much"),
        })
    }

    fn build(&self) -> Result<Built, ProblemError> {
        let Context { runner, cache, .. } = &*self.context;
        let unbuilt =
            |error: Error| self.fault(format_args!("cannot be built: {}", error.message()));
        match &self.source {
            Source::Files(submission) => match BuildRequest::new(submission)
                .including(&self.included)
                .build(runner, cache)
                .map_err(unbuilt)?
            {
                Build::Ready(executable) => Ok(Built::Executable(Box::new(executable))),
                Build::Failed { output, .. } => {
                    Err(self.fault(format_args!("does not compile:\n{}", output.trim_end())))
                }
            },
            Source::Scripts(files) => {
                let folder = copied(files).map_err(unbuilt)?;
                if folder.path().join("build").is_file() {
                    let mut build = script(folder.path(), "build");
                    build.workspace = Some(folder.path().into());
                    let exit = self.finish(&build, &[], Duration::from_secs(BUILD_SECONDS))?;
                    if exit.code != 0 {
                        return Err(self.fault(format_args!(
                            "does not build{}",
                            self.stderr_tail(&exit.outcome)
                        )));
                    }
                }
                // The script may have made `run`, and could not mark it as a program.
                let run = read_file(&folder.path().join("run"), MOST_DATA_MIB)
                    .map_err(|_| self.fault("has no run script"))?;
                let renewed = std::fs::remove_file(folder.path().join("run"))
                    .and_then(|()| folder.write("run", &run));
                renewed.map_err(|cause| self.fault(format_args!("cannot be built: {cause}")))?;
                Ok(Built::Scripts(folder))
            }
        }
    }
}

fn copied(files: &[(String, PathBuf)]) -> Result<Folder> {
    let failed = |cause| Error::judge("copying it", cause);
    let folder = Folder::new().map_err(failed)?;
    for (name, path) in files {
        let mut content = read_file(path, MOST_DATA_MIB)?;
        if content.starts_with(b"#!") {
            content = super::stored::cleaned(&content).into_owned();
        }
        folder.write(name, &content).map_err(failed)?;
    }
    folder
        .write(FAKE_CHMOD.0, FAKE_CHMOD.1.as_bytes())
        .map_err(failed)?;
    Ok(folder)
}

fn script(folder: &Path, name: &str) -> Program {
    let mut path = folder
        .join(FAKE_CHMOD.0)
        .with_file_name("")
        .into_os_string();
    path.push(":/usr/local/bin:/usr/bin:/bin");
    let system = SYSTEM_FOLDERS
        .iter()
        .map(PathBuf::from)
        .filter(|folder| folder.exists());
    Program {
        command: vec![folder.join(name).into()],
        environment: vec![("PATH".into(), path)],
        readable: system.chain([folder.into()]).collect(),
        ..Program::default()
    }
}
