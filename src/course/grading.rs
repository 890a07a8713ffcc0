//! Finds out which programs the class handed in, and judges those that have no result yet.

use std::collections::BTreeMap;
use std::str::FromStr;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::intake::{Choice, Staged, choose};
use super::store::{Origin, Record};
use super::{Assignment, Corrections, Store, Student};
use crate::assess::Assessor;
use crate::cache::Cache;
use crate::error::{Error, Result};
use crate::judge::{LimitOverrides, Plan, Schedule, judge};
use crate::parallel;
use crate::run::{Runner, Sandbox};
use crate::submission::Submission;

/// What the command line says about judging.
#[derive(Clone, Copy)]
pub struct Rules {
    pub limits: LimitOverrides,
    pub sandbox: Sandbox,
    pub explains: bool,
    pub jobs: usize,
}

pub struct Grading<'a> {
    pub assignment: &'a Assignment,
    pub students: &'a [Student],
    pub corrections: &'a Corrections,
    pub store: &'a Store,
    pub rules: Rules,
    cache: &'a Cache,
    /// For each problem: its tests, and their hash.
    pub(super) plans: Vec<(Plan<'a>, String)>,
    /// For each student.
    pub(super) surveys: Vec<Survey>,
}

/// What one student's hand-in holds.
#[derive(Default)]
pub(super) struct Survey {
    pub refusals: Vec<String>,
    /// For each problem.
    pub entries: Vec<Entry>,
}

pub(super) enum Entry {
    Program {
        /// Names its record.
        key: String,
        name: String,
        fingerprint: String,
    },
    Missing(String),
    NotAllowed(String),
    Unclear(String),
}

/// One program to judge, and the first student who handed it in.
#[derive(Clone)]
pub struct Job {
    pub key: String,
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
    pub fn of(self, jobs: &[Job]) -> Vec<Job> {
        jobs.iter()
            .skip(self.number - 1)
            .step_by(self.count)
            .cloned()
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
        students: &'a [Student],
        corrections: &'a Corrections,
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
            students,
            corrections,
            store,
            rules,
            cache,
            plans,
            surveys: Vec::new(),
        };
        let places = Vec::from_iter(0..students.len());
        let surveys = parallel::map(rules.jobs, &places, |&student| grading.survey_of(student));
        grading.surveys = surveys.into_iter().collect::<Result<_>>()?;
        Ok(grading)
    }

    fn choices(&self, student: usize) -> Result<(Staged, Vec<Choice>)> {
        let nothing = Default::default();
        let hand_in = self.students[student].hand_in.as_ref().unwrap_or(&nothing);
        let staged = Staged::of(hand_in, &self.assignment.languages)?;
        let choices = choose(&staged, self.assignment, |problem| {
            self.corrections.file(student, problem)
        });
        Ok((staged, choices))
    }

    fn survey_of(&self, student: usize) -> Result<Survey> {
        let (staged, choices) = self.choices(student)?;
        let entries = choices
            .into_iter()
            .enumerate()
            .map(|(problem, choice)| match choice {
                Choice::Found(program) => Entry::Program {
                    key: self.key(problem, &program.submission),
                    fingerprint: program.submission.fingerprint(),
                    name: program.name,
                },
                Choice::Missing(cause) => Entry::Missing(cause),
                Choice::NotAllowed(cause) => Entry::NotAllowed(cause),
                Choice::Unclear(cause) => Entry::Unclear(cause),
            });
        Ok(Survey {
            entries: entries.collect(),
            refusals: staged.refusals,
        })
    }

    fn overrides(&self, problem: usize) -> LimitOverrides {
        self.rules
            .limits
            .over(self.assignment.problems[problem].limits)
    }

    /// The hash of all that a result depends on. The compiler is recorded but left out of it, since
    /// the machine that merges results need not have one.
    fn key(&self, problem: usize, submission: &Submission) -> String {
        let (plan, tests_hash) = &self.plans[problem];
        let language = submission.language();
        let facts = serde_json::json!([
            env!("CARGO_PKG_VERSION"),
            plan.problem.id(),
            plan.problem.options(),
            plan.problem.fingerprint(),
            tests_hash,
            // Other groups stop at their first failure.
            Vec::from_iter(plan.groups.iter().map(|group| group.pays_each_test)),
            submission.source_hash(),
            language,
            self.overrides(problem).limits(plan.problem, language),
            self.rules.sandbox == Sandbox::Off,
            self.rules.explains,
        ]);
        format!(
            "{:.32}",
            blake3::hash(facts.to_string().as_bytes()).to_hex()
        )
    }

    /// Each distinct program once, in an order that every machine agrees on; or those of one student.
    pub fn jobs(&self, only: Option<usize>) -> Vec<Job> {
        let mut jobs = BTreeMap::new();
        let surveys = self.surveys.iter().enumerate();
        for (student, survey) in
            surveys.filter(|&(student, _)| only.is_none_or(|only| only == student))
        {
            for (problem, entry) in survey.entries.iter().enumerate() {
                if let Entry::Program { key, .. } = entry {
                    jobs.entry(key).or_insert_with(|| Job {
                        key: key.clone(),
                        student,
                        problem,
                    });
                }
            }
        }
        jobs.into_values().collect()
    }

    /// Those of `jobs` that have no result, or only a failure of the judge.
    pub fn unsettled(&self, jobs: &[Job]) -> Result<Vec<Job>> {
        let settled = parallel::map(self.rules.jobs, jobs, |job| self.store.is_settled(&job.key));
        let open = jobs
            .iter()
            .zip(settled)
            .map(|(job, settled)| Ok((!settled?).then(|| job.clone())));
        open.filter_map(Result::transpose).collect()
    }

    /// Judges `jobs` and stores each result as it finishes. Stops early only if storing fails.
    pub fn judge(&self, jobs: &[Job], runner: &Runner, done: &(dyn Fn() + Sync)) -> Result<()> {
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

    fn judge_one(&self, job: &Job, runner: &Runner, jobs: usize) -> Result<()> {
        // Programs are read again here, so that a class of any size fits in memory.
        let (_staged, mut choices) = self.choices(job.student)?;
        let program = match choices.swap_remove(job.problem) {
            Choice::Found(program) if self.key(job.problem, &program.submission) == job.key => {
                program
            }
            _ => {
                let student = self.students[job.student].label();
                return Err(Error::Invalid(format!(
                    "the files of {student} changed during grading; run it again"
                )));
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
            source_hash: program.submission.source_hash(),
            tests_hash: tests_hash.clone(),
        };
        let outcome = outcome.unwrap_or_else(|_| Err(Error::Judge("it crashed".into())));
        self.store.keep(&job.key, &Record::new(origin, outcome))
    }
}
