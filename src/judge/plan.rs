//! Which tests to run, and where their inputs come from.

use geojudge_problems::{Group, Problem, ProblemError, Test};
use geojudge_wording::unknown;

use crate::cache::Cache;
use crate::error::{Error, Result};

/// Groups of tests, in test order.
#[derive(Clone)]
pub struct Plan<'a> {
    pub problem: &'a dyn Problem,
    pub seed: &'a str,
    pub groups: Vec<PlannedGroup<'a>>,
    pub cache: &'a Cache,
}

#[derive(Clone, Default)]
pub struct PlannedGroup<'a> {
    pub name: String,
    pub about: String,
    pub weight: f64,
    /// The groups that must pass too before it earns anything.
    pub requires: Vec<String>,
    /// Whether each test that passes earns its part of the weight.
    pub pays_each_test: bool,
    /// Whether the results keep the program's outputs. Those to a secret test would give it away.
    pub shows_output: bool,
    pub tests: Vec<Source<'a>>,
}

/// Where one test's input comes from.
#[derive(Clone)]
pub enum Source<'a> {
    Generated(Test<'a>),
    /// A user's file, already validated.
    Given {
        name: String,
        input: Vec<u8>,
    },
}

impl Source<'_> {
    /// The name of the recipe that makes it, if it has one.
    pub fn recipe(&self) -> Option<String> {
        match self {
            Self::Generated(test) if test.group.kind == Group::Samples => Some("sample".into()),
            Self::Generated(test) => test.recipe().map(|recipe| recipe.name.clone()),
            Self::Given { .. } => None,
        }
    }

    pub fn name(&self) -> String {
        match self {
            Self::Generated(test) => test.name(),
            Self::Given { name, .. } => name.clone(),
        }
    }
}

impl<'a> Plan<'a> {
    /// The problem's own groups: those named in `only`, or all if it is empty.
    pub fn new(
        problem: &'a dyn Problem,
        seed: &'a str,
        only: &[String],
        cache: &'a Cache,
    ) -> Result<Self> {
        let groups = problem.manifest().groups.iter().map(|group| PlannedGroup {
            name: group.name.clone(),
            about: group.about.clone(),
            weight: group.weight,
            requires: group.requires.clone(),
            pays_each_test: group.pays_each_test,
            shows_output: false,
            tests: group.each_test().map(Source::Generated).collect(),
        });
        let groups = groups.collect();
        Self {
            problem,
            seed,
            groups,
            cache,
        }
        .only(only)
    }

    /// The same with the groups named in `only`, or with all if it is empty.
    pub fn only(mut self, only: &[String]) -> Result<Self> {
        let names = || self.groups.iter().map(|group| &*group.name);
        if let Some(stranger) = only
            .iter()
            .find(|name| !names().any(|known| known == *name))
        {
            let cause = unknown("group", stranger, names());
            return Err(Error::invalid(format!("{}: {cause}", self.problem.id())));
        }
        self.groups
            .retain(|group| only.is_empty() || only.contains(&group.name));
        Ok(self)
    }

    /// One group of a user's own inputs, which earns no marks.
    pub fn given(
        problem: &'a dyn Problem,
        seed: &'a str,
        tests: Vec<Source<'a>>,
        cache: &'a Cache,
    ) -> Self {
        let group = PlannedGroup {
            name: "input".into(),
            about: "your own input".into(),
            shows_output: true,
            tests,
            ..PlannedGroup::default()
        };
        Self {
            problem,
            seed,
            groups: vec![group],
            cache,
        }
    }

    /// The same, but for one group.
    pub fn without(&self, group: &str) -> Self {
        let others = self.groups.iter().filter(|it| it.name != group);
        Self {
            groups: others.cloned().collect(),
            ..*self
        }
    }

    /// Every test, in test order.
    pub fn sources(&self) -> impl Iterator<Item = &Source<'a>> {
        self.groups.iter().flat_map(|group| &group.tests)
    }

    /// The input of one test.
    pub fn input(&self, source: &Source<'_>) -> Result<Vec<u8>, ProblemError> {
        match source {
            Source::Given { input, .. } => Ok(input.clone()),
            Source::Generated(test) if !test.group.files.is_empty() => {
                self.problem.generate(*test, self.seed)
            }
            Source::Generated(test) => {
                let (problem, Test { group, size, .. }) = (self.problem, test);
                let what = format!(
                    "{} {:?} {} of {} at {size}",
                    problem.id(),
                    problem.options(),
                    test.name(),
                    group.tests
                );
                let key = self
                    .cache
                    .key("test")
                    .with(what)
                    .with(problem.fingerprint())
                    .with(self.seed);
                self.cache
                    .get_or_make(&key, || self.problem.generate(*test, self.seed))
            }
        }
    }
}
