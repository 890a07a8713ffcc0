//! The one folder in which a program may write, and how full it is.

use std::collections::HashMap;
use std::fs;
use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::meter::{Process, read_text};
use super::step;
use crate::temporary::Folder;

const SCRATCH_BYTES: u64 = 64 << 20;
const WORKSPACE_BYTES: u64 = 512 << 20;
const MAX_ENTRIES: usize = 4096;

/// A launcher's scratch folder, which is removed with it.
pub struct Scratch {
    parent: PathBuf,
    prefix: String,
    folder: Folder,
    made: SystemTime,
}

impl Scratch {
    pub fn new(parent: &Path, prefix: &str) -> io::Result<Self> {
        let make = || {
            let parent = parent.canonicalize()?;
            let folder = Folder::named(&parent, prefix)?;
            let made = folder.path().metadata()?.modified()?;
            Ok(Self {
                parent,
                prefix: prefix.into(),
                folder,
                made,
            })
        };
        step(&format!("making a folder in {}", parent.display()), make())
    }

    pub fn home(&self) -> Home {
        Home {
            path: self.folder.path().to_owned(),
            max_bytes: SCRATCH_BYTES,
        }
    }

    /// Whether a run has left any trace in it. Most leave none.
    pub fn is_used(&self) -> io::Result<bool> {
        let path = self.folder.path();
        Ok(path.metadata()?.modified()? != self.made || fs::read_dir(path)?.next().is_some())
    }

    pub fn replace(&mut self) -> io::Result<()> {
        *self = Self::new(&self.parent, &self.prefix)?;
        Ok(())
    }
}

/// Where one run works: the scratch folder, or a compiler's workspace.
pub struct Home {
    pub path: PathBuf,
    pub max_bytes: u64,
}

/// The size of each file, by inode.
type Sizes = HashMap<u64, u64>;

impl Home {
    pub fn workspace(path: &Path) -> io::Result<Self> {
        Ok(Self {
            path: step("finding a workspace", path.canonicalize())?,
            max_bytes: WORKSPACE_BYTES,
        })
    }

    /// Whether it has reached its bounds, with the removed files that `tree` still holds.
    pub fn is_full(&self, tree: &[Process]) -> bool {
        let Some(mut sizes) = self.named_files() else {
            return true;
        };
        for process in tree {
            self.add_removed_files(process, &mut sizes);
        }
        sizes.values().sum::<u64>() >= self.max_bytes
    }

    /// `None` if there are too many, or they are nested too deeply to name.
    fn named_files(&self) -> Option<Sizes> {
        let (mut sizes, mut entries) = (Sizes::new(), 0);
        let mut folders = vec![self.path.clone()];
        while let Some(folder) = folders.pop() {
            let listing = match fs::read_dir(folder) {
                Err(cause) if cause.kind() == io::ErrorKind::InvalidFilename => return None,
                listing => listing.into_iter().flatten().flatten(),
            };
            for entry in listing {
                entries += 1;
                match entry.metadata() {
                    _ if entries > MAX_ENTRIES => return None,
                    Ok(file) if file.is_dir() => folders.push(entry.path()),
                    Ok(file) => drop(sizes.insert(file.ino(), file.len())),
                    Err(_) => {}
                }
            }
        }
        Some(sizes)
    }

    fn add_removed_files(&self, process: &Process, sizes: &mut Sizes) {
        let Ok(home) = self.path.metadata() else {
            return;
        };
        let mut listings = process.entries("fd").flat_map(fs::read_dir);
        let open = listings.find_map(|listing| {
            let mut listing = listing.flatten().peekable();
            listing.peek().is_some().then_some(listing)
        });
        for file in (open.into_iter().flatten()).flat_map(|entry| fs::metadata(entry.path())) {
            if file.is_file() && file.dev() == home.dev() && file.nlink() == 0 {
                sizes.insert(file.ino(), file.len());
            }
        }

        // The size of a file that is only mapped cannot be read, so it counts as a large one.
        let mut maps = process.entries("maps").flat_map(read_text);
        let maps = maps.find(|text| !text.is_empty()).unwrap_or_default();
        let path = self.path.to_string_lossy();
        for line in maps.lines() {
            if line.ends_with(" (deleted)")
                && line.contains(&*path)
                && let Some(Ok(inode)) = line.split_whitespace().nth(4).map(str::parse)
            {
                sizes.entry(inode).or_insert(self.max_bytes / 4);
            }
        }
    }
}
