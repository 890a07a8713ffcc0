//! `grade --slurm`, on the single-node cluster that `.ci/with-slurm` starts.

use std::process::Command;
use std::time::Duration;

use crate::common::{Folder, Run, skip};
use crate::resilience::class_and_grades;

#[test]
fn a_cancelled_task_is_submitted_again() {
    // Never on a cluster that merely happens to be there.
    if std::env::var_os("GEOJUDGE_TEST_SLURM").is_none() {
        return skip("the Slurm test needs the cluster of .ci/with-slurm");
    }
    let (folder, grades) = class_and_grades();
    let name = format!("geojudge-test-{}", std::process::id());
    let flags = format!("--slurm --tasks 3 --sbatch=--job-name={name} --sbatch=--begin=now+2");
    let mut run = folder.command(&Folder::grading(&flags)).spawn().unwrap();
    let last_task = loop {
        let queue = Run::of(Command::new("squeue").args([
            "--noheader",
            "--array",
            "--format=%i",
            "--name",
            &name,
        ]));
        if let Some(task) = queue.stdout.lines().last() {
            break task.to_owned();
        }
        assert!(
            run.try_wait().unwrap().is_none(),
            "{:?}",
            run.wait_with_output()
        );
        std::thread::sleep(Duration::from_millis(50));
    };
    Run::of(Command::new("scancel").arg(last_task)).exits(0);
    let run = Run::from(run.wait_with_output().unwrap()).exits(0);
    assert!(
        run.stderr
            .contains("Submitting 1 of 3 tasks to Slurm again"),
        "{run:?}"
    );
    assert_eq!(folder.read("out/grades.csv"), grades);
}

/// However sbatch words its answer, a job that it took is no refusal.
#[cfg(unix)]
#[test]
fn sbatch_may_print_only_the_number_of_the_job() {
    use std::os::unix::fs::PermissionsExt;
    let folder = crate::class_of(1);
    let path = format!(
        "{}:{}",
        folder.path("bin").display(),
        std::env::var("PATH").unwrap()
    );
    let grade = |script: &str, flags: &str| {
        folder.write("bin/sbatch", format!("#!/bin/sh\n{script}\n"));
        std::fs::set_permissions(folder.path("bin/sbatch"), PermissionsExt::from_mode(0o755))
            .unwrap();
        Run::of(folder.command(&Folder::grading(flags)).env("PATH", &path))
    };
    let flags = "--slurm --sbatch=--parsable";
    grade("echo 'error: invalid partition 7' >&2; exit 1", flags)
        .refuses("did not take the job: error");
    grade(
        "echo 17; SLURM_ARRAY_TASK_ID=1 sh slurm/task.sh >/dev/null",
        flags,
    )
    .exits(0);
    assert_eq!(folder.totals(), ["sample-00||30"]);
}

#[test]
fn without_slurm_it_says_so() {
    let folder = crate::class_of(1);
    Run::of(folder.command(&Folder::grading("--slurm")).env("PATH", ""))
        .exits(2)
        .complains("cannot run sbatch");
}
