//! What a mark rests on, and what students and instructors are shown.

use crate::common::{Folder, Run};
use crate::{ASSIGNMENT, class_of, course, program, right, wrong};

#[test]
fn a_secret_seed_is_kept_and_no_student_sees_it() {
    let folder = class_of(2);
    folder
        .run("grade assignment.toml class --out out")
        .exits(0)
        .prints("1 student fails through overflow or rounding");
    let book = folder.results();
    let seed = book["seed"].as_str().unwrap();
    assert_eq!(seed.len(), 32);
    folder
        .run("grade assignment.toml class --out out")
        .exits(0)
        .prints("0 of 2 programs were judged");
    assert_eq!(folder.results(), book);
    let page = folder.read("out/students/sample-00.html");
    assert!(
        page.contains("An input on which it fails")
            && page.contains("<svg")
            && !page.contains(seed)
    );
    let mark = &book["students"][0]["marks"][0];
    for fact in [
        &mark["source_hash"],
        &mark["tests_hash"],
        &mark["judge_version"],
        &mark["results"]["toolchain"],
    ] {
        assert!(!fact.as_str().unwrap().is_empty());
    }
    assert_eq!(mark["results"]["limits"]["memory_mib"], 256);
}

#[test]
fn feedback_can_be_held_back() {
    let folder = class_of(1);
    for (level, shown) in [
        ("score", [false; 3]),
        ("groups", [true, false, false]),
        ("hints", [true, true, false]),
        ("full", [true; 3]),
    ] {
        folder.write(
            "assignment.toml",
            format!("feedback = \"{level}\"\n{ASSIGNMENT}"),
        );
        folder.run("grade assignment.toml class --out out").exits(0);
        let page = folder.read("out/students/sample-00.html");
        assert_eq!(
            [
                "near-degenerate",
                "Your program passes",
                "An input on which"
            ]
            .map(|words| page.contains(words)),
            shown,
            "{level}"
        );
    }
}

#[test]
fn a_rerun_judges_what_changed_and_says_whose_marks_moved() {
    let folder = class_of(3);
    folder.grade("").exits(0);
    folder.write("class/sample-00/orientation.c", program("long", 9));
    folder
        .grade("")
        .prints("1 of 3 programs")
        .prints("sample-00: orientation 30 → 40");
    folder.write(
        "assignment.toml",
        ASSIGNMENT.replace("points = 40", "points = 10"),
    );
    folder.grade("").prints("0 of 3 programs").prints("40 → 10");
    folder
        .grade("--student sample-01")
        .exits(0)
        .prints("1 of 1 programs");
    assert_eq!(
        folder.totals(),
        ["sample-00||10", "sample-01||10", "sample-02||10"]
    );
    folder.grade("--student sample-1").refuses("did you mean");
}

#[test]
fn corrections_outlive_a_regrade() {
    let folder = class_of(2);
    folder
        .write("class/sample-01/orientation_v2.c", wrong())
        .grade("")
        .exits(0);
    assert_eq!(folder.totals(), ["sample-00||30", "sample-01||"]);
    let corrections = folder.read("out/corrections.toml")
        + "[[correction]]\nstudent = 'sample-00'\nadd = 2.5\nreason = 'Found a slip in the notes'\n"
        + "[[correction]]\nstudent = 'sample-01'\nproblem = 'orientation'\nfile = 'orientation.c'\nreason = 'Asked'\n";
    folder.write("out/corrections.toml", &corrections);
    for _ in 0..2 {
        folder.grade("").exits(0);
        assert_eq!(folder.totals(), ["sample-00||32.5", "sample-01||40"]);
    }
    assert_eq!(folder.read("out/corrections.toml"), corrections);
    assert!(
        folder
            .read("out/students/sample-00.html")
            .contains("Found a slip in the notes")
    );
    folder.write("out/corrections.toml", corrections.replace("'Asked'", "''"));
    folder.grade("").refuses("a correction needs a reason");
}

#[test]
fn a_correction_above_the_maximum_is_pointed_out() {
    let folder = class_of(2);
    let correction = "[[correction]]\nstudent = 'sample-00'\nproblem = 'orientation'\npoints = 350\nreason = 'A'";
    folder
        .write("more.toml", correction)
        .grade("--corrections more.toml")
        .exits(0)
        .prints("orientation: a correction gives 350 of 40");
}

#[test]
fn a_regrade_without_the_roster_is_pointed_out() {
    let folder = class_of(2);
    folder.write("roster.csv", "name\nsample-00\nsample-01\nsample-absent");
    folder.grade("--roster roster.csv").exits(0);
    folder
        .grade("")
        .complains("the last run had 1 student whom");
}

#[test]
fn copies_are_noted_and_lose_nothing() {
    let folder = course();
    let shipped = include_str!("../../problems/orientation/solutions/right.cpp");
    folder
        .write("class/a/orientation.c", right())
        .write(
            "class/b/mine.c",
            format!("// All mine\n{}", right().replace("    ", "\t")),
        )
        .write("class/c/orientation.cpp", shipped.replace("expect", "hope"));
    folder.grade("").exits(0);
    assert_eq!(folder.totals(), ["a||40", "b||40", "c||40"]);
    assert_eq!(folder.notes_on("a"), "orientation: the same source as b");
    assert!(
        folder
            .notes_on("c")
            .ends_with("the shipped solution right.cpp")
    );
}

#[test]
fn an_assignment_sets_languages_limits_and_tests_of_its_own() {
    let folder = class_of(2);
    let more = "languages = ['c']\nlimits = { time = 7, memory = 64 }\ntests = ['extra']\n";
    folder
        .write(
            "assignment.toml",
            ASSIGNMENT.replace("large = 0", "large = 0, extra = 4") + more,
        )
        .write("extra/one.in", "1\r\n0 0 1 0 0 1")
        .write("class/sample-02/orientation.py", "print(1)");
    folder.grade("").exits(0);
    assert_eq!(
        folder.totals(),
        ["sample-00||35", "sample-01||40", "sample-02||0"]
    );
    assert!(folder.notes_on("sample-02").contains("only C is allowed"));
    assert_eq!(
        folder.results()["students"][0]["marks"][0]["results"]["limits"]["time_ms"],
        7000.0
    );
    folder
        .write("extra/one.in", "1\n0 0 1 x")
        .grade("")
        .refuses("one.in: line 2");
}

#[test]
fn slips_in_an_assignment_name_their_line() {
    let folder = class_of(1);
    for (right, slip, message) in [
        (
            "points",
            "pionts",
            "line 5: \"pionts\" is not known here; did you mean \"points\"?",
        ),
        (
            "\"orientation\"",
            "\"orientaton\"",
            "line 4: there is no problem",
        ),
        (
            "large",
            "lagre",
            "line 6: there is no group \"lagre\"; did you mean \"large\"?",
        ),
        ("40", "-1", "line 5: points must be from 0"),
    ] {
        folder
            .write("assignment.toml", ASSIGNMENT.replace(right, slip))
            .grade("")
            .refuses(message);
    }
}

#[test]
fn a_failure_of_the_judge_leaves_the_mark_blank_until_it_is_mended() {
    let folder = class_of(1);
    let language = "format = 1\n[language.c]\ntools = ['no-such-compiler']\n";
    folder.write("languages.toml", language).grade("").exits(3);
    assert_eq!(folder.totals(), ["sample-00||"]);
    assert!(folder.notes_on("sample-00").contains("the judge failed"));
    folder
        .write("languages.toml", "format = 1")
        .grade("")
        .exits(0);
    assert_eq!(folder.totals(), ["sample-00||30"]);
}

#[test]
fn a_zero_from_our_own_restriction_is_listed_with_its_remedy() {
    let folder = course();
    folder.write("class/a/orientation.py", "import numpy\n");
    let run = folder.grade("").exits(0);
    assert_eq!(folder.totals(), ["a||0"]);
    let attention = run.stdout.split_once("For your attention").unwrap().1;
    assert!(
        attention.contains("numpy") && attention.contains("python_packages"),
        "{attention}"
    );
}

#[cfg(unix)]
#[test]
fn names_stay_text_everywhere() {
    let (folder, name) = (course(), "=1+<script>alert(1)\u{1b}[2J");
    let run = folder
        .write(&format!("class/{name}/a.c"), right())
        .write("class/b;+1;@2;-3;=4/a.c", right())
        .grade("")
        .exits(0);
    for sheet in ["out/grades.csv", "out/canvas.csv"] {
        assert!(folder.read(sheet).contains("b; +1; @2; -3; =4"));
    }
    assert!(folder.read("out/grades.csv").starts_with('\u{feff}'));
    assert!(folder.totals()[0].starts_with("'=1+<script>"));
    let index = folder.read("out/index.html");
    assert!(index.contains("&lt;script&gt;alert") && !index.contains("<script>alert"));
    assert!(!run.stdout.contains('\u{1b}') && !index.contains('\u{1b}'));
}

#[test]
fn the_sample_class_gets_the_marks_that_its_programs_deserve() {
    let (folder, class) = (
        Folder::new(),
        concat!(env!("CARGO_MANIFEST_DIR"), "/samples/class"),
    );
    let mut command = folder.command("grade --out out --no-explain --seed sample --roster");
    command.args(
        ["roster.csv", "assignment.toml", "submissions"].map(|name| format!("{class}/{name}")),
    );
    Run::of(&mut command)
        .exits(0)
        .prints("Sample H (1008): nothing was handed in");
    let hulls = Vec::from_iter(
        folder
            .rows("out/grades.csv")
            .into_iter()
            .map(|row| row[3].clone()),
    );
    assert_eq!(
        [0, 3, 4, 5, 6, 7].map(|student| &*hulls[student]),
        ["60", "48", "0", "", "0", "0"]
    );
    assert!(hulls[1] == hulls[2] && hulls[1] != "60");
}
