//! A launcher's life: confine itself, run the judge's jobs one by one, clean up.
//!
//! It has one thread, and its standard input is the socket to the judge. Programs inherit all
//! that is set up here.

use std::fs;
use std::io;
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::ptr::null;

use rustix::process::{self, Resource, Rlimit, WaitOptions};
use rustix::thread::{self, CapabilitySet, CapabilitySets};

use super::files::FileRules;
use super::gate::Gate;
use super::scratch::{Home, Scratch};
use super::supervise::supervise;
use super::wire::{self, Job, Report, Request, Setup};
use super::{checked, meter, ram, spawn, step};
use crate::run::attempt::{RunError, Stop};
use crate::run::inherited::reset_signals;
use crate::temporary::copy_contents;

/// Serves until the judge closes the socket, or dies.
pub fn main() -> io::Result<()> {
    close_inherited_files()?;
    let judge = UnixStream::from(io::stdin().as_fd().try_clone_to_owned()?);
    let (setup, _) = wire::receive(&judge)?;
    let mut launcher = match Launcher::set_up(setup) {
        Ok(launcher) => launcher,
        Err(cause) => return wire::send(&judge, &Err::<(), _>(cause.to_string()), &[]),
    };
    wire::send(&judge, &Ok::<(), String>(()), &[])?;
    // Meanwhile the judge fetches its program.
    ram::shrink_self();
    while let Ok((request, streams)) = wire::receive(&judge) {
        if let Request::Run(job) = request {
            let report = match launcher.run(&job, &streams, &judge) {
                Ok(report) => report,
                Err(RunError::NotExecuted(cause)) => Report::NotExecuted {
                    errno: cause.raw_os_error().unwrap_or_default(),
                },
                Err(RunError::Judge(cause)) => Report::Failed(cause.to_string()),
            };
            wire::send(&judge, &report, &[])?;
        }
    }
    Ok(())
}

struct Launcher {
    gate: Gate,
    rules: FileRules,
    scratch: Scratch,
}

impl Launcher {
    fn set_up(setup: Setup) -> io::Result<Self> {
        step("leaving the terminal", leave_terminal())?;
        // Ignored signals would pass on to programs, and no handler may run in `spawn`.
        reset_signals(1..=libc::SIGRTMAX());
        if setup.namespaces {
            step("making namespaces", make_namespaces())?;
        }
        step("forking", go_on_in_child())?;
        if setup.namespaces {
            step("mounting /proc", mount_proc())?;
        }
        step("adopting orphans", adopt_orphans())?;
        step("setting resource limits", set_resource_limits())?;
        step("dropping privileges", drop_privileges())?;
        Ok(Self {
            scratch: Scratch::new(setup.temporary_folder.as_ref(), &setup.folder_prefix)?,
            rules: FileRules::new(setup.secrets),
            gate: step("installing a seccomp filter", Gate::install())?,
        })
    }

    fn run(
        &mut self,
        job: &Job,
        streams: &[OwnedFd],
        judge: &UnixStream,
    ) -> Result<Report, RunError> {
        let home = match &job.workspace {
            Some(folder) => Home::workspace(folder.as_ref())?,
            None => self.scratch.home(),
        };
        if let Some(files) = &job.starting_files {
            step(
                "copying data files",
                copy_contents(files.as_ref(), &home.path),
            )?;
        }
        let ruleset = step("making Landlock rules", self.rules.ruleset(job, &home))?;
        let program = spawn::start(job, streams, &home, ruleset, self.gate.token())?;
        let (wait_status, mut usage) = supervise(program, job, streams, &home, &self.gate, judge)?;

        // A run may have filled its folder since the last measurement.
        let is_used = self.scratch.is_used()?;
        if (is_used || job.workspace.is_some()) && home.is_full(&[]) {
            usage.stop.get_or_insert(Stop::Disk);
        }
        if is_used {
            self.scratch.replace()?;
        }
        Ok(Report::Ran { wait_status, usage })
    }
}

/// Whoever started the judge may have left files open, and Landlock judges only new opens.
fn close_inherited_files() -> io::Result<()> {
    // SAFETY: this runs first, so nothing in this process owns a descriptor above 2.
    checked(unsafe { libc::syscall(libc::SYS_close_range, 3, u32::MAX, 0) }).map(drop)
}

/// Ctrl-C, or a kill by the judge's name or group, must spare the launcher, which cleans up.
fn leave_terminal() -> io::Result<()> {
    process::setsid()?;
    Ok(thread::set_name(c"launcher")?)
}

/// The next child is the first process of a PID namespace: when it dies, the kernel kills the rest.
fn make_namespaces() -> io::Result<()> {
    let (user, group) = (process::geteuid().as_raw(), process::getegid().as_raw());
    let namespaces = libc::CLONE_NEWUSER | libc::CLONE_NEWPID | libc::CLONE_NEWNS;
    // SAFETY: it takes no pointer, and these flags leave memory and descriptors as they are.
    checked(unsafe { libc::unshare(namespaces) })?;
    fs::write("/proc/self/setgroups", "deny")?;
    fs::write("/proc/self/uid_map", format!("{user} {user} 1"))?;
    fs::write("/proc/self/gid_map", format!("{group} {group} 1"))
}

/// Also with no namespace: the child has not touched the libraries' pages, so it is smaller.
fn go_on_in_child() -> io::Result<()> {
    // SAFETY: there is one thread, so the child inherits no lock that is held.
    if checked(unsafe { libc::fork() })? != 0 {
        let _ = process::wait(WaitOptions::empty());
        std::process::exit(0);
    }
    Ok(())
}

/// So that /proc shows the numbers that this namespace uses. No mount made in a new user
/// namespace spreads to the old one.
fn mount_proc() -> io::Result<()> {
    let (proc, flags) = (
        c"proc".as_ptr(),
        libc::MS_NOSUID | libc::MS_NODEV | libc::MS_NOEXEC,
    );
    // SAFETY: the strings end in NUL, and proc needs no data.
    checked(unsafe { libc::mount(proc, c"/proc".as_ptr(), proc, flags, null()) }).map(drop)
}

/// Every process of a run stays a descendant of the launcher, where `meter` finds it.
fn adopt_orphans() -> io::Result<()> {
    process::set_child_subreaper(Some(process::getpid()))?;
    meter::own_children().map(drop)
}

fn set_resource_limits() -> io::Result<()> {
    // No core dumps. Only a limit of 1 also stops those that go to a crash reporter.
    spawn::lower_limit(Resource::Core, 1)?;
    // Removing nested folders takes a descriptor for each level.
    let maximum = process::getrlimit(Resource::Nofile).maximum;
    let current = maximum;
    process::setrlimit(Resource::Nofile, Rlimit { current, maximum })?;
    // See `syscalls` for why the owner's rights must never be masked.
    process::umask(rustix::fs::Mode::from_raw_mode(0o022));
    Ok(())
}

/// With no capabilities and no way to gain any, root is a user like any other.
fn drop_privileges() -> io::Result<()> {
    thread::set_no_new_privs(true)?;
    let none = CapabilitySets {
        effective: CapabilitySet::empty(),
        permitted: CapabilitySet::empty(),
        inheritable: CapabilitySet::empty(),
    };
    Ok(thread::set_capabilities(None, none)?)
}
