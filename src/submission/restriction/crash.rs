//! Restrictions that make a program crash: packages and files that it does not get.

use std::path::PathBuf;

use super::known::{NODE_PACKAGES, PYTHON_PACKAGES};
use super::{BY_HAND, Detector, Restriction, between, has_word};
use crate::submission::language::Family;

impl Detector {
    /// The restriction that the standard error of a crashed program shows.
    pub fn in_crash(&self, stderr_text: &str) -> Option<Restriction> {
        let mut lines = stderr_text.lines().filter(|line| !line.trim().is_empty());
        match self.family {
            // Earlier lines may tell of errors that it caught.
            Family::Python => {
                let last = lines.next_back()?;
                self.missing_module(last).or_else(|| missing_file(last))
            }
            _ => lines.find_map(|line| self.missing_package(line).or_else(|| missing_file(line))),
        }
    }

    fn missing_module(&self, line: &str) -> Option<Restriction> {
        if line.starts_with("ImportError: attempted relative import with no known parent") {
            let cause = "it has a relative import, and the judge runs a file, not a package";
            return Some(Restriction::new(cause, BY_HAND));
        }
        let name = between(line, "ModuleNotFoundError: No module named '", "'")?;
        let cause = format!("it imports {name}, and programs get only the standard library");
        let remedy = "if the course allows that package, install it with `pip install --target \
                      FOLDER`, set `python_packages = \"FOLDER\"` in the assignment and grade again";
        (self.is_package(name, PYTHON_PACKAGES)).then(|| Restriction::new(cause, remedy))
    }

    fn missing_package(&self, line: &str) -> Option<Restriction> {
        let name = between(line, "Error: Cannot find module '", "'")
            .or_else(|| between(line, "Cannot find package '", "'"))?;
        let cause =
            format!("it needs the package {name}, and programs get only Node's own modules");
        let root = name.split('/').next()?;
        (self.family == Family::Node && self.is_package(root, NODE_PACKAGES))
            .then(|| Restriction::new(cause, BY_HAND))
    }

    fn is_package(&self, name: &str, well_known: &[&str]) -> bool {
        let lower = name.to_lowercase();
        let is_in = |folder: PathBuf| {
            [name.into(), format!("{name}.py")]
                .iter()
                .any(|it| folder.join(it).exists())
        };
        let brought = self
            .project
            .folders
            .iter()
            .map(|it| it.join("node_modules"));
        let is_plain = !name.is_empty() && !name.starts_with('.') && !name.contains(['/', '\\']);
        let is_listed = |(_, text): (_, &str)| {
            has_word(
                &text.to_lowercase().replace('-', "_"),
                &lower.replace('-', "_"),
            )
        };
        is_plain
            && !self.own_names.contains(&lower)
            && (well_known.contains(&lower.trim_end_matches(".js"))
                || self.installed.iter().cloned().chain(brought).any(is_in)
                || self
                    .build_files()
                    .filter(|(file, _)| lists_packages(file))
                    .any(is_listed))
    }
}

/// A program gets no files, not even those that were handed in with it.
fn missing_file(line: &str) -> Option<Restriction> {
    let name = between(
        line,
        "FileNotFoundError: [Errno 2] No such file or directory: '",
        "'",
    )
    .or_else(|| between(line, "FileNotFoundException: ", " (No such file"))
    .or_else(|| Some(line.split_once("NoSuchFileException: ")?.1))
    .or_else(|| between(line, "ENOENT: no such file or directory, open '", "'"))?;
    let cause = format!("it opens the file {name}, and programs get only standard input");
    Some(Restriction::new(cause, BY_HAND))
}

fn lists_packages(build_file: &str) -> bool {
    matches!(
        build_file,
        "package.json" | "requirements.txt" | "pyproject.toml"
    )
}
