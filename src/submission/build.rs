//! Compiles a submission inside the sandbox, or takes the result from the cache.

use std::cmp::Reverse;
use std::io;
use std::path::Path;
use std::time::Duration;

use super::bundle::{self, Facts};
use super::executable::{self, Executable};
use super::java_class::main_class;
use super::language::Family;
use super::layout::{BUILD, SOURCE};
use super::messages::{Tidier, first_error_line};
use super::private_folder::{self, PrivateFolder};
use super::source::{Submission, interpreter};
use super::template::Template;
use super::toolchain::Toolchain;
use crate::cache::Cache;
use crate::error::{Error, Result};
use crate::run::{Ending, Limits, Program, Runner, describe_signal};

/// How compilers say that memory ran out.
const OUT_OF_MEMORY_SIGNS: [&str; 4] = [
    "out of memory allocating",
    "virtual memory exhausted",
    "LLVM ERROR: out of memory",
    "java.lang.OutOfMemoryError",
];
/// Time that is enough for a language's example, however little a submission is given.
const EXAMPLE_SECONDS: f64 = 60.0;

/// What a program is built for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flavour {
    /// For its verdict.
    Normal,
    /// For explaining a crash: slow, but it stops at the first fault and names the line.
    Sanitized,
}

/// What came of building a submission.
#[derive(Debug)]
#[expect(
    clippy::large_enum_variant,
    reason = "there is one for each submission"
)]
pub enum Build {
    /// It can be run.
    Ready(Executable),
    /// It does not compile, and that is its own fault.
    Failed {
        /// The compiler's first messages.
        output: String,
        /// The compiler's name and version.
        toolchain: String,
    },
}

/// Why a compile gave no program.
struct CompileFailure {
    output: String,
    /// The line of the first error.
    line: Option<u32>,
    /// Whether another dialect would fare no better.
    is_final: bool,
}

/// A packed program, or the reason for none.
type Compiled = std::result::Result<Vec<u8>, CompileFailure>;

impl Submission {
    /// Builds it. A toolchain that is missing or broken is an error, never a failed build.
    pub fn build(&self, runner: &Runner, cache: &Cache, flavour: Flavour) -> Result<Build> {
        let language = self.language();
        let command = match flavour {
            Flavour::Normal => &language.compile,
            Flavour::Sanitized if language.has_sanitizers() => &language.compile_sanitized,
            Flavour::Sanitized => {
                return Err(Error::Judge(format!("{} has no sanitizers", language.name)));
            }
        };
        let toolchain = &self.toolchain(cache)?;
        let ready = |(facts, folder)| {
            Build::Ready(Executable::new(self, toolchain, flavour, facts, folder))
        };
        if command.is_empty() {
            return Ok(ready((
                Facts::default(),
                self.write_out("").map_err(unwritable)?,
            )));
        }
        // What compiled without isolation may have read files that it must not.
        let key = (cache.key("program").with(self.source_hash()))
            .with(format!("{language:?} {flavour:?} {}", runner.isolation()))
            .with(&toolchain.stamp);
        let compiler = Compiler {
            runner,
            toolchain,
            command,
            seconds: language.compile_seconds,
            memory_mib: language.compile_memory_mib,
        };
        let packed = match cache.get(&key) {
            Some(packed) => packed,
            None => match compiler.compile(self)? {
                Ok(packed) => {
                    cache.put(&key, &packed);
                    packed
                }
                Err(failure) => {
                    compiler.prove_sound(self)?;
                    let output = self.notes.concat() + &failure.output;
                    let toolchain = toolchain.version.clone();
                    return Ok(Build::Failed { output, toolchain });
                }
            },
        };
        bundle::unpack(&packed).map(ready).map_err(unwritable)
    }

    fn toolchain(&self, cache: &Cache) -> Result<Toolchain> {
        if self.language().family != Family::Executable {
            return Toolchain::of(self.language(), cache);
        }
        let script = str::from_utf8(&self.contents[&self.units[0]]).ok();
        Toolchain::for_ready(self.language(), script.and_then(interpreter))
    }

    fn write_out(&self, dialect: &str) -> io::Result<PrivateFolder> {
        let folder = PrivateFolder::new()?;
        for (place, content) in self.laid_out() {
            folder.write(&place, &content)?;
        }
        for (name, text) in &self.language().files {
            folder.write(name, text.replace("{dialect}", dialect).as_bytes())?;
        }
        folder.add_build_folder()?;
        Ok(folder)
    }
}

fn unwritable(cause: io::Error) -> Error {
    let folder = std::env::temp_dir();
    Error::judge(
        format!("keeping the program in {}", folder.display()),
        cause,
    )
}

#[derive(Clone, Copy)]
struct Compiler<'a> {
    runner: &'a Runner,
    toolchain: &'a Toolchain,
    command: &'a [Template],
    seconds: f64,
    memory_mib: u64,
}

impl Compiler<'_> {
    /// Tries each dialect. If none works, the one that got furthest is likely the student's.
    fn compile(&self, submission: &Submission) -> Result<Compiled> {
        let mut dialects = submission.language().dialects.iter();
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

    /// A failure is the student's only if the language's example compiles at the same moment.
    fn prove_sound(&self, submission: &Submission) -> Result<()> {
        let language = submission.language();
        let Some(example) = Submission::example(language) else {
            return Ok(());
        };
        let generous = Self {
            seconds: self.seconds.max(EXAMPLE_SECONDS),
            ..*self
        };
        generous.compile(&example)?.map(drop).map_err(|failure| {
            Error::Invalid(format!(
                "{} cannot compile even a trivial {} program here; {}\n{}",
                self.toolchain.tool.display(),
                language.name,
                language.install,
                failure.output.trim_end()
            ))
        })
    }

    fn compile_as(&self, submission: &Submission, dialect: &str) -> Result<Compiled> {
        let folder = submission.write_out(dialect).map_err(unwritable)?;
        let tidier = Tidier::new(submission, folder.path());
        let limits = Limits {
            time: Duration::from_secs_f64(self.seconds),
            memory_mib: self.memory_mib,
            output_mib: 1,
        };
        let mut said = String::new();
        let failure = |said: &str, reason: Option<String>| CompileFailure {
            line: first_error_line(said),
            is_final: reason.is_some(),
            output: reason.map_or(String::new(), |it| it + "\n") + &tidier.tidy_briefly(said),
        };
        for step in self.steps(submission, dialect, folder.path()) {
            let outcome = self.runner.run(&step, &[], &limits)?;
            said += &outcome.stderr_text();
            said += &String::from_utf8_lossy(&outcome.stdout);
            if outcome.ending != Ending::Exited(0) {
                return Ok(Err(failure(&said, self.reason(&outcome.ending, &said))));
            }
        }

        let language = submission.language();
        let mut kept = vec![BUILD];
        if language
            .run
            .iter()
            .any(|word| ["main", "sources", "folder"].iter().any(|it| word.uses(it)))
        {
            kept.push(SOURCE);
            kept.extend(language.files.keys().map(String::as_str));
        }
        let Some(files) = folder.collect(kept).map_err(unwritable)? else {
            let reason = format!(
                "The compiled program is larger than {} MiB. Does a huge array have an initialiser?",
                private_folder::MAX_MIB
            );
            return Ok(Err(failure(&said, Some(reason))));
        };
        let class = match language.family {
            Family::Java => main_class(&files, &submission.place_of(&submission.units[0])),
            _ if files.is_empty() => Err("The compiler made no program.".into()),
            _ => Ok(String::new()),
        };
        let facts = match class {
            Ok(class) => Facts {
                warnings: tidier.tidy_briefly(&said),
                dialect: dialect.to_owned(),
                class,
            },
            Err(reason) => return Ok(Err(failure(&said, Some(reason)))),
        };
        bundle::pack(&facts, &files).map(Ok).map_err(unwritable)
    }

    /// The command, once for each source file if it names `{source}`.
    fn steps(&self, submission: &Submission, dialect: &str, folder: &Path) -> Vec<Program> {
        let language = submission.language();
        let values = executable::values(submission, self.toolchain, folder, Path::new(""));
        let values =
            executable::with_memory(values, language, self.memory_mib).with("dialect", dialect);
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
                    self.memory_mib
                )
            }
            Ending::TooMuchOutput => "The compiler printed too many messages.".into(),
            Ending::TooMuchDisk => {
                "Compiling wrote too much. Does a huge array have an initialiser?".into()
            }
        })
    }
}
