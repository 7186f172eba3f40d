//! The moves that may lead nowhere, the likeliest first.

use ndp_kernel::Rule;
use ndp_logic::Shape;

use super::context::Conditional;
use super::terms::TermId;
use super::{Answer, Context, Search};
use crate::OutOfBudget;
use crate::forest::{Form, Id};

/// How many built terms are tried as examples at first. Each further choice allows four times as many.
const FIRST_EXAMPLES: usize = 60;
const MOST_EXAMPLES: usize = 4_000;
/// How many built terms the universal facts are applied to, as a last resort.
const FURTHER_TERMS: usize = 16;

/// Marks on a context's path, which are no statement's number.
const WITH_FURTHER_TERMS: Id = Id::MAX;
const WITH_EQUAL_SETS: Id = Id::MAX - 1;
/// Added to the number of what has been proved. A proof that only assumed it would not serve here.
const PROVED: Id = Id::MAX / 2;

type Way<'a> = fn(&mut Search<'a>, &Context, Id, u32) -> Answer;

impl<'a> Search<'a> {
    pub(super) fn choose(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        // Each with how many choices it counts for.
        let ways: [(u32, Way<'a>); 8] = [
            (0, Self::by_side_or_example),
            (1, Self::by_condition),
            (1, Self::by_cases),
            (1, Self::by_built_example),
            (1, Self::by_members),
            (1, Self::by_contradiction),
            (2, Self::by_equal_sets),
            (2, Self::by_further_terms),
        ];
        for (price, way) in ways {
            if let Some(tree) = choices.checked_sub(price).map_or(Ok(None), |left| way(self, context, goal, left))? {
                return Ok(Some(tree));
            }
        }
        Ok(None)
    }

    /// An example need not be at hand, so there is hope for any “some”.
    fn is_worth_trying(&mut self, context: &Context, id: Id) -> Result<bool, OutOfBudget> {
        Ok(self.forest.table.form(id) == Form::Exists || self.is_hopeful(context, id)?)
    }

    fn by_side_or_example(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        let Form::Or(left, right) = self.forest.table.form(goal) else {
            return self.by_example(context, goal, &context.terms, choices);
        };
        for side in [left, right] {
            if self.is_worth_trying(context, side)?
                && let Some(tree) = self.prove(context, None, side, choices)?
            {
                return Ok(Some(self.infer(Rule::OrIntro, goal, tree, None)));
            }
        }
        Ok(None)
    }

    fn by_example(&mut self, context: &Context, goal: Id, terms: &[TermId], choices: u32) -> Answer {
        if self.forest.table.form(goal) != Form::Exists {
            return Ok(None);
        }
        for &term in terms {
            if let Some(instance) = self.instance(goal, term)?
                && self.may_serve(context, instance, term)?
                && let Some(tree) = self.prove(context, None, instance, choices)?
            {
                return Ok(Some(self.forest.infer(Rule::SomeIntro, goal, &[tree.into()], Some(self.witness(term)))));
            }
        }
        Ok(None)
    }

    /// The universal facts have not been applied to a built term, so what is known of it proves little.
    fn may_serve(&mut self, context: &Context, instance: Id, term: TermId) -> Result<bool, OutOfBudget> {
        let is_unexplored = !context.terms.contains(&term) && !context.generalities.is_empty();
        Ok(is_unexplored || self.is_worth_trying(context, instance)?)
    }

    fn by_built_example(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        if self.forest.table.form(goal) != Form::Exists {
            return Ok(None);
        }
        let terms = self.built_terms(context, (FIRST_EXAMPLES << (2 * choices)).min(MOST_EXAMPLES))?;
        let context = &Context { built_for: Some(goal), ..context.clone() };
        let (small, large) = terms.split_at(terms.len().min(FIRST_EXAMPLES));
        match self.by_example(context, goal, small, choices)? {
            None => self.by_example(context, goal, large, 0),
            found => Ok(found),
        }
    }

    /// Proves what conditionals and negations need. What they then give can do no harm, so it is never taken back.
    fn by_condition(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        let (mut richer, mut conditionals) = (context.clone(), context.conditionals.clone());
        conditionals.sort_by_key(|it| (it.gives != goal, it.gives != self.falsum));
        for Conditional { rule, major, needs, gives } in conditionals {
            let attempt = (needs, richer.path.len());
            if richer.attempts.contains(&attempt)
                || needs == goal
                || Some(needs) == context.built_for
                || !self.is_worth_trying(&richer, needs)?
                || self.is_evident(&richer, gives)?
            {
                continue;
            }
            richer.attempts.push(attempt);
            let minor = self.prove(&richer, None, needs, choices)?;
            richer.attempts.pop();
            let Some(minor) = minor else { continue };
            let result = self.infer(rule, gives, major, Some(minor));
            richer.path.push(PROVED + gives);
            self.learn(&mut richer, result, false)?;
            self.saturate(&mut richer)?;
            if let Some(tree) = self.prove(&richer, None, goal, 0)? {
                return Ok(Some(tree));
            }
        }
        if richer.path.len() == context.path.len() { Ok(None) } else { self.prove(&richer, None, goal, choices + 1) }
    }

    fn by_cases(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        for cases in self.open_cases(context, true)? {
            if let Some(tree) = self.split(context, cases, goal, choices)? {
                return Ok(Some(tree));
            }
        }
        Ok(None)
    }

    /// Extensionality, for two names of whose members nothing has been said.
    fn by_members(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        let criterion = self.laws.criterion(self.forest, goal);
        criterion.map_or(Ok(None), |criterion| self.by_meaning(context, criterion, goal, choices))
    }

    fn by_contradiction(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        let denial = self.forest.table.negation(goal);
        if !self.is_classical || goal == self.falsum || context.knows(denial) {
            return Ok(None);
        }
        let Some(absurdity) = self.prove(context, Some(denial), self.falsum, choices)? else { return Ok(None) };
        if !self.forest[absurdity].needs(denial) {
            return Ok(Some(self.forest.reaching(goal, absurdity)));
        }
        let twice = self.forest.denying(denial, absurdity);
        Ok(Some(self.infer(Rule::DoubleNotElim, goal, twice, None)))
    }

    /// Asks whether a member of something is the same as a set at hand.
    fn by_equal_sets(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        if !self.laws.has_sets() || context.path.contains(&WITH_EQUAL_SETS) {
            return Ok(None);
        }
        let terms = context.terms.iter().map(|&term| self.terms[term].clone());
        let sets: Vec<_> = terms.filter(|term| self.is_a_set(context, term)).collect();
        let mut richer = context.clone();
        richer.path.push(WITH_EQUAL_SETS);
        for &atom in &context.atoms {
            let Shape::Atom(_, terms) = self.formula(atom).shape().clone() else { continue };
            let is_plain = self.laws.meaning(self.forest, atom).is_none();
            let Some(member) = terms.first().filter(|_| is_plain) else { continue };
            for other in sets.iter().filter(|other| *other != member) {
                let same = self.id(&Shape::Equal(member.clone(), other.clone()).into());
                if let Some(criterion) = self.laws.criterion(self.forest, same) {
                    self.learn(&mut richer, criterion.law, true)?;
                }
            }
        }
        if richer.facts.len() == context.facts.len() { Ok(None) } else { self.prove(&richer, None, goal, choices) }
    }

    /// Applies the universal facts to terms that are not at hand, such as `{x}`.
    fn by_further_terms(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        if context.generalities.is_empty() || context.path.contains(&WITH_FURTHER_TERMS) {
            return Ok(None);
        }
        let mut richer = context.clone();
        richer.path.push(WITH_FURTHER_TERMS);
        richer.terms.extend(self.built_terms(context, FURTHER_TERMS)?);
        if richer.terms.len() == context.terms.len() { Ok(None) } else { self.prove(&richer, None, goal, choices) }
    }
}
