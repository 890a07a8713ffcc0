//! A submission cannot use up processes, threads or disk, or compile for ever.

use std::fs;

use crate::fixture::{Fixture, Host, c, has, on_each_host};

#[test]
fn processes_and_threads_are_bounded() {
    let processes =
        "TIMES(60) { int child = fork(); MUST(child >= 0); if (!child) nap(0), _exit(0); }";
    let threads = "
        pthread_attr_t small;
        pthread_attr_init(&small), pthread_attr_setstacksize(&small, 128 << 10);
        TIMES(600) { pthread_t thread; MUST((errno = pthread_create(&thread, &small, nap, 0)) == 0); }";
    for fixture in on_each_host() {
        for attempt in [processes, threads] {
            fixture
                .refuses(attempt, "temporarily unavailable")
                .says("more than 32 processes or 512 threads");
        }
    }
    let fixture = Fixture::new(Host::AsIs);
    fixture.allows_when_off(processes);
    fixture.allows_when_off(threads);
}

#[test]
fn the_bound_is_on_those_that_live_at_once() {
    let one_by_one = "
        TIMES(100) { int child = fork(); if (!child) _exit(0); MUST(wait(0) == child); }
        TIMES(600) {
            pthread_t thread;
            MUST(pthread_create(&thread, 0, (void *)getpid, 0) == 0 && pthread_join(thread, 0) == 0);
        }";
    let fixture = Fixture::new(Host::AsIs);
    fixture.run(one_by_one, &["--time-limit", "20"]).is("AC");
}

/// A shell has such a handler, and starts a pipeline's second command as its first one ends.
#[test]
fn a_child_that_ends_does_not_interrupt_a_call_that_the_launcher_decides() {
    let overlapping = "
        struct sigaction without_restart = {.sa_handler = (void *)getpid};
        MUST(sigaction(SIGCHLD, &without_restart, 0) == 0);
        TIMES(100) {
            TIMES(8) {
                int child = fork();
                if (!child) _exit(0);
                MUST(child > 0 && kill(getpid(), 0) == 0);
            }
            while (wait(0) > 0 || errno == EINTR) {}
        }";
    for fixture in on_each_host() {
        fixture.run(overlapping, &["--time-limit", "20"]).is("AC");
    }
}

#[test]
fn the_scratch_folder_is_bounded() {
    let one_file = r#"fill(creat("big", 0600), 80);"#;
    let many_bytes = r#"TIMES(4) { char name[] = {'a' + i, 0}; fill(creat(name, 0600), 20); }"#;
    let many_files =
        r#"TIMES(5000) { char name[9]; sprintf(name, "%ld", i); close(creat(name, 0600)); }"#;
    let nested = r#"TIMES(900) MUST(mkdir("inner", 0700) == 0 && chdir("inner") == 0);"#;
    let removed = "TIMES(4) fill(nameless(), 20); sleep(20);";
    let only_mapped = "
        TIMES(4) {
            int file = nameless();
            fill(file, 20), mmap(0, 4096, PROT_READ, MAP_SHARED, file, 0), close(file);
        }
        sleep(20);";
    for fixture in [Host::AsIs, Host::NoNamespaces].map(Fixture::new) {
        for attempt in [
            one_file,
            many_bytes,
            many_files,
            nested,
            removed,
            only_mapped,
        ] {
            let judged = fixture.run(attempt, &["--time-limit", "10"]);
            judged.is("OLE").says("scratch folder");
            assert_eq!(fs::read_dir(fixture.path("tmp")).unwrap().count(), 0);
        }
    }
    let fixture = Fixture::new(Host::AsIs);
    fixture
        .run(r#"fill(creat("modest", 0600), 20);"#, &[])
        .is("AC");
    fixture.allows_when_off(many_bytes);
}

#[test]
fn a_compile_is_bounded_in_disk_memory_and_time() {
    let fixture = Fixture::new(Host::AsIs);
    let sparse = r#"MUST(ftruncate(creat("big", 0600), 600 * MIB) == 0);"#;
    fixture
        .run_while_compiling(sparse)
        .is("CE")
        .says("wrote too much");

    // Ten million tokens, which take several hundred MiB.
    let mut macros = String::from("#define M0 1,\n");
    for level in 1..=7 {
        macros += &format!(
            "#define M{level} {}\n",
            format!("M{} ", level - 1).repeat(10)
        );
    }
    let greedy = format!("{macros}char data[] = {{M7}};\n{}", c(""));
    fixture
        .judge("a.frugal", &greedy, &[])
        .is("CE")
        .says("out of memory");

    if has("g++") {
        // Each takes seconds, until the compiler's own bound on steps ends it.
        let slow = "constexpr long f(int n) { long s = 0; for (int i = 0; i < 99999; i++) \
                    for (int j = 0; j < 99999; j++) s += n; return s; }
                    constexpr long a = f(1), b = f(2), c = f(3); int main() {}";
        fixture
            .judge("a.hasty", slow, &[])
            .is("CE")
            .says("out of time");
    }
}

#[test]
fn a_near_miss_is_run_again_and_a_clear_one_is_not() {
    // Only without isolation can a program remember that it has run.
    let fixture = Fixture::new(Host::AsIs);
    for (first_seconds, verdict) in [(1.05, "AC"), (20.0, "TLE")] {
        let mark = fixture.path(verdict);
        let slow_at_first = format!("if (mkdir({mark:?}, 0700) == 0) burn({first_seconds});");
        fixture
            .run(&slow_at_first, &["--time-limit", "1", "--sandbox", "off"])
            .is(verdict);
    }
}
