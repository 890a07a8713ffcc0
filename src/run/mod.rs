//! Runs one program under limits and isolation.
//!
//! A [`Backend`] (`linux` or `portable`) starts the program, stops it when it passes a limit and
//! reports what it saw as an [`Attempt`]. `attempt` turns that into an [`Outcome`]. The [`Runner`]
//! keeps the machine's faults out of it: load, `interference` and `inherited` limits.

mod attempt;
mod capture;
mod inherited;
mod interference;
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
pub use inherited::{InheritedLimit, inherited_limits, niceness, note_on_limits, require_room_for};
#[cfg(unix)]
pub use inherited::{ignore_signal, ignored_signals, reset_signals};
use interference::undisturbed;
pub use isolation::{Isolation, Protection};
pub use job::{Ending, Limits, Outcome, Program};
use portable::Portable;
pub use signal::describe_signal;

/// Whether to isolate programs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Sandbox {
    /// Use all the isolation that this machine offers
    #[default]
    Auto,
    /// Use none: only for code that you trust
    Off,
}

/// Call this first in `main`. It does not return if the judge started this process to launch
/// programs for it.
pub fn prepare_process() -> Result<()> {
    system::serve_if_launcher();
    inherited::undo();
    inherited::require_own_stack()
}

/// One way to run programs. `tests/isolation/conformance` states what every one must do.
trait Backend: Send + Sync {
    /// The protections that its programs run under.
    fn isolation(&self) -> &Isolation;

    /// Runs `program` once, and stops it when it has used `cpu_cutoff` or passes another limit.
    /// None of its processes is left when this returns.
    fn run(
        &self,
        program: &Program,
        input: &[u8],
        limits: &Limits,
        cpu_cutoff: Duration,
    ) -> Result<Attempt, RunError>;
}

/// Runs programs, from any number of threads.
pub struct Runner {
    sandbox: Sandbox,
    secrets: Vec<PathBuf>,
    /// Chosen at the first use, since that starts a process.
    backend: OnceLock<Box<dyn Backend>>,
    /// Every run holds this for reading; a run that must be alone holds it for writing.
    machine: RwLock<()>,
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
        self.backend().isolation()
    }

    /// Runs a program for a verdict: a time-out that may be due to load is run again, alone.
    pub fn run(&self, program: &Program, input: &[u8], limits: &Limits) -> Result<Outcome> {
        // Going on past the limit tells a near miss from a program that is simply too slow.
        let cutoff = limits.time.saturating_add(limits.time / 2);
        let shared = self.machine.read().unwrap_or_else(PoisonError::into_inner);
        let first = self.attempt(program, input, limits, cutoff)?;
        drop(shared);
        if !first.may_be_due_to_load(limits) {
            return conclude(first, program, limits);
        }
        drop(first);
        let _alone = self.machine.write().unwrap_or_else(PoisonError::into_inner);
        let second = self.attempt(program, input, limits, limits.time)?;
        if second.was_starved(limits) {
            return Err(Error::internal(
                "the machine is too busy to run a program".into(),
            ));
        }
        conclude(second, program, limits)
    }

    /// Runs a program once and stops it right at the limit, for runs that decide no verdict.
    pub fn run_once(&self, program: &Program, input: &[u8], limits: &Limits) -> Result<Outcome> {
        let _shared = self.machine.read().unwrap_or_else(PoisonError::into_inner);
        let attempt = self.attempt(program, input, limits, limits.time)?;
        conclude(attempt, program, limits)
    }

    fn attempt(
        &self,
        program: &Program,
        input: &[u8],
        limits: &Limits,
        cpu_cutoff: Duration,
    ) -> Result<Attempt> {
        undisturbed(limits, || {
            let mut pause = Duration::from_millis(1);
            loop {
                match self.backend().run(program, input, limits, cpu_cutoff) {
                    // A process that another thread was starting while the file was being written
                    // holds it open for a moment.
                    Err(RunError::NotExecuted(cause))
                        if cause.kind() == ErrorKind::ExecutableFileBusy && pause.as_secs() < 2 => {
                    }
                    attempt => return attempt.map_err(|it| it.into_error(program.executable())),
                }
                std::thread::sleep(pause);
                pause *= 2;
            }
        })
    }

    fn backend(&self) -> &dyn Backend {
        let choose = || {
            let isolated = match self.sandbox {
                Sandbox::Auto => system::isolated(&self.secrets),
                Sandbox::Off => Err("leave out --sandbox off".into()),
            };
            isolated.unwrap_or_else(|remedy| Box::new(Portable::new(&remedy)))
        };
        self.backend.get_or_init(choose).as_ref()
    }
}

/// How the run ended, unless the machine may be to blame for that.
fn conclude(attempt: Attempt, program: &Program, limits: &Limits) -> Result<Outcome> {
    let outcome = attempt.into_outcome(program, limits);
    if !outcome.stderr.is_empty() {
        crate::temporary::rule_out_full_disk(&outcome.stderr_text())?;
    }
    inherited::rule_out(&outcome, limits)?;
    Ok(outcome)
}
