//! Reading the user's files, and writing to them and to the standard streams.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use geojudge_problems::Problem;
use serde::Serialize;

use crate::document::{MOST_DATA_MIB, read_file, read_within, unreadable};
use crate::error::{Error, Result};

const END_OF_TYPING: &str = if cfg!(windows) {
    "Ctrl-Z and Enter"
} else {
    "Ctrl-D"
};

/// The bytes of the file at `path`, or of standard input if it is `-`.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    if !is_standard_stream(path) {
        return read_file(path, MOST_DATA_MIB);
    }
    if io::stdin().is_terminal() {
        note(&format!(
            "Reading from the keyboard; end with {END_OF_TYPING}. To read a file, add < FILE."
        ));
    }
    read_within(io::stdin().lock(), MOST_DATA_MIB)
        .map_err(|error| unreadable(input_name(path), &error))
}

/// The input at `path` in its clean form, if it is valid and the problem can judge answers to it.
pub fn read_input(problem: &dyn Problem, path: &Path) -> Result<Vec<u8>> {
    let blamed = |fault| Error::from_input(input_name(path), fault);
    let input = problem.validate(&read(path)?).map_err(blamed)?;
    if problem.folder().is_some() {
        problem.solve(&input, 0).map_err(blamed)?;
    }
    Ok(input)
}

/// Whether `path` is `-`, which stands for standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Standard input can be read only once.
pub fn one_stream_at_most<'a>(paths: impl Iterator<Item = &'a PathBuf>) -> Result<()> {
    if paths.filter(|path| is_standard_stream(path)).count() > 1 {
        let cause = "standard input can stand for only one file";
        return Err(Error::invalid(cause.into()).advising("give a name for the other"));
    }
    Ok(())
}

/// What a message calls the file that [`read`] reads.
pub fn input_name(path: &Path) -> &Path {
    match is_standard_stream(path) {
        true => Path::new("standard input"),
        false => path,
    }
}

/// Writes a file, and the folders that lead to it.
pub fn write(path: &Path, content: impl AsRef<[u8]>) -> Result<()> {
    let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
    let written = folder.and_then(|()| fs::write(path, content));
    written.map_err(|error| Error::in_file(path, format_args!("cannot write it: {error}")))
}

/// As [`write`], but leaves alone a file that is already there.
pub fn create(path: &Path, content: impl AsRef<[u8]>) -> Result<()> {
    let unwritable = |error| Error::in_file(path, format_args!("cannot write it: {error}"));
    (path.parent().map_or(Ok(()), fs::create_dir_all)).map_err(unwritable)?;
    let mut file = File::create_new(path).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => {
            Error::in_file(path, "it already exists and was left as it is")
                .advising("choose another name with --out")
        }
        _ => unwritable(error),
    })?;
    file.write_all(content.as_ref()).map_err(|error| {
        // Half a file would block the next try.
        let _ = fs::remove_file(path);
        unwritable(error)
    })
}

/// Stops a slip such as `--report hull.py`: only a file with this `extension` may be written over.
pub fn spare_other_kinds(path: &Path, extension: &str) -> Result<()> {
    let has_content = fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() > 0);
    let own = path.extension().unwrap_or_default();
    if has_content && !own.eq_ignore_ascii_case(extension) {
        let cause = format!("it exists and is no .{extension} file, so it is not written over");
        return Err(Error::in_file(path, cause));
    }
    Ok(())
}

/// Writes to standard output. A reader that has left, as `head` does, is no failure.
pub fn print(text: impl AsRef<[u8]>) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout
        .write_all(text.as_ref())
        .and_then(|()| stdout.flush())
    {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::judge("writing to standard output", error))
        }
        _ => Ok(()),
    }
}

pub fn print_json(value: &impl Serialize) -> Result<()> {
    print(crate::json::pretty(value)?)
}

/// Writes a line to standard error, if anyone is there to read it.
pub fn note(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
