//! The programs in a Kattis package: validators, example submissions and included files.

use crate::common::skip;
use crate::kattis::{NEWEST, package, score};
use crate::{SUM, WRONG_SUM};

const C_SUM: &str = "#include <stdio.h>\nint main(void) { int a, b; scanf(\"%d %d\", &a, &b); printf(\"%d\\n\", a + b); }";
const SAME_TOKENS: &str =
    "import sys\nsame = sys.stdin.read().split() == open(sys.argv[2]).read().split()\n";

#[test]
fn each_validator_gets_its_own_arguments() {
    let wants = |words: &str| format!("import sys\nexit(42 if sys.argv[1:] == {words} else 43)");
    for (settings, file, keys) in [
        (
            NEWEST,
            "test_group.yaml",
            "input_validator_args: {first: [--most, 9], second.py: []}",
        ),
        (
            NEWEST,
            "test_group.yaml",
            "input_validator_args: {first.py: --most 9}",
        ),
        (
            "",
            "testdata.yaml",
            "input_validator_flags: {name: first, flags: --most 9}",
        ),
        (
            "",
            "testdata.yaml",
            "input_validator_flags: [{name: first, flags: --most 9}, {name: second}]",
        ),
    ] {
        let folder = package(settings);
        folder
            .write("sum/input_validators/first.py", wants("['--most', '9']"))
            .write("sum/input_validators/second.py", wants("[]"))
            .write(&format!("sum/data/{file}"), keys);
        folder.run("verify sum --only tests").exits(0);
        // The same input in another group is held to that group's arguments too.
        folder
            .write("sum/data/secret/a/1.in", "7 2\n")
            .write(&format!("sum/data/secret/a/{file}"), keys.replace('9', "5"));
        folder
            .run("verify sum --only tests")
            .exits(1)
            .prints("first.py refuses it");
    }

    let folder = package("");
    folder.write(
        "sum/data/testdata.yaml",
        "output_validator_flags: {name: default, flags: float_absolute_tolerance 4}",
    );
    assert_eq!(score(&folder, "wrong.py"), "AC 100/100");
    folder
        .write("sum/problem.yaml", "validation: custom")
        .write(
            "sum/data/testdata.yaml",
            "output_validator_flags: {name: b, flags: strict}",
        )
        .write(
            "sum/output_validators/a.py",
            "import sys\nexit(43 if sys.argv[4:] else 42)",
        )
        .write(
            "sum/output_validators/b.py",
            format!("{SAME_TOKENS}exit(42 if same or not sys.argv[4:] else 43)"),
        );
    assert_eq!(
        ["right.py", "wrong.py"].map(|it| score(&folder, it)),
        ["AC 100/100", "WA 0/100"]
    );
}

#[cfg(unix)]
#[test]
fn links_inside_the_package_are_followed_however_they_were_saved() {
    for is_real in [true, false] {
        let folder = package(NEWEST);
        folder
            .write("sum/lib/same.py", SAME_TOKENS)
            .write("sum/lib/add.py", SUM)
            .write(
                "sum/output_validator/main.py",
                "from same import same\nexit(42 if same else 43)",
            )
            .write("sum/submissions/accepted/a/main.py", "import add")
            .write("sum/data/secret/c/0.in", "0 0")
            .write("sum/data/secret/c/0.ans", "0");
        for (link, target) in [
            ("output_validator/same.py", "../lib/same.py"),
            ("submissions/accepted/a/add.py", "../../../lib/add.py"),
            ("data/secret/c/1.in", "../b/1.in"),
            ("data/secret/c/1.ans", "../b/1.ans"),
        ] {
            match is_real {
                true => {
                    std::os::unix::fs::symlink(target, folder.path(&format!("sum/{link}"))).unwrap()
                }
                false => _ = folder.write(&format!("sum/{link}"), target),
            }
        }
        folder.run("verify sum").exits(0).prints("accepted/a ");
        assert_eq!(
            ["right.py", "wrong.py"].map(|it| score(&folder, it)),
            ["AC 100/100", "WA 0/100"]
        );
    }
}

#[cfg(unix)]
#[test]
fn a_link_out_of_the_package_brings_nothing_in() {
    for link in ["include/default/data.txt", "output_validator/check.py"] {
        let folder = package(&format!("{NEWEST}constants: {{a: 1}}"));
        let link = folder.path(&format!("sum/{link}"));
        std::fs::create_dir_all(link.parent().unwrap()).unwrap();
        std::os::unix::fs::symlink(folder.path("right.py"), link).unwrap();
        folder
            .run("test sum right.py")
            .refuses("leads out of the package");
    }
}

#[test]
fn a_program_in_a_language_that_we_lack_is_skipped_and_named() {
    let folder = package("");
    let absent = "format = 1\n[language.zed]\nextensions = ['zed']\ntools = ['no-such-tool']\nrun = ['{tool}', '{main}']";
    folder
        .write("languages.toml", absent)
        .write("sum/submissions/accepted/z.py", SUM);
    let foreign = [
        ("accepted/a.hs", "main = interact id"),
        ("accepted/b.zed", "add"),
        ("accepted/c.py", "#!/usr/bin/env python2\nprint 3"),
        ("accepted/d/add.pl", "main :- true."),
        ("wrong_answer/e.kt", "fun main() {}"),
        ("../input_validators/f.ctd", "EOF"),
        ("../input_validators/g.zed", "check"),
    ];
    for (name, text) in foreign {
        folder.write(&format!("sum/submissions/{name}"), text);
    }
    let mut run = folder.run("verify sum").exits(0).prints("accepted/z.py");
    for (name, _) in foreign {
        let name = name.trim_start_matches("../").trim_end_matches("/add.pl");
        run = run.prints(&format!("Skipped {name}: "));
    }
    folder.feed("solve sum -", "40 2").exits(0).prints("42");
}

#[test]
fn verify_holds_submissions_to_submissions_yaml() {
    let folder = package(&format!("{NEWEST}type: scoring\nlimits: {{time_limit: 5}}"));
    let tell = "open(sys.argv[3] + 'teammessage.txt', 'w').write('no')\nopen(sys.argv[3] + 'judgemessage.txt', 'w').write('same' if same else 'differs')\n";
    folder
        .write(
            "sum/output_validator/check.py",
            format!("{SAME_TOKENS}{tell}exit(42 if same else 43)"),
        )
        .write("sum/data/secret/a/test_group.yaml", "max_score: 30")
        .write("sum/data/secret/b/test_group.yaml", "max_score: 70")
        .write(
            "sum/submissions/accepted/two/first.py",
            "print(int(input()))",
        )
        .write("sum/submissions/accepted/two/second.py", SUM)
        .write("sum/submissions/accepted/old.py", "print 3")
        .write("sum/submissions/accepted/plain.text", SUM)
        .write("sum/submissions/mine/abs.py", WRONG_SUM);
    let verify = |rules: &str| {
        let usual = "accepted/two: {entrypoint: second.py}\n'*/old.py': {language: python2}\naccepted/*.text: {language: python3}\n";
        folder.write(
            "sum/submissions/submissions.yaml",
            format!("{usual}mine/{{abs,other}}.py: {rules}"),
        );
        folder.run("verify sum --only solutions")
    };
    verify("{required: [WA], score: [25, 30], message: differs, secret/a: {permitted: [AC], score: 30}, 'secret/*/1': {required: [WA]}}")
        .exits(0)
        .prints("mine/abs.py")
        .prints("accepted/plain.text  AC")
        .prints("Skipped accepted/old.py: geojudge has no language python2");
    for (rules, flaw) in [
        (
            "{secret/b: {permitted: [AC, TLE]}}",
            "permits only AC or TLE, but it gets WA on b/1",
        ),
        (
            "{sample: {required: [WA]}}",
            "on sample requires WA on some test",
        ),
        ("{score: 100}", "requires a score of 100, but it earns 30"),
        (
            "{sample: {message: differs}}",
            "requires the message \"differs\"",
        ),
        ("{permited: [AC]}", "did you mean \"permitted\""),
        ("{required: [RE]}", "there is no verdict \"RE\""),
        ("[", "submissions.yaml: line"),
    ] {
        verify(rules).exits(1).prints(flaw);
    }
    assert_eq!(score(&folder, "right.py"), "AC 100/100");
}

#[test]
fn a_folders_own_rule_holds_until_it_is_replaced() {
    let folder = package(&format!("{NEWEST}limits: {{time_limit: 5}}"));
    folder.write(
        "sum/submissions/wrong_answer/a.py",
        "print(1 / ('-' not in input()))",
    );
    folder
        .run("verify sum")
        .exits(1)
        .prints("permits only AC or WA, but it gets RTE on b/1");
    folder.write(
        "sum/submissions/submissions.yaml",
        "wrong_answer: {permitted: [WA, RTE]}",
    );
    folder.run("verify sum").exits(0);
}

#[test]
fn slow_python_sets_no_other_languages_limit_and_show_measures_nothing() {
    let folder = package("limits: {time_multiplier: 20}");
    let slow = "import time\na, b = map(int, input().split())\nwhile b < 0 and time.process_time() < 0.5: pass\nprint(a + b)";
    // The folder's name makes the sources new to the cache.
    let unique = folder.path("").display().to_string();
    folder
        .write(
            "sum/submissions/accepted/a.py",
            format!("{slow}\n# {unique}"),
        )
        .write(
            "sum/submissions/accepted/b.c",
            format!("{C_SUM}\n// {unique}"),
        )
        .write("right.c", C_SUM);
    assert_eq!(
        folder
            .run("show sum")
            .prints("measured when judging")
            .stderr,
        ""
    );
    let judge = |program: &str| {
        let run = folder
            .run(&format!("test sum {program} --format json"))
            .exits(0);
        (
            run.json()["limits"]["time_ms"].as_f64().unwrap(),
            run.stderr,
        )
    };
    let progress = |name| format!("measuring the time limit of sum on accepted/{name} (1 of 1)\n");
    let (in_c, in_python) = (judge("right.c"), judge("right.py"));
    assert!(
        in_c.1.contains(&progress("b.c")) && !in_c.1.contains("a.py"),
        "{in_c:?}"
    );
    assert!(in_python.1.contains(&progress("a.py")), "{in_python:?}");
    assert!(
        in_c.0 == 1000.0 && in_python.0 >= 10_000.0,
        "{in_c:?} {in_python:?}"
    );

    #[cfg(target_os = "linux")]
    {
        folder.write(
            "a.toml",
            "title = 'A'\n[[problem]]\npath = 'sum'\npoints = 1",
        );
        let machine = crate::gradescope::unpacked(&folder, "a.toml");
        let row = machine
            .run("show source/problems/1/sum")
            .stdout
            .replace(' ', "");
        assert!(
            row.contains(&format!("|Python|{}s|", in_python.0 / 1000.0)) && row.contains("|C|1s|"),
            "{row}"
        );
    }

    folder.write(
        "sum/submissions/submissions.yaml",
        "accepted/a.py: {use_for_time_limit: false}",
    );
    assert_eq!(judge("right.py").0, 1000.0);
}

#[test]
fn constants_are_filled_in() {
    let folder = package(&format!(
        "{NEWEST}type: scoring\nconstants: {{most: 12.5, yes_code: {{value: 42, tex: XLII}}}}"
    ));
    folder
        .write(
            "sum/statement/problem.en.md",
            "{{yes_code.tex}} {{{most}}} {{other}}",
        )
        .write("sum/data/secret/test_group.yaml", "max_score: {{most}}")
        .write(
            "sum/output_validator/check.py",
            format!("{SAME_TOKENS}exit({{{{yes_code}}}} if same else 43)"),
        );
    folder.run("show sum").prints("XLII {12.5} {{other}}");
    assert_eq!(score(&folder, "right.py"), "AC 12.5/12.5");
}

#[test]
fn included_files_are_built_with_each_submission() {
    let folder = package(&format!(
        "{NEWEST}limits: {{time_limit: 5}}\nconstants: {{zero: 0}}"
    ));
    let c_driver = C_SUM
        .replace("int main", "int add(int, int);\nint main")
        .replace("a + b", "add(a, b)");
    let java_driver = "public class Main { public static void main(String[] x) { var in = new java.util.Scanner(System.in); System.out.println(Sum.add(in.nextInt(), in.nextInt())); } }";
    let reads_data = "const read = f => require('fs').readFileSync(f, 'utf8').trim().split(' ').map(Number);\nconsole.log([...read(0), ...read('offset.txt')].reduce((a, b) => a + b));";
    folder
        .write("sum/include/default/offset.txt", "{{zero}}")
        .write("sum/include/c/grader.c", c_driver)
        .write("sum/include/java/Main.java", java_driver)
        .write(
            "sum/include/python3/__main__.py",
            "import mine\nprint(mine.add(*map(int, input().split())))",
        )
        .write(
            "sum/include/python3/plus.py",
            b"def plus(a, b): return a + b + {{zero}}  # saved in Latin-1: d\xe9j\xe0",
        )
        .write(
            "sum/submissions/accepted/mine.py",
            "from plus import plus as add",
        )
        .write(
            "sum/submissions/accepted/add.c",
            "int add(int a, int b) { return a + b; }",
        )
        .write(
            "sum/submissions/accepted/Sum.java",
            "class Sum { static int add(int a, int b) { return a + b; } }",
        )
        .write("sum/submissions/accepted/data.js", reads_data)
        .write(
            "sum/submissions/wrong_answer/add.c",
            "int add(int a, int b) { return a - b; }",
        );
    let run = folder.run("verify sum --only solutions").exits(0);
    if run.stdout.contains("Skipped") {
        skip(&run.stdout);
    }
    folder.feed("solve sum -", "40 2").exits(0).prints("42");
    // A student's copy of an included file is replaced.
    folder
        .write("work/mine.py", "from plus import plus as add")
        .write("work/plus.py", "def plus(a, b): return 0");
    assert_eq!(score(&folder, "work"), "AC 100/100");
    folder.write(
        "sum/include/python3/plus.py",
        "def plus(a, b): return a + abs(b)",
    );
    assert_eq!(score(&folder, "work"), "WA 0/100");
}
