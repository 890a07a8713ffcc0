//! What is known of a failure beyond its verdict. `explain` finds it; it is a part of the results.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use geojudge_problems::{Problem, Scene, catalogue};
use geojudge_wording::unknown;
use serde::{Deserialize, Serialize};

use super::Verdict;

/// Empty for a program that passed, and wherever nothing was shown.
#[derive(Clone, Default, Deserialize, Serialize)]
pub struct Explanation {
    pub counterexample: Option<Counterexample>,
    /// Best first.
    pub hints: Vec<Hint>,
    /// After a time-out: the times on ever larger inputs of the failed test's family.
    pub growth: Vec<Timing>,
}

/// A valid input on which the program fails, as small as could be found. The texts are raw:
/// whoever shows them escapes them.
#[derive(Clone, Deserialize, Serialize)]
pub struct Counterexample {
    pub input: String,
    /// What the program printed, cut short if it is far longer than a right output.
    pub output: String,
    pub expected: String,
    pub message: String,
    pub verdict: Verdict,
    /// How many points, half-planes or normals the input holds; 0 if the problem declares no shape.
    pub points: usize,
    /// Where the input was saved, if it could be.
    pub file: Option<String>,
    /// The shell command that runs the program on that file.
    pub replay: Option<String>,
}

impl Counterexample {
    /// A picture of more points explains nothing, and its graphics would take hundreds of MiB.
    const MOST_DRAWN_POINTS: usize = 50_000;

    /// What a picture of it shows, if the problem can draw it.
    pub fn scene(&self, problem: &dyn Problem) -> Option<Scene> {
        let output = (self.verdict == Verdict::WrongAnswer).then_some(self.output.as_bytes());
        let draw = || problem.scene(self.input.as_bytes(), output).ok();
        (self.points <= Self::MOST_DRAWN_POINTS).then(draw)?
    }
}

/// A likely cause, with the experiment that showed it.
#[derive(Clone, Deserialize, Serialize)]
pub struct Hint {
    pub kind: HintKind,
    /// Safe to print on a terminal.
    pub text: String,
}

impl Hint {
    pub fn new(kind: HintKind, text: String) -> Self {
        Self { kind, text }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(try_from = "String", into = "&str")]
pub enum HintKind {
    /// One of the shape's degeneracies, by its name.
    Degeneracy(DegeneracyName),
    Tiny,
    /// Overflow or rounding.
    Magnitude,
    /// Only long inputs fail.
    Size,
    Digits,
    Direction,
    Indexing,
    Format,
    Growth,
    /// What a sanitizer says.
    Crash,
    /// The same input gets different outputs.
    Unstable,
}

/// An alias, since serde would borrow a field that is written as `&str`.
type DegeneracyName = &'static str;

impl HintKind {
    /// The kinds that every problem has.
    const GENERAL: [Self; 10] = [
        Self::Tiny,
        Self::Magnitude,
        Self::Size,
        Self::Digits,
        Self::Direction,
        Self::Indexing,
        Self::Format,
        Self::Growth,
        Self::Crash,
        Self::Unstable,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Degeneracy(name) => name,
            Self::Tiny => "tiny",
            Self::Magnitude => "magnitude",
            Self::Size => "size",
            Self::Digits => "digits",
            Self::Direction => "direction",
            Self::Indexing => "indexing",
            Self::Format => "format",
            Self::Growth => "growth",
            Self::Crash => "crash",
            Self::Unstable => "unstable",
        }
    }
}

impl From<HintKind> for &str {
    fn from(kind: HintKind) -> Self {
        kind.name()
    }
}

impl TryFrom<String> for HintKind {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        static ALL: LazyLock<BTreeSet<HintKind>> = LazyLock::new(|| {
            let degeneracies = catalogue::ids().filter_map(|id| {
                let problem = catalogue::open(id, &[]).ok()?;
                let sample = problem.valid_input(problem.manifest().samples.first()?.as_bytes());
                Some(sample.ok()?.degeneracy_names())
            });
            degeneracies
                .flatten()
                .map(HintKind::Degeneracy)
                .chain(HintKind::GENERAL)
                .collect()
        });
        let found = ALL.iter().copied().find(|kind| kind.name() == name);
        found.ok_or_else(|| unknown("kind of hint", &name, ALL.iter().map(|kind| kind.name())))
    }
}

/// The time that one size of input took.
#[derive(Clone, Copy, Deserialize, Serialize)]
pub struct Timing {
    pub size: usize,
    pub cpu_ms: f64,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_kind_of_hint_is_stored_by_its_name() {
        let read = |name: &str| serde_json::from_value::<HintKind>(name.into());
        for name in [
            "collinear",
            "coincident",
            "vertical",
            "parallel",
            "coplanar",
            "cocircular",
            "tiny",
            "unstable",
        ] {
            assert_eq!(serde_json::to_value(read(name).unwrap()).unwrap(), name);
        }
        let error = read("colinear").unwrap_err().to_string();
        assert!(error.ends_with("did you mean \"collinear\"?"), "{error}");
    }

    #[test]
    fn a_huge_example_is_not_drawn() {
        let problem = catalogue::open("convex-hull", &[]).unwrap();
        for (points, is_drawn) in [(50_000, true), (50_001, false)] {
            let example = Counterexample {
                input: format!("{points}\n{}", "0 0\n".repeat(points)),
                output: String::new(),
                expected: String::new(),
                message: String::new(),
                verdict: Verdict::WrongAnswer,
                points,
                file: None,
                replay: None,
            };
            assert_eq!(example.scene(&*problem).is_some(), is_drawn);
        }
    }
}
