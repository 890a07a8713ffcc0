//! Copies what could be a program from one hand-in to a private folder, unpacking on the way.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use super::HandIn;
use super::archives::{self, Room};
use super::tree::{MOST_DEPTH, Node};
use crate::document::{ToolOutput, is_tool_folder};
use crate::error::{Error, Result};
use crate::submission::{Languages, is_build_file, is_ready_program};
use crate::{package, temporary};

/// The limits on one hand-in. Files that are no programs or archives count as entries alone, unless
/// they have to be unpacked on the way to the others.
const MOST_MIB: u64 = 256;
const MOST_ENTRIES: usize = 20_000;
const MOST_ARCHIVE_DEPTH: usize = 3;
/// File systems take names of 255 bytes.
const MOST_NAME_BYTES: usize = 100;
/// Folders that are passed over, and that hold nothing of the student's own.
const FOREIGN_FOLDERS: [&str; 6] = [
    ".git",
    "__MACOSX",
    "__pycache__",
    "node_modules",
    "site-packages",
    "CMakeFiles",
];
/// How many entries are looked at in the other folders that are passed over.
const MOST_GLANCES: usize = 2000;
const LEFTOVERS: [&str; 8] = [
    ".o", ".obj", ".so", ".dll", ".dylib", ".a", ".sample", ".pdb",
];

/// One student's files. Paths are from its folder, with `/` between the parts.
pub struct Staged {
    folder: temporary::Folder,
    /// Source files, with their headers and the like.
    pub sources: Vec<String>,
    /// Compiled programs, and scripts that name their own interpreter.
    pub ready: Vec<String>,
    /// Files that are neither.
    pub others: Vec<String>,
    /// The folders in which a tool has worked, each with its closing `/`.
    pub tool_folders: Vec<String>,
    /// Source files in hidden folders, in tools' and in problems', which were not copied.
    pub passed_over: Vec<String>,
    /// What was left out, and why.
    pub refusals: Vec<String>,
}

/// Why copying stops.
enum Stop {
    /// The hand-in is beyond a limit.
    TooMuch(String),
    /// The judge cannot write.
    Failed(io::Error),
}

struct Stager<'a> {
    staged: Staged,
    languages: &'a Languages,
    bytes_left: u64,
    entries_left: usize,
    glances_left: usize,
    unpacking: Room,
}

/// Where an entry stands.
#[derive(Clone, Copy)]
struct Place<'a> {
    /// Its folder's path, with a `/` at the end; empty at the top.
    prefix: &'a str,
    archives: usize,
    /// The folder on disk within which links are followed.
    root: Option<&'a Path>,
    tools: &'a ToolOutput,
}

impl Staged {
    /// One attempt of a hand-in, where 0 is the latest.
    pub fn of(hand_in: &HandIn, attempt: usize, languages: &Languages) -> Result<Self> {
        let entries = hand_in.attempts.get(attempt).map(|it| &it.entries[..]);
        Self::of_entries(entries.unwrap_or_default(), languages)
    }

    /// What is beyond a limit comes back with no files, and the refusal.
    fn of_entries(entries: &[(String, Node)], languages: &Languages) -> Result<Self> {
        let mut stager = Stager {
            staged: Self {
                folder: temporary::Folder::new().map_err(temporary::unwritable)?,
                sources: Vec::new(),
                ready: Vec::new(),
                others: Vec::new(),
                tool_folders: Vec::new(),
                passed_over: Vec::new(),
                refusals: Vec::new(),
            },
            languages,
            bytes_left: MOST_MIB << 20,
            entries_left: MOST_ENTRIES,
            glances_left: MOST_GLANCES,
            unpacking: Room {
                bytes: MOST_MIB << 20,
                entries: MOST_ENTRIES,
            },
        };
        let copied = entries.iter().try_for_each(|(name, node)| {
            let root = match node {
                Node::Folder(folder) => Some(&**folder),
                _ => None,
            };
            stager.take(
                name,
                node.clone(),
                Place {
                    prefix: "",
                    archives: 0,
                    root,
                    tools: &ToolOutput::default(),
                },
            )
        });
        let mut staged = stager.staged;
        match copied {
            Ok(()) => {}
            Err(Stop::Failed(cause)) => return Err(temporary::unwritable(cause)),
            Err(Stop::TooMuch(cause)) => {
                (staged.sources, staged.ready, staged.others) = Default::default();
                staged.refusals = vec![format!("the hand-in is refused: {cause}")];
            }
        }
        Ok(staged)
    }

    /// The work of one student, in `folder`.
    pub fn of_folder(folder: &Path, languages: &Languages) -> Result<Self> {
        if !folder.is_dir() {
            return Err(Error::in_file(folder, "there is no such folder"));
        }
        Self::of_entries(&[(String::new(), Node::Folder(folder.into()))], languages)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// `text` with the student's own paths in place of ours.
    pub fn tidy(&self, text: &str) -> String {
        let ours = self.path("").display().to_string();
        text.replace(&format!("{ours}: "), "").replace(&ours, "")
    }
}

impl Stager<'_> {
    fn take(&mut self, name: &str, node: Node, place: Place<'_>) -> Result<(), Stop> {
        let too_many = || Stop::TooMuch(format!("it holds over {MOST_ENTRIES} files and folders"));
        self.entries_left = self.entries_left.checked_sub(1).ok_or_else(too_many)?;
        let shown = format!("{}{name}", place.prefix);
        let outcome = match node.resolved(place.root) {
            Node::Refused(cause) if name.contains('/') => {
                self.staged
                    .refusals
                    .push(format!("{name} is refused: {cause}"));
                Ok(())
            }
            skipped if is_tool_folder(name) || place.tools.has(name) => {
                self.glance(place.prefix, name, &skipped);
                Ok(())
            }
            Node::Refused(cause) => Err(io::Error::other(cause)),
            folder if folder.is_folder() => self.take_folder(name, &folder, place)?,
            file => self.take_file(name, &file, place)?,
        };
        if let Err(cause) = outcome {
            let shown = if shown.is_empty() {
                "the hand-in"
            } else {
                &shown
            };
            self.staged
                .refusals
                .push(format!("{shown} is refused: {cause}"));
        }
        Ok(())
    }

    /// The inner error is the entry's own, and the rest of the hand-in goes on without it.
    fn take_folder(
        &mut self,
        name: &str,
        folder: &Node,
        place: Place<'_>,
    ) -> Result<io::Result<()>, Stop> {
        let children = match folder.children() {
            Ok(_) if place.prefix.matches('/').count() >= MOST_DEPTH => {
                return Ok(Err(io::Error::other("its folders nest too deep")));
            }
            Ok(children) => children,
            Err(cause) => return Ok(Err(cause)),
        };
        let names = Vec::from_iter(children.iter().map(|(name, _)| &**name));
        // A course's repository may hold its problems, whose programs are not the student's.
        if !name.is_empty() && names.iter().any(|name| package::MARKS.contains(name)) {
            self.glance(place.prefix, name, folder);
            return Ok(Ok(()));
        }
        let packages = self.languages.python_packages();
        if packages.is_some_and(|it| it.is(name, names.iter().copied())) {
            return Ok(Ok(()));
        }
        let tools = place.tools.inside(name).with_marks(&names);
        let prefix = match name {
            "" => place.prefix.into(),
            _ => self.free_path(name, place) + "/",
        };
        fs::create_dir_all(self.staged.path(&prefix)).map_err(Stop::Failed)?;
        // By these, a program's own folder is preferred to its build folder.
        for mark in names.iter().filter(|name| ToolOutput::is_mark(name)) {
            File::create(self.staged.path(&prefix).join(mark)).map_err(Stop::Failed)?;
            self.staged
                .tool_folders
                .extend((!prefix.is_empty()).then(|| prefix.clone()));
        }
        let place = Place {
            prefix: &prefix,
            tools: &tools,
            ..place
        };
        let take = |(name, node): (String, Node)| self.take(&name, node, place);
        children.into_iter().try_for_each(take).map(Ok)
    }

    /// Notes the source files in an entry that is passed over, in case the answer is among them.
    fn glance(&mut self, prefix: &str, name: &str, node: &Node) {
        if self.glances_left == 0 || FOREIGN_FOLDERS.contains(&name) || name.starts_with("._") {
            return;
        }
        self.glances_left -= 1;
        let path = format!("{prefix}{name}");
        if !node.is_folder() && self.languages.is_source(name) {
            self.staged.passed_over.push(path);
        } else if prefix.matches('/').count() < MOST_DEPTH {
            for (name, node) in node.children().unwrap_or_default() {
                self.glance(&format!("{path}/"), &name, &node);
            }
        }
    }

    fn take_file(
        &mut self,
        name: &str,
        file: &Node,
        place: Place<'_>,
    ) -> Result<io::Result<()>, Stop> {
        let name = self.meant_name(name, place);
        let (path, lower) = (self.free_path(name, place), name.to_lowercase());
        if let Some(stem) = archives::stem(name) {
            return self.take_archive([name, stem], file, place);
        }
        let is_source = self.languages.is_part(name);
        if !is_source {
            let mut head = Vec::new();
            if let Err(cause) = file
                .read(|file| file.take(64).read_to_end(&mut head))
                .flatten()
            {
                return Ok(Err(cause));
            }
            let is_leftover =
                place.tools.is_workplace || LEFTOVERS.iter().any(|end| lower.ends_with(end));
            if is_leftover || !is_ready_program(&head) {
                self.staged.others.push(path);
                return Ok(Ok(()));
            }
        }
        let target = self.staged.path(&path);
        let copied = self.copy(file, &mut File::create_new(&target).map_err(Stop::Failed)?)?;
        match copied {
            Err(_) => fs::remove_file(target).map_err(Stop::Failed)?,
            // Only the explanation of a failed build reads these.
            Ok(()) if is_build_file(name) => self.staged.others.push(path),
            Ok(()) if is_source => self.staged.sources.push(path),
            Ok(()) => self.staged.ready.push(path),
        }
        Ok(copied)
    }

    /// Notepad saves `hull.cpp` as `hull.cpp.txt`. Beside a real `hull.cpp`, that is only a copy.
    fn meant_name<'a>(&self, name: &'a str, place: Place<'_>) -> &'a str {
        match name.rsplit_once('.') {
            Some((meant, extension))
                if extension.eq_ignore_ascii_case("txt")
                    && self.languages.is_part(meant)
                    && !self.staged.path(place.prefix).join(meant).exists() =>
            {
                meant
            }
            _ => name,
        }
    }

    fn take_archive(
        &mut self,
        [name, stem]: [&str; 2],
        file: &Node,
        place: Place<'_>,
    ) -> Result<io::Result<()>, Stop> {
        if place.archives == MOST_ARCHIVE_DEPTH {
            return Ok(Err(io::Error::other(format!(
                "archives may nest only {MOST_ARCHIVE_DEPTH} deep"
            ))));
        }
        let mut copy = tempfile::tempfile().map_err(Stop::Failed)?;
        let place = Place {
            archives: place.archives + 1,
            root: None,
            ..place
        };
        if let Err(cause) = self.copy(file, &mut copy)? {
            return Ok(Err(cause));
        }
        match archives::open(copy, name, &mut self.unpacking).map_err(Stop::Failed)? {
            Ok(root) => self.take_folder(stem, &root, place),
            Err(cause) => Ok(Err(cause)),
        }
    }

    /// Counts the bytes as they come, since an archive may lie about their number.
    fn copy(&mut self, file: &Node, target: &mut File) -> Result<io::Result<()>, Stop> {
        let copied = file.read(|source| {
            let mut buffer = [0; 16 << 10];
            loop {
                let length = match source.read(&mut buffer) {
                    Ok(0) => return Ok(Ok(())),
                    Ok(length) => length,
                    Err(cause) => return Ok(Err(cause)),
                };
                let too_large = || Stop::TooMuch(format!("it unpacks to over {MOST_MIB} MiB"));
                self.bytes_left = self
                    .bytes_left
                    .checked_sub(length as u64)
                    .ok_or_else(too_large)?;
                target.write_all(&buffer[..length]).map_err(Stop::Failed)?;
            }
        });
        copied.unwrap_or_else(|cause| Ok(Err(cause)))
    }

    /// A path for `name` that any file system takes, and that is not in use.
    fn free_path(&self, name: &str, place: Place<'_>) -> String {
        let is_unfit = |letter: char| {
            letter.is_control()
                || matches!(letter, '/' | '\\')
                || cfg!(windows) && ":*?\"<>|".contains(letter)
        };
        let name = name.replace(is_unfit, "_");
        let name = &name[name.ceil_char_boundary(name.len().saturating_sub(MOST_NAME_BYTES))..];
        let (stem, extension) = name.split_at(name.rfind('.').unwrap_or(name.len()));
        let mut paths = (1..).map(|copy| match copy {
            1 => format!("{}{name}", place.prefix),
            _ => format!("{}{stem} ({copy}){extension}", place.prefix),
        });
        paths
            .find(|path| !self.staged.path(path).exists())
            .unwrap_or_default()
    }
}
