//! The lines of a text, each with its scope marks and its number taken off.

use ndp_kernel::{MAX_DEPTH, MAX_ROWS};
use ndp_logic::{ReadError, plain_text};

use crate::WrittenError;

/// Each of these stands for one subproof or box.
const SCOPE_MARKS: &str = "|│┃║¦｜∣┌└├╭╰┏┗⎡⎢⎣";
/// What lines that only draw something are made of, besides scope marks.
const DRAWING: &str = "─━═-–—_‾¯~=+⋮⁞︙.…:┐┘∎□■";
/// The title and the axioms may take this many lines beyond the proof's own.
const SPARE_LINES: usize = 100;

/// A part of a line that knows where it stands in the whole text.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub text: &'a str,
    line: usize,
    /// In characters.
    start: usize,
}

impl<'a> Piece<'a> {
    pub fn from(self, byte: usize) -> Self {
        let text = self.text[byte..].trim_start_matches(is_blank);
        Self { text, start: self.start + self.text[..self.text.len() - text.len()].chars().count(), ..self }
    }

    pub fn until(self, byte: usize) -> Self {
        Self { text: self.text[..byte].trim_end_matches(is_blank), ..self }
    }

    pub fn line(self) -> usize {
        self.line
    }

    pub fn error(self, message: impl Into<String>) -> WrittenError {
        let span = self.start..self.start + self.text.chars().count();
        WrittenError {
            message: message.into(),
            line: self.line,
            span,
            hints: Vec::new(),
            is_final: false,
            is_past_limit: false,
        }
    }

    /// An error in reading this piece, placed in the whole text.
    pub fn place(self, error: ReadError) -> WrittenError {
        const LONG: usize = 1000;
        let is_past_limit = error.is_past_limit();
        let is_final = self.text.len() > LONG && is_past_limit;
        let ReadError { message, span, mut hints, readings, .. } = error;
        hints.extend(readings.iter().map(|reading| format!("It could be written {reading}")));
        WrittenError {
            message,
            line: self.line,
            span: self.start + span.start..self.start + span.end,
            hints,
            is_final,
            is_past_limit,
        }
    }

    /// Takes the scope marks off the front, and counts them.
    fn without_marks(self) -> (usize, Self) {
        let rest = self.text.trim_start_matches(|each| SCOPE_MARKS.contains(each) || each == '─' || is_blank(each));
        let length = self.text.len() - rest.len();
        (self.text[..length].chars().filter(|each| SCOPE_MARKS.contains(*each)).count(), self.from(length))
    }
}

pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || !character.is_ascii() && plain_text(character.encode_utf8(&mut [0; 4])).is_empty()
}

/// One way to take a line: its number, how many scope marks it has, and the rest.
#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub number: Option<u32>,
    pub marks: usize,
    pub rest: Piece<'a>,
}

pub struct Line<'a> {
    pub layout: Layout<'a>,
    /// The line with no number taken off, if that number has no full stop and so could be a numeral.
    pub if_unnumbered: Option<Layout<'a>>,
    pub indent: Indent,
}

/// What stands before a line's formula.
#[derive(Clone, Copy, Default)]
pub struct Indent {
    pub width: usize,
    pub blanks: usize,
}

impl Indent {
    fn of(before: &str) -> Self {
        const TAB: usize = 4;
        let width = |each: char| if each == '\t' { TAB } else { 1 };
        let blanks = before.chars().filter(|each| each.is_whitespace()).map(width).sum();
        Self { width: before.chars().map(width).sum(), blanks }
    }
}

/// The lines that say something.
pub struct Lines<'a> {
    pub lines: Vec<Line<'a>>,
    /// The comments above the first numbered line, without their marks. One may be a heading.
    pub comments: Vec<Piece<'a>>,
}

pub fn of(text: &str) -> Result<Lines<'_>, WrittenError> {
    let (mut comments, mut has_begun) = (Vec::new(), false);
    let (mut lines, mut start, mut number) = (Vec::new(), 0, 1);
    let mut raw_lines = text.split_inclusive(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']).peekable();
    while let Some(raw) = raw_lines.next() {
        // A file may hold tens of millions of these.
        if raw == "\n" {
            (start, number) = (start + 1, number + 1);
            continue;
        }
        let piece = Piece { text: raw, line: number, start }.until(raw.len()).from(0);
        start += raw.chars().count();
        number += usize::from(!(raw.ends_with('\r') && raw_lines.peek() == Some(&"\n")));
        if says_nothing(piece.text) {
            let remark = piece.text.trim_start_matches(['#', '%', '/']);
            if !has_begun && remark.len() < piece.text.len() && comments.len() < SPARE_LINES {
                comments.push(piece.from(piece.text.len() - remark.len()));
            }
            continue;
        }
        let mut line = line(piece)?;
        line.indent = Indent::of(&raw[..raw.trim_end_matches(is_blank).len() - line.layout.rest.text.len()]);
        has_begun |= line.layout.number.is_some();
        // Above the proof, the bar of `|- p` is no scope mark.
        if !has_begun && ["|-", "|="].iter().any(|turnstile| piece.text.starts_with(turnstile)) {
            line.layout = Layout { number: None, marks: 0, rest: piece };
        }
        if line.layout.marks > MAX_DEPTH {
            return Err(piece.error(format!("Subproofs are nested too deeply: the limit is {MAX_DEPTH} levels.")));
        }
        if lines.len() == MAX_ROWS + SPARE_LINES {
            return Err(too_long(piece));
        }
        lines.push(line);
    }
    if lines.iter().all(|line| line.layout.number.is_none()) {
        let first = lines.first().map_or(Piece { text: "", line: 1, start: 0 }, |line| line.layout.rest);
        return Err(first.error("There is no proof here: no line has a number and a formula.").hint(EXAMPLE));
    }
    Ok(Lines { lines, comments })
}

pub const EXAMPLE: &str = "Each line is a number, a formula and a justification, as in: 3. q   1, 2, →E";

pub fn too_long(piece: Piece<'_>) -> WrittenError {
    let message = format!("This proof is too long: the limit is {},{:03} lines.", MAX_ROWS / 1000, MAX_ROWS % 1000);
    // Reading it again in another language would not make it shorter.
    WrittenError { is_final: true, ..piece.error(message) }
}

fn says_nothing(text: &str) -> bool {
    text.chars().all(|each| SCOPE_MARKS.contains(each) || DRAWING.contains(each) || is_blank(each))
        || ["#", "%", "//", "```"].iter().any(|comment| text.starts_with(comment))
        || ["qed", "q.e.d"].iter().any(|end| text.trim_end_matches('.').eq_ignore_ascii_case(end))
}

fn line(piece: Piece<'_>) -> Result<Line<'_>, WrittenError> {
    const LONGEST_NUMBER: usize = 24;
    let (marks, rest) = piece.without_marks();
    let unnumbered = Layout { number: None, marks, rest };
    let plain = |typed: char| plain_text(typed.encode_utf8(&mut [0; 4])).chars().next().unwrap_or(' ');
    let start: String = rest.text.chars().take(LONGEST_NUMBER).map(plain).collect();
    let inside = start.strip_prefix(['(', '[']).unwrap_or(&start);
    let (digits, after) = inside.split_at(inside.find(|each: char| !each.is_ascii_digit()).unwrap_or(inside.len()));
    let has_stop = after.starts_with(if inside.len() < start.len() { &[')', ']'][..] } else { &['.', ')', ':'] });
    let is_set_off = inside.len() == start.len() && (after.is_empty() || after.starts_with([' ', '|']));
    if digits.is_empty() || !has_stop && !is_set_off {
        return Ok(Line { layout: unnumbered, if_unnumbered: None, indent: Indent::default() });
    }
    let taken = start.len() - after.len() + usize::from(has_stop);
    let end = rest.text.char_indices().nth(taken).map_or(rest.text.len(), |(byte, _)| byte);
    let number = digits.parse().map_err(|_| rest.until(end).error("This line's number is too large."))?;
    let (more_marks, rest) = rest.from(end).without_marks();
    let rest = rest.from(if rest.text.starts_with('∴') { '∴'.len_utf8() } else { 0 });
    let layout = Layout { number: Some(number), marks: marks + more_marks, rest };
    let if_unnumbered = (!has_stop && more_marks == 0).then_some(unnumbered);
    Ok(Line { layout, if_unnumbered, indent: Indent::default() })
}
