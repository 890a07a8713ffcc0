//! What a results folder keeps, and what makes it judge again.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::common::{Folder, Run};
use crate::{ASSIGNMENT, class_of, course, graded, program, right, wrong, zipped};

fn copy(from: &Path, folder: &Folder, prefix: &str) {
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let name = format!("{prefix}{}", entry.file_name().display());
        match entry.path().is_dir() {
            true => copy(&entry.path(), folder, &format!("{name}/")),
            false => drop(folder.write(&name, fs::read(entry.path()).unwrap())),
        }
    }
}

/// A course, and the results that commit 2c14996 wrote for it.
fn first_release() -> Folder {
    let folder = Folder::new();
    copy(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/course/version-1"),
        &folder,
        "",
    );
    folder
}

const REGRADE: &str = "grade assignment.toml class --roster roster.csv --out out";

fn records(folder: &Folder) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder.path("out/store"))
        .unwrap()
        .map(|it| it.unwrap().path());
    paths
        .filter(|path| path.extension().is_some_and(|it| it == "json"))
        .collect()
}

fn change_records(folder: &Folder, change: impl Fn(&mut Value)) {
    for path in records(folder) {
        let mut record = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        change(&mut record);
        fs::write(path, record.to_string()).unwrap();
    }
}

#[test]
fn the_first_releases_results_open_with_the_same_marks_and_corrections() {
    let folder = first_release();
    let (grades, before) = (folder.read("out/grades.csv"), folder.results());
    assert_eq!(
        folder.totals(),
        [
            "Sample A|1|40",
            "Sample B|2|32.5",
            "Sample C|3|40",
            "Sample D|4|0"
        ]
    );
    for _ in 0..2 {
        folder
            .run(REGRADE)
            .exits(0)
            .prints("0 of 3 programs")
            .prints("--rejudge");
        let after = folder.results();
        assert_eq!(after["seed"], before["seed"]);
        for row in 0..4 {
            let (old, new) = (&before["students"][row], &after["students"][row]);
            for field in [
                "points",
                "corrections",
                "tests_hash",
                "source_hash",
                "results",
            ] {
                assert_eq!(old["marks"][0][field], new["marks"][0][field], "{field}");
            }
            assert_eq!(
                [&old["total"], &old["corrections"]],
                [&new["total"], &new["corrections"]]
            );
        }
    }
    assert_eq!(
        folder.read("out/grades.csv").lines().count(),
        grades.lines().count()
    );
    let run = folder
        .run(&format!("{REGRADE} --rejudge"))
        .exits(0)
        .prints("3 of 3 programs");
    assert!(!run.stdout.contains("--rejudge"));
}

#[test]
fn the_first_releases_results_count_only_for_the_settings_that_they_had() {
    let folder = first_release();
    let assignment = folder.read("assignment.toml");
    folder
        .run("grade assignment.toml class --out merged --merge out")
        .prints("mean 35");
    folder
        .run("grade assignment.toml class --out out --student sample-a")
        .refuses("give --roster");
    folder
        .run(&format!("{REGRADE} --time-limit 5"))
        .prints("3 of 3 programs");
    folder
        .run(&format!("{REGRADE} --no-explain"))
        .prints("0 of 3 programs");
    folder
        .run(&format!("{REGRADE} --student 1"))
        .exits(0)
        .prints("1 of 1 programs");
    folder.run(REGRADE).prints("0 of 3 programs");
    folder.write(
        "assignment.toml",
        format!("{assignment}limits = {{ time = 9 }}\n"),
    );
    folder.run(REGRADE).prints("3 of 3 programs");
    let other = first_release();
    other
        .write("assignment.toml", assignment.replace("Homework", "Exam"))
        .run(REGRADE)
        .refuses("another assignment");
}

#[test]
fn a_new_release_moves_no_mark_and_notes_who_had_other_tests() {
    let folder = class_of(3);
    folder.grade("").exits(0);
    change_records(&folder, |record| {
        (record["judge_version"], record["tests_hash"]) = ("0.0.1".into(), "earlier".into());
        // Those tests caught nobody.
        for group in record["results"]["groups"].as_array_mut().unwrap() {
            group["verdict"] = "AC".into();
        }
    });
    folder.write("class/sample-01/orientation.c", program("double", 7));
    folder
        .grade("")
        .exits(0)
        .prints("1 of 3 programs")
        .prints("the tests have changed since another release of geojudge gave 2 marks");
    assert_eq!(
        folder.totals(),
        ["sample-00||40", "sample-01||30", "sample-02||40"]
    );
    folder.notes("sample-01", "other tests than the rest");
    assert_eq!(folder.notes_on("sample-02"), "");
    folder
        .grade("--rejudge")
        .exits(0)
        .prints("2 of 3 programs")
        .prints("sample-00: orientation 40 → 30");
    assert_eq!(folder.notes_on("sample-01"), "");
}

#[test]
fn a_result_depends_on_the_toolchain_the_languages_and_the_packages() {
    let folder = class_of(1);
    let source = "import turns, sys\nv = list(map(int, sys.stdin.read().split()))[1:]\nfor i in range(0, len(v), 6): print(turns.of(*v[i:i + 6]))\n";
    let package = "def of(a, b, c, d, e, f):\n    t = (c - a) * (f - b) - (d - b) * (e - a)\n    return 'LEFT' if t > 0 else 'RIGHT' if t else 'COLLINEAR'\n";
    folder
        .write(
            "assignment.toml",
            format!("python_packages = 'packages'\n{ASSIGNMENT}"),
        )
        .write("packages/turns.py", "")
        .write("class/sample-01/orientation.py", source)
        .grade("")
        .prints("2 of 2 programs");
    folder
        .write("packages/turns.py", package)
        .grade("")
        .prints("1 of 2 programs")
        .prints("sample-01: orientation 0 → 40");
    folder
        .write(
            "languages.toml",
            "format = 1\n[language.c]\ntime_factor = 2\n",
        )
        .grade("")
        .prints("1 of 2 programs");
    change_records(&folder, |record| {
        record["results"]["toolchain"] = "an older one".into()
    });
    folder.grade("--merge").exits(0).prints("0 of 2 programs");
    folder.grade("").prints("2 of 2 programs");
}

#[test]
fn one_students_download_leaves_every_other_row_as_it_was() {
    let gradebook = "Student,ID,SIS Login ID,Section,Homework (5)\n  Points Possible,,,,20\n\"A, Sample\",1,a,S,\n\"B, Sample\",2,b,S,\n\"C, Sample\",3,c,S,\n";
    let (right, files) = (right().into_bytes(), [("a/a.c", false), ("b/a.c", false)]);
    for (path, flags) in [
        ("a/hw/src/a.c", "--roster roster.csv"),
        ("a/a.c", ""),
        ("orientation.c", ""),
    ] {
        let folder = graded(gradebook, &files);
        let (before, page) = (
            folder.results(),
            folder.read("out/students/b-sample-2.html"),
        );
        folder.write("one.zip", zipped(&[(path, &right)]));
        let line =
            format!("grade assignment.toml one.zip --out out --no-explain {flags} --student");
        folder
            .run(&format!("{line} a"))
            .exits(0)
            .prints("A, Sample (1): orientation 30 → 40");
        assert_eq!(
            folder.results()["students"].as_array().unwrap()[1..],
            before["students"].as_array().unwrap()[1..]
        );
        assert_eq!(folder.read("out/students/b-sample-2.html"), page);
        let canvas = folder.rows("out/canvas.csv");
        assert_eq!([1, 2, 3].map(|row| &*canvas[row][5]), ["20", "15", "0"]);
        if path != "orientation.c" {
            folder.run(&format!("{line} b")).refuses("whose marks stay");
        }
    }
    let folder = course();
    folder
        .write("class/a_1_500_a.c", wrong())
        .write("class/b_2_501_a.c", wrong())
        .grade("")
        .exits(0);
    folder.write("one/a_1_502_a.c", right).write(
        "out/corrections.toml",
        "[[correction]]\nstudent = 2\nadd = 1\nreason = 'Later'",
    );
    folder
        .run("grade assignment.toml one --out out --no-explain --student 1")
        .exits(0);
    assert_eq!(folder.totals(), ["a|1|40", "b|2|30"]);
    assert_eq!(
        folder.rows("out/canvas.csv")[2],
        ["b", "2", "", "", "", "30"]
    );
}

#[test]
fn a_students_own_zip_changes_only_what_it_holds_and_only_for_them() {
    let folder = course();
    let problem = ASSIGNMENT.split_once("[[problem]]").unwrap().1;
    folder
        .write(
            "assignment.toml",
            format!("{ASSIGNMENT}name = 'task1'\n[[problem]]{problem}name = 'task2'\n"),
        )
        .write("class/a/task1.c", wrong())
        .write("class/a/task2.c", wrong())
        .write("class/b/task1.c", wrong())
        .write("class/a/grading.json", "{}")
        .write("a.zip", zipped(&[("hw/task2.c", right().as_bytes())]))
        .grade("")
        .exits(0);
    let line = "grade assignment.toml a.zip --out out --no-explain --student";
    folder.run(&format!("{line} b")).refuses("whose marks stay");
    folder
        .run(&format!("{line} a"))
        .exits(0)
        .prints("task1: this download has no program for it");
    assert_eq!(folder.totals(), ["a||70", "b||30"]);
}

#[test]
fn another_assignment_is_refused() {
    let folder = class_of(1);
    folder.grade("").exits(0);
    let grades = folder.read("out/grades.csv");
    let renamed = ASSIGNMENT.replace("Homework", "Homework 2");
    for other in [
        &renamed,
        "title = 'Homework'\n[[problem]]\nid = 'between'\npoints = 1",
    ] {
        folder
            .write("assignment.toml", other)
            .grade("")
            .refuses("another assignment, \"Homework\" (orientation)");
    }
    assert_eq!(folder.read("out/grades.csv"), grades);
    folder
        .write("assignment.toml", renamed)
        .grade("--same-assignment")
        .prints("0 of 1 programs");
    folder.grade("").exits(0);
}

#[test]
fn the_seed_is_never_replaced_in_silence() {
    let folder = class_of(1);
    let line = "grade assignment.toml class --out out --no-explain";
    let with_variable = |seed: &str| Run::of(folder.command(line).env("GEOJUDGE_SEED", seed));
    with_variable("first").exits(0);
    with_variable("second")
        .complains("GEOJUDGE_SEED is ignored")
        .prints("0 of 1 programs");
    for lost in [&["grading.json"][..], &["grading.json", "results.json"]] {
        lost.iter()
            .for_each(|name| fs::remove_file(folder.path("out").join(name)).unwrap());
        folder
            .run(line)
            .complains("grading.json was missing")
            .prints("0 of 1 programs");
        assert_eq!(folder.results()["seed"], "first");
    }
    folder
        .run(&format!("{line} --seed second"))
        .complains("replaces the one kept")
        .prints("1 of 1 programs");
    for name in ["grading.json", "results.json"] {
        fs::remove_file(folder.path("out").join(name)).unwrap();
    }
    folder.run(line).refuses("several seeds");
}

#[cfg(unix)]
#[test]
fn only_its_owner_can_read_the_seed() {
    use std::os::unix::fs::PermissionsExt;
    let folder = first_release();
    folder.run(REGRADE).exits(0);
    let fresh = class_of(1);
    fresh.grade("").exits(0);
    for name in ["out/grading.json", "out/results.json", "out/store"] {
        for folder in [&folder, &fresh] {
            assert_eq!(
                fs::metadata(folder.path(name))
                    .unwrap()
                    .permissions()
                    .mode()
                    & 0o77,
                0,
                "{name}"
            );
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_inherited_limit_gives_no_mark_and_is_not_stored() {
    let folder = course();
    let deep = "static int down(int n) { volatile char room[1000]; room[0] = 0; return n ? down(n - 1) + room[0] : 0; }\n";
    folder.write(
        "class/a/a.c",
        deep.to_owned() + &right().replace("q = 0", "q = down(30000)"),
    );
    let mut command = folder.program("sh");
    command.args([
        "-c",
        "ulimit -s 8192; exec \"$@\"",
        "sh",
        env!("CARGO_BIN_EXE_geojudge"),
    ]);
    let run = Run::of(command.args(Folder::grading("").split_whitespace()));
    // A privileged judge lifts the limit.
    if folder.totals() != ["a||40"] {
        run.exits(2).complains("ulimit -s");
        assert_eq!(
            (folder.totals(), records(&folder)),
            (vec!["a||".into()], vec![])
        );
    }
    folder.grade("").exits(0);
    assert_eq!(folder.totals(), ["a||40"]);
}

#[test]
fn a_failure_of_the_judge_is_not_stored() {
    let folder = class_of(1);
    folder.write(
        "languages.toml",
        "format = 1\n[language.c]\ntools = ['no-such-compiler']\n",
    );
    folder.grade("--shard 1/1").exits(3);
    folder.grade("--merge").exits(3).prints("no-such-compiler");
    assert_eq!(records(&folder), [] as [PathBuf; 0]);
}
