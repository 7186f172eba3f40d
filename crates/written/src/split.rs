//! Finding where a formula ends and its justification starts, when as little as one space stands between them.

use ndp_kernel::Rule;

use crate::WrittenError;
use crate::justification::{self, Justification, Names};
use crate::lines::Piece;

/// No justification has more words or bytes than these.
const MOST_WORDS: usize = 14;
const MOST_BYTES: usize = 400;

struct Cut<'a> {
    before: Piece<'a>,
    after: &'a str,
    /// Whether a tab or several spaces stand here.
    is_wide: bool,
}

impl<'a> Cut<'a> {
    /// What stands before it, without the mark that some put between the columns. `Fa | Pr` is a formula.
    fn formula(&self) -> Piece<'a> {
        let is_clear = self.is_wide || self.after.len() > 2 || self.after.contains(|each: char| each.is_ascii_digit());
        match self.before.text.strip_suffix([',', ';', '|', '-', '–', '—']) {
            Some(formula) if is_clear => self.before.until(formula.len()),
            _ => self.before,
        }
    }

    /// Whether what follows is a rule's short name alone, and so more likely the end of `P x` or of `Fa v Mp`.
    fn may_end_formula(&self, axioms: &Names) -> bool {
        let is_short = self.after.len() <= 3 && self.after.chars().all(char::is_alphabetic);
        is_short
            && matches!(justification::read(self.after, axioms, false), Some(Justification::Inference(_, cited)) if cited.is_empty())
    }
}

/// The places near the end of the text where it could be cut, from left to right.
fn cuts(piece: Piece<'_>) -> Vec<Cut<'_>> {
    let mut cuts = Vec::new();
    let mut rest = piece.text;
    while let Some((at, gap)) = rest.rmatch_indices(char::is_whitespace).next().filter(|_| cuts.len() < MOST_WORDS) {
        let (before, start) = (piece.until(at), at + gap.len());
        if piece.text.len() - start > MOST_BYTES {
            break;
        }
        cuts.push(Cut { before, after: &piece.text[start..], is_wide: before.text.len() < at || gap == "\t" });
        rest = before.text;
    }
    cuts.reverse();
    cuts
}

/// Whether the text ends with a justification that is more than a number.
pub fn ends_with_justification(piece: Piece<'_>) -> bool {
    cuts(piece).iter().any(|cut| match justification::read(cut.after, &Names::default(), false) {
        Some(Justification::Inference(rule, citations)) => rule != Rule::Same && (cut.is_wide || !citations.is_empty()),
        Some(_) => cut.is_wide || !cut.before.text.split(|each: char| !each.is_alphabetic()).any(|word| word.len() > 3),
        None => false,
    })
}

/// Whether the text ends as a row of an identity box does: with =E and a single citation.
pub fn ends_with_link(piece: Piece<'_>) -> bool {
    let (cuts, no_axioms) = (cuts(piece), Names::default());
    let mut wide_first = cuts.iter().filter(|cut| cut.is_wide).chain(&cuts);
    let fullest = wide_first.find_map(|cut| justification::read(cut.after, &no_axioms, false));
    matches!(fullest, Some(Justification::Inference(Rule::EqualElim, cited)) if cited.len() == 1)
}

/// Splits a row. `content` reads what stands before a justification.
pub fn row<'a, T>(
    piece: Piece<'a>,
    axioms: &Names,
    content: impl Fn(Piece<'a>, &Justification) -> Result<T, WrittenError>,
) -> Result<(T, Justification), WrittenError> {
    let (wide, narrow): (Vec<_>, Vec<_>) = cuts(piece).into_iter().partition(|cut| cut.is_wide);
    let known = |loose| move |cut: &Cut<'a>| Some((cut.formula(), justification::read(cut.after, axioms, loose)?));
    let unknown = |cut: &Cut<'a>| (cut.before, Justification::Unknown(cut.after.to_owned()));
    let any = |cut: &Cut<'a>| known(true)(cut).unwrap_or_else(|| unknown(cut));
    // In `P   magic` the word is no list of terms, though the reader could take it for one.
    let set_apart = || wide.iter().filter(|cut| !continues_formula(cut.after));
    let cites_lines = |cut: &&Cut<'_>| cut.after.contains(|each: char| each.is_ascii_digit());
    let likely = (wide.iter().filter_map(known(false)))
        .chain(set_apart().map(any))
        .chain(wide.iter().filter(cites_lines).filter_map(known(true)))
        .chain(narrow.iter().filter(|cut| !cut.may_end_formula(axioms)).filter_map(known(false)))
        .chain([(piece, Justification::Goal)]);
    // Where nothing shows the end of the formula, a wrong justification is still better kept than refused.
    let last_resort = (wide.iter().filter_map(known(true)))
        .chain(narrow.iter().filter_map(known(true)))
        .chain(wide.iter().filter(cites_lines).map(unknown))
        .chain(narrow.iter().filter(cites_lines).filter(|cut| !continues_formula(cut.after)).map(unknown))
        .take_while(|_| set_apart().next().is_none());
    let mut errors = Vec::new();
    for (before, justification) in likely.chain(last_resort) {
        match content(before, &justification) {
            Ok(content) => return Ok((content, justification)),
            Err(error) if error.is_final => return Err(error),
            Err(error) => errors.push(error),
        }
    }
    Err(errors.swap_remove(0))
}

/// For a row that [`row`] refuses: the ways to take its end for an unknown rule with citations, as in `¬¬p ¬¬i 1`.
pub fn at_unknown_rule(piece: Piece<'_>) -> impl Iterator<Item = (Piece<'_>, &str)> {
    let is_rule = |text: &str| {
        let (name, cited) = text.split_once(char::is_whitespace).unwrap_or_default();
        let is_name = name.chars().count() > 1 && name.ends_with(char::is_alphabetic);
        is_name && cited.chars().all(|each| each.is_ascii_digit() || " ,-–".contains(each))
    };
    cuts(piece).into_iter().filter(move |cut| is_rule(cut.after)).map(|cut| (cut.before, cut.after))
}

/// For a row whose formula cannot be read: its justification, if it has one.
pub fn justification_alone(piece: Piece<'_>, axioms: &Names) -> Option<Justification> {
    let cuts = cuts(piece);
    let wide = cuts.iter().filter(|cut| cut.is_wide).find_map(|cut| justification::read(cut.after, axioms, true));
    wide.or_else(|| cuts.iter().find_map(|cut| justification::read(cut.after, axioms, false)))
}

/// Whether the text starts with something other than a number or a word that is no connective.
fn continues_formula(text: &str) -> bool {
    let word = text.split(|each: char| !each.is_alphabetic()).next().unwrap_or_default().to_lowercase();
    let is_word = word.len() > 1 && !["and", "or", "implies", "iff"].contains(&&*word);
    !is_word && !text.starts_with(|first: char| first.is_ascii_digit())
}
