//! The problem catalogue of geojudge: formats, test plans and checkers.
//!
//! A built-in problem is a folder with a manifest, a statement and a type that implements
//! `Definition`. The harness sees none of those types: it reaches every problem as a [`Problem`], which
//! deals in bytes.
//!
//! This crate is a part of the `geojudge` command and has no stable interface of its own.

mod bare;
mod builtin;
pub mod catalogue;
mod checkers;
mod comparison;
mod crossings;
mod definition;
mod each_query;
mod figure;
mod folder;
mod manifest;
mod plans;
mod problem;
mod rejection;
mod shapes;
mod solutions;
pub mod text;
mod valid_input;

pub use comparison::{Comparison, Numbers, Order};
pub use figure::{Graphic, Place, Scene};
pub use folder::{Answer, Demands, Included, KattisRules, ProblemFolder, Requirement};
pub use manifest::{Group, GroupPlan, Limits, Manifest, Options};
pub use problem::{AlgorithmInfo, Geometry, Growth, Problem, ProblemError, Test};
pub use rejection::Rejection;
pub use shapes::geometry::{Experiment, SMALL_NUMBER};
pub use shapes::{Change, Field, Occurrence, Part, Rarity, Record};
pub use solutions::{EDITS_FILE, Expectation, Solution, add_edited};
pub use valid_input::ValidInput;
