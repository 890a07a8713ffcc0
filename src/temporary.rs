//! Temporary folders that only their owner can enter, and that no interrupt leaves behind.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use tempfile::TempDir;

use crate::error::Error;

/// How the names of all this process's temporary folders begin, which is how `interrupt` finds them.
pub static PREFIX: LazyLock<String> = LazyLock::new(|| {
    let random = RandomState::new().hash_one(std::process::id());
    format!("geojudge-{:010x}-", random >> 24)
});

/// A temporary folder, removed when it is dropped or the judge is interrupted.
#[derive(Debug)]
pub struct Folder(TempDir);

impl Folder {
    /// An empty one.
    pub fn new() -> io::Result<Self> {
        Self::named(&parent()?, &PREFIX)
    }

    /// For a launcher, which makes its folders on the judge's behalf.
    pub fn named(parent: &Path, prefix: &str) -> io::Result<Self> {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        builder.prefix(prefix).tempdir_in(parent).map(Self)
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Adds a file, which may be executed.
    pub fn write(&self, name: &str, content: &[u8]) -> io::Result<()> {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap_or(self.path()))?;
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o700);
        let mut file = options.write(true).create_new(true).open(path)?;
        file.write_all(content)
    }
}

/// Copies what the folder `from` holds into the folder `to`. A launcher may not set modes, which
/// `fs::copy` does.
pub fn copy_contents(from: &Path, to: &Path) -> io::Result<()> {
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let target = to.join(entry.file_name());
        if entry.file_type()?.is_dir() {
            fs::create_dir(&target)?;
            copy_contents(&entry.path(), &target)?;
        } else {
            io::copy(&mut File::open(entry.path())?, &mut File::create(target)?)?;
        }
    }
    Ok(())
}

/// A folder for files that the user is told of, which is not removed.
pub fn lasting_folder() -> io::Result<PathBuf> {
    Ok(Folder::named(&parent()?, "geojudge.")?.0.keep())
}

/// Where temporary folders go. The path has no links, so that runtimes print it as we know it.
pub fn parent() -> io::Result<PathBuf> {
    match cfg!(unix) {
        true => fs::canonicalize(std::env::temp_dir()),
        false => Ok(std::env::temp_dir()),
    }
}

/// The error for a temporary folder that cannot be made or filled.
pub fn unwritable(cause: impl std::fmt::Display) -> Error {
    let parent = std::env::temp_dir();
    let cause = format!("{cause}; set TMPDIR to a folder that you can write to and that has room");
    Error::judge(format!("keeping files in {}", parent.display()), cause)
}

/// Fails if a program `said` that a disk is full, and the one with its folder nearly is.
pub fn rule_out_full_disk(said: &str) -> Result<(), Error> {
    if said.contains("Disk quota exceeded") {
        return Err(unwritable("the disk quota is used up"));
    }
    match said.contains("No space left on device") && is_nearly_full() {
        true => Err(unwritable("the disk is full")),
        false => Ok(()),
    }
}

/// Whether one run could fill it.
fn is_nearly_full() -> bool {
    #[cfg(unix)]
    if let Ok(disk) = rustix::fs::statvfs(std::env::temp_dir()) {
        let has_few_inodes = disk.f_files > 0 && disk.f_favail < 1 << 14;
        return has_few_inodes || disk.f_bavail.saturating_mul(disk.f_frsize) < 1 << 30;
    }
    true
}
