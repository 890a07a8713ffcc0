//! Folders that `init` wrote in the first release still work. The files in `version-1` never change.

use std::fs;
use std::path::Path;

use crate::common::Folder;

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/platforms/version-1");
const RIGHT: &str = include_str!("../../problems/orientation/solutions/right.cpp");

/// A folder that holds what the fixture `name` does, under `place`.
fn copy_of(name: &str, place: &str) -> Folder {
    let (folder, root) = (Folder::new(), Path::new(FIXTURES).join(name));
    let mut pending = vec![root.clone()];
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(
                fs::read_dir(path)
                    .unwrap()
                    .map(|entry| entry.unwrap().path()),
            );
        } else {
            let own = path.strip_prefix(&root).unwrap().display();
            folder.write(&format!("{place}/{own}"), fs::read(&path).unwrap());
        }
    }
    folder
}

#[test]
fn a_new_problem_gives_the_same_answers_and_verdicts() {
    let folder = copy_of("box", "box");
    folder
        .run("show box")
        .prints("from 1 to 20,000")
        .prints("1 1 4 5");
    folder
        .run("test box box/solutions/wrong-origin.py --group samples")
        .exits(1)
        .prints("expected \"1\", found \"0\"");
    folder
        .run("test box box/reference.py --group large")
        .exits(0);
}

#[test]
fn an_extension_keeps_its_groups_and_weights() {
    let folder = copy_of("turns", "turns");
    let run = folder
        .write("right.cpp", RIGHT)
        .run("test turns right.cpp --format json");
    let results = run.exits(0).json();
    let groups = results["groups"].as_array().unwrap().iter();
    let groups =
        groups.map(|group| format!("{} {}", group["name"].as_str().unwrap(), group["score"]));
    assert_eq!(
        Vec::from_iter(groups).join(", "),
        "samples 0, random 25, tiny 10, collinear 10, vertical 10, coincident 10, near-degenerate 15, extreme 10, large 10, extra 5"
    );
}

#[test]
fn a_course_passes_over_its_old_starter_and_its_commands_work() {
    let folder = copy_of("course", ".");
    folder.write("mine/orientation.cpp", RIGHT);
    for (file, call) in [
        (".github/workflows/geojudge.yml", "test --format github"),
        (
            ".gitlab-ci.yml",
            "test --save junit=junit.xml --report report.html",
        ),
    ] {
        assert!(folder.read(file).contains(call));
        folder.run(call).exits(0).prints("Homework 1: 100/100");
    }
    // Running init again adds what is new, and changes nothing else.
    let readme = folder.read("README.md");
    folder
        .run("init course . --lang python --install geojudge")
        .exits(0);
    assert!(folder.path(".gitattributes").exists() && folder.read("README.md") == readme);
}
