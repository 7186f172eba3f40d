//! Whether a move is automatic, and how soon it is worth showing. Both follow from its form, so a new rule needs neither.

use ndp_kernel::System;
use ndp_planner::Kind;
use ndp_systems::book::{Expression, Form, Method, Operator, Premise};

use super::site::Site;
use super::ways::{Fitting, is_letter};
use crate::lemma::{Claim, Unproved};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    First,
    /// A replacement, which is shown after the other rules.
    Second,
    /// It supposes the goal false. That fits any goal, so it is shown only where no move of the goal's is automatic.
    Indirect,
    /// It belongs under More.
    Last,
}

impl Fitting<'_> {
    /// Automatic if it cannot spoil the proof, and leaves something simpler than it found.
    pub fn kind(&self, site: &Site<'_>) -> Kind {
        let is_automatic = !self.is_partial
            && (self.finishes_goal() || self.simplifies(site) && !self.is_used_up(site) && self.is_invertible(site));
        if is_automatic { Kind::Automatic } else { Kind::Choice }
    }

    fn simplifies(&self, site: &Site<'_>) -> bool {
        let cited = self.lines.premises.iter().filter(|it| it.opening.is_none()).map(|it| it.line.size()).max();
        if !self.justifies_goal {
            return !self.makes_goals && Some(self.lines.conclusion.size()) < cited;
        }
        let source = if self.way.resource.is_some() { cited.unwrap_or(0) } else { site.goal.size() };
        let mut subproofs = self.lines.premises.iter().filter_map(|it| Some((it.opening.as_ref()?, &it.line)));
        self.way.wanted(&self.lines, site).iter().all(|line| line.size() < site.goal.size())
            && subproofs.all(|(opening, end)| {
                let is_simpler = |line: &Expression| line.size() < source;
                !opening.is_strict
                    && opening.assumption.iter().all(is_simpler)
                    && (is_simpler(end) || *end == site.goal)
            })
    }

    /// Whether it would assume a case, or name a witness, that is at hand already.
    fn is_used_up(&self, site: &Site<'_>) -> bool {
        let Self { way, .. } = self;
        let assumed = way.form.premises.iter().filter_map(|it| it.opening.as_ref()?.assumption.as_ref());
        let witness = Some(&way.form.conclusion).filter(|_| way.form.method == Method::Instantiation);
        let is_at_hand = |pattern: &Expression| {
            site.lines.iter().any(|(_, line)| {
                let mut found = way.found.clone();
                found.fit(pattern, line).and_then(|()| found.settled_so_far()).is_some()
            })
        };
        way.resource.is_some() && assumed.chain(witness).any(is_at_hand)
    }

    /// Whether each new goal follows from the old one and the lines that are cited.
    fn is_invertible(&self, site: &Site<'_>) -> bool {
        let is_new = |(_, it): &(&Premise, &Premise)| {
            it.opening.is_some() || site.find(&it.line, self.way.form.across).is_none()
        };
        let (new, cited): (Vec<_>, Vec<_>) = self.way.form.premises.iter().zip(&self.lines.premises).partition(is_new);
        let given = cited.iter().map(|(it, _)| it.line.formula()).chain([self.way.form.conclusion.formula()]);
        let given: Vec<_> = given.collect();
        new.iter()
            .all(|(premise, _)| Claim::new(given.clone(), Claim::stated(premise), site.book.kernel).prove().is_ok())
    }

    pub fn rank(&self, site: &Site<'_>) -> Rank {
        let Self { way, .. } = self;
        let is_whole = way.within.as_ref().is_none_or(|(_, path)| path.is_empty());
        match way.resource {
            _ if !site.book.is_textbook() && matches!(way.form.method, Method::Primitive(_)) => Rank::Last,
            _ if self.finishes_goal() && !self.is_partial => Rank::First,
            Some(_) if way.takes_any_resource() && (self.is_partial || way.form.premises.len() == 1) => Rank::Last,
            Some(_) if self.makes_goals && !way.takes_major() => Rank::Last,
            Some(_) if way.within.is_some() => Rank::Second,
            Some(_) => Rank::First,
            None if !self.justifies_goal || way.guesses_a_line(site) => Rank::Last,
            None if is_letter(&way.form.conclusion) && is_whole && self.is_indirect(site) => Rank::Indirect,
            None if is_letter(&way.form.conclusion) || way.within.is_some() => Rank::Last,
            None => Rank::First,
        }
    }

    fn is_indirect(&self, site: &Site<'_>) -> bool {
        let denial = Expression::compound(Operator::Not, vec![site.goal.clone()]);
        site.goal.operator != Operator::Falsum && site.find(&denial, false).is_none() && self.is_classical()
    }

    pub fn is_classical(&self) -> bool {
        let own: &Form = &self.way.form;
        is_letter(&own.conclusion)
            && own.proof.is_none()
            && !own.across
            && own.premises.iter().all(|it| !it.line.formula().language().modal)
            && matches!(Claim::of(own, System::Nj.rules()).prove(), Err(Unproved::Refuted(_)))
    }
}
