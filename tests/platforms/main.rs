//! Course repositories, CI formats, authors' own problems and other judges' packages, as whole runs.

#[path = "../common/mod.rs"]
mod common;
mod formats;
mod gradescope;
mod kattis;
mod kattis_export;
mod kattis_programs;
mod own_problems;
mod repositories;
mod version_1;

use common::Folder;

const SUM: &str = "print(sum(map(int, input().split())))";
/// Right only where the second number is not negative.
const WRONG_SUM: &str = "a, b = map(int, input().split())\nprint(a + abs(b))";

/// A folder with `sum`, a problem of three stored tests that is judged in a moment.
fn with_sum(more_keys: &str) -> Folder {
    let folder = Folder::new();
    let groups = "[[group]]\nname = 'easy'\nweight = 3\nfiles = 'easy'\n[[group]]\nname = 'signs'\nweight = 1\nfiles = 'signs'\n";
    folder.write(
        "sum/problem.toml",
        format!("format = 1\n{more_keys}\n{groups}"),
    );
    for (name, input, answer) in [
        ("easy/1", "1 2", "3"),
        ("easy/2", "20 30", "50"),
        ("signs/secret", "4711 -2", "4709"),
    ] {
        folder
            .write(&format!("sum/{name}.in"), input)
            .write(&format!("sum/{name}.ans"), answer);
    }
    folder.write("right.py", SUM).write("wrong.py", WRONG_SUM);
    folder
}
