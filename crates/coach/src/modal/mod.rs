//! A labelled tableau for the classical systems: NK with one world, and K, T, S4, S5 and H with many. It takes
//! quantified formulas and identities as sentence letters. It decides all of these but H with ↓, which is undecidable.
//!
//! Every rule is invertible, so nothing is ever taken back. A subproof that does not use its assumption stands for the
//! whole inference, which spares the other branch.

mod branch;
mod consequences;

use std::hash::BuildHasher;

use ndp_kernel::Rule;
use ndp_logic::{Formula, Instance, Name, Relation, Role, Shape};
use rustc_hash::FxBuildHasher;

use crate::forest::{Forest, Form, Id, Part, Tree};
use crate::propositional::conditional;
use crate::{Budget, OutOfBudget, Task};
use branch::{Branch, Entry, Position};

/// Why there is no tree.
enum Stop {
    OpenBranch,
    OutOfBudget,
}

impl From<OutOfBudget> for Stop {
    fn from(_: OutOfBudget) -> Self {
        Self::OutOfBudget
    }
}

struct Tableau<'a> {
    forest: &'a mut Forest,
    task: &'a Task,
    budget: &'a Budget<'a>,
    relations: Vec<Relation>,
    has_nominals: bool,
    branch: Branch,
    /// Until the first goal is denied, a □ goal may make its world at once: nothing can loop yet.
    is_at_start: bool,
}

pub(crate) fn prove(forest: &mut Forest, task: &Task, budget: &Budget<'_>) -> Result<Option<Tree>, OutOfBudget> {
    let mut branch = Branch::default();
    let mut note = |name: &Name, role| {
        if role == Role::World && !branch.worlds.contains(name) {
            branch.worlds.push(name.clone());
        }
    };
    task.given.iter().chain([&task.goal]).for_each(|statement| statement.for_each_name(&mut note));
    task.axioms.iter().for_each(|axiom| axiom.for_each_name(&mut note));
    let mut relations = Vec::new();
    task.formulas().for_each(|formula| note_relations(formula, &mut relations));
    let axioms = task.axioms.iter().map(|axiom| task.goal.with(axiom));
    for statement in axioms.chain(task.given.iter().cloned()) {
        let id = forest.table.id(&statement);
        branch.assume(forest, id);
    }
    let has_nominals = task.formulas().any(|formula| formula.language().hybrid);
    let goal = forest.table.id(&task.goal);
    let mut tableau = Tableau { forest, task, budget, relations, has_nominals, branch, is_at_start: true };
    match tableau.prove(goal) {
        Ok(tree) => Ok(Some(forest.reaching(goal, tree))),
        Err(Stop::OpenBranch) => Ok(None),
        Err(Stop::OutOfBudget) => Err(OutOfBudget),
    }
}

fn note_relations(formula: &Formula, found: &mut Vec<Relation>) {
    if let Shape::Modal(_, relation, _) | Shape::Sees(relation, _) = formula.shape()
        && !found.contains(relation)
    {
        found.push(relation.clone());
    }
    match formula.shape() {
        Shape::Not(part) | Shape::Modal(_, _, part) | Shape::At(_, part) => note_relations(part, found),
        Shape::Binary(_, left, right) => [left, right].into_iter().for_each(|part| note_relations(part, found)),
        Shape::Down(body) => note_relations(&body.open(body.variable()), found),
        _ => {}
    }
}

impl Tableau<'_> {
    fn allows(&self, rule: Rule) -> bool {
        self.task.rules.contains(rule)
    }

    /// Does some work under assumptions, and leaves the branch as it was.
    fn within(
        &mut self,
        assumed: Option<[Id; 2]>,
        world: Option<&Name>,
        work: impl FnOnce(&mut Self) -> Result<Tree, Stop>,
    ) -> Result<Part, Stop> {
        let (mark, was_at_start) = (self.branch.mark(), self.is_at_start);
        self.branch.worlds.extend(world.cloned());
        assumed.into_iter().flatten().for_each(|id| self.branch.assume(self.forest, id));
        let tree = self.budget.nested(|| work(self))??;
        self.branch.go_back(&mark);
        self.is_at_start = was_at_start;
        Ok(Part { assumed, tree })
    }

    /// Whether a part shows that the branch is closed without it.
    fn closes_anyway(&self, part: Part) -> bool {
        self.forest.is_absurd(part.tree) && !self.forest.uses_assumption(part)
    }

    /// A tree for the goal, or for ⊥.
    fn prove(&mut self, goal: Id) -> Result<Tree, Stop> {
        self.saturate()?;
        if let Some(tree) = self.branch.proof(goal).or(self.branch.absurdity) {
            return Ok(tree);
        }
        match self.forest.table.form(goal) {
            Form::Falsum => self.refute(),
            Form::Necessary if self.is_at_start => self.introduce(goal),
            Form::And(..) | Form::Implies(..) | Form::Not(..) | Form::Iff(..) | Form::At(_) | Form::Down(_) => {
                self.introduce(goal)
            }
            _ if self.branch.is_false(goal) => self.refute(),
            _ => {
                let negation = self.forest.table.negation(goal);
                let part = self.within(Some([negation; 2]), None, Self::refute)?;
                if self.closes_anyway(part) {
                    return Ok(part.tree);
                }
                let indirect = self.forest.denying(negation, part.tree);
                Ok(self.forest.by(Rule::DoubleNotElim, goal, [indirect]))
            }
        }
    }

    /// A tree for the goal by its introduction, or for ⊥.
    fn introduce(&mut self, goal: Id) -> Result<Tree, Stop> {
        let form = self.forest.table.form(goal);
        let world = (form == Form::Necessary).then(|| self.forest.new_name());
        let (rule, wanted) = match (form, conditional(form)) {
            (_, Some((rule, a, b))) => (rule, vec![(Some(a), b)]),
            (Form::And(a, b), _) => (Rule::AndIntro, vec![(None, a), (None, b)]),
            (Form::Iff(a, b), _) => (Rule::IffIntro, vec![(Some(a), b), (Some(b), a)]),
            (Form::At(inner), _) => (Rule::AtIntro, vec![(None, inner)]),
            (Form::Down(inner), _) => (Rule::DownIntro, vec![(None, inner)]),
            _ => {
                let across = world.as_ref().and_then(|world| self.forest.table.across(goal, world));
                let [access, there] = across.ok_or(Stop::OpenBranch)?;
                (Rule::NecessaryIntro, vec![(Some(access), there)])
            }
        };
        let mut parts = Vec::new();
        for (assumption, last) in wanted {
            let part = self.within(assumption.map(|id| [id; 2]), world.as_ref(), |this| this.prove(last))?;
            if self.closes_anyway(part) {
                return Ok(part.tree);
            }
            parts.push(Part { tree: self.forest.reaching(last, part.tree), ..part });
        }
        Ok(self.forest.infer(rule, goal, &parts, world.map(Instance::World)))
    }

    /// A tree for ⊥, at any world.
    fn refute(&mut self) -> Result<Tree, Stop> {
        self.is_at_start = false;
        loop {
            self.saturate()?;
            if let Some(absurdity) = self.branch.absurdity {
                return Ok(absurdity);
            }
            let entry = self.next_entry()?.ok_or(Stop::OpenBranch)?;
            let id = entry.id();
            self.branch.spend(id);
            let Some(major) = self.branch.proof(id) else {
                let tree = self.introduce(id)?;
                return Ok(self.branch.contradict(self.forest, tree));
            };
            match self.forest.table.form(id) {
                Form::Or(a, b) => return self.by_cases(Rule::OrElim, major, &[[a; 2], [b; 2]], None),
                Form::Implies(a, _) | Form::Iff(a, _) => {
                    let part = self.within(Some([a; 2]), None, Self::refute)?;
                    if self.closes_anyway(part) {
                        return Ok(part.tree);
                    }
                    let (lemma, falsum) = (self.forest.denying(a, part.tree), self.forest.table.falsum_beside(a));
                    self.branch.deny(self.forest, a, Rule::NotElim, falsum, Position::After(lemma));
                }
                _ => {
                    let world = self.forest.new_name();
                    let assumed = self.forest.table.across(id, &world).ok_or(Stop::OpenBranch)?;
                    return self.by_cases(Rule::PossibleElim, major, &[assumed], Some(world));
                }
            }
        }
    }

    fn by_cases(&mut self, rule: Rule, major: Tree, cases: &[[Id; 2]], world: Option<Name>) -> Result<Tree, Stop> {
        let falsum = self.forest.table.falsum_beside(self.forest[major].says);
        let mut parts = vec![Part::from(major)];
        for &assumed in cases {
            let part = self.within(Some(assumed), world.as_ref(), Self::refute)?;
            if self.closes_anyway(part) {
                return Ok(part.tree);
            }
            parts.push(Part { tree: self.forest.reaching(falsum, part.tree), ..part });
        }
        Ok(self.forest.infer(rule, falsum, &parts, world.map(Instance::World)))
    }

    /// The entry to work on: first one that does not really branch, then one that does, and last one that makes a world.
    fn next_entry(&mut self) -> Result<Option<Entry>, OutOfBudget> {
        let branch = &self.branch;
        self.budget.spend(1 + branch.entries.len() as u64 / 16)?;
        let is_absurd = |id| branch.is_false(id) || self.forest.table.form(id) == Form::Falsum;
        let rank = |entry: Entry| match (entry, self.forest.table.form(entry.id())) {
            _ if branch.is_spent(entry.id()) => None,
            (Entry::True(_), Form::Or(a, b)) if branch.is_true(a) || branch.is_true(b) => None,
            (Entry::True(_), Form::Or(a, b)) => Some(if is_absurd(a) || is_absurd(b) { 0 } else { 2 }),
            (Entry::False(_), Form::Implies(a, b) | Form::Not(a, b)) => {
                (!(branch.is_true(a) && is_absurd(b))).then_some(1)
            }
            (Entry::False(_), Form::Iff(a, b)) => {
                let is_settled = |id| branch.is_true(id) || branch.is_false(id);
                Some(if is_settled(a) || is_settled(b) { 1 } else { 3 })
            }
            (Entry::True(_), Form::Implies(a, b) | Form::Iff(a, b)) => {
                (!branch.is_false(a) && !branch.is_true(b)).then_some(4)
            }
            (Entry::False(_), Form::And(a, b)) => (!is_absurd(a) && !is_absurd(b)).then_some(5),
            _ => None,
        };
        let ranked = branch.entries.iter().filter_map(|&entry| Some((rank(entry)?, entry)));
        if let Some((_, entry)) = ranked.min_by_key(|&(rank, _)| rank) {
            return Ok(Some(entry));
        }
        for index in 0..branch.entries.len() {
            let entry = self.branch.entries[index];
            if self.asks_for_world(entry)
                && !self.branch.is_spent(entry.id())
                && !self.has_its_world(entry)?
                && !self.repeats_an_earlier_world(entry.id())?
            {
                return Ok(Some(entry));
            }
        }
        Ok(None)
    }

    fn asks_for_world(&self, entry: Entry) -> bool {
        let form = self.forest.table.form(entry.id());
        matches!((entry, form), (Entry::True(_), Form::Possible) | (Entry::False(_), Form::Necessary))
    }

    /// Whether some world that is seen already is as the entry asks.
    fn has_its_world(&mut self, entry: Entry) -> Result<bool, OutOfBudget> {
        self.budget.spend(1 + self.branch.entries.len() as u64 / 16)?;
        let table = &mut self.forest.table;
        let is_access = |&&other: &&Entry| matches!(other, Entry::True(id) if table.form(id) == Form::Sees);
        let accesses = self.branch.entries.iter().filter(is_access).map(|access| &table[access.id()]);
        let own = accesses.filter(|access| access.label == table[entry.id()].label);
        let seen: Vec<Name> = own.filter_map(|access| Some(access.formula.as_sees()?.1.clone())).collect();
        let branch = &self.branch;
        let is_met = seen.iter().filter_map(|world| table.across(entry.id(), world)).any(|[access, there]| {
            branch.is_true(access)
                && if entry == Entry::True(entry.id()) { branch.is_true(there) } else { branch.is_false(there) }
        });
        if is_met {
            self.branch.spend(entry.id());
        }
        Ok(is_met)
    }

    /// The loop check: a world that is just like an earlier one needs no successors of its own.
    fn repeats_an_earlier_world(&self, id: Id) -> Result<bool, OutOfBudget> {
        let can_loop = self.allows(Rule::Transitive) || !self.task.axioms.is_empty() || self.has_nominals;
        let Some(own) = self.forest.table[id].label.as_ref().filter(|own| can_loop && !self.task.taken.contains(*own))
        else {
            return Ok(false);
        };
        let profile = self.profile(own)?;
        for earlier in self.branch.worlds.iter().take_while(|&world| world != own) {
            if self.profile(earlier)? == profile {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Hashes of what is said at a world, and of what the worlds that see it pass on beyond it.
    fn profile(&self, world: &Name) -> Result<Vec<u64>, OutOfBudget> {
        let (table, entries) = (&self.forest.table, &self.branch.entries);
        self.budget.spend(1 + entries.len() as u64 / 4)?;
        let watchers = entries.iter().filter(|entry| self.allows(Rule::Transitive) && self.branch.is_true(entry.id()));
        let watchers: Vec<_> = (watchers.map(|entry| &table[entry.id()]))
            .filter_map(|access| Some((&access.label, access.formula.as_sees().filter(|(_, to)| *to == world)?.0)))
            .collect();
        let mut profile = Vec::new();
        for &entry in entries {
            let (statement, is_true) = (&table[entry.id()], entry == Entry::True(entry.id()));
            let is_passed_on = match statement.formula.shape() {
                Shape::Sees(..) => continue,
                Shape::Nominal(name) if name == world && !self.task.taken.contains(name) => continue,
                Shape::Modal(_, relation, _) => {
                    !self.asks_for_world(entry) && watchers.contains(&(&statement.label, relation))
                }
                _ => false,
            };
            let is_here = statement.label.as_ref() == Some(world);
            for (kind, _) in [is_here, is_passed_on].into_iter().enumerate().filter(|&(_, applies)| applies) {
                profile.push(FxBuildHasher.hash_one((kind, is_true, &statement.formula)));
            }
        }
        profile.sort_unstable();
        profile.dedup();
        Ok(profile)
    }
}
