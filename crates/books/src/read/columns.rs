//! Finding where a formula ends and its justification starts, when as little as one space stands between them.

use ndp_kernel::{Phrase, phrase};
use ndp_logic::Name;
use ndp_systems::book::{Book, Opening, Read, Structure};

use super::justification::{self, Label};
use crate::page::{Justification, Line};

/// No justification is longer.
const MOST_BYTES: usize = 1000;
/// No more ways to cut a line than this are tried in each round.
const MOST_TRIES: usize = 6;

pub struct Columns {
    /// A line with its formula, its name or its □.
    pub content: Result<Line, Phrase>,
    pub label: Label,
}

struct Cut<'a> {
    before: &'a str,
    after: &'a str,
    /// Whether several spaces or Carnap's colon stand here.
    is_wide: bool,
}

pub fn of(text: &str, book: &Book) -> Columns {
    let cuts = cuts(text);
    let known = |is_wide: bool| {
        let cuts = cuts.iter().filter(move |cut| cut.is_wide == is_wide);
        cuts.filter_map(|cut| Some((cut.before, justification::read(cut.after, book)?))).take(MOST_TRIES)
    };
    let unknown =
        |cut: &Cut<'_>| Label::Is(Justification::Unknown(cut.after.trim_start_matches([':', ' ']).to_owned()));
    let cites =
        |cut: &&Cut<'_>| cut.after.contains(char::is_alphabetic) && cut.after.contains(|it: char| it.is_ascii_digit());
    let set_apart = cuts.iter().filter(|cut| cut.is_wide).rev().take(MOST_TRIES);
    let unknowns =
        set_apart.chain(cuts.iter().filter(cites).rev().take(MOST_TRIES)).map(|cut| (cut.before, unknown(cut)));
    let whole = [(text, Label::Is(Justification::Missing))];
    let mut likeliest: Option<Columns> = None;
    for (before, label) in known(true).chain(whole).chain(known(false)).chain(unknowns) {
        let columns = Columns { content: content(before, book), label };
        let is_labelled =
            |columns: &Columns| !matches!(columns.label, Label::Is(Justification::Missing | Justification::Unknown(_)));
        match &likeliest {
            _ if columns.content.is_ok() && (is_labelled(&columns) || !likeliest.as_ref().is_some_and(is_labelled)) => {
                return columns;
            }
            // Beside a justification that is known, it is the formula that is wrong.
            Some(earlier) if is_labelled(earlier) || !is_labelled(&columns) => {}
            _ => likeliest = Some(columns),
        }
    }
    likeliest.expect("the whole text is tried")
}

/// From left to right.
fn cuts(text: &str) -> Vec<Cut<'_>> {
    let near_end = text.char_indices().rev().take_while(|(at, _)| text.len() - at <= MOST_BYTES);
    let starts = near_end.filter(|&(at, it)| at > 0 && it != ' ' && (it == ':' || text[..at].ends_with(' ')));
    let cut = |(at, first): (usize, char)| {
        let before = text[..at].trim_end();
        Cut { before, after: &text[at..], is_wide: first == ':' || before.len() + 1 < at }
    };
    let mut cuts: Vec<_> = starts.map(cut).collect();
    cuts.reverse();
    cuts
}

pub fn content(text: &str, book: &Book) -> Result<Line, Phrase> {
    let has = |test: fn(&Opening) -> bool| {
        let premises = book.rules.iter().flat_map(|rule| &rule.forms).flat_map(|form| &form.premises);
        premises.filter_map(|premise| premise.opening.as_ref()).any(test)
    };
    let formula = |text: &str| {
        let Read { expression, fault } = book.formula(text)?;
        Ok(Line { expression: Some(expression), is_doubtful: fault.is_some(), fault, ..Line::default() })
    };
    if text.len() < 16 && book.notation.plain(text).trim() == "□" {
        let fault =
            (!has(|it| it.is_strict)).then(|| phrase!("There are no strict subproofs in {book}.", book = &book.name));
        return Ok(Line { is_strict: true, fault, ..Line::default() });
    }
    let named = boxed_name(text, book).filter(|_| has(|it| it.name.is_some()));
    match (named, formula(text)) {
        (Some((name, "")), _) => Ok(Line { name: Some(name), ..Line::default() }),
        (Some((name, rest)), Err(why)) => match formula(rest) {
            Ok(line) => Ok(Line { name: Some(name), ..line }),
            Err(of_rest) => Err(if text.starts_with('[') { of_rest } else { why }),
        },
        (_, whole) => whole,
    }
}

/// `[c]`, or in boxes a bare `x0`, with what follows it. Alone, a bare letter is a name only if it looks like a variable.
fn boxed_name<'a>(text: &'a str, book: &Book) -> Option<(Name, &'a str)> {
    let (spelling, rest) = match text.strip_prefix('[') {
        Some(inside) => inside.split_once(']')?,
        None if book.layout.structure != Structure::Boxes => return None,
        None => text.split_once(' ').or(text.starts_with(['u', 'v', 'w', 'x', 'y', 'z']).then_some((text, "")))?,
    };
    let spelling = spelling.replace(['_', '{', '}', ' '], "");
    let mut characters = spelling.chars();
    let is_name = characters.next()?.is_ascii_lowercase() && characters.all(|it| it.is_ascii_digit() || it == '\'');
    is_name.then(|| (Name::new(&spelling), rest.trim_start()))
}
