//! Each way for a run to end gets its own verdict.

use super::fixture;
use crate::fixture::{Judged, c};
use crate::processes::{any_is_called, within};

#[track_caller]
fn run(statements: &str, flags: &[&str]) -> Judged {
    fixture().run(statements, flags)
}

#[test]
fn a_busy_program_runs_out_of_time() {
        let cpu_ms = run("burn(20);", &["--time-limit", "0.2"]).is("TLE").says("CPU time").figure("cpu_ms");
        assert!((200.0..10_000.0).contains(&cpu_ms), "{cpu_ms}");
}

#[test]
fn a_sleeping_program_is_stopped_by_the_wall_clock() {
        run("close(1), close(2), sleep(60);", &["--time-limit", "0.1"]).is("TLE").says("asleep");
}

#[test]
fn sleep_is_not_cpu_time() {
        let judged = run("usleep(400000);", &["--time-limit", "0.3"]).is("AC");
        assert!(judged.figure("cpu_ms") < 200.0 && judged.figure("wall_ms") >= 300.0);
}

#[test]
fn the_time_of_all_threads_and_processes_counts() {
    let threads = "pthread_t threads[3];
        TIMES(3) pthread_create(threads + i, 0, burn_a_fifth, 0);
        TIMES(3) pthread_join(threads[i], 0);";
    // The children stay until the end, and nobody waits for them.
    let unreaped = "int done[2]; char byte; pipe(done);
        TIMES(3) if (fork() == 0) burn(0.2), write(done[1], \"x\", 1), sleep(20), _exit(0);
        TIMES(3) read(done[0], &byte, 1);";
    // The kernel reaps these itself, and adds their time to nobody's.
    let ignored =
        "signal(SIGCHLD, SIG_IGN); TIMES(10) { if (fork() == 0) burn(0.2), _exit(0); wait(0); }";
    for sample in [threads, unreaped, ignored] {
            run(sample, &["--time-limit", "0.35"]).is("TLE").says("CPU time");
    }
        assert!(run(threads, &["--time-limit", "5"]).is("AC").figure("cpu_ms") >= 600.0);
}

#[test]
fn a_flood_of_output_is_stopped() {
    let flood = "signal(SIGPIPE, SIG_IGN); fill(1, 300); sleep(20);";
        run(flood, &["--time-limit", "10"]).is("OLE");
}

#[test]
fn a_flood_on_standard_error_is_harmless_and_keeps_both_ends() {
    let noise = r#"fputs("first words\n", stderr);
        static char lines[MIB];
        TIMES(MIB) lines[i] = i % 64 == 63 ? '\n' : 'x';
        TIMES(100) fwrite(lines, 1, MIB, stderr);
        fputs("last words\n", stderr);"#;
        run(noise, &["--time-limit", "10"]).is("AC");
        run(&format!("{noise} return 1;"), &["--time-limit", "10"]).is("RE").says("first words").says("last words");
}

#[test]
fn a_crash_is_told_in_words() {
    for (crash, words) in [
        ("*(volatile int *)8 = 1;", "segmentation fault"),
        ("abort();", "SIGABRT"),
        ("return 7;", "exit code 7"),
        (
            "int ends[2]; pipe(ends), close(ends[0]), write(ends[1], \"x\", 1);",
            "closed pipe",
        ),
    ] {
            run(crash, &[]).is("RE").says(words);
    }
}

#[test]
fn input_can_be_reopened_measured_mapped_and_rewound() {
    let reader = r#"
        struct stat input; char byte;
        MUST(fstat(0, &input) == 0 && S_ISREG(input.st_mode) && input.st_size == 14);
        char *mapped = mmap(0, input.st_size, PROT_READ, MAP_SHARED, 0, 0);
        MUST(mapped != MAP_FAILED && mapped[0] == '1');
        MUST(read(0, &byte, 1) == 1 && lseek(0, 0, SEEK_SET) == 0 && getchar() == '1');
        MUST(freopen("/dev/stdin", "r", stdin) && getchar() == '1');
        MUST(freopen("/dev/stdout", "w", stdout) && fopen("/dev/stderr", "w") && fopen("/dev/null", "w"));"#;
        run(reader, &[]).is("AC");
}

#[test]
fn a_large_input_may_go_unread_and_a_large_output_arrives_whole() {
    let fixture = fixture();
    fixture.file(
        "query.txt",
        &format!("100000\n{}", "0 0 4 0 1 2\n".repeat(100_000)),
    );
    let flushing = c(r#"TIMES(99999) puts("LEFT"), fflush(stdout);"#);
    fixture.judge("a.c", &flushing, &["--time-limit", "10"]).is("AC");
}

#[test]
fn a_program_that_keeps_too_much_memory_is_stopped() {
    let flags = ["--memory-limit", "64", "--time-limit", "20"];
    run("touch(malloc(200 * MIB), 200), nap(0);", &flags).is("MLE");
}

#[test]
fn a_child_that_is_still_running_neither_delays_the_verdict_nor_outlives_the_judge() {
    let name = format!("c{}{}", std::process::id(), fixture().sandbox.unwrap());
    let statements = format!(
        "prctl(PR_SET_NAME, {name:?}); TIMES(2) if (fork() == 0) i && setsid(), nap(0), _exit(0);"
    );
    run(&statements, &["--time-limit", "1"]).is("AC");
    assert!(within(10, || (!any_is_called(&name)).then_some(())).is_some());
}
