//! The keys of an author's `problem.toml`.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;

use serde::de::value::MapAccessDeserializer;
use serde::de::{IntoDeserializer, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use toml::Spanned;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "format")]
    pub _format: u32,
    pub title: Option<String>,
    pub extends: Option<Spanned<String>>,
    pub input: Option<Spanned<String>>,
    pub reference: Option<Spanned<PathBuf>>,
    pub validator: Option<Spanned<PathBuf>>,
    pub checker: Option<Spanned<NameOrTable>>,
    pub complexity: Option<String>,
    pub samples: Option<Vec<Spanned<String>>>,
    pub loose_answers: Option<bool>,
    #[serde(default)]
    pub options: BTreeMap<String, Spanned<String>>,
    #[serde(default)]
    pub limits: Limits,
    #[serde(default)]
    pub sizes: BTreeMap<String, Spanned<i64>>,
    #[serde(default)]
    pub weights: BTreeMap<String, Spanned<u32>>,
    #[serde(default)]
    pub group: Vec<Group>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Limits {
    pub time: Option<Spanned<f64>>,
    pub memory: Option<Spanned<u64>>,
    pub output: Option<Spanned<u64>>,
    pub helper_time: Option<Spanned<f64>>,
    #[serde(default)]
    pub time_factors: BTreeMap<String, Spanned<f64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Group {
    pub name: Spanned<String>,
    pub weight: Spanned<u32>,
    pub about: Option<String>,
    pub files: Option<Spanned<PathBuf>>,
    pub generator: Option<Spanned<PathBuf>>,
    pub tests: Option<Spanned<usize>>,
    pub size: Option<usize>,
    #[serde(default)]
    pub arguments: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Checker {
    pub kind: CheckerKind,
    pub absolute: Option<f64>,
    pub relative: Option<f64>,
    pub header: Option<usize>,
    pub width: Option<usize>,
    pub reversible: Option<bool>,
    pub program: Option<Spanned<PathBuf>>,
    pub arguments: Option<Vec<String>>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CheckerKind {
    #[default]
    Tokens,
    Reals,
    UnorderedLines,
    Cyclic,
    Testlib,
    Kattis,
}

/// A checker written as its kind alone, or as a table. An untagged enum would hide what is wrong.
pub struct NameOrTable(pub Checker);

impl<'de> Deserialize<'de> for NameOrTable {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either;
        impl<'de> Visitor<'de> for Either {
            type Value = Checker;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter
                    .write_str("a kind of checker, such as \"tokens\", or a table with its kind")
            }

            fn visit_str<E: serde::de::Error>(self, name: &str) -> Result<Checker, E> {
                CheckerKind::deserialize(name.into_deserializer()).map(|kind| Checker {
                    kind,
                    ..Checker::default()
                })
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Checker, A::Error> {
                Checker::deserialize(MapAccessDeserializer::new(map))
            }
        }
        deserializer.deserialize_any(Either).map(Self)
    }
}
