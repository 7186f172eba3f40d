//! A set that is saved as an Excel workbook.

use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx, XlsxError};
use ndp_document::Problem;

use super::table;
use crate::zip::Zip;

const MOST_UNPACKED_BYTES: u64 = 64 << 20;
const MOST_ROWS: u32 = 20_000;
const MOST_COLUMNS: u32 = 100;

pub fn is_spreadsheet(bytes: &[u8]) -> bool {
    let has_workbook = |zip: Zip| zip.entries().flatten().any(|entry| entry.path == "xl/workbook.xml");
    bytes.starts_with(b"PK") && Zip::open(bytes.to_vec()).is_ok_and(has_workbook)
}

/// The first sheet that has a set's header, or else the first of all, as CSV with a line for each row.
pub fn as_table(bytes: &[u8]) -> Result<String, Problem> {
    let (zip, mut unpacked) = (Zip::open(bytes.to_vec())?, 0_u64);
    for entry in zip.entries() {
        let entry = entry?;
        unpacked = unpacked.saturating_add(entry.size);
        if unpacked > MOST_UNPACKED_BYTES {
            return Err(Problem::new("This spreadsheet unpacks past the limit of 64 MiB."));
        }
        // The library would unpack past the size that the zip states.
        zip.unpack(&entry, None)?;
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut first = None;
    for name in workbook.sheet_names() {
        let text = sheet(&mut workbook, &name)?;
        if table::header(&text).is_some() {
            return Ok(text);
        }
        first.get_or_insert(text);
    }
    first.filter(|text| !text.trim().is_empty()).ok_or_else(|| Problem::new("This spreadsheet is empty."))
}

fn damaged(error: XlsxError) -> Problem {
    Problem::new(format!("This spreadsheet could not be read: {error}."))
}

/// The cells are read one at a time, since a single one in a far corner would make a grid of them vast.
fn sheet(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<String, Problem> {
    let mut cells = match workbook.worksheet_cells_reader(name) {
        Err(XlsxError::NotAWorksheet(_)) => return Ok(String::new()),
        cells => cells.map_err(damaged)?,
    };
    let (mut rows, mut bytes) = (Vec::<Vec<String>>::new(), 0);
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let ((row, column), text) = (cell.get_position(), text_of(cell.get_value()));
        bytes += text.len();
        if text.is_empty() {
            continue;
        } else if row >= MOST_ROWS || column >= MOST_COLUMNS || bytes > super::MAX_BYTES {
            return Err(Problem::new(
                "This spreadsheet is past the limit of 20,000 rows, 100 columns and 4 MiB of text.",
            ));
        }
        let (row, column) = (row as usize, column as usize);
        rows.resize(rows.len().max(row + 1), Vec::new());
        let length = rows[row].len().max(column + 1);
        rows[row].resize(length, String::new());
        rows[row][column] = format!("\"{}\"", text.replace('"', "\"\""));
    }
    Ok(rows.iter().map(|row| row.join(",") + "\n").collect())
}

fn text_of(value: &DataRef<'_>) -> String {
    match value {
        DataRef::DateTime(moment) => match moment.to_ymd_hms_milli() {
            (year, month, day, 0, 0, ..) => format!("{year}-{month:02}-{day:02}"),
            (year, month, day, hour, minute, ..) => format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}"),
        },
        other => calamine::Data::from(other.clone()).to_string(),
    }
}
