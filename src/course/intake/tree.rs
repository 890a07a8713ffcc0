//! Folders on disk and in archives, as one kind of tree. Nothing here follows a link.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use zip::ZipArchive;

use super::zip_names;

/// The most entries in one folder on disk, or in one archive.
pub const MOST_ENTRIES: usize = 1_000_000;
/// The most folders inside one another.
pub const MOST_DEPTH: usize = 32;

type Archive = Arc<Mutex<ZipArchive<BufReader<File>>>>;

#[derive(Clone)]
pub enum Node {
    Folder(PathBuf),
    File(PathBuf),
    Link(PathBuf),
    PackedFolder(Arc<BTreeMap<String, Node>>),
    ZippedFile(Archive, usize),
    /// These bytes of a temporary file, into which an archive was unpacked.
    Unpacked(Arc<Mutex<File>>, Range<u64>),
    /// Why it is not taken.
    Refused(&'static str),
}

impl Node {
    /// A folder that is on no disk.
    pub fn folder_of(entries: Vec<(String, Self)>) -> Self {
        let mut folder = Self::PackedFolder(Arc::default());
        for (name, node) in entries {
            match &mut folder {
                Self::PackedFolder(children) if !children.contains_key(&name) => {
                    Arc::make_mut(children).insert(name, node);
                }
                _ => folder.insert(&[&name], node),
            }
        }
        folder
    }

    /// Adds an archive's entry under its `path`, unless that leads outside or too deep.
    pub fn add(&mut self, path: &str, node: Self) {
        let path = path.replace('\\', "/");
        let mut parts = Vec::from_iter(path.split('/').filter(|part| !matches!(*part, "" | ".")));
        let is_rooted = path.starts_with('/') || path.get(1..3) == Some(":/");
        let escape = is_rooted
            .then_some(0)
            .or(parts.iter().position(|&part| part == ".."));
        let node = if let Some(at) = escape {
            // It is charged to the folder in which its path sets out.
            parts.truncate(at.min(MOST_DEPTH));
            parts.push(&path);
            Self::Refused("its path leads outside")
        } else if parts.len() > MOST_DEPTH {
            parts.truncate(MOST_DEPTH);
            Self::Refused("its folders nest too deep")
        } else if path.ends_with('/') {
            Self::folder_of(Vec::new())
        } else {
            node
        };
        self.insert(&parts, node);
    }

    fn insert(&mut self, path: &[&str], node: Self) {
        let (Self::PackedFolder(children), [name, rest @ ..]) = (self, path) else {
            return;
        };
        let children = Arc::make_mut(children);
        let wants_folder = !rest.is_empty() || node.is_folder();
        // An archive may use one name twice, and neither entry may be lost.
        let names = [1].into_iter().chain(children.len() + 1..).map(|copy| {
            if copy == 1 {
                name.to_string()
            } else {
                format!("{copy} {name}")
            }
        });
        let is_usable = |name: &String| {
            children
                .get(name)
                .is_none_or(|old| wants_folder && old.is_folder())
        };
        let name = { names }.find(is_usable).unwrap_or_default();
        if wants_folder {
            let folder = children
                .entry(name)
                .or_insert_with(|| Self::PackedFolder(Arc::default()));
            folder.insert(rest, node);
        } else {
            children.insert(name, node);
        }
    }

    pub fn is_folder(&self) -> bool {
        matches!(self, Self::Folder(_) | Self::PackedFolder(_))
    }

    /// In order of name. A file has none.
    pub fn children(&self) -> io::Result<Vec<(String, Self)>> {
        let folder = match self {
            Self::Folder(folder) => folder,
            Self::PackedFolder(children) => {
                return Ok(BTreeMap::clone(children).into_iter().collect());
            }
            _ => return Ok(Vec::new()),
        };
        let entries = fs::read_dir(folder)?
            .take(MOST_ENTRIES + 1)
            .collect::<io::Result<Vec<_>>>()?;
        if entries.len() > MOST_ENTRIES {
            return Err(io::Error::other(format!(
                "it has over {MOST_ENTRIES} entries"
            )));
        }
        let raw = Vec::from_iter(
            entries
                .iter()
                .map(|entry| entry.file_name().as_encoded_bytes().to_vec()),
        );
        let mut children = Vec::new();
        for (name, entry) in zip_names::decoded(&raw).into_iter().zip(entries) {
            let node = match entry.file_type()? {
                kind if kind.is_dir() => Self::Folder(entry.path()),
                kind if kind.is_file() => Self::File(entry.path()),
                kind if kind.is_symlink() => Self::Link(entry.path()),
                _ => Self::Refused("it is no ordinary file"),
            };
            children.push((name, node));
        }
        children.sort_by(|a, b| a.0.cmp(&b.0));
        Ok(children)
    }

    /// Hands the content of a file to `reader`.
    pub fn read<T>(&self, reader: impl FnOnce(&mut dyn Read) -> T) -> io::Result<T> {
        match self {
            Self::File(path) => Ok(reader(&mut File::open(path)?)),
            Self::ZippedFile(archive, index) => {
                let mut archive = archive.lock().unwrap_or_else(PoisonError::into_inner);
                Ok(reader(&mut archive.by_index(*index)?))
            }
            Self::Unpacked(file, bytes) => {
                let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
                file.seek(SeekFrom::Start(bytes.start))?;
                Ok(reader(&mut (&mut *file).take(bytes.end - bytes.start)))
            }
            _ => Err(io::Error::other("it is no file")),
        }
    }

    /// A link as the file that it leads to, if that lies inside `root`.
    pub fn resolved(self, root: Option<&Path>) -> Self {
        let Self::Link(link) = self else {
            return self;
        };
        match (fs::canonicalize(link), root.map(fs::canonicalize)) {
            (Ok(target), Some(Ok(root))) if target.starts_with(&root) && target.is_file() => {
                Self::File(target)
            }
            (Ok(target), Some(Ok(root))) if target.starts_with(&root) => {
                Self::PackedFolder(Arc::default())
            }
            _ => Self::Refused("it is a link that leads outside"),
        }
    }
}
