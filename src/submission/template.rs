//! Words of a command with placeholders, such as `-std={dialect}`. No shell is involved.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::Path;

use geojudge_wording::unknown;
use serde::{Deserialize, Serialize};

const PLACEHOLDERS: [&str; 15] = [
    "tool",
    "home",
    "libraries",
    "link",
    "dialect",
    "folder",
    "build",
    "program",
    "main",
    "sources",
    "source",
    "class",
    "memory_mib",
    "heap_mib",
    "stack_kib",
];

/// One word, all of whose placeholders are known ones.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Template(String);

impl TryFrom<String> for Template {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let mut rest = text.as_str();
        while let Some((_, name, after)) = split_at_placeholder(rest) {
            if !PLACEHOLDERS.contains(&name) {
                return Err(unknown("placeholder", name, PLACEHOLDERS));
            }
            rest = after;
        }
        Ok(Self(text))
    }
}

impl Template {
    /// Whether it opens with the root folder or with a placeholder.
    pub fn may_be_full_path(&self) -> bool {
        self.0.starts_with('{') || Path::new(&self.0).has_root()
    }

    /// Whether the placeholder `name` occurs in it.
    pub fn uses(&self, name: &str) -> bool {
        self.0.contains(&format!("{{{name}}}"))
    }
}

/// The text before the first placeholder, its name, and the text after it.
fn split_at_placeholder(text: &str) -> Option<(&str, &str, &str)> {
    text.match_indices('{').find_map(|(at, _)| {
        let (name, after) = text[at + 1..].split_once('}')?;
        let is_name = !name.is_empty() && name.chars().all(|c| c.is_ascii_lowercase() || c == '_');
        is_name.then_some((&text[..at], name, after))
    })
}

/// What the placeholders stand for. A word is repeated for each value, so it vanishes with none.
#[derive(Clone, Debug, Default)]
pub struct Values(BTreeMap<&'static str, Vec<OsString>>);

impl Values {
    /// Gives `name` one value.
    pub fn with(self, name: &'static str, value: impl Into<OsString>) -> Self {
        self.with_all(name, [value])
    }

    /// Gives `name` any number of values.
    pub fn with_all(
        mut self,
        name: &'static str,
        values: impl IntoIterator<Item = impl Into<OsString>>,
    ) -> Self {
        self.0
            .insert(name, values.into_iter().map(Into::into).collect());
        self
    }

    /// The words that `templates` become.
    pub fn fill<'a>(&self, templates: impl IntoIterator<Item = &'a Template>) -> Vec<OsString> {
        let words = templates.into_iter();
        words.flat_map(|word| self.expand(&word.0)).collect()
    }

    /// The variables that `templates` become.
    pub fn fill_environment(
        &self,
        templates: &BTreeMap<String, Template>,
    ) -> Vec<(OsString, OsString)> {
        let filled = |(name, value): (&String, _)| Some((name.into(), self.fill([value]).pop()?));
        templates.iter().filter_map(filled).collect()
    }

    fn expand(&self, text: &str) -> Vec<OsString> {
        let Some((before, name, after)) = split_at_placeholder(text) else {
            return vec![text.into()];
        };
        let mut words = Vec::new();
        for value in self.0.get(name).into_iter().flatten() {
            for ending in self.expand(after) {
                words.push(OsString::from_iter([before.as_ref(), &**value, &ending]));
            }
        }
        words
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_is_repeated_for_each_value_and_values_stay_text() {
        let words = ["-I{sources}/{main}", "{link}", "{ print }"];
        let words = words.map(|word| Template::try_from(word.to_owned()).unwrap());
        let values = Values::default()
            .with("main", "m")
            .with_all("sources", ["a b", "{main}"]);
        assert_eq!(values.fill(&words), ["-Ia b/m", "-I{main}/m", "{ print }"]);
    }
}
