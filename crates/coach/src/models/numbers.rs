//! A guess at what is true of the natural numbers. It settles nothing: it only says which side to try to prove first.

use ndp_logic::{Connective, Formula, Function, Name, Quantifier, Shape, Term};

use crate::Budget;

const STEPS: u64 = 20_000;

/// Whether a sentence of arithmetic is false when its quantifiers range over small numbers.
pub fn seems_false(sentence: &Formula) -> bool {
    let mut numbers = Numbers { variables: Vec::new(), budget: Budget::of_steps(STEPS) };
    let largest = sentence.subterms().iter().filter_map(|term| numbers.value(term)).max().unwrap_or(0);
    numbers.holds(sentence, true, (None, largest.saturating_add(3))) == Some(false)
}

struct Numbers {
    variables: Vec<(Name, usize)>,
    budget: Budget<'static>,
}

impl Numbers {
    /// `range` is whether the latest quantifier is in effect a ∀, and how far it goes. What depends on its choice has
    /// to go further, as ∃y does in ∀x∃y y = x·x.
    fn holds(&mut self, formula: &Formula, is_positive: bool, range: (Option<bool>, usize)) -> Option<bool> {
        self.budget.tick().ok()?;
        let mut part = |part: &Formula, keeps_sign: bool| self.holds(part, is_positive == keeps_sign, range);
        Some(match formula.shape() {
            Shape::Falsum => false,
            Shape::Equal(left, right) => self.value(left)? == self.value(right)?,
            Shape::Not(inner) => !part(inner, false)?,
            Shape::Binary(Connective::And, left, right) => part(left, true)? && part(right, true)?,
            Shape::Binary(Connective::Or, left, right) => part(left, true)? || part(right, true)?,
            Shape::Binary(Connective::Implies, left, right) => !part(left, false)? || part(right, true)?,
            Shape::Binary(Connective::Iff, left, right) => part(left, false)? == part(right, false)?,
            Shape::Quantified(quantifier, body) => {
                let is_all = *quantifier == Quantifier::All;
                let is_universal = is_all == is_positive;
                let end = if range.0 == Some(!is_universal) { range.1.saturating_mul(4) } else { range.1 };
                let variable = Name::new(&format!("#{}", self.variables.len()));
                let instance = body.open(&variable);
                for number in 0..=end {
                    self.variables.push((variable.clone(), number));
                    let holds = self.holds(&instance, is_positive, (Some(is_universal), end))?;
                    self.variables.pop();
                    if holds != is_all {
                        return Some(holds);
                    }
                }
                is_all
            }
            _ => return None,
        })
    }

    fn value(&self, term: &Term) -> Option<usize> {
        match (term, term.arguments()) {
            (Term::Name(name), _) => self.variables.iter().find(|(known, _)| known == name).map(|(_, value)| *value),
            (Term::Apply(Function::Zero, _), []) => Some(0),
            (Term::Apply(Function::Successor, _), [of]) => self.value(of)?.checked_add(1),
            (Term::Apply(Function::Plus, _), [left, right]) => self.value(left)?.checked_add(self.value(right)?),
            (Term::Apply(Function::Times, _), [left, right]) => self.value(left)?.checked_mul(self.value(right)?),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use ndp_kernel::System;
    use ndp_logic::Reader;

    #[test]
    fn small_numbers_tell_the_false_from_the_true() {
        let reader = Reader::new(System::Pa.rules().language());
        let seems_false = |text| super::seems_false(&reader.formula(text).unwrap().value);
        for text in ["2·3 = 5", "∀x(x·x = x)", "∀x∃y(x = S(y))", "∃x∀y∃z(y + z = x)", "∀x¬(x = 9)"] {
            assert!(seems_false(text), "{text}");
        }
        for text in ["2·3 = 6", "∀x∃y(y = x·x)", "∀x∀y(x + y = y + x)", "∃x(x + x = 20)", "F(0)"] {
            assert!(!seems_false(text), "{text}");
        }
    }
}
