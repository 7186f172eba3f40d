//! What can be put together from the facts at a glance, with no assumption made.

use ndp_kernel::Rule;
use ndp_logic::{Name, Shape, Term};

use super::laws::{Meaning, instance_of};
use super::{Answer, Context, Search};
use crate::OutOfBudget;
use crate::equations::{Link, NormalForm};
use crate::forest::{Form, Id, Tree};

type Verdict = Result<bool, OutOfBudget>;

/// An atom is rewritten link by link up to this many. A longer chain is a calculation of its own.
const MOST_REWRITES: usize = 2;
/// Among more facts than this, most chains are for lines that will not be used, so no shorter one is looked for.
const FEW_FACTS: usize = 100;

impl Search<'_> {
    pub(super) fn is_evident(&mut self, context: &Context, id: Id) -> Verdict {
        self.passes(context, id, false)
    }

    /// Whether it would be evident if each part that needs an argument of its own had one.
    pub(super) fn is_hopeful(&mut self, context: &Context, id: Id) -> Verdict {
        self.passes(context, id, true)
    }

    fn passes(&mut self, context: &Context, id: Id, hopes: bool) -> Verdict {
        Ok(context.knows(id) || self.budget.nested(|| self.follows_from_parts(context, id, hopes))??)
    }

    pub(super) fn follows_from_parts(&mut self, context: &Context, id: Id, hopes: bool) -> Verdict {
        self.pace += 1;
        self.budget.spend(u64::from(self.pace.is_multiple_of(4)))?;
        Ok(match self.forest.table.form(id) {
            Form::And(left, right) => self.passes(context, left, hopes)? && self.passes(context, right, hopes)?,
            Form::Or(left, right) => self.passes(context, left, hopes)? || self.passes(context, right, hopes)?,
            Form::Exists => {
                for &term in &context.terms {
                    if self.instance(id, term)?.map_or(Ok(false), |it| self.passes(context, it, hopes))? {
                        return Ok(true);
                    }
                }
                false
            }
            Form::Equal => {
                let Some((left, right)) = self.formula(id).as_identity() else { return Ok(false) };
                left == right
                    || context.equations().map_or(Ok(false), |it| it.join(left, right, self.budget))?
                    || hopes && self.is_about_sets(context, id)
            }
            Form::Atom if self.equal_atom(context, id)?.is_some() => true,
            Form::Atom => {
                let Some(meaning) = self.enter(id) else { return Ok(false) };
                let passes = self.passes(context, meaning.says, hopes)?;
                self.entered.pop();
                passes
            }
            Form::Not(inner, _) => hopes || self.denial(inner).is_some(),
            Form::All | Form::Implies(..) | Form::Iff(..) => hopes,
            _ => false,
        })
    }

    pub(super) fn is_about_sets(&self, context: &Context, id: Id) -> bool {
        let sides = self.formula(id).as_identity().filter(|_| self.laws.has_sets());
        sides.is_some_and(|(left, right)| self.is_a_set(context, left) || self.is_a_set(context, right))
    }

    /// What an atom unfolds to, unless that has led back to it, as `x ∈ ⋃F` does if `⋃F ∈ F`.
    fn enter(&mut self, atom: Id) -> Option<Meaning> {
        let meaning = self.laws.meaning(self.forest, atom).filter(|it| it.rule != Rule::NotElim);
        meaning.filter(|_| !self.entered.contains(&atom)).inspect(|_| self.entered.push(atom))
    }

    fn denial(&mut self, atom: Id) -> Option<Tree> {
        self.laws.meaning(self.forest, atom).filter(|it| it.rule == Rule::NotElim).map(|it| it.law)
    }

    pub(super) fn normal_atom(
        &self,
        context: &Context,
        id: Id,
    ) -> Result<Option<(Name, Vec<NormalForm>)>, OutOfBudget> {
        let (Some(equations), Shape::Atom(predicate, terms)) = (context.equations(), self.formula(id).shape()) else {
            return Ok(None);
        };
        let terms = terms.iter().map(|term| equations.normal_form(term, self.budget));
        Ok(Some((predicate.clone(), terms.collect::<Result<_, _>>()?)))
    }

    /// A fact that differs from this atom only by terms that are equal.
    fn equal_atom(&self, context: &Context, id: Id) -> Result<Option<Id>, OutOfBudget> {
        Ok(self.normal_atom(context, id)?.and_then(|key| context.normal_atoms.1.get(&key).copied()))
    }

    /// The cheapest proof of it, if it is evident.
    pub(super) fn evidence(&mut self, context: &Context, id: Id) -> Answer {
        match context.facts.get(&id) {
            Some(&fact) => Ok(Some(fact)),
            None if self.is_evident(context, id)? => self.budget.nested(|| self.assemble(context, id))?,
            None => Ok(None),
        }
    }

    fn assemble(&mut self, context: &Context, id: Id) -> Answer {
        let mut found = Vec::new();
        match self.forest.table.form(id) {
            Form::And(left, right) => {
                let both = self.evidence(context, left)?.zip(self.evidence(context, right)?);
                found.extend(both.map(|(left, right)| self.infer(Rule::AndIntro, id, left, Some(right))));
            }
            Form::Or(left, right) => {
                for side in [left, right] {
                    found.extend(self.evidence(context, side)?.map(|side| self.infer(Rule::OrIntro, id, side, None)));
                }
            }
            Form::Exists => {
                for &term in &context.terms {
                    let Some(instance) = self.instance(id, term)? else { continue };
                    let (example, witness) = (self.evidence(context, instance)?, Some(self.witness(term)));
                    found.extend(example.map(|it| self.forest.infer(Rule::SomeIntro, id, &[it.into()], witness)));
                }
            }
            Form::Equal => {
                let Shape::Equal(left, right) = self.formula(id).shape().clone() else { return Ok(None) };
                found.extend(self.links(context, &left, &right)?.map(|links| self.calculation(context, &left, &links)));
            }
            Form::Atom => {
                if let Some(meaning) = self.enter(id) {
                    let unfolded = self.evidence(context, meaning.says)?;
                    self.entered.pop();
                    found.extend(unfolded.map(|it| self.infer(meaning.rule, id, meaning.law, Some(it))));
                }
                if let Some(fact) = self.equal_atom(context, id)? {
                    found.extend(self.rewritten(context, fact, id)?);
                }
            }
            Form::Not(inner, _) => found.extend(self.denial(inner)),
            _ => {}
        }
        Ok(found.into_iter().min_by_key(|&tree| self.forest[tree].cost))
    }

    fn links(&self, context: &Context, from: &Term, to: &Term) -> Result<Option<Vec<Link>>, OutOfBudget> {
        match context.equations() {
            _ if from == to => Ok(Some(Vec::new())),
            Some(equations) if context.facts.len() > FEW_FACTS => equations.first_chain(from, to, self.budget),
            Some(equations) => equations.chain(from, to, self.budget),
            None => Ok(None),
        }
    }

    fn law_of(&mut self, context: &Context, link: &Link) -> Tree {
        instance_of(self.forest, context.facts[&link.source], &link.instance)
    }

    /// That `start` is the term where the links end.
    fn calculation(&mut self, context: &Context, start: &Term, links: &[Link]) -> Tree {
        let same = self.id(&Shape::Equal(start.clone(), start.clone()).into());
        let mut tree = self.forest.infer(Rule::EqualIntro, same, &[], None);
        for link in links {
            let (law, says) =
                (self.law_of(context, link), self.id(&Shape::Equal(start.clone(), link.to.clone()).into()));
            tree = if self.forest[law].says == says { law } else { self.forest.by(Rule::EqualElim, says, [law, tree]) };
        }
        tree
    }

    /// One atom from another whose terms are equal to its own.
    fn rewritten(&mut self, context: &Context, fact: Id, wanted: Id) -> Answer {
        let shapes = [fact, wanted].map(|id| self.formula(id).shape().clone());
        let [Shape::Atom(predicate, mut terms), Shape::Atom(_, targets)] = shapes else { return Ok(None) };
        let mut tree = context.facts[&fact];
        for (place, target) in targets.into_iter().enumerate() {
            let Some(links) = self.links(context, &terms[place], &target)? else { return Ok(None) };
            let steps: Vec<(Tree, Term)> = match links.len() {
                ..=MOST_REWRITES => links.iter().map(|link| (self.law_of(context, link), link.to.clone())).collect(),
                _ => vec![(self.calculation(context, &terms[place], &links), target)],
            };
            for (law, to) in steps {
                terms[place] = to;
                let says = self.id(&Shape::Atom(predicate.clone(), terms.clone()).into());
                tree = self.infer(Rule::EqualElim, says, law, Some(tree));
            }
        }
        Ok(Some(tree))
    }
}
