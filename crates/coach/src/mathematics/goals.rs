//! The moves that cannot spoil a proof: taking the goal apart, unfolding it, and taking cases.

use std::ops::RangeInclusive;

use ndp_kernel::Rule;

use super::laws::Meaning;
use super::{Answer, Context, Search};
use crate::OutOfBudget;
use crate::forest::{Form, Id, Tree};

/// One witness can lead to another without end, as in a dense order. Past this many, to name one is a choice.
const FREE_GENERATIONS: u32 = 2;
/// These take the search's share of the memory.
const MOST_RESULTS: usize = 200_000;

/// Gives up on a branch as soon as one part of it has no proof.
macro_rules! or_fail {
    ($answer:expr) => {
        match $answer {
            Some(found) => found,
            None => return Ok(None),
        }
    };
}

impl Search<'_> {
    /// A proof with at most so many choices on any branch.
    pub(super) fn prove(&mut self, context: &Context, assumed: Option<Id>, goal: Id, choices: u32) -> Answer {
        self.budget.spend(2 + (context.facts.len() + context.conditionals.len()) as u64 / 32)?;
        if self.results.len() > MOST_RESULTS {
            return Err(OutOfBudget);
        }
        let mut context = context.clone();
        self.add_terms(&mut context, goal);
        if let Some(assumed) = assumed {
            self.add_terms(&mut context, assumed);
            context.path.push(assumed);
        }
        let key = (context.key(), goal);
        let least = match self.results.get(&key) {
            Some(&Ok(tree)) => return Ok(Some(tree)),
            Some(&Err(failed)) if failed >= choices => return Ok(None),
            Some(&Err(failed)) => failed + 1,
            None => 0,
        };
        // To come back to this goal on the way to it is no progress.
        self.results.insert(key.clone(), Err(choices));
        if let Some(assumed) = assumed {
            let tree = self.assumption(assumed);
            self.learn(&mut context, tree, false)?;
            context.facts.insert(assumed, tree);
        }
        self.saturate(&mut context)?;
        let found = self.budget.nested(|| self.work_on(&context, goal, least..=choices))??;
        self.results.insert(key, found.ok_or(choices));
        Ok(found)
    }

    fn work_on(&mut self, context: &Context, goal: Id, limits: RangeInclusive<u32>) -> Answer {
        let choices = *limits.end();
        let explosion = context.facts.get(&self.falsum).map(|&absurdity| self.forest.reaching(goal, absurdity));
        let at_once = self.evidence(context, goal)?.into_iter().chain(explosion);
        if let Some(tree) = at_once.min_by_key(|&tree| self.forest[tree].cost) {
            return Ok(Some(tree));
        }
        let form = self.forest.table.form(goal);
        if matches!(form, Form::Implies(..) | Form::Iff(..) | Form::Not(..) | Form::All) {
            return self.introduce(context, goal, choices);
        }
        let has_parts = matches!(form, Form::And(..)) || self.unfolding(context, goal).is_some();
        if let Some(cases) = self.free_cases(context)? {
            let early = or_fail!(self.split(context, cases, goal, choices)?);
            // If only one part of the goal needs the cases, it is shorter to take them there.
            let is_by_cases = self.forest[early].rule == Some(Rule::OrElim);
            let late = if has_parts && is_by_cases { self.introduce(context, goal, choices)? } else { None };
            return Ok(late.filter(|&late| self.forest[late].cost < self.forest[early].cost).or(Some(early)));
        } else if has_parts {
            return self.introduce(context, goal, choices);
        }
        // An easy part of a hard proof is to be as plain as it would be alone.
        for choices in limits {
            if let Some(tree) = self.choose(context, goal, choices)? {
                return Ok(Some(tree));
            }
        }
        Ok(None)
    }

    fn unfolding(&mut self, context: &Context, goal: Id) -> Option<Meaning> {
        match self.is_about_sets(context, goal) {
            true => self.laws.criterion(self.forest, goal),
            false => self.laws.meaning(self.forest, goal).filter(|it| it.rule != Rule::NotElim),
        }
    }

    fn introduce(&mut self, context: &Context, goal: Id, choices: u32) -> Answer {
        let form = self.forest.table.form(goal);
        let mut part = |assumed, aim| self.prove(context, assumed, aim, choices);
        Ok(Some(match form {
            Form::And(left, right) => {
                let both = [or_fail!(part(None, left)?), or_fail!(part(None, right)?)];
                self.forest.by(Rule::AndIntro, goal, both)
            }
            Form::Implies(left, right) => {
                let body = or_fail!(part(Some(left), right)?);
                self.forest.by(Rule::ImpliesIntro, goal, [body.assuming(left)])
            }
            Form::Iff(left, right) => {
                let (there, back) = (or_fail!(part(Some(left), right)?), or_fail!(part(Some(right), left)?));
                self.forest.by(Rule::IffIntro, goal, [there.assuming(left), back.assuming(right)])
            }
            Form::Not(inner, falsum) => {
                let absurdity = or_fail!(part(Some(inner), falsum)?);
                self.forest.denying(inner, absurdity)
            }
            Form::All => {
                let (parameter, mut inside) = (or_fail!(self.parameter(context, goal)), context.clone());
                let instance = or_fail!(self.instance(goal, parameter)?);
                inside.add_term(parameter);
                let body = or_fail!(self.prove(&inside, None, instance, choices)?);
                self.forest.infer(Rule::AllIntro, goal, &[body.into()], Some(self.witness(parameter)))
            }
            _ => {
                let meaning = or_fail!(self.unfolding(context, goal));
                return self.by_meaning(context, meaning, goal, choices);
            }
        }))
    }

    pub(super) fn by_meaning(&mut self, context: &Context, meaning: Meaning, goal: Id, choices: u32) -> Answer {
        let unfolded = or_fail!(self.prove(context, None, meaning.says, choices)?);
        Ok(Some(self.infer(meaning.rule, goal, meaning.law, Some(unfolded))))
    }

    /// The cases that tell something new: those that it is a choice to take, or else the others.
    pub(super) fn open_cases(&mut self, context: &Context, are_choices: bool) -> Result<Vec<Tree>, OutOfBudget> {
        let mut open = Vec::new();
        for cases in &context.cases {
            let id = self.forest[cases.tree].says;
            let is_remote = self.forest.table.form(id) == Form::Exists && self.generation(id) > FREE_GENERATIONS;
            if (cases.is_choice || is_remote) == are_choices && !self.follows_from_parts(context, id, false)? {
                open.push(cases.tree);
            }
        }
        Ok(open)
    }

    /// A witness is named before cases are taken, or each case would name it again.
    fn free_cases(&mut self, context: &Context) -> Answer {
        let open = self.open_cases(context, false)?;
        Ok(open.into_iter().min_by_key(|&tree| self.forest.table.form(self.forest[tree].says) != Form::Exists))
    }

    /// If a case does not use its assumption, its proof serves for the whole.
    pub(super) fn split(&mut self, context: &Context, major: Tree, goal: Id, choices: u32) -> Answer {
        let (id, mut inside) = (self.forest[major].says, context.clone());
        inside.cases.retain(|cases| cases.tree != major);
        let (rule, assumptions, witness) = if let Form::Or(left, right) = self.forest.table.form(id) {
            (Rule::OrElim, vec![left, right], None)
        } else {
            let parameter = or_fail!(self.parameter(context, id));
            self.note_witness(parameter, id);
            inside.add_term(parameter);
            (Rule::SomeElim, vec![or_fail!(self.instance(id, parameter)?)], Some(self.witness(parameter)))
        };
        let mut parts = vec![major.into()];
        for assumed in assumptions {
            let case = or_fail!(self.prove(&inside, Some(assumed), goal, choices)?);
            if !self.forest[case].needs(assumed) {
                return Ok(Some(case));
            }
            parts.push(case.assuming(assumed));
        }
        Ok(Some(self.forest.infer(rule, goal, &parts, witness)))
    }
}
