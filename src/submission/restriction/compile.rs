//! Restrictions that make a compile fail: libraries, and build scripts that are not run.

use super::known::{CRATES, HEADERS, JAVA_PACKAGES, SYMBOLS};
use super::{BY_HAND, Detector, Restriction, between, has_word};
use crate::submission::language::Family;
use crate::submission::source::{Submission, stem};

impl Detector {
    /// The restriction that a compiler's `messages` show.
    pub fn in_compile(&self, submission: &Submission, messages: &str) -> Option<Restriction> {
        messages.lines().find_map(|line| match self.family {
            Family::C => self
                .missing_header(line)
                .or_else(|| self.other_flags(submission, line)),
            Family::Java => self.missing_jar(line),
            Family::Rust => self.missing_crate(line),
            _ => None,
        })
    }

    fn missing_header(&self, line: &str) -> Option<Restriction> {
        let error = line.split_once("error: ")?.1;
        let is_denied = error.ends_with("Permission denied");
        let header = match between(error, "'", "'") {
            Some(quoted) if is_denied || error.contains("' file not found") => quoted,
            _ if is_denied || error.ends_with("No such file or directory") => {
                error.split(": ").next()?
            }
            _ => return None,
        };
        let header = header.rsplit("/include/").next()?;
        let library = stem(header.split('/').next()?).to_lowercase();
        let is_library = HEADERS.contains(&&*library) && !self.own_names.contains(&library);
        if is_denied && is_library {
            let cause = format!("it includes {header}, which the judge hides");
            let remedy = "if the course allows that library, set `hidden = []` for the language \
                          in languages.toml and grade again";
            Some(Restriction::new(cause, remedy))
        } else if is_denied {
            Restriction::refused(&[format!("include {header} from outside its own folder")])
        } else if is_library {
            let cause =
                format!("it includes {header}, from a library that the judge does not have");
            let remedy = "if the course allows that library, install it, set `hidden = []` for the \
                          language in languages.toml and grade again";
            Some(Restriction::new(cause, remedy))
        } else {
            let steps = [
                "find_package",
                "FetchContent",
                "configure_file",
                "pkg-config",
            ];
            self.build_that(&format!("provides {header}"), |text| {
                let is_made = text.contains(&format!("\n{header}:"));
                let mut lines = text
                    .lines()
                    .filter(|it| steps.iter().any(|step| it.contains(step)));
                is_made || lines.any(|line| has_word(&line.to_lowercase(), &library))
            })
        }
    }

    /// Errors that a build file's libraries, macros, flags or choice of files would prevent.
    fn other_flags(&self, submission: &Submission, line: &str) -> Option<Restriction> {
        let quoted = || between(&line.replace(['‘', '’', '`'], "'"), "'", "'").map(str::to_owned);
        if line.contains("undefined reference to") {
            let symbol = quoted()?;
            if let Some((_, library)) = SYMBOLS.iter().find(|(start, _)| symbol.starts_with(start))
            {
                let cause = format!("it needs {library}, which the judge does not link");
                let remedy = "if the course allows that library, add its flag to `compile` in \
                              languages.toml and grade again";
                return Some(Restriction::new(cause, remedy));
            }
            let usual = ["-lm", "-lpthread", "-lstdc++"];
            self.build_that("links other libraries", |text| {
                let mut words = text.split_whitespace();
                text.contains("target_link_libraries")
                    || words.any(|word| word.starts_with("-l") && !usual.contains(&word))
            })
            .filter(|_| symbol != "main" && !submission.declares(&symbol))
        } else if line.contains("multiple definition of") {
            // The judge links every source, and a build file that leaves one out does not.
            let names_some = |text: &str| {
                let mut sources = self
                    .project
                    .files_beside
                    .iter()
                    .filter(|name| is_c_source(name));
                !text.contains(['*', '%']) && sources.any(|name| !has_word(text, stem(name)))
            };
            self.build_that("links only some of the files", names_some)
        } else if line.contains("error: ") && line.contains("[-fpermissive]") {
            self.build_that("passes -fpermissive", |text| text.contains("-fpermissive"))
        } else if line.contains("undeclared") || line.contains("was not declared") {
            let name = quoted()?;
            self.build_that(&format!("defines {name}"), |text| {
                let mut lines = text.lines().filter(|line| line.contains("_definitions"));
                has_word(text, &format!("-D{name}")) || lines.any(|line| has_word(line, &name))
            })
        } else {
            None
        }
    }

    fn missing_jar(&self, line: &str) -> Option<Restriction> {
        let package = between(line, "error: package ", " does not exist")?;
        let is_under = |root: &&str| format!("{package}.").starts_with(&format!("{root}."));
        let root = Vec::from_iter(package.split('.').take(2)).join(".");
        let lists_it = |text: &str| {
            let dependencies = text.split_once("dependencies").unwrap_or_default().1;
            root.contains('.') && has_word(dependencies, &root)
        };
        self.build_that(&format!("fetches {package}"), lists_it).or_else(|| {
            let cause = format!("it imports {package}, and programs get no jars");
            let remedy = "if the course allows that library, add its jar to `readable` and to the \
                          class paths in languages.toml and grade again";
            (JAVA_PACKAGES.iter().any(is_under)).then(|| Restriction::new(cause, remedy))
        })
    }

    fn missing_crate(&self, line: &str) -> Option<Restriction> {
        let signs = [
            "unresolved import",
            "crate or module",
            "module or crate",
            "find crate",
        ];
        if !line.starts_with("error") || !signs.iter().any(|sign| line.contains(sign)) {
            return None;
        }
        let name = between(line, "`", "`")?.split("::").next()?;
        let is_own = self.own_names.iter().any(|own| own == name);
        let lists_it = |text: &str| {
            let Ok(manifest) = text.replace('-', "_").parse::<toml::Table>() else {
                return false;
            };
            let entry = |table: &str, key: &str| manifest.get(table)?.get(key);
            let own_name = entry("lib", "name").or(entry("package", "name"));
            let has_library = self
                .project
                .files_beside
                .iter()
                .any(|file| file == "lib.rs");
            entry("dependencies", name).is_some()
                || has_library && own_name.is_some_and(|own| own.as_str() == Some(name))
        };
        self.build_that(&format!("provides the crate {name}"), lists_it)
            .or_else(|| {
                let cause = format!("it uses the crate {name}, and programs get no crates");
                (CRATES.contains(&name) && !is_own).then(|| Restriction::new(cause, BY_HAND))
            })
    }

    /// The restriction for a build file whose text shows that it `does` what the program lacks.
    fn build_that(&self, does: &str, shows: impl Fn(&str) -> bool) -> Option<Restriction> {
        let (file, _) = self.build_files().find(|(_, text)| shows(text))?;
        let cause = format!("its {file} {does}, and the judge runs no build scripts");
        let remedy = "if you trust it, build it yourself and judge the executable; or ask for a \
                      version that builds without";
        Some(Restriction::new(cause, remedy))
    }
}

fn is_c_source(name: &str) -> bool {
    [".c", ".cc", ".cpp", ".cxx"]
        .iter()
        .any(|end| name.ends_with(end))
}
