//! A written proof cut into its columns, to be edited a cell at a time.

use ndp_logic::{Language, Reader};

use crate::justification::{Names, key};
use crate::lines::{self, Layout, Piece};
use crate::{WrittenError, head, split};

/// One line, with its parts as they were typed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Columns {
    /// How many scope marks it has.
    pub depth: usize,
    /// Its number, an axiom's name, or nothing.
    pub number: String,
    pub formula: String,
    pub reason: String,
}

/// The lines that say something. One that cannot be cut is kept whole, as its formula.
pub fn columns(text: &str) -> Result<Vec<Columns>, WrittenError> {
    let reader = Reader::new(Language::EVERYTHING);
    let is_readable = |piece: Piece<'_>| reader.statement(piece.text).is_ok() || reader.term(piece.text).is_ok();
    let (mut axioms, mut all) = (Names::default(), Vec::new());
    for line in lines::of(text)?.lines {
        let Layout { number, marks, rest } = match line.if_unnumbered {
            // A numeral in a box is no line's number.
            Some(unnumbered) if split::ends_with_link(unnumbered.rest) => unnumbered,
            _ => line.layout,
        };
        let may_be_axiom = number.is_none() && marks == 0 && !split::ends_with_justification(rest);
        let is_axiom = |(name, formula): &(&str, Piece<'_>)| {
            may_be_axiom && is_readable(*formula) && (!head::is_title(rest) || text.matches(name).count() > 1)
        };
        let cut = |before: Piece<'_>, _: &_| is_readable(before).then_some(before.text.len()).ok_or(before.error(""));
        let (number, formula, reason) = match head::axiom_splits(rest).into_iter().find(is_axiom) {
            Some((name, formula)) => {
                axioms.insert(key(name));
                (name.to_owned(), formula.text, "")
            }
            None => {
                let at_gap = || rest.text.rfind("  ").max(rest.text.rfind('\t')).unwrap_or(rest.text.len());
                let end = split::row(rest, &axioms, cut).map_or_else(|_| at_gap(), |(end, _)| end);
                (number.map(|number| number.to_string()).unwrap_or_default(), rest.until(end).text, rest.from(end).text)
            }
        };
        all.push(Columns { depth: marks, number, formula: formula.to_owned(), reason: reason.to_owned() });
    }
    Ok(all)
}
