//! How a book spells its formulas.

use std::collections::BTreeMap;

use ndp_logic::{Connective, Function, Modality, Name, Quantifier, Term, leading_sign, plain_text};
use serde::Deserialize;

use super::expression::{Expression, Operator};

/// The usual spellings of each sign are read in every notation. These fields say how a formula is printed, and settle
/// what could be read in two ways.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Notation {
    /// What it prints in place of ¬, ∧, ∨, → or ↔.
    pub(super) signs: BTreeMap<char, char>,
    /// Spellings that mean a sign here, and something else or nothing elsewhere.
    pub(super) keys: BTreeMap<String, char>,
    pub(super) atoms: Atoms,
    pub(super) quantifiers: Quantifiers,
    /// The letters that are variables. If there are none, any small letter can be one.
    pub variables: String,
    /// The connectives, from those that bind most tightly. Those of one level need brackets between them.
    pub(super) binding: Vec<String>,
    pub(super) runs: Runs,
    /// Whether `p → q → r` is read, as `p → (q → r)`.
    pub(super) chains: bool,
    /// Whether its sentence letters are p, q and r, and not capitals.
    pub small_letters: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(super) enum Atoms {
    #[serde(rename = "R(a,b)")]
    Bracketed,
    #[serde(rename = "Rab")]
    SideBySide,
    #[serde(rename = "Cube(a)")]
    Words,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(super) enum Quantifiers {
    #[serde(rename = "∀x")]
    Bare,
    #[serde(rename = "(∀x)")]
    Bracketed,
    #[serde(rename = "(x)")]
    VariableAlone,
}

/// How `A ∧ B ∧ C` and `A ∨ B ∨ C` are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) enum Runs {
    Left,
    Right,
    Flat,
    Refused,
}

impl Default for Notation {
    fn default() -> Self {
        Self {
            signs: BTreeMap::new(),
            keys: BTreeMap::new(),
            atoms: Atoms::Bracketed,
            quantifiers: Quantifiers::Bare,
            variables: String::new(),
            binding: Vec::new(),
            runs: Runs::Left,
            chains: false,
            small_letters: false,
        }
    }
}

pub(super) const CONNECTIVES: [(char, Connective); 4] =
    [('∧', Connective::And), ('∨', Connective::Or), ('→', Connective::Implies), ('↔', Connective::Iff)];

impl Operator {
    /// In plain notation.
    pub fn sign(&self) -> Option<char> {
        Some(match self {
            Self::Predicate(_) => return None,
            Self::Falsum => '⊥',
            Self::Equal => '=',
            Self::Not => '¬',
            Self::Connective(own) => CONNECTIVES.iter().find(|(_, connective)| connective == own)?.0,
            Self::Modality(Modality::Necessary) => '□',
            Self::Modality(Modality::Possible) => '◇',
            Self::Quantifier(Quantifier::All, _) => '∀',
            Self::Quantifier(Quantifier::Some, _) => '∃',
        })
    }
}

impl Notation {
    /// The text with one character for each sign, however that was typed.
    pub fn plain(&self, typed: &str) -> String {
        let (text, mut plain) = (plain_text(typed), String::new());
        let mut rest = text.as_str();
        while let Some(first) = rest.chars().next() {
            let own = self.keys.iter().filter(|(key, _)| !key.is_empty() && rest.starts_with(*key));
            let usual = (!first.is_alphanumeric() && first != ' ').then(|| leading_sign(rest)).flatten();
            let found = usual.into_iter().chain(own.map(|(key, sign)| (*sign, key.len()))).max_by_key(|it| it.1);
            let (sign, length) = found.unwrap_or((if first == '$' { ' ' } else { first }, first.len_utf8()));
            plain.push(sign);
            rest = &rest[length..];
        }
        plain
    }

    /// Whether the name is one of its variables' letters, perhaps with a subscript.
    pub fn is_variable(&self, name: &Name) -> bool {
        is_one_of(name, &self.variables)
    }

    /// What it prints for a sign of plain notation.
    pub fn sign(&self, plain: char) -> char {
        self.signs.get(&plain).copied().unwrap_or(plain)
    }

    /// As the book would print it.
    pub fn print(&self, expression: &Expression) -> String {
        let mut text = String::new();
        self.write(expression, &mut |piece, _| match piece {
            Piece::Name(name) => text += name.as_str(),
            Piece::Infix(sign) => text.extend([' ', sign, ' ']),
            Piece::Prefix(sign) | Piece::Mark(sign) => text.push(sign),
        });
        text
    }

    /// As [`Notation::print`], but only the start of a long one, for a message.
    pub fn quote(&self, expression: &Expression) -> String {
        const LONGEST: usize = 200;
        let text = self.print(expression);
        text.char_indices().nth(LONGEST).map_or_else(|| text.clone(), |(end, _)| format!("{}…", &text[..end]))
    }

    /// Hands over each piece in turn, with the path down to the part that it belongs to.
    pub fn write(&self, expression: &Expression, out: &mut dyn FnMut(Piece<'_>, &[usize])) {
        self.write_part(expression, &mut Vec::new(), out);
    }

    fn write_part(&self, whole: &Expression, path: &mut Vec<usize>, out: &mut dyn FnMut(Piece<'_>, &[usize])) {
        let sign = self.sign(whole.operator.sign().unwrap_or_default());
        self.write_head(whole, sign, &mut |piece| out(piece, path));
        for (place, part) in whole.parts.iter().enumerate() {
            if place > 0 {
                out(Piece::Infix(sign), path);
            }
            let has_brackets = matches!(part.operator, Operator::Connective(_));
            path.push(place);
            has_brackets.then(|| out(Piece::Mark('('), path));
            self.write_part(part, path, out);
            has_brackets.then(|| out(Piece::Mark(')'), path));
            path.pop();
        }
    }

    /// All that stands before its parts.
    fn write_head(&self, whole: &Expression, sign: char, out: &mut dyn FnMut(Piece<'_>)) {
        let Expression { operator, terms, parts } = whole;
        match operator {
            Operator::Predicate(name) => {
                out(Piece::Name(name));
                if self.atoms == Atoms::SideBySide && name.as_str().starts_with(char::is_uppercase) {
                    terms.iter().for_each(|term| write_term(term, out));
                } else {
                    write_arguments(terms, out);
                }
            }
            Operator::Equal => {
                write_term(&terms[0], out);
                out(Piece::Infix('='));
                write_term(&terms[1], out);
            }
            Operator::Quantifier(quantifier, variable) => {
                let is_bare = self.quantifiers == Quantifiers::Bare;
                (!is_bare).then(|| out(Piece::Mark('(')));
                if self.quantifiers != Quantifiers::VariableAlone || *quantifier != Quantifier::All {
                    out(Piece::Prefix(sign));
                }
                out(Piece::Name(variable));
                if !is_bare {
                    out(Piece::Mark(')'));
                } else if matches!(parts[0].operator, Operator::Predicate(_) | Operator::Equal) {
                    out(Piece::Mark(' '));
                }
            }
            Operator::Connective(_) => {}
            Operator::Falsum | Operator::Not | Operator::Modality(_) => out(Piece::Prefix(sign)),
        }
    }
}

/// A sign or a name of a printed formula.
#[derive(Clone, Copy, Debug)]
pub enum Piece<'a> {
    Name(&'a Name),
    Prefix(char),
    Infix(char),
    /// A bracket, a comma or a space.
    Mark(char),
}

/// Whether a name is one of these letters, with at most digits and primes after it.
pub(super) fn is_one_of(name: &Name, letters: &str) -> bool {
    let mut characters = name.as_str().chars();
    characters.next().is_some_and(|first| letters.contains(first)) && !characters.any(char::is_alphabetic)
}

fn write_term(term: &Term, out: &mut dyn FnMut(Piece<'_>)) {
    match term {
        Term::Name(name) => out(Piece::Name(name)),
        Term::Apply(Function::Named(name), arguments) => {
            out(Piece::Name(name));
            write_arguments(arguments, out);
        }
        Term::Apply(..) => out(Piece::Name(&Name::new(&term.to_string()))),
    }
}

fn write_arguments(terms: &[Term], out: &mut dyn FnMut(Piece<'_>)) {
    for (place, term) in terms.iter().enumerate() {
        out(Piece::Mark(if place == 0 { '(' } else { ',' }));
        write_term(term, out);
    }
    (!terms.is_empty()).then(|| out(Piece::Mark(')')));
}
