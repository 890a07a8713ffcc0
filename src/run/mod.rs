//! Runs one program under limits and isolation.
//!
//! A backend (`linux` or `portable`) starts the program, stops it when it passes a limit and
//! reports what it saw as an [`Attempt`]. `attempt` turns that into an [`Outcome`], and the
//! [`Runner`] repeats a time-out that may be due to load.

mod attempt;
mod capture;
mod isolation;
mod job;
mod portable;
mod refusal;
mod signal;

#[cfg_attr(
    all(
        target_os = "linux",
        any(target_arch = "x86_64", target_arch = "aarch64")
    ),
    path = "linux/mod.rs"
)]
#[cfg_attr(
    not(all(
        target_os = "linux",
        any(target_arch = "x86_64", target_arch = "aarch64")
    )),
    path = "elsewhere.rs"
)]
mod system;

use std::io::ErrorKind;
use std::path::PathBuf;
use std::sync::{OnceLock, PoisonError, RwLock};
use std::time::Duration;

use crate::error::{Error, Result};
use attempt::{Attempt, RunError};
pub use isolation::{Isolation, Protection};
pub use job::{Ending, Limits, Outcome, Program};
pub use signal::describe_signal;
use system::Confined;

/// Whether to isolate programs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Sandbox {
    /// Use all the isolation that this machine offers
    #[default]
    Auto,
    /// Use none: only for code that you trust
    Off,
}

/// Call this first in `main`. It returns at once, unless the judge started this process to
/// launch programs for it.
pub fn serve_if_launcher() {
    system::serve_if_launcher();
}

/// Runs programs, from any number of threads.
pub struct Runner {
    sandbox: Sandbox,
    secrets: Vec<PathBuf>,
    /// Chosen at the first use, since that starts a process.
    backend: OnceLock<Backend>,
    /// Every run holds this for reading; a run that must be alone holds it for writing.
    machine: RwLock<()>,
}

struct Backend {
    /// Without it, the portable runner is used.
    confined: Option<Confined>,
    isolation: Isolation,
}

impl Runner {
    /// No program may read `secrets`, even where they lie under one of its readable paths.
    pub fn new(sandbox: Sandbox, secrets: &[PathBuf]) -> Self {
        Self {
            sandbox,
            secrets: secrets.to_vec(),
            backend: OnceLock::new(),
            machine: RwLock::new(()),
        }
    }

    /// The protections that its programs run under.
    pub fn isolation(&self) -> &Isolation {
        &self.backend().isolation
    }

    /// Runs a program for a verdict: a time-out that may be due to load is run again, alone.
    pub fn run(&self, program: &Program, input: &[u8], limits: &Limits) -> Result<Outcome> {
        // Going on past the limit tells a near miss from a program that is simply too slow.
        let cutoff = limits.time.saturating_add(limits.time / 2);
        let shared = self.machine.read().unwrap_or_else(PoisonError::into_inner);
        let first = self.attempt(program, input, limits, cutoff)?;
        drop(shared);
        if !first.may_be_due_to_load(limits) {
            return Ok(first.into_outcome(program, limits));
        }
        drop(first);
        let _alone = self.machine.write().unwrap_or_else(PoisonError::into_inner);
        let second = self.attempt(program, input, limits, limits.time)?;
        if second.was_starved(limits) {
            return Err(Error::Judge(
                "the machine is too busy to run a program".into(),
            ));
        }
        Ok(second.into_outcome(program, limits))
    }

    /// Runs a program once and stops it right at the limit, for runs that decide no verdict.
    pub fn run_once(&self, program: &Program, input: &[u8], limits: &Limits) -> Result<Outcome> {
        let _shared = self.machine.read().unwrap_or_else(PoisonError::into_inner);
        let attempt = self.attempt(program, input, limits, limits.time)?;
        Ok(attempt.into_outcome(program, limits))
    }

    fn attempt(
        &self,
        program: &Program,
        input: &[u8],
        limits: &Limits,
        cpu_cutoff: Duration,
    ) -> Result<Attempt> {
        let mut pause = Duration::from_millis(1);
        loop {
            let attempt = match &self.backend().confined {
                Some(confined) => confined.run(program, input, limits, cpu_cutoff),
                None => portable::run(program, input, limits, cpu_cutoff),
            };
            match attempt {
                // A process that another thread was starting while the file was being written
                // holds it open for a moment.
                Err(RunError::NotExecuted(cause))
                    if cause.kind() == ErrorKind::ExecutableFileBusy && pause.as_secs() < 2 => {}
                _ => return attempt.map_err(|failure| failure.into_error(program.executable())),
            }
            std::thread::sleep(pause);
            pause *= 2;
        }
    }

    fn backend(&self) -> &Backend {
        self.backend.get_or_init(|| {
            let confined = match self.sandbox {
                Sandbox::Auto => Confined::start(&self.secrets),
                Sandbox::Off => Err("leave out --sandbox off".into()),
            };
            Backend {
                isolation: match &confined {
                    Ok(confined) => confined.isolation(),
                    Err(remedy) => Isolation::none(remedy),
                },
                confined: confined.ok(),
            }
        })
    }
}
