//! `geojudge test --watch`: runs the same command again whenever the submission is saved.
//!
//! It polls, because change notices do not come from network folders or from Windows drives under
//! WSL. Each run is a process with a temporary folder of its own, so it can be stopped at any
//! moment and leave nothing behind.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant, SystemTime};
use std::{env, fs, thread};

use geojudge_wording::printable;

use super::{Status, files};
use crate::error::{Error, Result};
use crate::interrupt;
use crate::temporary::Folder;

const POLL: Duration = Duration::from_millis(100);
/// How long the files must stay as they are before a save counts as finished.
const QUIET: Duration = Duration::from_millis(250);
/// The same if they cannot be judged, as between an editor's removing a file and writing it anew.
const QUIET_IF_BROKEN: Duration = Duration::from_secs(1);
const CLEAR_SCREEN: &str = "\x1b[H\x1b[2J";

/// The programs under test, at one moment.
pub struct Sources {
    pub hash: String,
    pub files: Vec<PathBuf>,
}

type Look<'a> = &'a dyn Fn() -> Result<Sources>;

/// Judges until it is interrupted. Only a first run that finds the call invalid ends it early.
pub fn run(place: &Path, look: Look<'_>, inputs: &[PathBuf]) -> Result<Status> {
    if inputs.iter().any(|path| files::is_standard_stream(path)) {
        let cause = "--watch cannot read standard input again";
        return Err(Error::invalid(cause.into()).advising("give --input a file"));
    }
    let is_interrupted = interrupt::divert().map_err(|cause| Error::judge("watching", cause))?;
    let is_on_screen = io::stdout().is_terminal();
    let mut watcher = Watcher::new(|| Snapshot::take(look, inputs));
    let (mut current, mut is_first) = (Some(Run::start(is_on_screen)?), true);
    while !is_interrupted.load(Ordering::Relaxed) {
        if let Some(run) = &mut current
            && let Some(ending) = run.ending()?
        {
            if is_first && ending.code() == Some(Status::Invalid as i32) {
                return Ok(Status::Invalid);
            }
            current = None;
            let name = printable(&place.display().to_string());
            files::note(&format!("\nWaiting for changes to {name}. Ctrl-C stops."));
        }
        // On a screen, stale results would be wiped at once. Any other reader gets whole ones.
        if (current.is_none() || is_on_screen) && watcher.has_new_save() {
            drop(current);
            (current, is_first) = (Some(Run::start(is_on_screen)?), false);
        }
        thread::sleep(POLL.max(watcher.cost * 10));
    }
    if is_on_screen {
        files::print("\n")?;
    }
    Ok(Status::Done)
}

/// This process's command, without `--watch`. It is stopped when dropped.
struct Run {
    process: Child,
    _temporary_folder: Folder,
}

impl Run {
    fn start(is_on_screen: bool) -> Result<Self> {
        if is_on_screen && env::var_os("TERM").is_none_or(|kind| kind != "dumb") {
            files::print(CLEAR_SCREEN)?;
        }
        let mut arguments: Vec<_> = env::args_os().skip(1).collect();
        let flag = arguments.iter().position(|word| word == "--watch");
        arguments.remove(flag.ok_or_else(|| Error::judge("watching", "--watch is missing"))?);
        let start = || {
            let folder = Folder::new()?;
            let process = Command::new(env::current_exe()?)
                .args(arguments)
                .envs(["TMPDIR", "TMP"].map(|name| (name, folder.path())))
                .stdin(Stdio::null())
                .spawn()?;
            io::Result::Ok(Self {
                process,
                _temporary_folder: folder,
            })
        };
        start().map_err(|cause| Error::judge("starting a run", cause))
    }

    fn ending(&mut self) -> Result<Option<std::process::ExitStatus>> {
        (self.process.try_wait()).map_err(|cause| Error::judge("waiting for a run", cause))
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        if let Ok(None) = self.process.try_wait() {
            interrupt::send_to(&mut self.process);
        }
        let _ = self.process.wait();
    }
}

/// All that a run reads. Other files in a folder, such as an editor's or a report, do not count.
#[derive(Clone, PartialEq)]
struct Snapshot {
    /// A hash of each, since time stamps may be too coarse to show a save; or what is wrong.
    contents: Vec<Result<String, String>>,
    /// A save that changes nothing still asks for a run.
    stamps: Vec<Option<SystemTime>>,
}

impl Snapshot {
    fn take(look: Look<'_>, inputs: &[PathBuf]) -> Self {
        let submission = look();
        let sources = submission.iter().flat_map(|found| &found.files);
        let stamp = |path| fs::metadata(path).and_then(|file| file.modified()).ok();
        let stamps = sources.chain(inputs).map(stamp).collect();
        let hash = |path: &PathBuf| Ok(blake3::hash(&files::read(path)?).to_string());
        // Reading a pipe would take its text from the run.
        let saved_inputs = inputs
            .iter()
            .filter(|path| path.is_file() || !path.exists());
        let contents = std::iter::once(submission.map(|found| found.hash))
            .chain(saved_inputs.map(hash))
            .map(|content| content.map_err(|error| error.to_string()))
            .collect();
        Self { contents, stamps }
    }

    fn quiet_needed(&self) -> Duration {
        match self.contents.iter().all(Result::is_ok) {
            true => QUIET,
            false => QUIET_IF_BROKEN,
        }
    }
}

/// Tells when the files have changed and come to rest.
struct Watcher<F> {
    look: F,
    latest: Snapshot,
    /// When they last changed, if no run has started since.
    changed: Option<Instant>,
    /// How long the last look took.
    cost: Duration,
}

impl<F: Fn() -> Snapshot> Watcher<F> {
    fn new(look: F) -> Self {
        Self {
            latest: look(),
            look,
            changed: None,
            cost: Duration::ZERO,
        }
    }

    fn has_new_save(&mut self) -> bool {
        let start = Instant::now();
        let snapshot = (self.look)();
        self.cost = start.elapsed().min(QUIET);
        if snapshot != self.latest {
            (self.latest, self.changed) = (snapshot, Some(start));
        }
        let quiet = self.latest.quiet_needed();
        (self.changed.take_if(|changed| start - *changed >= quiet)).is_some()
    }
}
