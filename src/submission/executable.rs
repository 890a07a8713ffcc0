//! A program that is ready to run, and the view of the machine that it and its compiler get.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use super::bundle::Metadata;
use super::language::{Family, Language};
use super::layout::BUILD;
use super::messages::Tidier;
use super::request::{BuildRequest, Instrumentation};
use super::restriction::{Detector, Restriction};
use super::source::Submission;
use super::template::{Template, Values};
use super::toolchain::Toolchain;
use crate::error::Result;
use crate::run::{Ending, Outcome, Program};
use crate::temporary::{Folder, unwritable};

/// The least heap with which runtimes start at all.
const MIN_HEAP_MIB: u64 = 16;
/// The most stack that Java takes.
const MAX_STACK_MIB: u64 = 1024;
/// Leaks are no fault of a program that ends; looking for them would also need `ptrace`.
const SANITIZER_OPTIONS: [(&str, &str); 2] = [
    (
        "ASAN_OPTIONS",
        "detect_leaks=0:handle_abort=1:print_legend=0:color=never:quarantine_size_mb=16",
    ),
    ("UBSAN_OPTIONS", "print_stacktrace=1:color=never"),
];

/// A built submission, in a private folder that lasts as long as this does.
#[derive(Debug)]
pub struct Executable {
    /// The compiler's warnings.
    pub compile_output: String,
    /// The name and version of what built or runs it.
    pub toolchain: String,
    language: Language,
    values: Values,
    /// All of its program that does not depend on the memory limit.
    view: Program,
    tidier: Tidier,
    detector: Detector,
    /// Its own, and any with data files.
    folders: Vec<Folder>,
}

impl Executable {
    pub(super) fn new(
        submission: &Submission,
        toolchain: &Toolchain,
        metadata: Metadata,
        folder: Folder,
    ) -> Self {
        let language = submission.language();
        let values = values(submission, toolchain, folder.path(), folder.path())
            .with("dialect", metadata.dialect)
            .with("class", metadata.class);
        Self {
            compile_output: submission.notes.concat() + &metadata.warnings,
            toolchain: toolchain.version.clone(),
            language: language.clone(),
            view: view(language, toolchain, &values, folder.path()),
            values,
            tidier: Tidier::new(submission, folder.path()),
            detector: Detector::new(submission, toolchain),
            folders: vec![folder],
        }
    }

    /// Adds what its `request` needs at run time.
    pub(super) fn fitted_to(
        mut self,
        request: &BuildRequest,
        toolchain: &Toolchain,
    ) -> Result<Self> {
        let view = &mut self.view;
        if request.instrumentation == Instrumentation::Sanitizers {
            let options = SANITIZER_OPTIONS.map(|(name, value)| (name.into(), value.into()));
            view.environment.extend(options);
            if let Some(symbolizer) = &toolchain.symbolizer {
                (view.environment).push(("ASAN_SYMBOLIZER_PATH".into(), symbolizer.into()));
                view.readable.push(symbolizer.clone());
            }
        }
        if request.data_files().next().is_some() {
            let folder = Folder::new().map_err(unwritable)?;
            for (name, content) in request.data_files() {
                folder.write(name, content).map_err(unwritable)?;
            }
            view.starting_files = Some(folder.path().to_owned());
            self.folders.push(folder);
        }
        Ok(self)
    }

    /// The restriction of the judge's that a run which gave no answer shows, if any.
    pub fn restriction(&self, outcome: &Outcome) -> Option<Restriction> {
        let said = self.tidy(&outcome.stderr_text());
        // The JVM asks for a socket whenever it loads its library for files.
        let is_unsure = self.language.family == Family::Java && said.trim().is_empty();
        let has_crashed = outcome.ending != Ending::Exited(0);
        (has_crashed.then(|| self.detector.in_crash(&said)).flatten())
            .or_else(|| Restriction::refused(&outcome.refused).filter(|_| !is_unsure))
    }

    /// What to run under a limit of `memory_mib`, which sizes the runtime's heap and stack.
    pub fn program(&self, memory_mib: u64) -> Program {
        let values = with_memory(self.values.clone(), &self.language, memory_mib);
        completed(
            self.view.clone(),
            &self.language,
            &self.language.run,
            &values,
        )
    }

    /// `text`, such as a traceback, with the student's own file names in place of ours.
    pub fn tidy(&self, text: &str) -> String {
        self.tidier.tidy(text)
    }
}

/// The placeholders for a submission in `folder`. Its files' paths start with `base`.
pub(super) fn values(
    submission: &Submission,
    toolchain: &Toolchain,
    folder: &Path,
    base: &Path,
) -> Values {
    let sources = Vec::from_iter(
        submission
            .units
            .iter()
            .map(|it| base.join(submission.place_of(it))),
    );
    let program = format!("program{}", std::env::consts::EXE_SUFFIX);
    (toolchain.values())
        .with("folder", folder)
        .with("build", folder.join(BUILD))
        .with("program", folder.join(BUILD).join(program))
        .with("main", &sources[0])
        .with_all("sources", sources)
}

/// Adds the placeholders that follow from a memory limit.
pub(super) fn with_memory(values: Values, language: &Language, memory_mib: u64) -> Values {
    let heap_mib = memory_mib.saturating_sub(language.runtime_memory_mib);
    // A runtime must notice that its stack is full before the system does.
    let stack_mib = (memory_mib - memory_mib / 16).clamp(1, MAX_STACK_MIB);
    values
        .with("memory_mib", memory_mib.to_string())
        .with("heap_mib", heap_mib.max(MIN_HEAP_MIB).to_string())
        .with("stack_kib", (stack_mib << 10).to_string())
}

/// What both the compiler and the program see.
pub(super) fn view(
    language: &Language,
    toolchain: &Toolchain,
    values: &Values,
    folder: &Path,
) -> Program {
    let existing = |templates| {
        let paths = values.fill(templates).into_iter().map(PathBuf::from);
        paths.filter(|path| path.is_absolute() && path.exists())
    };
    let own = toolchain
        .run_readable
        .iter()
        .cloned()
        .chain([folder.to_owned()]);
    Program {
        environment: toolchain.environment(),
        readable: own.chain(existing(&language.readable)).collect(),
        hidden: existing(&language.hidden).collect(),
        out_of_memory_signs: language.out_of_memory_signs.clone(),
        ..Program::default()
    }
}

/// `view` with its command, and with the language's variables in place of any of the same name.
pub(super) fn completed(
    mut view: Program,
    language: &Language,
    command: &[Template],
    values: &Values,
) -> Program {
    let own = values.fill_environment(&language.environment);
    let is_replaced = |name: &OsString| own.iter().any(|(own, _)| own == name);
    view.environment.retain(|(name, _)| !is_replaced(name));
    view.environment.extend(own);
    view.command = values.fill(command);
    view
}
