//! How a package's outputs are judged: by a comparison of ours, or by the author's program.

use std::ffi::OsString;

use geojudge_problems::{Comparison, ProblemError, Rejection};
use geojudge_wording::printable;
use serde::Deserialize;

use super::helper::{Exit, Helper};
use super::stored::cleaned;
use crate::document::read_text;
use crate::temporary::Folder;

/// How runtimes open a line when a program dies. Their exit codes would pass for testlib's verdicts.
const CRASH_SIGNS: [&str; 4] = [
    "Traceback (most recent call last):",
    "Exception in thread ",
    "Node.js v",
    "goroutine ",
];
const MOST_MESSAGE_CHARACTERS: usize = 1000;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Convention {
    Testlib,
    Kattis,
}

/// One test's way of checking.
#[derive(Clone)]
pub enum Checker {
    Comparison(Comparison),
    Program {
        helper: std::sync::Arc<Helper>,
        convention: Convention,
        arguments: Vec<String>,
    },
    /// Each of them must accept.
    All(Vec<Checker>),
}

impl Checker {
    /// Also adds to `log` what a program of Kattis's convention writes for the judges.
    pub fn check(
        &self,
        input: &[u8],
        answer: &[u8],
        output: &[u8],
        log: &mut String,
    ) -> Result<Option<Rejection>, ProblemError> {
        let (helper, convention, arguments) = match self {
            Self::All(checkers) => {
                let mut verdicts = checkers
                    .iter()
                    .map(|it| it.check(input, answer, output, log));
                return verdicts.find_map(Result::transpose).transpose();
            }
            Self::Comparison(comparison) => return Ok(comparison.check(answer, output)),
            Self::Program {
                helper,
                convention,
                arguments,
            } => (helper, convention, arguments),
        };
        let unwritable = |cause| helper.fault(format_args!("cannot be given its files: {cause}"));
        let (scratch, output) = (Folder::new().map_err(unwritable)?, cleaned(output));
        let file = |name: &str, content: &[u8]| {
            scratch.write(name, content).map_err(unwritable)?;
            Ok::<_, ProblemError>(OsString::from(scratch.path().join(name)))
        };
        let (input, answer) = (file("input", input)?, file("answer", answer)?);
        let run = |files: [OsString; 3], standard_input: &[u8]| {
            let words = files
                .into_iter()
                .chain(arguments.iter().map(OsString::from));
            helper.run(&Vec::from_iter(words), standard_input, Some(scratch.path()))
        };
        match convention {
            Convention::Testlib => by_testlib(
                helper,
                &run([input, file("output", &output)?, answer], &[])?,
            ),
            Convention::Kattis => {
                // Joining an empty name gives the slash at the end that the convention asks for.
                let feedback = scratch.path().join("feedback").join("");
                std::fs::create_dir(&feedback).map_err(unwritable)?;
                let exit = run([input, answer, feedback.clone().into()], &output)?;
                let read = |name: &str| read_text(&feedback.join(name)).unwrap_or_default();
                *log += &read("judgemessage.txt");
                by_kattis(helper, &exit, read)
            }
        }
    }

    pub fn add_to(&self, hasher: &mut blake3::Hasher) {
        match self {
            Self::All(checkers) => checkers.iter().for_each(|it| it.add_to(hasher)),
            Self::Comparison(comparison) => _ = hasher.update(format!("{comparison:?}").as_bytes()),
            Self::Program {
                helper, arguments, ..
            } => helper.add_to(hasher.update(format!("{arguments:?}").as_bytes())),
        }
    }
}

fn rejection(said: &str, is_malformed: bool) -> Option<Rejection> {
    let message = String::from_iter(said.trim().chars().take(MOST_MESSAGE_CHARACTERS));
    Some(Rejection {
        message: if message.is_empty() {
            "the checker rejects it".into()
        } else {
            printable(&message)
        },
        witness: Vec::new(),
        is_malformed,
    })
}

fn by_testlib(helper: &Helper, exit: &Exit) -> Result<Option<Rejection>, ProblemError> {
    let said = exit.outcome.stderr_text() + &String::from_utf8_lossy(&exit.outcome.stdout);
    let has_crashed = said
        .lines()
        .any(|line| CRASH_SIGNS.iter().any(|sign| line.starts_with(sign)));
    match exit.code {
        0 => Ok(None),
        1 | 2 | 4 | 8 if !has_crashed => Ok(rejection(&said, exit.code != 1)),
        7 => Err(helper.fault("gives points for one test, which geojudge cannot count")),
        _ => Err(helper.crash(exit)),
    }
}

fn by_kattis(
    helper: &Helper,
    exit: &Exit,
    feedback: impl Fn(&str) -> String,
) -> Result<Option<Rejection>, ProblemError> {
    match exit.code {
        42 if !feedback("score.txt").is_empty()
            || feedback("score_multiplier.txt")
                .trim()
                .parse()
                .is_ok_and(|it: f64| it != 1.0) =>
        {
            Err(helper.fault("gives a score for one test, which geojudge cannot count"))
        }
        42 => Ok(None),
        43 => {
            let mut messages = ["teammessage.txt", "judgemessage.txt"]
                .into_iter()
                .map(feedback);
            Ok(rejection(
                &messages
                    .find(|text| !text.trim().is_empty())
                    .unwrap_or_default(),
                false,
            ))
        }
        0 => {
            Err(helper
                .fault("ends with exit code 0; by Kattis's convention 42 accepts and 43 rejects"))
        }
        _ => Err(helper.crash(exit)),
    }
}
