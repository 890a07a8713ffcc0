//! A compiled program as one piece: its files and what is known of it, fit for a cache entry.

use std::io;

use serde::{Deserialize, Serialize};

use super::workspace::Files;
use crate::temporary::Folder;

/// What compiling found out.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Metadata {
    pub warnings: String,
    pub dialect: String,
    pub class: String,
}

/// The bytes of a cache entry: a line of JSON, then the contents one after another.
pub fn pack(metadata: &Metadata, files: &Files) -> io::Result<Vec<u8>> {
    let lengths = Vec::from_iter(files.iter().map(|(name, content)| (name, content.len())));
    let mut bytes = serde_json::to_vec(&(metadata, lengths))?;
    bytes.push(b'\n');
    files
        .values()
        .for_each(|content| bytes.extend_from_slice(content));
    Ok(bytes)
}

/// Writes the files that [`pack`] packed into a new private folder.
pub fn unpack(bytes: &[u8]) -> io::Result<(Metadata, Folder)> {
    let head = bytes.iter().position(|&byte| byte == b'\n');
    let (head, mut rest) = bytes.split_at(head.ok_or(io::ErrorKind::InvalidData)? + 1);
    let (metadata, lengths): (Metadata, Vec<(String, usize)>) = serde_json::from_slice(head)?;
    let folder = Folder::new()?;
    for (name, length) in lengths {
        folder.write(
            &name,
            rest.split_off(..length).ok_or(io::ErrorKind::InvalidData)?,
        )?;
    }
    Ok((metadata, folder))
}
