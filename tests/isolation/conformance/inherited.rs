//! Nothing that the judge inherits from its caller becomes a verdict.

use std::os::unix::process::CommandExt;

use super::{fixture, fixture_on};
use crate::fixture::{Fixture, Host, c, has, spawn};

/// Right, but it needs about 25 MiB of stack.
fn deep() -> String {
    let descend = "int descend(int depth) {
        volatile char frame[240] = {1};
        return depth ? descend(depth - 1) + frame[0] : 0;
    }\n";
    descend.to_owned() + &c("MUST(descend(100000) > 0);")
}

#[track_caller]
fn refuses(fixture: &Fixture, file: &str, source: &str, option: &str) {
    let judge = spawn(&mut fixture.judging(file, source, &[]));
    let output = judge.wait_with_output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    let names_it = said.contains(&format!("(ulimit {option})"));
    assert!(output.status.code() == Some(2) && names_it, "{output:?}");
}

#[test]
fn soft_limits_and_the_umask_are_undone() {
    let needy = "touch(malloc(150 * MIB), 150), fill(nameless(), 1);
        TIMES(100) MUST(dup(0) >= 0);
        pthread_t thread;
        MUST(pthread_create(&thread, 0, (void *)getpid, 0) == 0 && umask(0) == 022);";
    for host in [Host::AsIs, Host::OrdinaryUser] {
        let mut fixture = fixture_on(host);
        fixture.shell_setup = "umask 777; ulimit -S -s 512 -v 140000 -d 140000 -t 1 -f 1 -n 12 -u 1";
        fixture.run(needy, &["--time-limit", "10"]).is("AC");
        fixture.judge("deep.c", &deep(), &[]).is("AC");
    }
}

#[test]
fn a_crash_that_a_hard_stack_limit_may_explain_is_no_verdict_and_is_not_kept() {
    let mut fixture = fixture();
    fixture.shell_setup = "ulimit -s 8192";
    refuses(&fixture, "deep.c", &deep(), "-s");
    if has("node") {
        let source = "const down = n => n && down(n - 1) + 1; down(1e6); console.log('LEFT');";
        refuses(&fixture, "deep.js", source, "-s");
    }
    // What the limit cannot explain is judged as ever.
    for (statements, verdict) in [("", "AC"), ("abort();", "RE"), ("puts(\"RIGHT\");", "WA")] {
        fixture.run(statements, &[]).is(verdict);
    }
    fixture.shell_setup = "";
    fixture.judge("deep.c", &deep(), &[]).is("AC");
}

#[test]
fn hard_limits_below_what_a_program_is_promised_are_refused() {
    let mut fixture = fixture_on(Host::OrdinaryUser);
    for setup in [
        "ulimit -s 256",
        "ulimit -v 450000",
        "ulimit -d 450000",
        "ulimit -t 2",
        "ulimit -f 100",
        "ulimit -n 40",
        "ulimit -u 100",
    ] {
        fixture.shell_setup = setup;
        refuses(&fixture, "a.c", &c(""), &setup[7..9]);
    }
}

#[test]
fn a_generous_limit_on_virtual_memory_spoils_only_the_runs_that_may_have_met_it() {
    let mut fixture = fixture();
    fixture.shell_setup = "ulimit -v 2000000";
    fixture.run("", &[]).is("AC");
    fixture.run("slip", &[]).is("CE");
    refuses(&fixture, "a.c", &c("touch(malloc(3000 * MIB), 1);"), "-v");
    if has("javac") {
        let source = r#"class A { public static void main(String[] x) { System.out.println("LEFT"); } }"#;
        refuses(&fixture, "A.java", source, "-v");
    }
}

#[test]
fn the_doctor_reports_hard_limits_only() {
    let mut fixture = fixture();
    fixture.file("languages.toml", "format = 1");
    fixture.shell_setup = "ulimit -s 8192 -n 100; ulimit -S -v 4000000; PATH=/nowhere";
    let findings = fixture.finish(fixture.geojudge().args(["doctor", "--format", "json"]));
    let limits = findings.json["limits"].as_array().unwrap();
    let value = |option: &str| Some(&limits.iter().find(|it| it["option"] == option)?["value"]);
    assert_eq!(value("-s").unwrap(), 8 << 20);
    assert_eq!(value("-n").unwrap(), 100);
    assert_eq!(value("-v"), None);
}

#[test]
#[allow(unsafe_code)]
fn ignored_and_blocked_signals_reach_neither_the_judge_nor_a_program() {
    let check = "sigset_t blocked;
        sigprocmask(SIG_BLOCK, 0, &blocked);
        MUST(sigisemptyset(&blocked) && signal(SIGALRM, SIG_DFL) == SIG_DFL);
        MUST(signal(SIGXFSZ, SIG_DFL) == SIG_DFL);
        if (fork() == 0) _exit(0);
        MUST(wait(0) > 0);";
    let fixture = fixture();
    let mut judge = fixture.judging("a.c", &c(check), &[]);
    // SAFETY: the closure only makes system calls, on a set of its own.
    unsafe {
        judge.pre_exec(|| {
            let mut all = std::mem::zeroed();
            libc::sigfillset(&mut all);
            libc::sigprocmask(libc::SIG_SETMASK, &all, std::ptr::null_mut());
            libc::signal(libc::SIGCHLD, libc::SIG_IGN);
            libc::signal(libc::SIGALRM, libc::SIG_IGN);
            Ok(())
        })
    };
    fixture.finish(&mut judge).is("AC");
}
