//! Tests → verdicts → score.
//!
//! A [`Plan`] lists the tests, a [`Candidate`] is the program under test, and [`judge`] runs one on
//! the other. Whoever shows progress listens to its [`Event`]s; reports read its [`Results`].

mod budget;
mod candidate;
mod declaration;
mod explanation;
mod limits;
mod plan;
mod results;
mod schedule;
mod verdict;

pub use budget::judge_within;
pub use candidate::{Candidate, Trial};
pub use declaration::Declaration;
pub use explanation::{Counterexample, Explanation, Hint, HintKind, Timing};
pub use limits::LimitOverrides;
pub use plan::{Plan, PlannedGroup, Source};
pub use results::{GroupResult, Results, Setting, TestResult, rounded};
pub use schedule::{Event, Schedule, judge};
pub use verdict::Verdict;
