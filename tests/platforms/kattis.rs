//! Kattis packages: their tests, scores and limits.

use crate::common::Folder;
use crate::{SUM, WRONG_SUM};

pub fn package(settings: &str) -> Folder {
    let folder = Folder::new();
    folder
        .write("sum/problem.yaml", settings)
        .write("right.py", SUM)
        .write("wrong.py", WRONG_SUM);
    for (name, input, answer) in [
        ("sample/1", "1 2\n", "3\n"),
        ("secret/a/1", "\u{feff}5 5\r\n", "10"),
        ("secret/b/1", "7 -2\n", "5\n"),
        ("secret/b/2", "7 2\n", "9\n"),
    ] {
        folder
            .write(&format!("sum/data/{name}.in"), input)
            .write(&format!("sum/data/{name}.ans"), answer);
    }
    folder
}

pub const NEWEST: &str = "problem_format_version: 2025-09\nname: {en: Sum}\nuuid: 1\n";

pub fn score(folder: &Folder, program: &str) -> String {
    let results = folder
        .run(&format!("test sum {program} --format json --no-explain"))
        .json();
    format!(
        "{} {}/{}",
        results["verdict"].as_str().unwrap(),
        results["score"],
        results["max_score"]
    )
}

#[test]
fn data_alone_is_enough_and_is_all_or_nothing() {
    for settings in ["", NEWEST] {
        let folder = package(settings);
        assert_eq!(
            [score(&folder, "right.py"), score(&folder, "wrong.py")],
            ["AC 100/100", "WA 0/100"]
        );
        folder
            .run("test sum wrong.py")
            .prints("Test b/1: output line 1: expected \"5\", found \"9\"")
            .prints("7 -2");
        folder.run("verify sum").exits(0);
    }
}

#[test]
fn the_default_validator_obeys_its_flags() {
    for (flags, answer, right, wrong) in [
        ("", "Yes 3", "yES\n3", "Yes 3.0"),
        ("case_sensitive", "Yes", "Yes", "yes"),
        ("space_change_sensitive", "1 2\n", "1 2\n", "1  2\n"),
        ("float_absolute_tolerance 0.5", "100", "100.5", "101"),
        ("float_relative_tolerance 0.1", "100 0", "110 0", "100 0.01"),
        ("float_tolerance 1e-1", "100 0", "110 0.1", "111 0"),
    ] {
        let (legacy, newest) = (
            package(&format!("validator_flags: {flags}")),
            package(NEWEST),
        );
        newest.write(
            "sum/data/secret/test_group.yaml",
            format!("output_validator_args: [{}]", flags.replace(' ', ", ")),
        );
        for folder in [legacy, newest] {
            folder.write("sum/data/secret/b/2.ans", answer);
            folder
                .feed("check sum sum/data/secret/b/2.in -", right)
                .exits(0);
            folder
                .feed("check sum sum/data/secret/b/2.in -", wrong)
                .exits(1);
        }
    }
    package("validator_flags: fuzzy")
        .run("test sum right.py")
        .refuses("has no flag \"fuzzy\"");
}

#[test]
fn groups_are_scored_as_the_package_says() {
    let newest = package(&format!("{NEWEST}type: scoring"));
    assert_eq!(score(&newest, "wrong.py"), "WA 66.6667/100");
    let group = |name: &str, keys: &str| {
        _ = newest.write(&format!("sum/data/secret/{name}/test_group.yaml"), keys)
    };
    group("a", "max_score: 30");
    group("b", "max_score: 70");
    assert_eq!(score(&newest, "wrong.py"), "WA 30/100");
    group("b", "max_score: 70\nscore_aggregation: sum");
    assert_eq!(score(&newest, "wrong.py"), "WA 65/100");
    group("a", "max_score: 30\nrequire_pass: [sample, secret/b]");
    assert_eq!(score(&newest, "wrong.py"), "WA 35/100");

    let legacy = package("type: scoring");
    legacy.write(
        "sum/data/secret/testdata.yaml",
        "accept_score: 20\non_reject: continue",
    );
    assert_eq!(score(&legacy, "wrong.py"), "WA 40/60");
    legacy.write(
        "sum/data/secret/b/testdata.yaml",
        "grader_flags: min\naccept_score: 80",
    );
    assert_eq!(score(&legacy, "wrong.py"), "WA 20/100");
}

#[test]
fn fractions_of_a_point_are_kept() {
    let (scoring, legacy) = (format!("{NEWEST}type: scoring"), "type: scoring");
    let (old, new) = ("testdata.yaml", "test_group.yaml");
    for (settings, file, [secret, a, b], expected) in [
        (
            &*scoring,
            new,
            [
                "",
                "max_score: 0.25",
                "max_score: 0.5\nscore_aggregation: sum",
            ],
            "0.5/0.75",
        ),
        (
            &scoring,
            new,
            ["score_aggregation: min", "max_score: 7.5", "max_score: 9"],
            "0/7.5",
        ),
        (
            &scoring,
            old,
            [
                "",
                "scoring: {score: 30, aggregation: min}",
                "scoring: {score: 0.5, aggregation: sum}",
            ],
            "30.5/31",
        ),
        (
            &scoring,
            old,
            [
                "grader_flags: sum",
                "accept_score: 2.5",
                "accept_score: 4\ngrader_flags: min",
            ],
            "2.5/6.5",
        ),
        (
            legacy,
            old,
            ["accept_score: 0.1\non_reject: continue", "", ""],
            "0.2/0.3",
        ),
        (
            legacy,
            old,
            [
                "accept_score: 5\non_reject: continue\ngrader_flags: avg",
                "",
                "",
            ],
            "3.75/5",
        ),
    ] {
        let folder = package(settings);
        for (place, keys) in [("", secret), ("a", a), ("b", b)] {
            folder.write(&format!("sum/data/secret/{place}/{file}"), keys);
        }
        assert_eq!(score(&folder, "wrong.py"), format!("WA {expected}"));
    }
}

#[test]
fn an_answer_may_be_infinite_or_no_number() {
    let folder = package("validator_flags: float_tolerance 1e-6");
    folder.write("sum/data/secret/b/2.ans", "nan -inf ? Infinity 1e999 inf\n");
    folder.run("verify sum").exits(0);
    for (output, code) in [
        ("NaN -INF ? infinity 1e999 inf", 0),
        ("nan -inf ? Infinity 1e999 1e308", 1),
    ] {
        folder
            .feed("check sum sum/data/secret/b/2.in -", output)
            .exits(code);
    }
}

#[test]
fn limits_are_stated_or_measured() {
    let limits = |folder: &Folder| {
        folder.run("test sum right.py --format json").json()["limits"].to_string()
    };
    let stated = package(&format!(
        "{NEWEST}limits: {{time_limit: 2.5, memory: 100, output: 3}}"
    ));
    assert_eq!(
        limits(&stated),
        r#"{"memory_mib":116,"output_mib":3,"time_ms":2500.0}"#
    );
    let measured = package(&format!("{NEWEST}limits: {{time_resolution: 7}}"));
    assert!(limits(measured.write("sum/submissions/accepted/a.py", SUM)).ends_with("7000.0}"));
}

#[test]
fn a_custom_validator_is_a_source_or_has_scripts() {
    let python = "import sys\nif sys.stdin.read().split() == open(sys.argv[2]).read().split(): sys.exit(42)\nopen(sys.argv[3] + 'judgemessage.txt', 'w').write('no ' + sys.argv[4])\nsys.exit(43)";
    let build = "#!/bin/sh\nset -e\ncp template run\nchmod +x run\n";
    let template = "#!/bin/sh\n[ \"$(cat)\" = \"$(cat \"$2\")\" ] && exit 42\necho no $4 >\"$3judgemessage.txt\"\nexit 43\n";
    let legacy = "validation: custom\nvalidator_flags: sum";
    for (settings, files) in [
        (legacy, &[("output_validators/v/check.py", python)][..]),
        (
            legacy,
            &[
                ("output_validators/v/build", build),
                ("output_validators/v/template", template),
            ],
        ),
        (
            NEWEST,
            &[
                ("output_validator/check.py", python),
                ("data/secret/b/1.yaml", "output_validator_args: [sum]"),
            ],
        ),
    ] {
        let folder = package(settings);
        files
            .iter()
            .for_each(|(name, text)| _ = folder.write(&format!("sum/{name}"), text));
        folder.run("test sum right.py").exits(0);
        folder
            .run("test sum wrong.py --no-explain")
            .exits(1)
            .prints("b/1: no sum");
    }
    let folder = package(legacy);
    folder
        .write("sum/output_validators/lazy.py", "pass")
        .run("test sum right.py")
        .exits(3)
        .prints("lazy.py ends with exit code 0");
}

#[test]
fn verify_holds_submissions_and_inputs_to_the_package() {
    let folder = package("");
    folder
        .write("sum/submissions/accepted/a/main.py", SUM)
        .write("sum/submissions/wrong_answer/b.py", WRONG_SUM)
        .write(
            "sum/submissions/run_time_error/c.py",
            "print(0 if '-' not in input() else 1 / 0)",
        )
        .write(
            "sum/input_validators/pair.py",
            "exit(42 if len(input().split()) == 2 else 43)",
        );
    folder
        .run("verify sum")
        .exits(0)
        .prints("wrong_answer/b.py");
    folder
        .write("sum/submissions/accepted/d.py", WRONG_SUM)
        .run("verify sum")
        .exits(1)
        .prints("accepted/d.py: it declares");
    folder
        .write("sum/data/secret/a/1.in", "5 5 0")
        .run("verify sum")
        .exits(1)
        .prints("pair.py refuses it");
}

#[test]
fn what_cannot_be_judged_is_refused_with_its_cause() {
    for (settings, cause) in [
        (
            "validation: custom interactive".into(),
            "cannot judge interactive problems",
        ),
        (
            format!("{NEWEST}type: [pass-fail, interactive]"),
            "cannot judge interactive problems",
        ),
        (
            format!("{NEWEST}type: multi-pass"),
            "cannot judge multi-pass problems",
        ),
        (
            "problem_format_version: 2031-01".into(),
            "there is no version",
        ),
        ("name: a\nlimits: [".into(), "problem.yaml: line"),
        (
            "limits: {memory: lots}".into(),
            "limits.memory: it must be a number",
        ),
        ("- ".repeat(100_000), "nests too deep"),
    ] {
        package(&settings).run("test sum right.py").refuses(cause);
    }
    package("")
        .write("sum/data/secret/c.in", "")
        .run("test sum right.py")
        .refuses("c.in: it has no .ans file");
}

#[test]
fn a_class_is_graded_on_a_package() {
    let folder = package("");
    folder
        .write(
            "assignment.toml",
            "title = 'A'\n[[problem]]\npath = 'sum'\npoints = 8\nweights = { a = 3, b = 1 }",
        )
        .write("class/a/sum.py", SUM)
        .write("class/b/sum.py", WRONG_SUM);
    folder
        .run("grade assignment.toml class --out out")
        .exits(0)
        .prints("mean 7");
    folder
        .write("sum/data/secret/b/1.ans", "9")
        .run("grade assignment.toml class --out out")
        .prints("b: sum 6 → 8");
}

#[test]
fn a_regrade_runs_the_tests_that_a_group_now_pays_for() {
    let folder = package(&format!("{NEWEST}type: scoring"));
    folder
        .write(
            "a.toml",
            "title = 'A'\n[[problem]]\npath = 'sum'\npoints = 100",
        )
        .write("class/a/sum.py", WRONG_SUM)
        .write("class/b/sum.py", SUM)
        .write("sum/data/secret/a/test_group.yaml", "max_score: 30");
    for (aggregation, mean) in [("pass-fail", "mean 65"), ("sum", "mean 82.5")] {
        let keys = format!("max_score: 70\nscore_aggregation: {aggregation}");
        folder.write("sum/data/secret/b/test_group.yaml", keys);
        folder.run("grade a.toml class --out out").prints(mean);
    }
}
