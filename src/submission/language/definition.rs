//! One language, as its TOML table describes it. `docs/languages.md` explains each key.

use std::collections::BTreeMap;
use std::path::Path;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize};

use crate::submission::template::Template;

/// Whose conventions a language follows, where data cannot say it: what marks the main file, how
/// files refer to each other, and how the toolchain is laid out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Family {
    C,
    Python,
    Java,
    Rust,
    Node,
    Executable,
    #[default]
    Plain,
}

/// How to build and run programs in one language.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Language {
    /// Its name in flags and results, such as `cpp`.
    #[serde(skip)]
    pub id: String,
    /// Its name for people, such as `C++`.
    pub name: String,
    /// In lower case and without the dot, the usual one first.
    #[serde(deserialize_with = "extensions")]
    pub extensions: Vec<String>,
    /// By how much a problem's time limit is multiplied.
    #[serde(deserialize_with = "factor")]
    pub time_factor: f64,
    /// What its runtime needs besides a problem's memory limit.
    #[serde(deserialize_with = "mebibytes")]
    pub runtime_memory_mib: u64,
    pub(in crate::submission) aliases: Vec<String>,
    pub(super) like: Option<String>,
    #[serde(deserialize_with = "extensions")]
    pub(in crate::submission) companions: Vec<String>,
    pub(in crate::submission) family: Family,
    pub(in crate::submission) tools: Vec<String>,
    pub(in crate::submission) install: String,
    pub(in crate::submission) oldest_version: Option<String>,
    pub(in crate::submission) ask_version: Vec<String>,
    pub(in crate::submission) ask_home: Vec<String>,
    pub(in crate::submission) dialects: Vec<String>,
    pub(in crate::submission) compile: Vec<Template>,
    pub(in crate::submission) compile_sanitized: Vec<Template>,
    #[serde(deserialize_with = "factor")]
    pub(in crate::submission) compile_seconds: f64,
    #[serde(deserialize_with = "mebibytes")]
    pub(in crate::submission) compile_memory_mib: u64,
    pub(in crate::submission) run: Vec<Template>,
    pub(in crate::submission) environment: BTreeMap<String, Template>,
    #[serde(deserialize_with = "paths")]
    pub(in crate::submission) readable: Vec<Template>,
    #[serde(deserialize_with = "paths")]
    pub(in crate::submission) hidden: Vec<Template>,
    #[serde(deserialize_with = "files")]
    pub(in crate::submission) files: BTreeMap<String, String>,
    pub(in crate::submission) out_of_memory_signs: Vec<String>,
    pub(in crate::submission) example: Option<String>,
}

impl Default for Language {
    fn default() -> Self {
        Self {
            id: String::new(),
            name: String::new(),
            extensions: Vec::new(),
            time_factor: 1.0,
            runtime_memory_mib: 0,
            aliases: Vec::new(),
            like: None,
            companions: Vec::new(),
            family: Family::Plain,
            tools: Vec::new(),
            install: "install it".into(),
            oldest_version: None,
            ask_version: vec!["--version".into()],
            ask_home: Vec::new(),
            dialects: Vec::new(),
            compile: Vec::new(),
            compile_sanitized: Vec::new(),
            compile_seconds: 30.0,
            compile_memory_mib: 2048,
            run: Vec::new(),
            environment: BTreeMap::new(),
            readable: Vec::new(),
            hidden: Vec::new(),
            files: BTreeMap::new(),
            out_of_memory_signs: Vec::new(),
            example: None,
        }
    }
}

impl Language {
    /// Whether it can be built with the checks that explain crashes.
    pub fn has_sanitizers(&self) -> bool {
        !self.compile_sanitized.is_empty()
    }

    /// Whether `name` is that of a source file in this language.
    pub(in crate::submission) fn owns(&self, name: &str) -> bool {
        self.extensions.contains(&extension_of(name))
    }

    /// Whether a folder's file called `name` may be part of a program in this language.
    pub(in crate::submission) fn takes(&self, name: &str) -> bool {
        self.owns(name) || self.companions.contains(&extension_of(name))
    }
}

fn extension_of(name: &str) -> String {
    let extension = Path::new(name).extension().unwrap_or_default();
    extension.to_string_lossy().to_lowercase()
}

fn checked<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    input: D,
    holds: impl Fn(&T) -> bool,
    demand: &str,
) -> Result<T, D::Error> {
    Some(T::deserialize(input)?)
        .filter(holds)
        .ok_or_else(|| D::Error::custom(demand))
}

fn factor<'de, D: Deserializer<'de>>(input: D) -> Result<f64, D::Error> {
    let holds = |value: &f64| (0.01..=1000.0).contains(value);
    checked(input, holds, "this must be a number from 0.01 to 1000")
}

fn mebibytes<'de, D: Deserializer<'de>>(input: D) -> Result<u64, D::Error> {
    checked(input, |&mib| mib <= 1 << 20, "this must be at most 1048576")
}

fn paths<'de, D: Deserializer<'de>>(input: D) -> Result<Vec<Template>, D::Error> {
    let holds = |paths: &Vec<Template>| paths.iter().all(Template::may_be_full_path);
    checked(input, holds, "give each path in full, from the root")
}

fn is_plain_name(name: &str) -> bool {
    !name.is_empty() && !name.starts_with('.') && !name.contains(['/', '\\', ':'])
}

fn files<'de, D: Deserializer<'de>>(input: D) -> Result<BTreeMap<String, String>, D::Error> {
    let holds = |files: &BTreeMap<String, String>| files.keys().all(|name| is_plain_name(name));
    checked(input, holds, "a file needs a plain name, without a folder")
}

fn extensions<'de, D: Deserializer<'de>>(input: D) -> Result<Vec<String>, D::Error> {
    let bare = |written: &String| written.trim_start_matches(['*', '.']).to_lowercase();
    let holds = |all: &Vec<String>| all.iter().all(|written| is_plain_name(&bare(written)));
    let written = checked(input, holds, "an extension is a word, such as \"go\"")?;
    Ok(written.iter().map(bare).collect())
}
