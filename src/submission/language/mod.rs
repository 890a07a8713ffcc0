//! The languages: the built-in ones, changed or joined by those in the user's `languages.toml`.

mod definition;
mod packages;

use std::collections::BTreeMap;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;
use geojudge_problems::text::{TextError, decode, parse_toml};
use geojudge_wording::unknown;
use serde::Deserialize;
use toml::{Spanned, Table, Value};

use super::restriction::is_build_file;
use crate::document::read_within;
use crate::error::{Error, Result};
pub use definition::{Family, Language};
pub use packages::PackageFolder;

const BUILT_IN: [(&str, &str); 7] = [
    ("c", include_str!("builtin/c.toml")),
    ("cpp", include_str!("builtin/cpp.toml")),
    ("python", include_str!("builtin/python.toml")),
    ("java", include_str!("builtin/java.toml")),
    ("rust", include_str!("builtin/rust.toml")),
    ("javascript", include_str!("builtin/javascript.toml")),
    ("executable", include_str!("builtin/executable.toml")),
];
const FORMAT: u32 = 1;
const MOST_FILE_MIB: u64 = 1;

/// The user's file, with each language's table read as a `T`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct UserFile<T> {
    #[serde(rename = "format")]
    _format: u32,
    #[serde(default = "BTreeMap::new")]
    language: BTreeMap<Spanned<String>, T>,
}

#[derive(Deserialize)]
struct Version {
    format: Option<Spanned<u32>>,
}

/// Every language that the judge knows, whether or not it is installed.
#[derive(Clone, Debug)]
pub struct Languages {
    all: Vec<Language>,
    python_packages: Option<PackageFolder>,
}

impl Languages {
    /// The built-in languages and the user's.
    pub fn load() -> Result<Self> {
        let mut languages = Self::built_in()?;
        let Some(path) = Self::user_file() else {
            return Ok(languages);
        };
        let bytes = match File::open(&path).and_then(|file| read_within(file, MOST_FILE_MIB)) {
            Ok(bytes) => bytes,
            // A home folder that is missing or closed holds no settings.
            Err(_) if chosen_file().is_none() && !path.exists() => return Ok(languages),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => {
                let cause = "GEOJUDGE_LANGUAGES names this file, but it does not exist";
                return Err(Error::in_file(&path, cause));
            }
            Err(cause) => return Err(Error::in_file(&path, cause)),
        };
        languages
            .extend(&bytes)
            .map_err(|fault| Error::in_file(&path, fault))?;
        Ok(languages)
    }

    /// Where the user's own languages are read from.
    pub fn user_file() -> Option<PathBuf> {
        chosen_file().or_else(|| {
            let config = etcetera::choose_base_strategy().ok()?.config_dir();
            Some(config.join(Path::new("geojudge").join("languages.toml")))
        })
    }

    /// The language with this id or alias, in any case.
    pub fn get(&self, name: &str) -> Result<&Language> {
        let is_it = |known: &String| known.eq_ignore_ascii_case(name);
        self.iter()
            .find(|language| is_it(&language.id))
            .or_else(|| self.iter().rfind(|it| it.aliases.iter().any(is_it)))
            .ok_or_else(|| {
                let ids = self.iter().map(|language| language.id.as_str());
                Error::invalid(unknown("language", name, ids))
            })
    }

    /// The built-in languages, then the user's.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &Language> {
        self.all.iter()
    }

    /// The language of a source file called `name`. The user's win over the built-in ones, but
    /// not over one that they are `like`.
    pub fn of_file(&self, name: &str) -> Option<&Language> {
        let owner = self.iter().rfind(|language| language.owns(name))?;
        let original = owner.like.as_ref().and_then(|like| self.get(like).ok());
        original.filter(|it| it.owns(name)).or(Some(owner))
    }

    /// Whether a file called `name` is source code in some language.
    pub fn is_source(&self, name: &str) -> bool {
        self.of_file(name)
            .is_some_and(|language| language.family != Family::Executable)
    }

    /// Whether a file called `name` could be a part of a program, as a header or a Makefile is.
    pub fn is_part(&self, name: &str) -> bool {
        is_build_file(name) || self.iter().any(|language| language.takes(name))
    }

    /// Lets Python import the packages in `folder`.
    pub fn add_python_packages(&mut self, folder: &str) -> Result<(), String> {
        let changes = toml::toml! {
            readable = [folder]
            [environment]
            PYTHONPATH = folder
        };
        self.python_packages = PackageFolder::at(folder.as_ref());
        self.define("python", changes)
    }

    /// The folder that [`Self::add_python_packages`] added. It is never a student's source.
    pub fn python_packages(&self) -> Option<&PackageFolder> {
        self.python_packages.as_ref()
    }

    pub fn built_in() -> Result<Self> {
        let parse = |&(id, text): &(&str, &str)| {
            let language = toml::from_str(text)
                .map_err(|cause| Error::judge(format!("reading the language {id}"), cause))?;
            let id = id.to_owned();
            Ok(Language { id, ..language })
        };
        Ok(Self {
            all: BUILT_IN.iter().map(parse).collect::<Result<_>>()?,
            python_packages: None,
        })
    }

    /// Adds what a user's `languages.toml` defines.
    pub fn extend(&mut self, bytes: &[u8]) -> Result<(), TextError> {
        let text = decode(bytes);
        let fault = |offset: usize, cause: String| {
            let line = text[..offset].split(|&byte| byte == b'\n').count();
            TextError { line, cause }
        };
        match parse_toml::<Version>(bytes)?.format {
            Some(format) if *format.get_ref() == FORMAT => {}
            Some(format) => {
                let cause = format!("this geojudge reads only format = {FORMAT}");
                return Err(fault(format.span().start, cause));
            }
            None => {
                return Err(fault(
                    0,
                    format!("the file must open with format = {FORMAT}"),
                ));
            }
        }
        // Read with types, a fault has its line; read as tables, we see which keys were given.
        parse_toml::<UserFile<Language>>(bytes)?;
        let mut tables = Vec::from_iter(parse_toml::<UserFile<Table>>(bytes)?.language);
        tables.sort_by_key(|(id, _)| id.span().start);
        for (id, table) in tables {
            self.define(id.get_ref(), table)
                .map_err(|cause| fault(id.span().start, cause))?;
        }
        Ok(())
    }

    fn define(&mut self, id: &str, changes: Table) -> Result<(), String> {
        let known = self.get(id).ok();
        let base = match changes.get("like").and_then(Value::as_str) {
            Some(like) => Language {
                name: id.to_owned(),
                aliases: Vec::new(),
                oldest_version: None,
                ..self.get(like).map_err(|error| error.to_string())?.clone()
            },
            None => known.cloned().unwrap_or_else(|| Language {
                name: id.to_owned(),
                ..Language::default()
            }),
        };
        let language = Language {
            id: known.map_or_else(|| id.to_lowercase(), |known| known.id.clone()),
            ..changed(&base, changes).map_err(|error| error.to_string())?
        };
        let is_complete = !language.run.is_empty()
            && !language.tools.is_empty()
            && (known.is_some() || !language.extensions.is_empty());
        match self.all.iter_mut().find(|known| known.id == language.id) {
            Some(_) if !is_complete => return Err("tools and run must not be empty".into()),
            None if !is_complete => {
                let slip = unknown("language", id, self.iter().map(|it| it.id.as_str()));
                return Err(format!(
                    "{slip} (A new one needs extensions, tools and run.)"
                ));
            }
            Some(known) => *known = language,
            None => self.all.push(language),
        }
        Ok(())
    }
}

fn chosen_file() -> Option<PathBuf> {
    let chosen = std::env::var_os("GEOJUDGE_LANGUAGES");
    chosen.filter(|path| !path.is_empty()).map(PathBuf::from)
}

/// `base` with each of `changes` in place of its key. Tables are merged.
fn changed(base: &Language, changes: Table) -> Result<Language, Box<dyn std::error::Error>> {
    let mut table = Table::try_from(base)?;
    for (key, value) in changes {
        match (table.get_mut(&key), value) {
            (Some(Value::Table(old)), Value::Table(new)) => old.extend(new),
            (_, value) => drop(table.insert(key, value)),
        }
    }
    Ok(table.try_into()?)
}
