//! Solutions that are edits: printed whole, and in an author's own problem.

use crate::common::Folder;

const RIGHT: &str = include_str!("../../problems/orientation/solutions/right.py");
const EDITS: &str = "format = 1
[[solution]]
name = 'wrong-word.py'
expect = 'WA'
mistake = 'says UP for LEFT.'
find = 'LEFT'
replace = 'UP'
";

#[test]
fn show_prints_any_solution_whole() {
    let folder = Folder::new();
    let show = |name: &str| folder.run(&format!("show orientation --solution {name}"));
    assert_eq!(show("right.py").exits(0).stdout, RIGHT);
    let edited = show("wrong-int-cross.cpp").exits(0).complains("line 12");
    let lines = Vec::from_iter(edited.stdout.lines());
    assert_eq!(lines[..2], ["// expect: WA", "// cause: magnitude"]);
    assert!(
        lines[11].trim_start().starts_with("int cross = "),
        "{lines:#?}"
    );
    show("wrong")
        .complains("right.py")
        .refuses("wrong-int-cross.cpp");
}

#[test]
fn an_authors_edits_are_verified_and_a_broken_one_is_named() {
    let folder = Folder::new();
    folder
        .write("own/problem.toml", "format = 1\nextends = 'orientation'\n")
        .write("own/solutions/right.py", RIGHT)
        .write("own/solutions/edits.toml", EDITS);
    let shown = folder.run("show ./own --solution wrong-word.py");
    shown.exits(0).prints("\"UP\"");

    folder.write("own/solutions/edits.toml", EDITS.replace("'WA'", "'RE'"));
    let run = folder
        .run("verify ./own --only solutions --format json")
        .exits(1);
    let found = &run.json()["problems"][0]["solutions"][1];
    assert_eq!([&found["name"], &found["verdict"]], ["wrong-word.py", "WA"]);
    assert_eq!(found["faulty_lines"].as_array().unwrap().len(), 1);

    folder.write(
        "own/solutions/edits.toml",
        EDITS.replace("'LEFT'", "'WEST'"),
    );
    let run = folder.run("verify ./own");
    run.refuses("edits.toml: line 6: wrong-word.py: the text to find is not in");
}
