//! The formats for CI as whole runs. What each holds is in the snapshots of `src/report`.

use serde_json::json;

use crate::common::{Folder, Run};
use crate::{SUM, with_sum};

/// An assignment with one problem right, one wrong and one missing.
fn assignment() -> Folder {
    let folder = with_sum("");
    let problem = |name: &str| format!("[[problem]]\npath = 'sum'\nname = '{name}'\npoints = 10\n");
    let problems = ["first", "second", "third"].map(problem).concat();
    std::fs::rename(folder.path("right.py"), folder.path("first.py")).unwrap();
    std::fs::rename(folder.path("wrong.py"), folder.path("second.py")).unwrap();
    folder.write("assignment.toml", format!("title = 'A <b>'\n{problems}"));
    folder
}

#[test]
fn a_bare_test_judges_the_whole_assignment() {
    let folder = assignment();
    let run = folder
        .run("test --report all.html")
        .exits(1)
        .prints("A <b>: 17.5/30")
        .prints("nothing was handed in");
    assert!(
        folder
            .read("all.html")
            .contains("third: nothing was handed in")
    );
    let replay = run
        .stdout
        .lines()
        .find_map(|line| line.strip_prefix("Replay: "))
        .unwrap();
    Run::of(folder.program("sh").args(["-c", replay]))
        .exits(1)
        .prints("4711 -2");
    let card = folder.run("test --format json").json();
    assert_eq!(
        (&card["score"], &card["problems"][1]["results"]["verdict"]),
        (&json!(17.5), &json!("WA"))
    );
    folder.run("test first").exits(0).prints("10/10");
    folder.run("test frist").refuses("did you mean \"first\"");
    folder
        .write("second.py", SUM)
        .write("third.py", SUM)
        .run("test")
        .exits(0)
        .prints("30/30");
    Folder::new().run("test").refuses("assignment.toml");
}

#[test]
fn each_format_reaches_its_file_with_a_real_programs_output_as_text() {
    let folder = assignment();
    folder
        .write(
            "first.py",
            "import sys\nsys.exit('\\n::error::mine\\n##[error]too\\n</failure>\\x1b[2J\\x00')",
        )
        .write("third.c", "int main(void) {\n\n  slip;\n}")
        .write("summary.md", "Earlier\n");
    let mut command = folder.command("test --format github --save junit=out.xml --save classroom50=result.json --save autograding=line.txt");
    command
        .env("GITHUB_STEP_SUMMARY", folder.path("summary.md"))
        .env("SUBMISSION_TAG", "submit/1");
    let log = Run::of(&mut command).exits(1).stdout;
    let commands = log
        .lines()
        .filter_map(|line| line.trim_start().strip_prefix("::")?.split("::").next());
    assert_eq!(
        Vec::from_iter(commands),
        [
            "error file=first.py,line=1,title=first%3A Run-time error",
            "error file=second.py,line=1,title=second%3A Wrong answer",
            "error file=third.c,line=3,title=third%3A Compile error",
        ]
    );
    assert!(
        folder
            .read("summary.md")
            .starts_with("Earlier\n## A &lt;b\\>: 7.5/30")
    );
    assert!(roxmltree::Document::parse(&folder.read("out.xml")).is_ok());
    assert!(
        folder
            .read("result.json")
            .contains("\"submission\": \"submit/1\"")
    );
    assert_eq!(folder.read("line.txt").lines().count(), 1);
    folder
        .run("test --save junit=first.py")
        .refuses("is no .xml file");
}
