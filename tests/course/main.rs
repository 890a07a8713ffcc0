//! `geojudge grade`, as whole runs.

mod archives;
#[path = "../common/mod.rs"]
mod common;
mod gradebooks;
mod identity;
mod intake;
mod marks;
mod platforms;
mod resilience;
mod rosters;
mod slurm;
mod stored;

use std::io::{Cursor, Write};

use common::{Folder, Run};
use zip::write::SimpleFileOptions;

/// Two small groups, so that a class is graded in a moment.
const ASSIGNMENT: &str = r#"title = "Homework"

[[problem]]
id = "orientation"
points = 40
weights = { random = 3, near-degenerate = 1, tiny = 0, collinear = 0, vertical = 0, coincident = 0, extreme = 0, large = 0 }
"#;

/// A program for it that no other `mark` gives. It earns 40 with `long`, and 30 with `double`.
fn program(number: &str, mark: usize) -> String {
    format!(
        r#"#include <stdio.h>
int main(void) {{
    int q = {mark};
    long v[6];
    for (scanf("%d", &q); q--;) {{
        for (int i = 0; i < 6; i++) scanf("%ld", v + i);
        {number} turn = ({number})(v[2] - v[0]) * (v[5] - v[1]) - ({number})(v[3] - v[1]) * (v[4] - v[0]);
        puts(turn > 0 ? "LEFT" : turn < 0 ? "RIGHT" : "COLLINEAR");
    }}
}}
"#
    )
}

fn right() -> String {
    program("long", 0)
}

fn wrong() -> String {
    program("double", 0)
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn course() -> Folder {
    let folder = Folder::new();
    folder.write("assignment.toml", ASSIGNMENT);
    folder
}

/// A course with this roster and these hand-ins, graded. `true` is a right program.
fn graded(roster: &str, files: &[(&str, bool)]) -> Folder {
    let folder = course();
    for (name, is_right) in files {
        folder.write(
            &format!("class/{name}"),
            if *is_right { right() } else { wrong() },
        );
    }
    folder
        .write("roster.csv", roster)
        .grade("--roster roster.csv")
        .exits(0);
    folder
}

/// A class of `count` different programs, every third one wrong.
fn class_of(count: usize) -> Folder {
    let folder = course();
    for mark in 0..count {
        let number = if mark % 3 == 0 { "double" } else { "long" };
        folder.write(
            &format!("class/sample-{mark:02}/orientation.c"),
            program(number, mark),
        );
    }
    folder
}

impl Folder {
    /// The arguments that grade `class` into `out`.
    fn grading(flags: &str) -> String {
        let out = if flags.contains("--out") {
            ""
        } else {
            "--out out"
        };
        format!("grade assignment.toml class {out} --seed sample --no-explain {flags}")
    }

    fn grade(&self, flags: &str) -> Run {
        self.run(&Self::grading(flags))
    }

    /// The rows of a CSV file below its header.
    fn rows(&self, name: &str) -> Vec<Vec<String>> {
        let mut reader = csv::Reader::from_path(self.path(name)).unwrap();
        reader.deserialize().map(Result::unwrap).collect()
    }

    /// "student|id|total" for each row of the grades.
    fn totals(&self) -> Vec<String> {
        let rows = self.rows("out/grades.csv").into_iter();
        rows.map(|row| format!("{}|{}|{}", row[0], row[1], row[row.len() - 2]))
            .collect()
    }

    fn results(&self) -> serde_json::Value {
        serde_json::from_str(&self.read("out/results.json")).unwrap()
    }

    /// Adds to the corrections the line that the notes on `row` suggest.
    fn confirm(&self, row: &str) -> &Self {
        let rows = self.results()["students"].as_array().unwrap().clone();
        let notes = rows
            .iter()
            .filter(|it| it["student"] == row)
            .flat_map(|it| it["attention"].as_array().unwrap());
        let line = { notes }
            .find_map(|it| it.as_str()?.split_once("add to corrections.toml: "))
            .unwrap()
            .1;
        self.write(
            "out/corrections.toml",
            self.read("out/corrections.toml") + line + "\n",
        )
    }

    #[track_caller]
    fn notes(&self, student: &str, part: &str) -> &Self {
        let notes = self.notes_on(student);
        assert!(notes.contains(part), "no {part:?} in {notes:?}");
        self
    }

    fn notes_on(&self, student: &str) -> String {
        let row = self
            .rows("out/grades.csv")
            .into_iter()
            .find(|row| row[0] == student);
        row.and_then(|mut row| row.pop()).unwrap()
    }
}
