//! Tells from a failure's messages whether one of the judge's own restrictions caused it.
//!
//! A misspelt import and a hidden package fail alike, so each claim needs evidence: the library is
//! installed, is well known, or is named in the student's own build file.

use std::fs;
use std::path::{Path, PathBuf};

use geojudge_wording::printable;
use serde::{Deserialize, Serialize};

use super::language::Family;
use super::source::{Submission, stem};
use super::toolchain::Toolchain;

/// The files in which other tools are told how to build a program, or what it needs.
#[rustfmt::skip]
const BUILD_FILES: [&str; 14] = [
    "Makefile", "makefile", "GNUmakefile", "CMakeLists.txt", "meson.build", "build.sh", "pom.xml",
    "build.gradle", "build.gradle.kts", "build.xml", "Cargo.toml", "package.json",
    "requirements.txt", "pyproject.toml",
];
const MAX_BUILD_FILE_BYTES: u64 = 1 << 20;

/// Well-known libraries, by the first part of the name that a program asks for, in lower case.
#[rustfmt::skip]
const HEADERS: &[&str] = &[
    "cgal", "boost", "eigen", "eigen3", "geos", "geos_c", "gmp", "gmpxx", "mpfr", "libqhull",
    "libqhull_r", "libqhullcpp", "polyclipping", "clipper2", "opencv2", "glm", "gl", "glfw", "sfml",
    "sdl2", "fmt", "gtest", "atcoder", "tbb", "leda", "igl",
];
#[rustfmt::skip]
const PYTHON_PACKAGES: &[&str] = &[
    "numpy", "scipy", "shapely", "matplotlib", "pylab", "mpl_toolkits", "pandas", "sympy", "mpmath",
    "gmpy2", "numba", "networkx", "sortedcontainers", "bintrees", "sklearn", "skgeom", "cv2", "pil",
    "pygame", "plotly", "seaborn", "tqdm", "ipython", "pytest", "typing_extensions", "torch",
];
#[rustfmt::skip]
const NODE_PACKAGES: &[&str] = &[
    "lodash", "mathjs", "d3", "d3-polygon", "d3-delaunay", "@turf", "delaunator", "earcut",
    "robust-predicates", "prompt-sync", "readline-sync", "big", "bignumber", "decimal",
];
#[rustfmt::skip]
const JAVA_PACKAGES: &[&str] = &[
    "edu.princeton", "org.locationtech", "com.vividsolutions", "org.apache", "com.google",
    "org.junit", "org.jetbrains", "javafx", "lombok", "processing",
];
#[rustfmt::skip]
const CRATES: &[&str] = &[
    "rand", "itertools", "geo", "robust", "spade", "nalgebra", "glam", "num", "num_traits",
    "num_bigint", "num_rational", "ordered_float", "proconio", "text_io", "anyhow", "rayon", "serde",
];
/// How the names in libraries that need a linker flag begin, and the libraries.
const SYMBOLS: [(&str, &str); 6] = [
    ("__gmp", "GMP"),
    ("mpfr_", "MPFR"),
    ("omp_", "OpenMP"),
    ("tbb::", "TBB"),
    ("boost::", "Boost"),
    ("quadmath_", "quadmath"),
];

const BY_HAND: &str = "mark it by hand, or ask for a version that does without";

/// A failure that comes from what the judge withholds, and that the program might not have elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct Restriction {
    /// What the program needs, such as "it imports numpy, which programs do not get".
    pub cause: String,
    /// What an instructor can do about it.
    pub remedy: String,
}

impl Restriction {
    fn new(cause: impl AsRef<str>, remedy: impl AsRef<str>) -> Self {
        Self {
            cause: printable(&format!("{:.300}", cause.as_ref())),
            remedy: printable(remedy.as_ref()),
        }
    }

    /// For a program that isolation kept from `deeds`, such as "use the network".
    pub fn refused(deeds: &[String]) -> Option<Self> {
        let cause = format!(
            "it tried to {}, which isolation refuses",
            deeds.join(" and to ")
        );
        let remedy = "read the program, and if you trust it, judge it with --sandbox off";
        (!deeds.is_empty()).then(|| Self::new(cause, remedy))
    }
}

/// Whether a file of this name tells another tool how to build a program, or what it needs.
pub fn is_build_file(name: &str) -> bool {
    BUILD_FILES.contains(&name.rsplit('/').next().unwrap_or(name))
}

/// What is known of one submission's surroundings.
#[derive(Debug)]
pub struct Detector {
    family: Family,
    /// Where packages are installed.
    installed: Vec<PathBuf>,
    /// The folders that may hold its build files, the main file's first.
    folders: Vec<PathBuf>,
    /// The stems of its own files and the names of its own folders, in lower case.
    own_names: Vec<String>,
}

impl Detector {
    pub fn new(submission: &Submission, toolchain: &Toolchain) -> Self {
        let main = (submission.files().iter()).find(|path| path.ends_with(submission.main_name()));
        let above = Vec::from_iter(main.iter().flat_map(|main| main.ancestors().skip(1)));
        // A project's build file lies at its top, or beside its `src`.
        let top = submission.main_name().matches('/').count();
        let beside_src = above.iter().take(8).position(|it| it.ends_with("src"));
        let depth = top.max(beside_src.map_or(0, |at| at + 1));
        let parts = submission.contents.keys().flat_map(|name| name.split('/'));
        Self {
            family: submission.language().family,
            installed: toolchain.package_folders(),
            folders: above.iter().take(depth + 1).map(PathBuf::from).collect(),
            own_names: parts.map(|part| stem(part).to_lowercase()).collect(),
        }
    }

    /// The restriction that a compiler's `messages` show.
    pub fn in_compile(&self, messages: &str) -> Option<Restriction> {
        messages.lines().find_map(|line| match self.family {
            Family::C => self.missing_header(line).or_else(|| self.other_flags(line)),
            Family::Java => self.missing_jar(line),
            Family::Rust => self.missing_crate(line),
            _ => None,
        })
    }

    /// The restriction that the standard error of a crashed program shows.
    pub fn in_crash(&self, last_words: &str) -> Option<Restriction> {
        let mut lines = last_words.lines().filter(|line| !line.trim().is_empty());
        match self.family {
            // Earlier lines may tell of errors that it caught.
            Family::Python => {
                let last = lines.next_back()?;
                self.missing_module(last).or_else(|| missing_file(last))
            }
            _ => lines.find_map(|line| self.missing_package(line).or_else(|| missing_file(line))),
        }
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
    fn other_flags(&self, line: &str) -> Option<Restriction> {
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
            .filter(|_| symbol != "main")
        } else if line.contains("multiple definition of") {
            // The judge links every source, and a build file that leaves one out does not.
            let names_some = |text: &str| {
                let mut sources = self.files_beside().filter(|name| is_c_source(name));
                !text.contains(['*', '%']) && sources.any(|name| !has_word(text, stem(&name)))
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
            let has_library = self.files_beside().any(|file| file == "lib.rs");
            entry("dependencies", name).is_some()
                || has_library && own_name.is_some_and(|own| own.as_str() == Some(name))
        };
        self.build_that(&format!("provides the crate {name}"), lists_it)
            .or_else(|| {
                let cause = format!("it uses the crate {name}, and programs get no crates");
                (CRATES.contains(&name) && !is_own).then(|| Restriction::new(cause, BY_HAND))
            })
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
        let brought = self.folders.iter().map(|it| it.join("node_modules"));
        let is_plain = !name.is_empty() && !name.starts_with('.') && !name.contains(['/', '\\']);
        let is_listed = |(_, text): (_, String)| {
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

    /// The restriction for a build file whose text shows that it `does` what the program lacks.
    fn build_that(&self, does: &str, shows: impl Fn(&str) -> bool) -> Option<Restriction> {
        let (file, _) = self.build_files().find(|(_, text)| shows(text))?;
        let cause = format!("its {file} {does}, and the judge runs no build scripts");
        let remedy = "if you trust it, build it yourself and judge the executable; or ask for a \
                      version that builds without";
        Some(Restriction::new(cause, remedy))
    }

    fn build_files(&self) -> impl Iterator<Item = (&'static str, String)> {
        let places =
            (self.folders.iter()).flat_map(|it| BUILD_FILES.map(|name| (name, it.join(name))));
        places.filter_map(|(name, path)| {
            let file = fs::symlink_metadata(&path).ok()?;
            (file.is_file() && file.len() <= MAX_BUILD_FILE_BYTES).then_some(())?;
            Some((name, crate::document::decode_text(&fs::read(path).ok()?)))
        })
    }

    /// The names of the files in the main file's folder.
    fn files_beside(&self) -> impl Iterator<Item = String> {
        let folder = self
            .folders
            .first()
            .map(|folder| Path::new(".").join(folder));
        let entries = folder
            .into_iter()
            .flat_map(fs::read_dir)
            .flatten()
            .flatten();
        entries.map(|entry| entry.file_name().to_string_lossy().into_owned())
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

fn is_c_source(name: &str) -> bool {
    [".c", ".cc", ".cpp", ".cxx"]
        .iter()
        .any(|end| name.ends_with(end))
}

fn between<'a>(text: &'a str, before: &str, after: &str) -> Option<&'a str> {
    Some(text.split_once(before)?.1.split_once(after)?.0)
}

/// Whether `word` occurs in `text`, and not as a part of a longer name.
fn has_word(text: &str, word: &str) -> bool {
    let is_in_name = |character: char| character.is_alphanumeric() || character == '_';
    text.match_indices(word).any(|(at, _)| {
        !text[..at].ends_with(is_in_name) && !text[at + word.len()..].starts_with(is_in_name)
    })
}
