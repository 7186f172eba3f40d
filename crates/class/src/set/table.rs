//! A set as a spreadsheet saves it: a header with a `sequent` column, then an exercise a row.

use csv::{ReaderBuilder, StringRecord};
use ndp_document::Problem;
use ndp_logic::plain_text;

use super::Exercise;
use super::keyword::Keyword;
use super::kind::{Kind, has_turnstile};
use super::line::{exercise, exercises, is_blank, is_markup, with_kind};
use super::reader::{Reader, on_line, spanning};

const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// With one column no separator shows, and a spreadsheet that uses semicolons leaves commas unquoted.
const NO_SEPARATOR: u8 = 0;

/// How far down the header is looked for.
const MAX_LINES_ABOVE: usize = 100;

/// The order in which a row's cells take effect, wherever their columns stand.
const BEFORE_THE_SEQUENT: [Keyword; 13] = [
    Keyword::Section,
    Keyword::System,
    Keyword::Allow,
    Keyword::Forbid,
    Keyword::Axiom,
    Keyword::Coach,
    Keyword::Lemmas,
    Keyword::Points,
    Keyword::Due,
    Keyword::Magic,
    Keyword::Writing,
    Keyword::Text,
    Keyword::Key,
];
const AFTER_THE_SEQUENT: [Keyword; 4] = [Keyword::Solution, Keyword::Note, Keyword::Answer, Keyword::Or];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Name,
    Sequent,
    Kind,
    /// The question of a row that has no sequent.
    Question(Kind),
    Keyword(Keyword),
    Other,
}

impl Column {
    fn headed(heading: &str) -> Self {
        let heading = plain_text(heading).to_lowercase();
        match heading.trim().trim_end_matches([':', '.']) {
            "sequent" | "sequents" => Self::Sequent,
            "name" | "exercise" | "id" | "number" | "no" | "#" => Self::Name,
            "logic" => Self::Keyword(Keyword::System),
            "allowed rules" => Self::Keyword(Keyword::Allow),
            "forbidden rules" => Self::Keyword(Keyword::Forbid),
            "coach allowed" => Self::Keyword(Keyword::Coach),
            "solution file" => Self::Keyword(Keyword::Solution),
            "kind" => Self::Kind,
            "variant" | "variants" => Self::Keyword(Keyword::Or),
            "title" | "scrambled" => Self::Other,
            other => Keyword::named(other)
                .map(Self::Keyword)
                .or(Kind::named(other).map(Self::Question))
                .unwrap_or(Self::Other),
        }
    }
}

pub struct Header {
    /// Counted from 0.
    line: usize,
    separator: u8,
    columns: Vec<Column>,
    headings: StringRecord,
}

pub fn header(text: &str) -> Option<Header> {
    let lines = text.split('\n').enumerate().take(MAX_LINES_ABOVE);
    let mut likely = lines.filter(|(_, line)| {
        plain_text(line).to_lowercase().contains("sequent")
            && !line.starts_with("# ")
            && !line.starts_with("##")
            && !line.starts_with('[')
            && Keyword::starting(line).is_none()
            && with_kind(line).is_none()
    });
    likely.find_map(|(number, line)| {
        [NO_SEPARATOR].into_iter().chain(SEPARATORS).find_map(|separator| {
            let (_, headings) = rows(line, separator).next()?;
            let columns: Vec<Column> = headings.iter().map(Column::headed).collect();
            columns.contains(&Column::Sequent).then_some(Header { line: number, separator, columns, headings })
        })
    })
}

/// Each row, with the byte at which it starts.
fn rows(text: &str, separator: u8) -> impl Iterator<Item = (usize, StringRecord)> {
    let reader =
        ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // Text in memory, in rows of any length, gives no errors.
    reader.into_records().flatten().map(|row| {
        let after_previous = text.floor_char_boundary(row.position().map_or(0, |position| position.byte() as usize));
        (text.len() - text[after_previous..].trim_start_matches('\n').len(), row)
    })
}

pub fn read(text: &str, header: Header, reader: &mut Reader) -> Result<(), Problem> {
    let locate = |start: usize, problem: Problem| {
        let line = text[start..].split('\n').next().unwrap_or_default();
        let problem = spanning(problem.without_span(), line).placed_in(text, line);
        on_line(text[..start].matches('\n').count() + 1, problem)
    };
    let mut start = 0;
    for (number, line) in text.split_inclusive('\n').enumerate().take(header.line + 1) {
        if number < header.line {
            above_header(line, header.separator, reader).map_err(|problem| locate(start, problem))?;
        } else if header.columns.iter().filter(|column| **column == Column::Sequent).count() > 1 {
            return Err(locate(start, Problem::new("Two columns are headed “sequent”.")));
        }
        start += line.len();
    }
    for (offset, row) in rows(&text[start..], header.separator) {
        let cells: Vec<&str> = row.iter().map(tidy).collect();
        header.row(&cells, reader).map_err(|problem| locate(start + offset, problem))?;
    }
    Ok(())
}

/// A spreadsheet's apostrophe marks text that would pass for a formula.
fn tidy(cell: &str) -> &str {
    let cell = cell.trim_matches(is_blank);
    let cell =
        cell.strip_prefix('"').and_then(|it| it.strip_suffix('"')).filter(|it| !it.contains('"')).unwrap_or(cell);
    cell.strip_prefix('\'').filter(|rest| rest.starts_with(['-', '+', '=', '@'])).unwrap_or(cell)
}

/// A title, or terms for every row.
fn above_header(line: &str, separator: u8, reader: &mut Reader) -> Result<(), Problem> {
    let row = rows(line, separator).next().map(|(_, row)| row).unwrap_or_default();
    let line = row.iter().map(tidy).filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(", ");
    if let Some((keyword, rest)) = Keyword::starting(&line) {
        return reader.keyword_or_warning(keyword, rest);
    }
    if has_turnstile(&line) {
        return Err(Problem::new("This sequent stands above the table's header."));
    } else if line.starts_with('#') {
        reader.heading(&line);
    } else if !line.is_empty() && !is_markup(&line) && !line.to_lowercase().starts_with("sep=") {
        reader.loose_title.get_or_insert(line);
    }
    Ok(())
}

impl Header {
    /// A mistyped heading must not lose its column in silence.
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        let unknown = self.headings.iter().map(tidy).filter(|it| !it.is_empty() && Column::headed(it) == Column::Other);
        unknown.map(|heading| format!("The column “{heading}” is not one that a set has, so it is passed over."))
    }

    fn row(&self, cells: &[&str], reader: &mut Reader) -> Result<(), Problem> {
        let under = |wanted: Column| {
            let cells = cells.iter().zip(&self.columns);
            cells.filter(move |(cell, column)| **column == wanted && !cell.is_empty()).map(|(cell, _)| *cell)
        };
        let filled: Vec<&str> = cells.iter().copied().filter(|cell| !cell.is_empty()).collect();
        let asked = cells.iter().zip(&self.columns).find_map(|(cell, column)| match column {
            Column::Question(kind) if !cell.is_empty() => Some((*kind, *cell)),
            _ => None,
        });
        let (mut kind, sequent) =
            under(Column::Sequent).next().map(|it| (Kind::Prove, it)).or(asked).unwrap_or_default();
        match filled[..] {
            _ if filled.iter().all(|cell| is_markup(cell)) => return Ok(()),
            _ if Column::headed(sequent) == Column::Sequent => return Ok(()),
            [only] if self.columns.len() == 1 || only.starts_with("# ") || only.starts_with("##") => {
                return reader.line(only);
            }
            _ => self.check_shape(cells, sequent)?,
        }
        for cell in under(Column::Kind) {
            match Kind::named(cell.trim_end_matches(':')) {
                Some(named) => kind = named,
                None => reader.warnings.push(format!("“{cell}” is not a kind of exercise, so it is passed over.")),
            }
        }
        if let Some((_, unused)) = asked.filter(|&(_, cell)| cell != sequent) {
            reader.warnings.push(format!("“{unused}” is passed over, since its row has a sequent."));
        }
        let for_every_row = reader.terms.clone();
        reader.is_key_open = false;
        let apply = |keywords: &[Keyword], reader: &mut Reader| {
            keywords.iter().try_for_each(|&keyword| {
                let parts = under(Column::Keyword(keyword)).flat_map(|cell| parts(keyword, cell));
                parts.into_iter().try_for_each(|part| match Keyword::starting(part) {
                    // A variant's answers stand under it, in its own cell.
                    Some((Keyword::Answer, answer)) if keyword == Keyword::Or => {
                        reader.keyword_or_warning(Keyword::Answer, answer)
                    }
                    _ => reader.keyword_or_warning(keyword, part),
                })
            })
        };
        apply(&BEFORE_THE_SEQUENT, reader)?;
        let terms = std::mem::replace(&mut reader.terms, for_every_row);
        reader.add(match under(Column::Name).next() {
            Some(name) => exercises(sequent, |text| {
                let (_, kind, text) = with_kind(text).unwrap_or(("", kind, text));
                Exercise::of_kind(kind, terms.clone(), name, text)
            })?,
            None => exercises(sequent, |text| exercise(&terms, kind, text))?,
        })?;
        apply(&AFTER_THE_SEQUENT, reader)
    }

    /// Notices a sequent that an unquoted separator has cut in pieces.
    fn check_shape(&self, cells: &[&str], sequent: &str) -> Result<(), Problem> {
        let may_have_sequent = |column: &Column| matches!(column, Column::Question(_) | Column::Keyword(Keyword::Or));
        let mut to_the_right = cells.iter().zip(&self.columns).skip_while(|(_, column)| **column != Column::Sequent);
        let problem = if cells.iter().skip(self.columns.len()).any(|cell| !cell.is_empty()) {
            "This row has more cells than the header."
        } else if sequent.is_empty() {
            return Err(Problem::new("This row has no sequent."));
        } else if !has_turnstile(sequent)
            && to_the_right.any(|(cell, column)| has_turnstile(cell) && !may_have_sequent(column))
        {
            "This row's sequent runs on into the next column."
        } else {
            return Ok(());
        };
        let separator = char::from(self.separator).escape_default();
        Err(Problem::new(problem).with_hint(format!("Put double quotes round a cell that has “{separator}” in it.")))
    }
}

/// A cell may hold several axioms or answers, with line breaks or semicolons between them.
fn parts(keyword: Keyword, cell: &str) -> Vec<&str> {
    let is_nothing = ["-", "–", "—", "none", "n/a"].iter().any(|nothing| nothing.eq_ignore_ascii_case(cell));
    match keyword {
        _ if is_nothing && !matches!(keyword, Keyword::Coach | Keyword::Lemmas | Keyword::Magic) => Vec::new(),
        Keyword::Axiom | Keyword::Answer => cell.split(['\n', ';']).filter(|part| !part.trim().is_empty()).collect(),
        Keyword::Or => cell.lines().filter(|part| !part.trim().is_empty()).collect(),
        _ => vec![cell],
    }
}
