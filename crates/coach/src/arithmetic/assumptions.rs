//! Taking new lines apart until they are facts: computed, and with nothing more to give without a choice.

use ndp_kernel::Rule;
use rustc_hash::FxHashSet;

use super::laws::LARGEST_FORMULA;
use super::{Answer, Search};
use crate::OutOfBudget;
use crate::first_order::{Expr, Head, Proof, Range};

impl Search<'_> {
    /// The given lines that have something to add. In a proof under way, many are instances of axioms or already used.
    pub(super) fn unspent(&mut self, lines: &[Proof], goal: Expr) -> Result<Vec<Proof>, OutOfBudget> {
        let given: FxHashSet<Expr> = lines.iter().map(|line| line.conclusion).collect();
        let (variables, mut unspent) = (self.variables(lines, goal), Vec::new());
        for line in lines {
            self.store.pay(self.budget)?;
            let formula = line.conclusion;
            let is_spent = match self.store.parts(formula) {
                (Head::Or, a, b) => given.contains(&a) || given.contains(&b),
                (Head::Implies, _, b) => given.contains(&b),
                (Head::Some(Range::Objects), ..) => {
                    variables.iter().any(|name| given.contains(&self.store.instantiate(formula, *name)))
                }
                _ => false,
            };
            if formula == goal || !(is_spent || self.knows(formula)) {
                unspent.push(line.clone());
            }
        }
        Ok(unspent)
    }

    pub(super) fn assume(&mut self, facts: &[Proof], assumption: Expr, goal: Expr, choices: u32) -> Answer {
        self.suppose(facts, vec![Proof::given(assumption)], goal, choices)
    }

    /// Proves the goal from the facts and some more lines.
    pub(super) fn suppose(&mut self, facts: &[Proof], lines: Vec<Proof>, goal: Expr, choices: u32) -> Answer {
        self.nested(|search| search.take_apart(facts.to_vec(), lines, goal, choices))
    }

    fn take_apart(&mut self, mut facts: Vec<Proof>, mut lines: Vec<Proof>, goal: Expr, choices: u32) -> Answer {
        while let Some(mut line) = lines.pop() {
            self.store.pay(self.budget)?;
            if matches!(self.store.head(line.conclusion), Head::Equal | Head::Holds) && line.conclusion != goal {
                line = self.compute(line.conclusion)?.forwards(&line);
            }
            if line.conclusion == goal {
                return Ok(Some(line));
            }
            let with = |search: &mut Self, assumption| {
                search.suppose(&facts, [&lines[..], &[Proof::given(assumption)]].concat(), goal, choices)
            };
            match self.store.parts(line.conclusion) {
                (Head::Falsum, ..) => return Ok(Some(line.explode(goal))),
                (Head::And, ..) => lines.extend(line.conjuncts(self.store)),
                (Head::Or, a, b) => {
                    let Some(left) = with(self, a)? else { return Ok(None) };
                    return Ok(with(self, b)?.map(|right| line.or_elim(self.store, &left, &right)));
                }
                (Head::Some(range), ..) => {
                    let parameter = self.store.new_parameter(range);
                    let instance = self.store.instantiate(line.conclusion, parameter);
                    return Ok(with(self, instance)?.map(|body| line.some_elim(self.store, parameter, &body)));
                }
                (Head::All(Range::Objects), ..) => match self.deciding_numeral(line.conclusion) {
                    Some(counterexample) => lines.push(line.all_elim(self.store, counterexample)),
                    None => facts.push(line),
                },
                (Head::Equal, s, t) if s == t => {}
                (Head::Equal, s, t) => match (self.store.parts(s), self.store.parts(t)) {
                    ((Head::Successor, a, _), (Head::Successor, b, _)) => {
                        let (injective, inner) = (self.axiom(2, &[a, b]), self.store.make(Head::Equal, a, b));
                        lines.push(Proof::by(Rule::ImpliesElim, [&injective, &line], inner));
                    }
                    ((Head::Successor, a, _), (Head::Zero, ..)) => lines.push(self.axiom(1, &[a]).not_elim(&line)),
                    ((Head::Zero, ..), (Head::Successor, ..)) => lines.push(line.symmetry(self.store)),
                    _ => {
                        let is_solved = |(from, to): &_| self.is_variable(*from) && !self.store.contains(*to, *from);
                        if let Some((from, to)) = [(s, t), (t, s)].into_iter().find(is_solved) {
                            facts.append(&mut lines);
                            return self.substitute(&facts, &line, (from, to), goal, choices);
                        }
                        match self.cancel(&line)? {
                            Some(shorter) => lines.push(shorter),
                            None => facts.push(line),
                        }
                    }
                },
                _ => facts.push(line),
            }
        }
        self.prove(&facts, goal, choices)
    }

    /// Puts one side of an identity for the other, in the goal and in every line, and goes on.
    pub(super) fn substitute(
        &mut self,
        lines: &[Proof],
        identity: &Proof,
        (from, to): (Expr, Expr),
        goal: Expr,
        choices: u32,
    ) -> Answer {
        let mut changed: Vec<Proof> = (lines.iter().rev())
            .map(|line| line.rewritten(identity, self.store.replace(line.conclusion, from, to)))
            .collect();
        if !self.is_variable(from) {
            changed.push(identity.clone());
        }
        let result = self.store.replace(goal, from, to);
        if self.store.size(result) > LARGEST_FORMULA
            || changed.iter().any(|line| self.store.size(line.conclusion) > LARGEST_FORMULA)
        {
            return Ok(None);
        }
        Ok(self.suppose(&[], changed, result, choices)?.map(|proof| proof.rewritten(identity, goal)))
    }
}
