//! Attempts and repeated uploads, as Canvas, Blackboard, Brightspace and ILIAS pack them.

use crate::{ASSIGNMENT, course, graded, right, wrong};

const ROSTER: &str = "name,login\nSample A,s_a\nSample B,a\nSample C,c\n";

#[test]
fn numbered_tasks_on_canvas_are_different_files() {
    let folder = course();
    let problem = ASSIGNMENT.split_once("[[problem]]").unwrap().1;
    let second = format!("name = 'task1'\n[[problem]]{problem}name = 'task2'\n");
    folder
        .write("class/samplea_11_500_task-1.c", right())
        .write("class/samplea_11_501_task-2.c", wrong())
        .grade("")
        .exits(0);
    assert_eq!(folder.totals(), ["samplea|11|"]);
    folder.notes("samplea", "task-1.c, task-2.c");
    folder
        .write("assignment.toml", format!("{ASSIGNMENT}{second}"))
        .grade("")
        .exits(0);
    assert_eq!(folder.rows("out/grades.csv")[0][2..5], ["40", "30", "70"]);
}

#[test]
fn blackboard_counts_the_latest_attempt_with_a_program() {
    let folder = course();
    let attempt =
        |login: &str, day: u8| format!("class/HW_1_{login}_attempt_2026-03-{day:02}-10-00-00");
    let listed =
        "Name: Sample B (a)\n\nFiles:\n\tOriginal filename: orientation.c\n\tFilename: 5f3a9c\n";
    folder
        .write(&format!("{}_orientation.c", attempt("s_a", 9)), wrong())
        .write(&format!("{}_orientation.c", attempt("s_a", 10)), right())
        .write(
            &format!("{}.txt", attempt("s_a", 10)),
            "Name: Sample A (s_a)\r\n",
        )
        .write(&format!("{}.txt", attempt("a", 1)), listed)
        .write("class/5f3a9c", wrong())
        .write(&format!("{}_report.pdf", attempt("a", 2)), "%PDF")
        .write(&format!("{}.txt", attempt("a", 2)), "Name: Sample B (a)\n")
        .write("roster.csv", ROSTER)
        .grade("--roster roster.csv")
        .exits(0)
        .prints("Blackboard");
    assert_eq!(
        folder.totals(),
        ["Sample A|s_a|40", "Sample B|a|30", "Sample C|c|0"]
    );
    folder
        .notes("Sample A", "the latest of 2 attempts")
        .notes("Sample B", "that of 2026-03-01-10-00-00 counts");
}

#[test]
fn brightspace_orders_attempts_by_their_time() {
    let files = [
        ("HW/7-55 - Sample A - Mar 9, 2026 1130 AM/a.c", false),
        ("HW/7-55 - Sample A - Mar 10, 2026 105 PM/a.c", true),
        ("HW/8-55 - Sample B - 09-03-2026 1130/orientation.c", false),
        ("HW/8-55 - Sample B - 10-03-2026 1130/orientation.c", true),
        ("HW/index.html", false),
    ];
    assert_eq!(
        graded(ROSTER, &files).totals(),
        ["Sample A|s_a|40", "Sample B|a|", "Sample C|c|0"]
    );
}

#[test]
fn ilias_names_logins_late_files_and_teams() {
    let alone = [
        ("HW/HW.xlsx", false),
        (
            "HW/Remises/A_Sample_s_a_17/Late Submission - orientation.c",
            true,
        ),
        ("HW/Remises/B_Muster_a_18/orientation.c", false),
    ];
    let folder = graded(ROSTER, &alone);
    assert_eq!(
        folder.totals(),
        ["Sample A|s_a|40", "Sample B|a|30", "Sample C|c|0"]
    );
    assert_eq!(folder.notes_on("Sample A"), "late");
    let team = [
        ("HW/Abgaben/Team 5/A_Sample_s_a_17/orientation.c", true),
        ("HW/Abgaben/Team 5/B_Sample_a_18/report.pdf", false),
    ];
    // The third may be a member who uploaded nothing.
    assert_eq!(
        graded(ROSTER, &team).totals(),
        ["Sample A|s_a|40", "Sample B|a|40", "Sample C|c|"]
    );
}
