//! What only a problem in a folder can have: an author's own, or a Kattis package.

use std::collections::BTreeMap;
use std::path::Path;

use crate::problem::{ProblemError, Test};
use crate::rejection::Rejection;

/// The abilities of a problem that was read from a folder.
pub trait ProblemFolder {
    /// Where it lies.
    fn path(&self) -> &Path;

    /// The folders beside it that it builds on.
    fn base_folders(&self) -> Vec<&Path>;

    /// A hash of all in those folders that its tests and verdicts depend on.
    fn fingerprint(&self) -> &str;

    /// CPU seconds for the language with this id, before its factor. Measures them if need be.
    fn time_limit(&self, language: &str) -> f64;

    /// Its further rules, if it is a Kattis package.
    fn kattis(&self) -> Option<&KattisRules>;

    /// Why `output` is wrong for `input`, by a checker that may compare it with `answer`.
    fn check_against(
        &self,
        answer: Answer<'_>,
        input: &[u8],
        output: &[u8],
    ) -> Result<Option<Rejection>, ProblemError>;

    /// What its checker writes for the judges about `output`, whether right or wrong.
    fn judge_message(
        &self,
        test: Test<'_>,
        input: &[u8],
        output: &[u8],
    ) -> Result<String, ProblemError>;
}

/// A right answer to compare an output with.
#[derive(Clone, Copy)]
pub enum Answer<'a> {
    /// That of this test.
    Of(Test<'a>),
    /// This text.
    Text(&'a [u8]),
}

/// Files that are built with a submission.
#[derive(Clone, Debug, Default)]
pub struct Included {
    /// Their contents, by relative path.
    pub files: BTreeMap<String, Vec<u8>>,
    /// The one at which the program starts, if that is not the submission's own main file.
    pub driver: Option<String>,
}

/// What a Kattis package says beyond its tests and its checker.
#[derive(Clone, Debug, Default)]
pub struct KattisRules {
    /// Whether its time limit has to be measured, by running its solutions.
    pub measures_time: bool,
    /// What it adds to a submission, by the id of its language.
    pub included: BTreeMap<String, Included>,
    /// What `verify` holds each solution to, by its name.
    pub demands: BTreeMap<String, Demands>,
    /// What cannot be checked here, each with its reason.
    pub skipped: Vec<String>,
    /// Mistakes in the package that do not bear on judging.
    pub flaws: Vec<String>,
}

/// What one example submission must do, beyond its overall verdict.
#[derive(Clone, Debug)]
pub struct Demands {
    /// All must hold.
    pub requirements: Vec<Requirement>,
    /// If it is accepted, the time limit must be this many times its slowest run.
    pub time_margin: f64,
}

/// A rule on some of a submission's tests. Verdicts are Kattis's: `AC`, `WA`, `TLE` and `RTE`.
#[derive(Clone, Debug, Default)]
pub struct Requirement {
    /// The keys under which it is stated.
    pub origin: String,
    /// The positions of those tests in test order.
    pub tests: Vec<usize>,
    /// Each of them must get one of these.
    pub permitted: Option<Vec<String>>,
    /// One of them must get one of these.
    pub required: Option<Vec<String>>,
    /// The least and the most that their groups may earn.
    pub score: Option<[f64; 2]>,
    /// The checker must write this for the judges on one of them.
    pub message: Option<String>,
}
