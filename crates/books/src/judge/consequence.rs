//! Rules that give whatever follows from the cited lines, such as Taut Con. The coach has to find the proof.

use ndp_kernel::{Phrase, phrase};
use ndp_logic::{Formula, Instance, Lambda, Name, Role, Shape, Sort};
use ndp_systems::book::{Consequence, Premise, Values};
use rustc_hash::{FxHashMap, FxHashSet};

use super::context::Judge;
use crate::lemma::{Claim, STEPS, Unproved};
use crate::step::Way;

impl Judge<'_> {
    pub fn consequence(
        &self,
        rule: &str,
        sense: Consequence,
        cited: &[Premise],
        conclusion: Formula,
    ) -> Result<Way, Phrase> {
        if cited.iter().any(|premise| premise.opening.is_some()) {
            return Err(phrase!("{rule} cites lines, not subproofs.", rule));
        }
        let mut formulas: Vec<Formula> =
            cited.iter().map(|premise| premise.line.formula()).chain([conclusion]).collect();
        let values: Values = match sense {
            Consequence::Tautological => {
                let mut letters = FxHashMap::default();
                formulas.iter_mut().for_each(|formula| *formula = skeleton(formula, &mut letters));
                letters
                    .into_iter()
                    .map(|(part, letter)| (letter, Instance::Predicate(Lambda::new(&[], &part))))
                    .collect()
            }
            Consequence::FirstOrder => {
                let mut names = FxHashSet::default();
                formulas.iter().for_each(|it| {
                    it.for_each_name(|name, role| names.extend((role == Role::Object).then(|| name.clone())))
                });
                names.into_iter().map(|name| (name.clone(), Instance::parameter(&name, Sort::Object))).collect()
            }
        };
        let conclusion = formulas.pop().expect("the conclusion is last");
        match (Claim::new(formulas, conclusion, self.book.kernel).search(&self.budget.slice(STEPS)), sense) {
            (Ok(lemma), _) => Ok(Way::Lemma(lemma, values)),
            (Err(Unproved::Undecided), _) => {
                Err(phrase!("The planner could not tell whether this follows by {rule}. Take smaller steps.", rule))
            }
            (_, Consequence::Tautological) => {
                Err(phrase!("This is not a tautological consequence of the lines that it cites."))
            }
            (_, Consequence::FirstOrder) => {
                Err(phrase!("This is not a first-order consequence of the lines that it cites."))
            }
        }
    }
}

/// Its truth-functional form, with a letter for each other part.
fn skeleton(formula: &Formula, letters: &mut FxHashMap<Formula, Name>) -> Formula {
    match formula.shape() {
        Shape::Falsum => formula.clone(),
        Shape::Not(part) => skeleton(part, letters).negated(),
        Shape::Binary(sign, left, right) => Formula::binary(*sign, skeleton(left, letters), skeleton(right, letters)),
        _ => {
            let next = Name::new(&format!("p{}", letters.len()));
            Shape::Atom(letters.entry(formula.clone()).or_insert(next).clone(), Vec::new()).into()
        }
    }
}
