//! The package's folders of programs, with links followed and constants filled in.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use geojudge_problems::Included;

use super::Reader;
use crate::document::{MOST_DATA_MIB, decode_text, entries, files_under, read_file};
use crate::error::{Error, Result};
use crate::package::helper::Helper;
use crate::package::stored::followed;
use crate::submission::{Language, Submission};

/// For each built-in language, the format's codes for it, best first, and the names of a driver.
const CODES: [(&str, &[&str], &[&str]); 3] = [
    (
        "python",
        &["python3", "python3numpy"],
        &["__main__.py", "main.py"],
    ),
    ("java", &["java"], &["Main.java"]),
    ("javascript", &["javascript"], &["main.js"]),
];

impl Reader<'_> {
    /// Where to read the programs in the package's folder `name`. A program is read without leaving
    /// its own folder, so if links or constants are involved, that is a copy.
    pub(super) fn programs(&self, name: &str) -> Result<PathBuf> {
        let (folder, copy) = (self.folder.join(name), self.copies.path().join(name));
        let real = |path: &Path| path.canonicalize().unwrap_or_default();
        if copy.exists() || !folder.is_dir() {
            return Ok(if copy.exists() { copy } else { folder });
        }
        let root = real(self.folder);
        let all = files_under(&folder)?.into_iter();
        let all = all.map(|(own, path)| (own, real(&followed(&path))));
        let (files, strays): (Vec<_>, Vec<_>) =
            all.partition(|(_, source)| source.starts_with(&root));
        let has_links = files
            .iter()
            .any(|(own, source)| *source != root.join(name).join(own));
        // Included files are read whole, so they need the check below.
        if !has_links && self.constants.is_empty() && name != "include" {
            return Ok(folder);
        }
        for (own, _) in strays {
            let cause = "it is a link that leads out of the package, or nowhere";
            match name {
                "submissions" => self.skip(format!("{own}: {cause}")),
                _ => return Err(Error::in_file(&folder.join(own), cause)),
            }
        }
        for (own, source) in files {
            let mut content = read_file(&source, MOST_DATA_MIB)?;
            // A file without constants may be no text, so it stays as it is.
            let text = decode_text(&content);
            let filled = self.constants.fill(&text);
            if filled != text {
                content = filled.into();
            }
            self.copy(&format!("{name}/{own}"), &content)?;
        }
        Ok(copy)
    }

    pub(super) fn copy(&self, name: &str, content: &[u8]) -> Result<PathBuf> {
        let written = self.copies.write(name, content);
        written.map_err(|cause| Error::judge(format_args!("copying {name}"), cause))?;
        Ok(self.copies.path().join(name))
    }

    /// The program at `path`, which messages call by its place in the package.
    pub(super) fn helper(&self, role: &str, path: &Path) -> Result<Helper> {
        let own = path.strip_prefix(self.copies.path());
        let shown = own.map_or(path.into(), |own| self.folder.join(own));
        match Helper::read(role, path, &self.context) {
            Ok(helper) => Ok(helper.titled(role, &shown)),
            Err(error) => {
                let [path, shown] = [path, &shown].map(|it| it.display().to_string());
                Err(Error::invalid(error.message().replace(&path, &shown)))
            }
        }
    }

    /// The language for one of the format's codes, if the judge has it.
    pub(super) fn language(&self, code: &str) -> Option<&Language> {
        let mut languages = self.context.languages.iter();
        let exact = languages.find(|language| codes(language).contains(&code));
        exact.filter(|language| language.id != "executable")
    }

    /// What `include` adds to a submission, by the id of its language.
    pub(super) fn included(&self) -> Result<BTreeMap<String, Included>> {
        let folders = entries(&self.programs("include")?)?;
        let mut all = BTreeMap::new();
        for language in self.context.languages.iter() {
            let mut choices = codes(language).into_iter().chain(["default"]);
            let Some((_, folder)) =
                choices.find_map(|code| folders.iter().find(|(name, _)| name == code))
            else {
                continue;
            };
            let mut files = BTreeMap::new();
            for (name, path) in files_under(folder)? {
                files.insert(name, read_file(&path, MOST_DATA_MIB)?);
            }
            let is_driver = |(name, content): &(&String, &Vec<u8>)| {
                match CODES.iter().find(|(id, ..)| *id == language.id) {
                    Some((.., drivers)) => drivers.contains(&name.as_str()),
                    // In the other languages it is the file that has a main function.
                    None => Submission::from_source(name, content, &self.context.languages)
                        .is_ok_and(|it| it.language().id == language.id && it.can_start()),
                }
            };
            let driver = files.iter().find(is_driver).map(|(name, _)| name.clone());
            all.insert(language.id.clone(), Included { files, driver });
        }
        Ok(all)
    }
}

/// A language that the user added has its own id as its code.
fn codes(language: &Language) -> Vec<&str> {
    let known = CODES.iter().find(|(id, ..)| *id == language.id);
    known.map_or(vec![&language.id], |(_, codes, _)| codes.to_vec())
}
