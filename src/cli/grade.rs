//! `geojudge grade`: a whole class.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use geojudge_wording::{counted, printable};

use super::arguments::{Format, JobsArgument, LimitArguments, stated_seed};
use super::progress::Progress;
use super::{Status, files};
use crate::cache::Cache;
use crate::course::{
    Assignment, Corrections, Directory, Grading, Job, Roster, Row, Rules, Shard, Slurm, Standing,
    Store, enrol, hand_ins,
};
use crate::error::{Error, Result};
use crate::report::{self, Overview};
use crate::run::{Runner, Sandbox};
use crate::secrets::runner_hiding;

const DEFAULT_TASKS: usize = 16;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("way").args(["student", "shard", "merge", "slurm"]))]
pub struct Arguments {
    /// The problems and their points, in TOML
    assignment: PathBuf,
    /// A folder or a zip with everyone's work, also as Moodle, Canvas or Gradescope packs it
    submissions: PathBuf,
    /// Where the results go. Give the same folder to carry on or to regrade
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The class as CSV: a list of your own, Canvas's gradebook, or Moodle's grading worksheet
    #[arg(long, visible_alias = "worksheet", value_name = "FILE")]
    roster: Option<PathBuf>,
    /// Your own changes to marks [default: corrections.toml among the results]
    #[arg(long, value_name = "FILE")]
    corrections: Option<PathBuf>,
    /// Makes the tests [default: a secret one, kept with the results]
    #[arg(
        long,
        value_name = "TEXT",
        env = "GEOJUDGE_SEED",
        hide_env_values = true
    )]
    seed: Option<String>,
    /// Judge this student again, and nobody else
    #[arg(long, value_name = "NAME_OR_ID")]
    student: Option<String>,
    /// Judge only part I of N, and write no reports
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Judge nothing: write the reports from the shards in --out and in these folders
    #[arg(long, value_name = "DIR", num_args = 0..)]
    merge: Option<Vec<PathBuf>>,
    /// Judge on a Slurm cluster that shares these folders
    #[arg(long)]
    slurm: bool,
    /// How many tasks the job array has [default: 16]
    #[arg(long, value_name = "N", requires = "slurm")]
    tasks: Option<NonZeroUsize>,
    /// One more argument for sbatch, such as --sbatch=--partition=short; may be repeated
    #[arg(
        long,
        value_name = "ARGUMENT",
        requires = "slurm",
        allow_hyphen_values = true
    )]
    sbatch: Vec<OsString>,
    #[command(flatten)]
    jobs: JobsArgument,
    #[command(flatten)]
    limits: LimitArguments,
    /// Give verdicts alone: no small examples, no hints
    #[arg(long)]
    no_explain: bool,
    /// Whether to isolate the programs
    #[arg(long, value_enum, default_value_t)]
    sandbox: Sandbox,
    /// How to print the results
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let assignment = Assignment::read(&arguments.assignment, arguments.sandbox)?;
    let roster = arguments
        .roster
        .as_deref()
        .map(Roster::read)
        .transpose()?
        .unwrap_or_default();
    let intake = hand_ins(&arguments.submissions, &assignment)?;
    let students = enrol(intake.hand_ins, &roster);
    let alone = arguments
        .student
        .as_ref()
        .map(|words| Directory::of(&students).find(words));
    let alone = alone.transpose().map_err(Error::Invalid)?;
    let corrections = match arguments.corrections_file() {
        Some(path) => Corrections::read(&path, &assignment, &students)?,
        None => Corrections::default(),
    };
    let cache = Cache::open();
    let runner = arguments.runner(&cache, &assignment)?;
    let store = Store::open(&arguments.out, arguments.seed()?.as_deref())?;

    let progress = Progress::new();
    progress.begin("making the tests and reading the submissions");
    let rules = Rules {
        limits: arguments.limits.overrides(),
        sandbox: arguments.sandbox,
        explains: !arguments.no_explain,
        jobs: arguments.jobs.count(),
    };
    let grading = Grading::survey(
        &assignment,
        &students,
        &corrections,
        (&store, &cache),
        rules,
    )?;
    let mut jobs = grading.jobs(alone);
    if let Some(shard) = arguments.shard {
        jobs = shard.of(&jobs);
    }
    let judged = arguments.judge(&grading, &jobs, &runner, &progress)?;
    let work = format!(
        "{judged} of {} programs were judged in this run",
        jobs.len()
    );
    if arguments.shard.is_some() {
        drop(progress);
        let failed = grading.unsettled(&jobs)?.len();
        files::print(format!(
            "{work}; the judge failed on {failed}. Add --merge once all shards are done.\n"
        ))?;
        return Ok(if failed == 0 {
            Status::Done
        } else {
            Status::JudgeFailed
        });
    }

    progress.begin("writing the reports");
    let _held = store.hold()?;
    let write_page = |row: &Row| {
        store.write(
            &row.page,
            report::student_page(&assignment, row)?.as_bytes(),
        )
    };
    let book = grading.gradebook(intake.strays, alone.is_some(), &write_page)?;
    let overview = Overview::of(&book);
    let json = report::write_class(&store, &book, &overview, &students, &roster)?;
    if roster.worksheet.is_none() && store.path("moodle.csv").exists() {
        files::note("warning: moodle.csv is from an earlier run; give --roster to renew it");
    }
    if !book.stale_pages.is_empty() {
        files::note(&format!(
            "warning: the last run had {} whom this one lacks or names otherwise; was --roster left out?",
            counted(book.stale_pages.len(), "student")
        ));
    }
    drop(progress);

    files::print(match arguments.format {
        Format::Json => json,
        Format::Table => {
            let index = printable(&store.path("index.html").display().to_string());
            format!(
                "Read as {}; {work}.\nWrote {index}, with grades.csv beside it.\n\n{}",
                intake.layout,
                report::summary(&book, &overview)
            )
        }
    })?;
    let mut marks = book.students.iter().flat_map(|row| &row.marks);
    let is_owed =
        |status| status == Standing::JudgeError || status == Standing::Pending && alone.is_none();
    Ok(
        match marks.any(|mark| is_owed(mark.status) && mark.points.is_none()) {
            true => Status::JudgeFailed,
            false => Status::Done,
        },
    )
}

impl Arguments {
    fn corrections_file(&self) -> Option<PathBuf> {
        let usual = Some(self.out.join("corrections.toml")).filter(|path| path.exists());
        self.corrections.clone().or(usual)
    }

    /// The one that was given, or the one that the folders to merge agree on.
    fn seed(&self) -> Result<Option<String>> {
        let mut seed = stated_seed(self.seed.as_deref());
        for folder in self.merge.iter().flatten() {
            let own = Store::seed_in(folder)?;
            if *seed.get_or_insert_with(|| own.clone()) != own {
                return Err(Error::in_file(
                    folder,
                    "it was graded with another seed; give every shard the same --seed",
                ));
            }
        }
        Ok(seed)
    }

    fn runner(&self, cache: &Cache, assignment: &Assignment) -> Result<Runner> {
        let problems = assignment
            .problems
            .iter()
            .filter_map(|it| it.problem.folder());
        let runner = runner_hiding(
            self.sandbox,
            cache,
            problems.chain([&*self.out, &*self.submissions]),
        );
        let judges_here = self.merge.is_none() && !self.slurm;
        if judges_here && self.sandbox == Sandbox::Auto && !runner.isolation().is_confined() {
            return Err(Error::Invalid(
                "this machine offers no isolation, so the students' programs could read and change your files; see `geojudge doctor`, or give --sandbox off to run them all the same".into(),
            ));
        }
        Ok(runner)
    }

    /// Gets results for `jobs` in the way that was asked for, and says how many were judged.
    fn judge(
        &self,
        grading: &Grading<'_>,
        jobs: &[Job],
        runner: &Runner,
        progress: &Progress,
    ) -> Result<usize> {
        if let Some(folders) = &self.merge {
            for folder in folders {
                jobs.iter()
                    .try_for_each(|job| grading.store.adopt(folder, &job.key))?;
            }
            return Ok(0);
        }
        let open = if self.student.is_some() {
            jobs.to_vec()
        } else {
            grading.unsettled(jobs)?
        };
        progress.begin_counting("judging", open.len());
        if !self.slurm {
            grading.judge(&open, runner, &|| progress.advance())?;
            return Ok(open.len());
        }
        let slurm = Slurm {
            tasks: self.tasks.map_or(DEFAULT_TASKS, NonZeroUsize::get),
            cores: self.jobs.stated().unwrap_or(1),
            arguments: &self.sbatch,
            command: self
                .task_command()
                .map_err(|cause| Error::judge("writing the job script", cause))?,
        };
        slurm.judge(grading, jobs, &|news| progress.say(&news), &|left| {
            progress.set_left(left)
        })?;
        Ok(open.len().saturating_sub(grading.unsettled(&open)?.len()))
    }

    /// This call as a cluster's task must make it.
    fn task_command(&self) -> std::io::Result<Vec<OsString>> {
        let absolute = |path: &Path| std::path::absolute(path).map(OsString::from);
        let mut words = vec![
            std::env::current_exe()?.into(),
            "grade".into(),
            absolute(&self.assignment)?,
            absolute(&self.submissions)?,
        ];
        let files = [
            ("--out", Some(&self.out)),
            ("--roster", self.roster.as_ref()),
            ("--corrections", self.corrections.as_ref()),
        ];
        for (flag, path) in files {
            if let Some(path) = path {
                words.extend([flag.into(), absolute(path)?]);
            }
        }
        words.push(format!("--jobs={}", self.jobs.stated().unwrap_or(1)).into());
        words.extend(self.limits.words(self.sandbox).map(OsString::from));
        words.extend(self.no_explain.then(|| "--no-explain".into()));
        Ok(words)
    }
}
