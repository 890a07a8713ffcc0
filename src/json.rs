//! JSON that is safe to show on a terminal.

use geojudge_wording::steers_terminal;
use serde::Serialize;

use crate::error::{Error, Result};

pub fn pretty(value: &impl Serialize) -> Result<String> {
    let json =
        serde_json::to_string_pretty(value).map_err(|error| Error::judge("writing JSON", error))?;
    // JSON demands escapes for only some of what a terminal acts on, but allows them for all.
    let mut escaped = String::with_capacity(json.len() + 1);
    for character in json.chars() {
        match steers_terminal(character) {
            true => escaped += &format!("\\u{:04x}", u32::from(character)),
            false => escaped.push(character),
        }
    }
    Ok(escaped + "\n")
}
