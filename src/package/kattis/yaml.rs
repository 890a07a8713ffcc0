//! A package's YAML files, and the means to name a key in one.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use yaml_rust2::parser::{Event, Parser};
use yaml_rust2::{ScanError, Yaml, YamlLoader};

use super::constants::Constants;
use crate::document::{decode_text, read_file};
use crate::error::{Error, Result};
use crate::package::arguments::Arguments;
use crate::package::stored::followed;

const MOST_MIB: u64 = 1;
/// Loading copies what an alias stands for and recurses into what nests, so both are bounded.
const MOST_ALIASES: usize = 12;
const MOST_DEPTH: usize = 32;

/// A file, or the part of one under a key.
#[derive(Clone)]
pub struct Settings {
    path: PathBuf,
    /// The keys that lead to this part, each with a colon and a space.
    place: String,
    root: Yaml,
}

impl Settings {
    /// A missing file sets nothing.
    pub fn read(path: &Path) -> Result<Self> {
        Self::read_with(path, &Constants::default())
    }

    pub fn read_with(path: &Path, constants: &Constants) -> Result<Self> {
        let text = if path.exists() {
            constants.fill(&decode_text(&read_file(&followed(path), MOST_MIB)?))
        } else {
            String::new()
        };
        let root = load(&text).map_err(|error| {
            Error::in_file(
                path,
                format_args!("line {}: {}", error.marker().line(), error.info()),
            )
        })?;
        match root {
            Yaml::Hash(_) | Yaml::Null | Yaml::BadValue => Ok(Self {
                path: path.into(),
                place: String::new(),
                root,
            }),
            _ => Err(Error::in_file(
                path,
                "it must hold keys and values, as in name: Fence",
            )),
        }
    }

    pub fn error(&self, key: &str, cause: impl Display) -> Error {
        let key = if key.is_empty() {
            String::new()
        } else {
            format!("{key}: ")
        };
        Error::in_file(&self.path, format_args!("{}{key}{cause}", self.place))
    }

    fn part(&self, key: &str, value: &Yaml) -> Self {
        Self {
            path: self.path.clone(),
            place: format!("{}{key}: ", self.place),
            root: value.clone(),
        }
    }

    pub fn section(&self, key: &str) -> Self {
        self.part(key, self.get(key).unwrap_or(&Yaml::Null))
    }

    /// Each key with what stands under it, in the file's order.
    pub fn sections(&self) -> Vec<(String, Self)> {
        let entries = self.root.as_hash().into_iter().flatten();
        let named = entries.filter_map(|(key, value)| Some((scalar(key)?, value)));
        named
            .map(|(key, value)| (key.clone(), self.part(&key, value)))
            .collect()
    }

    /// Words for every validator, a map from names to words, or one or more `{name, flags}`.
    pub fn arguments(&self, key: &str) -> Option<Arguments> {
        let named = |map: Self| match map
            .text("name")
            .filter(|_| map.has("flags") || map.sections().len() == 1)
        {
            Some(name) => vec![(name, map.words("flags").unwrap_or_default())],
            None => Vec::from_iter(
                map.sections()
                    .into_iter()
                    .map(|(name, own)| (name, own.words("").unwrap_or_default())),
            ),
        };
        Some(match self.get(key)? {
            map @ Yaml::Hash(_) => Arguments::ByName(named(self.part(key, map))),
            Yaml::Array(maps) if maps.iter().any(|it| it.as_hash().is_some()) => Arguments::ByName(
                maps.iter()
                    .flat_map(|map| named(self.part(key, map)))
                    .collect(),
            ),
            _ => Arguments::ForAll(self.words(key)?),
        })
    }

    /// The value under a key such as `limits.memory`; the whole for an empty key.
    fn get(&self, key: &str) -> Option<&Yaml> {
        let value = key
            .split_terminator('.')
            .fold(&self.root, |value, part| &value[part]);
        (!value.is_badvalue() && !value.is_null()).then_some(value)
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    pub fn text(&self, key: &str) -> Option<String> {
        self.get(key).and_then(scalar)
    }

    /// A list, or a text of words.
    pub fn words(&self, key: &str) -> Option<Vec<String>> {
        Some(match self.get(key)? {
            Yaml::Array(items) => items.iter().filter_map(scalar).collect(),
            other => scalar(other)?
                .split_whitespace()
                .map(String::from)
                .collect(),
        })
    }

    pub fn number(&self, key: &str, [least, most]: [f64; 2]) -> Result<Option<f64>> {
        let number = self.text(key).and_then(|text| text.parse().ok());
        match number.filter(|number| (least..=most).contains(number)) {
            None if self.has(key) => Err(self.error(
                key,
                format_args!("it must be a number from {least} to {most}"),
            )),
            number => Ok(number),
        }
    }
}

fn scalar(value: &Yaml) -> Option<String> {
    match value {
        Yaml::String(text) | Yaml::Real(text) => Some(text.clone()),
        Yaml::Integer(number) => Some(number.to_string()),
        Yaml::Boolean(flag) => Some(flag.to_string()),
        _ => None,
    }
}

fn load(text: &str) -> Result<Yaml, ScanError> {
    let (mut parser, mut depth, mut aliases) = (Parser::new_from_str(text), 0_usize, 0);
    loop {
        let (event, place) = parser.next_token()?;
        match event {
            Event::StreamEnd => break,
            Event::MappingStart(..) | Event::SequenceStart(..) => depth += 1,
            Event::MappingEnd | Event::SequenceEnd => depth = depth.saturating_sub(1),
            Event::Alias(_) => aliases += 1,
            _ => {}
        }
        if depth > MOST_DEPTH || aliases > MOST_ALIASES || aliases > 0 && text.len() > 8 << 10 {
            return Err(ScanError::new(
                place,
                "it nests too deep, or has too many aliases",
            ));
        }
    }
    Ok(YamlLoader::load_from_str(text)?
        .into_iter()
        .next()
        .unwrap_or(Yaml::Null))
}
