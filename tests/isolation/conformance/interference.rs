//! What others do to a run is no verdict. What a program does to itself is.

use std::os::unix::process::CommandExt;
use std::process::Child;
use std::thread::sleep;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process, kill_process_group};

use super::fixture;
use crate::fixture::{Fixture, c, has, spawn};
use crate::processes::{find, tree, wait_for};

/// It waits for a moment, and then prints more than a pipe holds.
const SLOW: &str = r#"prctl(PR_SET_NAME, "sample"), usleep(700000), printf("%1000000s", "");"#;
/// The wall-clock guard is then 1.6 s.
const LIMIT: &[&str] = &["--time-limit", "0.3"];
const PAUSE: Duration = Duration::from_secs(3);

/// A judge in a process group of its own, and its running program.
fn start(fixture: &Fixture, file: &str, source: &str) -> (Child, Pid) {
    let judge = spawn(fixture.judging(file, source, LIMIT).process_group(0));
    let program = wait_for(&judge, "sample");
    (judge, program)
}

fn pause(processes: &[Pid]) {
    for signal in [Signal::STOP, Signal::CONT] {
        // The judge may have killed the program meanwhile.
        (processes.iter()).for_each(|&pid| _ = kill_process(pid, signal));
        if signal == Signal::STOP {
            sleep(PAUSE);
        }
    }
}

#[test]
fn ctrl_z_is_no_time_out() {
    let fixture = fixture();
    let (judge, _) = start(&fixture, "a.c", &c(SLOW));
    kill_process_group(Pid::from_child(&judge), Signal::TSTP).unwrap();
    // Where the tests have no terminal, the kernel drops that signal.
    pause(&[Pid::from_child(&judge)]);
    fixture.results_of(judge).is("AC");
}

#[test]
fn a_sleep_of_the_whole_machine_is_no_time_out_and_excuses_none() {
    let fixture = fixture();
    for (then, verdict) in [("", "AC"), ("burn(20);", "TLE")] {
        let (judge, _) = start(&fixture, "a.c", &c(&format!("{SLOW} {then}")));
        pause(&tree(Pid::from_child(&judge)));
        fixture.results_of(judge).is(verdict);
    }
}

#[test]
fn a_program_that_is_stopped_or_killed_from_outside_is_run_again() {
    let fixture = fixture();
    for signal in [Signal::STOP, Signal::KILL, Signal::TERM, Signal::ALARM] {
        let (judge, program) = start(&fixture, "a.c", &c(SLOW));
        kill_process(program, signal).unwrap();
        fixture.results_of(judge).is("AC");
    }
}

#[test]
fn so_is_one_whose_runtime_catches_the_signal() {
    let fixture = fixture();
    let exits = format!("void end(int signal) {{ _exit(128 + signal); }} signal(SIGINT, end); {SLOW}");
    let python = "import ctypes, time
ctypes.CDLL(None).prctl(15, b'sample')
time.sleep(0.7)
print('LEFT')";
    for (tool, file, source) in [("cc", "a.c", &*c(&exits)), ("python3", "a.py", python)] {
        if has(tool) {
            let (judge, program) = start(&fixture, file, source);
            kill_process(program, Signal::INT).unwrap();
            fixture.results_of(judge).is("AC");
        }
    }
}

/// Kills every process called `name` that `judge` starts, until it ends.
fn keep_killing(judge: &mut Child, name: &str) {
    while judge.try_wait().unwrap().is_none() {
        if let Some(process) = find(judge, name) {
            let _ = kill_process(process, Signal::KILL);
        }
        sleep(Duration::from_millis(5));
    }
}

#[test]
fn a_program_that_is_killed_every_time_gets_no_verdict_where_the_sender_is_known() {
    let fixture = fixture();
    let waits = c(r#"prctl(PR_SET_NAME, "sample"), sleep(20);"#);
    let mut judge = spawn(&mut fixture.judging("a.c", &waits, &["--time-limit", "20"]));
    keep_killing(&mut judge, "sample");
    let judged = fixture.results_of(judge);
    let knows_sender = judged.json["isolation"] != "none";
    (judged.is(if knows_sender { "JE" } else { "RE" })).says("SIGKILL");
}

#[test]
fn a_killed_compiler_is_no_compile_error() {
    let fixture = fixture();
    fixture.run("", &[]).is("AC");
    // A few hundred thousand tokens keep the compiler busy long enough to be found.
    let source = format!("char data[] = {{{}}};\n{}", "1,".repeat(400_000), c(""));
    let mut judge = spawn(&mut fixture.judging("b.c", &source, &[]));
    keep_killing(&mut judge, "cc1");
    let output = judge.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(3), "{output:?}");

    let judge = spawn(&mut fixture.judging("b.c", &source, &[]));
    kill_process(wait_for(&judge, "cc1"), Signal::KILL).unwrap();
    fixture.results_of(judge).is("AC");
}

#[test]
fn a_program_that_stops_or_kills_itself_gets_its_own_verdict() {
    let fixture = fixture();
    let timer = "timer_t timer; struct sigevent event = {.sigev_signo = SIGKILL};
        timer_create(CLOCK_MONOTONIC, &event, &timer);
        timer_settime(timer, 0, &(struct itimerspec){.it_value.tv_nsec = 1}, 0), sleep(20);";
    for (statements, verdict) in [
        ("raise(SIGKILL);", "RE"),
        ("if (fork() == 0) kill(getppid(), SIGTERM), _exit(0); sleep(20);", "RE"),
        ("return 128 + SIGKILL;", "RE"),
        (timer, "RE"),
        ("raise(SIGSTOP);", "TLE"),
    ] {
        fixture.run(statements, &["--time-limit", "0.1"]).is(verdict);
    }
    let own_limit = "setrlimit(RLIMIT_CPU, &(struct rlimit){0, 0}), burn(20);";
    fixture.run(own_limit, &["--time-limit", "5"]).is("RE");
}
