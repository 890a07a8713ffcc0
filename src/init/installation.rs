//! How a course repository gets its judge. Every way leaves it at `.judge/bin/geojudge`.

use std::path::Path;

use geojudge_wording::printable;

use crate::binary::Binary;
use crate::document::{MOST_DATA_MIB, read_file};
use crate::error::{Error, Result};
use crate::templates::shell_words;

pub const JUDGE: &str = ".judge/bin/geojudge";

pub struct Installation {
    /// For a shell, in the repository's folder.
    pub command: String,
    /// A container image in which that works.
    pub image: &'static str,
    /// What the repository must hold for it.
    pub file: Option<(String, Vec<u8>)>,
    /// What "its CI" does.
    pub description: String,
    warning: Option<&'static str>,
}

impl Installation {
    /// From `source`, or else from a copy of this program.
    pub fn from(source: Option<&str>) -> Result<Self> {
        let Some(source) = source else {
            return Self::bundled(None);
        };
        // Each CI service reads `$` in its own way, whatever the shell's quotes say.
        if source.is_empty()
            || source.starts_with('-')
            || source.contains(['$', '\n', '`'])
            || printable(source) != source
        {
            return Err(Error::invalid(
                "--install takes one address, file or requirement, without $ or `".into(),
            ));
        }
        let (path, is_wheel) = (Path::new(source), source.contains(".whl"));
        let is_address = source.contains("://") || source.starts_with("git@");
        if is_wheel && path.is_file() {
            let name = format!(".judge/{}", path.file_name().unwrap_or_default().display());
            let file = Some((name.clone(), read_file(path, MOST_DATA_MIB)?));
            Ok(Self {
                file,
                ..Self::by_pip(&name)?
            })
        } else if is_address && !is_wheel {
            let address = source.trim_start_matches("git+");
            Ok(Self {
                command: shell_words([
                    "cargo", "install", "--locked", "--root", ".judge", "--git", address,
                    "geojudge",
                ])?,
                image: "rust:1-bookworm",
                file: None,
                description: format!("builds geojudge from {address}"),
                warning: None,
            })
        } else if path.is_file() || !is_address && (is_wheel || source.contains('/')) {
            Self::bundled(Some(path))
        } else {
            Self::by_pip(source)
        }
    }

    fn bundled(path: Option<&Path>) -> Result<Self> {
        let binary = Binary::read(path)?;
        Ok(Self {
            command: format!("chmod +x {JUDGE}"),
            image: "python:3-bookworm",
            warning: binary.warning(),
            file: Some((JUDGE.into(), binary.0)),
            description: format!("runs the copy of geojudge in {JUDGE}"),
        })
    }

    fn by_pip(requirement: &str) -> Result<Self> {
        Ok(Self {
            command: format!(
                "python3 -m venv .judge && {}",
                shell_words([".judge/bin/pip", "install", "--quiet", requirement])?
            ),
            image: "python:3-bookworm",
            file: None,
            description: format!("installs {requirement} with pip"),
            warning: None,
        })
    }

    pub fn warning(&self) -> Option<&'static str> {
        self.warning
    }
}
