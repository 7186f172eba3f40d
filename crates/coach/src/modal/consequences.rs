//! The tableau rules that neither branch nor make a world.

use std::collections::BTreeSet;

use ndp_kernel::Rule;
use ndp_logic::{Name, Shape, Statement, at, sees};

use super::Tableau;
use super::branch::{Entry, Position};
use crate::OutOfBudget;
use crate::forest::{Form, Id};
use crate::propositional::detachments;

/// In symbols.
const LONG_DISJUNCTION: usize = 60;

impl Tableau<'_> {
    /// Draws consequences until there are no more, or the branch closes.
    pub(super) fn saturate(&mut self) -> Result<(), OutOfBudget> {
        while self.branch.absurdity.is_none() {
            self.forest.has_room()?;
            let (entries, worlds) = self.branch.settled;
            if let Some(&entry) = self.branch.entries.get(entries) {
                self.budget.tick()?;
                self.branch.settled.0 += 1;
                self.unfold(entry);
                self.detach(entry);
                self.pair_with_earlier(entries)?;
            } else if let Some(world) = self.branch.worlds.get(worlds).cloned() {
                self.branch.settled.1 += 1;
                self.assume_at_world(&world);
            } else {
                self.detach_again()?;
                if self.branch.entries.len() == entries {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Goes once down the entries, but only to those with a part that has been settled since the last time.
    fn detach_again(&mut self) -> Result<(), OutOfBudget> {
        let (end, mut woken, mut next, mut looks) = (self.branch.entries.len(), BTreeSet::new(), 0, 0);
        let mut seen = std::mem::replace(&mut self.branch.detached, end);
        loop {
            let wholes = self.branch.entries[seen..].iter().flat_map(|entry| self.forest.table.wholes(entry.id()));
            let entries = wholes.inspect(|_| looks += 1).flat_map(|&whole| self.branch.entries_of(whole));
            woken.extend(entries.filter(|index| (next..end).contains(index)));
            let Some(index) = woken.pop_first() else { return self.budget.spend(1 + looks / 16) };
            (seen, next) = (self.branch.entries.len(), index + 1);
            self.detach(self.branch.entries[index]);
        }
    }

    /// What holds at every world.
    fn assume_at_world(&mut self, world: &Name) {
        for axiom in &self.task.axioms {
            let id = self.forest.table.id(&at(world, axiom));
            self.branch.assume(self.forest, id);
        }
        if self.allows(Rule::Reflexive) {
            for relation in &self.relations {
                let id = self.forest.table.id(&sees(&Some(world.clone()), relation, world));
                self.branch.derive(self.forest, Rule::Reflexive, id, []);
            }
        }
        if self.has_nominals && self.allows(Rule::NominalIntro) {
            let id = self.forest.table.id(&at(world, &Shape::Nominal(world.clone()).into()));
            self.branch.derive(self.forest, Rule::NominalIntro, id, []);
        }
    }

    /// What follows from an entry alone.
    fn unfold(&mut self, entry: Entry) {
        let (id, symmetric) = (entry.id(), self.allows(Rule::Symmetric));
        let Self { branch, forest, .. } = self;
        let proof = branch.proof(id).filter(|_| entry == Entry::True(id));
        match (proof, forest.table.form(id)) {
            (Some(major), Form::And(a, b)) => {
                [a, b].into_iter().for_each(|side| branch.derive(forest, Rule::AndElim, side, [major]));
            }
            (Some(major), Form::At(inner)) => branch.derive(forest, Rule::AtElim, inner, [major]),
            (Some(major), Form::Down(inner)) => branch.derive(forest, Rule::DownElim, inner, [major]),
            (Some(access), Form::Sees) if symmetric => {
                let Statement { label, formula } = &forest.table[id];
                if let Some((from, (relation, to))) = label.as_ref().zip(formula.as_sees()) {
                    let back = forest.table.id(&sees(&Some(to.clone()), relation, from));
                    branch.derive(forest, Rule::Symmetric, back, [access]);
                }
            }
            // Each side's negation is a lemma to share, or every branch would climb the whole disjunction by ∨I.
            (None, Form::Or(a, b)) if forest.table[id].formula.size() > LONG_DISJUNCTION => {
                for side in [a, b] {
                    let assumption = forest.given(side);
                    let whole = forest.by(Rule::OrIntro, id, [assumption]);
                    let absurdity = branch.contradict(forest, whole);
                    let (lemma, falsum) = (forest.denying(side, absurdity), forest.table.falsum_beside(side));
                    branch.deny(forest, side, Rule::NotElim, falsum, Position::After(lemma));
                }
            }
            (None, Form::Or(a, b)) => {
                [a, b].into_iter().for_each(|side| branch.deny(forest, side, Rule::OrIntro, id, Position::Alone));
            }
            (None, Form::At(inner)) => branch.deny(forest, inner, Rule::AtIntro, id, Position::Alone),
            (None, Form::Down(inner)) => branch.deny(forest, inner, Rule::DownIntro, id, Position::Alone),
            _ => {}
        }
    }

    /// What follows from an entry once one of its sides is settled.
    fn detach(&mut self, entry: Entry) {
        let Self { branch, forest, .. } = self;
        match (entry, forest.table.form(entry.id())) {
            (Entry::True(id), form) => {
                let Some(major) = branch.proof(id) else { return };
                for (rule, antecedent, consequent) in detachments(form) {
                    if let Some(minor) = branch.proof(antecedent) {
                        branch.derive(forest, rule, consequent, [major, minor]);
                    } else if branch.is_false(consequent) || forest.table.form(consequent) == Form::Falsum {
                        branch.deny(forest, antecedent, rule, consequent, Position::After(major));
                    }
                }
            }
            (Entry::False(id), Form::And(a, b)) => match (branch.proof(a), branch.proof(b)) {
                (Some(left), _) => branch.deny(forest, b, Rule::AndIntro, id, Position::After(left)),
                (_, Some(right)) => branch.deny(forest, a, Rule::AndIntro, id, Position::Before(right)),
                _ => {}
            },
            _ => {}
        }
    }

    /// What follows from the entry at `index` together with one before it.
    fn pair_with_earlier(&mut self, index: usize) -> Result<(), OutOfBudget> {
        let new = self.branch.entries[index];
        let is_modal = matches!(self.forest.table.form(new.id()), Form::Necessary | Form::Possible | Form::Sees);
        if is_modal || self.has_nominals {
            self.budget.spend(index as u64 / 16)?;
            for earlier in 0..=index {
                let old = self.branch.entries[earlier];
                for (link, other) in [(new, old), (old, new)] {
                    match (link, self.forest.table.form(link.id())) {
                        (Entry::True(access), Form::Sees) => self.carry_across(access, other),
                        (Entry::True(naming), Form::Nominal) => self.carry_to_namesake(naming, other),
                        _ => {}
                    }
                }
            }
        }
        Ok(())
    }

    fn carry_across(&mut self, access: Id, entry: Entry) {
        let (id, transitive) = (entry.id(), self.allows(Rule::Transitive));
        let Self { branch, forest, .. } = self;
        let (form, Some(link)) = (forest.table.form(id), branch.proof(access)) else { return };
        let (from, other) = (&forest.table[access], &forest.table[id]);
        let Some((relation, to)) = from.formula.as_sees() else { return };
        match (entry, form, other.formula.shape()) {
            (Entry::True(_), Form::Necessary, Shape::Modal(_, own, body))
            | (Entry::False(_), Form::Possible, Shape::Modal(_, own, body))
                if other.label == from.label && own == relation =>
            {
                let there = forest.table.id(&at(to, body));
                match branch.proof(id).filter(|_| form == Form::Necessary) {
                    Some(major) => branch.derive(forest, Rule::NecessaryElim, there, [major, link]),
                    None => branch.deny(forest, there, Rule::PossibleIntro, id, Position::After(link)),
                }
            }
            (Entry::True(_), _, Shape::Sees(own, _))
                if transitive && other.label.as_ref() == Some(to) && own == relation =>
            {
                let whole = forest.table.id(&from.with(&other.formula));
                if let Some(onwards) = branch.proof(id) {
                    branch.derive(forest, Rule::Transitive, whole, [link, onwards]);
                }
            }
            _ => {}
        }
    }

    /// By `s: i`, what is said at s is said at i, and what sees s sees i; and the other way round.
    fn carry_to_namesake(&mut self, naming: Id, entry: Entry) {
        let Self { branch, forest, .. } = self;
        let Statement { label: Some(one), formula } = forest.table[naming].clone() else { return };
        let (Some(other), Some(major)) = (formula.as_nominal(), branch.proof(naming)) else { return };
        for (from, to) in [(&one, other), (other, &one)].into_iter().filter(|(from, to)| from != to) {
            let source = &forest.table[entry.id()];
            let moved = (source.label.as_ref() == Some(from)).then(|| at(to, &source.formula));
            let seen = source.formula.as_sees().filter(|(_, world)| *world == from);
            for result in moved.into_iter().chain(seen.map(|(relation, _)| sees(&source.label, relation, to))) {
                let id = forest.table.id(&result);
                match (entry, branch.proof(entry.id())) {
                    (Entry::True(_), Some(source)) => branch.derive(forest, Rule::NominalElim, id, [major, source]),
                    _ => branch.deny(forest, id, Rule::NominalElim, entry.id(), Position::After(major)),
                }
            }
        }
    }
}
