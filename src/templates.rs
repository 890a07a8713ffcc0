//! Fills in the templates of files that other programs read, and quotes values for them.

use std::collections::BTreeMap;

use crate::error::{Error, Result};

/// A `template` with `values` filled in as they are: the caller has quoted them for their language.
pub fn filled(template: &str, values: &[(&str, &str)]) -> Result<String> {
    let values = BTreeMap::from_iter(
        values
            .iter()
            .map(|&(name, value)| (name.to_owned(), value.to_owned())),
    );
    let mut templates = minijinja::Environment::new();
    templates.set_undefined_behavior(minijinja::UndefinedBehavior::Strict);
    let text = templates.render_str(template, minijinja::Value::from(values));
    Ok(text.map_err(|error| Error::judge("filling in a template", error))? + "\n")
}

/// `text` as a string of JSON, which YAML and TOML read too.
pub fn quoted(text: &str) -> String {
    serde_json::Value::from(geojudge_wording::printable(text)).to_string()
}

/// `words` as a shell reads them back.
pub fn shell_words<'a>(words: impl IntoIterator<Item = &'a str>) -> Result<String> {
    shlex::try_join(words).map_err(|cause| Error::invalid(cause.to_string()))
}
