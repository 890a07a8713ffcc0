//! The autograder's own scripts, in a scratch copy of Gradescope's layout.

#![cfg(target_os = "linux")]

use std::fs;

use serde_json::Value;

use crate::common::{Folder, Run, skip};
use crate::{SUM, WRONG_SUM, with_sum};

fn autograder(feedback: &str) -> Folder {
    let course = with_sum("reference = 'sum.py'");
    let assignment = format!(
        "title = 'A'\nfeedback = '{feedback}'\n[[problem]]\npath = '../sum'\npoints = 14\ntests = ['../more.in']"
    );
    course
        .write("week/assignment.toml", assignment)
        .write("more.in", "6 6")
        .write("sum/sum.py", SUM);
    unpacked(&course, "week/assignment.toml")
}

/// Gradescope's folder after the upload of `export gradescope ARGUMENTS`.
pub fn unpacked(course: &Folder, arguments: &str) -> Folder {
    let machine = Folder::new();
    course
        .run(&format!("export gradescope {arguments} --out a.zip"))
        .exits(0);
    let mut zip = zip::ZipArchive::new(fs::File::open(course.path("a.zip")).unwrap()).unwrap();
    zip.extract(machine.path("source")).unwrap();
    fs::copy(
        machine.path("source/run_autograder"),
        machine.path("run_autograder"),
    )
    .unwrap();
    machine
}

fn results(machine: &Folder, file: Option<(&str, &str)>) -> Value {
    let _ = fs::remove_dir_all(machine.path("submission"));
    file.iter()
        .for_each(|(name, text)| _ = machine.write(&format!("submission/{name}"), text));
    Run::of(machine.program("sh").args(["-c", "./run_autograder"])).exits(0);
    let text = machine.read("results/results.json");
    assert!(!text.contains(&machine.read("source/seed")));
    serde_json::from_str(&text).unwrap()
}

#[test]
fn right_wrong_broken_and_missing_submissions_get_results() {
    let machine = autograder("full");
    for (file, score, words) in [
        (Some(("sum.py", SUM)), 14.0, "Accepted"),
        (Some(("hw/main.py", WRONG_SUM)), 13.0, "4711 -2"),
        (Some(("sum.c", "int main(")), 0.0, "Compile error"),
        (None, 0.0, "nothing was handed in"),
    ] {
        let results = results(&machine, file);
        let test = &results["tests"][0];
        assert_eq!(
            [&results["score"], &test["score"], &test["max_score"]],
            [score, score, 14.0]
        );
        assert!(
            test["output"].as_str().unwrap().contains(words) && test["output_format"] == "text",
            "{results}"
        );
    }
    let peek = format!("exit(open({:?}).read())", machine.path("source/seed"));
    assert_eq!(results(&machine, Some(("sum.py", &peek)))["score"], 0.0);
    for (name, damage) in [("problems/1/sum/sum.py", "1 / 0"), ("assignment.toml", "[")] {
        machine.write(&format!("source/{name}"), damage);
        let results = results(&machine, Some(("sum.py", SUM)));
        assert!(
            results.get("score").is_none()
                && results["output"]
                    .as_str()
                    .unwrap()
                    .contains("The judge failed")
        );
    }
}

#[test]
fn it_obeys_the_feedback_setting() {
    for (level, shows_groups) in [("score", false), ("groups", true)] {
        let results = results(&autograder(level), Some(("sum.py", WRONG_SUM)));
        let text = results.to_string();
        assert!(!text.contains("Your output"), "{text}");
        assert_eq!(
            (
                text.contains("signs"),
                text.contains("4709"),
                &results["score"]
            ),
            (shows_groups, false, &13.0.into())
        );
    }
}

#[test]
fn exporting_again_keeps_the_seed() {
    let folder = with_sum("");
    folder.write(
        "a.toml",
        "title = 'A'\n[[problem]]\npath = 'sum'\npoints = 1",
    );
    let seed = |flags: &str| {
        folder
            .run(&format!("export gradescope a.toml --out a.zip {flags}"))
            .exits(0);
        let mut zip = zip::ZipArchive::new(fs::File::open(folder.path("a.zip")).unwrap()).unwrap();
        std::io::read_to_string(zip.by_name("seed").unwrap()).unwrap()
    };
    assert_eq!(seed(""), seed(""));
    assert_eq!(seed("--seed other"), "other");
}

#[test]
fn programs_that_never_end_leave_time_for_a_result() {
    let course = with_sum("[limits]\ntime = 100");
    let problem = |name| format!("[[problem]]\npath = 'sum'\nname = '{name}'\npoints = 4\n");
    let problems = ["loops", "sleeps", "partly", "right"].map(problem).concat();
    course.write("a.toml", format!("title = 'A'\n{problems}"));
    let machine = unpacked(&course, "a.toml --timeout 1");
    // They give up after five minutes, so that nothing outlives a failure of this test.
    let spin = "import time\nwhile time.process_time() < 300: pass";
    let script = machine.read("run_autograder");
    assert!(script.contains("GEOJUDGE_TOTAL_TIME=42 "));
    machine
        .write("run_autograder", script.replace("=42 ", "=24 "))
        .write("submission/loops.py", spin)
        .write("submission/sleeps.py", "import time\ntime.sleep(300)")
        .write(
            "submission/partly.py",
            format!("a, b = map(int, input().split())\nif b < 0: exec({spin:?})\nprint(a + b)"),
        )
        .write("submission/right.py", SUM);
    Run::of(machine.program("sh").args(["-c", "./run_autograder"])).exits(0);
    let results: Value = serde_json::from_str(&machine.read("results/results.json")).unwrap();
    let scores = [0, 1, 2, 3].map(|at| results["tests"][at]["score"].as_f64().unwrap());
    assert_eq!(scores, [0.0, 0.0, 3.0, 4.0], "{results}");
    let said = results["output"].as_str().unwrap();
    assert!(
        said.contains("loops: the time for judging is limited")
            && said.contains("nothing: signs\n"),
        "{said}"
    );
    assert!(!said.contains("right:"), "{said}");
}

#[test]
fn with_time_to_spare_the_verdicts_are_the_usual_ones() {
    let folder = with_sum("[limits]\ntime = 0.1");
    let slow = "import time\na, b = map(int, input().split())\nwhile time.process_time() < (300 if b < 0 else 0.8 if b == 2 else 0): pass\nprint(a + b)";
    folder.write("slow.py", slow);
    for program in ["slow.py", "wrong.py"] {
        let [usual, budgeted] = ["", "--total-time 600"].map(|flag| {
            let results = folder
                .run(&format!(
                    "test sum {program} --time-limit 1.5 --format json {flag}"
                ))
                .json();
            let tests = results["tests"].as_array().unwrap().iter();
            let tests = Vec::from_iter(
                tests.map(|test| [&test["verdict"], &test["message"]].map(Value::clone)),
            );
            (
                tests,
                results["score"].clone(),
                results["counterexample"]["input"].clone(),
            )
        });
        assert_eq!(usual, budgeted);
        assert_eq!((&usual.1, &usual.2), (&3.into(), &"4711 -2\n".into()));
    }
}

#[test]
fn its_setup_replaces_an_old_node_and_fails_if_a_language_stays_broken() {
    let course = Folder::new();
    let found = Run::of(
        course
            .program("sh")
            .args(["-c", "node -p process.execPath"]),
    );
    if found.code != Some(0) {
        return skip("Node is not installed");
    }
    let assignment =
        "title = 'A'\nlanguages = ['javascript']\n[[problem]]\nid = 'orientation'\npoints = 1";
    // Under other names, the tools of this machine are out of the picture.
    let ids = ["c", "cpp", "python", "java", "rust", "javascript"];
    let renamed = ids.map(|id| format!("[language.{id}]\ntools = ['sample-{id}']\n"));
    course.write(
        "languages.toml",
        format!("format = 1\n{}", renamed.concat()),
    );
    let machine = unpacked(course.write("a.toml", assignment), "a.toml");
    // Stand-ins for Ubuntu's programs. This curl serves a release that is made here of this machine's Node.
    let curl = "#!/bin/sh\nfor url; do :; done\nif [ $2 = -o ]; then cp \"$SITE/${url##*/}\" $3; else cat \"$SITE/${url##*/}\"; fi\n";
    machine
        .write("bin/apt-get", "#!/bin/sh\n")
        .write("bin/curl", curl)
        .write("bin/sample-javascript", "#!/bin/sh\necho v12.22.9\n");
    let setup = |node: &str| {
        let script = format!(
            "chmod +x bin/*; mkdir -p site/n/bin; cd site; ln -sf '{node}' n/bin/sample-javascript
            for cpu in x64 arm64; do tar -czf node-v22.0.0-linux-$cpu.tar.gz n; done
            sha256sum *.gz >SHASUMS256.txt; cd ..
            SITE=$PWD/site PATH=$PWD/bin:$PATH bash source/setup.sh"
        );
        Run::of(machine.program("sh").args(["-ec", &script]))
    };
    setup("/bin/false")
        .exits(1)
        .complains("do not work in this image: javascript");
    setup(found.stdout.trim()).exits(0).prints("geojudge 0.");
    assert!(machine.path("source/node/bin/sample-javascript").exists());
}
