//! `geojudge test`: the main job, on one program or on a whole assignment.

use std::path::{Path, PathBuf};

use geojudge_problems::Problem;
use geojudge_wording::unknown;

use super::arguments::TestsArguments;
use super::judging::{JudgingArguments, Session, Target};
use super::watch::{self, Sources};
use super::words::{argument, flags};
use super::{Status, files};
use crate::course::{Assignment, Choice, Exercise, Staged, choose};
use crate::error::{Error, Result};
use crate::judge::{Plan, Results, Schedule, Source, judge};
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
        let results = self.judge(&session, &judging.target()?, plan)?;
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
            return Err(Error::Invalid(format!(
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
        let parts = chosen()?
            .into_iter()
            .map(|(exercise, choice)| self.part(&session, exercise, choice, work));
        judging.outputs.write(&Scorecard {
            title: Some(&assignment.title),
            parts: parts.collect::<Result<_>>()?,
        })
    }

    fn part<'a>(
        &self,
        session: &Session,
        exercise: &'a Exercise,
        choice: Choice,
        work: &Path,
    ) -> Result<Part<'a>> {
        let plan = self.narrowed(
            exercise.plan(&self.tests.seed.text, &session.cache)?,
            session,
        )?;
        let places = [("--assignment", &self.assignment), ("--work", &self.work)];
        let places = flags(places.map(|(flag, path)| (flag, path.as_deref().and_then(argument))));
        let outcome = match choice.program() {
            Err(cause) => Err(cause),
            Ok(program) => {
                let target = Target {
                    name: work
                        .join(&program.name)
                        .display()
                        .to_string()
                        .trim_start_matches("./")
                        .into(),
                    submission: program.submission,
                    limits: exercise.limits,
                    call: Some([exercise.name.clone()].into_iter().chain(places).collect()),
                };
                Ok(self.judge(session, &target, plan)?)
            }
        };
        Ok(Part {
            name: &exercise.name,
            problem: &*exercise.problem,
            // Some of the tests say nothing about the points.
            points: if self.inputs.is_empty() && self.tests.groups.is_empty() {
                exercise.points
            } else {
                0.0
            },
            feedback: exercise.feedback,
            outcome,
        })
    }

    fn judge(&self, session: &Session, target: &Target, plan: Plan<'_>) -> Result<Results> {
        let schedule = Schedule {
            jobs: self.judging.jobs.count(),
            run_all: self.all,
        };
        self.judging
            .judge(session, target, plan, |plan, candidate, progress| {
                judge(plan, candidate, schedule, &|event| progress.show(event))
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
