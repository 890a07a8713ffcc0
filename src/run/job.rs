//! What to run, within which limits, and how it went.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::{Deserialize, Serialize};

/// A command line, with everything that it may see.
#[derive(Clone, Debug, Default)]
pub struct Program {
    /// An absolute path, then the arguments.
    pub command: Vec<OsString>,
    /// Its environment, besides `HOME` and `TMPDIR`, which name its scratch folder.
    pub environment: Vec<(OsString, OsString)>,
    /// Files and folders that it may read and execute, besides the system's shared libraries.
    pub readable: Vec<PathBuf>,
    /// Files and folders under `readable` that it may not.
    pub hidden: Vec<PathBuf>,
    /// A folder to work and leave results in, as a compiler does. Without one it gets an empty
    /// scratch folder, which does not outlast the run.
    pub workspace: Option<PathBuf>,
    /// A folder whose files it finds copied into its scratch folder.
    pub starting_files: Option<PathBuf>,
    /// Texts by which its runtime says, on standard error, that memory ran out.
    pub out_of_memory_signs: Vec<String>,
}

impl Program {
    pub(super) fn executable(&self) -> &Path {
        self.command.first().map_or(Path::new(""), Path::new)
    }
}

/// What one run may use.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Limits {
    /// CPU time of all its threads and processes. The wall-clock guard follows from it.
    pub time: Duration,
    /// Memory really used, in MiB. The stack may take all of it.
    pub memory_mib: u64,
    /// Standard output, in MiB.
    pub output_mib: u64,
}

impl Limits {
    /// The wall-clock guard, which stops a program that sleeps or waits.
    pub fn wall(&self) -> Duration {
        self.time
            .saturating_mul(2)
            .saturating_add(Duration::from_secs(1))
    }

    /// Time spent waiting for a core does not count against the guard, but a run ends by now.
    pub(super) fn longest_wall(&self) -> Duration {
        self.wall().saturating_mul(30)
    }

    pub(super) fn memory_bytes(&self) -> u64 {
        self.memory_mib.saturating_mul(1 << 20)
    }

    pub(super) fn output_bytes(&self) -> usize {
        usize::try_from(self.output_mib.saturating_mul(1 << 20)).unwrap_or(usize::MAX)
    }
}

/// How a run ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// By itself, within the limits, with this exit code.
    Exited(i32),
    /// By this signal, within the limits.
    Signalled(i32),
    /// Over the limit on CPU time.
    OutOfTime,
    /// Stopped by the wall clock, mostly asleep or waiting.
    Stalled,
    /// Over the limit on memory, or refused memory.
    OutOfMemory,
    /// Over the limit on output.
    TooMuchOutput,
    /// Stopped for filling its scratch folder.
    TooMuchDisk,
}

/// What a run did and used.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub ending: Ending,
    pub cpu: Duration,
    pub wall: Duration,
    /// The peak, or 0 where it cannot be measured.
    pub memory_kib: u64,
    pub stdout: Vec<u8>,
    /// The end of standard error: all of it, unless it is longer than 16 KiB.
    pub stderr: Vec<u8>,
    /// Up to 16 KiB from the start of standard error that `stderr` does not hold. Compilers, Java
    /// and sanitizers put the cause first.
    pub stderr_start: Vec<u8>,
    /// How many bytes of standard error were dropped between `stderr_start` and `stderr`.
    pub stderr_dropped: u64,
    /// What isolation refused it and it may have failed for, in words for a student, such as
    /// "use the network". Harmless probes by its runtime are left out.
    pub refused: Vec<String>,
}

impl Outcome {
    /// All that was kept of standard error, with a line that marks any gap.
    pub fn stderr_text(&self) -> String {
        let mut text = self.stderr_start.clone();
        if self.stderr_dropped > 0 {
            text.extend(format!("\n[{} bytes left out]\n", self.stderr_dropped).bytes());
        }
        text.extend(&self.stderr);
        String::from_utf8_lossy(&text).into_owned()
    }
}
