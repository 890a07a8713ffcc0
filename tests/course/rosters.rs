//! Rosters, worksheets and assignments as people save them.

use crate::{ASSIGNMENT, course, right, wrong};

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect()
}

fn saved_forms(text: &str) -> [Vec<u8>; 5] {
    [
        text.into(),
        format!("\u{feff}{text}").into(),
        text.replace('\n', "\r\n").trim_end().into(),
        utf16(text),
        encoding_rs::WINDOWS_1251.encode(text).0.into(),
    ]
}

#[test]
fn a_roster_adds_who_handed_in_nothing_however_it_is_saved() {
    let folder = course();
    folder
        .write("class/Первый Образец/a.c", right())
        .write("class/1002/a.c", wrong());
    let clean = "name,id\nОбразец Первый,1001\nОбразец Второй,1002\nОбразец Третий,1003\n";
    let typed = [
        clean.replace(',', ";"),
        format!("```csv\n{}```\n", clean.replace("id\n", "id\n---,---\n")),
        clean.replace(',', "\t").replace("name", " NAME "),
        format!("Group 5, spring\n\n{}", clean.replace('\n', "\n,\n")),
    ];
    for roster in saved_forms(clean).into_iter().chain(typed.map(Vec::from)) {
        folder
            .write("roster.csv", roster)
            .grade("--roster roster.csv")
            .exits(0)
            .prints("Третий (1003): nothing was handed in");
        assert_eq!(
            folder.totals(),
            [
                "Образец Второй|1002|30",
                "Образец Первый|1001|40",
                "Образец Третий|1003|0"
            ]
        );
    }
    for (roster, cause) in [
        ("a,b\n1,2\n", "no row is a header"),
        ("name,id\nA,B,1\n", "line 2: it has more cells"),
        ("PK\x03\x04", "a workbook"),
    ] {
        folder
            .write("roster.csv", roster)
            .grade("--roster roster.csv")
            .refuses(cause);
    }
}

/// A workbook with these sheets. A cell that is a number is saved as one.
fn workbook(sheets: &[&[&[&str]]]) -> Vec<u8> {
    let cell = |(column, text): (u8, &&str), line: usize| {
        let place = format!("{}{line}", char::from(column));
        match text.parse::<f64>() {
            Ok(_) => format!("<c r='{place}'><v>{text}</v></c>"),
            Err(_) => format!("<c r='{place}' t='inlineStr'><is><t>{text}</t></is></c>"),
        }
    };
    let (mut names, mut links, mut files) = (String::new(), String::new(), Vec::new());
    for (number, rows) in sheets.iter().enumerate() {
        let row = |(line, cells): (usize, &&[&str])| {
            let cells: String = (b'B'..).zip(*cells).map(|it| cell(it, line)).collect();
            format!("<row r='{line}'>{cells}</row>")
        };
        let rows: String = (2..).zip(*rows).map(row).collect();
        names += &format!("<sheet name='Sheet {number}' sheetId='{number}' r:id='r{number}'/>");
        links += &format!(
            "<Relationship Id='r{number}' Type='{RELATIONS}/worksheet' Target='worksheets/{number}.xml'/>"
        );
        files.push((
            format!("xl/worksheets/{number}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let root = format!(
        "<Relationship Id='r' Type='{RELATIONS}/officeDocument' Target='xl/workbook.xml'/>"
    );
    files.extend([
        (
            "_rels/.rels".into(),
            format!("<Relationships>{root}</Relationships>"),
        ),
        (
            "xl/workbook.xml".into(),
            format!("<workbook xmlns:r='{RELATIONS}'><sheets>{names}</sheets></workbook>"),
        ),
        (
            "xl/_rels/workbook.xml.rels".into(),
            format!("<Relationships>{links}</Relationships>"),
        ),
    ]);
    crate::zipped(&Vec::from_iter(
        files.iter().map(|(name, text)| (&**name, text.as_bytes())),
    ))
}

#[test]
fn a_workbook_is_read_from_every_sheet_with_the_same_header() {
    let folder = course();
    let header: &[&str] = &["Student #", "Name"];
    let sheets: [&[&[&str]]; 4] = [
        &[&["How to fill this in"]],
        &[&["Section 1"], header, &["202501123456", "Sample A"]],
        &[
            header,
            &["503", "Sample B"],
            &["12345678901234568", "Sample C"],
        ],
        &[&["Name"], &["Sample D"]],
    ];
    folder
        .write("class/202501123456/a.c", right())
        .write("class/503/a.c", wrong())
        .write("roster.xlsx", workbook(&sheets))
        .grade("--roster roster.xlsx")
        .exits(0)
        .prints("the sheet \"Sheet 3\" of the roster has other columns");
    assert_eq!(
        folder.totals(),
        ["Sample A|202501123456|40", "Sample B|503|30", "Sample C||0"]
    );
    folder.notes("Sample C", "has cut the id 1.23457E+16 on line 4");
    let huge = crate::zipped(&[("xl/sharedStrings.xml", &vec![b' '; 65 << 20])]);
    folder
        .write("roster.xlsx", huge)
        .grade("--roster roster.xlsx")
        .refuses("over 64 MiB");
}

#[test]
fn an_assignment_reads_the_same_however_it_is_saved() {
    let folder = course();
    folder
        .write("class/a/a.c", right())
        .write("class/b/a.c", wrong());
    for assignment in saved_forms(&ASSIGNMENT.replace("Homework", "Домашнее задание"))
    {
        folder
            .write("assignment.toml", assignment)
            .grade("")
            .prints("Домашнее задание: 2 students, mean 35");
    }
}

#[test]
fn moodles_worksheet_is_filled_in_and_otherwise_untouched() {
    let folder = course();
    folder.write("class/Sample A_7_assignsubmission_file/a.c", wrong());
    let english = "Identifier,Full name,Status,Grade,Maximum Grade,Feedback comments\nParticipant 7,Sample A,Submitted - 2 hours late,,10.00,\"Good, =so far\"\nParticipant 8,Sample B,No submission,,10.00,\n";
    let russian = "Идентификатор;Полное имя;Статус;Оценка;Максимальная оценка;Отзыв\nУчастник7;Sample A;с опозданием;;10,00;Good, =so far\nУчастник8;Sample B;;;10,00;\n";
    for worksheet in saved_forms(english).into_iter().chain(saved_forms(russian)) {
        folder
            .write("sheet.csv", worksheet)
            .grade("--worksheet sheet.csv")
            .exits(0);
        let rows = folder.rows("out/moodle.csv");
        assert_eq!(
            [&*rows[0][3], &rows[0][5], &rows[1][3]],
            ["7.5", "Good, =so far", "0"]
        );
        assert!(
            rows[0][0].ends_with('7')
                && rows[0][4].starts_with("10")
                && folder.notes_on("Sample A").contains("late")
        );
    }
}

#[test]
fn canvas_gets_its_own_ids_and_column_back() {
    let folder = course();
    let gradebook = "Student,ID,SIS User ID,SIS Login ID,Section,Homework (55)\n    Points Possible,,,,,40\n\"A, Sample\",11,s1,sa,One,\n";
    folder
        .write("class/asample_11_500_a.c", right())
        .write("canvas.csv", gradebook)
        .grade("--roster canvas.csv")
        .exits(0);
    let expected = gradebook
        .replace("    ", "")
        .replace("One,", "One,40")
        .replace('\n', "\r\n");
    assert_eq!(folder.read("out/canvas.csv"), expected);
}
