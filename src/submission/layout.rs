//! Where a submission's files go in its private folder, and what the compiler needs changed.

use std::borrow::Cow;
use std::{fs, io};

use super::language::Family;
use super::source::{Submission, public_java_type, stem};
use crate::temporary::Folder;

/// The subfolder for the student's files. Starting every path with it, no name looks like a flag.
pub const SOURCE: &str = "source";
/// The subfolder for what the compiler makes.
pub const BUILD: &str = "build";

impl Submission {
    /// The path, from the private folder, of the student's file `name`.
    pub(super) fn place_of(&self, name: &str) -> String {
        let language = self.language();
        if language.family == Family::Java {
            // Each has a folder to itself, since two may need the same name.
            let index = self.contents.keys().take_while(|it| *it != name).count();
            let text = self
                .contents
                .get(name)
                .map(|it| String::from_utf8_lossy(it));
            let class = text.as_deref().and_then(public_java_type).map_or_else(
                || class_name(stem(name)),
                |public| public[..public.floor_char_boundary(240)].to_owned(),
            );
            return format!("{SOURCE}/{index}/{class}.java");
        }
        // Tools go by the extension, and in lower case only.
        let written = name.rsplit_once('.').map(|(_, extension)| extension);
        let is_usual = language.extensions.iter().any(|it| Some(&**it) == written);
        match language.extensions.first() {
            Some(usual) if name == self.units[0] && !is_usual && language.family != Family::C => {
                let lower = written
                    .map(str::to_lowercase)
                    .filter(|_| language.owns(name));
                format!("{SOURCE}/{name}.{}", lower.as_ref().unwrap_or(usual))
            }
            _ => format!("{SOURCE}/{name}"),
        }
    }

    /// A new folder with its files, its language's helper files and room for what is built.
    pub(super) fn write_out(&self, dialect: &str) -> io::Result<Folder> {
        let folder = Folder::new()?;
        for (place, content) in self.laid_out() {
            folder.write(&place, &content)?;
        }
        for (name, text) in &self.language().files {
            folder.write(name, text.replace("{dialect}", dialect).as_bytes())?;
        }
        fs::create_dir(folder.path().join(BUILD))?;
        Ok(folder)
    }

    /// Each file's place and content, as the compiler gets it.
    fn laid_out(&self) -> impl Iterator<Item = (String, Cow<'_, [u8]>)> {
        let fixes_includes = self.language().family == Family::C && self.contents.len() > 1;
        self.contents.iter().map(move |(name, content)| {
            let content = if fixes_includes {
                let text = String::from_utf8_lossy(content);
                let fix = |line| self.fixed_include(name, line).unwrap_or(line.to_owned());
                Cow::Owned(String::from_iter(text.split_inclusive('\n').map(fix)).into())
            } else {
                Cow::Borrowed(content.as_slice())
            };
            (self.place_of(name), content)
        })
    }

    /// `line` with the true path of the file that it includes, if the student's own build found
    /// that file by other means: by a search path, or on a system that ignores case.
    fn fixed_include(&self, from: &str, line: &str) -> Option<String> {
        let directive = line.trim_start().strip_prefix('#')?.trim_start();
        let rest = directive.strip_prefix("include")?.trim_start();
        let is_quoted = rest.starts_with('"');
        let (written, after) = rest.strip_prefix(['"', '<'])?.split_once(['"', '>'])?;
        let written = written.replace('\\', "/");
        let beside = joined(from, &written);
        if is_quoted
            && !rest.contains('\\')
            && beside
                .as_ref()
                .is_some_and(|it| self.contents.contains_key(it))
        {
            return None;
        }
        // `<math.h>` is the student's own only if it lies where a search path would point.
        let ending =
            format!("{}/{written}", if is_quoted { "" } else { "/include" }).to_lowercase();
        let mut names = self.contents.keys();
        let is_beside = |name: &&String| {
            is_quoted
                && beside
                    .as_ref()
                    .is_some_and(|it| it.eq_ignore_ascii_case(name))
        };
        let found = (names.clone().find(is_beside))
            .or_else(|| names.find(|name| format!("/{name}").to_lowercase().ends_with(&ending)))
            .filter(|found| *found != from)?;
        let up = "../".repeat(from.matches('/').count());
        Some(format!("#include \"{up}{found}\"{after}"))
    }
}

/// The path that `relative` means in the file `from`, unless it leaves the submission.
fn joined(from: &str, relative: &str) -> Option<String> {
    let mut parts: Vec<_> = from.split('/').collect();
    parts.pop();
    for part in relative.split('/') {
        match part {
            "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}

/// A file without a class declaration lends its name to one, so the name must be fit for that.
fn class_name(stem: &str) -> String {
    let is_fit = stem.starts_with(|c: char| c.is_ascii_alphabetic())
        && stem.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if is_fit { stem } else { "Main" }.to_owned()
}
