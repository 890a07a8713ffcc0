//! Finds a language's real compiler or interpreter, and the files that it needs.
//!
//! What `PATH` offers is often a launcher (a pyenv shim, a rustup proxy, ccache) that cannot work
//! inside the sandbox. It is asked once, outside, and the answer is cached.

mod ask;
mod gcc;
mod runtimes;
mod selection;

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use geojudge_wording::{one_of, printable};
use serde::{Deserialize, Serialize};

use super::language::{Family, Language};
use super::template::Values;
use crate::cache::Cache;
use crate::error::{Error, Result};
use crate::run::note_on_limits;
use ask::Asker;

/// Programs that pose as a compiler, and pass its work on.
const WRAPPERS: [&str; 4] = ["ccache", "sccache", "distcc", "icecc"];
/// Every program may load the shared libraries here, and in a subfolder like `x86_64-linux-gnu`.
const SYSTEM_LIBRARIES: [&str; 4] = ["/lib", "/lib64", "/usr/lib", "/usr/lib64"];

/// An installed compiler or interpreter.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Toolchain {
    /// The real program. Empty for a submission that is one itself.
    pub tool: PathBuf,
    /// Its name and version.
    pub version: String,
    /// What compiled programs and the compiler may read.
    pub run_readable: Vec<PathBuf>,
    /// What only the compiler may read.
    pub compile_readable: Vec<PathBuf>,
    /// The program that gives Clang's sanitizers their line numbers.
    pub symbolizer: Option<PathBuf>,
    /// Changes when any part of it does.
    pub stamp: String,
    home: PathBuf,
    /// The programs that `tool` starts.
    helpers: Vec<PathBuf>,
    /// The folders in which other people's libraries get installed.
    libraries: Vec<PathBuf>,
    /// Further folders of the user's packages, which are outside all that it may read.
    user_packages: Vec<PathBuf>,
    /// Where its own shared libraries lie, if the loader must be told.
    library_path: Vec<PathBuf>,
    /// The flags that link a program best on this machine.
    link: Vec<String>,
    /// Files besides the programs that an upgrade changes.
    stamped: Vec<PathBuf>,
    /// The words between the tool and a script, from its `#!` line.
    arguments: Vec<String>,
}

impl Toolchain {
    /// The first of the language's tools that is installed and answers.
    pub fn of(language: &Language, cache: &Cache) -> Result<Self> {
        let oldest = language.oldest_version.as_deref().and_then(numbers);
        let is_too_old = |version: Vec<u32>| Some(version) < oldest;
        let mut failure = None;
        for launcher in locate(&language.tools) {
            match Self::cached(&launcher, language, cache) {
                Ok(toolchain) if numbers(&toolchain.version).is_some_and(is_too_old) => {
                    let (tool, version) = (launcher.display(), toolchain.version);
                    failure = failure.or(Some(format!("{tool} is {version}, which is too old")));
                }
                Ok(toolchain) => return Ok(toolchain),
                Err(cause) => failure = failure.or(Some(cause)),
            }
        }
        let (name, install) = (&language.name, &language.install);
        Err(Error::invalid(match failure {
            Some(cause) => format!(
                "{name} does not work here; {install}\n{cause}{}",
                note_on_limits()
            ),
            None => what_to_install(language),
        }))
    }

    /// What a ready program needs: for a script, its `interpreter` with the words after it.
    ///
    /// Only a name is taken from the script, and only one of the language's tools, so that a
    /// script cannot make a file of its own choice readable.
    pub fn for_ready(language: &Language, interpreter: Option<(&str, Vec<&str>)>) -> Result<Self> {
        let Some((name, arguments)) = interpreter else {
            let version = "a ready executable".into();
            return Ok(Self {
                version,
                ..Self::default()
            });
        };
        let shown = printable(name);
        if !language.tools.iter().any(|tool| tool == name) {
            return Err(
                Error::invalid(format!("a script cannot be run by \"{shown}\"")).advising(
                    "use sh, bash, awk, perl, python3 or node, \
                 or add its language to languages.toml",
                ),
            );
        }
        let tool = locate(&[name]).next().ok_or_else(|| {
            Error::invalid(format!("the script needs {shown}, which is not on PATH"))
                .advising("install it")
        })?;
        let helpers = language
            .tools
            .iter()
            .filter_map(|tool| locate(&[tool]).next());
        let mut toolchain = Self::new(&tool, shown);
        toolchain.helpers = helpers.collect();
        toolchain.run_readable = real_paths(&toolchain.helpers);
        toolchain.arguments = arguments.into_iter().map(str::to_owned).collect();
        Ok(toolchain)
    }

    /// The placeholders that it gives a value.
    pub fn values(&self) -> Values {
        let tool = Some(self.tool.as_os_str()).filter(|tool| !tool.is_empty());
        let arguments = self.arguments.iter().map(AsRef::as_ref);
        Values::default()
            .with_all("tool", tool.into_iter().chain(arguments))
            .with("home", &self.home)
            .with_all("libraries", &self.libraries)
            .with_all("link", &self.link)
    }

    /// Where the packages lie that programs do not get.
    pub fn package_folders(&self) -> Vec<PathBuf> {
        [&self.libraries[..], &self.user_packages].concat()
    }

    /// The variables by which its programs find each other and their libraries.
    pub fn environment(&self) -> Vec<(OsString, OsString)> {
        let mut folders: Vec<PathBuf> = Vec::new();
        for program in self.helpers.iter().chain([&self.tool]) {
            let folder = program.parent().map(Path::to_owned);
            folders.extend(folder.filter(|folder| !folders.contains(folder)));
        }
        [("PATH", &folders), ("LD_LIBRARY_PATH", &self.library_path)]
            .into_iter()
            .filter(|(_, folders)| !folders.is_empty())
            .filter_map(|(name, folders)| Some((name.into(), std::env::join_paths(folders).ok()?)))
            .chain([("LC_ALL".into(), "C.UTF-8".into())])
            .collect()
    }

    fn new(tool: &Path, version: String) -> Self {
        Self {
            tool: tool.to_owned(),
            home: tool.ancestors().nth(2).unwrap_or(tool).to_owned(),
            version,
            ..Self::default()
        }
    }

    fn cached(launcher: &Path, language: &Language, cache: &Cache) -> Result<Self, String> {
        let key = (cache.key("toolchain"))
            .with(format!("{language:?}"))
            .with(format!("{:?}", fs::canonicalize(launcher).ok()))
            .with_file_stamp(launcher);
        let (folder, key) = selection::selection(key, language.family);
        let known = cache.get(&key);
        let known = known.and_then(|json| serde_json::from_slice::<Self>(&json).ok());
        if let Some(known) = known.filter(|known| known.stamp == known.current_stamp()) {
            return Ok(known);
        }
        let environment = Values::default().fill_environment(&language.environment);
        let asker = Asker::new(folder, environment)?;
        let toolchain = Self::probe(&asker, launcher, language)?;
        asker.finish()?;
        if let Ok(json) = serde_json::to_vec(&toolchain) {
            cache.put(&key, &json);
        }
        Ok(toolchain)
    }

    fn probe(asker: &Asker, launcher: &Path, language: &Language) -> Result<Self, String> {
        let mut toolchain = match language.family {
            Family::C => gcc::probe(asker, launcher, language.takes("header.hpp")),
            Family::Python => runtimes::python(asker, launcher),
            Family::Java => runtimes::java(asker, launcher),
            Family::Rust => runtimes::rust(asker, launcher),
            Family::Node => runtimes::node(asker, launcher),
            Family::Executable | Family::Plain => runtimes::plain(asker, launcher, language),
        }?;
        let programs = real_paths(toolchain.helpers.iter().chain([&toolchain.tool]));
        let loaded = shared_libraries(asker, &programs);
        if toolchain.run_readable.contains(&toolchain.tool) {
            toolchain.add_shared_libraries(loaded, false);
        } else {
            toolchain.compile_readable.extend(loaded);
        }
        toolchain.compile_readable.extend(programs);
        let inherited = std::env::var_os("LD_LIBRARY_PATH").unwrap_or_default();
        for folder in real_paths(std::env::split_paths(&inherited)) {
            let mut files = toolchain
                .run_readable
                .iter()
                .chain(&toolchain.compile_readable);
            if files.any(|file| file.is_file() && file.parent() == Some(&folder)) {
                toolchain.library_path.push(folder);
            }
        }
        toolchain.run_readable = outermost(&toolchain.run_readable);
        toolchain.compile_readable = outermost(&toolchain.compile_readable);
        toolchain.stamp = toolchain.current_stamp();
        Ok(toolchain)
    }

    fn current_stamp(&self) -> String {
        let files = self.helpers.iter().chain(&self.stamped).chain([&self.tool]);
        let stamps = files.map(|path| {
            let file = fs::metadata(path).ok();
            (path, file.map(|file| (file.len(), file.modified().ok())))
        });
        blake3::hash(format!("{:?}", Vec::from_iter(stamps)).as_bytes()).to_string()
    }

    /// Lets programs load `libraries`, and tells the loader where they are if `must_point`.
    fn add_shared_libraries(
        &mut self,
        libraries: impl IntoIterator<Item = PathBuf>,
        must_point: bool,
    ) {
        for library in libraries.into_iter().filter(|it| !is_in_system(it)) {
            let folder = library.parent().map(Path::to_owned);
            let is_new = |folder: &PathBuf| must_point && !self.library_path.contains(folder);
            let folder = folder.filter(is_new);
            self.library_path.extend(folder);
            self.run_readable.push(library);
        }
    }

    fn add_home(&mut self, home: PathBuf) {
        if runtimes::is_private(&home) {
            runtimes::link_targets(&home, 3, &mut self.run_readable);
            self.run_readable.push(home.clone());
        }
        self.home = home;
    }
}

impl Language {
    /// What to install, if none of its tools is on `PATH`.
    pub fn missing_tool(&self) -> Option<String> {
        let is_missing = locate(&self.tools).next().is_none();
        is_missing.then(|| what_to_install(self))
    }
}

fn what_to_install(language: &Language) -> String {
    let tools = one_of(language.tools.iter().map(String::as_str).take(3));
    format!(
        "{} needs {tools}, which is not on PATH; {}",
        language.name, language.install
    )
}

/// The first version number in `text`, such as 18.19 in "Node.js 18.19".
fn numbers(text: &str) -> Option<Vec<u32>> {
    let is_digit = |character: char| character.is_ascii_digit();
    let start = &text[text.find(is_digit)?..];
    let number = start.split(|it| !is_digit(it) && it != '.').next()?;
    Some(number.split('.').map_while(|it| it.parse().ok()).collect())
}

/// Every program on `PATH` with one of `names`, in their order, but for compiler wrappers.
fn locate(names: &[impl AsRef<str>]) -> impl Iterator<Item = PathBuf> {
    let is_wrapper = |path: &Path| {
        let real = fs::canonicalize(path).unwrap_or_default();
        WRAPPERS.iter().any(|name| real.ends_with(name))
    };
    (names.iter())
        .flat_map(|name| which::which_all(name.as_ref()).into_iter().flatten())
        .filter(move |path| path.is_absolute() && !is_wrapper(path))
}

/// The shared libraries that `programs` load from outside the system's folders.
fn shared_libraries(asker: &Asker, programs: &[PathBuf]) -> Vec<PathBuf> {
    let mut libraries = Vec::new();
    for program in programs
        .iter()
        .filter(|program| !program.starts_with("/usr/bin"))
    {
        // It fails for a static program, and where there is no ldd.
        let report = asker.ask("ldd".as_ref(), &[program]).map(|it| it.stdout);
        let report = report.unwrap_or_default();
        let paths = report
            .lines()
            .filter_map(|line| line.get(line.find('/')?..line.rfind(" (")?));
        libraries.extend(real_paths(paths).into_iter().filter(|it| !is_in_system(it)));
    }
    libraries
}

fn is_in_system(library: &Path) -> bool {
    let mut inner = SYSTEM_LIBRARIES
        .iter()
        .flat_map(|it| library.strip_prefix(it));
    inner.any(|path| {
        let folder = path.parent().unwrap_or(path).to_string_lossy();
        folder.is_empty() || folder.contains("-linux-") && !folder.contains('/')
    })
}

/// Those of `paths` that exist, without links.
fn real_paths(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Vec<PathBuf> {
    paths.into_iter().flat_map(fs::canonicalize).collect()
}

/// Those of `paths` that exist and lie under no other, since each costs the sandbox a rule.
fn outermost(paths: &[PathBuf]) -> Vec<PathBuf> {
    let mut paths = real_paths(paths);
    paths.sort();
    paths.dedup_by(|inner, outer| inner.starts_with(outer));
    paths
}
