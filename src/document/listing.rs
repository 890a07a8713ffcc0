//! Lists a folder, without what tools leave in it.

use std::io;
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};

const TOOL_FOLDERS: [&str; 5] = [
    "__MACOSX",
    "__pycache__",
    "node_modules",
    "site-packages",
    "CMakeFiles",
];
/// The file by which a virtual environment or a build folder shows itself, whatever it is called,
/// and what that tool makes beside it, as patterns in lower case. The rest may be the student's.
const TOOL_MARKS: [(&str, &[&str]); 4] = [
    (
        "pyvenv.cfg",
        &[
            "bin",
            "scripts",
            "lib64",
            "share",
            "etc",
            "man",
            "lib/py*",
            "include/py*",
            "include/site",
        ],
    ),
    (
        "conda-meta",
        &[
            "bin",
            "scripts",
            "sbin",
            "lib",
            "libs",
            "libexec",
            "library",
            "dlls",
            "include",
            "share",
            "etc",
            "man",
            "ssl",
            "tools",
            "var",
            "pkgs",
            "envs",
            "condabin",
            "compiler_compat",
            "*-conda*",
        ],
    ),
    (
        "CMakeCache.txt",
        &[
            "makefile",
            "_deps",
            "testing",
            "*_autogen",
            "vcpkg_installed",
        ],
    ),
    (
        "CACHEDIR.TAG",
        &[
            "debug",
            "release",
            "doc",
            "tmp",
            "package",
            "rust-analyzer",
            "*-*-*/debug",
            "*-*-*/release",
        ],
    ),
];

/// Whether a file or folder of this name is hidden, or a tool's.
pub fn is_tool_folder(name: &str) -> bool {
    name.starts_with('.') || TOOL_FOLDERS.contains(&name)
}

/// What tools have made in one folder of a listing.
#[derive(Clone, Default)]
pub struct ToolOutput {
    /// Paths from this folder.
    patterns: Vec<&'static str>,
    /// Whether a tool works in this folder or in one that holds it.
    pub is_workplace: bool,
}

impl ToolOutput {
    /// The same, with the tools whose marks are among the folder's own `names`.
    pub fn with_marks(mut self, names: &[impl AsRef<str>]) -> Self {
        for (mark, made) in TOOL_MARKS {
            if names.iter().any(|name| name.as_ref() == mark) {
                self.patterns.extend(made);
                self.is_workplace = true;
            }
        }
        self
    }

    fn fits(pattern: &str, name: &str) -> bool {
        glob::Pattern::new(pattern).is_ok_and(|it| it.matches(&name.to_lowercase()))
    }

    /// Whether a file of this name shows that a tool works in its folder.
    pub fn is_mark(name: &str) -> bool {
        TOOL_MARKS.iter().any(|(mark, _)| *mark == name)
    }

    /// Whether the entry `name` is a tool's.
    pub fn has(&self, name: &str) -> bool {
        Self::is_mark(name)
            || self
                .patterns
                .iter()
                .any(|pattern| Self::fits(pattern, name))
    }

    /// What they have made in the folder `name` of this one.
    pub fn inside(&self, name: &str) -> Self {
        let deeper = self.patterns.iter().filter_map(|it| it.split_once('/'));
        let deeper = deeper.filter(|(folder, _)| Self::fits(folder, name));
        Self {
            patterns: deeper.map(|(_, rest)| rest).collect(),
            ..*self
        }
    }
}

/// What a folder holds, in order of name and without what tools leave there. A missing one is empty.
pub fn entries(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let entries = match std::fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>)
    {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
        entries => entries
            .map_err(|error| Error::in_file(folder, format_args!("cannot list it: {error}")))?,
    };
    let named = entries.iter().map(|entry| {
        (
            entry.file_name().to_string_lossy().into_owned(),
            entry.path(),
        )
    });
    let mut named = Vec::from_iter(named.filter(|(name, _)| !is_tool_folder(name)));
    named.sort();
    Ok(named)
}

/// The same for the files at any depth, each named by its path from the folder.
pub fn files_under(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    const MOST_DEPTH: usize = 16;
    const MOST_ENTRIES: usize = 200_000;
    let (mut files, mut pending, mut seen) = (Vec::new(), entries(folder)?, 0);
    pending.reverse();
    while let Some((name, path)) = pending.pop() {
        seen += 1;
        if name.matches('/').count() > MOST_DEPTH || seen > MOST_ENTRIES {
            let cause =
                format!("it holds over {MOST_ENTRIES} files, or folders over {MOST_DEPTH} deep");
            return Err(Error::in_file(folder, cause));
        } else if path.is_dir() {
            let inner = entries(&path)?.into_iter().rev();
            pending.extend(inner.map(|(own, path)| (format!("{name}/{own}"), path)));
        } else {
            files.push((name, path));
        }
    }
    Ok(files)
}
