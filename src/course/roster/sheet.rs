//! A table from CSV or from a workbook, as spreadsheets and people save it.

use std::cmp::Reverse;
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use super::headings::{self, key};
use super::workbook;
use crate::document::{MOST_TEXT_MIB, decode_text, read_file};
use crate::error::{Error, Result};

/// A title, or empty rows, may stand above the header; but not more of them than this.
const MOST_ROWS_ABOVE: usize = 30;

/// Each with its line.
pub type Rows = Vec<(usize, Vec<String>)>;

#[derive(Default)]
pub struct Sheet {
    /// Empty if no row is one.
    pub header: Vec<String>,
    /// None is empty, and each is as long as the header.
    pub rows: Rows,
    /// The names of a workbook's other sheets that may list students.
    pub unread: Vec<String>,
}

/// How many known headings the best of `rows` has, and its place.
fn best_header(rows: impl Iterator<Item = impl AsRef<[String]>>) -> (usize, Reverse<usize>) {
    let known = Vec::from_iter(headings::ALL.concat().into_iter().map(key));
    let hits = |row: &[String]| row.iter().filter(|it| known.contains(&key(it))).count();
    let rows = rows.take(MOST_ROWS_ABOVE).enumerate();
    let best = rows
        .map(|(place, row)| (hits(row.as_ref()), Reverse(place)))
        .max();
    best.unwrap_or_default()
}

impl Sheet {
    /// Reads the table whose header is the row with the most known headings.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = read_file(path, MOST_TEXT_MIB)?;
        let unread = |cause: &dyn std::fmt::Display| {
            Error::in_file(
                path,
                format_args!("this is a workbook that cannot be read ({cause})"),
            )
            .advising("save it as .xlsx or CSV")
        };
        if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            Err(unread(&"it is of the old kind, or needs a password"))
        } else if bytes.starts_with(b"PK\x03\x04") {
            Ok(Self::of_workbook(
                workbook::sheets(&bytes).map_err(|it| unread(&it))?,
            ))
        } else {
            Self::of_text(&decode_text(&bytes)).map_err(|cause| Error::in_file(path, cause))
        }
    }

    /// The table below the header. Rows keep their own lengths.
    fn of_rows(rows: Rows) -> Self {
        let (1.., Reverse(place)) = best_header(rows.iter().map(|(_, row)| row)) else {
            return Self::default();
        };
        let mut rows = rows.into_iter().skip(place);
        let header = rows.next().unwrap_or_default().1;
        // A rule under the header or a fence round the table is nobody, nor is the header again.
        let is_somebody = |(_, row): &(_, Vec<String>)| {
            row.concat().contains(char::is_alphanumeric) && *row != header
        };
        Self {
            rows: rows.filter(is_somebody).collect(),
            header,
            unread: Vec::new(),
        }
    }

    fn squared(mut self) -> Self {
        for (_, row) in &mut self.rows {
            row.resize(self.header.len(), String::new());
        }
        self
    }

    /// Sheets with the same header are one list, as when each section has its own.
    fn of_workbook(sheets: Vec<(String, Rows)>) -> Self {
        let mut tables = Vec::from_iter(
            sheets
                .into_iter()
                .map(|(name, rows)| (name, Self::of_rows(rows))),
        );
        tables.retain(|(_, table)| !table.rows.is_empty());
        tables.sort_by_key(|(_, table)| Reverse(best_header([&table.header].into_iter()).0));
        let mut tables = tables.into_iter();
        let mut whole = tables.next().unwrap_or_default().1;
        for (name, table) in tables {
            match table.header == whole.header {
                true => whole.rows.extend(table.rows),
                false => whole.unread.push(name),
            }
        }
        whole.squared()
    }

    fn of_text(text: &str) -> Result<Self, String> {
        let fitness = |&delimiter: &u8| best_header(rows(text, delimiter).map(|(_, row)| row));
        // Of equally fit ones, the last is taken.
        let delimiter = b"|\t;,".iter().copied().max_by_key(fitness).unwrap_or(b',');
        let table = Self::of_rows(rows(text, delimiter).collect());
        let has_open_quote = text.matches('"').count() % 2 == 1;
        for (line, row) in &table.rows {
            // Such a cell has swallowed the students below it.
            if has_open_quote && row.iter().any(|cell| cell.ends_with('\n')) {
                return Err(format!("line {line}: a quotation mark is never closed"));
            }
            if (row.iter().skip(table.header.len())).any(|cell| !cell.trim().is_empty()) {
                let cause = "it has more cells than the header; put a cell that holds a comma in quotation marks";
                return Err(format!("line {line}: {cause}"));
            }
        }
        Ok(table.squared())
    }

    /// The columns with one of `headings`, in their order.
    pub fn columns(&self, headings: &[&str]) -> Vec<usize> {
        let keys = Vec::from_iter(self.header.iter().map(|own| key(own)));
        let places = |heading: &&str| {
            let heading = key(heading);
            keys.iter()
                .enumerate()
                .filter(move |(_, own)| **own == heading)
                .map(|(place, _)| place)
        };
        headings.iter().flat_map(places).collect()
    }

    /// The first of those.
    pub fn column(&self, headings: &[&str]) -> Option<usize> {
        self.columns(headings).first().copied()
    }
}

/// A positive or negative number as a spreadsheet in any language writes it.
pub fn number(cell: &str) -> Option<f64> {
    let cell = String::from_iter(cell.nfkc().filter(|it| !it.is_whitespace()));
    // Of two kinds of separator, the first parts thousands.
    let cell = match (cell.find(','), cell.find('.')) {
        (Some(comma), Some(point)) => cell.replace(if comma < point { ',' } else { '.' }, ""),
        _ => cell,
    };
    let number = cell.replace(',', ".").parse::<f64>().ok();
    number.filter(|number| number.is_finite())
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = (usize, Vec<String>)> {
    let mut builder = csv::ReaderBuilder::new();
    let reader = builder
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter);
    // Valid UTF-8 in rows of any length gives the reader nothing to refuse.
    let records = reader.from_reader(text.as_bytes()).into_records().flatten();
    let rows = records.map(|record| {
        let start = record
            .position()
            .map_or(0, |position| position.byte() as usize);
        let blank_lines = text[start..]
            .bytes()
            .take_while(|&byte| byte == b'\n')
            .count();
        let line = record
            .position()
            .map_or(1, |position| position.line() as usize);
        (
            line + blank_lines,
            Vec::from_iter(record.iter().map(String::from)),
        )
    });
    rows.filter(|(_, row)| row.iter().any(|cell| !cell.trim().is_empty()))
}
