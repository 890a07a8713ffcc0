//! `geojudge test`: the main job, on one program or on a whole assignment.

use std::path::{Path, PathBuf};
use std::time::Duration;

use geojudge_problems::Problem;
use geojudge_wording::unknown;

use super::arguments::{TestsArguments, seconds};
use super::judging::{JudgingArguments, Session, Target};
use super::watch::{self, Sources};
use super::words::{argument, flags};
use super::{Status, files};
use crate::course::{Assignment, Choice, Exercise, Staged, choose};
use crate::error::{Error, Result};
use crate::judge::{Plan, Results, Schedule, Source, judge, judge_within};
use crate::report::{Part, Scorecard};

#[derive(clap::Args)]
#[command(
    mut_arg("problem", |problem| problem.required(false)),
    mut_arg("submission", |submission| submission.required(false)),
    after_help = "In a folder with assignment.toml, leave out SUBMISSION to judge your program for that problem, or both to judge them all."
)]
pub struct Arguments {
    #[command(flatten)]
    judging: JudgingArguments,
    #[command(flatten)]
    tests: TestsArguments,
    /// Run on this input of your own in place of the tests; may be repeated
    #[arg(
        long = "input",
        value_name = "FILE",
        conflicts_with = "groups",
        requires = "problem"
    )]
    inputs: Vec<PathBuf>,
    /// Go on in a group after its first failure
    #[arg(long)]
    all: bool,
    /// Finish within this time, leaving tests unfinished if need be: for a service that stops long jobs
    #[arg(long, value_name = "SECONDS", env = "GEOJUDGE_TOTAL_TIME", value_parser = seconds)]
    total_time: Option<Duration>,
    /// Judge it again whenever it is saved
    #[arg(long)]
    watch: bool,
    /// The assignment to judge [default: assignment.toml]
    #[arg(long, value_name = "FILE", conflicts_with = "submission")]
    assignment: Option<PathBuf>,
    /// The folder with the programs for the assignment [default: the one that it lies in]
    #[arg(long, value_name = "DIR", conflicts_with = "submission")]
    work: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    match arguments.judging.program.submission {
        Some(_) => arguments.judge_program(),
        None => arguments.judge_assignment(),
    }
}

impl Arguments {
    fn judge_program(&self) -> Result<Status> {
        let judging = &self.judging;
        if self.watch {
            let look = || {
                let found = judging.program.find()?;
                Ok(Sources {
                    hash: found.source_hash(),
                    files: found.files().into(),
                })
            };
            return watch::run(judging.program.path(), &look, &self.inputs);
        }
        let problem = judging.problem.open()?;
        let session = judging.session([&*problem].into_iter())?;
        let plan = self.narrowed(
            Plan::new(&*problem, &self.tests.seed.text, &[], &session.cache)?,
            &session,
        )?;
        let results = self
            .judge(&session, &[(judging.target()?, plan)])?
            .remove(0);
        judging
            .outputs
            .write(&Scorecard::of_one(&*problem, results))
    }

    fn judge_assignment(&self) -> Result<Status> {
        let (judging, path) = (
            &self.judging,
            self.assignment
                .as_deref()
                .unwrap_or(Assignment::FILE.as_ref()),
        );
        let is_for_a_program = !judging.problem.options.is_empty()
            || judging.program.lang.is_some()
            || judging.program.main.is_some();
        if is_for_a_program || self.assignment.is_none() && !path.exists() {
            return Err(Error::invalid(format!(
                "give a problem and a program, as in `geojudge test convex-hull hull.cpp`; they can be left out only in a folder with {}, and without --set, --lang and --main",
                Assignment::FILE
            )));
        }
        let assignment = Assignment::read(path, judging.problem.sandbox)?;
        let names = || assignment.problems.iter().map(|exercise| &*exercise.name);
        let only = judging.problem.problem.as_deref();
        if let Some(name) = only.filter(|name| !names().any(|known| known == *name)) {
            return Err(Error::in_file(path, unknown("problem", name, names())));
        }
        let work = self
            .work
            .as_deref()
            .or(path.parent())
            .unwrap_or(Path::new(""));
        let folder = if work.as_os_str().is_empty() {
            Path::new(".")
        } else {
            work
        };
        let chosen = || {
            let staged = Staged::of_folder(folder, &assignment.languages)?;
            let choices = assignment
                .problems
                .iter()
                .zip(choose(&staged, &assignment, |_| None));
            Ok::<_, Error>(Vec::from_iter(
                choices.filter(|(exercise, _)| only.is_none_or(|name| name == exercise.name)),
            ))
        };
        if self.watch {
            let hash = |(_, choice): (_, Choice)| {
                choice
                    .program()
                    .map_or_else(|cause| cause, |it| it.submission.source_hash())
            };
            let look = || {
                Ok(Sources {
                    hash: chosen()?.into_iter().map(hash).collect(),
                    files: Vec::new(),
                })
            };
            return watch::run(folder, &look, &self.inputs);
        }

        let session = judging.session(
            assignment
                .problems
                .iter()
                .map(|exercise| &*exercise.problem),
        )?;
        let (mut parts, mut programs) = (Vec::new(), Vec::new());
        for (exercise, choice) in chosen()? {
            let plan = exercise.plan(&self.tests.seed.text, &session.cache)?;
            let plan = self.narrowed(plan, &session)?;
            let found = self
                .target(exercise, choice, work)
                .map(|target| programs.push((target, plan)));
            parts.push((exercise, found));
        }
        let mut judged = self.judge(&session, &programs)?;
        // Some of the tests say nothing about the points.
        let is_whole = self.inputs.is_empty() && self.tests.groups.is_empty();
        let parts = parts.into_iter().map(|(exercise, found)| Part {
            name: &exercise.name,
            problem: &*exercise.problem,
            points: if is_whole { exercise.points } else { 0.0 },
            feedback: exercise.feedback,
            outcome: found.map(|()| judged.remove(0)),
        });
        judging.outputs.write(&Scorecard {
            title: Some(&assignment.title),
            parts: parts.collect(),
        })
    }

    /// The program for `exercise`, or why there is none.
    fn target(&self, exercise: &Exercise, choice: Choice, work: &Path) -> Result<Target, String> {
        let program = choice.program()?;
        let places = [("--assignment", &self.assignment), ("--work", &self.work)];
        let places = flags(places.map(|(flag, path)| (flag, path.as_deref().and_then(argument))));
        let path = work.join(&program.name).display().to_string();
        Ok(Target {
            name: path.trim_start_matches("./").into(),
            submission: program.submission,
            limits: exercise.limits,
            call: Some([exercise.name.clone()].into_iter().chain(places).collect()),
        })
    }

    /// The results of each program on its plan.
    fn judge(&self, session: &Session, programs: &[(Target, Plan<'_>)]) -> Result<Vec<Results>> {
        let judging = &self.judging;
        let schedule = Schedule {
            jobs: judging.jobs.count(),
            run_all: self.all,
        };
        let Some(total) = self.total_time else {
            let at_once = |(target, plan): &(Target, Plan<'_>)| {
                judging.judge(
                    session,
                    target,
                    plan.clone(),
                    |plan, candidate, progress| {
                        judge(plan, candidate, schedule, &|event| progress.show(event))
                    },
                )
            };
            return programs.iter().map(at_once).collect();
        };
        judge_within(total, programs.len(), |program, turn| {
            let (target, plan) = &programs[program];
            judging.judge_part(
                session,
                target,
                plan.clone(),
                turn.explains(),
                |plan, candidate, progress| {
                    turn.run(plan, candidate, schedule, &|event| progress.show(event))
                },
            )
        })
    }

    /// The groups of `plan` that were asked for, or the user's own inputs in their place.
    fn narrowed<'a>(&self, plan: Plan<'a>, session: &'a Session) -> Result<Plan<'a>> {
        if self.inputs.is_empty() {
            return plan.only(&self.tests.groups);
        }
        let own: Result<_> = self
            .inputs
            .iter()
            .map(|path| own_input(plan.problem, path))
            .collect();
        Ok(Plan::given(plan.problem, plan.seed, own?, &session.cache))
    }
}

/// The program gets the input in the clean form that every test has, however the file was saved.
fn own_input(problem: &dyn Problem, path: &Path) -> Result<Source<'static>> {
    Ok(Source::Given {
        name: path.display().to_string(),
        input: files::read_input(problem, path)?,
    })
}
