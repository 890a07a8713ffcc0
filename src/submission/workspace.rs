//! Takes what a compiler made out of the folder that it worked in.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// What a compiler may leave behind.
pub const MAX_MIB: u64 = 128;

/// Contents by their relative path, with `/` between the parts.
pub type Files = BTreeMap<String, Vec<u8>>;

/// The regular files at or under `names`, or `None` if they are too large. A compiler has been at
/// work in `folder` on a stranger's code, so no link is followed.
pub fn collect(folder: &Path, names: &[&str]) -> io::Result<Option<Files>> {
    let mut pending = Vec::from_iter(names.iter().map(PathBuf::from));
    let (mut files, mut room) = (Files::new(), MAX_MIB << 20);
    while let Some(name) = pending.pop() {
        let path = folder.join(&name);
        let kind = fs::symlink_metadata(&path)?;
        if kind.is_dir() {
            for entry in fs::read_dir(&path)? {
                pending.push(name.join(entry?.file_name()));
            }
        } else if kind.is_file() {
            let Some(left) = room.checked_sub(kind.len()) else {
                return Ok(None);
            };
            room = left;
            let mut content = Vec::with_capacity(kind.len() as usize);
            (File::open(path)?.take(kind.len())).read_to_end(&mut content)?;
            files.insert(name.to_string_lossy().into_owned(), content);
        }
    }
    Ok(Some(files))
}
