//! The lines of a text, with their numbers, bars, indentation and dependencies taken off.

use std::ops::Range;

use ndp_kernel::{MAX_DEPTH, MAX_ROWS, phrase};
use ndp_logic::plain_text;
use ndp_systems::book::{Book, Structure};

use super::error::Unreadable;

const BARS: &str = "│┃║¦｜∣┌└├╭╰┏┗⎡⎢⎣┐┘";
const STROKES: &str = "─━═‾¯";
const MOST_TITLES: usize = 100;

/// Its bars, strokes and tabs have been made plain.
pub struct Row {
    pub number: u32,
    pub rests_on: Vec<u32>,
    pub bars: usize,
    /// Where its formula starts.
    pub column: usize,
    /// How many spaces stand before its formula.
    pub blanks: usize,
    pub text: String,
    /// Whether a horizontal stroke is drawn under it.
    pub is_underlined: bool,
    pub span: Range<usize>,
}

#[derive(Default)]
pub struct Rows {
    pub rows: Vec<Row>,
    /// Carnap's have no numbers, and count from the first.
    pub are_numbered: bool,
    /// What stands above the proof.
    pub titles: Vec<String>,
    /// A conclusion that has a line to itself, after a slash or ∴.
    pub goal: Option<(String, Range<usize>)>,
}

pub fn rows(text: &str, book: &Book) -> Result<Rows, Box<Unreadable>> {
    let has_dependencies = book.layout.structure == Structure::Dependencies;
    let numbered = |line: &'_ str| if has_dependencies { with_dependencies(line) } else { with_number(line) };
    let (mut lines, mut start) = (Vec::new(), 0);
    for (place, typed) in (0_u32..).zip(text.split('\n')) {
        let span = start..start + typed.chars().count();
        start = span.end + 1;
        let line = tidy(typed);
        if lines.len() > 3 * MAX_ROWS {
            return Err(too_long(span));
        } else if !line.is_empty()
            && !["#", "%", "//", "```", "~~~{"].iter().any(|it| line.trim_start().starts_with(it))
        {
            lines.push((place, span, numbered(&line), line));
        }
    }
    let are_numbered = has_dependencies || lines.iter().any(|(_, _, numbered, _)| numbered.is_some());
    let (mut all, mut first_place) = (Rows { are_numbered, ..Rows::default() }, None);
    for (place, span, numbered, line) in lines {
        let is_numbered = numbered.is_some();
        let (rests_on, number, after) = numbered.unwrap_or_default();
        let text = without_bars(&line[after..]);
        let before = &line[..line.len() - text.len()];
        let bare = text.trim_end_matches([' ', '|']);
        let states_goal = !is_numbered && bare.starts_with(['/', '⊢']) && book.layout.structure == Structure::List;
        if bare.chars().all(|it| " |-—_=+.:…⋮~□∎".contains(it)) && (!is_numbered || bare.contains("--"))
            || ["qed", "q.e.d."].contains(&&*bare.to_lowercase())
        {
            all.rows.last_mut().into_iter().for_each(|row| row.is_underlined |= line.contains(['-', '—', '_', '=']));
        } else if states_goal {
            all.goal = Some((bare.to_owned(), span));
        } else if all.rows.is_empty() && !is_numbered && (are_numbered || is_title(&line)) {
            all.titles.extend((all.titles.len() < MOST_TITLES).then_some(line));
        } else if are_numbered && !is_numbered {
            let message =
                phrase!("Line {line} of the text has no number. {example}", line = place + 1, example = example(book));
            return Err(Unreadable::at(span, message));
        } else if all.rows.len() == MAX_ROWS {
            return Err(too_long(span));
        } else if before.matches('|').count() > MAX_DEPTH {
            return Err(Unreadable::at(
                span,
                phrase!("Subproofs are nested too deeply: the limit is {limit} levels.", limit = MAX_DEPTH),
            ));
        } else {
            all.rows.push(Row {
                number: if is_numbered { number } else { place + 1 - *first_place.get_or_insert(place) },
                rests_on,
                bars: before.matches('|').count(),
                column: before.chars().count(),
                blanks: before.matches(' ').count(),
                // A box may have a right side too.
                text: if bare.ends_with('_') && text.contains("_|_") { text } else { bare }.to_owned(),
                is_underlined: false,
                span,
            });
        }
    }
    match all.rows.is_empty() {
        true => Err(Unreadable::whole(phrase!("There is no proof here. {example}", example = example(book)))),
        false => Ok(all),
    }
}

fn too_long(span: Range<usize>) -> Box<Unreadable> {
    Unreadable::at(span, phrase!("This proof is too long: the limit is 20,000 lines."))
}

fn example(book: &Book) -> ndp_kernel::Phrase {
    let justification = book.layout.justification("RULE", "1, 2");
    match book.layout.structure {
        Structure::Dependencies => phrase!(
            "Each line has the assumptions that it rests on, its number in brackets, \
             a formula and a justification, as in: 1,2 (3) Q   {justification}",
            justification
        ),
        _ => phrase!(
            "Each line has a number, a formula and a justification, as in: 3. Q   {justification}",
            justification
        ),
    }
}

fn tidy(typed: &str) -> String {
    let drawn = typed.replace(|it| BARS.contains(it), "|").replace(|it| STROKES.contains(it), "_");
    plain_text(&drawn.replace('\t', "    ")).trim_end().to_owned()
}

/// The _ of `_|_` is no stroke.
fn without_bars(mut text: &str) -> &str {
    while let Some(rest) = text.strip_prefix([' ', '|', '_']).filter(|_| !text.starts_with("_|_")) {
        text = rest;
    }
    text
}

/// For a text with no numbers.
fn is_title(line: &str) -> bool {
    ["⊢", "|-"].iter().any(|turnstile| line.contains(turnstile)) || super::title::announced(line).is_some()
}

/// Its dependencies, its number, and the byte at which the rest starts.
type Numbered = (Vec<u32>, u32, usize);

fn number(text: &str) -> Option<(u32, &str)> {
    let rest = text.trim_start_matches(|it: char| it.is_ascii_digit());
    Some((text[..text.len() - rest.len()].parse().ok()?, rest))
}

fn with_number(line: &str) -> Option<Numbered> {
    let start = without_bars(line);
    let (number, rest) = number(start.strip_prefix(['(', '[']).unwrap_or(start))?;
    let is_set_off = rest.is_empty() || rest.starts_with([' ', '|']);
    let rest = rest.strip_prefix(['.', ')', ']', ':']).or(is_set_off.then_some(rest))?;
    Some((Vec::new(), number, line.len() - rest.len()))
}

/// `1,2 (3)`, `{1, 2} 3.` or `1-3 (4)`.
fn with_dependencies(line: &str) -> Option<Numbered> {
    const WIDEST_RANGE: u32 = 100;
    let end = line.find(|it: char| !it.is_ascii_digit() && !" ,-—{}[]∅|(".contains(it))?;
    line[end..].starts_with([')', '.']).then_some(())?;
    let column = line[..end].trim_end_matches(|it: char| it.is_ascii_digit());
    let mut rests_on = Vec::new();
    for item in
        column.split(|it: char| !it.is_ascii_digit() && it != '-').filter(|item| item.len() > item.matches('-').count())
    {
        let (first, last) = item.split_once('-').unwrap_or((item, item));
        let (first, last): (u32, u32) = (first.parse().ok()?, last.parse().ok()?);
        (last.checked_sub(first)? <= WIDEST_RANGE && rests_on.len() < MAX_ROWS)
            .then(|| rests_on.extend(first..=last))?;
    }
    Some((rests_on, line[column.len()..end].parse().ok()?, end + 1))
}
