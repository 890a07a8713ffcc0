//! Runs a language's compile command under limits and isolation.

use std::cmp::Reverse;
use std::path::Path;
use std::time::Duration;

use super::bundle::{self, Metadata};
use super::executable;
use super::java_class::main_class;
use super::language::{Family, Language};
use super::layout::{BUILD, SOURCE};
use super::messages::{Tidier, first_error_line};
use super::source::Submission;
use super::template::Template;
use super::toolchain::Toolchain;
use super::workspace;
use crate::error::{Error, Result};
use crate::run::{Ending, Limits, Outcome, Program, Runner, describe_signal, note_on_limits};
use crate::temporary::unwritable;

/// How compilers say that memory ran out.
const OUT_OF_MEMORY_SIGNS: [&str; 4] = [
    "out of memory allocating",
    "virtual memory exhausted",
    "LLVM ERROR: out of memory",
    "java.lang.OutOfMemoryError",
];
/// How GCC, Clang and rustc say that a program which they started was killed.
const KILLED_SIGNS: [&str; 4] = [
    ": {} signal terminated program",
    "ld terminated with signal {} ",
    "unable to execute command: {}",
    "failed: signal: {} ",
];
/// The signals that end a process from outside, by number and by name.
const KILLS: [&str; 10] = [
    "1",
    "2",
    "3",
    "9",
    "15",
    "Hangup",
    "Interrupt",
    "Quit",
    "Killed",
    "Terminated",
];
const TRIES_IF_KILLED: usize = 3;

/// Why a compile gave no program.
pub struct CompileFailure {
    pub output: String,
    /// The line of the first error.
    line: Option<u32>,
    /// Whether another dialect would fare no better.
    is_final: bool,
}

/// A packed program, or the reason for none.
type Compiled = std::result::Result<Vec<u8>, CompileFailure>;

pub struct Compiler<'a> {
    pub runner: &'a Runner,
    pub language: &'a Language,
    pub toolchain: &'a Toolchain,
    pub command: &'a [Template],
    pub seconds: f64,
}

impl<'a> Compiler<'a> {
    /// With the language's usual command and limits.
    pub fn new(runner: &'a Runner, language: &'a Language, toolchain: &'a Toolchain) -> Self {
        Self {
            runner,
            language,
            toolchain,
            command: &language.compile,
            seconds: language.compile_seconds,
        }
    }

    /// Tries each dialect. If none works, the one that got furthest is likely the student's.
    pub fn compile(&self, submission: &Submission) -> Result<Compiled> {
        let mut dialects = self.language.dialects.iter();
        let first = dialects.next().map_or("", String::as_str);
        let mut best = match self.compile_as(submission, first)? {
            Err(failure) if !failure.is_final => failure,
            settled => return Ok(settled),
        };
        let merit = |failure: &CompileFailure| {
            (
                failure.line,
                Reverse(failure.output.matches("error").count()),
            )
        };
        for dialect in dialects {
            match self.compile_as(submission, dialect)? {
                Ok(packed) => return Ok(Ok(packed)),
                Err(failure) if failure.is_final => break,
                Err(failure) if failure.line.is_some() && merit(&failure) > merit(&best) => {
                    best = failure
                }
                Err(_) => {}
            }
        }
        Ok(Err(best))
    }

    fn compile_as(&self, submission: &Submission, dialect: &str) -> Result<Compiled> {
        let folder = submission.write_out(dialect).map_err(unwritable)?;
        let tidier = Tidier::new(submission, folder.path());
        let mut said = String::new();
        let failure = |said: &str, reason: Option<String>| CompileFailure {
            line: first_error_line(said),
            is_final: reason.is_some(),
            output: reason.map_or(String::new(), |it| it + "\n") + &tidier.tidy_briefly(said),
        };
        for step in self.steps(submission, dialect, folder.path()) {
            let outcome = self.run(&step)?;
            said += &outcome.stderr_text();
            said += &String::from_utf8_lossy(&outcome.stdout);
            if outcome.ending != Ending::Exited(0) {
                return Ok(Err(failure(&said, self.reason(&outcome.ending, &said))));
            }
        }

        let language = self.language;
        let mut kept = vec![BUILD];
        if language
            .run
            .iter()
            .any(|word| ["main", "sources", "folder"].iter().any(|it| word.uses(it)))
        {
            kept.push(SOURCE);
            kept.extend(language.files.keys().map(String::as_str));
        }
        let Some(files) = workspace::collect(folder.path(), &kept).map_err(unwritable)? else {
            let reason = format!(
                "The compiled program is larger than {} MiB. Does a huge array have an initialiser?",
                workspace::MAX_MIB
            );
            return Ok(Err(failure(&said, Some(reason))));
        };
        let class = match language.family {
            Family::Java => main_class(&files, &submission.place_of(&submission.units[0])),
            _ if files.is_empty() => Err("The compiler made no program.".into()),
            _ => Ok(String::new()),
        };
        let metadata = match class {
            Ok(class) => Metadata {
                warnings: tidier.tidy_briefly(&said),
                dialect: dialect.to_owned(),
                class,
            },
            Err(reason) => return Ok(Err(failure(&said, Some(reason)))),
        };
        bundle::pack(&metadata, &files).map(Ok).map_err(unwritable)
    }

    /// No source makes a compiler kill itself, so that is never a compile error.
    fn run(&self, step: &Program) -> Result<Outcome> {
        let limits = Limits {
            time: Duration::from_secs_f64(self.seconds),
            memory_mib: self.language.compile_memory_mib,
            output_mib: 1,
        };
        for _ in 0..TRIES_IF_KILLED {
            let outcome = self.runner.run(step, &[], &limits)?;
            if !was_killed(&outcome) {
                return Ok(outcome);
            }
        }
        let cause = "something on this machine keeps killing the compiler; if memory is short, \
                     use fewer --jobs";
        Err(Error::internal(format!("{cause}{}", note_on_limits())))
    }

    /// The command, once for each source file if it names `{source}`.
    fn steps(&self, submission: &Submission, dialect: &str, folder: &Path) -> Vec<Program> {
        let language = self.language;
        let values = executable::values(submission, self.toolchain, folder, Path::new(""));
        let values = executable::with_memory(values, language, self.language.compile_memory_mib)
            .with("dialect", dialect);
        let mut view = executable::view(language, self.toolchain, &values, folder);
        view.readable
            .extend_from_slice(&self.toolchain.compile_readable);
        view.workspace = Some(folder.to_owned());
        view.out_of_memory_signs = OUT_OF_MEMORY_SIGNS.map(String::from).into();
        let is_for_each = self.command.iter().any(|word| word.uses("source"));
        let units = submission
            .units
            .iter()
            .take(if is_for_each { usize::MAX } else { 1 });
        units
            .map(|unit| values.clone().with("source", submission.place_of(unit)))
            .map(|values| executable::completed(view.clone(), language, self.command, &values))
            .collect()
    }

    /// Why the compiler stopped, where its own messages do not say.
    fn reason(&self, ending: &Ending, said: &str) -> Option<String> {
        Some(match ending {
            Ending::Exited(_) if !said.trim().is_empty() => return None,
            Ending::Exited(code) => format!("The compiler failed with exit code {code}."),
            Ending::Signalled(signal) => {
                format!("The compiler crashed: {}.", describe_signal(*signal))
            }
            Ending::OutOfTime | Ending::Stalled => {
                format!("Compiling ran out of time: it may take {} s.", self.seconds)
            }
            Ending::OutOfMemory => {
                format!(
                    "Compiling ran out of memory: it may use {} MiB.",
                    self.language.compile_memory_mib
                )
            }
            Ending::TooMuchOutput => "The compiler printed too many messages.".into(),
            Ending::TooMuchDisk => {
                "Compiling wrote too much. Does a huge array have an initialiser?".into()
            }
        })
    }
}

fn was_killed(outcome: &Outcome) -> bool {
    let is_kill = |signal: i32| KILLS.contains(&&*signal.to_string());
    // Lines that quote the source are indented, or start with its path.
    let is_own = |line: &&str| !line.starts_with(' ') && !line.starts_with(SOURCE);
    let tells = |line: &str| {
        let fits = |sign: &&str| {
            KILLS
                .iter()
                .any(|it| line.contains(&sign.replace("{}", it)))
        };
        KILLED_SIGNS.iter().any(fits)
    };
    match outcome.ending {
        Ending::Signalled(signal) => is_kill(signal),
        Ending::Exited(code @ 1..) => {
            let said = outcome.stderr_text();
            is_kill(code - 128) || said.lines().filter(is_own).any(tells)
        }
        _ => false,
    }
}
