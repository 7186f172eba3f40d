//! Which formulas a book has. This goes with its rules, whatever notation they are written in.

use ndp_kernel::{Phrase, phrase};
use ndp_logic::{Name, Role, Term};
use serde::Deserialize;

use super::expression::Expression;
use super::notation::{Notation, is_one_of};

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Language {
    /// The signs that it does not have, in plain notation.
    lacks: String,
    functions: bool,
    free_variables: bool,
    /// Whether a quantifier must bind something, and may have no other on the same variable within it.
    tidy_quantifiers: bool,
    /// The letters that name particular things, so that nothing may be generalised from them.
    proper_names: String,
    pub contradiction: Contradiction,
}

/// What stands for the ⊥ with which a rule's subproof ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Contradiction {
    #[default]
    Falsum,
    /// A formula and its negation, as the subproof's last two lines.
    LastTwoLines,
    /// A formula and its negation, anywhere among the subproof's own lines.
    AnyTwoLines,
}

impl Language {
    /// The sign is in plain notation.
    pub fn has(&self, sign: char) -> bool {
        !self.lacks.contains(sign)
    }

    pub fn is_proper_name(&self, name: &Name) -> bool {
        is_one_of(name, &self.proper_names)
    }

    /// Why an expression cannot be a line of a proof in the book with this title.
    pub(super) fn fault(&self, expression: &Expression, notation: &Notation, book: &str) -> Option<Phrase> {
        let mut fault = None;
        expression.for_each(&mut |part| fault = fault.take().or_else(|| self.own_fault(part, notation, book)));
        let mut free = None;
        if fault.is_none() && !self.free_variables {
            expression.formula().for_each_name(|name, role| {
                free = free.take().or((role == Role::Object && notation.is_variable(name)).then(|| name.clone()));
            });
        }
        fault.or(free.map(|variable| {
            phrase!(
                "No quantifier binds the variable {variable} here, so this is not a sentence.",
                variable = &variable
            )
        }))
    }

    fn own_fault(&self, part: &Expression, notation: &Notation, book: &str) -> Option<Phrase> {
        if let Some(sign) = part.operator.sign().filter(|sign| self.lacks.contains(*sign)) {
            return Some(phrase!("{sign} is not a sign of {book}.", sign, book));
        }
        if let Some(term) = part.terms.iter().find(|term| !self.functions && matches!(term, Term::Apply(..))) {
            return Some(phrase!("There are no function symbols in {book}, so {term} is not a term.", book, term));
        }
        let (variable, mut is_repeated) = (part.variable().filter(|_| self.tidy_quantifiers)?, false);
        part.parts[0].for_each(&mut |inner| is_repeated |= inner.variable() == Some(variable));
        let formula = || notation.quote(part);
        if is_repeated {
            Some(phrase!(
                "{formula} is not well formed: it has two quantifiers on {variable}, one inside the other.",
                formula = formula(),
                variable
            ))
        } else if !part.parts[0].has_free(&|name| name == variable) {
            Some(phrase!(
                "{formula} is not well formed: its quantifier has no {variable} to bind.",
                formula = formula(),
                variable
            ))
        } else {
            None
        }
    }
}
