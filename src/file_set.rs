//! Files that belong together, gathered before any of them is written.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Cursor, Write};
use std::path::Path;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::document::{MOST_DATA_MIB, files_under, read_file};
use crate::error::{Error, Result};

/// Contents by their paths, with `/` between the parts.
#[derive(Default)]
pub struct FileSet(BTreeMap<String, Vec<u8>>);

/// Scripts and programs show themselves by how they open.
fn mode(content: &[u8]) -> u32 {
    if content.starts_with(b"#!") || content.starts_with(b"\x7fELF") {
        0o755
    } else {
        0o644
    }
}

impl FileSet {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn add(&mut self, name: impl Into<String>, content: impl Into<Vec<u8>>) {
        self.0.insert(name.into(), content.into());
    }

    /// Adds a copy of the file or folder at `path`. Hidden files stay behind.
    pub fn add_copy(&mut self, name: &str, path: &Path) -> Result<()> {
        let files = match path.is_dir() {
            true => Vec::from_iter(
                files_under(path)?
                    .into_iter()
                    .map(|(own, path)| (format!("{name}/{own}"), path)),
            ),
            false => vec![(name.into(), path.into())],
        };
        for (name, path) in files {
            self.add(name, read_file(&path, MOST_DATA_MIB)?);
        }
        Ok(())
    }

    pub fn write_all_or_none(&self, folder: &Path) -> Result<()> {
        match self
            .0
            .keys()
            .map(|name| folder.join(name))
            .find(|path| path.exists())
        {
            Some(path) => Err(
                Error::in_file(&path, "it already exists, so nothing was written")
                    .advising("choose another folder"),
            ),
            None => self.write_missing(folder).map(drop),
        }
    }

    /// Writes over nothing, and returns the names that were taken. After a failure none is left.
    pub fn write_missing(&self, folder: &Path) -> Result<Vec<&str>> {
        let (taken, free): (Vec<_>, Vec<_>) = self
            .0
            .iter()
            .partition(|(name, _)| folder.join(name).exists());
        let mut written = Vec::new();
        for (name, content) in free {
            let path = folder.join(name);
            let mut write = || {
                path.parent().map_or(Ok(()), fs::create_dir_all)?;
                let mut options = File::options();
                #[cfg(unix)]
                std::os::unix::fs::OpenOptionsExt::mode(&mut options, mode(content));
                let mut file = options.write(true).create_new(true).open(&path)?;
                written.push(path.clone());
                file.write_all(content)
            };
            if let Err(cause) = write() {
                written.iter().for_each(|path| _ = fs::remove_file(path));
                return Err(Error::in_file(
                    &path,
                    format_args!("cannot write it: {cause}"),
                ));
            }
        }
        Ok(taken.into_iter().map(|(name, _)| &**name).collect())
    }

    pub fn zipped(&self) -> Result<Vec<u8>> {
        let zip = || {
            let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
            for (name, content) in &self.0 {
                zip.start_file(
                    name,
                    SimpleFileOptions::default().unix_permissions(mode(content)),
                )?;
                zip.write_all(content)?;
            }
            io::Result::Ok(zip.finish()?.into_inner())
        };
        zip().map_err(|cause| Error::judge("writing a zip file", cause))
    }
}
