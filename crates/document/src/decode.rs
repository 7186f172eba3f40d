//! From the bytes of a file to its text, however it was saved.

use std::borrow::Cow;

use infer::{archive, image};
// encoding_rs would add its East Asian tables, 127 kB gzipped, to the web app.
use yore::code_pages::CP1252;

use crate::Problem;

pub const MAX_BYTES: usize = 64 << 20;

/// How to know other kinds of file by their first bytes. `infer` would look for a PDF's mark far into a text, and take
/// any text that starts with GIF for a picture, or with `<p>` for a web page.
const OTHER_KINDS: &[(infer::Matcher, &str)] = &[
    (image::is_png, "a PNG picture"),
    (image::is_jpeg, "a JPEG picture"),
    (|bytes| begins(bytes, "GIF8"), "a GIF picture"),
    (|bytes| begins(bytes, "%PDF-"), "a PDF"),
    (archive::is_zip, "a zip archive or an office document"),
    (archive::is_gz, "a gzip archive"),
    (archive::is_msi, "an office document"),
    (archive::is_rtf, "a rich text document"),
    (infer::app::is_elf, "a program"),
    (|bytes| begins(bytes, "<?xml") || begins(bytes, "<svg"), "an XML document or an SVG picture"),
    (|bytes| begins(bytes, "<!doctype") || begins(bytes, "<html"), "a web page"),
];

/// The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with no byte order mark and with lines ending in LF.
/// Refuses a file that is empty, too large, or not text.
pub fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>, Problem> {
    if bytes.len() > MAX_BYTES {
        return Err(too_large());
    }
    if let Some(problem) = other_kind(bytes) {
        return Err(problem);
    }
    let mut text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ if is_mostly_zero(bytes, 1) => utf16(bytes, u16::from_le_bytes),
        _ if is_mostly_zero(bytes, 0) => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    }?;
    // DOS tools end a text with Ctrl-Z.
    let bare = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    if bare.len() < text.len() {
        text = bare.to_owned().into();
    }
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into();
    }
    if let Some(at) = text.find('\0') {
        return Err(not_text(&text[..at]));
    }
    if text.trim_end().is_empty() {
        return Err(Problem::new("This file is empty."));
    }
    Ok(text)
}

pub fn too_large() -> Problem {
    Problem::new("This file is larger than the limit of 64 MiB.")
}

pub(crate) fn too_many_lines() -> Problem {
    Problem::new("This proof is longer than the limit of 20,000 lines.")
}

/// Says what a file is, if its first bytes show that it is not text.
pub fn other_kind(bytes: &[u8]) -> Option<Problem> {
    let (_, kind) = OTHER_KINDS.iter().find(|(matches, _)| matches(bytes))?;
    Some(Problem::new(format!("This file is {kind}, not a saved proof or plain text.")))
}

fn begins(bytes: &[u8], start: &str) -> bool {
    bytes.get(..start.len()).is_some_and(|it| it.eq_ignore_ascii_case(start.as_bytes()))
}

/// Whether, at the start, most bytes of this parity are zero and few of the others: UTF-16 with no byte order mark.
fn is_mostly_zero(bytes: &[u8], parity: usize) -> bool {
    let pairs = bytes.as_chunks::<2>().0.iter().take(256);
    pairs.clone().filter(|pair| pair[parity] == 0 && pair[1 - parity] != 0).count() * 2 > pairs.count()
}

fn utf8(bytes: &[u8]) -> Result<Cow<'_, str>, Problem> {
    let error = match str::from_utf8(bytes) {
        Ok(text) => return Ok(text.into()),
        Err(error) => error,
    };
    let before = String::from_utf8_lossy(&bytes[..error.valid_up_to()]);
    if error.error_len().is_none() && !before.is_empty() {
        return Err(cut_short_at(line_after(&before)));
    }
    // Any sign of UTF-8, or of binary data, and a guess would only garble it.
    let is_control = |byte: &u8| byte.is_ascii_control() && !b"\t\n\r\x0C\x1A\x1E\x1F".contains(byte);
    if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) || bytes.iter().any(is_control) {
        return Err(not_text(&before));
    }
    Ok(CP1252.decode(bytes))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, Problem> {
    let (units, rest) = bytes.as_chunks();
    gather(char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok), rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<Cow<'static, str>, Problem> {
    let (units, rest) = bytes.as_chunks();
    gather(units.iter().copied().map(unit).map(char::from_u32), rest)
}

fn gather(characters: impl Iterator<Item = Option<char>>, left_over: &[u8]) -> Result<Cow<'static, str>, Problem> {
    let mut text = String::new();
    for character in characters {
        text.push(character.ok_or_else(|| not_text(&text))?);
    }
    if left_over.is_empty() { Ok(text.into()) } else { Err(cut_short_at(line_after(&text))) }
}

fn line_after(text: &str) -> usize {
    text.matches('\n').count() + 1
}

fn not_text(before: &str) -> Problem {
    let line = line_after(before);
    Problem::new(format!("This file is damaged, or is not text: line {line} has bytes that stand for no character."))
}

pub(crate) fn cut_short_at(line: usize) -> Problem {
    Problem::new(format!("This file is cut short: it breaks off at line {line}."))
        .with_hint("It may not have been copied or downloaded in full.")
}
