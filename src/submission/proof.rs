//! Proves that a toolchain works here, by building its language's example and running it.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use super::bundle::{self, Metadata};
use super::compiler::Compiler;
use super::executable::Executable;
use super::language::{Family, Language};
use super::source::Submission;
use super::toolchain::Toolchain;
use crate::cache::{Cache, Key};
use crate::error::{Error, Result};
use crate::run::{Ending, Limits, Runner, describe_signal, inherited_limits, note_on_limits};
use crate::temporary::unwritable;

const LIMITS: Limits = Limits {
    time: Duration::from_secs(10),
    memory_mib: 256,
    output_mib: 1,
};
/// Time that is enough to compile an example, however little a submission is given.
const COMPILE_SECONDS: f64 = 60.0;

/// Whether each proof has succeeded in this process. Its lock makes other threads wait for one.
static PROVEN: LazyLock<Mutex<HashMap<String, Arc<Mutex<bool>>>>> = LazyLock::new(Mutex::default);

pub struct Proof<'a> {
    compiler: Compiler<'a>,
    cache: &'a Cache,
    /// Of the compiled example, which is stored only once it has run.
    key: Key,
}

impl<'a> Proof<'a> {
    pub fn new(
        runner: &'a Runner,
        cache: &'a Cache,
        language: &'a Language,
        toolchain: &'a Toolchain,
    ) -> Self {
        let mut compiler = Compiler::new(runner, language, toolchain);
        compiler.seconds = compiler.seconds.max(COMPILE_SECONDS);
        let surroundings = (inherited_limits(), std::env::temp_dir());
        let key = (cache.key("example").with(&toolchain.stamp)).with(format!(
            "{language:?} {} {surroundings:?}",
            runner.isolation()
        ));
        Self {
            compiler,
            cache,
            key,
        }
    }

    /// Makes the proof, unless this process or the cache knows of one.
    pub fn ensure(&self) -> Result<()> {
        let mut all = PROVEN.lock().unwrap_or_else(PoisonError::into_inner);
        let own = Arc::clone(all.entry(self.key.name()).or_default());
        drop(all);
        let mut is_proven = own.lock().unwrap_or_else(PoisonError::into_inner);
        // An empty entry is quicker to read than the example.
        let mark = self.key.clone().with("proven");
        if !*is_proven && self.cache.get(&mark).is_none() {
            self.run_again()?;
            self.cache.put(&mark, &[]);
        }
        *is_proven = true;
        Ok(())
    }

    /// Does `work` meanwhile, so that a student's first compile takes no longer.
    pub fn ensure_during<T>(&self, work: impl FnOnce() -> T) -> Result<T> {
        thread::scope(|scope| {
            let proving = thread::Builder::new().spawn_scoped(scope, || self.ensure());
            let done = work();
            let proven = proving.ok().and_then(|thread| thread.join().ok());
            proven.unwrap_or_else(|| self.ensure()).map(|()| done)
        })
    }

    pub fn compile_again(&self) -> Result<()> {
        (self.example()).map_or(Ok(()), |example| self.compile(&example).map(drop))
    }

    pub fn run_again(&self) -> Result<()> {
        let Some(example) = self.example() else {
            return Ok(());
        };
        let (packed, is_new) = match self.cache.get(&self.key) {
            Some(packed) => (packed, false),
            None => (self.compile(&example)?, true),
        };
        let unpacked = match self.compiler.command.is_empty() {
            true => example.write_out("").map(|it| (Metadata::default(), it)),
            false => bundle::unpack(&packed),
        };
        let (metadata, folder) = unpacked.map_err(unwritable)?;
        self.run(&Executable::new(
            &example,
            self.compiler.toolchain,
            metadata,
            folder,
        ))?;
        if is_new {
            self.cache.put(&self.key, &packed);
        }
        Ok(())
    }

    /// The example of ready programs is a shell script, which says nothing about other kinds.
    fn example(&self) -> Option<Submission> {
        let (language, tool) = (self.compiler.language, &self.compiler.toolchain.tool);
        Submission::example(language)
            .filter(|_| language.family != Family::Executable || tool.ends_with("sh"))
    }

    fn compile(&self, example: &Submission) -> Result<Vec<u8>> {
        if self.compiler.command.is_empty() {
            return Ok(Vec::new());
        }
        let compiled = self.compiler.compile(example)?;
        compiled.map_err(|failure| self.broken("compile", &failure.output))
    }

    fn run(&self, example: &Executable) -> Result<()> {
        let memory_mib = LIMITS.memory_mib + self.compiler.language.runtime_memory_mib;
        let limits = Limits {
            memory_mib,
            ..LIMITS
        };
        let runner = self.compiler.runner;
        let outcome = runner.run(&example.program(memory_mib), b"19 23\n", &limits)?;
        let mut said = match outcome.ending {
            Ending::Exited(0) if outcome.stdout.trim_ascii() == b"42" => return Ok(()),
            Ending::Exited(0) => "Its example does not add 19 and 23.".into(),
            Ending::Exited(code) => format!("Its example ends with exit code {code}."),
            Ending::Signalled(signal) => {
                format!("Its example ends with {}.", describe_signal(signal))
            }
            _ => "Its example passes the limit on time, memory or output.".into(),
        };
        if runner.isolation().is_confined() {
            said += " If it works with --sandbox off, add the files that it lacks to `readable` \
                     in languages.toml.";
        }
        let stderr = example.tidy(&outcome.stderr_text());
        said.extend(stderr.lines().take(5).map(|line| format!("\n{line:.300}")));
        Err(self.broken("run", &said))
    }

    fn broken(&self, verb: &str, said: &str) -> Error {
        let (language, toolchain) = (self.compiler.language, self.compiler.toolchain);
        Error::invalid(format!(
            "{} ({}) cannot {verb} even a trivial {} program here; {}\n{}{}",
            toolchain.tool.display(),
            toolchain.version,
            language.name,
            language.install,
            said.trim_end(),
            note_on_limits(),
        ))
    }
}
