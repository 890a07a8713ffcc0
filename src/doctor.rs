//! Tries this machine's isolation and languages. The JSON form of what it finds is a promise.

use std::path::Path;

use serde::Serialize;

use crate::cache::Cache;
use crate::error::Result;
use crate::run::{InheritedLimit, Protection, Runner, Sandbox, inherited_limits, niceness};
use crate::secrets::runner_hiding;
use crate::submission::{Language, Languages, Submission};
use crate::temporary::Folder;

#[derive(Serialize)]
pub struct Findings {
    pub schema: u32,
    pub isolation: String,
    pub protections: Vec<Protection>,
    /// The hard limits that some program could meet.
    pub limits: &'static [InheritedLimit],
    pub niceness: i32,
    pub languages: Vec<LanguageFinding>,
    pub languages_file: Option<String>,
    pub cache: Option<String>,
    pub cache_is_writable: bool,
}

#[derive(Serialize)]
pub struct LanguageFinding {
    pub id: String,
    pub name: String,
    pub status: Status,
    pub toolchain: Option<String>,
    pub remedy: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// Its example was built, ran and gave the right answer.
    Works,
    /// It is installed, but has no example to try.
    Untried,
    Missing,
    Broken,
}

pub fn findings(sandbox: Sandbox) -> Result<Findings> {
    let (languages, cache) = (Languages::load()?, Cache::open());
    let runner = runner_hiding(sandbox, &cache, []);
    // The user's cache could hide what has broken since.
    let folder = Folder::new().ok();
    let fresh = Cache::at(folder.as_ref().map(|it| it.path().to_owned()));
    Ok(Findings {
        schema: 1,
        isolation: runner.isolation().to_string(),
        protections: runner.isolation().protections(),
        limits: inherited_limits(),
        niceness: niceness(),
        languages: languages
            .iter()
            .map(|it| examine(it, &runner, &fresh))
            .collect(),
        languages_file: Languages::user_file().map(|path| path.display().to_string()),
        cache: cache.folder().map(|path| path.display().to_string()),
        cache_is_writable: cache.folder().is_some_and(is_writable),
    })
}

fn is_writable(folder: &Path) -> bool {
    std::fs::create_dir_all(folder).is_ok() && tempfile::tempfile_in(folder).is_ok()
}

fn examine(language: &Language, runner: &Runner, cache: &Cache) -> LanguageFinding {
    let mut toolchain = None;
    let (status, remedy) = match Submission::example(language) {
        _ if let Some(remedy) = language.missing_tool() => (Status::Missing, Some(remedy)),
        None => (Status::Untried, None),
        Some(example) => {
            let version = example.toolchain_version(cache);
            toolchain = version.as_ref().ok().cloned();
            match version.and_then(|_| example.check_toolchain(runner, cache)) {
                Ok(()) => (Status::Works, None),
                Err(error) => (Status::Broken, Some(error.to_string())),
            }
        }
    };
    LanguageFinding {
        id: language.id.clone(),
        name: language.name.clone(),
        status,
        toolchain,
        remedy,
    }
}
