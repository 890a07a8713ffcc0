//! Makes what compilers and runtimes say fit for the student: short, and about their own files.

use std::fs;
use std::path::{Path, PathBuf};

use geojudge_wording::printable;

use super::language::Family;
use super::layout::SOURCE;
use super::source::{Submission, stem};

const MAX_LINES: usize = 50;
const MAX_LINE_BYTES: usize = 400;
/// How compilers and runtimes say that a file, a module or a class is not there.
const MISSING_SIGNS: [&str; 8] = [
    "No such file",
    "not found",
    "No module named",
    "Cannot find module",
    "symbol: ",
    "does not exist",
    "couldn't read",
    "ENOENT",
];

/// Turns paths in a private folder back into the names that the student gave.
#[derive(Debug)]
pub struct Tidier {
    /// Replacements, in the order in which they are made.
    renames: Vec<(String, String)>,
    alone: Option<PathBuf>,
    /// The extensions that a file beside a lone one must have to be missed.
    extensions: Vec<String>,
}

impl Tidier {
    pub fn new(submission: &Submission, folder: &Path) -> Self {
        let (folder, language) = (folder.display(), submission.language());
        let mut renames = vec![
            (format!("file://{folder}/"), String::new()),
            (format!("{folder}/"), String::new()),
            (format!("./{SOURCE}/"), format!("{SOURCE}/")),
        ];
        let mut names = Vec::from_iter(submission.contents.keys());
        names.sort_by_key(|name| std::cmp::Reverse(name.len()));
        for name in names {
            let place = submission.place_of(name);
            if language.family == Family::Java {
                // A stack trace has only the last part of a path.
                renames.push((format!("({}.java:", stem(&place)), format!("({name}:")));
            } else if language.family == Family::Node {
                renames.push((as_in_url(&place), name.clone()));
            }
            renames.push((place, name.clone()));
        }
        if language.family != Family::Java {
            renames.extend(
                ["'", "\"", " "].map(|before| (format!("{before}{SOURCE}/"), before.into())),
            );
        }
        Self {
            renames,
            alone: submission.alone.clone(),
            extensions: [&language.extensions[..], &language.companions].concat(),
        }
    }

    /// `text` with the student's own file names, and a note if it misses a file left behind.
    pub fn tidy(&self, text: &str) -> String {
        self.with_note(self.renamed(text))
    }

    /// As [`Self::tidy`], but only the first messages, and safe to print.
    pub fn tidy_briefly(&self, text: &str) -> String {
        self.with_note(first_messages(&self.renamed(text)))
    }

    fn renamed(&self, text: &str) -> String {
        let renames = self.renames.iter();
        renames.fold(text.to_owned(), |text, (from, to)| text.replace(from, to))
    }

    fn with_note(&self, text: String) -> String {
        match self.note_on_neighbour(&text) {
            Some(note) => format!("{}\n{}", text.trim_end(), printable(&note)),
            None => text,
        }
    }

    fn note_on_neighbour(&self, text: &str) -> Option<String> {
        let file = self.alone.as_deref()?;
        let complaints = text.lines();
        let words: Vec<_> = complaints
            .filter(|line| MISSING_SIGNS.iter().any(|sign| line.contains(sign)))
            .flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && !"_-".contains(c)))
            .collect();
        words.first()?;
        let folder = file.parent().filter(|it| !it.as_os_str().is_empty());
        let folder = folder.unwrap_or(".".as_ref());
        let own_name = file.file_name()?.to_string_lossy();
        let missed = (fs::read_dir(folder).ok()?.flatten())
            .map(|entry| entry.file_name().to_string_lossy().into_owned())
            .filter(|name| *name != own_name && words.contains(&stem(name)))
            .filter(|name| match name.rsplit_once('.') {
                Some((_, extension)) => self.extensions.contains(&extension.to_lowercase()),
                None => folder.join(name).is_dir(),
            })
            .max_by_key(|name| {
                (
                    stem(name) != stem(&own_name),
                    text.contains(name),
                    name.clone(),
                )
            })?;
        Some(format!(
            "note: a file is judged alone, without {missed} beside it. To bring that along, name \
             their folder instead, and add --main {own_name} if it holds other programs.\n"
        ))
    }
}

/// Node names an ES module by its URL.
fn as_in_url(path: &str) -> String {
    let spelled = |byte: u8| match byte {
        b'"' | b'#' | b'%' | b'<' | b'>' | b'?' | b'`' | b'{' | b'}' | ..=b' ' | 0x7f.. => {
            format!("%{byte:02X}")
        }
        _ => char::from(byte).to_string(),
    };
    path.bytes().map(spelled).collect()
}

fn first_messages(text: &str) -> String {
    let mut lines = text.trim_end().lines();
    let mut kept = String::new();
    for line in lines.by_ref().take(MAX_LINES) {
        let end = line.floor_char_boundary(MAX_LINE_BYTES);
        kept += &printable(&line[..end]);
        kept += if end < line.len() { "...\n" } else { "\n" };
    }
    if lines.next().is_some() {
        kept += "(more messages follow)\n";
    }
    kept
}

/// The line of the student's code at which the first error is reported.
pub fn first_error_line(text: &str) -> Option<u32> {
    let from_error = text.lines().skip_while(|line| !line.contains("error"));
    from_error.chain(text.lines()).find_map(|line| {
        let (_, place) = line.split_once(&format!("{SOURCE}/"))?;
        place.split(':').nth(1)?.trim().parse().ok()
    })
}
