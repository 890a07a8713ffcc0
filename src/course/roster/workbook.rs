//! The cells of an `.xlsx` workbook, as text.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsx};

use super::sheet::Rows;

/// For all its parts unpacked, and again for the text of its cells.
const MOST_MIB: u64 = 64;
const MOST_COLUMNS: usize = 2000;
/// A spreadsheet keeps only this many digits of a number.
const LEAST_ROUNDED: f64 = 1e15;

/// The name and the rows of each visible sheet.
pub fn sheets(bytes: &[u8]) -> Result<Vec<(String, Rows)>, Box<dyn std::error::Error>> {
    let too_large = || format!("it unpacks to over {MOST_MIB} MiB");
    let (mut archive, mut room) = (zip::ZipArchive::new(Cursor::new(bytes))?, MOST_MIB << 20);
    for index in 0..archive.len() {
        let length = io::copy(
            &mut archive.by_index(index)?.take(room + 1),
            &mut io::sink(),
        )?;
        room = room.checked_sub(length).ok_or_else(too_large)?;
    }
    let (mut workbook, mut room) = (Xlsx::new(Cursor::new(bytes))?, (MOST_MIB as usize) << 20);
    let mut sheets = Vec::new();
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.visible != SheetVisible::Visible || sheet.typ != SheetType::WorkSheet {
            continue;
        }
        let mut cells = workbook.worksheet_cells_reader(&sheet.name)?;
        let mut rows: BTreeMap<usize, Vec<String>> = BTreeMap::new();
        while let Some(cell) = cells.next_cell()? {
            let (line, column) = cell.get_position();
            let (column, text) = (column as usize, text(cell.get_value().clone().into()));
            if column < MOST_COLUMNS && !text.trim().is_empty() {
                let row = rows.entry(line as usize + 1).or_default();
                let added = (column + 1).saturating_sub(row.len());
                room = (room.checked_sub(text.len() + added * size_of::<String>()))
                    .ok_or_else(too_large)?;
                row.resize(row.len() + added, String::new());
                row[column] = text;
            }
        }
        sheets.push((sheet.name, rows.into_iter().collect()));
    }
    Ok(sheets)
}

fn text(cell: Data) -> String {
    match cell {
        // In this form it is known for an id that has lost digits.
        Data::Float(number) if number >= LEAST_ROUNDED => {
            format!("{number:.5E}").replace('E', "E+")
        }
        Data::DateTime(time) => {
            let (year, month, day, hour, minute, ..) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}")
        }
        other => other.to_string(),
    }
}
