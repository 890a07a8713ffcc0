//! Tests that are kept in files.

use std::borrow::Cow;
use std::fs::File;
use std::path::{Path, PathBuf};

use geojudge_problems::ProblemError;
use geojudge_problems::text::decode;
use geojudge_wording::one_line;

use super::arguments::Arguments;
use super::checker::Checker;
use crate::document::{MOST_DATA_MIB, files_under, read_file};
use crate::error::Result;

pub struct StoredTest {
    /// Its path from its group's folder, without the extension.
    pub name: String,
    pub input: PathBuf,
    pub answer: Option<PathBuf>,
    /// In place of the problem's.
    pub checker: Option<Checker>,
    /// For the problem's validators.
    pub validator_arguments: Arguments,
}

impl StoredTest {
    pub fn add_to(&self, hasher: &mut blake3::Hasher) {
        add_file(&self.input, hasher);
        self.answer.iter().for_each(|path| add_file(path, hasher));
        self.checker.iter().for_each(|it| it.add_to(hasher));
    }
}

/// Each `.in` file under `folder` with its `.ans`, in order of name.
pub fn tests_under(folder: &Path) -> Result<Vec<StoredTest>> {
    let tests = files_under(folder)?
        .into_iter()
        .filter_map(|(name, input)| {
            let (name, _) = name
                .rsplit_once('.')
                .filter(|(_, end)| end.eq_ignore_ascii_case("in"))?;
            let mut answers = ["ans", "ANS"]
                .into_iter()
                .map(|end| input.with_extension(end));
            Some(StoredTest {
                name: one_line(name),
                answer: answers.find(|path| path.is_file()),
                input,
                checker: None,
                validator_arguments: Arguments::default(),
            })
        });
    let mut tests = Vec::from_iter(tests);
    tests.sort_by(|a, b| a.name.split('/').cmp(b.name.split('/')));
    Ok(tests)
}

/// `path`, or the file that it stands for. Without links, as on Windows and in most zip files, a link
/// becomes a file that holds nothing but the relative path of its target.
pub fn followed(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 8;
    let target = |link: &PathBuf| {
        let is_short = link
            .metadata()
            .is_ok_and(|it| it.is_file() && it.len() < 1024);
        let text = is_short.then(|| std::fs::read_to_string(link).ok())??;
        let target = link.with_file_name(&text);
        let is_alike = link.extension().is_some() && target.extension() == link.extension();
        (is_alike && Path::new(&text).is_relative() && target.is_file()).then_some(target)
    };
    let chain = std::iter::successors(Some(path.to_owned()), target);
    chain.take(MOST_LINKS).last().unwrap_or_default()
}

/// Text as a program should get it, however it was saved. Clean text is not copied.
pub fn cleaned(bytes: &[u8]) -> Cow<'_, [u8]> {
    let text = decode(bytes);
    if !text.contains(&b'\r') {
        return text;
    }
    let is_kept = |&(at, &byte): &(usize, &u8)| byte != b'\r' || text.get(at + 1) != Some(&b'\n');
    let kept = text.iter().enumerate().filter(is_kept);
    kept.map(|(_, &byte)| byte).collect()
}

/// The same, with its last line ended.
pub fn whole_lines(bytes: &[u8]) -> Cow<'_, [u8]> {
    let mut text = cleaned(bytes);
    if text.last().is_some_and(|&last| last != b'\n') {
        text.to_mut().push(b'\n');
    }
    text
}

pub fn load(path: &Path) -> Result<Vec<u8>, ProblemError> {
    let bytes = read_file(&followed(path), MOST_DATA_MIB)
        .map_err(|error| ProblemError::Broken(error.to_string()))?;
    Ok(match whole_lines(&bytes) {
        Cow::Borrowed(text) if text.len() == bytes.len() => bytes,
        text => text.into_owned(),
    })
}

/// A file that cannot be read adds nothing: using it will say what is wrong.
pub fn add_file(path: &Path, hasher: &mut blake3::Hasher) {
    let mut own = blake3::Hasher::new();
    let _ = File::open(followed(path)).and_then(|file| own.update_reader(file).map(drop));
    hasher.update(own.finalize().as_bytes());
}
