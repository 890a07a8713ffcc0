//! Judges the programs that have no result yet.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::intake::Choice;
use super::keys::Keys;
use super::store::{Origin, Record, Unkeyed};
use super::survey::{Entry, Found, Survey};
use super::{Assignment, Class, Store};
use crate::assess::Assessor;
use crate::cache::Cache;
use crate::error::{Error, Result};
use crate::judge::{LimitOverrides, Plan, Results, Schedule, Verdict, judge};
use crate::parallel;
use crate::run::{Runner, Sandbox};

/// What the command line says about judging.
#[derive(Clone, Copy)]
pub struct Rules {
    pub limits: LimitOverrides,
    pub sandbox: Sandbox,
    pub explains: bool,
    pub jobs: usize,
    /// Whether to judge again what another release has judged.
    pub rejudges: bool,
    /// Whether this machine judges, and does not only collect results.
    pub judges_here: bool,
}

pub struct Grading<'a> {
    pub assignment: &'a Assignment,
    pub class: &'a Class<'a>,
    pub store: &'a Store,
    pub rules: Rules,
    pub(super) cache: &'a Cache,
    pub(super) keys: Keys<'a>,
    /// For each problem: its tests, and their hash.
    pub(super) plans: Vec<(Plan<'a>, String)>,
    /// For each student.
    pub(super) surveys: Vec<Survey>,
    /// The first failure that the user can fix on this machine, such as a `ulimit`.
    pub machine_fault: OnceLock<Error>,
}

/// One program to judge, and the first student who handed it in.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    program: &'a Found,
    student: usize,
    problem: usize,
}

/// One of several equal parts of the work.
#[derive(Clone, Copy)]
pub struct Shard {
    /// From 1.
    pub number: usize,
    pub count: usize,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = text.split_once('/');
        match parts.map(|(number, count)| (number.parse(), count.parse())) {
            Some((Ok(number), Ok(count))) if (1..=count).contains(&number) => {
                Ok(Self { number, count })
            }
            _ => Err("write it as I/N, with I from 1 to N, such as 2/3"),
        }
    }
}

impl Shard {
    /// Its share of all the jobs. That depends on no run's progress.
    pub fn of<'a>(self, jobs: &[Job<'a>]) -> Vec<Job<'a>> {
        jobs.iter()
            .skip(self.number - 1)
            .step_by(self.count)
            .copied()
            .collect()
    }
}

fn tests_hash(plan: &Plan<'_>, jobs: usize) -> Result<String> {
    let sources = Vec::from_iter(plan.sources());
    let hashes = parallel::map(jobs, &sources, |source| {
        plan.input(source).map(|input| blake3::hash(&input))
    });
    let mut hasher = blake3::Hasher::new();
    for (source, hash) in sources.iter().zip(hashes) {
        hasher
            .update(source.name().as_bytes())
            .update(hash?.as_bytes());
    }
    Ok(hasher.finalize().to_hex().to_string())
}

impl<'a> Grading<'a> {
    /// Makes the tests, and looks into every hand-in.
    pub fn survey(
        assignment: &'a Assignment,
        class: &'a Class<'a>,
        (store, cache): (&'a Store, &'a Cache),
        rules: Rules,
    ) -> Result<Self> {
        let mut plans = Vec::new();
        for problem in &assignment.problems {
            let plan = problem.plan(&store.seed, cache)?;
            let hash = tests_hash(&plan, rules.jobs)?;
            plans.push((plan, hash));
        }
        let mut grading = Self {
            assignment,
            class,
            store,
            rules,
            cache,
            keys: Keys::new(assignment, rules, &store.seed)?,
            plans,
            surveys: Vec::new(),
            machine_fault: OnceLock::new(),
        };
        let places = Vec::from_iter(0..class.students.len());
        let surveys = parallel::map(rules.jobs, &places, |&student| grading.survey_of(student));
        grading.surveys = surveys.into_iter().collect::<Result<_>>()?;
        Ok(grading)
    }

    fn overrides(&self, problem: usize) -> LimitOverrides {
        self.rules
            .limits
            .over(self.assignment.problems[problem].limits)
    }

    /// Each distinct program of the students to be graded, once, in an order that every machine agrees on.
    pub fn jobs(&self) -> Vec<Job<'_>> {
        let mut jobs = BTreeMap::new();
        let surveys = self.surveys.iter().enumerate();
        for (student, survey) in surveys.filter(|&(student, _)| self.class.is_regraded(student)) {
            for (problem, entry) in survey.entries.iter().enumerate() {
                if let Entry::Program(program) = entry {
                    jobs.entry(&program.key).or_insert(Job {
                        program,
                        student,
                        problem,
                    });
                }
            }
        }
        jobs.into_values().collect()
    }

    /// Takes over the results for `jobs` that the first release left in this folder, and all that
    /// the `others` hold.
    pub fn collect(&self, jobs: &[Job<'_>], others: &[PathBuf]) -> Result<()> {
        let settings = Vec::from_iter((0..self.plans.len()).map(|it| self.keys.of_problem(it)));
        let migrate = |folder: &Path, is_own: bool| {
            let mut lacking = jobs
                .iter()
                .filter(|job| !self.store.has(&job.program.key))
                .peekable();
            let Some(unkeyed) = lacking
                .peek()
                .map(|_| Unkeyed::in_folder(folder))
                .transpose()?
                .filter(|it| !it.is_empty())
            else {
                return Ok(());
            };
            for job in lacking {
                let Found {
                    key, source_hash, ..
                } = job.program;
                let (name, settings) = (
                    &self.assignment.problems[job.problem].name,
                    &settings[job.problem],
                );
                if (!is_own || self.store.may_upgrade(name, settings))
                    && unkeyed.migrate(self.store, [key, source_hash], &|it| {
                        self.keys.fit(job.problem, it)
                    })?
                {
                    self.store.note_upgrade(name, settings)?;
                }
            }
            Ok(())
        };
        for (folder, job) in others
            .iter()
            .flat_map(|it| jobs.iter().map(move |job| (it, job)))
        {
            let is_current = |record: &Record| record.is_current(&self.plans[job.problem].1);
            self.store.adopt(folder, &job.program.key, &is_current)?;
        }
        migrate(&self.store.path(""), true)?;
        others.iter().try_for_each(|folder| migrate(folder, false))
    }

    /// Another release's result stands until the instructor asks otherwise. This one's stands
    /// until the toolchain changes, or an explanation that it lacks is wanted.
    fn is_settled(&self, job: &Job<'_>) -> Result<bool> {
        let Found { key, toolchain, .. } = job.program;
        Ok(match self.store.record(key)? {
            Some(record) if record.is_current(&self.plans[job.problem].1) => {
                (toolchain.as_ref()).is_none_or(|own| *own == record.results.setting.toolchain)
                    && (record.is_explained
                        || !self.rules.explains
                        || !record.results.verdict.is_failure())
            }
            record => record.is_some() && !self.rules.rejudges,
        })
    }

    /// Those of `jobs` that still have to be judged.
    pub fn unsettled<'j>(&self, jobs: &[Job<'j>]) -> Result<Vec<Job<'j>>> {
        let settled = parallel::map(self.rules.jobs, jobs, |job| self.is_settled(job));
        let open = jobs
            .iter()
            .zip(settled)
            .map(|(job, settled)| Ok((!settled?).then_some(*job)));
        open.filter_map(Result::transpose).collect()
    }

    /// Clears what earlier runs noted of their failures on `jobs`.
    pub fn forget_failures(&self, jobs: &[Job<'_>]) {
        jobs.iter()
            .for_each(|job| self.store.forget_failure(&job.program.key));
    }

    /// Whether the judge failed on any of `jobs` that keeps an earlier result.
    pub fn has_failed_again(&self, jobs: &[Job<'_>]) -> bool {
        let mut keys = jobs.iter().map(|job| &job.program.key);
        keys.any(|key| self.store.has(key) && self.store.failure(key).is_some())
    }

    /// Judges `jobs` and stores each result as it finishes. Stops early only if storing fails.
    pub fn judge(&self, jobs: &[Job<'_>], runner: &Runner, done: &(dyn Fn() + Sync)) -> Result<()> {
        let (has_failed, each) = (AtomicBool::new(false), self.rules.jobs / jobs.len().max(1));
        let outcomes = parallel::map(self.rules.jobs, jobs, |job| {
            if has_failed.load(Relaxed) {
                return Ok(());
            }
            let outcome = self.judge_one(job, runner, each.max(1));
            has_failed.fetch_or(outcome.is_err(), Relaxed);
            done();
            outcome
        });
        outcomes.into_iter().collect()
    }

    fn judge_one(&self, job: &Job<'_>, runner: &Runner, jobs: usize) -> Result<()> {
        // Programs are read again here, so that a class of any size fits in memory.
        let (key, (mut choices, _)) = (&job.program.key, self.choices(job.student)?);
        let program = match choices.swap_remove(job.problem).0 {
            Choice::Found(program) if self.keys.of(job.problem, &program.submission) == *key => {
                program
            }
            _ => {
                let student = self.class.students[job.student].label();
                return Err(Error::invalid(format!(
                    "the files of {student} changed during grading"
                ))
                .advising("run it again"));
            }
        };
        let (plan, tests_hash) = &self.plans[job.problem];
        let assessor = Assessor {
            runner,
            cache: self.cache,
            overrides: self.overrides(job.problem),
            jobs,
            explains: self.rules.explains,
            listener: &|_| {},
        };
        let schedule = Schedule {
            jobs,
            run_all: false,
        };
        // Classmates may share this record, so it names no folder of this student's.
        let name = program.submission.main_name();
        let assess = || {
            assessor.assess(
                &program.submission,
                name,
                plan.clone(),
                |plan, candidate| judge(plan, candidate, schedule, &|_| {}),
            )
        };
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(assess));
        let origin = Origin {
            judge_version: env!("CARGO_PKG_VERSION").into(),
            source_hash: job.program.source_hash.clone(),
            tests_hash: tests_hash.clone(),
        };
        let outcome = outcome.unwrap_or_else(|_| Err(Error::internal("it crashed".into())));
        match outcome.and_then(without_judge_error) {
            Ok(results) => self
                .store
                .keep(&Record::new(key, origin, results, self.rules.explains)),
            Err(error) => {
                if !error.is_judges() && job.program.toolchain.is_some() {
                    self.machine_fault.get_or_init(|| error.clone());
                }
                self.store.note_failure(key, &error.message())
            }
        }
    }
}

fn without_judge_error(results: Results) -> Result<Results> {
    if results.verdict != Verdict::JudgeError {
        return Ok(results);
    }
    let cause = results
        .first_failure()
        .map(|test| format!("{}: {}", test.name, test.message));
    Err(Error::internal(cause.unwrap_or_default()))
}
