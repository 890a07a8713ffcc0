//! A copy of the judge, for a package or a repository to take along.

use std::path::Path;

use crate::document::{MOST_DATA_MIB, read_file};
use crate::error::{Error, Result};

/// A program that needs a loader names it this near its start.
const HEADER_BYTES: usize = 4096;

/// A build of geojudge for Linux.
pub struct Binary(pub Vec<u8>);

impl Binary {
    /// The one at `path`, or else this one.
    pub fn read(path: Option<&Path>) -> Result<Self> {
        let own =
            || std::env::current_exe().map_err(|cause| Error::judge("finding this program", cause));
        let path = path.map_or_else(own, |path| Ok(path.into()))?;
        let bytes = read_file(&path, MOST_DATA_MIB)?;
        match bytes.starts_with(b"\x7fELF") {
            true => Ok(Self(bytes)),
            false => Err(Error::in_file(&path, "this is no program for Linux")
                .advising("name the geojudge inside a wheel for Linux")),
        }
    }

    pub fn warning(&self) -> Option<&'static str> {
        let mut words = self.0[..self.0.len().min(HEADER_BYTES)].windows(4);
        words.any(|word| word == b"/ld-").then_some(
            "warning: this geojudge is not statically linked, so its copy may not start on an older Linux; the one in the wheel is",
        )
    }
}
