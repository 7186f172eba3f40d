//! Cutting a text into the signs of logic and those of a theory.

use std::ops::Range;

use crate::limits::{FORMULA_DEPTH, TEXT_CHARACTERS};
use crate::read::clean::clean;
use crate::read::error::{Parsed, ReadError};
use crate::read::spellings::{COMMANDS, GREEK, Kind, SIGNS, SPACING, WORDS, starts_with};
use crate::{Fixity, Name, Reader};

#[derive(Clone)]
pub(super) enum Word {
    Logic(Kind),
    Sign { name: Name, is_negated: bool, is_converse: bool },
}

pub(super) struct Token {
    pub word: Word,
    pub span: Range<usize>,
    /// Whether nothing stands between it and the one before.
    pub touches: bool,
    /// For an opening bracket: the position of its closing one, and whether it holds a sign that no term has.
    pub partner: usize,
    pub holds_formula: bool,
}

impl Word {
    /// Whether it makes a formula of the terms on its two sides.
    pub fn is_relation(&self) -> bool {
        match self {
            Self::Logic(kind) => matches!(kind, Kind::Equal | Kind::DoubleEqual | Kind::NotEqual),
            Self::Sign { name, .. } => name.symbol().is_some_and(|it| it.is_relation && it.fixity == Fixity::Infix),
        }
    }

    /// Whether a term or a relation goes on with it.
    pub fn follows_term(&self) -> bool {
        match self {
            Self::Logic(kind) => matches!(kind, Kind::Plus | Kind::Times) || self.is_relation(),
            Self::Sign { name, .. } => {
                name.symbol().is_some_and(|it| matches!(it.fixity, Fixity::Infix | Fixity::Postfix))
            }
        }
    }

    fn is_of_formula(&self) -> bool {
        match self {
            Self::Logic(kind) => {
                matches!(kind, Kind::Not | Kind::Connective(_) | Kind::Quantifier(_) | Kind::Falsum | Kind::Verum)
                    || self.is_relation()
            }
            Self::Sign { name, .. } => name.symbol().is_some_and(|it| it.is_relation),
        }
    }
}

/// Whether a theory's formulas can have this kind of sign.
pub(in crate::read) fn uses(kind: &Kind) -> bool {
    use Kind::*;
    matches!(kind, Falsum | Verum | Not | Connective(_) | Quantifier(_) | Equal | DoubleEqual | NotEqual)
        || matches!(kind, Dot | Colon | Comma | Open(_) | Close(_) | Turnstile)
}

/// The tokens of `text`, the last of them `End`, with their brackets paired.
pub(super) fn tokens(text: &str, reader: &Reader) -> Parsed<Vec<Token>> {
    if text.chars().nth(TEXT_CHARACTERS).is_some() {
        return Err(ReadError::too_long(TEXT_CHARACTERS..TEXT_CHARACTERS + 1));
    }
    let own = spellings(&reader.signs);
    let (characters, origins) = cleaned(text, &own);
    let (mut tokens, mut at, mut touches) = (Vec::<Token>::new(), 0, false);
    while at < characters.len() {
        let rest = &characters[at..];
        let span = |length: usize| origins[at]..origins[at + length - 1] + 1;
        let follows_variable = matches!(&tokens[..], [.., Token { word: Word::Logic(Kind::Quantifier(_)), .. }, _]);
        let starts_word = at == 0 || !characters[at - 1].is_ascii_alphabetic() || follows_variable;
        let (word, length) = match sign(rest, &own, reader, starts_word).or_else(|| other(rest, reader)) {
            Some((word, length)) => (Some(word), length),
            None => (None, blank(rest).ok_or_else(|| unknown(rest, span))?),
        };
        let token = |word| Token { word, span: span(length), touches, partner: 0, holds_formula: false };
        let is_token = word.is_some();
        tokens.extend(word.map(token));
        (at, touches) = (at + length, is_token);
    }
    tokens.pop_if(|last| matches!(last.word, Word::Logic(Kind::Dot)));
    let end = tokens.last().map_or(0, |last| last.span.end);
    tokens.push(Token {
        word: Word::Logic(Kind::End),
        span: end..end,
        touches: false,
        partner: 0,
        holds_formula: false,
    });
    pair_brackets(&mut tokens).map(|()| tokens)
}

fn spellings(signs: &[Name]) -> Vec<(&str, Word)> {
    let mut all = Vec::new();
    for (name, symbol) in signs.iter().filter_map(|name| Some((name, name.symbol()?))) {
        let word = |is_negated, is_converse| Word::Sign { name: name.clone(), is_negated, is_converse };
        let forms = [(Some(symbol), false), (symbol.negated.as_ref().and_then(Name::symbol), true)];
        for (form, is_negated) in forms.into_iter().filter_map(|(form, is_negated)| Some((form?, is_negated))) {
            let own = [&form.spelling, &form.latex].into_iter().filter(|_| form.fixity != Fixity::Braces);
            all.extend(
                own.chain(&form.keys).filter(|it| !it.is_empty()).map(|it| (it.as_str(), word(is_negated, false))),
            );
            all.extend(form.converse.iter().map(|it| (it.as_str(), word(is_negated, true))));
        }
    }
    all
}

/// A character of one of the theory's own spellings stays, though it may look like another: ∖ is no backslash.
fn cleaned(text: &str, own: &[(&str, Word)]) -> (Vec<char>, Vec<usize>) {
    let (mut characters, mut origins) = (Vec::new(), Vec::new());
    for (origin, typed) in text.chars().enumerate() {
        match typed.is_ascii_graphic() || typed == ' ' || own.iter().any(|(spelling, _)| spelling.contains(typed)) {
            true => characters.push(typed),
            false => characters.extend(clean([typed].into_iter()).characters),
        }
        origins.resize(characters.len(), origin);
    }
    (characters, origins)
}

/// The longest spelling that fits. Of two that are equally long, the theory's is taken.
fn sign(rest: &[char], own: &[(&str, Word)], reader: &Reader, starts_word: bool) -> Option<(Word, usize)> {
    let fits = |spelling: &str| {
        let length = Some(spelling).filter(|it| starts_with(rest, it))?.chars().count();
        let is_letter = |it: char| it.is_ascii_alphabetic();
        let runs_on = |next: &char| is_letter(*next) || length == 1 && (next.is_ascii_digit() || "'_".contains(*next));
        let is_cut = spelling.ends_with(is_letter) && rest.get(length).is_some_and(runs_on);
        (!is_cut && (starts_word || !spelling.starts_with(is_letter))).then_some(length)
    };
    let is_used = |kind: &Kind| uses(kind) || reader.language.arithmetic && matches!(kind, Kind::Plus | Kind::Times);
    let mut longest = None;
    let mut offer = |word: &dyn Fn() -> Word, length: Option<usize>| {
        if length > longest.as_ref().map(|(_, length)| *length) {
            longest = length.map(|length| (word(), length));
        }
    };
    own.iter().for_each(|(spelling, word)| offer(&|| word.clone(), fits(spelling)));
    // A letter by itself is the commonest token, and no word of logic.
    let is_lone_letter = rest[0].is_ascii_alphabetic() && !rest.get(1).is_some_and(char::is_ascii_alphabetic);
    for (kind, spellings) in SIGNS.iter().chain(WORDS).filter(|(kind, _)| !is_lone_letter && is_used(kind)) {
        spellings.iter().for_each(|spelling| offer(&|| Word::Logic(kind.clone()), fits(spelling)));
    }
    if let Some(command) = command(rest) {
        let named = COMMANDS.iter().filter(|(kind, names)| is_used(kind) && names.contains(&&*command));
        named.for_each(|(kind, _)| offer(&|| Word::Logic(kind.clone()), Some(1 + command.len())));
        // The ∖ of `A\B` is typed as a backslash too, but that of `\cup` is not one.
        longest = longest.filter(|(_, length)| *length > 1 || command.len() == 1);
    }
    longest
}

fn command(rest: &[char]) -> Option<String> {
    let name: String = rest.strip_prefix(&['\\'])?.iter().take_while(|it| it.is_ascii_alphabetic()).take(30).collect();
    Some(name).filter(|name| !name.is_empty())
}

/// A name with its digits and primes, or a numeral.
fn other(rest: &[char], reader: &Reader) -> Option<(Word, usize)> {
    let digits = |from: usize| rest[from..].iter().take_while(|it| it.is_ascii_digit()).collect::<String>();
    if rest[0].is_ascii_digit() {
        return Some((Word::Logic(Kind::Numeral(digits(0).parse().unwrap_or(usize::MAX))), digits(0).len()));
    }
    let greek = command(rest).and_then(|name| GREEK.iter().find(|(own, _)| *own == name));
    let is_letter = rest[0].is_ascii_alphabetic() || GREEK.iter().any(|(_, letter)| *letter == rest[0]);
    let (letter, mut length) =
        greek.map(|(name, letter)| (*letter, 1 + name.len())).or(is_letter.then_some((rest[0], 1)))?;
    let mut spelling = letter.to_string();
    if !(reader.language.arithmetic && letter == 'S') {
        length += usize::from(matches!(rest[length..], ['_', '0'..='9', ..]));
        let index = digits(length);
        let primes = rest[length + index.len()..].iter().take_while(|it| **it == '\'').count();
        (spelling, length) = (spelling + &index + &"'".repeat(primes), length + index.len() + primes);
    }
    let name = Name::new(&spelling);
    let declared = reader.signs.iter().find(|sign| **sign == name).cloned();
    let sign = declared.map(|name| Word::Sign { name, is_negated: false, is_converse: false });
    Some((sign.unwrap_or(Word::Logic(Kind::Letter(name))), length))
}

/// How many characters only set things apart.
fn blank(rest: &[char]) -> Option<usize> {
    match rest {
        [first, ..] if first.is_whitespace() || "$\"".contains(*first) => Some(1),
        _ => command(rest).filter(|name| SPACING.contains(&&**name)).map(|name| 1 + name.len()),
    }
}

fn unknown(rest: &[char], span: impl Fn(usize) -> Range<usize>) -> Box<ReadError> {
    match (command(rest), rest[0]) {
        (Some(name), _) => ReadError::at(span(1 + name.len()), format!("\\{name} is not a command of this system.")),
        (None, other) if other.is_control() => {
            ReadError::at(span(1), format!("There is an unprintable character here (U+{:04X}).", u32::from(other)))
        }
        (None, other) => ReadError::at(span(1), format!("{other} is not a sign of this system.")),
    }
}

fn pair_brackets(tokens: &mut [Token]) -> Parsed<()> {
    let mut open: Vec<usize> = Vec::new();
    for at in 0..tokens.len() {
        let span = tokens[at].span.clone();
        let is_of_formula = match tokens[at].word {
            Word::Logic(Kind::Open(_)) if open.len() > FORMULA_DEPTH => return Err(ReadError::too_deep(span)),
            Word::Logic(Kind::Open(_)) => {
                open.push(at);
                continue;
            }
            Word::Logic(Kind::Close(shape)) => {
                let start = open
                    .pop()
                    .ok_or_else(|| ReadError::at(span.clone(), "This bracket closes one that was never opened."))?;
                if !matches!(tokens[start].word, Word::Logic(Kind::Open(own)) if own == shape) {
                    return Err(ReadError::at(
                        span,
                        "This bracket is not of the same shape as the one that it closes.",
                    ));
                }
                tokens[start].partner = at;
                tokens[start].holds_formula
            }
            ref word => word.is_of_formula(),
        };
        open.last().into_iter().for_each(|&inner| tokens[inner].holds_formula |= is_of_formula);
    }
    open.pop().map_or(Ok(()), |start| Err(ReadError::at(tokens[start].span.clone(), "This bracket is never closed.")))
}
