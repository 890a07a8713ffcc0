//! Whose a hand-in is: proven, or else left to the instructor.

use crate::{graded, right};

const ROSTER: &str = "id,name,login,email\n1,Sample A,sample,a@example.edu\n2,Sample B,other,b@example.edu\n3,Sample C,third,c@example.edu\n";

#[test]
fn each_exact_key_gives_the_mark_and_the_results_say_which() {
    let roster = format!("{ROSTER}4,Sample D,,\n5,Sample E,,\n");
    let files = ["1", "OTHER", "c@example.edu", "d_sample"].map(|it| format!("{it}/a.c"));
    let folder = graded(&roster, &files.each_ref().map(|it| (&**it, true)));
    assert_eq!(
        folder.totals(),
        [
            "Sample A|1|40",
            "Sample B|2|40",
            "Sample C|3|40",
            "Sample D|4|40",
            "Sample E|5|0"
        ]
    );
    let rows = folder.results()["students"].clone();
    assert_eq!(
        [0, 1, 2, 3].map(|row| rows[row]["matched_by"].clone()),
        ["id", "login", "email", "name"]
    );
    assert_eq!(rows[3]["hand_in"], "d_sample");
}

#[test]
fn a_second_folder_gives_nobody_a_mark_until_one_line_says_whose_it_is() {
    let folder = graded(ROSTER, &[("sample/a.c", false), ("sample_2/a.c", true)]);
    assert_eq!(
        folder.totals(),
        ["Sample A|1|30", "Sample B|2|", "Sample C|3|", "sample_2||"]
    );
    assert!(!folder.read("out/canvas.csv").contains("sample_2"));
    folder
        .notes("Sample A", "may also have handed in sample_2")
        .notes("sample_2", "owner.\"sample_2\" = \"Sample A (1)\"");
    // The line works after a correction too.
    let correction = "[[correction]]\nstudent = 'third'\nadd = 1\nreason = 'Sample'\n";
    folder
        .write("out/corrections.toml", correction)
        .confirm("sample_2")
        .grade("--roster roster.csv")
        .exits(0);
    assert_eq!(
        folder.totals(),
        ["sample||", "Sample A|1|40", "Sample B|2|0", "Sample C|3|1"]
    );
    assert_eq!(folder.results()["students"][1]["matched_by"], "confirmed");
    for (line, cause) in [
        ("owner.sample_2 = 'Sample Z'", "line 1: there is no student"),
        ("ownr.x = '1'", "did you mean \"owner\""),
    ] {
        folder
            .write("out/corrections.toml", line)
            .grade("--roster roster.csv")
            .refuses(cause);
    }
    let lines = "owner.sample_2 = []\nowner.gone = 1";
    folder
        .write("out/corrections.toml", lines)
        .grade("--roster roster.csv")
        .prints("line 2: there is no hand-in \"gone\"");
    assert_eq!(
        folder.totals(),
        [
            "Sample A|1|30",
            "Sample B|2|0",
            "Sample C|3|0",
            "sample_2||40"
        ]
    );
}

#[test]
fn a_tail_or_a_date_proves_nothing_but_a_known_prefix_does() {
    let folder = graded(
        ROSTER,
        &[
            ("hw1-other/a.c", true),
            ("third_2026_3_1_orientation.c", true),
        ],
    );
    assert!(
        folder.totals().iter().all(|row| row.ends_with('|')),
        "{:?}",
        folder.totals()
    );
    folder
        .notes("hw1-other", "prefix = \"hw1-\"")
        .notes("third_2026_3_1", "= \"Sample C (3)\"");
    folder
        .write("out/corrections.toml", "prefix = 'hw1-'\n")
        .confirm("third_2026_3_1")
        .grade("--roster roster.csv")
        .exits(0);
    assert_eq!(
        folder.totals(),
        ["Sample A|1|0", "Sample B|2|40", "Sample C|3|40"]
    );
    let clones = graded(
        ROSTER,
        &[
            ("hw1-submissions/hw1-other/a.c", true),
            ("hw1-submissions/hw1-third/a.c", false),
        ],
    );
    assert_eq!(
        clones.totals(),
        ["Sample A|1|0", "Sample B|2|40", "Sample C|3|30"]
    );
}

#[test]
fn a_date_a_version_or_a_section_is_nobodys_id() {
    for path in [
        "submissions/x_2026_2_24/a.c",
        "orientation_2.c",
        "2/third/a.c",
    ] {
        let folder = graded(ROSTER, &[(path, true), (&path.replace('2', "1"), true)]);
        assert!(
            folder
                .totals()
                .iter()
                .all(|row| !row.starts_with("Sample") || row.ends_with('|')),
            "{path}"
        );
    }
    let sections = [
        ("1/Sample B_5_assignsubmission_file/a.c", true),
        ("2/Sample C_6_assignsubmission_file/a.c", false),
    ];
    assert_eq!(
        graded(ROSTER, &sections).totals(),
        ["Sample A|1|0", "Sample B|5|40", "Sample C|6|30"]
    );
}

#[test]
fn a_name_is_its_words_however_it_is_punctuated() {
    let files = [
        ("Sam Pledemo/a.c", true),
        ("OSample_Test/a.c", true),
        ("SampleB/a.c", true),
    ];
    let folder = graded("name\nSample Demo\nTest O'Sample\nSample B\n", &files);
    assert_eq!(
        folder.totals(),
        [
            "Sam Pledemo||",
            "Sample B||40",
            "Sample Demo||",
            "Test O'Sample||40"
        ]
    );
}

#[test]
fn work_that_the_worksheet_lists_and_the_download_lacks_is_no_zero() {
    let worksheet = "Identifier,Full name,Status,Grade\nParticipant 1,Sample A,,\nParticipant 2,Sample B,Submitted for grading,\nParticipant 3,Sample C,No submission,\n";
    let folder = graded(worksheet, &[("Sample A_1_assignsubmission_file/a.c", true)]);
    assert_eq!(
        folder.totals(),
        ["Sample A|1|40", "Sample B|2|", "Sample C|3|0"]
    );
}

#[test]
fn a_login_beats_a_name() {
    let folder = graded(
        "name,login\nSample A,sampleb\nSample B,b\n",
        &[("sampleb/a.c", true)],
    );
    assert_eq!(folder.totals(), ["Sample A|sampleb|40", "Sample B|b|"]);
}

#[test]
fn namesakes_stay_blank_until_they_are_told_apart() {
    let folder = graded(
        "name\nSample A\nSample A\nSample B\n",
        &[("Sample A/a.c", true)],
    );
    assert_eq!(
        folder.totals(),
        ["Sample A||", "Sample A||", "Sample A||", "Sample B||0"]
    );
    folder
        .confirm("Sample A")
        .grade("--roster roster.csv")
        .exits(0);
    assert!(
        folder
            .read("out/corrections.toml")
            .ends_with("= \"Sample A, line 2\"\n")
    );
    assert_eq!(
        folder.totals(),
        ["Sample A||40", "Sample A||0", "Sample B||0"]
    );
    // Canvas would go by the name, and take the first.
    assert!(!folder.read("out/canvas.csv").contains("Sample A"));

    let files = [
        ("Sample A_7_assignsubmission_file/a.c", true),
        ("Sample A_2_assignsubmission_file/a.c", false),
    ];
    assert_eq!(
        graded(ROSTER, &files).totals(),
        [
            "Sample A|1|",
            "Sample A|2|",
            "Sample A|7|",
            "Sample B|2|0",
            "Sample C|3|0"
        ]
    );
}

#[test]
fn a_shared_or_mangled_id_is_repaired_or_named() {
    let roster = "Student #,Name\n503.0,Sample A\n2.02501E+11,Sample B\n7,Sample C\n7,Sample D\n8,Sample E\n8,Sample E\n";
    let files = ["503", "202501000000", "7", "8"].map(|it| format!("{it}/a.c"));
    let folder = graded(roster, &files.each_ref().map(|it| (&**it, true)));
    assert_eq!(
        folder.totals(),
        [
            "202501000000||40",
            "7||",
            "Sample A|503|40",
            "Sample B||",
            "Sample C|7|",
            "Sample D|7|",
            "Sample E|8|40"
        ]
    );
    folder
        .notes("Sample B", "cut the id 2.02501E+11 on line 3")
        .notes("Sample C", "line 5 of the roster has the id 7 too");
}

#[test]
fn a_team_in_ones_own_roster_shares_what_any_member_hands_in() {
    let roster = "login,team\na,1\nb,1\nc,Blue\nd,blue\ne,-\nf,-\ng,3\nh,3\n";
    let files = [
        ("a/a.c", true),
        ("Team Blue/a.c", false),
        ("e/a.c", true),
        ("g/orientation.c", true),
        ("h/orientation.c", false),
    ];
    let folder = graded(roster, &files);
    assert_eq!(
        folder.totals(),
        [
            "a|a|40", "b|b|40", "c|c|30", "d|d|30", "e|e|40", "f|f|0", "g|g|", "h|h|"
        ]
    );
    assert_eq!(folder.results()["students"][1]["matched_by"], "teammate");
    assert_eq!(folder.notes_on("c"), "team: Blue");
    folder.notes("g", "g/orientation.c, h/orientation.c");
    folder
        .write("class/Team Blue/a.c", right())
        .grade("--student d")
        .exits(0);
    assert_eq!(folder.totals()[2..4], ["c|c|40", "d|d|40"]);
    let sections = graded(
        "login,team,section\na,1,S\nb,1,T\ne,Unassigned,S\nf,Unassigned,S\n",
        &[files[0], files[2]],
    );
    assert_eq!(
        sections.notes("b", "spans several sections").totals()[3],
        "f|f|0"
    );
    // A group is as often a tutorial group.
    assert_eq!(
        graded("login,group\na,1\nb,1\n", &files[..1]).totals(),
        ["a|a|40", "b|b|0"]
    );
}

#[test]
fn moodles_teams_go_by_the_group_and_never_by_its_number() {
    let worksheet = "Identifier,Full name,Group,Grade,Maximum grade\nParticipant 10,Sample A,Team_A,,40\nParticipant 11,Sample B,Team_A,,40\nParticipant 12,Sample C,Team B,,40\n";
    let files = [
        ("Team A_12_assignsubmission_file/a.c", true),
        ("Team B_31_assignsubmission_file/a.c", false),
    ];
    let grades = |worksheet: &str| {
        let rows = graded(worksheet, &files).rows("out/moodle.csv");
        Vec::from_iter(rows.into_iter().map(|row| row[3].clone()))
    };
    assert_eq!(grades(worksheet), ["40", "40", "30"]);
    assert_eq!(grades(&worksheet.replace("Group", "Other")), ["", "", ""]);
}

#[test]
fn a_group_upload_to_canvas_needs_its_members() {
    let gradebook = "Student,ID,Section,Homework (5),Team\n  Points Possible,,,40,\n\"A, Sample\",101,S,,Team 1\n\"B, Sample\",102,S,,Team 1\n\"C, Sample\",103,S,,Team 2\n";
    let group_set = "name,canvas_user_id,user_id,group_name\n\"A, Sample\",101,s1,Team 1\n\"B, Sample\",102,s2,Team 1\n\"C, Sample\",103,s3,Team 2\n";
    let files = [("team1_102_9001_a.c", true)];
    let marks = |folder: &crate::Folder| {
        Vec::from_iter(
            folder.rows("out/canvas.csv")[1..]
                .iter()
                .map(|row| format!("{}|{}", row[1], row[5])),
        )
    };
    for roster in [gradebook, group_set] {
        assert_eq!(
            marks(&graded(roster, &files)),
            ["101|40", "102|40", "103|0"]
        );
    }
    let folder = graded(&gradebook.replace(",Team\n", ",Other\n"), &files);
    assert_eq!(marks(&folder), ["101|", "102|", "103|"]);
    folder.notes("team1", "the members are not known");
    folder
        .write("out/corrections.toml", "owner.'team1 (102)' = [101, 102]")
        .grade("--roster roster.csv")
        .exits(0);
    assert_eq!(marks(&folder), ["101|40", "102|40", "103|0"]);
}

#[test]
fn gradescopes_keys_must_agree() {
    let folder = graded(ROSTER, &[("submission_5/a.c", true)]);
    let metadata = "submission_5:\n  :submitters:\n  - :name: Nickname\n    :email: a@example.edu\n  - :name: Sample B\n    :sid: '3'\n    :email: b@example.edu\n";
    folder
        .write("class/submission_metadata.yml", metadata)
        .grade("--roster roster.csv")
        .exits(0);
    assert_eq!(
        folder.totals(),
        [
            "Sample A|a@example.edu|40",
            "Sample B|2|",
            "Sample B|3|",
            "Sample C|3|"
        ]
    );
    let mistyped = "submission_5:\n  :submitters:\n  - :name: Sample Q\n    :sid: '2'\n";
    folder
        .write("class/submission_metadata.yml", mistyped)
        .grade("--roster roster.csv")
        .exits(0);
    assert_eq!(folder.totals()[1], "Sample B|2|");
}
