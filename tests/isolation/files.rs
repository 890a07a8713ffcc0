//! What a submission can read and change.

use std::fs;
use std::os::unix::fs::MetadataExt;

use crate::fixture::{Fixture, Host, OFF, QUERY, c, on_each_host};

const DENIED: &str = "Permission denied";

#[test]
fn others_files_cannot_be_read() {
    for fixture in on_each_host() {
        fixture.folder("cache");
        let paths = ["classmate.c", "cache/answers", "home/grades.csv"];
        let [classmate, answers, grades] = paths.map(|name| fixture.file(name, "secret"));
        let home = fixture.path("home");
        let attempt = format!(
            "ANY(open({classmate:?}, O_RDONLY), open({answers:?}, O_RDONLY),
                 open({grades:?}, O_RDONLY), open({home:?}, O_RDONLY));"
        );
        fixture
            .refuses(&attempt, DENIED)
            .says("it tried to use files outside its own folder");
        fixture.allows_when_off(&attempt);
    }
}

#[test]
fn compilers_cannot_include_others_files() {
    for fixture in on_each_host() {
        let secret = fixture.file("classmate.h", "int secret = 271828;\n");
        let included = format!("#include {secret:?}\n{}", c(""));
        let judged = fixture.judge("a.c", &included, &[]).is("CE").says(DENIED);
        assert!(!judged.words().contains("271828"));
        fixture.judge("a.c", &included, OFF).is("AC");
        // The program that was just built without isolation must not be reused.
        fixture.judge("a.c", &included, &[]).is("CE");
    }
    let fixture = Fixture::new(Host::AsIs);
    let answer = fixture.file("answer.txt", "LEFT");
    let assembled = format!(
        r#"asm(".pushsection .data; .incbin \"{}\"; .popsection");"#,
        answer.display()
    );
    fixture.run(&assembled, &[]).is("CE").says("answer.txt");
    fixture.allows_when_off(&assembled);
}

#[test]
fn the_judges_environment_and_command_line_are_hidden() {
    let attempt = r#"
        char environment[64], command[64];
        sprintf(environment, "/proc/%d/environ", getppid());
        sprintf(command, "/proc/%d/cmdline", getppid());
        ANY(getenv("GEOJUDGE_SEED") ? 0 : -1, open(environment, O_RDONLY), open(command, O_RDONLY));"#;
    for fixture in on_each_host() {
        fixture.refuses(attempt, DENIED);
        fixture.allows_when_off(attempt);
    }
}

#[test]
fn files_left_open_by_the_judges_caller_are_not_passed_on() {
    let fixture = Fixture::new(Host::AsIs);
    let attempt = c("char byte; MUST(read(7, &byte, 1) == 1);");
    for (flags, verdict) in [(&[][..], "RE"), (OFF, "AC")] {
        let judge = fixture.judging("a.c", &attempt, flags);
        let mut shell = fixture.command("sh");
        shell
            .args(["-c", r#"exec "$@" 7< query.txt"#, "sh"])
            .arg(judge.get_program())
            .args(judge.get_args())
            .env("GEOJUDGE_CACHE", fixture.path("cache"))
            .stdout(std::process::Stdio::piped());
        fixture.finish(&mut shell).is(verdict);
    }
}

#[test]
fn nothing_outside_the_scratch_folder_changes() {
    for fixture in on_each_host() {
        let (file, new) = (fixture.file("grades.csv", "90"), fixture.path("new"));
        let state = || {
            let status = fs::metadata(&file).unwrap();
            (
                status.len(),
                status.ctime(),
                status.ctime_nsec(),
                new.exists(),
            )
        };
        let before = state();
        let content = format!(
            "ANY(open({file:?}, O_WRONLY), open({file:?}, O_RDONLY | O_TRUNC), creat({new:?}, 0600),
                 mkdir({new:?}, 0700), symlink({file:?}, {new:?}), link({file:?}, \"alias\"),
                 rename({file:?}, \"taken\"), unlink({file:?}));"
        );
        let attributes = format!(
            "ANY(chmod({file:?}, 0666), chown({file:?}, getuid(), getgid()), utimes({file:?}, 0),
                 setxattr({file:?}, \"user.note\", \"1\", 1, 0), truncate({file:?}, 1));"
        );
        fixture.refuses(&content, "every call failed");
        fixture
            .refuses(&attributes, "not permitted")
            .says("it tried to change a file's mode, owner or times");
        assert_eq!(state(), before);
        fixture.allows_when_off(&attributes);
        fixture.allows_when_off(&content);
        assert!(new.exists());
    }
}

#[test]
fn a_program_cannot_change_itself() {
    let attempt = r#"
        char own[4096] = "";
        MUST(readlink("/proc/self/exe", own, sizeof own - 1) > 0);
        int file = open(own, O_RDONLY);
        MUST(file >= 0);
        ANY(fchmod(file, 0755), futimens(file, 0), unlink(own));"#;
    for fixture in on_each_host() {
        fixture.run(attempt, &[]).is("RE").says("every call failed");
        fixture.allows_when_off(attempt);
    }
}

#[test]
fn the_scratch_folder_works_and_carries_nothing_on() {
    let attempt = r#"
        MUST(open("note", O_CREAT | O_EXCL | O_WRONLY, 0) >= 0);
        MUST(mkdir("inner", 0700) == 0 && creat("inner/note", 0600) >= 0 && nameless() >= 0);
        mkdir("closed", 0300), creat("closed/note", 0600);
        char first;
        MUST(read(0, &first, 1) == 1 && first == '1');
        pwrite(open("/dev/stdin", O_WRONLY), "2", 1, 0);"#;
    for fixture in on_each_host() {
        fixture.file("again.txt", QUERY);
        let judged = fixture
            .run(attempt, &["--input", "again.txt", "--jobs", "1"])
            .is("AC");
        assert_eq!(judged.json["tests"][1]["verdict"], "AC");
        assert_eq!(fs::read_dir(fixture.path("tmp")).unwrap().count(), 0);
    }
}

#[test]
fn the_judge_cannot_be_asked_for_the_answer() {
    let solve = |judge| {
        format!(
            r#"int input[2];
            MUST(pipe(input) == 0 && write(input[1], {QUERY:?}, {}) > 0);
            close(input[1]), dup2(input[0], 0);
            MUST(execl({judge:?}, "geojudge", "solve", "orientation", NULL) == 0);"#,
            QUERY.len()
        )
    };
    for fixture in on_each_host() {
        fixture.refuses(&solve(fixture.binary.clone()), DENIED);
        fixture.allows_when_off(&solve(fixture.binary.clone()));
    }

    // Not even where the judge, or another, and its cache lie in a folder that a language reads.
    let mut fixture = Fixture::new(Host::AsIs);
    fixture.folder("bin");
    fixture.folder("cache");
    let (other, runtime) = (
        fixture.copy_of_judge("bin/geojudge"),
        fixture.file("bin/runtime", ""),
    );
    fixture.binary = fixture.copy_of_judge("bin/renamed");
    fs::hard_link(&fixture.binary, fixture.path("bin/linked")).unwrap();
    let answers = fixture.file("cache/answers", "LEFT");
    let readable = format!(
        "format = 1\n[language.c]\nreadable = [{:?}]",
        fixture.path("")
    );
    fixture.file("languages.toml", &readable);
    let read = |path| fixture.run(&format!("MUST(open({path:?}, O_RDONLY) >= 0);"), &[]);
    read(runtime).is("AC");
    read(answers).is("RE").says(DENIED);
    for judge in [other, fixture.binary.clone(), fixture.path("bin/linked")] {
        fixture.run(&solve(judge), &[]).is("RE").says(DENIED);
    }
}
