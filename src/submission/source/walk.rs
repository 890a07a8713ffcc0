//! Lists the files of a folder, without what tools leave in it and without leaving it.

use std::collections::VecDeque;
use std::fs;
use std::path::{Path, PathBuf};

use crate::document::{ToolOutput, is_tool_folder};
use crate::error::{Error, Result};
use crate::submission::language::{Languages, PackageFolder};

const MAX_ENTRIES: usize = 20_000;

/// A regular file in the folder.
pub struct Entry {
    /// Its path from the folder, with `/` between the parts.
    pub name: String,
    pub path: PathBuf,
    pub bytes: u64,
}

/// What a folder holds.
#[derive(Default)]
pub struct Listing {
    /// The shallowest first.
    pub files: Vec<Entry>,
    /// The names of links that lead out of the folder, or nowhere.
    pub stray_links: Vec<String>,
}

/// Lists `root`. A link counts as a file if it leads to one inside `root`.
pub fn walk(root: &Path, languages: &Languages) -> Result<Listing> {
    let packages =
        (languages.python_packages().cloned()).or_else(|| PackageFolder::of_course(root));
    let real_root = fs::canonicalize(root).map_err(|cause| Error::in_file(root, cause))?;
    let mut listing = Listing::default();
    let mut folders = VecDeque::from([(root.to_owned(), String::new(), ToolOutput::default())]);
    let (mut room, mut beside_tools) = (MAX_ENTRIES, Vec::new());
    while let Some((folder, prefix, tools)) = folders.pop_front() {
        let mut entries = fs::read_dir(&folder)
            .and_then(|entries| entries.take(room + 1).collect::<Result<Vec<_>, _>>())
            .map_err(|cause| Error::in_file(&folder, cause))?;
        let names = entries
            .iter()
            .map(|it| it.file_name().to_string_lossy().into_owned());
        let names = Vec::from_iter(names);
        let mut tools = tools.with_marks(&names);
        // A project may be built in its own folder, so a mark at the top says nothing of its files.
        tools.is_workplace &= !prefix.is_empty();
        let own_name = prefix.rsplit('/').nth(1).unwrap_or_default();
        if packages.as_ref().is_some_and(|it| it.is(own_name, names)) {
            continue;
        }
        room = room.checked_sub(entries.len()).ok_or_else(|| {
            let cause = format!("it holds over {MAX_ENTRIES} files; hand in only the sources");
            Error::in_file(root, cause)
        })?;
        entries.sort_by_key(fs::DirEntry::file_name);
        for entry in entries {
            let (own_name, path) = (entry.file_name(), entry.path());
            let own_name = own_name.to_string_lossy();
            if is_tool_folder(&own_name) || tools.has(&own_name) {
                continue;
            }
            let name = format!("{prefix}{own_name}");
            let kind = (entry.file_type()).map_err(|cause| Error::in_file(&path, cause))?;
            let is_inside = || fs::canonicalize(&path).is_ok_and(|to| to.starts_with(&real_root));
            if kind.is_symlink() && !is_inside() {
                listing.stray_links.push(name);
            } else if kind.is_dir() {
                folders.push_back((path, name + "/", tools.inside(&own_name)));
            } else if let Some(file) = fs::metadata(&path).ok().filter(fs::Metadata::is_file) {
                let bytes = file.len();
                let list = if tools.is_workplace {
                    &mut beside_tools
                } else {
                    &mut listing.files
                };
                list.push(Entry { name, path, bytes });
            }
        }
    }
    // What lies in a build folder may be generated, so it counts only if there is nothing else.
    if !listing
        .files
        .iter()
        .any(|file| languages.is_source(&file.name))
    {
        listing.files.extend(beside_tools);
    }
    Ok(listing)
}
