//! Every layout, and what students put in one.

use crate::{course, right, wrong, zipped};

/// The totals of a class with these files, which must be the same from a folder and from a zip.
#[track_caller]
fn totals(files: &[(&str, &[u8])], layout: &str) -> Vec<String> {
    let (folder, archive) = (course(), course());
    for (name, content) in files {
        folder.write(&format!("class/{name}"), content);
    }
    archive.write("class", zipped(files));
    for class in [&folder, &archive] {
        class.grade("").exits(0).prints(layout);
    }
    assert_eq!(folder.totals(), archive.totals());
    folder.totals()
}

#[test]
fn a_folder_or_a_file_for_each_student() {
    let (right, wrong) = (right().into_bytes(), wrong().into_bytes());
    let own_zip = zipped(&[("hw/main.c", &wrong), ("__MACOSX/hw/._main.c", b"\0\x05")]);
    let files: [(&str, &[u8]); 8] = [
        ("hw1/sample-a/src/Orientation.C", &right),
        ("hw1/sample-a/report.pdf", b"%PDF"),
        ("hw1/sample-a/.git/hooks/x.py", b"print(1)"),
        ("hw1/sample-a/build/CMakeCache.txt", b""),
        ("hw1/sample-a/build/CMakeFiles/id.c", b"int main() {}"),
        ("hw1/sample-b/work.zip", &own_zip),
        ("hw1/образец в_orientation.c", &right),
        ("hw1/sample-d/report.pdf", b"%PDF"),
    ];
    assert_eq!(
        totals(&files, "for each student"),
        [
            "sample-a||40",
            "sample-b||30",
            "sample-d||",
            "образец в||40"
        ]
    );
}

#[test]
fn sources_beside_a_tools_files_are_found_and_the_tools_own_are_not() {
    let (right, wrong) = (right().into_bytes(), wrong().into_bytes());
    let files: [(&str, &[u8]); 14] = [
        ("sample-a/hw/CMakeCache.txt", b""),
        ("sample-a/hw/src/orientation.c", &right),
        ("sample-a/hw/_deps/other/orientation.c", &wrong),
        ("sample-b/hw/pyvenv.cfg", b""),
        ("sample-b/hw/lib/orientation.c", &right),
        ("sample-b/hw/lib/python3.11/orientation.py", b"print(1)"),
        ("sample-b/hw/bin/activate_this.py", b"print(1)"),
        // These may be the work or not, so they earn no 0.
        ("sample-c/.work/orientation.c", &right),
        ("sample-d/hw/problem.toml", b""),
        ("sample-d/hw/orientation.c", &right),
        ("readmeyer_orientation.c", &right),
        ("sample-e/work.c", &right),
        ("sample-e/debug/CMakeCache.txt", b""),
        ("sample-e/debug/main.c", &wrong),
    ];
    assert_eq!(
        totals(&files, "for each student"),
        [
            "readmeyer||40",
            "sample-a||40",
            "sample-b||40",
            "sample-c||",
            "sample-d||",
            "sample-e||40"
        ]
    );
}

#[test]
fn every_program_that_is_not_judged_is_named() {
    let folder = course();
    let second = "[[problem]]\nid = 'between'\npoints = 0\n";
    folder
        .write("assignment.toml", format!("{}{second}", crate::ASSIGNMENT))
        .write("class/a/orientation.c", wrong())
        .write("class/a/orientation_corrected.c", right())
        .write("class/b/orientation.c", wrong())
        .write("class/b/old/orientation.c", right())
        .write("class/c/orientation.c", right())
        .write("class/c/task2.hs", "main = return ()")
        .write("class/d/orientation.c", right())
        .write("class/d/rest.rar", "Rar!\x1a\x07");
    folder
        .grade("")
        .exits(0)
        .prints("a: orientation: orientation.c counts, and not orientation_corrected.c");
    assert_eq!(folder.totals(), ["a||", "b||30", "c||", "d||"]);
    folder
        .notes("b", "and not old/orientation.c")
        .notes("c", "only task2.hs")
        .notes("d", "rest.rar is refused: only zip, tar, tar.gz and 7z");
}

#[test]
fn a_source_saved_as_text_counts_unless_the_source_is_there_too() {
    let (right, wrong) = (right().into_bytes(), wrong().into_bytes());
    let files: [(&str, &[u8]); 3] = [
        ("sample-a/orientation.c.TXT", &right),
        ("sample-b/orientation.c.txt", &right),
        ("sample-b/orientation.c", &wrong),
    ];
    assert_eq!(
        totals(&files, "for each student"),
        ["sample-a||40", "sample-b||30"]
    );
}

#[test]
fn moodle_in_both_layouts_with_two_students_of_one_name() {
    let (right, wrong) = (right().into_bytes(), wrong().into_bytes());
    for names in [
        [
            "Sample A_7_assignsubmission_file_/a.c",
            "Sample A_12_assignsubmission_file/b.c",
        ],
        [
            "Sample A_7_assignsubmission_file_a.c",
            "Sample A_12_assignsubmission_file_b.c",
        ],
    ] {
        let files = [(names[0], &*right), (names[1], &*wrong)];
        assert_eq!(
            totals(&files, "Moodle"),
            ["Sample A|12|30", "Sample A|7|40"]
        );
    }
}

#[test]
fn canvas_takes_the_latest_upload_and_notes_late_work() {
    let folder = course();
    folder
        .write("class/samplea_11_500_orientation.c", wrong())
        .write("class/samplea_11_501_orientation-1.c", right())
        .write("class/sampleb_LATE_12_502_orientation.c", wrong());
    folder.grade("").exits(0).prints("Canvas");
    assert_eq!(folder.totals(), ["samplea|11|40", "sampleb|12|30"]);
    assert!(folder.notes_on("sampleb").starts_with("late"));
    assert_eq!(
        folder.rows("out/canvas.csv")[2],
        ["sampleb", "12", "", "", "", "30"]
    );
}

#[test]
fn gradescope_names_its_students_in_its_metadata() {
    let metadata = "submission_5:\n  :submitters:\n  - :name: Sample A\n    :sid: '007'\n    :email: a@example.edu\n  - :name: Sample B\n    :sid:\n    :email: b@example.edu\n  :created_at: 2026-01-01 10:00:00 Z\n";
    let files = [
        (
            "assignment_1_export/submission_metadata.yml",
            metadata.as_bytes(),
        ),
        (
            "assignment_1_export/submission_5/orientation.c",
            &right().into_bytes(),
        ),
    ];
    assert_eq!(
        totals(&files, "Gradescope"),
        ["Sample A|007|40", "Sample B|b@example.edu|40"]
    );
}

#[test]
fn an_old_zip_has_its_names_in_cp866() {
    let mut archive = zipped(&[
        ("XXXXXXX/a.c", right().as_bytes()),
        ("other/a.c", wrong().as_bytes()),
    ]);
    while let Some(at) = archive.windows(7).position(|bytes| bytes == b"XXXXXXX") {
        archive[at..at + 7].copy_from_slice(&encoding_rs::IBM866.encode("Образец").0);
    }
    let folder = course();
    folder.write("class", archive).grade("").exits(0);
    assert_eq!(folder.totals(), ["other||30", "Образец||40"]);
}

#[test]
fn a_bad_hand_in_costs_its_own_student_a_note_and_nobody_else_anything() {
    let nested = (0..5).fold(right().into_bytes(), |inner, _| {
        zipped(&[("again.zip", &inner)])
    });
    let folder = course();
    folder
        .write("class/fine/orientation.c", right())
        .write(
            "class/escapes/work.zip",
            zipped(&[("../../outside.c", right().as_bytes())]),
        )
        .write("class/broken/work.zip", "PK, but no more")
        .write("class/nests/work.zip", nested)
        .write(
            "class/huge/work.zip",
            zipped(&[("orientation.c", &vec![b' '; 257 << 20])]),
        )
        .write("class/two/orientation.c", right())
        .write("class/two/orientation (2).c", wrong())
        .write("class/links/report.pdf", "");
    #[cfg(unix)]
    std::os::unix::fs::symlink(
        "../fine/orientation.c",
        folder.path("class/links/orientation.c"),
    )
    .unwrap();
    let run = folder.grade("").exits(0);
    assert_eq!(
        folder.totals(),
        [
            "broken||",
            "escapes||",
            "fine||40",
            "huge||",
            "links||",
            "nests||",
            "two||"
        ]
    );
    let attention = run.stdout.split_once("For your attention").unwrap().1;
    for (student, cause) in [
        ("escapes", "leads outside"),
        ("broken", "work.zip is refused"),
        ("nests", "nest only 3 deep"),
        ("huge", "over 256 MiB"),
        ("two", "several programs"),
        (
            "links",
            if cfg!(unix) {
                "a link that leads outside"
            } else {
                ""
            },
        ),
    ] {
        assert!(
            folder.notes_on(student).contains(cause),
            "{student}: {}",
            folder.notes_on(student)
        );
        assert!(attention.contains(student));
    }
    assert!(!folder.path("outside.c").exists());
}
