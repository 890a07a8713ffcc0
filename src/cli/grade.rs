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
    Alone, Assignment, Class, Gradebook, Grading, Job, Request, Roster, Row, Rules, Shard, Slurm,
    Standing, Store,
};
use crate::error::{Error, Result};
use crate::report::{self, Overview};
use crate::run::{Runner, Sandbox};
use crate::secrets::runner_hiding;

const DEFAULT_TASKS: usize = 16;
/// A copy of the last roster, for grading one student again.
const KEPT_ROSTER: &str = "store/roster";

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("way").args(["student", "shard", "merge", "slurm"]))]
pub struct Arguments {
    /// The problems and their points, in TOML
    assignment: PathBuf,
    /// A folder or an archive with everyone's work, also as Moodle, Canvas, Gradescope, Blackboard, Brightspace or ILIAS packs it
    submissions: PathBuf,
    /// Where the results go. Give the same folder to carry on or to regrade
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The class as CSV or .xlsx: a list of your own, Canvas's gradebook, or Moodle's grading worksheet
    #[arg(long, visible_alias = "worksheet", value_name = "FILE")]
    roster: Option<PathBuf>,
    /// Your own changes to marks [default: corrections.toml among the results]
    #[arg(long, value_name = "FILE")]
    corrections: Option<PathBuf>,
    /// Makes the tests, in place of the seed kept with the results [default: the kept one, or GEOJUDGE_SEED, or a new secret one]
    #[arg(long, value_name = "TEXT")]
    seed: Option<String>,
    /// Judge this student and their team again, and leave every other row as it is
    #[arg(long, value_name = "NAME_OR_ID")]
    student: Option<String>,
    /// Judge again whatever another release of geojudge has judged
    #[arg(long, conflicts_with = "merge")]
    rejudge: bool,
    /// Keep using --out after the assignment's title or all its problems have changed
    #[arg(long)]
    same_assignment: bool,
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
    let request = arguments.request(&assignment)?;
    Store::check(&arguments.out, &request)?;
    // The other rows are taken from the last run, so none may come between.
    let mut held = arguments
        .student
        .as_ref()
        .and_then(|_| Store::hold(&arguments.out).ok());
    let earlier = arguments
        .student
        .as_ref()
        .map(|_| Gradebook::read(&arguments.out));
    let earlier = earlier.transpose()?.flatten();
    let roster_file = arguments.roster_file();
    let roster = roster_file
        .as_deref()
        .map(Roster::read)
        .transpose()?
        .unwrap_or_default();
    let alone = arguments.student.as_deref().map(|words| Alone {
        words,
        earlier: earlier.as_ref(),
    });
    let corrections = arguments.corrections_file();
    let class = Class::read(
        &assignment,
        &arguments.submissions,
        &roster,
        corrections.as_deref(),
        alone,
    )?;
    let cache = Cache::open();
    let runner = arguments.runner(&cache, &assignment)?;
    let store = Store::open(&arguments.out, &request)?;
    for news in &store.news {
        files::note(&format!("warning: {news}"));
    }

    let progress = Progress::new();
    progress.begin("making the tests and reading the submissions");
    let rules = Rules {
        limits: arguments.limits.overrides(),
        sandbox: arguments.sandbox,
        explains: !arguments.no_explain,
        jobs: arguments.jobs.count(),
        rejudges: arguments.rejudge,
        judges_here: arguments.judges_here(),
    };
    let grading = Grading::survey(&assignment, &class, (&store, &cache), rules)?;
    let mut jobs = grading.jobs();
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
    if held.is_none() {
        held = Some(Store::hold(&arguments.out)?);
    }
    // Without the last marks, only those that moved go unsaid.
    let earlier = earlier.or_else(|| Gradebook::read(&arguments.out).ok()?);
    let write_page = |row: &Row| {
        store.write(
            &row.page,
            report::student_page(&assignment, row)?.as_bytes(),
        )
    };
    let mut book = grading.gradebook(earlier, &write_page)?;
    let overview = Overview::of(&book);
    let json = report::write_class(&store, &mut book, &overview, &roster)?;
    match roster_file.and_then(|path| std::fs::read(path).ok()) {
        Some(copy) => store.write(KEPT_ROSTER, &copy)?,
        None => drop(std::fs::remove_file(store.path(KEPT_ROSTER))),
    }
    drop(held);
    if roster.worksheet.is_none() && store.path("moodle.csv").exists() {
        files::note("warning: moodle.csv is from an earlier run; give --roster to renew it");
    }
    if !book.stale_pages.is_empty() && roster.people.is_empty() {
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
                class.layout,
                report::summary(&book, &overview)
            )
        }
    })?;
    if let Some(fault) = grading.machine_fault.get() {
        return Err(fault.clone());
    }
    let mut marks = book.students.iter().flat_map(|row| &row.marks);
    let is_owed = |status| {
        status == Standing::JudgeError || status == Standing::Pending && class.chosen.is_empty()
    };
    let is_unjudged = marks.any(|mark| is_owed(mark.status) && mark.points.is_none());
    Ok(match is_unjudged || grading.has_failed_again(&jobs) {
        true => Status::JudgeFailed,
        false => Status::Done,
    })
}

impl Arguments {
    fn judges_here(&self) -> bool {
        self.merge.is_none() && !self.slurm
    }

    fn roster_file(&self) -> Option<PathBuf> {
        let kept =
            Some(self.out.join(KEPT_ROSTER)).filter(|path| self.student.is_some() && path.exists());
        self.roster.clone().or(kept)
    }

    fn corrections_file(&self) -> Option<PathBuf> {
        let usual = Some(self.out.join("corrections.toml")).filter(|path| path.exists());
        self.corrections.clone().or(usual)
    }

    /// The seed is the one that was given, or the one that the folders to merge agree on.
    fn request<'a>(&self, assignment: &'a Assignment) -> Result<Request<'a>> {
        let mut seed = stated_seed(self.seed.as_deref());
        for folder in self.merge.iter().flatten() {
            let own = Store::seed_in(folder)?;
            if *seed.get_or_insert_with(|| own.clone()) != own {
                return Err(Error::in_file(folder, "it was graded with another seed")
                    .advising("give every shard the same --seed"));
            }
        }
        Ok(Request {
            assignment,
            is_same_assignment: self.same_assignment,
            seed,
            default_seed: stated_seed(std::env::var("GEOJUDGE_SEED").ok().as_deref()),
        })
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
        if self.judges_here() && self.sandbox == Sandbox::Auto && !runner.isolation().is_confined()
        {
            return Err(Error::invalid(
                "this machine offers no isolation, so the students' programs could read and change your files".into(),
            ).advising("see `geojudge doctor`, or give --sandbox off to run them all the same"));
        }
        Ok(runner)
    }

    /// Gets results for `jobs` in the way that was asked for, and says how many were judged.
    fn judge(
        &self,
        grading: &Grading<'_>,
        jobs: &[Job<'_>],
        runner: &Runner,
        progress: &Progress,
    ) -> Result<usize> {
        grading.collect(jobs, self.merge.as_deref().unwrap_or_default())?;
        if self.merge.is_some() {
            return Ok(0);
        }
        grading.forget_failures(jobs);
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
        words.extend(self.rejudge.then(|| "--rejudge".into()));
        Ok(words)
    }
}
