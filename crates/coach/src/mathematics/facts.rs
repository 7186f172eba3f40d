//! All that follows from the facts without a case or a choice.

use std::rc::Rc;

use ndp_kernel::Rule;
use ndp_logic::{Connective, Formula, Pattern, Shape, Term};

use super::context::{Cases, Conditional, General, Generality};
use super::terms::TermId;
use super::{Context, Search};
use crate::OutOfBudget;
use crate::equations::{Equations, is_equation};
use crate::forest::{Form, Id, Tree};

/// With this many facts, no more instances are made.
const MOST_FACTS: usize = 2_000;
/// What has been calculated for other contexts is forgotten once it comes to so many equations.
const MOST_EQUATIONS: usize = 40_000;

type Done = Result<(), OutOfBudget>;

/// For a conditional about three or more things: the atoms of its condition, if they mention them all.
fn chained_atoms(pattern: &Pattern) -> Option<Vec<&Formula>> {
    let (condition, _) = pattern.matrix().as_binary(Connective::Implies).filter(|_| pattern.holes() >= 3)?;
    let (mut pending, mut atoms) = (vec![condition], Vec::new());
    while let Some(part) = pending.pop() {
        match part.shape() {
            Shape::Binary(Connective::And, left, right) => pending.extend([right, left]),
            Shape::Atom(..) => atoms.push(part),
            _ => {}
        }
    }
    let all = atoms.iter().try_fold(pattern.unbound(), |so_far, atom| so_far.with_formula(atom, atom))?;
    pattern.solution(&all).map(|_| atoms)
}

impl Search<'_> {
    pub(super) fn learn(&mut self, context: &mut Context, tree: Tree, is_instance: bool) -> Done {
        if context.knows(self.forest[tree].says) {
            return Ok(());
        }
        context.facts.insert(self.forest[tree].says, tree);
        self.budget.nested(|| self.take_apart(context, tree, is_instance))?
    }

    pub(super) fn take_apart(&mut self, context: &mut Context, tree: Tree, is_instance: bool) -> Done {
        self.budget.tick()?;
        let id = self.forest[tree].says;
        let conditional = |rule, needs, gives| Conditional { rule, major: tree, needs, gives };
        let generality = |kind| Generality { tree, kind, done: 0 };
        match self.forest.table.form(id) {
            Form::And(left, right) => {
                for side in [left, right] {
                    let part = self.infer(Rule::AndElim, side, tree, None);
                    self.learn(context, part, is_instance)?;
                }
            }
            Form::Or(..) | Form::Exists => context.cases.push(Cases { tree, is_choice: is_instance }),
            Form::Not(inner, falsum) => context.conditionals.push(conditional(Rule::NotElim, inner, falsum)),
            Form::Implies(left, right) => context.conditionals.push(conditional(Rule::ImpliesElim, left, right)),
            Form::Iff(left, right) => {
                context
                    .conditionals
                    .extend([(left, right), (right, left)].map(|(a, b)| conditional(Rule::IffElim, a, b)));
            }
            Form::All if is_equation(self.formula(id)) => {
                context.identities.push(id);
                // Calculation alone does not get at the members of its sides.
                let has_members = self.laws.has_sets() && !self.forest.table.is_axiom(id);
                context.generalities.extend(has_members.then(|| generality(General::Universal)));
            }
            Form::All => {
                let is_chaining = self.formula(id).leading_universals() >= 3
                    && chained_atoms(&Pattern::of_universal(self.formula(id), usize::MAX)).is_some();
                context.generalities.push(generality(if is_chaining { General::Chaining } else { General::Universal }));
            }
            Form::Equal if is_equation(self.formula(id)) => {
                context.identities.push(id);
                let is_plain = |term: &Term| matches!(term, Term::Name(name) if name.symbol().is_none());
                if self.formula(id).as_identity().is_some_and(|(s, t)| !is_plain(s) || !is_plain(t))
                    && let Some(members) = self.laws.criterion(self.forest, id)
                {
                    context.generalities.push(generality(General::SameMembers(members.says)));
                }
            }
            Form::Atom => {
                context.atoms.push(id);
                if let Some(meaning) = self.laws.meaning(self.forest, id) {
                    let unfolded = self.infer(meaning.rule, meaning.says, meaning.law, Some(tree));
                    self.learn(context, unfolded, is_instance)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Stops early at a contradiction.
    pub(super) fn saturate(&mut self, context: &mut Context) -> Done {
        loop {
            self.forest.has_room()?;
            self.instantiate(context)?;
            self.calculate(context)?;
            let (before, mut waiting) = (context.facts.len(), Vec::new());
            for conditional in std::mem::take(&mut context.conditionals) {
                let Conditional { rule, major, needs, gives } = conditional;
                if context.knows(gives) || context.knows(self.falsum) {
                    continue;
                } else if !self.is_evident(context, needs)? {
                    waiting.push(conditional);
                } else if !(self.forest.table.form(gives) == Form::Equal && self.is_evident(context, gives)?)
                    && let Some(minor) = self.evidence(context, needs)?
                {
                    let result = self.infer(rule, gives, major, Some(minor));
                    self.learn(context, result, false)?;
                }
            }
            context.conditionals.splice(..0, waiting);
            if context.facts.len() == before || context.knows(self.falsum) {
                return self.calculate(context);
            }
        }
    }

    fn instantiate(&mut self, context: &mut Context) -> Done {
        let mut next = 0;
        while let Some(&Generality { tree, kind, done }) = context.generalities.get(next) {
            let extent = match kind {
                General::Chaining => context.terms.len() + context.atoms.len() + context.normal_atoms.0,
                _ => context.terms.len(),
            };
            (context.generalities[next].done, next) = (extent, next + 1);
            match kind {
                _ if done == extent || context.facts.len() > MOST_FACTS => {}
                General::Chaining => self.chain(context, tree)?,
                General::Universal => {
                    for at in done..extent {
                        if let Some(instance) = self.applied(tree, context.terms[at])? {
                            self.learn(context, instance, true)?;
                        }
                    }
                }
                General::SameMembers(members) => {
                    for at in done..extent {
                        let instance = self.instance(members, context.terms[at])?;
                        let Some(Form::Iff(a, b)) = instance.map(|it| self.forest.table.form(it)) else { continue };
                        let way = |(needs, gives)| Conditional { rule: Rule::EqualElim, major: tree, needs, gives };
                        context.conditionals.extend([(a, b), (b, a)].map(way));
                    }
                }
            }
        }
        Ok(())
    }

    fn applied(&mut self, universal: Tree, term: TermId) -> Result<Option<Tree>, OutOfBudget> {
        let Some(says) = self.instance(self.forest[universal].says, term)? else { return Ok(None) };
        let witness = Some(self.witness(term));
        let made = self.inferences.entry((says, universal, None));
        Ok(Some(*made.or_insert_with(|| self.forest.infer(Rule::AllElim, says, &[universal.into()], witness))))
    }

    /// Makes the instances whose conditions are among the atoms, and whose terms are at hand.
    fn chain(&mut self, context: &mut Context, universal: Tree) -> Done {
        let pattern = Pattern::of_universal(self.formula(self.forest[universal].says), usize::MAX);
        let (atoms, mut found) = (self.atoms_and_their_equals(context)?, vec![pattern.unbound()]);
        for wanted in chained_atoms(&pattern).unwrap_or_default() {
            self.budget.spend(1 + (found.len() * atoms.len()) as u64 / 8)?;
            found = found
                .iter()
                .flat_map(|so_far| atoms.iter().filter_map(|atom| so_far.with_formula(wanted, atom)))
                .take(MOST_FACTS)
                .collect();
        }
        for terms in found.iter().filter_map(|bindings| pattern.solution(bindings)) {
            self.budget.tick()?;
            let mut instance = Some(universal);
            for term in &terms {
                let term = Some(self.terms.number(term)).filter(|term| context.terms.contains(term));
                instance = instance.zip(term).map_or(Ok(None), |(tree, term)| self.applied(tree, term))?;
            }
            instance.map_or(Ok(()), |instance| self.learn(context, instance, true))?;
        }
        Ok(())
    }

    /// The atoms, and then each again with its terms replaced by the first at hand that are equal to them.
    fn atoms_and_their_equals(&self, context: &Context) -> Result<Vec<Formula>, OutOfBudget> {
        let mut atoms: Vec<Formula> = context.atoms.iter().map(|&atom| self.formula(atom).clone()).collect();
        let Some(equations) = context.equations() else { return Ok(atoms) };
        let normal = |term: &Term| equations.normal_form(term, self.budget);
        let at_hand = context.terms.iter().map(|&term| Ok((normal(&self.terms[term])?, &self.terms[term])));
        let at_hand = at_hand.collect::<Result<Vec<_>, OutOfBudget>>()?;
        for &atom in &context.atoms {
            let Shape::Atom(predicate, terms) = self.formula(atom).shape() else { continue };
            let first = |term: &Term| {
                let own = normal(term)?;
                Ok(at_hand.iter().find(|(form, _)| *form == own).map_or(term, |(_, first)| first).clone())
            };
            let equal =
                Formula::from(Shape::Atom(predicate.clone(), terms.iter().map(first).collect::<Result<_, _>>()?));
            atoms.extend((!atoms.contains(&equal)).then_some(equal));
        }
        Ok(atoms)
    }

    /// Brings the consequences of the identities up to date.
    fn calculate(&mut self, context: &mut Context) -> Done {
        let done = context.equations.as_ref().map_or(0, |(done, _)| *done);
        if done < context.identities.len() {
            if !self.equations.contains_key(&context.identities) {
                let (none, more) = (Equations::default(), context.identities[done..].iter());
                let more = more.map(|&id: &Id| (id, self.formula(id)));
                let all = context.equations().unwrap_or(&none).with(more, self.effort, self.budget)?;
                self.equations_kept += all.weight();
                if self.equations_kept > MOST_EQUATIONS {
                    self.equations.clear();
                    self.equations_kept = all.weight();
                }
                self.equations.insert(context.identities.clone(), Rc::new(all));
            }
            context.equations = Some((context.identities.len(), self.equations[&context.identities].clone()));
            context.normal_atoms = Default::default();
        }
        for at in context.normal_atoms.0..context.atoms.len() {
            let Some(key) = self.normal_atom(context, context.atoms[at])? else { break };
            context.normal_atoms.1.entry(key).or_insert(context.atoms[at]);
            context.normal_atoms.0 = at + 1;
        }
        Ok(())
    }
}
