//! How the harness reaches any problem, and what it can ask of one whose input has a shape.

use std::path::Path;

use geojudge_generators::recipes::Recipe;

use crate::figure::Scene;
use crate::folder::{Answer, KattisRules, ProblemFolder};
use crate::manifest::{GroupPlan, Manifest, Options};
use crate::rejection::Rejection;
use crate::shapes::Part;
use crate::solutions::Solution;
use crate::text::TextError;
use crate::valid_input::ValidInput;

/// A problem with its options chosen. Inputs and outputs are bytes, in any saved form.
pub trait Problem: Send + Sync {
    /// The name by which it is asked for.
    fn id(&self) -> &str;

    /// Its limits, sizes and groups.
    fn manifest(&self) -> &Manifest;

    /// The value of each option.
    fn options(&self) -> &Options;

    /// The statement's own text in Markdown, without the title, limits and samples.
    fn statement(&self) -> Result<String, ProblemError>;

    /// The reference's algorithms. The first is the default.
    fn algorithms(&self) -> Vec<AlgorithmInfo>;

    /// The input of `test`, which is valid, and the same for one seed everywhere.
    fn generate(&self, test: Test<'_>, seed: &str) -> Result<Vec<u8>, ProblemError>;

    /// Makes sure that `input` keeps every promise of the statement, and returns it laid out as
    /// every generated test is.
    fn validate(&self, input: &[u8]) -> Result<Vec<u8>, ProblemError>;

    /// How many points, segments, vertices and queries a valid input holds.
    fn size(&self, input: &[u8]) -> usize;

    /// The programs that ship with it, in order of name.
    fn solutions(&self) -> Vec<Solution>;

    /// A right output for `input`, by the algorithm at this index of [`Problem::algorithms`].
    fn solve(&self, input: &[u8], algorithm: usize) -> Result<Vec<u8>, ProblemError>;

    /// Why `output` is wrong for `input`, or `None` if it is right. The input is one that was
    /// generated or validated: its geometry is not validated again.
    fn check(&self, input: &[u8], output: &[u8]) -> Result<Option<Rejection>, ProblemError>;

    /// `None` if its input is plain text, with no declared shape.
    fn geometry(&self) -> Option<&dyn Geometry>;

    /// `None` if it is built in.
    fn as_folder(&self) -> Option<&dyn ProblemFolder>;
}

/// What a problem can do because the shape of its input is known.
pub trait Geometry {
    /// The parts that an input is made of, in order.
    fn layout(&self) -> Vec<Part>;

    /// A picture of `input`, of a right answer and, if there is one, of `output` and its fault.
    fn scene(&self, input: &[u8], output: Option<&[u8]>) -> Result<Scene, ProblemError>;

    /// `input` in a form that can be examined, shrunk and experimented on.
    fn valid_input(&self, input: &[u8]) -> Result<ValidInput, ProblemError>;
}

/// Shortcuts for callers that treat every problem alike.
impl dyn Problem + '_ {
    /// [`Geometry::scene`], or an error that says why there is none.
    pub fn scene(&self, input: &[u8], output: Option<&[u8]>) -> Result<Scene, ProblemError> {
        self.geometry_for("a picture")?.scene(input, output)
    }

    /// [`Geometry::valid_input`], or an error that says why there is none.
    pub fn valid_input(&self, input: &[u8]) -> Result<ValidInput, ProblemError> {
        self.geometry_for("shrinking")?.valid_input(input)
    }

    fn geometry_for(&self, purpose: &str) -> Result<&dyn Geometry, ProblemError> {
        let cause = || {
            format!(
                "{} declares no input shape, which {purpose} needs",
                self.id()
            )
        };
        self.geometry()
            .ok_or_else(|| ProblemError::Refused(cause()))
    }

    /// As [`Problem::check`]. A built-in checker needs no `answer`.
    pub fn check_against(
        &self,
        answer: Answer<'_>,
        input: &[u8],
        output: &[u8],
    ) -> Result<Option<Rejection>, ProblemError> {
        match self.as_folder() {
            Some(folder) => folder.check_against(answer, input, output),
            None => self.check(input, output),
        }
    }

    /// The folder that it was read from.
    pub fn folder(&self) -> Option<&Path> {
        Some(self.as_folder()?.path())
    }

    /// Its part of a cache key. A built-in problem adds nothing to the judge's own version.
    pub fn fingerprint(&self) -> &str {
        self.as_folder().map_or("", ProblemFolder::fingerprint)
    }

    /// Its further rules, if it is a Kattis package.
    pub fn kattis(&self) -> Option<&KattisRules> {
        self.as_folder()?.kattis()
    }
}

/// Why a [`Problem`] could not do what was asked. Never a verdict on an output.
#[derive(Clone, Debug, thiserror::Error)]
pub enum ProblemError {
    /// The input breaks a promise of the statement.
    #[error("{0}")]
    InvalidInput(#[from] TextError),
    /// The input is past a limit, or the problem's own validator refuses it.
    #[error("{0}")]
    Refused(String),
    /// The problem itself is faulty.
    #[error("{0}")]
    Broken(String),
}

/// One of the reference's algorithms.
#[derive(Clone, Copy, Debug)]
pub struct AlgorithmInfo {
    /// The value of `--algorithm`.
    pub name: &'static str,
    /// Its running time, such as "n log n".
    pub complexity: &'static str,
    /// The same, as a benchmark can measure it.
    pub growth: Growth,
}

/// The powers of a `large` test's size by which time and memory grow at worst, logarithms aside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Growth {
    /// 1 for n and for n log n, 2 for n² and for n a query.
    pub time: u8,
    /// Likewise.
    pub memory: u8,
}

impl Growth {
    /// n or n log n time.
    pub const LINEAR: Self = Self { time: 1, memory: 1 };
    /// n² time.
    pub const QUADRATIC: Self = Self { time: 2, memory: 1 };
    /// n³ time.
    pub const CUBIC: Self = Self { time: 3, memory: 1 };
}

/// Names one test of a problem.
#[derive(Clone, Copy, Debug)]
pub struct Test<'a> {
    /// The group that it belongs to.
    pub group: &'a GroupPlan,
    /// Its place in the group, counted from 0.
    pub index: usize,
    /// The most elements that it holds. Below the group's own, it is a smaller test of one family.
    pub size: usize,
}

impl<'a> Test<'a> {
    /// The recipe that makes it, if it is one of ours.
    pub fn recipe(&self) -> Option<&'a Recipe> {
        self.group.recipes.get(self.index)
    }

    /// Such as `collinear/03`. The numbers of a group have one width, so names sort in test order.
    pub fn name(&self) -> String {
        let (group, width) = (&self.group.name, self.group.tests.to_string().len().max(2));
        match self.group.files.get(self.index) {
            Some(file) => format!("{group}/{file}"),
            None => format!("{group}/{:0width$}", self.index + 1),
        }
    }
}

impl GroupPlan {
    /// Its tests, in order.
    pub fn each_test(&self) -> impl Iterator<Item = Test<'_>> {
        (0..self.tests).map(move |index| Test {
            group: self,
            index,
            size: self.size,
        })
    }
}
