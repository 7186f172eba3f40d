//! The steps of NJ that may have to be taken back.

use ndp_kernel::Rule;

use super::facts::Fact;
use super::{Answer, Search};
use crate::OutOfBudget;
use crate::first_order::proof::Proof;
use crate::first_order::store::{Expr, Head, Range};

impl Search<'_> {
    /// Proves a formula from facts that have no more to give as they stand, by introductions.
    pub(super) fn choose(&mut self, goal: Expr, level: u32) -> Answer {
        self.store.pay(self.budget)?;
        match self.value(goal, 0) {
            Some(true) => Ok(self.establish(goal, 0)),
            Some(false) => Ok(None),
            None => self.choose_by_parts(goal, level),
        }
    }

    fn choose_by_parts(&mut self, goal: Expr, level: u32) -> Answer {
        let (head, a, b) = self.store.parts(goal);
        match head {
            Head::And => {
                let Some(left) = self.choose(a, level)? else { return Ok(None) };
                Ok(self.choose(b, level)?.map(|right| Proof::by(Rule::AndIntro, [&left, &right], goal)))
            }
            Head::Or => {
                let side = self.choose(a, level)?.map_or_else(|| self.choose(b, level), |left| Ok(Some(left)))?;
                Ok(side.map(|side| Proof::by(Rule::OrIntro, [&side], goal)))
            }
            Head::Some(range) => {
                let witnesses = match range {
                    Range::Objects => self.branch.terms.clone(),
                    Range::Predicates(places) => {
                        self.predicates(places, goal, goal).into_iter().map(|predicate| (predicate, 0)).collect()
                    }
                };
                for (witness, own_level) in witnesses {
                    let instance = self.store.instantiate(goal, witness);
                    if let Some(proof) = self.choose(instance, level.max(own_level + 1))? {
                        return Ok(Some(proof.some_intro(witness, goal)));
                    }
                }
                Ok(None)
            }
            // To assume what is known already would go round in a circle.
            Head::Implies if self.value(a, 0) == Some(true) => {
                Ok(self.choose(b, level)?.map(|body| body.discharge(self.store, goal)))
            }
            Head::Implies | Head::Not | Head::Iff | Head::All(_) => {
                if self.limits.suppositions == 0 {
                    self.cut_short.suppositions = true;
                    return Ok(None);
                }
                self.limits.suppositions -= 1;
                let found = self.within(|search| search.prove(goal, level));
                self.limits.suppositions += 1;
                found
            }
            _ => Ok(None),
        }
    }

    /// Learns what some conditional or negation is waiting for. False if none of that can be proved.
    pub(super) fn prove_an_antecedent(&mut self) -> Result<bool, OutOfBudget> {
        let open: Vec<Fact> = self.branch.unsettled().map(|(_, fact)| fact.clone()).collect();
        for fact in open {
            let wanted = match (self.store.parts(fact.formula), fact.holds) {
                (_, false) => vec![fact.formula],
                ((Head::Implies, a, _), _) => vec![a],
                ((Head::Iff, a, b), _) => vec![a, b],
                _ => Vec::new(),
            };
            for antecedent in wanted {
                let before = self.branch.facts.len();
                if let Some(proof) = self.choose_by_parts(antecedent, fact.level)? {
                    self.learn(proof, fact.level);
                }
                if self.branch.facts.len() > before {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}
