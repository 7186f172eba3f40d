//! The marks, for a spreadsheet.

use csv::{Terminator, WriterBuilder};
use ndp_document::report::Checked;

const HEADER: [&str; 11] =
    ["file", "exercise", "status", "line", "error", "length", "abandoned", "coach", "weakest", "sequent", "warnings"];

/// Without this mark, Excel does not take the text for UTF-8.
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// A row for each file, with its first error. No cell is a formula.
pub fn csv(rows: &[Checked]) -> String {
    let rows = [HEADER.map(str::to_owned)].into_iter().chain(rows.iter().map(cells));
    csv_of(rows.map(|row| row.iter().map(|cell| inert(cell)).collect()), b',')
}

pub(crate) fn csv_of(rows: impl IntoIterator<Item = Vec<String>>, separator: u8) -> String {
    let mut builder = WriterBuilder::new();
    builder.terminator(Terminator::CRLF).delimiter(separator).flexible(true);
    let mut writer = builder.from_writer(Vec::from(BYTE_ORDER_MARK));
    rows.into_iter().for_each(|row| writer.write_record(row).expect("rows can be written to memory"));
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

fn cells(row: &Checked) -> [String; HEADER.len()] {
    let error = row.errors.first();
    let count = |count: usize| row.conclusion.as_ref().map(|_| count.to_string()).unwrap_or_default();
    let sequent = row.conclusion.as_ref().map(|conclusion| format!("{} ⊢ {conclusion}", row.premises.join(", ")));
    [
        row.file.clone(),
        row.exercise.clone().unwrap_or_default(),
        row.status.name().to_owned(),
        error.and_then(|error| error.line.as_ref()).map(ToString::to_string).unwrap_or_default(),
        error.map(|error| error.message.clone()).unwrap_or_default(),
        count(row.length),
        count(row.abandoned),
        count(row.coach),
        row.weakest.join(" or "),
        sequent.unwrap_or_default().trim_start().to_owned(),
        row.warnings.join(" "),
    ]
}

/// On one line, with an apostrophe before whatever a spreadsheet would calculate. Where the separator is a semicolon,
/// a cell starts after each of those too.
pub(crate) fn inert(cell: &str) -> String {
    /// Excel's limit for a cell is 32,767.
    const MAX_CHARACTERS: usize = 10_000;
    let cell: String = cell.chars().take(MAX_CHARACTERS).map(|it| if it.is_control() { ' ' } else { it }).collect();
    let parts = cell.split_inclusive(';').map(|part| {
        let start = part.trim_start_matches(|it: char| it.is_whitespace() || it == '"');
        let is_formula = start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        if is_formula { format!("'{part}") } else { part.to_owned() }
    });
    parts.collect()
}
