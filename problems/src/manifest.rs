//! `problem.toml`: a problem's limits, sizes, options and groups, each stated once.

use std::collections::BTreeMap;

use geojudge_generators::recipes::Recipe;
use geojudge_wording::{grouped, unknown};
use serde::Deserialize;

use crate::text::{TextError, parse_toml};

/// The version of `problem.toml` that this build reads.
const FORMAT: u32 = 1;

/// Everything about a problem that is data.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Manifest {
    format: u32,
    /// Its name for people.
    pub title: String,
    /// How the running time of an accepted program may grow with the size of a `large` test.
    pub complexity: String,
    /// The inputs of the group `samples`.
    pub samples: Vec<String>,
    /// Whether changing one token of a right answer may leave it right, as in a free choice of
    /// guards. Otherwise `verify` takes any such answer that passes for a flaw of the checker.
    #[serde(default)]
    pub loose_answers: bool,
    /// By what share of its size, or of 1, a number may miss the exact one.
    #[serde(skip, default = "default_tolerance")]
    pub tolerance: f64,
    /// Whether output is read by rules other than the catalogue's.
    #[serde(skip)]
    pub has_own_reading: bool,
    /// What a program may use on one test.
    pub limits: Limits,
    /// Bounds on generated inputs, by the name that the statement uses. Holds `coordinate`.
    pub sizes: Sizes,
    /// The values of each option. The first is the default.
    #[serde(default)]
    pub options: BTreeMap<String, Vec<String>>,
    /// The groups after `samples`, in test order.
    #[serde(rename = "group")]
    pub groups: Vec<GroupPlan>,
}

/// What a program may use on one test.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Limits {
    /// CPU seconds, before the language's factor.
    pub time: f64,
    /// MiB.
    #[serde(default = "default_memory")]
    pub memory: u64,
    /// MiB of standard output.
    #[serde(default = "default_output")]
    pub output: u64,
    /// Replaces the time factor of the languages named, where this problem's work costs them more.
    #[serde(default)]
    pub time_factors: BTreeMap<String, f64>,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            time: default_time(),
            memory: default_memory(),
            output: default_output(),
            time_factors: BTreeMap::new(),
        }
    }
}

fn default_time() -> f64 {
    2.0
}

fn default_tolerance() -> f64 {
    crate::rejection::TOLERANCE
}

fn default_memory() -> u64 {
    256
}

fn default_output() -> u64 {
    32
}

/// A group of tests, which earns its weight if all of them pass.
#[derive(Clone, Debug, Deserialize)]
#[serde(from = "StatedGroup")]
pub struct GroupPlan {
    /// What results and `--group` call it.
    pub name: String,
    /// How the harness treats it.
    pub kind: Group,
    /// What its tests are about: as a rule its name, which cannot change because assignments use
    /// it. Empty for samples and for an author's own group.
    pub subject: String,
    /// Its share of the score.
    pub weight: f64,
    /// How many tests it has.
    pub tests: usize,
    /// The recipe of each, if they are made by ours.
    pub recipes: Vec<Recipe>,
    /// The most elements in one of them.
    pub size: usize,
    /// What it holds, in a few words for the student.
    pub about: String,
    /// The names of its tests, if they are kept in files and not generated.
    pub files: Vec<String>,
    /// The groups that must pass too before it earns anything.
    pub requires: Vec<String>,
    /// Whether each test that passes earns its part of the weight.
    pub pays_each_test: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StatedGroup {
    name: String,
    subject: Option<String>,
    weight: u32,
    size: usize,
    about: String,
}

impl From<StatedGroup> for GroupPlan {
    fn from(stated: StatedGroup) -> Self {
        Self {
            subject: stated.subject.unwrap_or_else(|| stated.name.clone()),
            size: stated.size,
            about: stated.about,
            ..Self::new(&stated.name, stated.weight, 0)
        }
    }
}

impl GroupPlan {
    /// The name of the group of the statement's examples.
    pub const SAMPLES: &str = "samples";
    /// The name of the group that tests speed.
    pub const LARGE: &str = "large";

    /// A group of any name but `samples` and `large` has small tests.
    pub fn new(name: &str, weight: u32, tests: usize) -> Self {
        Self {
            name: name.into(),
            kind: match name {
                Self::SAMPLES => Group::Samples,
                Self::LARGE => Group::Large,
                _ => Group::Small,
            },
            subject: String::new(),
            recipes: Vec::new(),
            weight: weight.into(),
            tests,
            size: 0,
            about: String::new(),
            files: Vec::new(),
            requires: Vec::new(),
            pays_each_test: false,
        }
    }

    /// The examples in a statement. They are printed there, so passing them earns nothing.
    pub fn samples(count: usize) -> Self {
        Self {
            about: "the examples in the statement".into(),
            ..Self::new(Self::SAMPLES, 0, count)
        }
    }
}

/// The kinds of group. Groups of small tests may have any name and subject.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// The statement's examples.
    Samples,
    /// Tests of correctness, small enough for any algorithm.
    Small,
    /// The worst cases of slower algorithms.
    Large,
}

/// Bounds on generated inputs, by name.
pub type Sizes = BTreeMap<String, i64>;

/// A value for every option of a problem.
pub type Options = BTreeMap<String, String>;

impl Manifest {
    /// One with the usual limits, and no tests yet.
    pub fn titled(title: &str) -> Self {
        Self {
            format: FORMAT,
            title: title.into(),
            complexity: String::new(),
            samples: Vec::new(),
            loose_answers: false,
            tolerance: default_tolerance(),
            has_own_reading: false,
            limits: Limits::default(),
            sizes: BTreeMap::new(),
            options: BTreeMap::new(),
            groups: Vec::new(),
        }
    }

    /// A statement's `template` with the sizes and `options` filled in, or what is wrong with it.
    pub fn fill(&self, template: &str, options: &Options) -> Result<String, TextError> {
        let sizes = self
            .sizes
            .iter()
            .map(|(name, &size)| (name.clone(), grouped(size)));
        let values: BTreeMap<String, String> = sizes.chain(options.clone()).collect();
        let mut templates = minijinja::Environment::new();
        templates.set_undefined_behavior(minijinja::UndefinedBehavior::Strict);
        // An author's loops must end.
        templates.set_fuel(Some(1_000_000));
        let names = geojudge_wording::one_of(values.keys().map(String::as_str));
        let statement = templates.render_str(template, minijinja::Value::from(values));
        statement.map_err(|error| TextError {
            line: error.line().unwrap_or(1),
            cause: format!(
                "{} in a placeholder, which may name {names}; put other double braces between {{% raw %}} and {{% endraw %}}",
                error.kind()
            ),
        })
    }

    /// Reads `problem.toml`, and puts `samples` first among the groups.
    pub(crate) fn parse(bytes: &[u8]) -> Result<Self, TextError> {
        let mut manifest: Self = parse_toml(bytes)?;
        if manifest.format != FORMAT {
            let cause = format!(
                "format {} is not known; this build reads {FORMAT}",
                manifest.format
            );
            return Err(TextError { line: 1, cause });
        }
        let samples = GroupPlan::samples(manifest.samples.len());
        manifest.groups.insert(0, samples);
        Ok(manifest)
    }

    /// The largest size of a coordinate in the input.
    pub fn coordinate_limit(&self) -> i64 {
        let stated = self.sizes.get("coordinate").copied();
        stated.unwrap_or(geojudge_reference::kernel::MAX_COORDINATE)
    }

    /// The defaults, overridden by `chosen`; or what is wrong with a choice.
    pub fn choose(&self, chosen: &[(String, String)]) -> Result<Options, String> {
        let default =
            |(name, values): (&String, &Vec<String>)| Some((name.clone(), values.first()?.clone()));
        let mut options: Options = self.options.iter().filter_map(default).collect();
        for (name, value) in chosen {
            let Some(values) = self.options.get(name) else {
                return Err(unknown(
                    "option",
                    name,
                    self.options.keys().map(String::as_str),
                ));
            };
            if !values.contains(value) {
                return Err(unknown(name, value, values.iter().map(String::as_str)));
            }
            options.insert(name.clone(), value.clone());
        }
        Ok(options)
    }
}
