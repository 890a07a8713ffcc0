//! Moodle's grading worksheet, which is filled in and sent back.

use super::headings::{GRADE, IDENTIFIER, MOST_GRADE, STATUS, key};
use super::ids::repaired;
use super::sheet::{Sheet, number};

const LATE_WORDS: [&str; 3] = ["late", "опозданием", "позже"];
/// How a status begins when there is work to grade.
const SUBMITTED: [&str; 3] = ["submitted", "ответыдляоценки", "отправлено"];
/// How the headings begin of the other columns that Moodle's import reads.
const IMPORTED: [&str; 4] = [
    "Last modified (grade)",
    "Feedback",
    "Последнее изменение (оценка)",
    "Отзыв",
];

pub struct Worksheet {
    pub header: Vec<String>,
    pub grade_column: usize,
    pub identifier_column: usize,
    pub rows: Vec<WorksheetRow>,
}

pub struct WorksheetRow {
    pub cells: Vec<String>,
    /// Its student's place in the roster.
    pub person: usize,
    pub participant: String,
    /// "Participant", in the worksheet's language. Under blind marking it stands for every name.
    pub blind_name: String,
    pub is_late: bool,
    pub has_submitted: bool,
    pub most_grade: Option<f64>,
}

fn says_late(status: &str) -> bool {
    let status = status.to_lowercase();
    let mut words = status.split(|letter: char| !letter.is_alphabetic());
    words.any(|word| LATE_WORDS.contains(&word))
}

impl Worksheet {
    /// `None` if `sheet` is none.
    pub(super) fn of(sheet: &Sheet) -> Result<Option<Self>, String> {
        let (Some(identifier_column), Some(grade_column)) =
            (sheet.column(IDENTIFIER), sheet.column(GRADE))
        else {
            return Ok(None);
        };
        let (most, status) = (sheet.column(MOST_GRADE), sheet.column(STATUS));
        let row = |(line, cells): &(usize, Vec<String>)| {
            let identifier = cells[identifier_column].trim();
            let digits = identifier.find(|letter: char| letter.is_ascii_digit());
            let (word, participant) = identifier.split_at(digits.unwrap_or(identifier.len()));
            let Some(participant) = repaired(participant).filter(|it| !it.is_empty()) else {
                return Err(format!(
                    "line {line}: the identifier {identifier:?} holds no participant's number"
                ));
            };
            let stated = most.map(|column| cells[column].trim());
            let parsed = |cell: &str| {
                let positive = number(cell).filter(|number| *number > 0.0);
                positive.ok_or_else(|| {
                    format!("line {line}: the maximum grade {cell:?} is no positive number")
                })
            };
            Ok(WorksheetRow {
                cells: cells.clone(),
                person: 0,
                participant,
                blind_name: word.trim().into(),
                is_late: status.is_some_and(|column| says_late(&cells[column])),
                has_submitted: status.is_some_and(|column| {
                    SUBMITTED
                        .iter()
                        .any(|it| key(&cells[column]).starts_with(it))
                }),
                most_grade: stated.filter(|it| !it.is_empty()).map(parsed).transpose()?,
            })
        };
        Ok(Some(Self {
            header: sheet.header.clone(),
            grade_column,
            identifier_column,
            rows: sheet.rows.iter().map(row).collect::<Result<_, _>>()?,
        }))
    }

    /// Whether Moodle takes what stands in this column, so that it must go back as it came.
    pub fn is_imported(&self, column: usize) -> bool {
        let heading = key(&self.header[column]);
        [self.identifier_column, self.grade_column].contains(&column)
            || IMPORTED
                .iter()
                .any(|start| heading.starts_with(&key(start)))
    }
}
