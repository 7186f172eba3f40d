//! The moves for a goal and a resource. Choosing those two is the lesson, so nothing else is listed.

use ndp_kernel::{Phrase, RowId, Rule, RuleSet, phrase};
use ndp_logic::{Formula, Quantifier, Shape, Sort};

use crate::site::Site;
use crate::{Action, History, Kind, LawUse, Move, Options, Refusal, Stop, Verb, describe, laws, play, rules};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Offer {
    pub chosen: Move,
    pub kind: Kind,
    /// What it will do.
    pub outlook: Phrase,
    /// What it needs that the palette lacks.
    pub off: RuleSet,
    /// Rarely wanted, or better left until the automatic moves are made, so not shown at first.
    pub secondary: bool,
    /// If it unfolds, folds or applies a law. That law is then its resource.
    #[doc(hidden)]
    pub law_use: Option<LawUse>,
}

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Offers {
    pub offers: Vec<Offer>,
    /// Why the resource gives no move, if it gives none.
    pub obstacle: Option<Refusal>,
}

impl Offer {
    /// Whether it works from the selected resource, and not from the goal alone.
    #[doc(hidden)]
    pub fn uses_resource(&self) -> bool {
        self.law_use.map_or(self.chosen.resource, |it| it.line).is_some()
    }
}

pub fn offers(history: &History, goal: RowId, resource: Option<RowId>, options: Options) -> Offers {
    let Ok(site) = Site::new(history, goal, options) else { return Offers::default() };
    let mut found = Offers::default();
    let by_laws = laws::moves(&site, None)
        .into_iter()
        .chain(resource.into_iter().flat_map(|line| laws::moves(&site, Some(line))));
    let by_rules = candidates(&site, resource).into_iter().map(|chosen| (None, chosen));
    for (law_use, chosen) in by_laws.map(|(law_use, chosen)| (Some(law_use), chosen)).chain(by_rules) {
        let (draft, outcome) = play::plan(&site, &chosen);
        let (kind, outlook) = match outcome {
            Ok(()) => (draft.kind(), describe::outlook(&draft)),
            Err(Stop::Ask(question)) => (question.kind, question.outlook),
            Err(Stop::Refused(refusal)) if chosen.resource.is_some() && law_use.is_none() => {
                found.obstacle.get_or_insert(refusal);
                continue;
            }
            Err(_) => continue,
        };
        let off = draft.needs.without(site.palette);
        let has_automatic = || found.offers.iter().any(|offer| offer.kind == Kind::Automatic && offer.off.is_empty());
        let secondary = match chosen.action {
            _ if law_use.is_some() => law_use.is_some_and(|it| it.verb == Verb::Fold) && !draft.finishes_goal(),
            Action::Rule(Rule::DoubleNotElim) => kind == Kind::Choice && has_automatic(),
            Action::Rule(_) => false,
            Action::Cut | Action::RewriteForwards => true,
        };
        found.offers.push(Offer { chosen, kind, outlook, off, secondary, law_use });
    }
    if found.offers.iter().any(|offer| offer.uses_resource() && !offer.secondary) {
        found.obstacle = None;
    } else if let Some(line) = resource {
        let message = phrase!("{line} is not your goal, and cannot be taken apart. Try another line.", line);
        found.obstacle.get_or_insert(Refusal::new(message));
    }
    found
}

/// Every move worth drafting: the goal's own, then the resource's, then those that always apply.
pub(crate) fn candidates(site: &Site<'_>, resource: Option<RowId>) -> Vec<Move> {
    let goal = site.goal_row().id;
    let alone = |rule| Move::new(goal, Action::Rule(rule), None);
    let mut moves = Vec::new();
    if site.gap.is_none() {
        moves.extend(goal_rules(site).into_iter().map(alone));
        if site.palette.contains(Rule::IffBoxes) && moves.contains(&alone(Rule::IffIntro)) {
            moves.push(alone(Rule::IffIntro).with("box"));
        }
    }
    moves.extend(resource.into_iter().flat_map(|line| resource_moves(site, line)));
    if site.gap.is_none() {
        moves.push(alone(Rule::DoubleNotElim));
    }
    moves.push(Move::new(goal, Action::Cut, None));
    moves
}

pub(crate) fn goal_rules(site: &Site<'_>) -> Vec<Rule> {
    let goal = &site.goal.formula;
    if matches!(goal.shape(), Shape::Sees(..)) {
        return vec![Rule::Reflexive, Rule::Symmetric, Rule::Transitive];
    }
    let is_about_numbers = goal.as_quantified(Quantifier::All).is_some_and(|body| body.sort() == Sort::Object)
        && site.palette.language().arithmetic;
    rules::for_main_operator(goal).0.into_iter().chain(is_about_numbers.then_some(Rule::Induction)).collect()
}

pub(crate) fn resource_moves(site: &Site<'_>, line: RowId) -> Vec<Move> {
    let Ok((_, formula)) = site.resource(line) else { return Vec::new() };
    let shortcut = |formula: &Formula| site.palette.contains(Rule::Shortcuts).then(|| rules::shortcut_for(formula))?;
    let same = (site.gap.is_none() && *formula == site.goal.formula).then_some(Rule::Same);
    let eliminations = shortcut(formula).into_iter().chain(rules::for_main_operator(formula).1);
    let mut actions: Vec<Action> = same.into_iter().chain(eliminations).map(Action::Rule).collect();
    if actions.contains(&Action::Rule(Rule::EqualElim)) {
        actions.push(Action::RewriteForwards);
    }
    actions.into_iter().map(|action| Move::new(site.goal_row().id, action, Some(line))).collect()
}
