//! Starts one program: the steps between `clone` and `execve`.
//!
//! The child borrows the launcher's memory while the launcher is suspended, which is what makes
//! a launch cheap. So the steps only make system calls, on data that was prepared before.

use std::convert::Infallible;
use std::ffi::{CString, OsStr, OsString, c_char, c_int, c_void};
use std::io;
use std::mem::MaybeUninit;
use std::os::fd::{AsFd, AsRawFd, BorrowedFd, OwnedFd};
use std::os::unix::ffi::OsStrExt;
use std::ptr::null;

use rustix::fs::{Mode, OFlags};
use rustix::process::{self, Pid, Resource, Rlimit, Signal, WaitOptions};

use super::scratch::Home;
use super::syscalls::Token;
use super::wire::Job;
use super::{checked, files, ram, step};
use crate::run::attempt::RunError;

const MAX_OPEN_FILES: u64 = 256;
/// The child's stack until `execve`, in units of 16 bytes.
const STACK_WORDS: usize = 4096;

/// All that the child needs, and the place where it leaves its error.
struct Plan<'a> {
    arguments: Strings,
    environment: Strings,
    streams: &'a [OwnedFd],
    home: CString,
    ruleset: BorrowedFd<'a>,
    stack_bytes: u64,
    file_bytes: u64,
    cpu_seconds: u64,
    token: Token,
    failure: Option<(&'static str, io::Error)>,
}

const EXECUTING: &str = "executing";

impl Plan<'_> {
    fn confine_and_execute(&self) -> Result<Infallible, (&'static str, io::Error)> {
        let step = |name, result: io::Result<()>| result.map_err(|cause| (name, cause));
        step("tying it to the launcher", self.die_with_launcher())?;
        step("connecting its streams", self.connect_streams())?;
        step("entering its folder", self.enter_home())?;
        step("restricting its files", self.restrict_files())?;
        step("setting its limits", self.set_limits())?;
        Err((EXECUTING, self.execute()))
    }

    fn die_with_launcher(&self) -> io::Result<()> {
        Ok(process::set_parent_process_death_signal(Some(
            Signal::KILL,
        ))?)
    }

    /// Every other descriptor closes at `execve`.
    fn connect_streams(&self) -> io::Result<()> {
        for (number, stream) in (0..).zip(self.streams) {
            // SAFETY: this replaces 0, 1 and 2 in the child's own table, where nothing uses them.
            checked(unsafe { libc::dup2(stream.as_raw_fd(), number) })?;
        }
        Ok(())
    }

    fn enter_home(&self) -> io::Result<()> {
        Ok(process::chdir(self.home.as_c_str())?)
    }

    /// Runtimes read their own folder in /proc. Others' would show the judge's command line.
    fn restrict_files(&self) -> io::Result<()> {
        let own = rustix::fs::open(c"/proc/self", OFlags::PATH | OFlags::CLOEXEC, Mode::empty())?;
        files::allow(self.ruleset, own.as_fd(), files::READ)?;
        files::enforce(self.ruleset)
    }

    fn set_limits(&self) -> io::Result<()> {
        lower_limit(Resource::Fsize, self.file_bytes)?;
        lower_limit(Resource::Nofile, MAX_OPEN_FILES)?;
        // A last resort, should the launcher be killed.
        let inherited = process::getrlimit(Resource::Cpu).maximum;
        let seconds = [self.cpu_seconds.min(inherited.unwrap_or(u64::MAX)); 2];
        // SAFETY: the array is laid out as `rlimit64`, which the kernel only reads.
        checked(unsafe {
            let (call, none) = (libc::SYS_prlimit64, null::<u8>());
            libc::syscall(call, 0, libc::RLIMIT_CPU, &seconds, none, self.token.0)
        })?;
        // The hard limit stays, since contest code often raises its own stack.
        let maximum = process::getrlimit(Resource::Stack).maximum;
        let current = Some(self.stack_bytes.min(maximum.unwrap_or(u64::MAX)));
        Ok(process::setrlimit(
            Resource::Stack,
            Rlimit { current, maximum },
        )?)
    }

    fn execute(&self) -> io::Error {
        let (arguments, environment) = (&self.arguments.pointers, &self.environment.pointers);
        // SAFETY: both are lists of live C strings that end in a null pointer.
        unsafe { libc::execve(arguments[0], arguments.as_ptr(), environment.as_ptr()) };
        io::Error::last_os_error()
    }
}

/// Starts the job's program, and returns once it is executing.
pub fn start(
    job: &Job,
    streams: &[OwnedFd],
    home: &Home,
    ruleset: BorrowedFd,
    token: Token,
) -> Result<Pid, RunError> {
    if streams.len() != 3 {
        return Err(io::Error::other("a job came without its streams").into());
    }
    let mut plan = Plan {
        arguments: Strings::new(job.command.iter().cloned())?,
        environment: Strings::new(environment(job, home))?,
        streams,
        home: c_string(home.path.as_os_str())?,
        ruleset,
        stack_bytes: ram::stack_bytes(&job.limits),
        file_bytes: home.max_bytes,
        cpu_seconds: job.cpu_cutoff.as_secs().saturating_add(5),
        token,
        failure: None,
    };
    let mut stack = Box::<[u128]>::new_uninit_slice(STACK_WORDS);
    let stack_top: *mut MaybeUninit<u128> = stack.as_mut_ptr_range().end;
    let flags = libc::CLONE_VM | libc::CLONE_VFORK | libc::SIGCHLD;
    // SAFETY: the launcher's only thread is suspended until the child executes or exits, so the
    // child has `plan` and the aligned `stack` to itself, and both outlive its use of them. No
    // signal has a handler. With these flags the kernel ignores the last argument.
    let pid = checked(unsafe {
        let plan = (&raw mut plan).cast();
        libc::clone(child, stack_top.cast(), flags, plan, token.0)
    });
    let pid = Pid::from_raw(step("starting a process", pid)?);
    let Some((name, cause)) = plan.failure else {
        return Ok(pid.ok_or_else(|| io::Error::other("a process has no number"))?);
    };
    process::waitpid(pid, WaitOptions::empty()).map_err(io::Error::from)?;
    match name {
        EXECUTING => Err(RunError::NotExecuted(cause)),
        _ => Ok(step(name, Err(cause))?),
    }
}

/// Returning from here ends the child, without running the launcher's exit handlers.
extern "C" fn child(plan: *mut c_void) -> c_int {
    // SAFETY: `start` passes its `Plan`, and does not touch it until this process is done with it.
    let plan = unsafe { &mut *plan.cast::<Plan>() };
    plan.failure = plan.confine_and_execute().err();
    127
}

/// Sets a limit for good: to `value`, or to the hard limit if that is lower.
pub fn lower_limit(resource: Resource, value: u64) -> io::Result<()> {
    let maximum = Some(value.min(process::getrlimit(resource).maximum.unwrap_or(u64::MAX)));
    let current = maximum;
    Ok(process::setrlimit(resource, Rlimit { current, maximum })?)
}

fn environment<'a>(job: &'a Job, home: &'a Home) -> impl Iterator<Item = OsString> + 'a {
    let defaults = ["HOME", "TMPDIR"]
        .into_iter()
        .filter(|name| job.environment.iter().all(|(given, _)| given != name))
        .map(|name| (OsStr::new(name), home.path.as_os_str()));
    let given = (job.environment.iter()).map(|(name, value)| (name.as_os_str(), value.as_os_str()));
    defaults
        .chain(given)
        .map(|(name, value)| [name, value].join(OsStr::new("=")))
}

/// A list of strings as `execve` takes it.
struct Strings {
    pointers: Vec<*const c_char>,
    _owner: Vec<CString>,
}

impl Strings {
    fn new(texts: impl Iterator<Item = OsString>) -> io::Result<Self> {
        let owner = (texts.map(|text| c_string(&text))).collect::<io::Result<Vec<_>>>()?;
        let pointers = owner.iter().map(|text| text.as_ptr());
        Ok(Self {
            pointers: pointers.chain([null()]).collect(),
            _owner: owner,
        })
    }
}

fn c_string(text: &OsStr) -> io::Result<CString> {
    Ok(CString::new(text.as_bytes())?)
}
