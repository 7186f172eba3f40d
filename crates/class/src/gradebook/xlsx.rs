//! One sheet of text and numbers, as an Excel workbook. No cell is a formula.
//!
//! rust_xlsxwriter reads the clock and starts threads, and the web app's backend can do neither.

use ndp_document::Problem;
use ndp_render::escape;

use crate::zip::pack;

pub enum Value {
    Text(String),
    Number(f64),
}

const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPE: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/// The first row and the first column stay in view.
pub fn workbook(rows: &[Vec<Value>]) -> Result<Vec<u8>, Problem> {
    let mut data = String::new();
    for (number, row) in (1..).zip(rows) {
        data += &format!("<row r=\"{number}\">");
        for (column, value) in row.iter().enumerate() {
            let place = format!("{}{number}", letters(column));
            data += &match value {
                Value::Number(value) => format!("<c r=\"{place}\"><v>{value}</v></c>"),
                Value::Text(text) => {
                    format!("<c r=\"{place}\" t=\"inlineStr\"><is><t>{}</t></is></c>", cell_text(text))
                }
            };
        }
        data += "</row>";
    }
    let relationship = |kind: &str, target: &str| {
        format!(
            "<Relationships xmlns=\"{PACKAGE}/relationships\"><Relationship Id=\"rId1\" Type=\"{RELATIONSHIPS}/{kind}\" Target=\"{target}\"/></Relationships>"
        )
    };
    let types = format!(
        "<Types xmlns=\"{PACKAGE}/content-types\">\
         <Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\
         <Default Extension=\"xml\" ContentType=\"application/xml\"/>\
         <Override PartName=\"/xl/workbook.xml\" ContentType=\"{TYPE}.sheet.main+xml\"/>\
         <Override PartName=\"/xl/worksheets/sheet1.xml\" ContentType=\"{TYPE}.worksheet+xml\"/></Types>"
    );
    let book = format!(
        "<workbook xmlns=\"{MAIN}\" xmlns:r=\"{RELATIONSHIPS}\">\
         <sheets><sheet name=\"Marks\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>"
    );
    let sheet = format!(
        "<worksheet xmlns=\"{MAIN}\"><sheetViews><sheetView workbookViewId=\"0\">\
         <pane xSplit=\"1\" ySplit=\"1\" topLeftCell=\"B2\" activePane=\"bottomRight\" state=\"frozen\"/></sheetView></sheetViews>\
         <cols><col min=\"1\" max=\"1\" width=\"28\" customWidth=\"1\"/><col min=\"3\" max=\"3\" width=\"36\" customWidth=\"1\"/></cols>\
         <sheetData>{data}</sheetData></worksheet>"
    );
    let files = [
        ("[Content_Types].xml", types),
        ("_rels/.rels", relationship("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", book),
        ("xl/_rels/workbook.xml.rels", relationship("worksheet", "worksheets/sheet1.xml")),
        ("xl/worksheets/sheet1.xml", sheet),
    ];
    pack(
        files
            .map(|(name, xml)| (name, format!("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{xml}"))),
    )
}

/// A cell holds at most 32,767 UTF-16 units, and reads `_x0041_` as A.
fn cell_text(text: &str) -> String {
    let allowed = text.chars().filter(|it| !matches!(it, '\u{FFFE}' | '\u{FFFF}')).take(16_000);
    escape(&allowed.collect::<String>()).replace("_x", "_x005F_x")
}

/// A, B, … Z, AA, …
fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    (column / 26).checked_sub(1).map_or_else(|| last.to_string(), |before| format!("{}{last}", letters(before)))
}
