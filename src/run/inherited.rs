//! What the judge inherits from its caller: `ulimit`s, signal settings and the umask.
//!
//! All that can be undone is undone at the start. A hard limit cannot be, so a failure that one
//! may have caused is an error that names it, and no verdict.

use std::fmt;
use std::sync::LazyLock;

use serde::Serialize;

use super::signal::{ABORT, SEGV};
use super::{Ending, Limits, Outcome};
use crate::error::{Error, Result};

const MIB: u64 = 1 << 20;
/// Fewer open files or processes than this do not even let the runtimes start safely.
const FEWEST_FILES: u64 = 64;
const FEWEST_PROCESSES: u64 = 128;

/// How programs say, in lower case, that they met each limit.
#[rustfmt::skip]
const STACK_SIGNS: &[&str] = &[
    "stack overflow", "stack-overflow", "overflowed its stack", "segmentation fault", "sigsegv",
];
#[rustfmt::skip]
const MEMORY_SIGNS: &[&str] = &[
    "out of memory", "memoryerror", "bad_alloc", "memory allocation", "allocation fail",
    "cannot allocate", "could not allocate", "failed to allocate", "memory exhausted",
    "insufficient memory", "could not reserve", "failed to reserve", "failed to map",
    "not enough space", "process oom", "segmentation fault", "sigsegv",
];
#[rustfmt::skip]
const THREAD_SIGNS: &[&str] = &[
    "temporarily unavailable", "eagain", "native thread", "start new thread", "start thread",
    "spawn thread", "thread_create", "cannot fork", "can't fork",
];
const FILE_SIZE_SIGNS: &[&str] = &["file too large", "file size limit", "efbig", "sigxfsz"];
const OPEN_FILE_SIGNS: &[&str] = &["too many open files", "emfile"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(unix), allow(dead_code))]
enum Resource {
    Stack,
    AddressSpace,
    Data,
    CpuTime,
    FileSize,
    OpenFiles,
    Processes,
}

/// A hard limit that is low enough to matter to some program. Its JSON form is a promise.
#[derive(Clone, Debug, Serialize)]
pub struct InheritedLimit {
    #[serde(skip)]
    resource: Resource,
    pub name: &'static str,
    /// The option of `ulimit` that sets it.
    pub option: &'static str,
    /// In `unit`s.
    pub value: u64,
    pub unit: &'static str,
}

impl fmt::Display for InheritedLimit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, option, value) = (self.name, self.option, self.value);
        let amount = match self.unit {
            "bytes" if value >= 4 * MIB => format!("{} MiB", value / MIB),
            "bytes" => format!("{} KiB", value >> 10),
            "seconds" => format!("{value} s"),
            _ => value.to_string(),
        };
        write!(formatter, "{name} to {amount} (ulimit {option})")
    }
}

impl InheritedLimit {
    /// How to be rid of it.
    pub fn remedy(&self) -> String {
        format!(
            "run geojudge from a shell without this hard limit (`ulimit -H {}` shows it; it may \
             come from a start-up file, /etc/security/limits.conf or a batch system)",
            self.option
        )
    }

    /// Whether a program within `limits` could meet it and show no sign of that.
    fn is_too_low_for(&self, limits: &Limits) -> bool {
        self.value
            < match self.resource {
                Resource::Stack => 0,
                // These count memory that is reserved and never used.
                Resource::AddressSpace | Resource::Data => limits.memory_bytes().saturating_mul(2),
                Resource::CpuTime => limits.time.as_secs().saturating_add(2),
                Resource::FileSize => (limits.output_bytes() as u64).max(64 * MIB),
                Resource::OpenFiles => FEWEST_FILES,
                Resource::Processes => FEWEST_PROCESSES,
            }
    }

    fn may_explain(&self, outcome: &Outcome, limits: &Limits, said: &str) -> bool {
        let says = |signs: &[&str]| signs.iter().any(|sign| said.contains(sign));
        let is_abort = outcome.ending == Ending::Signalled(ABORT);
        let is_fault =
            [Ending::Signalled(SEGV), Ending::Exited(128 + SEGV)].contains(&outcome.ending);
        let is_silent_failure = matches!(outcome.ending, Ending::Exited(1..)) && said.is_empty();
        match self.resource {
            _ if outcome.memory_kib > limits.memory_bytes() / 1024 => false,
            Resource::Stack => {
                self.value < limits.memory_bytes() && (is_fault || says(STACK_SIGNS))
            }
            Resource::AddressSpace | Resource::Data => {
                let is_refused = outcome.ending == Ending::OutOfMemory;
                let is_crash = is_fault || is_abort || is_silent_failure;
                is_refused || is_crash || says(MEMORY_SIGNS) || says(THREAD_SIGNS)
            }
            Resource::CpuTime => says(&["cpu time limit exceeded"]),
            Resource::FileSize => outcome.ending == Ending::TooMuchDisk || says(FILE_SIZE_SIGNS),
            Resource::OpenFiles => says(OPEN_FILE_SIGNS),
            Resource::Processes => says(THREAD_SIGNS),
        }
    }
}

/// The limits that are in the way on this machine.
pub fn inherited_limits() -> &'static [InheritedLimit] {
    static LOW: LazyLock<Vec<InheritedLimit>> = LazyLock::new(system::low_limits);
    &LOW
}

/// Fails if this machine cannot give a program all that `limits` promise it.
pub fn require_room_for(limits: &Limits) -> Result<()> {
    refuse_if(|limit| limit.is_too_low_for(limits))
}

/// Fails if the judge itself could run out of stack.
pub fn require_own_stack() -> Result<()> {
    refuse_if(|limit| limit.resource == Resource::Stack && limit.value < MIB)
}

fn refuse_if(is_too_low: impl Fn(&InheritedLimit) -> bool) -> Result<()> {
    match inherited_limits().iter().find(|limit| is_too_low(limit)) {
        None => Ok(()),
        Some(limit) => Err(Error::invalid(format!(
            "this machine limits {limit}, which is too low to judge a program; {}",
            limit.remedy()
        ))),
    }
}

/// Fails if an inherited limit may be why the run went as it did.
pub fn rule_out(outcome: &Outcome, limits: &Limits) -> Result<()> {
    if inherited_limits().is_empty() {
        return Ok(());
    }
    let mut said = outcome.stderr_text().trim().to_owned();
    if !said.is_empty() && outcome.ending != Ending::Exited(0) {
        // The JVM tells of some failures on standard output.
        said += &String::from_utf8_lossy(&outcome.stdout[..outcome.stdout.len().min(4096)]);
    }
    let said = said.to_lowercase();
    match (inherited_limits().iter()).find(|limit| limit.may_explain(outcome, limits, &said)) {
        None => Ok(()),
        Some(limit) => Err(Error::invalid(format!(
            "a program failed, perhaps only because this machine limits {limit}, so there is no \
             verdict; {}",
            limit.remedy()
        ))),
    }
}

/// Lines to end an error with that any of the limits may have caused.
pub fn note_on_limits() -> String {
    let line =
        |limit: &InheritedLimit| format!("\nThis machine limits {limit}; {}", limit.remedy());
    inherited_limits().iter().map(line).collect()
}

#[cfg(unix)]
pub use system::{ignore_signal, ignored_signals, reset_signals};
pub use system::{niceness, undo};

#[cfg(not(unix))]
mod system {
    pub fn undo() {}

    pub fn niceness() -> i32 {
        0
    }

    pub fn low_limits() -> Vec<super::InheritedLimit> {
        Vec::new()
    }
}

#[cfg(unix)]
#[allow(unsafe_code)]
mod system {
    use std::sync::LazyLock;

    use rustix::fs::Mode;
    use rustix::process::{self, Resource as Kernel, Rlimit};

    use super::{InheritedLimit, MIB, Resource};

    const ANY: u64 = u64::MAX;

    /// Undoes what the judge's caller may have set. Call it before any thread is started.
    pub fn undo() {
        let wanted = [
            (Kernel::Stack, 8 * MIB),
            (Kernel::Nofile, 4096),
            (Kernel::As, ANY),
            (Kernel::Data, ANY),
            (Kernel::Cpu, ANY),
            (Kernel::Fsize, ANY),
            (Kernel::Nproc, ANY),
            #[cfg(target_os = "linux")]
            (Kernel::Sigpending, ANY),
            #[cfg(target_os = "linux")]
            (Kernel::Rttime, ANY),
        ];
        for (resource, least) in wanted {
            let Rlimit { current, maximum } = process::getrlimit(resource);
            if current.is_some_and(|current| current < least) {
                let current = Some(least.min(maximum.unwrap_or(ANY))).filter(|&it| it != ANY);
                // Systems differ in which limits they accept.
                let _ = process::setrlimit(resource, Rlimit { current, maximum });
            }
        }
        process::umask(process::umask(Mode::empty()) - Mode::RWXU);
        // With this ignored, no child could be waited for.
        reset_signals([libc::SIGCHLD]);
        // So that too large a file is an error with a message.
        ignore_signal(libc::SIGXFSZ);
        // SAFETY: all zeros is the empty signal set.
        unsafe { libc::sigprocmask(libc::SIG_SETMASK, &std::mem::zeroed(), std::ptr::null_mut()) };
    }

    /// Gives `signals` their default actions. Only makes system calls.
    pub fn reset_signals(signals: impl IntoIterator<Item = i32>) {
        for signal in signals {
            // SAFETY: the default action runs no code of ours. Signals that cannot be changed, or
            // do not exist, only give an error.
            unsafe { libc::signal(signal, libc::SIG_DFL) };
        }
    }

    pub fn ignore_signal(signal: i32) {
        // SAFETY: an ignored signal runs no code.
        unsafe { libc::signal(signal, libc::SIG_IGN) };
    }

    /// The signals that the judge ignores. A program would inherit that.
    pub fn ignored_signals() -> &'static [i32] {
        static IGNORED: LazyLock<Vec<i32>> =
            LazyLock::new(|| (1..=64).filter(is_ignored).collect());
        &IGNORED
    }

    fn is_ignored(signal: &i32) -> bool {
        // SAFETY: all zeros is a valid `sigaction`, and with no new action the call only writes one.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(*signal, std::ptr::null(), &mut action) == 0
                && action.sa_sigaction == libc::SIG_IGN
        }
    }

    /// Time spent waiting for a core never counts against a program, so this only slows judging.
    pub fn niceness() -> i32 {
        process::getpriority_process(None).unwrap_or(0)
    }

    pub fn low_limits() -> Vec<InheritedLimit> {
        // No macOS lets the stack be deep, and root may have any number of processes.
        let stack = if cfg!(target_os = "linux") { ANY } else { 0 };
        let processes = if process::getuid().is_root() { 0 } else { 2048 };
        // The last column is the value from which a limit does not matter.
        #[rustfmt::skip]
        let table = [
            (Resource::Stack, Kernel::Stack, "the stack", "-s", "bytes", stack),
            (Resource::AddressSpace, Kernel::As, "virtual memory", "-v", "bytes", ANY),
            (Resource::Data, Kernel::Data, "data memory", "-d", "bytes", ANY),
            (Resource::CpuTime, Kernel::Cpu, "CPU time", "-t", "seconds", ANY),
            (Resource::FileSize, Kernel::Fsize, "the size of files", "-f", "bytes", 512 * MIB),
            (Resource::OpenFiles, Kernel::Nofile, "open files", "-n", "files", 256),
            (Resource::Processes, Kernel::Nproc, "processes", "-u", "processes", processes),
        ];
        let low = |(resource, kernel, name, option, unit, ample)| {
            let value = process::getrlimit(kernel).maximum;
            value
                .filter(|&value| value < ample)
                .map(|value| InheritedLimit {
                    resource,
                    name,
                    option,
                    value,
                    unit,
                })
        };
        table.into_iter().filter_map(low).collect()
    }
}
