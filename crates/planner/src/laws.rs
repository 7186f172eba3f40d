//! A theory's definitions and laws as moves on the goal or on a line. Each is an elimination on the law's own row.

use ndp_kernel::{Cite, Phrase, RowId, Rule, phrase};
use ndp_logic::{Connective, Formula, Instance, Pattern};
use ndp_systems::theory::Law;

use crate::draft::Draft;
use crate::site::Site;
use crate::{Action, History, Move, Options, Step};

/// What a move does with a law.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LawUse {
    pub verb: Verb,
    pub law: RowId,
    /// The line that it works on, if that is not the goal.
    pub line: Option<RowId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    Unfold,
    Fold,
    /// It proves an identity by a criterion, such as extensionality.
    Apply,
}

impl Verb {
    /// The verb that a move's text has in the place of a rule.
    pub fn named(word: &str) -> Option<Self> {
        [Self::Unfold, Self::Fold].into_iter().find(|verb| verb.word() == word)
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Unfold => "unfold",
            Self::Fold => "fold",
            Self::Apply => "apply",
        }
    }

    pub fn name(self) -> Phrase {
        match self {
            Self::Unfold => phrase!("Unfold"),
            Self::Fold => phrase!("Fold"),
            Self::Apply => phrase!("Apply"),
        }
    }

    /// That of a step which unfolded or folded.
    pub fn of(step: &Step) -> Option<Self> {
        let [only] = &step.moves[..] else { return None };
        Self::named(only.split(' ').nth(1)?)
    }
}

/// The moves by a law on the goal, or with a `line` on that.
pub fn law_moves(history: &History, goal: RowId, line: Option<RowId>) -> Vec<(LawUse, Move)> {
    Site::new(history, goal, Options::default()).map(|site| moves(&site, line)).unwrap_or_default()
}

pub(crate) fn laws(site: &Site<'_>) -> Vec<(RowId, Law)> {
    let axioms = site.proof.rows.iter().take_while(|row| row.axiom_name().is_some());
    axioms.filter_map(|row| Some((row.id, Law::of(row.formula()?)?))).collect()
}

pub(crate) fn moves(site: &Site<'_>, line: Option<RowId>) -> Vec<(LawUse, Move)> {
    let subject = match line.map(|line| site.resource(line)) {
        _ if site.gap.is_some() || site.reader().signs().is_empty() => return Vec::new(),
        Some(Ok((row, formula))) if row.axiom_name().is_none() => formula,
        Some(_) => return Vec::new(),
        None => &site.goal.formula,
    };
    let is_wanted = |result: &Formula| {
        line.is_none() || *result == site.goal.formula || site.find(&site.goal.with(result)).is_none()
    };
    let mut found = Vec::new();
    for (id, law) in laws(site) {
        let mut offer = |verb, rule, answer: Option<String>| {
            let is_forwards = rule == Rule::EqualElim && line.is_some();
            let action = if is_forwards { Action::RewriteForwards } else { Action::Rule(rule) };
            let chosen =
                Move { answer, on: line.filter(|_| is_forwards), ..Move::new(site.goal_row().id, action, Some(id)) };
            found.push((LawUse { verb, law: id, line }, chosen));
        };
        for (verb, instance) in [(Verb::Unfold, law.unfolding(subject)), (Verb::Fold, law.folding(subject))] {
            let Some((_, instance)) = instance else { continue };
            let sides = instance.as_binary(Connective::Iff);
            if sides.is_some_and(|(left, right)| is_wanted(if verb == Verb::Fold { left } else { right })) {
                offer(verb, Rule::IffElim, Some(instance.to_string()));
            }
        }
        match line {
            Some(_) => law
                .denial(subject)
                .into_iter()
                .for_each(|(_, it)| offer(Verb::Unfold, Rule::NotElim, Some(it.to_string()))),
            None if subject.as_negation().is_some_and(|atom| law.denial(atom).is_some()) => {
                offer(Verb::Unfold, Rule::AllElim, None)
            }
            None if subject.as_identity().is_some_and(|(left, right)| left != right) => {
                law.criterion(subject)
                    .into_iter()
                    .for_each(|(_, it)| offer(Verb::Apply, Rule::ImpliesElim, Some(it.to_string())));
            }
            None => {}
        }
        for (verb, folds) in [(Verb::Unfold, false), (Verb::Fold, true)] {
            let rewritten = |term| law.rewriting(&term, folds).map(|to| subject.replace(&term, || Some(to.clone())));
            if let Some(result) = subject.subterms().into_iter().find_map(rewritten).filter(is_wanted) {
                offer(verb, Rule::EqualElim, Some(result.to_string()));
            }
        }
    }
    found
}

/// What a drafted move amounts to, however it was asked for.
pub(crate) fn use_in(draft: &Draft<'_>) -> Option<LawUse> {
    let (site, id) = (draft.site, draft.asked_for.resource?);
    let axiom = site.row(id).filter(|row| row.axiom_name().is_some() && site.gap.is_none())?.formula()?;
    Law::of(axiom).filter(Law::unfolds)?;
    let inference = draft.inferences().find(|it| it.rule == Rule::IffElim)?;
    let term = |instance: &Instance| if let Instance::Term(term) = instance { Some(term.clone()) } else { None };
    let terms: Vec<_> = inference.instances.iter().filter_map(term).collect();
    let instance = Pattern::of_universal(axiom, terms.len()).fill(&terms);
    let (&Cite::Line(given), (left, _)) = (inference.cites.get(1)?, instance.as_binary(Connective::Iff)?) else {
        return None;
    };
    let closes = draft.justification.is_some();
    let (verb, line) = match site.row(given).and_then(|row| row.formula()) {
        _ if closes && site.goal.formula == *left => (Verb::Unfold, None),
        // A line that is still open cannot be named as a resource.
        Some(_) if site.resource(given).is_err() => return None,
        Some(formula) => (if formula == left { Verb::Unfold } else { Verb::Fold }, Some(given)),
        None if closes => (Verb::Fold, None),
        None => return None,
    };
    Some(LawUse { verb, law: id, line })
}

/// Whether a move outside a box has a law as its resource.
pub(crate) fn is_by_law(draft: &Draft<'_>) -> bool {
    let axiom = draft.asked_for.resource.and_then(|id| draft.site.row(id)).filter(|row| row.axiom_name().is_some());
    draft.site.gap.is_none() && axiom.and_then(|row| Law::of(row.formula()?)).is_some()
}
