//! The parser's state, its ways of looking at tokens, and its errors for a token that is out of place.

use std::cell::RefCell;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Reader;
use super::doubts::Doubts;
use super::error::{Parsed, ReadError, Reading, Warning, edited};
use super::lex::{Gap, Token};
use super::names::Binder;
use super::spellings::Kind;
use crate::limits::{FORMULA_DEPTH, FORMULA_SYMBOLS};
use crate::{Formula, Language, Modality, Name, Role, Shape};

pub(super) struct Parser<'a> {
    pub reader: &'a Reader,
    pub language: Language,
    pub text: &'a str,
    pub tokens: &'a [Token],
    pub at: usize,
    /// The roles that this text has given to names that the reader had not learnt.
    pub roles: FxHashMap<Name, Role>,
    /// The binders round the present token, innermost last.
    pub binders: Vec<Binder>,
    /// Whether a letter was read that the rest of the text may explain. If so, the text is read a second time.
    pub has_guessed: bool,
    pub is_second_pass: bool,
    /// Whether the text is a whole sequent, which may have been copied with its number.
    pub is_sequent: bool,
    pub warnings: Vec<Warning>,
    pub doubts: Doubts,
    /// The symbols of the present formula so far.
    pub symbols: usize,
    pub symbols_in_premises: usize,
    /// Tokens at which no identity starts, kept so that a long run of them is looked over only once.
    pub without_identity: RefCell<Range<usize>>,
    /// How many formulas and terms are being read, one inside another.
    descent: usize,
}

/// A formula and how deeply it is nested.
pub(super) struct Part {
    pub formula: Formula,
    pub depth: usize,
}

/// What a language may lack.
#[derive(Clone, Copy)]
pub(super) enum Feature {
    Arithmetic,
    Modal,
    Hybrid,
    SecondOrder,
}

const MOST_WARNINGS: usize = 20;

impl<'a> Parser<'a> {
    pub fn new(reader: &'a Reader, text: &'a str, tokens: &'a [Token]) -> Self {
        Self {
            reader,
            language: reader.language,
            text,
            tokens,
            at: 0,
            roles: FxHashMap::default(),
            binders: Vec::new(),
            has_guessed: false,
            is_second_pass: false,
            is_sequent: false,
            warnings: Vec::new(),
            doubts: Doubts::default(),
            symbols: 0,
            symbols_in_premises: 0,
            without_identity: RefCell::default(),
            descent: 0,
        }
    }

    pub fn start_again(&mut self) {
        let roles = std::mem::take(&mut self.roles);
        *self = Self { roles, is_second_pass: true, ..Self::new(self.reader, self.text, self.tokens) };
    }

    pub fn finish<T>(mut self, value: T) -> Parsed<Reading<T>> {
        if *self.kind(self.at) != Kind::End {
            return Err(self.unexpected());
        }
        self.warn_of_doubts();
        Ok(Reading { value, warnings: self.warnings })
    }

    pub fn token(&self, at: usize) -> &'a Token {
        &self.tokens[at.min(self.tokens.len() - 1)]
    }

    pub fn kind(&self, at: usize) -> &'a Kind {
        &self.token(at).kind
    }

    pub fn span(&self, at: usize) -> Range<usize> {
        self.token(at).span.clone()
    }

    /// From the start of token `first` to the end of the last token that was read.
    pub fn span_from(&self, first: usize) -> Range<usize> {
        self.span(first).start..self.span(self.at.saturating_sub(1).max(first)).end
    }

    pub fn letter(&self, at: usize) -> Option<&'a Name> {
        match self.kind(at) {
            Kind::Letter(name) => Some(name),
            _ => None,
        }
    }

    /// Whether the token is a name that starts with one of these letters.
    pub fn is_among(&self, at: usize, letters: &str) -> bool {
        self.letter(at).is_some_and(|name| name.as_str().starts_with(|first| letters.contains(first)))
    }

    pub fn is_small(&self, at: usize) -> bool {
        self.letter(at).is_some_and(|name| name.as_str().starts_with(char::is_lowercase))
    }

    pub fn is_capital(&self, at: usize) -> bool {
        self.letter(at).is_some() && !self.is_small(at)
    }

    pub fn is_spelt(&self, at: usize, spelling: &str) -> bool {
        self.letter(at).is_some_and(|name| name.as_str() == spelling)
    }

    pub fn is_open(&self, at: usize) -> bool {
        matches!(self.kind(at), Kind::Open(_))
    }

    /// Whether the token touches the one before it.
    pub fn touches(&self, at: usize) -> bool {
        self.token(at).gap == Gap::None
    }

    pub fn take(&mut self, kind: &Kind) -> bool {
        let found = self.kind(self.at) == kind;
        self.at += usize::from(found);
        found
    }

    /// Takes one token, if it is of any of these kinds.
    pub fn take_any(&mut self, kinds: &[Kind]) -> bool {
        kinds.iter().any(|kind| self.take(kind))
    }

    pub fn starts_formula(&self, at: usize) -> bool {
        self.kind(at).starts_formula()
    }

    /// The token as it was typed.
    pub fn typed(&self, at: usize) -> String {
        let span = self.span(at);
        self.text.chars().skip(span.start).take(span.len().min(30)).collect()
    }

    pub fn error(&self, at: usize, message: impl Into<String>) -> Box<ReadError> {
        ReadError::at(self.span(at), message)
    }

    pub fn warn(&mut self, span: Range<usize>, message: String) {
        if self.warnings.len() < MOST_WARNINGS && self.warnings.iter().all(|other| other.message != message) {
            self.warnings.push(Warning { message, span });
        }
    }

    /// Refuses the token at `at`, described as `what`, unless the language has the feature.
    pub fn require(&self, feature: Feature, at: usize, what: &str) -> Parsed<()> {
        let (has_it, logic, systems) = match feature {
            Feature::Arithmetic => (self.language.arithmetic, "arithmetic", "Q or PA"),
            Feature::Modal => (self.language.modal, "modal logic", "K, T, S4, S5 or H"),
            Feature::Hybrid => (self.language.hybrid, "hybrid logic", "H"),
            Feature::SecondOrder => (self.language.second_order, "second-order logic", "SO"),
        };
        if has_it {
            return Ok(());
        }
        Err(self.error(at, format!("{what} belongs to {logic}, which this system lacks. Choose the system {systems}.")))
    }

    /// Reads something that may have more of its kind inside it.
    pub fn descend<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        // Each level of a formula takes at most two: its operator, and its brackets.
        if self.descent > 2 * FORMULA_DEPTH + 4 {
            return Err(ReadError::too_deep(self.span(self.at)));
        }
        self.descent += 1;
        let result = inside(self);
        self.descent -= 1;
        result
    }

    /// Counts symbols that stand `depth` above the deepest thing under them.
    pub fn count(&mut self, symbols: usize, depth: usize) -> Parsed<()> {
        self.symbols = self.symbols.saturating_add(symbols);
        let span = self.span(self.at.saturating_sub(1));
        if depth > FORMULA_DEPTH {
            Err(ReadError::too_deep(span))
        } else if self.symbols > FORMULA_SYMBOLS {
            Err(ReadError::too_long(span))
        } else {
            Ok(())
        }
    }

    pub fn part(&mut self, shape: Shape, depth: usize) -> Parsed<Part> {
        self.count(1, depth)?;
        Ok(Part { formula: shape.into(), depth })
    }

    /// Reads what is in the brackets that open here.
    pub fn in_brackets<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if !self.is_open(self.at) {
            return Err(self.missing("A part in braces"));
        }
        let close = self.token(self.at).partner;
        self.at += 1;
        let value = inside(self)?;
        if self.at != close {
            return Err(self.unexpected());
        }
        self.at += 1;
        Ok(value)
    }

    /// The error for a place where `what` should start, and does not.
    pub fn missing(&self, what: &str) -> Box<ReadError> {
        let at = self.at;
        match self.kind(at) {
            Kind::End if at == 0 => self.error(at, format!("{what} is needed, and there is nothing here.")),
            Kind::Lambda => self.error(at, "A λ can only give the predicate that takes a variable's place."),
            Kind::Question => self.unexpected(),
            Kind::Underscore if at > 0 && *self.kind(at - 1) == Kind::Turnstile => {
                self.error(at, "A ⊢ takes no subscript here.").hint("The system is chosen apart from the sequent.")
            }
            _ if at == 0 => self.error(at, format!("{what} is missing before {}.", self.typed(at))),
            _ => self.error(at - 1, format!("{what} is missing after {}.", self.typed(at - 1))),
        }
    }

    /// The error for a < or a > that follows the term, or the rest of the term, that starts here.
    pub fn order_error(&self) -> Option<Box<ReadError>> {
        let is_in_term = |at: usize| match self.kind(at) {
            Kind::Numeral(_) | Kind::Plus | Kind::Times | Kind::Close(_) => true,
            _ => self.starts_term(at),
        };
        let is_arithmetic = matches!(self.kind(self.at), Kind::Numeral(_) | Kind::Plus | Kind::Times);
        let sign = (self.at..).find(|&at| !is_arithmetic || !is_in_term(at))?;
        let message = match self.kind(sign) {
            Kind::Less if self.relation_at(sign).is_none() => "< is not a sign of any system here.",
            Kind::Greater if sign > self.at => "> is a way to type →. No system here has a sign for “greater than”.",
            _ => return None,
        };
        Some(self.error(sign, message).hint("Write a relation as a predicate, such as L(a,b)."))
    }

    /// The error for a token that cannot follow what has been read.
    pub fn unexpected(&self) -> Box<ReadError> {
        let (at, typed) = (self.at, self.typed(self.at));
        if let Some(error) = self.word_error(at).or_else(|| self.order_error()) {
            return error;
        }
        let with = |sign| edited(self.text, vec![(self.span(at), sign)]);
        match self.kind(at) {
            Kind::Equal | Kind::NotEqual => self
                .error(at, format!("{typed} stands between two terms, such as a and f(b), and not between formulas."))
                .hint("For “if and only if”, write ↔. Names and functions are small letters."),
            Kind::Plus => self
                .error(at, "+ stands between two terms of arithmetic, inside an identity such as x + 0 = x.")
                .hint("For “or”, write ∨. The systems Q and PA have arithmetic."),
            Kind::Modality(Modality::Possible) if !self.language.modal && self.starts_formula(at + 1) => self
                .error(at, format!("Between two parts, {typed} could mean “if and only if” or “is not”."))
                .offering([with("↔"), with("≠")]),
            Kind::Comma => {
                self.error(at, "A comma can only separate premises, or the terms in brackets after a letter.")
            }
            Kind::Turnstile => {
                self.error(at, format!("{typed} can only stand once in a sequent, before its conclusion."))
            }
            Kind::Colon => self.error(at, "A colon can only follow the label at the start of a line, as in s: p."),
            Kind::Question => self.error(at, "? is not a symbol that a formula can have.").hint(
                "It may stand for one that was lost when the text was copied, or saved in another encoding than UTF-8.",
            ),
            Kind::If => self.error(at, "An “if” comes first, as in “if q then p”.").hint("Write “p if q” as q → p."),
            Kind::Underscore => self.error(at, "A subscript is made of digits, as in p_1."),
            _ if self.starts_formula(at) => self
                .error(at, format!("A connective or a comma is missing before {typed}."))
                .hint("Join two formulas with ∧, ∨, → or ↔, and separate premises with commas."),
            _ => self.error(at, format!("{typed} cannot stand here.")),
        }
    }
}
