//! Answers a build request: from the cache, or by compiling with a toolchain that is proven to work.

use super::bundle::{self, Metadata};
use super::compiler::Compiler;
use super::executable::Executable;
use super::language::Family;
use super::proof::Proof;
use super::request::{BuildRequest, Instrumentation};
use super::restriction::{Detector, Restriction};
use super::source::{Submission, interpreter};
use super::toolchain::Toolchain;
use crate::cache::Cache;
use crate::error::{Error, Result};
use crate::run::Runner;
use crate::temporary::unwritable;

/// What came of building a submission.
#[derive(Debug)]
#[expect(
    clippy::large_enum_variant,
    reason = "there is one for each submission"
)]
pub enum Build {
    /// It can be run.
    Ready(Executable),
    /// It does not compile, and the machine is not to blame.
    Failed {
        /// The compiler's first messages.
        output: String,
        /// The compiler's name and version.
        toolchain: String,
        restriction: Option<Restriction>,
    },
}

impl BuildRequest<'_> {
    /// A toolchain that is missing or broken is an error, never a failed build.
    pub fn build(&self, runner: &Runner, cache: &Cache) -> Result<Build> {
        let (submission, language) = (&*self.sources()?, self.submission.language());
        let toolchain = &submission.toolchain(cache)?;
        let mut compiler = Compiler::new(runner, language, toolchain);
        if self.instrumentation == Instrumentation::Sanitizers {
            if !language.has_sanitizers() {
                return Err(Error::internal(format!(
                    "{} has no sanitizers",
                    language.name
                )));
            }
            compiler.command = &language.compile_sanitized;
        }
        let proof = Proof::new(runner, cache, language, toolchain);
        let ready = |(metadata, folder)| {
            let executable = Executable::new(submission, toolchain, metadata, folder);
            executable.fitted_to(self, toolchain).map(Build::Ready)
        };
        if compiler.command.is_empty() {
            proof.ensure()?;
            let folder = submission.write_out("").map_err(unwritable)?;
            return ready((Metadata::default(), folder));
        }

        // What compiled without isolation may have read files that it must not.
        let key = (cache.key("program").with(submission.source_hash()))
            .with(format!("{language:?} {:?}", self.instrumentation))
            .with(format!("{} {}", runner.isolation(), toolchain.stamp));
        let packed = match cache.get(&key) {
            Some(packed) => proof.ensure().map(|()| packed)?,
            None => match proof.ensure_during(|| compiler.compile(submission))?? {
                Ok(packed) => {
                    cache.put(&key, &packed);
                    packed
                }
                Err(failure) => {
                    // A failure is the student's only if the example compiles at the same moment.
                    proof.compile_again()?;
                    let detector = Detector::new(self.submission, toolchain);
                    return Ok(Build::Failed {
                        restriction: detector.in_compile(submission, &failure.output),
                        output: submission.notes.concat() + &failure.output,
                        toolchain: toolchain.version.clone(),
                    });
                }
            },
        };
        ready(bundle::unpack(&packed).map_err(unwritable)?)
    }
}

impl Submission {
    /// The name and version of what would build and run it here, as results give it.
    pub fn toolchain_version(&self, cache: &Cache) -> Result<String> {
        Ok(self.toolchain(cache)?.version)
    }

    /// Fails if its language's example does not run at this moment, whatever it did before.
    pub fn check_toolchain(&self, runner: &Runner, cache: &Cache) -> Result<()> {
        Proof::new(runner, cache, self.language(), &self.toolchain(cache)?).run_again()
    }

    fn toolchain(&self, cache: &Cache) -> Result<Toolchain> {
        if self.language().family != Family::Executable {
            return Toolchain::of(self.language(), cache);
        }
        let script = str::from_utf8(&self.contents[&self.units[0]]).ok();
        Toolchain::for_ready(self.language(), script.and_then(interpreter))
    }
}
