//! What to build: a submission, with whatever its problem adds to it.

use std::borrow::Cow;

use geojudge_problems::{Included, Problem};

use super::language::Family;
use super::source::Submission;
use super::workspace::Files;
use crate::error::{Error, Result};

/// What is built into a program besides its own code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instrumentation {
    /// Nothing: this is the build that gets a verdict.
    None,
    /// Checks that make it slow, but stop it at the first fault and name the line.
    Sanitizers,
}

/// All that decides what program is built.
#[derive(Clone, Debug)]
pub struct BuildRequest<'a> {
    pub submission: &'a Submission,
    /// Files to put beside the main one, in place of any of the same name. Sources among them
    /// are compiled with it, and each run finds a copy of the others in its working folder.
    pub support: Files,
    /// The name of the support file at which the program starts, in place of its own main file.
    pub driver: Option<String>,
    pub instrumentation: Instrumentation,
}

impl<'a> BuildRequest<'a> {
    /// The submission as it is.
    pub fn new(submission: &'a Submission) -> Self {
        Self {
            submission,
            support: Files::new(),
            driver: None,
            instrumentation: Instrumentation::None,
        }
    }

    /// The submission as a solution of `problem`.
    pub fn for_problem(submission: &'a Submission, problem: &dyn Problem) -> Self {
        let included = problem
            .kattis()
            .and_then(|it| it.included.get(&submission.language().id));
        Self::new(submission).including(included.unwrap_or(&Included::default()))
    }

    pub fn including(self, included: &Included) -> Self {
        Self {
            support: included.files.clone(),
            driver: included.driver.clone(),
            ..self
        }
    }

    pub fn instrumented(self, instrumentation: Instrumentation) -> Self {
        Self {
            instrumentation,
            ..self
        }
    }

    /// The submission with the support files in it.
    pub(super) fn sources(&self) -> Result<Cow<'a, Submission>> {
        let language = self.submission.language();
        if let Some(driver) = &self.driver
            && !(self.support.contains_key(driver) && language.owns(driver))
        {
            let cause = format!("it is no {} source among the support files", language.name);
            return Err(Error::judge(format!("adding the driver {driver}"), cause));
        }
        let is_plain = |part: &str| !matches!(part, "" | "." | "..") && !part.contains(['\\', ':']);
        if let Some(name) = (self.support.keys()).find(|name| !name.split('/').all(is_plain)) {
            let cause = "its name must be a plain relative path";
            return Err(Error::judge(format!("adding the file {name}"), cause));
        }
        if self.support.is_empty() || language.family == Family::Executable {
            return Ok(Cow::Borrowed(self.submission));
        }
        let driver = self.driver.as_deref();
        Ok(Cow::Owned(self.submission.joined_by(&self.support, driver)))
    }

    /// The support files that are no source code.
    pub(super) fn data_files(&self) -> impl Iterator<Item = (&String, &Vec<u8>)> {
        let language = self.submission.language();
        self.support
            .iter()
            .filter(|(name, _)| match language.family {
                Family::C => !language.takes(name),
                _ => !language.owns(name),
            })
    }
}

#[cfg(test)]
mod tests;
