//! The steps that may lead nowhere: generalising, induction, cases by Q7, and instances of universal lines.

use ndp_kernel::Rule;

use super::{Answer, Search, without};
use crate::first_order::{Expr, Head, Proof, Range};

const MOST_FAILURES: usize = 100_000;

impl Search<'_> {
    /// Tries each choice, with so many more allowed after it.
    pub(super) fn choose(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        let key = (self.laws_in_force, facts.iter().map(|fact| fact.conclusion).chain([goal]).collect());
        if self.failures.get(&key).is_some_and(|most| *most >= choices) {
            return Ok(None);
        }
        let found = self.try_each_choice(facts, goal, choices)?;
        if found.is_none() && self.failures.len() < MOST_FAILURES {
            self.failures.insert(key, choices);
        }
        Ok(found)
    }

    fn try_each_choice(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        if let Some(proof) = self.by_instance(facts, goal, choices)? {
            return Ok(Some(proof));
        }
        for term in self.obstacles(facts, goal) {
            if self.induction
                && let Some(proof) = self.by_lemma(facts, goal, term, choices)?
            {
                return Ok(Some(proof));
            }
            // Induction on a variable does all that cases on it do, and a little more.
            if (!self.induction || !facts.is_empty())
                && let Some(proof) = self.by_cases(facts, goal, term, choices)?
            {
                return Ok(Some(proof));
            }
        }
        match if choices > 0 { self.detach(facts, choices)? } else { None } {
            Some((position, result)) => self.suppose(&without(facts, position), vec![result], goal, choices),
            None => Ok(None),
        }
    }

    /// The terms at which computation is stuck, the most often first, and then the other variables.
    fn obstacles(&self, facts: &[Proof], goal: Expr) -> Vec<Expr> {
        let terms = self.terms(facts, goal);
        let blocks = |term: Expr| {
            let is_blocked = |whole: &&Expr| matches!(self.store.parts(**whole), (Head::Plus | Head::Times, _, right) if right == term);
            terms.iter().filter(is_blocked).count()
        };
        let is_open = |term: Expr| !matches!(self.store.head(term), Head::Zero | Head::Successor);
        let mut obstacles: Vec<Expr> = terms
            .iter()
            .copied()
            .filter(|term| self.is_variable(*term) || (is_open(*term) && blocks(*term) > 0))
            .collect();
        obstacles.sort_by_cached_key(|term| std::cmp::Reverse(blocks(*term)));
        obstacles
    }

    /// Speculates that the goal holds with any number in a term's place, and proves that by induction. The facts that
    /// mention the term become conditions, unless the goal seems to hold without them.
    fn by_lemma(&mut self, facts: &[Proof], goal: Expr, term: Expr, choices: u32) -> Answer {
        let (mut conditions, others): (Vec<Proof>, Vec<Proof>) =
            facts.iter().cloned().partition(|fact| self.store.contains(fact.conclusion, term));
        if self.store.head(goal) == Head::Equal && !self.has_counterexample(&others, goal) {
            conditions.clear();
        }
        let conditional = (conditions.iter().rev())
            .fold(goal, |consequent, condition| self.store.make(Head::Implies, condition.conclusion, consequent));
        let lemma = self.store.generalise(conditional, term);
        let Some(proof) = self.by_induction(&others, lemma, choices)? else { return Ok(None) };
        Ok(Some(conditions.iter().fold(proof.all_elim(self.store, term), |major, minor| {
            Proof::by(Rule::ImpliesElim, [&major, minor], self.store.parts(major.conclusion).2)
        })))
    }

    pub(super) fn by_induction(&mut self, facts: &[Proof], universal: Expr, choices: u32) -> Answer {
        self.nested(|search| {
            let number = search.store.new_parameter(Range::Objects);
            let next = search.store.unary(Head::Successor, number);
            let [base, hypothesis, step] =
                [Expr::ZERO, number, next].map(|term| search.store.instantiate(universal, term));
            if search.has_counterexample(facts, hypothesis) {
                return Ok(None);
            }
            let Some(step) = search.assume(facts, hypothesis, step, choices)? else { return Ok(None) };
            let base = search.prove_soon(facts, base, choices)?;
            Ok(base.map(|base| Proof::rebuilt(search.store, Rule::Induction, &[base, step], number, universal)))
        })
    }

    /// With as few choices as will do.
    pub(super) fn prove_soon(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        (0..=choices).find_map(|fewer| self.prove(facts, goal, fewer).transpose()).transpose()
    }

    pub(super) fn by_any_cases(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        let terms = self.obstacles(facts, goal);
        terms.into_iter().find_map(|term| self.by_cases(facts, goal, term, choices).transpose()).transpose()
    }

    /// The term is 0 or a successor: for if the goal failed, it could not be 0, and Q7 would apply.
    fn by_cases(&mut self, facts: &[Proof], goal: Expr, term: Expr, choices: u32) -> Answer {
        let number = self.store.new_parameter(Range::Objects);
        let next = self.store.unary(Head::Successor, number);
        let mut cases = Vec::new();
        for value in [next, Expr::ZERO] {
            let identity = Proof::given(self.store.make(Head::Equal, term, value));
            let Some(case) = self.substitute(facts, &identity, (term, value), goal, choices)? else { return Ok(None) };
            cases.push(case);
        }
        let q7 = self.axiom(7, &[term]);
        let (_, not_zero, successor) = self.store.parts(q7.conclusion);
        let denial = Proof::given(self.store.not(goal));
        let absurdity = |case: &Proof| match case.rule {
            Some(Rule::FalsumElim) => case.above[0].clone(),
            _ if goal == Expr::FALSUM => case.clone(),
            _ => denial.not_elim(case),
        };
        let zero = absurdity(&cases[1]);
        let successor = Proof::by(Rule::ImpliesElim, [&q7, &zero.discharge(self.store, not_zero)], successor);
        if !zero.rests_on(denial.conclusion) {
            return Ok(Some(successor.some_elim(self.store, number, &cases[0])));
        }
        Ok(Some(successor.some_elim(self.store, number, &absurdity(&cases[0])).by_contradiction(self.store, goal)))
    }

    /// Trades a universal fact for one of its instances.
    fn by_instance(&mut self, facts: &[Proof], goal: Expr, choices: u32) -> Answer {
        for (position, fact) in facts.iter().enumerate() {
            if self.store.head(fact.conclusion) != Head::All(Range::Objects) {
                continue;
            }
            for term in self.instances(facts, goal) {
                let instance = fact.all_elim(self.store, term);
                if let Some(proof) = self.suppose(&without(facts, position), vec![instance], goal, choices)? {
                    return Ok(Some(proof));
                }
            }
        }
        Ok(None)
    }
}
