//! From what a backend saw to how the run ended. Both backends share these rules.

use std::collections::BTreeSet;
use std::io;
use std::path::Path;
use std::process::ExitStatus;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::capture::HeadAndTail;
use super::refusal::{self, Refusal};
use super::system::too_large_to_load;
use super::{Ending, Limits, Outcome, Program, note_on_limits};
use crate::error::Error;

/// Why the judge stopped a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stop {
    Cpu,
    Wall,
    Memory,
    Output,
    Disk,
}

/// What a program used, and whether it was stopped for that.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Usage {
    pub stop: Option<Stop>,
    pub cpu: Duration,
    pub wall: Duration,
    /// How long it was ready to run but had no core, where that is known.
    pub starved: Option<Duration>,
    pub memory_kib: u64,
    /// It asked for more memory than the limit, and the system did not grant it.
    pub denied_memory: bool,
    pub refused: BTreeSet<Refusal>,
    /// For a while nobody watched it, since the judge or the whole machine stood still.
    pub was_unwatched: bool,
    /// One of its processes was seen stopped by a signal.
    pub was_stopped: bool,
    /// The signals that it may have sent to its own processes, one bit each, where that is known.
    pub own_signals: Option<u64>,
}

impl Usage {
    /// The limit for which a program that is still running must be stopped now.
    pub fn passed_limit(&self, limits: &Limits, cpu_cutoff: Duration) -> Option<Stop> {
        let own_wall = self.wall.saturating_sub(self.starved.unwrap_or_default());
        if self.memory_kib > limits.memory_bytes() / 1024 {
            Some(Stop::Memory)
        } else if self.cpu > cpu_cutoff {
            Some(Stop::Cpu)
        } else if own_wall > limits.wall() || self.wall > limits.longest_wall() {
            Some(Stop::Wall)
        } else {
            None
        }
    }
}

/// Why there was no run.
#[derive(Debug)]
pub enum RunError {
    /// The system would not execute the program's file.
    NotExecuted(io::Error),
    Judge(io::Error),
}

impl From<io::Error> for RunError {
    fn from(cause: io::Error) -> Self {
        Self::Judge(cause)
    }
}

impl RunError {
    pub fn into_error(self, executable: &Path) -> Error {
        match self {
            Self::NotExecuted(cause) => launch_error(executable, &cause),
            Self::Judge(cause) => {
                let cause = format!("{cause}{}", note_on_limits());
                Error::judge(format!("running {}", executable.display()), cause)
            }
        }
    }
}

/// One run, as its backend saw it.
#[derive(Debug)]
pub struct Attempt {
    pub status: ExitStatus,
    pub usage: Usage,
    pub stdout: Vec<u8>,
    pub stderr: HeadAndTail,
}

impl Attempt {
    /// Whether it timed out, but might not on an idle machine.
    pub fn may_be_due_to_load(&self, limits: &Limits) -> bool {
        let usage = &self.usage;
        match usage.stop {
            None => usage.cpu > limits.time,
            Some(Stop::Wall) => usage.starved.is_none_or(|time| time > usage.wall / 4),
            Some(_) => false,
        }
    }

    /// Whether it was given up while waiting for a core, with none of its limits used up.
    pub fn was_starved(&self, limits: &Limits) -> bool {
        let usage = &self.usage;
        let own_wall = usage.starved.map(|time| usage.wall.saturating_sub(time));
        usage.stop == Some(Stop::Wall) && own_wall.is_some_and(|time| time <= limits.wall())
    }

    /// How its first process ended, whatever the limits.
    pub fn own_ending(&self) -> Ending {
        #[cfg(unix)]
        if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&self.status) {
            return Ending::Signalled(signal);
        }
        Ending::Exited(self.status.code().unwrap_or(-1))
    }

    pub fn into_outcome(self, program: &Program, limits: &Limits) -> Outcome {
        let ending = self.own_ending();
        let Self { status, usage, .. } = self;
        let (stderr_start, stderr_dropped, stderr) = self.stderr.finish();
        let mut outcome = Outcome {
            ending,
            cpu: usage.cpu,
            wall: usage.wall,
            memory_kib: usage.memory_kib,
            stdout: self.stdout,
            stderr,
            stderr_start,
            stderr_dropped,
            refused: Vec::new(),
        };
        let stderr_text = outcome.stderr_text();
        let died = !status.success() && usage.stop.is_none();
        if usage.stop.is_none() {
            outcome.refused = refusal::explain(&usage.refused, &stderr_text);
        }
        let says_out_of_memory = (program.out_of_memory_signs.iter())
            .any(|sign| !sign.is_empty() && stderr_text.contains(sign));

        outcome.ending = match usage.stop {
            _ if outcome.stdout.len() > limits.output_bytes() => Ending::TooMuchOutput,
            Some(Stop::Output) => Ending::TooMuchOutput,
            Some(Stop::Disk) => Ending::TooMuchDisk,
            Some(Stop::Memory) => Ending::OutOfMemory,
            _ if usage.memory_kib > limits.memory_bytes() / 1024 => Ending::OutOfMemory,
            Some(Stop::Cpu) => Ending::OutOfTime,
            _ if usage.cpu > limits.time => Ending::OutOfTime,
            Some(Stop::Wall) => Ending::Stalled,
            // The JVM calls a refused thread a lack of memory.
            None if usage.refused.contains(&Refusal::Tasks) => outcome.ending,
            None if died && (says_out_of_memory || usage.denied_memory) => Ending::OutOfMemory,
            None if died && too_large_to_load(program.executable()) => Ending::OutOfMemory,
            None => outcome.ending,
        };
        outcome.stdout.truncate(limits.output_bytes());
        outcome
    }
}

/// The error for an `executable` that the system would not start.
fn launch_error(executable: &Path, cause: &io::Error) -> Error {
    // ENOEXEC on Unix, ERROR_BAD_EXE_FORMAT on Windows.
    let bad_format = if cfg!(windows) { 193 } else { 8 };
    let reason = match cause.kind() {
        _ if cause.raw_os_error() == Some(bad_format) => "it is not an executable for this machine",
        io::ErrorKind::NotFound if executable.exists() => {
            "the interpreter or loader that it names is not on this machine"
        }
        io::ErrorKind::PermissionDenied => {
            "it may not be executed here, or the interpreter that it names may not; if its folder \
             is mounted with noexec, set TMPDIR to another"
        }
        _ => {
            let cause = format!("{cause}{}", note_on_limits());
            return Error::judge(format!("starting {}", executable.display()), cause);
        }
    };
    Error::in_file(executable, reason)
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIMITS: Limits = Limits {
        time: Duration::from_secs(1),
        memory_mib: 64,
        output_mib: 1,
    };

    fn waiting(wall_seconds: u64, starved_seconds: u64) -> Attempt {
        let mut usage = Usage {
            wall: Duration::from_secs(wall_seconds),
            starved: Some(Duration::from_secs(starved_seconds)),
            ..Usage::default()
        };
        usage.stop = usage.passed_limit(&LIMITS, LIMITS.time);
        Attempt {
            status: ExitStatus::default(),
            usage,
            stdout: Vec::new(),
            stderr: HeadAndTail::default(),
        }
    }

    #[test]
    fn waiting_for_a_core_is_told_from_sleeping() {
        assert_eq!(waiting(20, 19).usage.stop, None);
        for (attempt, is_retried, is_starved) in [
            (waiting(4, 0), false, false),
            (waiting(10, 6), true, false),
            (waiting(100, 99), true, true),
        ] {
            assert_eq!(attempt.usage.stop, Some(Stop::Wall));
            assert_eq!(attempt.may_be_due_to_load(&LIMITS), is_retried);
            assert_eq!(attempt.was_starved(&LIMITS), is_starved);
        }
    }
}
