//! Working on a goal without spending a choice.

use ndp_kernel::Rule;

use super::laws::LARGEST_FORMULA;
use super::{Answer, Search, without};
use crate::OutOfBudget;
use crate::first_order::{Expr, Head, Proof, Range};

/// Sums and products of this many variables are tried as witnesses.
const MOST_COMBINED: usize = 5;

impl Search<'_> {
    pub(super) fn prove(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        if let Some(fact) = facts.iter().find(|fact| fact.conclusion == goal) {
            return Ok(Some(fact.clone()));
        }
        self.nested(|search| search.by_form(facts, goal, choices))
    }

    fn by_form(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        let (head, a, b) = self.store.parts(goal);
        Ok(match head {
            Head::And => {
                let Some(left) = self.prove(facts, a, choices)? else { return Ok(None) };
                self.prove(facts, b, choices)?.map(|right| Proof::by(Rule::AndIntro, [&left, &right], goal))
            }
            Head::Iff => {
                let Some(forwards) = self.assume(facts, a, b, choices)? else { return Ok(None) };
                let backwards = self.assume(facts, b, a, choices)?;
                backwards.map(|backwards| Proof::iff_intro(self.store, &forwards, &backwards, goal))
            }
            Head::Implies | Head::Not => {
                let last = if head == Head::Not { Expr::FALSUM } else { b };
                self.assume(facts, a, last, choices)?.map(|body| body.discharge(self.store, goal))
            }
            Head::All(Range::Objects) => self.for_all(facts, goal, choices)?,
            Head::Equal | Head::Holds => self.by_computing(facts, goal, choices)?,
            _ => self.when_stuck(facts, goal, choices)?,
        })
    }

    /// Induction on the goal as it stands keeps its inner quantifiers in the hypothesis, and its conditions unanalysed.
    fn for_all(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        let parameter = self.store.new_parameter(Range::Objects);
        let instance = self.store.instantiate(goal, parameter);
        let is_bare = matches!(self.store.head(instance), Head::Equal | Head::Or | Head::Some(_));
        let is_innermost = !matches!(self.store.head(instance), Head::All(_));
        let inducts = self.induction && choices > 0 && !is_bare;
        if inducts
            && is_innermost
            && let Some(proof) = self.by_induction(facts, goal, choices - 1)?
        {
            return Ok(Some(proof));
        }
        let is_instance_of_induction = |proof: &Proof| matches!(&proof.above[..], [lemma] if lemma.rule == Some(Rule::Induction) && lemma.conclusion == goal);
        match self.prove(facts, instance, choices)? {
            Some(proof) if is_instance_of_induction(&proof) => Ok(Some(proof.above[0].clone())),
            Some(proof) => Ok(Some(proof.all_intro(parameter, goal))),
            None if inducts && !is_innermost => self.by_induction(facts, goal, choices - 1),
            None => Ok(None),
        }
    }

    fn by_computing(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        let chain = self.compute(goal)?;
        let computed = chain.end();
        if let Some(fact) = facts.iter().find(|fact| fact.conclusion == computed) {
            return Ok(Some(chain.backwards(fact)));
        }
        let found = match self.store.parts(computed) {
            (Head::Equal, s, t) if s == t => Some(Proof::reflexivity(self.store, s)),
            (Head::Equal, s, t) => match self.difference(s, t) {
                (a, b) if a != s => {
                    let inner = self.store.make(Head::Equal, a, b);
                    let same = Proof::reflexivity(self.store, s);
                    self.prove(facts, inner, choices)?.map(|identity| same.rewritten(&identity, computed))
                }
                _ => self.when_stuck(facts, computed, choices)?,
            },
            _ => self.when_stuck(facts, computed, choices)?,
        };
        Ok(found.map(|proof| chain.backwards(&proof)))
    }

    /// Two different terms, less the successors and summands that they have in common on the outside.
    fn difference(&self, s: Expr, t: Expr) -> (Expr, Expr) {
        match (self.store.parts(s), self.store.parts(t)) {
            ((f @ (Head::Successor | Head::Plus), a1, a2), (g, b1, b2)) if f == g && a2 == b2 => {
                self.difference(a1, b1)
            }
            ((Head::Plus, a1, a2), (Head::Plus, b1, b2)) if a1 == b1 => self.difference(a2, b2),
            _ => (s, t),
        }
    }

    fn when_stuck(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        if self.store.size(goal) > LARGEST_FORMULA || self.has_counterexample(facts, goal) {
            return Ok(None);
        }
        if let Some(proof) = self.by_introduction(facts, goal, 0)? {
            return Ok(Some(proof));
        }
        if let Some((position, result)) = self.detach(facts, 0)? {
            return self.suppose(&without(facts, position), vec![result], goal, choices);
        }
        if choices > 0 && goal != Expr::FALSUM && self.seem_inconsistent(facts) {
            return self.by_facts_alone(facts, goal, choices);
        }
        if let Some(proof) = self.by_assumed_equation(facts, goal, choices)? {
            return Ok(Some(proof));
        }
        if choices == 0 {
            return Ok(None);
        }
        match self.by_introduction(facts, goal, choices)? {
            None => self.choose(facts, goal, choices - 1),
            found => Ok(found),
        }
    }

    /// Where no small numbers fit the facts, testing rules out no way to the goal. So only the facts are worked on.
    fn by_facts_alone(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        if let Some(proof) = self.by_assumed_equation(facts, goal, 0)? {
            return Ok(Some(proof));
        }
        match self.choose(facts, Expr::FALSUM, choices - 1)? {
            Some(absurdity) => Ok(Some(absurdity.explode(goal))),
            None => self.by_any_cases(facts, goal, choices - 1),
        }
    }

    /// ∨I or ∃I.
    fn by_introduction(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        match self.store.parts(goal) {
            (Head::Or, a, b) => {
                for side in [a, b] {
                    if !self.seems_unprovable(facts, side)
                        && let Some(proof) = self.prove(facts, side, choices)?
                    {
                        return Ok(Some(Proof::by(Rule::OrIntro, [&proof], goal)));
                    }
                }
            }
            (Head::Some(Range::Objects), ..) => {
                for witness in self.deciding_numeral(goal).into_iter().chain(self.instances(facts, goal)) {
                    self.store.pay(self.budget)?;
                    let instance = self.store.instantiate(goal, witness);
                    if !self.has_counterexample(facts, instance)
                        && let Some(proof) = self.prove(facts, instance, choices)?
                    {
                        return Ok(Some(proof.some_intro(witness, goal)));
                    }
                }
            }
            _ => {}
        }
        Ok(None)
    }

    /// Terms to try for a variable: those at hand and 0, their successors, and sums and products of variables.
    pub(super) fn instances(&mut self, facts: &[Proof], goal: Expr) -> Vec<Expr> {
        let mut terms = self.terms(facts, goal);
        terms.push(Expr::ZERO);
        terms.extend(terms.clone().into_iter().map(|term| self.store.unary(Head::Successor, term)));
        let mut variables = self.variables(facts, goal);
        variables.truncate(MOST_COMBINED);
        for (at, first) in variables.iter().enumerate() {
            for second in &variables[at..] {
                let (first, second) = (*first.min(second), *first.max(second));
                let sum = self.store.make(Head::Plus, first, second);
                terms.extend([
                    sum,
                    self.store.make(Head::Times, first, second),
                    self.store.unary(Head::Successor, sum),
                ]);
            }
        }
        terms.sort_by(|a, b| self.store.compare(*a, *b));
        terms.dedup();
        terms
    }

    /// A conditional or a negation whose antecedent can be proved from the other facts, and what it then gives.
    pub(super) fn detach(&mut self, facts: &[Proof], choices: u32) -> Result<Option<(usize, Proof)>, OutOfBudget> {
        let waits = |fact: &Proof| matches!(self.store.head(fact.conclusion), Head::Implies | Head::Iff | Head::Not);
        let plain: Vec<Proof> = facts.iter().filter(|fact| !waits(fact)).cloned().collect();
        for (position, fact) in facts.iter().enumerate() {
            let (rule, ways) = match self.store.parts(fact.conclusion) {
                (Head::Implies, a, b) => (Rule::ImpliesElim, vec![(a, b)]),
                (Head::Iff, a, b) => (Rule::IffElim, vec![(a, b), (b, a)]),
                (Head::Not, a, _) => (Rule::NotElim, vec![(a, Expr::FALSUM)]),
                _ => continue,
            };
            for (minor, result) in ways {
                // To prove one negation may take another; with the rest left out, no order is tried twice.
                let others = if self.store.head(minor) == Head::Not { without(facts, position) } else { plain.clone() };
                if let Some(minor) = self.prove(&others, minor, choices)? {
                    return Ok(Some((position, Proof::by(rule, [fact, &minor], result))));
                }
            }
        }
        Ok(None)
    }

    /// Rewrites an atomic goal by one of the facts, which is then spent. No choice follows a step to a larger goal.
    fn by_assumed_equation(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        if !matches!(self.store.head(goal), Head::Equal | Head::Holds) {
            return Ok(None);
        }
        for (position, fact) in facts.iter().enumerate() {
            let (Head::Equal, s, t) = self.store.parts(fact.conclusion) else { continue };
            let (larger, smaller) = if self.store.compare(s, t).is_gt() { (s, t) } else { (t, s) };
            for (from, to, choices) in [(larger, smaller, choices), (smaller, larger, 0)] {
                let result = self.store.replace(goal, from, to);
                if result != goal
                    && let Some(proof) = self.prove(&without(facts, position), result, choices)?
                {
                    return Ok(Some(proof.rewritten(fact, goal)));
                }
            }
        }
        Ok(None)
    }
}
