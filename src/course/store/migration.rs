//! Finds the records of the first release again.
//!
//! That release named a record by a hash of its own tests and language definitions, which no later
//! one can make. But a record states its problem, seed, source and limits. One that fits a program
//! is copied under today's key, and the original stays.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::header::Header;
use super::{RECORDS, Record, Store, record_paths};
use crate::course::gradebook::Gradebook;
use crate::error::Result;
use crate::judge::Results;

/// The records of a folder that have no key, by the hash of their source. The best is first.
pub struct Unkeyed(HashMap<String, Vec<PathBuf>>);

impl Unkeyed {
    pub fn in_folder(folder: &Path) -> Result<Self> {
        let mut found: HashMap<_, Vec<_>> = HashMap::new();
        if Header::read(folder)?.is_some_and(|header| header.has_unkeyed_records()) {
            let rows = Gradebook::read(folder)
                .ok()
                .flatten()
                .into_iter()
                .flat_map(|it| it.students);
            let marks = rows.flat_map(|row| row.marks);
            let reported =
                HashSet::<_>::from_iter(marks.filter_map(|it| Some(folder.join(it.record?))));
            // The one that gave the last mark, or else the newest.
            let mut paths = Vec::from_iter(record_paths(folder));
            paths.sort_by_cached_key(|path| {
                (
                    reported.contains(path),
                    path.metadata().and_then(|it| it.modified()).ok(),
                )
            });
            for path in paths.into_iter().rev() {
                if let Some(record) = Record::read(&path)?.filter(|it| it.key.is_empty()) {
                    found
                        .entry(record.origin.source_hash)
                        .or_default()
                        .push(path);
                }
            }
        }
        Ok(Self(found))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Gives `store` the best record of this source that `fits`, as `key`. Says whether there was one.
    pub fn migrate(
        &self,
        store: &Store,
        [key, source_hash]: [&str; 2],
        fits: &dyn Fn(&Results) -> bool,
    ) -> Result<bool> {
        for path in self.0.get(source_hash).into_iter().flatten() {
            if let Some(record) = Record::read(path)?.filter(|it| fits(&it.results)) {
                return store
                    .keep(&Record {
                        key: key.into(),
                        is_migrated: true,
                        ..record
                    })
                    .map(|()| true);
            }
        }
        Ok(false)
    }
}

/// An old record does not state all its settings. So it counts only for those that a problem had
/// when its first record was migrated.
impl Store {
    fn upgrade_name(problem: &str) -> String {
        format!(
            "{RECORDS}/upgraded-{:.16}",
            blake3::hash(problem.as_bytes()).to_hex()
        )
    }

    pub fn may_upgrade(&self, problem: &str, settings: &str) -> bool {
        let kept = std::fs::read_to_string(self.path(&Self::upgrade_name(problem)));
        kept.ok().is_none_or(|kept| kept == settings)
    }

    pub fn note_upgrade(&self, problem: &str, settings: &str) -> Result<()> {
        self.write(&Self::upgrade_name(problem), settings.as_bytes())
    }
}
