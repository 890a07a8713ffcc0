//! An interrupted judge leaves no process and no temporary folder.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;

use rustix::process::{Pid, Signal, kill_process};

use super::fixture;
use crate::fixture::{c, spawn};
use crate::processes::{name, tree, wait_for};

/// Its child tries to leave the process group.
const FORKING: &str = r#"if (fork() == 0) setsid(), prctl(PR_SET_NAME, "sample"); sleep(40);"#;

#[test]
fn nothing_is_left_by_the_time_that_the_judge_has_ended() {
    let fixture = fixture();
    fixture.folder("class");
    fixture.file("class/sample.c", &c(FORKING));
    fixture.file("slow.early", &c(FORKING));
    let assignment = "title = 'A'\n[[problem]]\nid = 'orientation'\npoints = 1";
    fixture.file("assignment.toml", assignment);
    for (call, signal) in [
        ("test orientation class/sample.c", Signal::TERM),
        ("test orientation slow.early", Signal::INT),
        ("test orientation class/sample.c --watch", Signal::HUP),
        ("stress orientation class/sample.c", Signal::HUP),
        ("grade assignment.toml class --out out", Signal::INT),
    ] {
        let mut command = fixture.geojudge();
        command.args(call.split(' ')).args(["--time-limit", "60"]);
        let mut judge = spawn(command.args(["--sandbox", fixture.sandbox.unwrap()]));
        wait_for(&judge, "sample");
        let started = tree(Pid::from_child(&judge));
        let folders = || fs::read_dir(fixture.path("tmp")).unwrap().flatten();
        assert_ne!(folders().count(), 0, "{call}");
        for folder in folders().flat_map(|entry| entry.metadata()) {
            assert_eq!(folder.permissions().mode() & 0o777, 0o700, "{call}");
        }

        kill_process(Pid::from_child(&judge), signal).unwrap();
        let status = judge.wait().unwrap();
        let ending = (!call.contains("watch")).then_some(signal.as_raw());
        assert_eq!(status.signal(), ending, "{call}");
        assert_eq!(started.into_iter().find_map(name), None, "{call}");
        assert_eq!(folders().count(), 0, "{call}");
    }
}

#[test]
fn under_nohup_a_closed_terminal_is_no_interrupt() {
    let mut fixture = fixture();
    fixture.shell_setup = "trap '' HUP";
    let waits = c(r#"prctl(PR_SET_NAME, "sample"), usleep(700000);"#);
    let judge = spawn(&mut fixture.judging("a.c", &waits, &[]));
    wait_for(&judge, "sample");
    kill_process(Pid::from_child(&judge), Signal::HUP).unwrap();
    fixture.results_of(judge).is("AC");
}
