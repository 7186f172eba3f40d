//! A goal that can no longer be proved: why, since when, and whether a rule that is off would mend it.

use ndp_kernel::{Filling, Phrase, RowId, Rule, RuleSet, System, phrase};
use ndp_logic::{Language, Name, Statement};
use ndp_planner::{Deed, History, StepId};

use super::open_goals;
use crate::forest::Forest;
use crate::models::{Model, Semantics, refute};
use crate::wording::{list, paragraph};
use crate::{Budget, Outcome, Task, finish, first_order, mathematics, propositional, solve};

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
    /// For a small screen: "r does not follow here", and why in a line or two.
    #[doc(hidden)]
    pub headline: Phrase,
    #[doc(hidden)]
    pub reason: Phrase,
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

/// As [`dead_end`], with no advice.
#[doc(hidden)]
pub fn countermodel(history: &History, budget: &Budget<'_>) -> Option<Model> {
    [5_000, TRIAL].into_iter().find_map(|steps| first_refuted(history, steps, budget)).map(|(_, model)| model)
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
    if task.is_in_theory() {
        return matches!(mathematics::prove(&mut Forest::new(task), task, budget), Ok(Some(_)));
    }
    matches!(propositional::prove(&mut Forest::new(task), task, budget), Ok(Some(_)))
        || task.has_objects() && matches!(first_order::prove(task, budget), Ok(Some(_)))
}

impl DeadEnd {
    pub(super) fn of(history: &History, goal: RowId, model: Model, budget: &Budget<'_>) -> Self {
        let needs = missing_rule(history, goal, budget);
        let retreat = retreat(history, &model, budget);
        Self::told(history, history, (goal, model), needs, retreat, budget)
    }

    /// `posed` has the goal and the lines that it may use, as the kernel reads them.
    #[doc(hidden)]
    pub fn told(
        history: &History,
        posed: &History,
        (goal, model): (RowId, Model),
        needs: Option<Rule>,
        retreat: Retreat,
        budget: &Budget<'_>,
    ) -> Self {
        let task = Task::at(posed, goal);
        let why = task.as_ref().and_then(|task| truth_values(&model, task, goal)).unwrap_or_else(|| model.why.clone());
        let remedy = needs.map(|rule| phrase!("It can be proved with {rule}, which is switched off.", rule));
        let advice = match retreat {
            Retreat::To { made, .. } => way_back(history, made),
            Retreat::Nowhere => phrase!("Going back will not help: with these rules the conclusion cannot be proved."),
            Retreat::Unknown if budget.is_spent() => {
                phrase!("I could not tell in the time how far you need to go back.")
            }
            Retreat::Unknown => phrase!("I could not tell how far you need to go back."),
        };
        // A student meets these rules long before she meets worlds, so those are left to the whole text.
        let has_later_worlds = model.semantics == Semantics::Intuitionistic;
        let reason = match &remedy {
            Some(remedy) if has_later_worlds => remedy.clone(),
            None if has_later_worlds => phrase!("These rules cannot reach it from the lines that you can use."),
            _ => paragraph([why.clone()].into_iter().chain(remedy.clone())),
        };
        let reason = paragraph([reason].into_iter().chain((retreat == Retreat::Nowhere).then(|| advice.clone())));
        let opening = [phrase!("{goal} cannot be proved from the lines that it may use.", goal), why];
        let text = paragraph(opening.into_iter().chain(remedy).chain([advice]));
        let headline = headline(goal, task.map(|task| task.goal), has_later_worlds);
        Self { goal, model, retreat, needs, text, headline, reason }
    }
}

fn headline(line: RowId, goal: Option<Statement>, has_later_worlds: bool) -> Phrase {
    const LONGEST_QUOTE: usize = 7;
    let goal = match goal {
        Some(goal) if goal.formula.is_falsum() => return phrase!("No contradiction follows here"),
        Some(goal) if goal.formula.size() <= LONGEST_QUOTE => goal.into_phrase(),
        _ => line.into_phrase(),
    };
    match has_later_worlds {
        true => phrase!("{goal} cannot be proved here", goal),
        false => phrase!("{goal} does not follow here", goal),
    }
}

/// The whole model in a sentence, if it is only the truth values of a few letters.
fn truth_values(model: &Model, task: &Task, goal: RowId) -> Option<Phrase> {
    const MOST_LETTERS: usize = 6;
    let is_true = |letter: &&Name| model.worlds[0].facts.iter().any(|fact| fact.predicate == **letter);
    let (yes, no): (Vec<_>, Vec<_>) = model.predicates.iter().map(|(letter, _)| letter).partition(is_true);
    let listed = |letters: &[&Name]| list(letters.iter().map(|&letter| letter.into_phrase()));
    let values = match (&yes[..], &no[..]) {
        _ if model.semantics != Semantics::Classical || !task.is_propositional() => return None,
        _ if model.has_objects || !(1..=MOST_LETTERS).contains(&model.predicates.len()) => return None,
        (_, []) => phrase!("{yes} true", yes = listed(&yes)),
        ([], _) => phrase!("{no} false", no = listed(&no)),
        _ => phrase!("{yes} true, and {no} false", yes = listed(&yes), no = listed(&no)),
    };
    Some(match task.goal.formula.is_falsum() {
        _ if task.given.is_empty() && task.axioms.is_empty() => {
            phrase!("With {values}, {goal} is false.", values, goal)
        }
        true => phrase!("With {values}, every line that {goal} may use is true, so they do not clash.", values, goal),
        false => phrase!("With {values}, {goal} is false, though every line it may use is true.", values, goal),
    })
}

fn way_back(history: &History, made: usize) -> Phrase {
    let step = &history.steps()[history.branch()[made + 1]];
    let cause = match step.deed {
        Deed::Rule(_) => ndp_planner::step_name(step).unwrap_or_default(),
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
