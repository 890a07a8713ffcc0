//! Makes a submission of a folder: its main file, and all its files in that file's language.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use geojudge_wording::printable;

use super::entry::{self, Candidate};
use super::outline::Outline;
use super::walk::{Entry, Listing, walk};
use super::{MAX_SOURCE_MIB, Submission, read_text, read_up_to, sniff};
use crate::error::{Error, Result};
use crate::submission::language::{Family, Language, Languages};

const MAX_SOURCE_FILES: usize = 1000;

/// The text of each source file, by its name.
type Texts<'a> = BTreeMap<&'a str, String>;

impl Submission {
    pub(super) fn from_folder(
        folder: &Path,
        named_main: Option<&Path>,
        languages: &Languages,
        forced: Option<&Language>,
    ) -> Result<Self> {
        let listing = walk(folder, languages)?;
        let (mut candidates, texts) = read_sources(folder, &listing, languages, forced)?;
        if candidates.is_empty() {
            return Self::from_sourceless(folder, &listing, languages, forced);
        }
        let main = choose_main(folder, named_main, &candidates)?;
        let (main, language) = (main.name, forced.unwrap_or(main.language));
        let programs = candidates.iter().filter(|file| file.outline.can_start);
        let programs: Vec<_> = programs.map(|file| file.name).collect();

        let mut submission = Self::of_one(language, main.to_owned(), Vec::new());
        submission.take_files(&listing, texts)?;
        candidates.retain(|file| submission.contents.contains_key(file.name));
        // Headers count too, since one may include a source file.
        for (name, content) in &submission.contents {
            if language.family == Family::C && languages.of_file(name).is_none() {
                let outline = Outline::of(name, &String::from_utf8_lossy(content), Family::C);
                candidates.push(Candidate {
                    name,
                    language,
                    outline,
                });
            }
        }
        submission.units = entry::units(main, language, &candidates);

        let is_passed_over = |name: &&str| !submission.units.iter().any(|unit| unit == name);
        if named_main.is_none() && programs.iter().any(is_passed_over) {
            let main = printable(main);
            let note =
                format!("note: {main} was taken as the main file; --main chooses another.\n");
            submission.notes.push(note);
        }
        Ok(submission)
    }

    /// Takes the sources in its language, and their companions as far as there is room.
    fn take_files(&mut self, listing: &Listing, mut texts: Texts) -> Result<()> {
        let used: u64 = texts.values().map(|text| text.len() as u64).sum();
        let mut room = (MAX_SOURCE_MIB << 20).saturating_sub(used);
        for file in &listing.files {
            let name = file.name.as_str();
            let text = match texts.remove(name) {
                _ if !self.language.takes(name) && name != self.units[0] => continue,
                Some(text) => text,
                None if file.bytes <= room && self.paths.len() < MAX_SOURCE_FILES => {
                    room -= file.bytes;
                    read_text(&file.path)?
                }
                None => {
                    self.note_left_out(name, "there is no room for it");
                    continue;
                }
            };
            self.contents.insert(name.to_owned(), text.into());
            self.paths.push(file.path.clone());
        }
        for link in &listing.stray_links {
            if self.language.takes(link) || !link.contains('.') {
                self.note_left_out(link, "it is a link that leads out of the folder");
            }
        }
        Ok(())
    }

    /// A folder without sources will do if it holds just one ready program.
    fn from_sourceless(
        folder: &Path,
        listing: &Listing,
        languages: &Languages,
        forced: Option<&Language>,
    ) -> Result<Self> {
        let is_program = |file: &&Entry| {
            read_up_to(&file.path, sniff::HEAD_BYTES)
                .is_ok_and(|head| sniff::language_of(&file.name, &head, languages).is_ok())
        };
        let programs: Vec<_> = listing.files.iter().filter(is_program).take(2).collect();
        let may_be_ready = forced.is_none_or(|forced| forced.family == Family::Executable);
        if let ([only], true) = (programs.as_slice(), may_be_ready) {
            return Self::from_file(&only.path, languages, forced);
        }
        let kind = forced.map_or(String::new(), |forced| format!("{} ", forced.name));
        let mut cause = format!("there is no {kind}source file in this folder");
        if !listing.files.is_empty() {
            cause += &format!(
                ", only {}",
                some_of(listing.files.iter().map(|it| &*it.name))
            );
        }
        if !listing.stray_links.is_empty() {
            let links = some_of(listing.stray_links.iter().map(String::as_str));
            cause += &format!("; links that lead out of it are not followed ({links})");
        }
        Err(Error::in_file(folder, cause))
    }

    fn note_left_out(&mut self, name: &str, reason: &str) {
        if self.notes.len() < 5 {
            let note = format!("note: {} was left out: {reason}.\n", printable(name));
            self.notes.push(note);
        }
    }
}

/// The source files in any language, or in the `forced` one.
fn read_sources<'a>(
    folder: &Path,
    listing: &'a Listing,
    languages: &'a Languages,
    forced: Option<&'a Language>,
) -> Result<(Vec<Candidate<'a>>, Texts<'a>)> {
    let (mut candidates, mut texts, mut bytes) = (Vec::new(), Texts::new(), 0_u64);
    for file in &listing.files {
        let name = file.name.as_str();
        let by_name = match forced {
            Some(forced) if forced.owns(name) => Some(forced),
            Some(forced) if !forced.takes(name) => None,
            _ => languages.of_file(name),
        };
        let Some(mut language) = by_name else {
            continue;
        };
        bytes = bytes.saturating_add(file.bytes);
        if candidates.len() == MAX_SOURCE_FILES || bytes > MAX_SOURCE_MIB << 20 {
            let cause = format!(
                "it holds over {MAX_SOURCE_FILES} source files or {MAX_SOURCE_MIB} MiB of them"
            );
            return Err(Error::in_file(folder, cause));
        }
        let text = read_text(&file.path)?;
        if forced.is_none() {
            language = sniff::language_of(name, text.as_bytes(), languages).unwrap_or(language);
        }
        let outline = Outline::of(name, &text, language.family);
        candidates.push(Candidate {
            name,
            language,
            outline,
        });
        texts.insert(name, text);
    }
    Ok((candidates, texts))
}

fn choose_main<'a, 'b>(
    folder: &Path,
    named: Option<&Path>,
    candidates: &'a [Candidate<'b>],
) -> Result<&'a Candidate<'b>> {
    if let Some(named) = named {
        let inside = named.strip_prefix(folder).unwrap_or(named);
        let inside = inside.strip_prefix(".").unwrap_or(inside);
        let found = candidates.iter().find(|it| Path::new(it.name) == inside);
        let cause = || format!("it has no source file {}", named.display());
        return found.ok_or_else(|| Error::in_file(folder, cause()));
    }
    let real_folder = fs::canonicalize(folder).unwrap_or_default();
    let folder_name = real_folder.file_name().unwrap_or_default();
    match entry::best_mains(candidates, &folder_name.to_string_lossy())[..] {
        [only] => Ok(only),
        // With no main at all, the compiler says best what is wrong.
        [first, ..] if !first.outline.can_start => Ok(first),
        ref several => {
            let names = some_of(several.iter().map(|file| file.name));
            let cause = format!("it holds several programs ({names}), and none is called main");
            Err(Error::in_file(folder, cause).advising("rename one, or choose with --main"))
        }
    }
}

fn some_of<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    let more = if names.len() > 6 { ", ..." } else { "" };
    printable(&Vec::from_iter(names.take(6)).join(", ")) + more
}
