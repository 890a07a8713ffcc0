//! What only a problem in a folder can have: an author's own, or a Kattis package.

use std::collections::BTreeMap;

use crate::problem::{ProblemError, Test};

/// The abilities of a problem that was read from a folder.
pub trait ProblemFolder {
    /// Whether its time limit has to be measured, by running its solutions.
    fn measures_time(&self) -> bool;

    /// CPU seconds for the language with this id, before its factor. Measures them if need be.
    fn time_limit(&self, language: &str) -> f64;

    /// The files that it adds to each submission in the language with this id.
    fn included(&self, language: &str) -> Option<&Included>;

    /// What `verify` holds a Kattis package to.
    fn audit(&self) -> Option<&PackageAudit>;

    /// What its checker writes for the judges about `output`, whether right or wrong.
    fn judge_message(
        &self,
        test: Test<'_>,
        input: &[u8],
        output: &[u8],
    ) -> Result<String, ProblemError>;
}

/// Files that are built with a submission.
#[derive(Clone, Debug, Default)]
pub struct Included {
    /// Their contents, by relative path.
    pub files: BTreeMap<String, Vec<u8>>,
    /// The one at which the program starts, if that is not the submission's own main file.
    pub driver: Option<String>,
}

/// What a Kattis package asks of its example submissions.
#[derive(Clone, Debug, Default)]
pub struct PackageAudit {
    /// By the name of each solution.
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
