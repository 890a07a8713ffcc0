//! Isolation on Linux, with no privileges: Landlock, seccomp and, where allowed, a PID namespace.
//!
//! The judge keeps a pool of *launchers*: small copies of itself, each of which runs one program
//! at a time. A launcher pays once for what is costly, outlives a killed judge just long enough to
//! clean up, and is small, so that the peak memory that a program inherits from it is too.
//!
//! Read in this order:
//! - `launcher`: the steps that confine a launcher, and so everything that it starts;
//! - `spawn`: the further steps that confine one program;
//! - `files` and `syscalls`: what Landlock and seccomp allow;
//! - `gate`, with `restart`: the system calls that the launcher decides one by one;
//! - `supervise`, with `meter` and `scratch`: the limits, and the end of a run;
//! - `client` and `wire`: the judge's side, and what the two say to each other.

#![allow(unsafe_code)]

mod bpf;
mod client;
mod files;
mod gate;
mod launcher;
mod meter;
mod ram;
mod restart;
mod scratch;
mod spawn;
mod supervise;
mod syscalls;
mod wire;

use std::io;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::attempt::{Attempt, RunError, Stop};
use super::{Backend, Isolation, Limits, Program, Protection};
use client::Launcher;
pub use meter::Meter;
pub use ram::{out_of_memory_kills, stack_bytes, too_large_to_load};
use wire::{Job, Setup};

/// The name under which the judge starts itself as a launcher.
const LAUNCHER_NAME: &str = "geojudge-launcher";

/// Whether this executable turns into a launcher when asked. A unit test's does not.
static CAN_SERVE: AtomicBool = AtomicBool::new(false);

/// Serves and exits if this process was started as a launcher.
pub fn serve_if_launcher() {
    if std::env::args_os().next() == Some(LAUNCHER_NAME.into()) {
        std::process::exit(launcher::main().is_err().into());
    }
    CAN_SERVE.store(true, Ordering::Relaxed);
}

/// Runs programs in isolation.
struct Isolated {
    setup: Setup,
    isolation: Isolation,
    idle: Mutex<Vec<Launcher>>,
}

/// Starts the first launcher, which proves the whole set-up. The error is a remedy.
pub(super) fn isolated(secrets: &[PathBuf]) -> Result<Box<dyn Backend>, String> {
    if !CAN_SERVE.load(Ordering::Relaxed) {
        return Err("call `prepare_process` first in `main`".into());
    }
    let landlock_abi = files::landlock_abi().map_err(|cause| {
        format!(
            "Landlock is missing ({cause}): use Linux 5.13 or later, with `landlock` in the \
                 `lsm=` boot parameter; in a container, allow the landlock_* system calls"
        )
    })?;
    let mut setup = Setup {
        namespaces: true,
        temporary_folder: std::env::temp_dir().into(),
        folder_prefix: format!("{}scratch-", *crate::temporary::PREFIX),
        secrets: files::with_judges(secrets),
    };
    let first = Launcher::start(&setup)
        .or_else(|_| {
            setup.namespaces = false;
            Launcher::start(&setup)
        })
        .map_err(|cause| match cause.to_string().contains("resource busy") {
            true => "something else already supervises system calls here; under WSL, set \
                         networkingMode=nat in .wslconfig and run `wsl --shutdown`"
                .into(),
            false => format!("fix what stops isolation from starting: {cause}"),
        })?;
    Ok(Box::new(Isolated {
        isolation: describe(landlock_abi, setup.namespaces),
        setup,
        idle: Mutex::new(vec![first]),
    }))
}

fn describe(landlock_abi: i32, has_namespaces: bool) -> Isolation {
    let mut mechanisms = vec![format!("landlock-{landlock_abi}"), "seccomp".into()];
    mechanisms.extend(has_namespaces.then(|| "pid-namespace".into()));
    let mut protections = Vec::from(
        [
            "programs read only their own files and their language's (Landlock)",
            "programs change nothing outside a bounded scratch folder (Landlock, seccomp)",
            "programs reach neither the network nor other processes (seccomp)",
            "processes, threads and memory are bounded (seccomp, the launcher)",
            "no process outlives its test or a killed judge (the launcher)",
        ]
        .map(|name| Protection::new(name, None)),
    );
    protections.push(Protection::new(
        "no process outlives a killed launcher (PID namespace)",
        (!has_namespaces).then_some(
            "optional: allow user namespaces; on Ubuntu, \
                 `sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0`",
        ),
    ));
    Isolation {
        mechanisms,
        protections,
    }
}

impl Backend for Isolated {
    fn isolation(&self) -> &Isolation {
        &self.isolation
    }

    fn run(
        &self,
        program: &Program,
        input: &[u8],
        limits: &Limits,
        cpu_cutoff: Duration,
    ) -> Result<Attempt, RunError> {
        let idle = self.idle().pop();
        let mut launcher = match idle {
            Some(launcher) => launcher,
            None => Launcher::start(&self.setup)?,
        };
        let attempt = launcher.run(Job::new(program, limits, cpu_cutoff), input)?;
        // Emptying a full scratch folder can make a launcher large.
        if attempt.usage.stop != Some(Stop::Disk) {
            self.idle().push(launcher);
        }
        Ok(attempt)
    }
}

impl Isolated {
    fn idle(&self) -> MutexGuard<'_, Vec<Launcher>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Isolated {
    fn drop(&mut self) {
        // So that they clean up side by side, before each is waited for.
        self.idle().iter().for_each(Launcher::dismiss);
    }
}

/// The result of a C function that returns -1 and sets `errno` when it fails.
fn checked<T: From<i8> + PartialEq>(result: T) -> io::Result<T> {
    if result == T::from(-1) {
        Err(io::Error::last_os_error())
    } else {
        Ok(result)
    }
}

/// Names the step in which an error arose.
fn step<T>(name: &str, result: io::Result<T>) -> io::Result<T> {
    result.map_err(|cause| io::Error::new(cause.kind(), format!("{name}: {cause}")))
}
