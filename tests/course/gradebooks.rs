//! What goes back to Canvas and Moodle.

use crate::graded;

const GRADEBOOK: &str =
    "Student,ID,SIS User ID,SIS Login ID,Section,Homework (resubmission) (556),Homework (555)
,,,,,,Manual Posting
    Points Possible,,,,,5.00,10.00
\"A, Sample\",101,s1,a,S,,2.00
\"B, Sample\",102,s2,b,S,,EX
\"C, Sample\",103,s3,c,S,,9.00
\"D, Sample\",104,s4,d,S,,
\"E, Sample\",105,s5,e,S,,3.00
";
const UPLOADS: [(&str, bool); 3] = [
    ("asample_101_9001_a.c", false),
    ("esample_105_9002_a.c", true),
    ("esample_105_9003_b.c", false),
];

#[test]
fn canvas_gets_the_exact_column_on_its_own_scale_and_keeps_what_we_did_not_mark() {
    let expected = "Student,ID,SIS User ID,SIS Login ID,Section,Homework (555)
Points Possible,,,,,10
\"A, Sample\",101,s1,a,S,7.5
\"B, Sample\",102,s2,b,S,EX
\"C, Sample\",103,s3,c,S,9.00
\"D, Sample\",104,s4,d,S,0
\"E, Sample\",105,s5,e,S,3.00
";
    let split = GRADEBOOK
        .replace("Student,", "LastName,FirstName,")
        .replace(",Manual", ",,Manual")
        .replace("Possible,", "Possible,,")
        .replace(", Sample\"", "\",Sample");
    let shouted = GRADEBOOK
        .replace("Student,ID,SIS User ID", "STUDENT,id,sis user id")
        .replace("Points Possible", "POINTS POSSIBLE");
    let saved_again = GRADEBOOK
        .replace(",101,", ",101.0,")
        .replace("5.00,10.00", "5,\"10,00\"");
    let moved = GRADEBOOK
        .replace(",Section,", ",Other,")
        .replace("(555)\n", "(555),Section\n");
    assert_eq!(graded(&moved, &UPLOADS).rows("out/canvas.csv")[1][5], "7.5");
    for gradebook in [GRADEBOOK, &split, &shouted, &saved_again] {
        let written = graded(gradebook, &UPLOADS).read("out/canvas.csv");
        assert_eq!(written.replace("\r\n", "\n"), expected, "{gradebook}");
    }
}

#[test]
fn a_column_that_is_missing_or_doubled_is_pointed_out() {
    let warning =
        |folder: &crate::Folder| folder.results()["warnings"][0].as_str().unwrap().to_owned();
    let folder = graded(
        &GRADEBOOK.replace("Homework (555)", "Homework 1 (555)"),
        &UPLOADS,
    );
    assert!(warning(&folder).contains("no column \"Homework\""));
    assert_eq!(folder.rows("out/canvas.csv")[1][5], "30");
    folder
        .write("roster.csv", GRADEBOOK.replace(" (resubmission)", ""))
        .grade("--roster roster.csv")
        .exits(0);
    assert!(warning(&folder).contains("\"Homework (556)\" or \"Homework (555)\""));
    assert!(!folder.path("out/canvas.csv").exists());
}

#[test]
fn moodle_gets_no_formula_but_where_it_reads_the_cell_back() {
    let worksheet =
        "Identifier,Full name,Online text,Grade,Last modified (submission),Feedback comments
Participant 7,=Sample A,\"=HYPERLINK(1)\",,-,=so far
Participant 8,Sample B,,12.00,-,
";
    let folder = graded(
        worksheet,
        &[("=Sample A_7_assignsubmission_file/a.c", true)],
    );
    assert_eq!(
        folder.rows("out/moodle.csv"),
        [
            [
                "Participant 7",
                "'=Sample A",
                "'=HYPERLINK(1)",
                "40",
                "-",
                "=so far"
            ],
            ["Participant 8", "Sample B", "", "12.00", "-", ""]
        ]
    );
}
