//! Problems exported as Kattis packages.

#![cfg(target_os = "linux")]

use crate::common::Run;
use crate::{SUM, with_sum};

#[test]
fn an_exported_package_gives_the_verdicts_and_scores_of_its_problem() {
    let folder = with_sum("checker = 'reals'");
    let float = include_str!("../../problems/orientation/solutions/right.py")
        .replace("map(int", "map(float");
    folder
        .write("right.py", SUM.replace("(int", "(float"))
        .write("float.py", float);
    for (problem, programs) in [
        ("sum", &["right.py", "wrong.py"][..]),
        ("orientation", &["float.py"]),
    ] {
        folder
            .run(&format!("export kattis {problem} --out packed{problem}"))
            .exits(0);
        for program in programs {
            let [own, packed] = ["", "packed"].map(|prefix| {
                let results = folder
                    .run(&format!(
                        "test {prefix}{problem} {program} --format json --no-explain"
                    ))
                    .json();
                let messages = results["tests"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(|test| test["message"].clone());
                (
                    ["verdict", "score"].map(|key| results[key].clone()),
                    results["limits"].clone(),
                    Vec::from_iter(messages),
                )
            });
            assert_eq!(own, packed, "{problem} {program}");
        }
    }
    folder
        .run("export kattis sum --out packedsum")
        .exits(2)
        .complains("already exists");
}

#[test]
fn an_exported_problem_survives_domjudges_flattening() {
    let folder = with_sum("checker = { kind = 'testlib', program = \"it's mine/check.py\" }");
    // Names that would collide, with each other and with the validator's own files.
    folder
        .write("sum/it's mine/check.py", "import sys\nexit(open(sys.argv[2]).read().split() != open(sys.argv[3]).read().split())")
        .write("sum/notes/run", "not a script")
        .write("sum/signs/1.in", "1 -1")
        .write("sum/signs/1.ans", "0");
    folder.run("export kattis sum --out packed").exits(0);
    // As its import does: every file by its base name, and only build and run executable.
    let script = "mkdir flat feedback; find packed/output_validators -type f -exec cp {} flat \\;
        cd flat; chmod 644 *; chmod 755 build run; ./build";
    Run::of(folder.program("sh").args(["-ec", script])).exits(0);
    for (output, code) in [("3", 42), ("4", 43)] {
        let test = "packed/data/secret/00-easy/01";
        let call = format!("echo {output} | flat/run {test}.in {test}.ans feedback/");
        Run::of(folder.program("sh").args(["-c", &call])).exits(code);
    }
}
