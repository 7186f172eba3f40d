//! A goal that can no longer be proved: why, since when, and whether a rule that is off would mend it.

use ndp_kernel::{Filling, Phrase, RowId, Rule, RuleSet, System, phrase};
use ndp_logic::Language;
use ndp_planner::{Deed, History, StepId};

use super::open_goals;
use crate::forest::Forest;
use crate::models::{Model, refute};
use crate::wording::paragraph;
use crate::{Budget, Outcome, Task, finish, first_order, propositional, solve};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DeadEnd {
    pub goal: RowId,
    /// In it the lines in the goal's scope hold, and the goal fails.
    pub model: Model,
    pub retreat: Retreat,
    /// A rule that is switched off, with which the goal can be proved.
    pub needs: Option<Rule>,
    /// All of the above, in words.
    pub text: Phrase,
}

/// How far back a dead end began.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Retreat {
    /// The last step after which every goal could still be proved, and how many steps are made there.
    To { step: StepId, made: usize },
    /// The sequent itself cannot be proved.
    Nowhere,
    /// Some earlier goal could be neither proved nor refuted.
    Unknown,
}

/// What each rule that is off gets, to show that it is the missing one.
const TRIAL: u64 = 100_000;

/// The topmost goal that has a countermodel. No proof is looked for at the others, so `None` is no promise.
pub fn dead_end(history: &History, budget: &Budget<'_>) -> Option<DeadEnd> {
    let (goal, model) = [5_000, TRIAL].into_iter().find_map(|steps| first_refuted(history, steps, budget))?;
    Some(DeadEnd::of(history, goal, model, budget))
}

pub(super) fn first_refuted(history: &History, steps_each: u64, budget: &Budget<'_>) -> Option<(RowId, Model)> {
    let mut goals = open_goals(history).take_while(|_| budget.spend(history.proof().rows.len() as u64).is_ok());
    goals.find_map(|goal| {
        let task = Task::at(history, goal).filter(|task| !is_plainly_provable(task, &budget.slice(steps_each / 4)))?;
        Some((goal, refute(&task, &budget.slice(steps_each)).ok()??))
    })
}

/// Finding a proof is often much quicker than finding no model.
fn is_plainly_provable(task: &Task, budget: &Budget<'_>) -> bool {
    matches!(propositional::prove(&mut Forest::new(task), task, budget), Ok(Some(_)))
        || task.has_objects() && matches!(first_order::prove(task, budget), Ok(Some(_)))
}

impl DeadEnd {
    pub(super) fn of(history: &History, goal: RowId, model: Model, budget: &Budget<'_>) -> Self {
        let needs = missing_rule(history, goal, budget);
        let retreat = retreat(history, &model, budget);
        let opening = [phrase!("{goal} cannot be proved from the lines in its scope.", goal), model.why.clone()];
        let remedy = needs.map(|rule| phrase!("It can be proved with {rule}, which is switched off.", rule));
        let advice = match retreat {
            Retreat::To { made, .. } => way_back(history, made),
            Retreat::Nowhere => {
                phrase!("Going back will not help: with these rules the sequent itself cannot be proved.")
            }
            Retreat::Unknown if budget.is_spent() => {
                phrase!("I could not tell in the time how far you need to go back.")
            }
            Retreat::Unknown => phrase!("I could not tell how far you need to go back."),
        };
        let text = paragraph(opening.into_iter().chain(remedy).chain([advice]));
        Self { goal, model, retreat, needs, text }
    }
}

fn way_back(history: &History, made: usize) -> Phrase {
    let cause = match history.steps()[history.branch()[made + 1]].deed {
        Deed::Rule(rule) => rule.into_phrase(),
        Deed::Cut => phrase!("the cut"),
        Deed::Palette => phrase!("the change of rules"),
        _ => phrase!("what was done"),
    };
    match made {
        0 => phrase!("Go back to the start: the trouble began with {cause} at step 1.", cause),
        _ => phrase!(
            "Go back to step {made}: the trouble began with {cause} at step {next}.",
            made,
            cause,
            next = made + 1
        ),
    }
}

/// Undoes until every goal can be proved. One model usually refutes a whole run of steps, and saves searching there.
fn retreat(history: &History, model: &Model, budget: &Budget<'_>) -> Retreat {
    let (mut earlier, mut model) = (history.clone(), model.clone());
    while earlier.undo() {
        if budget.spend(earlier.proof().rows.len() as u64).is_err() {
            return Retreat::Unknown;
        }
        let is_refuted = |goal| Task::at(&earlier, goal).is_some_and(|task| model.refutes(&task, budget));
        if open_goals(&earlier).any(is_refuted) {
            continue;
        }
        match finish(&earlier, budget) {
            Outcome::Proved(_) => {
                let step = earlier.current();
                return Retreat::To { step, made: earlier.branch().partition_point(|&other| other < step) };
            }
            Outcome::Refuted(another) => model = another,
            Outcome::Unknown => return Retreat::Unknown,
        }
    }
    Retreat::Nowhere
}

/// The rules that are off, and have to do with this proof's language.
pub(super) fn switched_off(history: &History) -> RuleSet {
    let formulas = history.proof().rows.iter().filter_map(|row| row.formula());
    let language = formulas.fold(Language::FIRST_ORDER, |language, formula| language.with(formula.language()));
    let extras = System::NkPlus.rules().without(System::Nk.rules());
    let systems = [
        (true, System::Nk.rules()),
        (language.modal, System::S5.rules()),
        (language.hybrid, System::H.rules().without(extras)),
        (language.second_order, System::So.rules()),
        (language.arithmetic, Rule::Induction.into()),
    ];
    let fitting = systems.into_iter().filter(|(fits, _)| *fits).fold(RuleSet::NONE, |all, (_, rules)| all | rules);
    fitting.without(history.palette())
}

pub(super) fn missing_rule(history: &History, goal: RowId, budget: &Budget<'_>) -> Option<Rule> {
    let suffice = |rules: RuleSet| {
        let mut wider = history.clone();
        ndp_planner::set_palette(&mut wider, history.palette() | rules).is_ok()
            && matches!(solve(&wider, goal, &budget.slice(TRIAL)), Outcome::Proved(_))
    };
    let off = switched_off(history);
    let is_worth_asking_each = off.iter().count() < 2 || suffice(off);
    off.iter().find(|&rule| is_worth_asking_each && suffice(rule.into()))
}
