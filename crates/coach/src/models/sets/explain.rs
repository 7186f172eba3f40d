//! A counterexample among the sets, in words: which sets to take, and what the goal's terms then come to.

use ndp_kernel::{Filling, Phrase, phrase};
use ndp_logic::{Formula, Name, Quantifier, Term};

use super::Search;
use super::truth::{EXAMPLES, Judge};
use super::universe::Set;
use crate::Budget;
use crate::wording::{LONGEST_QUOTE, list, paragraph};

const STEPS: u64 = 20_000;
const MOST_TERMS: usize = 4;
/// In characters.
const LONGEST_SET: usize = 60;

fn quoted(formula: &Formula) -> Phrase {
    if formula.size() <= LONGEST_QUOTE { formula.into_phrase() } else { phrase!("the goal") }
}

impl Search<'_> {
    pub(super) fn why(&mut self) -> Phrase {
        let (goal, budget, mut names) = (&self.task.goal.formula, Budget::of_steps(STEPS), self.trial.clone());
        let mut instance = goal.clone();
        while let Some(inner) = self.failing_instance(&instance, &mut names, &budget) {
            instance = inner;
        }
        let mut judge = Judge::new(&mut self.universe, &self.definitions, &names, &budget);
        let mut values = |terms: Vec<Term>| {
            let value = |term: &Term| {
                let set = judge.set(term).map(|set| judge.universe.written(set))?;
                (term.arguments().is_empty() || set.chars().count() <= LONGEST_SET)
                    .then(|| phrase!("{term} = {set}", term, set))
            };
            Some(terms.iter().filter_map(value).collect::<Vec<_>>()).filter(|it| !it.is_empty()).map(list)
        };
        let terms = |names: &[(Name, Set)]| names.iter().map(|(name, _)| Term::Name(name.clone())).collect();
        let (given, bound) = names.split_at(self.trial.len());
        let choice = values(terms(given)).map(|values| phrase!("Take {values}.", values));
        let example = values(terms(bound)).map(|values| phrase!("It fails for {values}.", values));
        let reason = values(outermost_terms(&instance)).map(|values| phrase!("Here {values}.", values));
        let verdict = match (self.task.given.is_empty(), goal.is_falsum(), quoted(goal)) {
            (false, true, _) => phrase!("All that is given holds, so no contradiction follows from it."),
            (false, false, goal) => phrase!("All that is given holds, but {goal} is false.", goal),
            (true, _, goal) if choice.is_none() => phrase!("Among the finite sets, {goal} is false.", goal),
            (true, _, goal) => phrase!("Then {goal} is false.", goal),
        };
        paragraph(choice.into_iter().chain([verdict]).chain(example).chain(reason))
    }

    /// The body of a false ∀, if its own variable can name a small set for which it fails.
    fn failing_instance(
        &mut self,
        all: &Formula,
        names: &mut Vec<(Name, Set)>,
        budget: &Budget<'_>,
    ) -> Option<Formula> {
        let body =
            all.as_quantified(Quantifier::All).filter(|it| names.iter().all(|(name, _)| name != it.variable()))?;
        let instance = body.open(body.variable());
        (0..EXAMPLES).find_map(|set| {
            let more = [&names[..], &[(body.variable().clone(), set)]].concat();
            let truth = Judge::new(&mut self.universe, &self.definitions, &more, budget).truth(&instance);
            (truth == Ok(Some(false))).then(|| *names = more)
        })?;
        Some(instance)
    }
}

/// The compound terms that are no part of another.
fn outermost_terms(formula: &Formula) -> Vec<Term> {
    let mut found: Vec<Term> = Vec::new();
    for term in formula.subterms().into_iter().filter(|term| !term.arguments().is_empty()) {
        if found.len() < MOST_TERMS && found.iter().all(|outer| !outer.subterms().contains(&term)) {
            found.push(term);
        }
    }
    found
}
