//! Tells from a failure's messages whether one of the judge's own restrictions caused it.
//!
//! A misspelt import and a hidden package fail alike, so each claim needs evidence: the library is
//! installed, is well known, or is named in the student's own build file.

mod compile;
mod crash;
mod known;

use std::fs;
use std::path::{Path, PathBuf};

use geojudge_wording::printable;
use serde::{Deserialize, Serialize};

use super::language::Family;
use super::source::{Submission, stem};
use super::toolchain::Toolchain;

/// The files in which other tools are told how to build a program, or what it needs.
#[rustfmt::skip]
const BUILD_FILES: [&str; 14] = [
    "Makefile", "makefile", "GNUmakefile", "CMakeLists.txt", "meson.build", "build.sh", "pom.xml",
    "build.gradle", "build.gradle.kts", "build.xml", "Cargo.toml", "package.json",
    "requirements.txt", "pyproject.toml",
];
const MAX_BUILD_FILE_BYTES: u64 = 1 << 20;

const BY_HAND: &str = "mark it by hand, or ask for a version that does without";

/// A failure that comes from what the judge withholds, and that the program might not have elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct Restriction {
    /// What the program needs, such as "it imports numpy, which programs do not get".
    pub cause: String,
    /// What an instructor can do about it.
    pub remedy: String,
}

impl Restriction {
    fn new(cause: impl AsRef<str>, remedy: impl AsRef<str>) -> Self {
        Self {
            cause: printable(&format!("{:.300}", cause.as_ref())),
            remedy: printable(remedy.as_ref()),
        }
    }

    /// For a program that isolation kept from `actions`, such as "use the network".
    pub fn refused(actions: &[String]) -> Option<Self> {
        let cause = format!(
            "it tried to {}, which isolation refuses",
            actions.join(" and to ")
        );
        let remedy = "read the program, and if you trust it, judge it with --sandbox off";
        (!actions.is_empty()).then(|| Self::new(cause, remedy))
    }
}

/// Whether a file of this name tells another tool how to build a program, or what it needs.
pub fn is_build_file(name: &str) -> bool {
    BUILD_FILES.contains(&name.rsplit('/').next().unwrap_or(name))
}

/// The build files around a submission. They are read with it, since its folder may not last.
#[derive(Clone, Debug, Default)]
pub struct Project {
    /// The folders that may hold them, the main file's first.
    folders: Vec<PathBuf>,
    build_files: Vec<(&'static str, String)>,
    /// The names in the main file's folder, if there is a build file.
    files_beside: Vec<String>,
}

impl Project {
    pub fn around(submission: &Submission) -> Self {
        let main = (submission.files().iter()).find(|path| path.ends_with(submission.main_name()));
        let above = Vec::from_iter(main.iter().flat_map(|main| main.ancestors().skip(1)));
        // A project's build file lies at its top, or beside its `src`.
        let top = submission.main_name().matches('/').count();
        let beside_src = above.iter().take(8).position(|it| it.ends_with("src"));
        let depth = top.max(beside_src.map_or(0, |at| at + 1));
        let folders = Vec::from_iter(
            above
                .iter()
                .take(depth + 1)
                .map(|it| Path::new(".").join(it)),
        );

        let read = |(name, path): (&'static str, PathBuf)| {
            let file = fs::symlink_metadata(&path).ok()?;
            (file.is_file() && file.len() <= MAX_BUILD_FILE_BYTES).then_some(())?;
            Some((name, crate::document::decode_text(&fs::read(path).ok()?)))
        };
        let places = (folders.iter()).flat_map(|it| BUILD_FILES.map(|name| (name, it.join(name))));
        let build_files = Vec::from_iter(places.filter_map(read));
        let listed = folders.first().filter(|_| !build_files.is_empty());
        let entries = listed
            .into_iter()
            .flat_map(fs::read_dir)
            .flatten()
            .flatten();
        let files_beside = entries
            .map(|it| it.file_name().to_string_lossy().into_owned())
            .collect();
        Self {
            folders,
            build_files,
            files_beside,
        }
    }
}

/// What is known of one submission's surroundings.
#[derive(Debug)]
pub struct Detector {
    family: Family,
    /// Where packages are installed.
    installed: Vec<PathBuf>,
    project: Project,
    /// The stems of its own files and the names of its own folders, in lower case.
    own_names: Vec<String>,
}

impl Detector {
    pub fn new(submission: &Submission, toolchain: &Toolchain) -> Self {
        let parts = submission.contents.keys().flat_map(|name| name.split('/'));
        Self {
            family: submission.language().family,
            installed: toolchain.package_folders(),
            project: submission.project.clone(),
            own_names: parts.map(|part| stem(part).to_lowercase()).collect(),
        }
    }

    fn build_files(&self) -> impl Iterator<Item = (&str, &str)> {
        (self.project.build_files.iter()).map(|(name, text)| (*name, text.as_str()))
    }
}

fn between<'a>(text: &'a str, before: &str, after: &str) -> Option<&'a str> {
    Some(text.split_once(before)?.1.split_once(after)?.0)
}

/// Whether `word` occurs in `text`, and not as a part of a longer name.
fn has_word(text: &str, word: &str) -> bool {
    let is_in_name = |character: char| character.is_alphanumeric() || character == '_';
    text.match_indices(word).any(|(at, _)| {
        !text[..at].ends_with(is_in_name) && !text[at + word.len()..].starts_with(is_in_name)
    })
}
