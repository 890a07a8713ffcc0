//! A student's files, found and decoded.
//!
//! A file is judged alone: whatever lies beside it may be another student's. A folder brings all
//! its files in the language of its main one.

mod entry;
mod folder;
mod outline;
mod relations;
mod sniff;
mod support;
mod tokens;
mod walk;

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use geojudge_problems::Solution;

use super::language::{Family, Language, Languages};
use super::restriction::Project;
use crate::document::{decode_text, entries, read_file};
use crate::error::{Error, Result};
pub(super) use outline::{public_java_type, stem};
pub(super) use sniff::interpreter;
pub use {entry::is_in_side_folder, sniff::is_ready_program};

const MAX_SOURCE_MIB: u64 = 8;
const MAX_EXECUTABLE_MIB: u64 = 128;

/// One program's files, read into memory, so that later changes on disk do not reach it.
#[derive(Clone, Debug)]
pub struct Submission {
    language: Language,
    /// By their path from the submission's folder, with `/` between the parts. Text is UTF-8.
    pub(super) contents: BTreeMap<String, Vec<u8>>,
    /// The files to compile, the main one first.
    pub(super) units: Vec<String>,
    /// What the student should know about files that were left out.
    pub(super) notes: Vec<String>,
    /// The file, if it was handed in without a folder.
    pub(super) alone: Option<PathBuf>,
    pub(super) project: Project,
    paths: Vec<PathBuf>,
}

impl Submission {
    /// Reads the file or folder at `path`. The language is the `forced` one, or else the files'.
    pub fn find(path: &Path, languages: &Languages, forced: Option<&str>) -> Result<Self> {
        Self::read(path, None, languages, forced)
    }

    /// As [`Self::find`], but `main` names the file in the folder where the program starts.
    pub fn find_with_main(
        folder: &Path,
        main: &Path,
        languages: &Languages,
        forced: Option<&str>,
    ) -> Result<Self> {
        Self::read(folder, Some(main), languages, forced)
    }

    fn read(
        path: &Path,
        main: Option<&Path>,
        languages: &Languages,
        forced: Option<&str>,
    ) -> Result<Self> {
        let forced = forced.map(|name| languages.get(name)).transpose()?;
        let kind = fs::metadata(path).map_err(|cause| match cause.kind() {
            std::io::ErrorKind::NotFound => Error::in_file(path, "there is no such file or folder"),
            _ => Error::in_file(path, cause),
        })?;
        let mut submission = match main {
            _ if kind.is_dir() => Self::from_folder(path, main, languages, forced),
            Some(_) => Err(Error::in_file(
                path,
                "--main needs a folder, and this is none",
            )),
            None if kind.is_file() => Self::from_file(path, languages, forced),
            None => Err(Error::in_file(path, "it is neither a file nor a folder")),
        }?;
        submission.project = Project::around(&submission);
        Ok(submission)
    }

    /// A program that ships with a problem.
    pub fn of_solution(solution: &Solution, languages: &Languages) -> Result<Self> {
        match &solution.path {
            Some(path) => Self::find_with_headers(path, languages),
            None => Self::from_source(&solution.name, &solution.source, languages),
        }
    }

    /// An author's program. A file brings its folder along if it includes a neighbour, such as `testlib.h`.
    pub fn find_with_headers(path: &Path, languages: &Languages) -> Result<Self> {
        let alone = Self::find(path, languages, None)?;
        let Some(folder) = path.parent().filter(|_| path.is_file()) else {
            return Ok(alone);
        };
        let is_needed = |(_, other): &(String, PathBuf)| other != path && alone.refers_to(other);
        match entries(folder)?.iter().any(is_needed) {
            true => Self::find_with_main(folder, path, languages, None),
            false => Ok(alone),
        }
    }

    /// A program that is no file on this machine.
    pub fn from_source(name: &str, source: &[u8], languages: &Languages) -> Result<Self> {
        let language = sniff::language_of(name, source, languages)
            .map_err(|cause| Error::in_file(name.as_ref(), cause))?;
        Ok(Self::of_one(
            language,
            name.into(),
            decode_text(source).into(),
        ))
    }

    /// The language's own small program, which adds two numbers.
    pub fn example(language: &Language) -> Option<Self> {
        let extension = language.extensions.first().map_or("sh", String::as_str);
        let text = language.example.clone()?;
        Some(Self::of_one(
            language,
            format!("example.{extension}"),
            text.into(),
        ))
    }

    /// What it is written in.
    pub fn language(&self) -> &Language {
        &self.language
    }

    /// The files that it was read from.
    pub fn files(&self) -> &[PathBuf] {
        &self.paths
    }

    /// Each file's name, as messages give it, and its text.
    pub fn texts(&self) -> impl Iterator<Item = (&str, &str)> {
        let files = self.contents.iter();
        files.filter_map(|(name, content)| Some((name.as_str(), str::from_utf8(content).ok()?)))
    }

    /// A hash, in hexadecimal, of its language and of its files' names and text.
    pub fn source_hash(&self) -> String {
        let mut hasher = blake3::Hasher::new();
        let head = [self.language.id.as_bytes(), self.units[0].as_bytes()];
        let files = (self.contents.iter()).flat_map(|(name, content)| [name.as_bytes(), content]);
        for part in head.into_iter().chain(files) {
            hasher
                .update(&(part.len() as u64).to_le_bytes())
                .update(part);
        }
        hasher.finalize().to_hex().to_string()
    }

    fn of_one(language: &Language, name: String, content: Vec<u8>) -> Self {
        Self {
            language: language.clone(),
            contents: BTreeMap::from([(name.clone(), content)]),
            units: vec![name],
            notes: Vec::new(),
            alone: None,
            project: Project::default(),
            paths: Vec::new(),
        }
    }

    fn from_file(path: &Path, languages: &Languages, forced: Option<&Language>) -> Result<Self> {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let head = read_up_to(path, sniff::HEAD_BYTES)?;
        let language = (forced.map_or_else(|| sniff::language_of(&name, &head, languages), Ok))
            .map_err(|cause| {
                Error::in_file(path, cause)
                    .advising("name a source file or a folder, or choose with --lang")
            })?;
        let content = if language.family == Family::Executable && sniff::is_machine_code(&head) {
            if let Some(cause) = sniff::why_it_cannot_run(&head) {
                return Err(Error::in_file(path, cause));
            }
            read_file(path, MAX_EXECUTABLE_MIB)?
        } else {
            let text = read_text(path)?;
            if language.family == Family::Executable && interpreter(&text).is_none() {
                let cause = "it is neither a compiled program nor a script that opens with #!";
                return Err(Error::in_file(path, cause));
            }
            text.into()
        };
        Ok(Self {
            alone: Some(path.to_owned()),
            paths: vec![path.to_owned()],
            ..Self::of_one(language, name.into_owned(), content)
        })
    }
}

fn read_text(path: &Path) -> Result<String> {
    read_file(path, MAX_SOURCE_MIB).map(|bytes| decode_text(&bytes))
}

fn read_up_to(path: &Path, length: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(length).read_to_end(&mut bytes))
        .map_err(|cause| Error::in_file(path, cause))?;
    Ok(bytes)
}
