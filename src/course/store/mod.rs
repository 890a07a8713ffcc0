//! The results folder: the seed, and a file for each program that was judged.
//!
//! A result is named by its key, and every file appears by renaming. So a run may be killed at any
//! moment, and any number of runs and machines may share the folder.

mod header;
mod migration;

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tempfile::NamedTempFile;

use super::gradebook::Gradebook;
use crate::error::{Error, Result};
use crate::judge::Results;
use header::{FILE as MARK, Header};
pub use header::{Request, secret_seed};
pub use migration::Unkeyed;

/// The version of the files in it that this build reads and writes.
const FORMAT: u32 = 1;
const RECORDS: &str = "store";
/// Why the judge failed on a program. That is no result, so it stays out of the store.
const FAILURES: &str = "failures";
const UNFINISHED: &str = "store/unfinished";
/// What grading writes, and so must not find in a folder that is not its own.
const OUTPUTS: [&str; 8] = [
    "grades.csv",
    Gradebook::FILE,
    "index.html",
    "students",
    "canvas.csv",
    "moodle.csv",
    "slurm",
    FAILURES,
];
/// No file takes this long to write.
const ABANDONED_AFTER: Duration = Duration::from_secs(3600);

pub struct Store {
    folder: PathBuf,
    pub seed: String,
    /// What the user should know about the seed.
    pub news: Vec<String>,
}

/// What came of judging one program.
#[derive(Deserialize, Serialize)]
pub struct Record {
    format: u32,
    /// Empty in the first release's records, whose names were made in another way.
    #[serde(default)]
    key: String,
    /// Whether it is a copy of such a record.
    #[serde(default)]
    is_migrated: bool,
    /// Whether a failure was explained, as it is without `--no-explain`.
    #[serde(default)]
    pub is_explained: bool,
    #[serde(flatten)]
    pub origin: Origin,
    /// The first release stored its own failures, and said so here.
    error: Option<String>,
    pub results: Results,
}

/// What a result rests on, besides what the results themselves say.
#[derive(Clone, Deserialize, Serialize)]
pub struct Origin {
    pub judge_version: String,
    pub source_hash: String,
    pub tests_hash: String,
}

impl Record {
    pub fn new(key: &str, origin: Origin, results: Results, is_explained: bool) -> Self {
        Self {
            format: FORMAT,
            key: key.into(),
            is_migrated: false,
            is_explained,
            origin,
            error: None,
            results,
        }
    }

    /// Whether this release made it, on the tests that have this hash.
    pub fn is_current(&self, tests_hash: &str) -> bool {
        !self.is_migrated
            && self.origin.judge_version == env!("CARGO_PKG_VERSION")
            && self.origin.tests_hash == tests_hash
    }

    /// A damaged one counts as none, and so is made again.
    fn read(path: &Path) -> Result<Option<Self>> {
        let record = read_versioned::<Self>(path)?.and_then(Result::ok);
        Ok(record.filter(|record| record.error.is_none()))
    }
}

fn record_paths(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder.join(RECORDS)).into_iter().flatten();
    let paths = entries.flatten().map(|entry| entry.path());
    paths.filter(|path| path.extension().is_some_and(|it| it == "json"))
}

/// Whether the file `name` of a results folder holds the seed, or other students' data.
fn is_secret(name: &str) -> bool {
    [MARK, Gradebook::FILE].contains(&name) || name.starts_with(RECORDS)
}

/// Closes it to all but its owner, where the file system has such a thing.
fn close_to_others(path: &Path) {
    #[cfg(unix)]
    if let Ok(file) = fs::metadata(path) {
        use std::os::unix::fs::PermissionsExt;
        let _ = fs::set_permissions(
            path,
            PermissionsExt::from_mode(file.permissions().mode() & 0o700),
        );
    }
    #[cfg(not(unix))]
    let _ = path;
}

/// `None` if the file is missing; an inner error if it is damaged.
pub(super) fn read_versioned<T: DeserializeOwned>(
    path: &Path,
) -> Result<Option<serde_json::Result<T>>> {
    #[derive(Deserialize)]
    struct Version {
        #[serde(alias = "schema")]
        format: u32,
    }
    let bytes = match fs::read(path) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(None),
        bytes => {
            bytes.map_err(|cause| Error::in_file(path, format_args!("cannot read it: {cause}")))?
        }
    };
    let bytes = geojudge_problems::text::decode(&bytes);
    match serde_json::from_slice(&bytes) {
        Ok(Version { format }) if format != FORMAT => Err(Error::in_file(
            path,
            format_args!("it has format {format}, and this geojudge reads {FORMAT}"),
        )
        .advising("use a later release")),
        _ => Ok(Some(serde_json::from_slice(&bytes))),
    }
}

impl Store {
    /// Whether `folder` is a results folder.
    pub fn is_in(folder: &Path) -> bool {
        folder.join(MARK).is_file() && folder.join(RECORDS).is_dir()
    }

    /// Fails as `open` would on what the folder holds, and changes nothing.
    pub fn check(folder: &Path, request: &Request<'_>) -> Result<()> {
        let taken = OUTPUTS.iter().find(|name| folder.join(name).exists());
        if let Some(name) = taken
            && !folder.join(RECORDS).is_dir()
        {
            return Err(Error::in_file(
                folder,
                format_args!("it holds a {name} that grade did not write"),
            )
            .advising("choose another folder"));
        }
        Header::renewed(folder, request).map(drop)
    }

    /// Opens or starts `folder`, which has passed `check`.
    pub fn open(folder: &Path, request: &Request<'_>) -> Result<Self> {
        fs::create_dir_all(folder.join(UNFINISHED)).map_err(|cause| match cause.kind() {
            io::ErrorKind::StorageFull => unwritable(folder, cause),
            _ => Error::in_file(folder, format_args!("cannot write there: {cause}")),
        })?;
        for name in [RECORDS, MARK, Gradebook::FILE] {
            close_to_others(&folder.join(name));
        }
        let mut store = Self {
            folder: folder.into(),
            seed: String::new(),
            news: Vec::new(),
        };
        let path = folder.join(MARK);
        loop {
            let (stored, header, news) = Header::renewed(folder, request)?;
            if stored.as_ref() != Some(&header) {
                let file = store.draft(MARK, crate::json::pretty(&header)?.as_bytes());
                let file = file.map_err(|cause| unwritable(&path, cause))?;
                let saved = if stored.is_some() {
                    file.persist(&path)
                } else {
                    file.persist_noclobber(&path)
                };
                match saved.map_err(|failure| failure.error) {
                    // Of two runs that start together, one draws the seed and the other takes it.
                    Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => continue,
                    saved => saved.map_err(|cause| unwritable(&path, cause))?,
                };
            }
            (store.seed, store.news) = (header.seed, news);
            return Ok(store);
        }
    }

    /// The seed of another results folder.
    pub fn seed_in(folder: &Path) -> Result<String> {
        let missing = || {
            Error::in_file(
                folder,
                format_args!("it has no {MARK}, so grade did not write it"),
            )
        };
        Ok(Header::read(folder)?.ok_or_else(missing)?.seed)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    /// The path of a record, from the folder.
    pub fn record_name(key: &str) -> String {
        format!("{RECORDS}/{key}.json")
    }

    pub fn record(&self, key: &str) -> Result<Option<Record>> {
        self.record_at(&Self::record_name(key))
    }

    pub fn record_at(&self, name: &str) -> Result<Option<Record>> {
        Record::read(&self.path(name))
    }

    pub fn has(&self, key: &str) -> bool {
        self.path(&Self::record_name(key)).exists()
    }

    pub fn keep(&self, record: &Record) -> Result<()> {
        let json =
            serde_json::to_vec(record).map_err(|cause| Error::judge("writing a result", cause))?;
        self.write(&Self::record_name(&record.key), &json)?;
        self.forget_failure(&record.key);
        Ok(())
    }

    fn failure_name(key: &str) -> String {
        format!("{FAILURES}/{key}.txt")
    }

    /// Why the judge failed on this program when it last tried, if it did.
    pub fn failure(&self, key: &str) -> Option<String> {
        fs::read_to_string(self.path(&Self::failure_name(key))).ok()
    }

    /// The run that writes the reports may be another one, on another machine.
    pub fn note_failure(&self, key: &str, cause: &str) -> Result<()> {
        self.write(&Self::failure_name(key), cause.as_bytes())
    }

    pub fn forget_failure(&self, key: &str) {
        let _ = fs::remove_file(self.path(&Self::failure_name(key)));
    }

    /// Takes over what another folder has under `key`, unless this one's `is_enough`.
    pub fn adopt(
        &self,
        other: &Path,
        key: &str,
        is_enough: &dyn Fn(&Record) -> bool,
    ) -> Result<()> {
        let own = self.record(key)?;
        let failure = || fs::read_to_string(other.join(Self::failure_name(key)));
        match (Record::read(&other.join(Self::record_name(key)))?, own) {
            (Some(theirs), None) => self.keep(&theirs),
            (Some(theirs), Some(own)) if is_enough(&theirs) && !is_enough(&own) => {
                self.keep(&theirs)
            }
            (None, None) => failure().map_or(Ok(()), |cause| self.note_failure(key, &cause)),
            _ => Ok(()),
        }
    }

    /// Replaces a file in one step, unless it has this content already.
    pub fn write(&self, name: &str, content: &[u8]) -> Result<()> {
        let path = self.path(name);
        if fs::read(&path).is_ok_and(|old| old == content) {
            return Ok(());
        }
        let write = || {
            path.parent().map_or(Ok(()), fs::create_dir_all)?;
            self.draft(name, content)?.persist(&path)?;
            Ok(())
        };
        write().map_err(|cause| unwritable(&path, cause))
    }

    /// Writes a file unless it is there.
    pub fn offer(&self, name: &str, content: &str) {
        // Nothing is lost without it.
        let _ = self
            .draft(name, content.as_bytes())
            .map(|file| file.persist_noclobber(self.path(name)));
    }

    fn draft(&self, name: &str, content: &[u8]) -> io::Result<NamedTempFile> {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(
            if is_secret(name) { 0o600 } else { 0o666 },
        ));
        let mut file = builder.tempfile_in(self.path(UNFINISHED))?;
        file.write_all(content)?;
        // Pages are made anew by every run, so a power cut costs nothing there.
        if !name.ends_with(".html") {
            file.as_file().sync_all()?;
        }
        Ok(file)
    }

    /// Keeps other runs from writing reports for as long as the result lives, so that all the
    /// reports are of one run. Also clears away what killed runs left.
    pub fn hold(folder: &Path) -> Result<File> {
        let path = folder.join("store/lock");
        let lock = File::create(&path).map_err(|cause| unwritable(&path, cause))?;
        // Some network file systems have no locks. Each file is whole even so.
        let _ = lock.lock();
        for draft in fs::read_dir(folder.join(UNFINISHED))
            .into_iter()
            .flatten()
            .flatten()
        {
            let age = draft
                .metadata()
                .and_then(|file| file.modified())
                .map(|time| time.elapsed());
            if matches!(age, Ok(Ok(age)) if age > ABANDONED_AFTER) {
                let _ = fs::remove_file(draft.path());
            }
        }
        Ok(lock)
    }
}

fn unwritable(path: &Path, cause: io::Error) -> Error {
    let advice = "What was judged is kept, and the same command carries on from there";
    Error::judge(
        format_args!("writing {}", path.display()),
        format_args!("{cause}. {advice}"),
    )
}
