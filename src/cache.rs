//! Generated tests and compiled programs, stored under the hash of what they were made from.
//!
//! The cache only ever saves time. An entry that is missing, damaged or cannot be written is made
//! again, so no failure here is an error. Entries appear by renaming, so judges can share it.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, SystemTime};

use etcetera::BaseStrategy;

/// Beyond this size, the entries that were used longest ago are removed.
const MAX_BYTES: u64 = 1 << 30;
/// How old an entry's time stamp may get before a use renews it.
const STAMP_AGE: Duration = Duration::from_secs(3600);

/// Names an entry by everything that its content depends on.
#[derive(Clone)]
pub struct Key(blake3::Hasher);

impl Key {
    /// A key for one kind of entry.
    pub fn new(kind: &str) -> Self {
        Self(blake3::Hasher::new()).with(kind)
    }

    /// Adds one more thing that the content depends on.
    pub fn with(mut self, part: impl AsRef<[u8]>) -> Self {
        let part = part.as_ref();
        self.0
            .update(&(part.len() as u64).to_le_bytes())
            .update(part);
        self
    }

    /// Adds a file's path, size and time of change: a cheap stand-in for a large program's bytes.
    pub fn with_file_stamp(self, path: &Path) -> Self {
        let stamp = fs::metadata(path).map(|file| (file.len(), file.modified().ok()));
        self.with(path.as_os_str().as_encoded_bytes())
            .with(format!("{:?}", stamp.ok()))
    }

    /// Its hash, in hexadecimal.
    pub fn name(&self) -> String {
        self.0.finalize().to_hex().to_string()
    }

    /// Ties `content` to this key, so that an entry moved under another name counts as damaged.
    fn seal(&self, content: &[u8]) -> blake3::Hash {
        blake3::keyed_hash(self.0.finalize().as_bytes(), content)
    }
}

/// A folder of entries. Each is a file: the seal, then the content.
pub struct Cache {
    folder: Option<PathBuf>,
    judge_hash: OnceLock<Vec<u8>>,
    has_grown: AtomicBool,
}

impl Cache {
    /// The user's cache: `GEOJUDGE_CACHE`, or else `geojudge` in the platform's cache folder.
    pub fn open() -> Self {
        let chosen = std::env::var_os("GEOJUDGE_CACHE").filter(|path| !path.is_empty());
        Self::at(chosen.map(PathBuf::from).or_else(|| {
            Some(
                etcetera::choose_base_strategy()
                    .ok()?
                    .cache_dir()
                    .join("geojudge"),
            )
        }))
    }

    /// The cache in `folder`; without one, nothing is kept.
    pub fn at(folder: Option<PathBuf>) -> Self {
        Self {
            folder: folder.and_then(|folder| std::path::absolute(folder).ok()),
            judge_hash: OnceLock::new(),
            has_grown: AtomicBool::new(false),
        }
    }

    /// Where it lies.
    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    /// A key that also depends on the judge's own code, so that no other build's entry is taken.
    pub fn key(&self, kind: &str) -> Key {
        Key::new(kind).with(self.judge_hash.get_or_init(|| {
            let judge = std::env::current_exe().unwrap_or_default();
            let hash = || {
                let mut hasher = blake3::Hasher::new();
                hasher.update_reader(File::open(&judge)?)?;
                io::Result::Ok(hasher.finalize().as_bytes().to_vec())
            };
            self.get_or_make(&Key::new("judge").with_file_stamp(&judge), hash)
                .unwrap_or_else(|_| env!("CARGO_PKG_VERSION").into())
        }))
    }

    /// The entry's content, made and stored first if there is no sound one.
    pub fn get_or_make<E>(
        &self,
        key: &Key,
        make: impl FnOnce() -> Result<Vec<u8>, E>,
    ) -> Result<Vec<u8>, E> {
        if let Some(content) = self.get(key) {
            return Ok(content);
        }
        let content = make()?;
        self.put(key, &content);
        Ok(content)
    }

    /// The entry's content, if it is there and sound.
    pub fn get(&self, key: &Key) -> Option<Vec<u8>> {
        let mut file = File::open(self.path(key)?).ok()?;
        let (mut seal, mut content) = ([0; blake3::OUT_LEN], Vec::new());
        file.read_exact(&mut seal).ok()?;
        file.read_to_end(&mut content).ok()?;
        let stamp = file.metadata().and_then(|file| file.modified()).ok()?;
        if stamp.elapsed().is_ok_and(|age| age > STAMP_AGE) {
            let _ = file.set_modified(SystemTime::now());
        }
        (key.seal(&content) == seal).then_some(content)
    }

    /// Stores an entry, if the folder takes it.
    pub fn put(&self, key: &Key, content: &[u8]) {
        if let Some(path) = self.path(key)
            && write_atomically(&path, &[key.seal(content).as_bytes(), content]).is_ok()
        {
            self.has_grown.store(true, Ordering::Relaxed);
        }
    }

    /// Writes a plain file for the user to open, and says where. Without a cache it goes among
    /// the system's temporary files.
    pub fn save_for_user(&self, name: &str, content: &[u8]) -> Option<PathBuf> {
        let saved = |folder: PathBuf| {
            let path = folder.join(name);
            write_atomically(&path, &[content]).ok().map(|()| path)
        };
        self.has_grown.store(true, Ordering::Relaxed);
        let lasting = || crate::temporary::lasting_folder().ok();
        (self.users_files().and_then(saved)).or_else(|| saved(lasting()?))
    }

    fn users_files(&self) -> Option<PathBuf> {
        Some(self.folder.as_ref()?.join("counterexamples"))
    }

    fn path(&self, key: &Key) -> Option<PathBuf> {
        Some(self.entries()?.join(key.name()))
    }

    /// A folder of our own, so that trimming never touches a user's files beside it.
    fn entries(&self) -> Option<PathBuf> {
        Some(self.folder.as_ref()?.join("entries-v1"))
    }

    fn trim(&self, max_bytes: u64) -> Option<()> {
        let mut entries: Vec<_> = [self.entries()?, self.users_files()?]
            .into_iter()
            .flat_map(fs::read_dir)
            .flatten()
            .filter_map(|entry| {
                let entry = entry.ok()?;
                let file = entry.metadata().ok()?;
                Some((
                    file.modified().ok()?,
                    file.len().next_multiple_of(4096),
                    entry.path(),
                ))
            })
            .collect();
        entries.sort_unstable();
        let mut total: u64 = entries.iter().map(|(_, size, _)| size).sum();
        for (_, size, path) in entries {
            if total <= max_bytes {
                break;
            }
            let _ = fs::remove_file(path);
            total -= size;
        }
        Some(())
    }
}

impl Drop for Cache {
    fn drop(&mut self) {
        if *self.has_grown.get_mut() {
            self.trim(MAX_BYTES);
        }
    }
}

fn write_atomically(path: &Path, parts: &[&[u8]]) -> io::Result<()> {
    let folder = path.parent().ok_or(io::ErrorKind::NotFound)?;
    let mut file = tempfile::NamedTempFile::new_in(folder).or_else(|_| {
        fs::create_dir_all(folder)?;
        tempfile::NamedTempFile::new_in(folder)
    })?;
    parts.iter().try_for_each(|part| file.write_all(part))?;
    file.persist(path)?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scratch_cache() -> (tempfile::TempDir, Cache) {
        let folder = tempfile::tempdir().unwrap();
        let cache = Cache::at(Some(folder.path().join("new")));
        (folder, cache)
    }

    #[test]
    fn a_damaged_or_misplaced_entry_is_not_returned() {
        let (_folder, cache) = scratch_cache();
        let (key, other) = (Key::new("a").with("bc"), Key::new("ab").with("c"));
        cache.put(&key, b"content");
        assert_eq!(cache.get(&key).unwrap(), b"content");

        let path = cache.path(&key).unwrap();
        fs::copy(&path, cache.path(&other).unwrap()).unwrap();
        assert_eq!(cache.get(&other), None);

        let whole = fs::read(&path).unwrap();
        for length in [0, 10, whole.len() - 1] {
            fs::write(&path, &whole[..length]).unwrap();
            assert_eq!(cache.get(&key), None);
        }
    }

    #[test]
    fn trimming_removes_the_oldest_first() {
        let (_folder, cache) = scratch_cache();
        let keys = ["old", "new"].map(Key::new);
        keys.iter().for_each(|key| cache.put(key, b"content"));
        let old = File::options()
            .write(true)
            .open(cache.path(&keys[0]).unwrap())
            .unwrap();
        old.set_modified(SystemTime::UNIX_EPOCH).unwrap();
        cache.trim(4096);
        assert_eq!(keys.map(|key| cache.get(&key).is_some()), [false, true]);
    }

    #[test]
    fn a_folder_that_cannot_be_made_only_costs_time() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let cache = Cache::at(Some(file.path().join("below-a-file")));
        let made = cache.get_or_make(&Key::new("a"), || io::Result::Ok(vec![7]));
        assert_eq!(made.unwrap(), [7]);
    }
}
