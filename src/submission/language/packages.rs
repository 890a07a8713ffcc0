//! Knows an assignment's `python_packages` folder when it lies among a student's files.

use std::collections::BTreeSet;
use std::path::Path;

use crate::document::{entries, is_tool_folder, read_file};

/// A folder of packages, by its name and the names in it. A student's clone of a course's
/// repository holds a copy, so its path would not tell.
#[derive(Clone, Debug)]
pub struct PackageFolder {
    name: String,
    entries: BTreeSet<String>,
}

impl PackageFolder {
    pub(super) fn at(folder: &Path) -> Option<Self> {
        let listed = entries(folder).ok()?.into_iter();
        Some(Self {
            name: folder.file_name()?.to_string_lossy().into_owned(),
            entries: listed.map(|(name, _)| name).collect(),
        })
    }

    /// The one that an assignment in `course` names.
    pub(in crate::submission) fn of_course(course: &Path) -> Option<Self> {
        let file = Some(course.join("assignment.toml")).filter(|file| file.is_file())?;
        let bytes = read_file(&file, 1).ok()?;
        let table: toml::Table = geojudge_problems::text::parse_toml(&bytes).ok()?;
        let folder = course.join(table.get("python_packages")?.as_str()?);
        Self::at(&folder.canonicalize().ok()?)
    }

    /// Whether a folder with this `name` and these `children` is it, or a copy of it.
    pub fn is(&self, name: &str, children: impl IntoIterator<Item: AsRef<str>>) -> bool {
        let is_known = |child: &str| is_tool_folder(child) || self.entries.contains(child);
        name == self.name && children.into_iter().all(|child| is_known(child.as_ref()))
    }
}
