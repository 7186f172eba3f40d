//! Arithmetic with definitions: the problem is proved with every defined sign written out.

use ndp_logic::{Abstraction, Formula, Name, Shape, Term};
use ndp_systems::theory::{Law, definitions_among};

use super::refolding::refolded;
use crate::forest::{Forest, Tree};
use crate::stack::deeper;
use crate::{Budget, OutOfBudget, Task, arithmetic};

pub(crate) fn by_arithmetic(
    forest: &mut Forest,
    task: &Task,
    budget: &Budget<'_>,
) -> Result<Option<Tree>, OutOfBudget> {
    let axioms = task.axioms.iter().cloned().zip(definitions_among(&task.axioms));
    let (definitions, others): (Vec<_>, Vec<_>) = axioms.partition(|(_, is_definition)| *is_definition);
    let definitions: Vec<Formula> = definitions.into_iter().map(|(definition, _)| definition).collect();
    let mut expander = Expander { laws: definitions.iter().filter_map(Law::of).collect(), names: 0, budget };
    let mut plain = Task { axioms: others.into_iter().map(|(axiom, _)| axiom).collect(), ..task.clone() };
    let lines = plain.given.iter_mut().chain([&mut plain.goal]).map(|line| &mut line.formula);
    let mut originals = Vec::new();
    for formula in plain.axioms.iter_mut().chain(lines) {
        let expanded = expander.formula(formula)?;
        if !expanded.is_within_limits() {
            return Ok(None);
        }
        originals.push((expanded.clone(), std::mem::replace(formula, expanded)));
    }
    // The goal is no line to be cited.
    originals.pop();
    let Some(derivation) = arithmetic::prove(&plain, budget)? else { return Ok(None) };
    let Some(tree) = derivation.export(forest, &plain, budget)? else { return Ok(None) };
    let found = refolded(forest, tree, (&definitions, &originals), &task.goal, budget);
    budget.tick().map(|()| found)
}

struct Expander<'a> {
    laws: Vec<Law>,
    names: usize,
    budget: &'a Budget<'a>,
}

impl Expander<'_> {
    fn formula(&mut self, formula: &Formula) -> Result<Formula, OutOfBudget> {
        self.budget.tick()?;
        if !formula.has_symbols() {
            return Ok(formula.clone());
        }
        let unfolded = self.laws.iter().find_map(|law| law.unfolding(formula));
        deeper(|| match unfolded.as_ref().map_or(formula, |(_, instance)| instance).shape() {
            Shape::Binary(_, _, meaning) if unfolded.is_some() => self.formula(meaning),
            Shape::Atom(predicate, terms) => {
                let terms = terms.iter().map(|term| self.term(term)).collect::<Result<_, _>>()?;
                Ok(Shape::Atom(predicate.clone(), terms).into())
            }
            Shape::Equal(left, right) => Ok(Shape::Equal(self.term(left)?, self.term(right)?).into()),
            Shape::Not(inner) => Ok(self.formula(inner)?.negated()),
            Shape::Binary(connective, left, right) => {
                Ok(Formula::binary(*connective, self.formula(left)?, self.formula(right)?))
            }
            Shape::Quantified(quantifier, body) => {
                self.names += 1;
                let hidden = Name::new(&format!("#e{}", self.names));
                let inside = self.formula(&body.open(&hidden))?;
                // The variable keeps its spelling, unless that would capture something.
                let is_taken = |name: &Name| inside.mentions(name);
                let own = Some(body.variable().clone()).filter(|own| !is_taken(own));
                let variable = own.unwrap_or_else(|| Name::first_unused("kjmn", is_taken));
                let inside = Abstraction::bind(&hidden, body.sort(), &inside).open(&variable);
                Ok(Formula::quantified(*quantifier, &variable, body.sort(), &inside))
            }
            _ => Ok(formula.clone()),
        })
    }

    fn term(&self, term: &Term) -> Result<Term, OutOfBudget> {
        self.budget.tick()?;
        self.budget.nested(|| match (self.laws.iter().find_map(|law| law.rewriting(term, false)), term) {
            (Some(meaning), _) => self.term(&meaning),
            (None, Term::Apply(function, terms)) => {
                Ok(Term::Apply(function.clone(), terms.iter().map(|it| self.term(it)).collect::<Result<_, _>>()?))
            }
            (None, name) => Ok(name.clone()),
        })?
    }
}
