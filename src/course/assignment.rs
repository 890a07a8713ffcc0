//! `assignment.toml`: the problems, their points, and what the course changes about them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::Duration;

use geojudge_problems::{GroupPlan, Problem};
use geojudge_wording::unknown;
use serde::Deserialize;
use toml::Spanned;

use super::Feedback;
use crate::cache::Cache;
use crate::document::{Document, MOST_DATA_MIB, entries, read_file};
use crate::error::{Error, Result};
use crate::judge::{LimitOverrides, Plan, PlannedGroup, Source};
use crate::run::Sandbox;
use crate::submission::{Languages, Submission};
use crate::{package, starter};

/// The group of the instructor's own tests, and its weight unless another is given.
pub(super) const EXTRA: &str = "extra";
const EXTRA_WEIGHT: u32 = 10;
const MOST_POINTS: f64 = 1e6;

pub struct Assignment {
    pub title: String,
    pub problems: Vec<Exercise>,
    /// This machine's, with what the assignment allows them.
    pub languages: Languages,
    pub(super) python_packages: Option<PathBuf>,
}

/// A problem as the course sets it.
pub struct Exercise {
    /// Its column in the gradebook: the id, unless it was given a name.
    pub name: String,
    pub problem: Box<dyn Problem>,
    pub points: f64,
    /// In lower case.
    pub file: Option<glob::Pattern>,
    /// The ids of those allowed; all, if empty.
    pub languages: Vec<String>,
    pub limits: LimitOverrides,
    pub feedback: Feedback,
    /// Those that the assignment sets.
    pub(super) weights: BTreeMap<String, u32>,
    pub extra_tests: Vec<Source<'static>>,
    starters: OnceLock<Vec<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: Option<u32>,
    title: String,
    #[serde(default)]
    feedback: Feedback,
    #[serde(default)]
    languages: Vec<Spanned<String>>,
    python_packages: Option<Spanned<PathBuf>>,
    #[serde(default)]
    problem: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    id: Option<Spanned<String>>,
    path: Option<Spanned<PathBuf>>,
    name: Option<String>,
    points: Spanned<f64>,
    file: Option<Spanned<String>>,
    #[serde(default)]
    options: BTreeMap<String, Spanned<String>>,
    #[serde(default)]
    limits: Limits,
    languages: Option<Vec<Spanned<String>>>,
    #[serde(default)]
    weights: BTreeMap<String, Spanned<u32>>,
    #[serde(default)]
    tests: Vec<Spanned<PathBuf>>,
    feedback: Option<Feedback>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Limits {
    time: Option<Spanned<f64>>,
    memory: Option<Spanned<u64>>,
}

impl Assignment {
    /// The usual name of the file.
    pub const FILE: &str = "assignment.toml";

    /// `sandbox` is for the programs of the problems themselves.
    pub fn read(path: &Path, sandbox: Sandbox) -> Result<Self> {
        let document = Document::read(path)?;
        let file: File = document.parse()?;
        let mut languages = Languages::load()?;
        if let Some(packages) = &file.python_packages {
            let folder = document.beside(packages.get_ref()).canonicalize();
            let added = match folder.ok().filter(|folder| folder.is_dir()) {
                Some(folder) => languages.add_python_packages(&folder.to_string_lossy()),
                None => Err("there is no such folder".into()),
            };
            added.map_err(|cause| document.fault(packages, cause))?;
        }
        let mut problems: Vec<Exercise> = Vec::new();
        for entry in &file.problem {
            let problem = document.exercise(entry, &file, &languages, sandbox)?;
            if problems.iter().any(|other| other.name == problem.name) {
                let cause = "this problem is set twice";
                return Err(document
                    .fault(&entry.points, cause)
                    .advising("give each a name of its own, as in name = \"hull-cw\""));
            }
            problems.push(problem);
        }
        if problems.is_empty() {
            return Err(Error::in_file(path, "it sets no [[problem]]"));
        }
        Ok(Self {
            title: file.title,
            problems,
            languages,
            python_packages: file.python_packages.map(|it| document.beside(it.get_ref())),
        })
    }

    pub fn points(&self) -> f64 {
        self.problems.iter().map(|problem| problem.points).sum()
    }
}

impl Document<'_> {
    fn exercise(
        &self,
        entry: &Entry,
        file: &File,
        languages: &Languages,
        sandbox: Sandbox,
    ) -> Result<Exercise> {
        let problem = self.problem(entry, sandbox)?;
        let pattern = |file: &Spanned<String>| {
            glob::Pattern::new(&file.get_ref().to_lowercase()).map_err(|error| {
                self.fault(file, format_args!("this is no pattern: {}", error.msg))
            })
        };
        let language = |name: &Spanned<String>| match languages.get(name.get_ref()) {
            Ok(language) => Ok(language.id.clone()),
            Err(cause) => Err(self.fault(name, cause)),
        };
        let allowed = entry.languages.as_ref().unwrap_or(&file.languages);
        let exercise = Exercise {
            name: entry.name.clone().unwrap_or_else(|| problem.id().into()),
            points: self.within(&entry.points, "points", [0.0, MOST_POINTS])?,
            file: entry.file.as_ref().map(pattern).transpose()?,
            languages: allowed.iter().map(language).collect::<Result<_>>()?,
            limits: LimitOverrides {
                base_time: self
                    .seconds(&entry.limits.time)?
                    .map(Duration::from_secs_f64),
                base_memory_mib: self.mebibytes(&entry.limits.memory)?,
                ..LimitOverrides::default()
            },
            feedback: entry.feedback.unwrap_or(file.feedback),
            weights: self.weights(entry, &*problem)?,
            extra_tests: self.extra_tests(entry, &*problem)?,
            starters: OnceLock::new(),
            problem,
        };
        let cache = Cache::at(None);
        if exercise
            .plan("", &cache)?
            .groups
            .iter()
            .all(|group| group.weight == 0.0)
        {
            return Err(self.fault(
                &entry.points,
                "every group has the weight 0, so nothing earns the points",
            ));
        }
        Ok(exercise)
    }

    /// Options are added one by one, so that a fault gets its own line.
    fn problem(&self, entry: &Entry, sandbox: Sandbox) -> Result<Box<dyn Problem>> {
        let open = |chosen: &[(String, String)]| match (&entry.id, &entry.path) {
            (Some(id), None) => {
                package::open_by_id(id.get_ref(), &self.beside(""), chosen, sandbox)
                    .map_err(|error| self.fault(id, error.message()))
            }
            (None, Some(path)) => {
                package::open_folder(&self.beside(path.get_ref()), chosen, sandbox)
                    .map_err(|error| self.fault(path, error.message()))
            }
            _ => Err(self.fault(
                &entry.points,
                "give this problem either an id from `geojudge list`, or the path of its folder",
            )),
        };
        let (problem, mut chosen) = (open(&[])?, Vec::new());
        for (option, value) in &entry.options {
            chosen.push((option.clone(), value.get_ref().clone()));
            problem
                .manifest()
                .choose(&chosen)
                .map_err(|cause| self.fault(value, cause))?;
        }
        if chosen.is_empty() {
            Ok(problem)
        } else {
            open(&chosen)
        }
    }

    fn weights(&self, entry: &Entry, problem: &dyn Problem) -> Result<BTreeMap<String, u32>> {
        let own = problem.manifest().groups.iter().map(|group| &*group.name);
        if let Some(tests) = entry
            .tests
            .first()
            .filter(|_| own.clone().any(|name| name == EXTRA))
        {
            return Err(self
                .fault(
                    tests,
                    format_args!("the problem has a group {EXTRA} of its own"),
                )
                .advising("add the tests there"));
        }
        let names = own.chain((!entry.tests.is_empty()).then_some(EXTRA));
        let stated = entry.weights.iter().map(|(group, weight)| {
            match names.clone().any(|name| name == group) {
                true => Ok((group.clone(), self.weight(weight)?)),
                false => Err(self.fault(weight, unknown("group", group, names.clone()))),
            }
        });
        stated.collect()
    }

    fn extra_tests(&self, entry: &Entry, problem: &dyn Problem) -> Result<Vec<Source<'static>>> {
        let mut paths = Vec::new();
        for stated in &entry.tests {
            let path = self.beside(stated.get_ref());
            let mut found = vec![path.clone()];
            if !path.is_file() {
                let inputs = entries(&path)?
                    .into_iter()
                    .filter(|(name, _)| name.to_lowercase().ends_with(".in"));
                found = inputs.map(|(_, path)| path).collect();
            }
            if found.is_empty() {
                let cause = format!(
                    "{} is neither a file nor a folder with .in files",
                    path.display()
                );
                return Err(self.fault(stated, cause));
            }
            paths.extend(found);
        }
        let test = |(number, path): (usize, PathBuf)| {
            let input = problem.validate(&read_file(&path, MOST_DATA_MIB)?);
            Ok(Source::Given {
                name: format!("{EXTRA}/{number:02}"),
                input: input.map_err(|fault| Error::from_input(&path, fault))?,
            })
        };
        (1..).zip(paths).map(test).collect()
    }
}

impl Exercise {
    /// A group that earns nothing is left out, so that it fails nobody.
    pub(super) fn leaves_out(&self, group: &str) -> bool {
        self.weights.get(group) == Some(&0) && group != GroupPlan::SAMPLES
    }

    /// Its tests.
    pub fn plan<'a>(&'a self, seed: &'a str, cache: &'a Cache) -> Result<Plan<'a>> {
        let mut plan = Plan::new(&*self.problem, seed, &[], cache)?;
        plan.groups
            .extend((!self.extra_tests.is_empty()).then(|| PlannedGroup {
                name: EXTRA.into(),
                about: "the instructor's own tests".into(),
                weight: EXTRA_WEIGHT.into(),
                tests: self.extra_tests.clone(),
                ..PlannedGroup::default()
            }));
        plan.groups.retain(|group| !self.leaves_out(&group.name));
        for group in plan.groups.iter_mut().filter(|_| !self.weights.is_empty()) {
            group.weight = self
                .weights
                .get(&group.name)
                .map_or(group.weight, |&weight| weight.into());
            // Whoever sets weights wants partial credit, also from a package that gives all or nothing.
            group.requires.clear();
        }
        Ok(plan)
    }

    /// The fingerprints of its starter files.
    pub fn starters(&self, languages: &Languages) -> &[String] {
        self.starters.get_or_init(|| {
            Vec::from_iter(languages.iter().filter_map(|language| {
                let text = starter::starter(&*self.problem, language, "").ok()?;
                let name = format!("starter.{}", language.extensions.first()?);
                Some(
                    Submission::from_source(&name, text.as_bytes(), languages)
                        .ok()?
                        .fingerprint(),
                )
            }))
        })
    }
}
