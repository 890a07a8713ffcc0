//! No process outlives its run, however the run ends.

use std::fs;
use std::os::unix::process::CommandExt;
use std::process::Child;
use std::sync::atomic::{AtomicU32, Ordering};

use rustix::process::{Pid, Signal, kill_process, kill_process_group};

use crate::fixture::{Fixture, Host, c, on_each_host, spawn};
use crate::processes::{any_is_called, children, within};

/// A sample's orphaned grandchild, which tries to detach itself and then sleeps for 40 s.
struct Stray {
    name: String,
}

impl Stray {
    fn new() -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let count = COUNT.fetch_add(1, Ordering::Relaxed);
        let name = format!("s{}-{count}", std::process::id());
        Self { name }
    }

    /// Starts it, waits until it has its name, and goes on with `then`.
    fn source(&self, then: &str) -> String {
        c(&format!(
            "int ready[2]; char byte;
            MUST(pipe(ready) == 0);
            if (fork() == 0) {{
                if (fork() != 0) _exit(0);
                setsid(), setpgid(0, 0), signal(SIGINT, SIG_IGN), signal(SIGHUP, SIG_IGN);
                prctl(PR_SET_NAME, {:?}), write(ready[1], \"x\", 1), sleep(40), _exit(0);
            }}
            MUST(read(ready[0], &byte, 1) == 1);
            {then}",
            self.name
        ))
    }

    fn is_alive(&self) -> bool {
        any_is_called(&self.name)
    }

    /// A judge, in a process group of its own, whose sample has started the stray and sleeps.
    fn start_under(&self, fixture: &Fixture, file: &str) -> Child {
        let mut command =
            fixture.judging(file, &self.source("sleep(40);"), &["--time-limit", "60"]);
        let judge = spawn(command.process_group(0));
        assert!(soon(|| self.is_alive()), "{:?}", fixture.host);
        judge
    }
}

/// Whether `holds` comes true well before a stray would end by itself.
fn soon(holds: impl Fn() -> bool) -> bool {
    within(25, || holds().then_some(())).is_some()
}

#[test]
fn nothing_is_left_after_an_exit_or_a_time_out() {
    for fixture in on_each_host() {
        for (file, then, verdict) in [
            ("a.c", "", "AC"),
            ("a.early", "", "AC"),
            ("a.c", "burn(20);", "TLE"),
        ] {
            let stray = Stray::new();
            fixture
                .judge(file, &stray.source(then), &["--time-limit", "0.2"])
                .is(verdict);
            assert!(!stray.is_alive(), "{:?}", fixture.host);
        }
    }
}

#[test]
fn nothing_is_left_after_a_kill() {
    for fixture in on_each_host() {
        for file in ["a.c", "a.early"] {
            let stray = Stray::new();
            let mut judge = stray.start_under(&fixture, file);
            kill_process_group(Pid::from_child(&judge), Signal::KILL).unwrap();
            judge.wait().unwrap();
            assert!(soon(|| !stray.is_alive()), "{:?}", fixture.host);
            let is_scratch =
                |entry: fs::DirEntry| entry.file_name().to_string_lossy().contains("scratch");
            assert!(soon(|| !fs::read_dir(fixture.path("tmp"))
                .unwrap()
                .flatten()
                .any(is_scratch)));
        }
    }
}

#[test]
fn in_a_namespace_a_killed_launcher_leaves_nothing_and_is_no_verdict() {
    let fixture = Fixture::new(Host::AsIs);
    if !fixture.run("", &[]).json["isolation"]
        .to_string()
        .contains("namespace")
    {
        return eprintln!("user namespaces are denied here, so they are not tested");
    }
    let stray = Stray::new();
    let judge = stray.start_under(&fixture, "a.c");
    for launcher in children(Pid::from_child(&judge))
        .into_iter()
        .flat_map(children)
    {
        kill_process(launcher, Signal::KILL).unwrap();
    }
    assert_eq!(judge.wait_with_output().unwrap().status.code(), Some(3));
    assert!(soon(|| !stray.is_alive()));
}
