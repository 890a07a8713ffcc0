//! Hands shards to Slurm as a job array, waits, and hands in again what was lost.

use std::ffi::OsString;
use std::fs::File;
use std::io::{Read, Seek};
use std::process::{Command, Stdio};
use std::time::Duration;

use wait_timeout::ChildExt;

use super::{Grading, Job, Shard};
use crate::error::{Error, Result};
use crate::interrupt::Process;

/// How often a shard is submitted before its programs are given up.
const MOST_ROUNDS: usize = 3;
const POLL_INTERVAL: Duration = Duration::from_secs(2);
const SCRIPT: &str = "slurm/task.sh";

pub struct Slurm<'a> {
    pub tasks: usize,
    pub cores: usize,
    /// The instructor's own arguments for `sbatch`.
    pub arguments: &'a [OsString],
    /// The command that a task runs, but for `--shard`. Its paths are absolute.
    pub command: Vec<OsString>,
}

impl Slurm<'_> {
    /// Has the cluster judge `jobs`. `say` gets news, and `progress` the number that are left.
    pub fn judge(
        &self,
        grading: &Grading<'_>,
        jobs: &[Job<'_>],
        say: &dyn Fn(String),
        progress: &dyn Fn(usize),
    ) -> Result<()> {
        let count = self.tasks.min(jobs.len());
        grading.store.write(SCRIPT, &self.script(count)?)?;
        for round in 0..MOST_ROUNDS {
            let (mut numbers, mut open) = (Vec::new(), Vec::new());
            for number in 1..=count {
                let own = grading.unsettled(&Shard { number, count }.of(jobs))?;
                numbers.extend((!own.is_empty()).then(|| number.to_string()));
                open.extend(own);
            }
            if open.is_empty() {
                break;
            }
            let again = if round == 0 { "" } else { " again" };
            say(format!(
                "Submitting {} of {count} tasks to Slurm{again}",
                numbers.len()
            ));
            self.submit(grading, &numbers.join(","), open, progress)?;
        }
        Ok(())
    }

    fn script(&self, count: usize) -> Result<Vec<u8>> {
        let words = self.command.iter().map(|word| word.as_encoded_bytes());
        let command = shlex::bytes::try_join(words)
            .map_err(|cause| Error::judge("writing the job script", cause))?;
        let shard = format!(" --shard \"$SLURM_ARRAY_TASK_ID/{count}\"\n");
        // The seed is in the shared folder, where no other user of the cluster sees it.
        Ok([
            b"#!/bin/sh\nunset GEOJUDGE_SEED\nexec ",
            &command[..],
            shard.as_bytes(),
        ]
        .concat())
    }

    fn submit(
        &self,
        grading: &Grading<'_>,
        numbers: &str,
        mut open: Vec<Job<'_>>,
        progress: &dyn Fn(usize),
    ) -> Result<()> {
        let failed = |cause| Error::judge("waiting for sbatch", cause);
        let [mut printed, mut said] = [
            tempfile::tempfile().map_err(failed)?,
            tempfile::tempfile().map_err(failed)?,
        ];
        let mut command = Command::new("sbatch");
        command
            .current_dir(grading.store.path(""))
            .args(["--wait", "--job-name=geojudge", "--output=slurm/%A_%a.log"])
            .arg(format!("--array={numbers}"))
            .arg(format!("--cpus-per-task={}", self.cores))
            .args(self.arguments)
            .arg(SCRIPT)
            .env_remove("GEOJUDGE_SEED")
            .stdin(Stdio::null())
            .stdout(printed.try_clone().map_err(failed)?)
            .stderr(said.try_clone().map_err(failed)?);
        let mut sbatch = Process::start(&mut command).map_err(|cause| {
            Error::invalid(format!(
                "cannot run sbatch: {cause}; --slurm works on a cluster's login node"
            ))
        })?;
        let status = loop {
            if let Some(status) = sbatch.wait_timeout(POLL_INTERVAL).map_err(failed)? {
                break status;
            }
            open = grading.unsettled(&open)?;
            progress(open.len());
            // Left to itself, sbatch takes up to half a minute to notice the end.
            if open.is_empty() {
                return sbatch
                    .kill()
                    .and_then(|()| sbatch.wait())
                    .map(drop)
                    .map_err(failed);
            }
        };
        // A task that fails is made up for by the next round; a job that was not taken never is.
        // How sbatch words the number of a job that it took depends on its arguments.
        let text_of = |file: &mut File| {
            let mut bytes = Vec::new();
            file.rewind()
                .and_then(|()| file.read_to_end(&mut bytes))
                .map_err(failed)?;
            Ok::<_, Error>(String::from_utf8_lossy(&bytes).into_owned())
        };
        let (printed, said) = (text_of(&mut printed)?, text_of(&mut said)?);
        match status.success()
            || printed.contains(|it: char| it.is_ascii_digit())
            || said.trim().is_empty()
        {
            true => Ok(()),
            false => Err(Error::invalid(format!(
                "Slurm did not take the job: {}",
                said.trim()
            ))),
        }
    }
}
