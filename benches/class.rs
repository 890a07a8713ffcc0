//! Grading at scale: how busy the cores stay, what the judge itself uses, and what a rerun costs.
//!
//! `cargo bench --bench class [-- mixed|ready]` prints a Markdown table. It needs an idle machine.

#[path = "../tests/common/mod.rs"]
mod common;
#[path = "../tests/solutions/shipped.rs"]
mod shipped;
mod usage;

use std::fs;

use common::{Folder, Run};

const JOBS: f64 = 2.0;
const ASSIGNMENT: &str = "title = 'Benchmark'\n[[problem]]\nid = 'orientation'\npoints = 10\n";

fn main() {
    let chosen = std::env::args().skip(1).find(|word| !word.starts_with('-'));
    println!(
        "| Class | Wall (s) | For each (ms) | Cores busy | The judge's share of CPU | Its peak (MiB) | Rerun, of the first |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|");
    if chosen.as_deref() != Some("ready") {
        row("300 sources", &mixed(300), 300);
    }
    if chosen.as_deref() != Some("mixed") {
        for count in [300, 3000] {
            row(&format!("{count} executables"), &ready(count), count);
        }
    }
}

/// The problem's own solutions in turn, right and wrong, each made distinct by a comment.
fn mixed(count: usize) -> Folder {
    let folder = Folder::with_cold_cache();
    let [right, wrong] = ["right", "wrong"].map(|prefix| shipped::solutions("orientation", prefix));
    for student in 0..count {
        let solution = if student % 4 == 0 {
            &wrong[student / 4 % wrong.len()]
        } else {
            &right[(student - student / 4) % right.len()]
        };
        let extension = solution.name.rsplit('.').next().unwrap();
        let comment = if extension == "py" { "#" } else { "//" };
        let source = format!("{}\n{comment} {student}\n", solution.source);
        folder.write(
            &format!("class/sample-{student}/orientation.{extension}"),
            source,
        );
    }
    folder.write("assignment.toml", ASSIGNMENT);
    folder
}

/// One right executable with a different tail for each student, on every group but `large`.
fn ready(count: usize) -> Folder {
    let folder = Folder::with_cold_cache();
    let source = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/samples/class/submissions/sample-a/orientation.c"
    );
    Run::of(folder.program("cc").args(["-O2", "-o", "program", source])).exits(0);
    let program = fs::read(folder.path("program")).unwrap();
    for student in 0..count {
        folder.write(
            &format!("class/sample-{student}/orientation"),
            [&program[..], &student.to_le_bytes()].concat(),
        );
    }
    folder.write(
        "assignment.toml",
        format!("{ASSIGNMENT}weights = {{ large = 0 }}"),
    );
    folder
}

fn row(name: &str, folder: &Folder, count: usize) {
    let grade = || {
        usage::watched(&mut folder.command(&format!(
            "grade assignment.toml class --out out --jobs {JOBS}"
        )))
    };
    let (first, again) = (grade(), grade());
    assert_eq!((first.code, again.code), (Some(0), Some(0)));
    assert_eq!(
        fs::read_dir(folder.path("out/students")).unwrap().count(),
        count
    );
    println!(
        "| {name} | {:.1} | {:.0} | {:.0}% | {:.0}% | {:.0} | {:.1}% |",
        first.wall,
        1000.0 * first.wall / count as f64,
        100.0 * first.cpu / JOBS / first.wall,
        100.0 * first.own_cpu / first.cpu,
        first.peak_mib.max(again.peak_mib),
        100.0 * again.wall / first.wall,
    );
}
