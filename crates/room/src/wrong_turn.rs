//! The step that led to a dead end, told so that students who made the same one can be counted together.

use ndp::Document;
use ndp_coach::Budget;
use ndp_coach::hints::{DeadEnd, Retreat};
use ndp_document::storyboard::Scene;
use ndp_planner::{Step, StepId};

#[derive(Clone, Debug)]
pub struct WrongTurn {
    pub step: StepId,
    pub mistake: Mistake,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mistake {
    /// "∨I".
    pub rule: String,
    /// The formula that it was to prove.
    goal: String,
    pub is_too_early: bool,
}

/// The step after which the proof could no longer be finished, if that is known.
pub fn step_into(dead_end: &DeadEnd, proof: &Document) -> Option<StepId> {
    let Retreat::To { made, .. } = dead_end.retreat else { return None };
    proof.history.branch().get(made + 1).copied()
}

impl WrongTurn {
    pub fn of(proof: &Document, step: StepId, budget: &Budget<'_>) -> Option<Self> {
        let mut before = proof.clone();
        before.history.jump(proof.history.steps()[step].parent?);
        let (rule, goal) = purpose(proof, step)?;
        let is_too_early = is_right_later(&before, &proof.history.steps()[step], (&rule, &goal), budget) == Some(true);
        Some(Self { step, mistake: Mistake { rule, goal, is_too_early } })
    }
}

/// The rule of a step on the way to the proof as it stands, and the formula of its goal.
fn purpose(proof: &Document, step: StepId) -> Option<(String, String)> {
    let rule = proof.plain(&Scene { step, goes_back: false }.name(&proof.history)?);
    let goal = proof.history.proof().row(proof.history.steps()[step].goal?)?;
    Some((rule, goal.statement()?.to_string()))
}

/// Whether the coach proves that formula by that rule too, but only after other moves. If one of its choices would have
/// done at once, she made the wrong choice, at a time that was good enough.
fn is_right_later(before: &Document, hers: &Step, (rule, goal): (&str, &str), budget: &Budget<'_>) -> Option<bool> {
    let (finished, _) = before.finished(budget).ok()?;
    let is_alike = |&step: &StepId| purpose(&finished, step).is_some_and(|it| it.0 == rule && it.1 == goal);
    let new_steps = finished.history.branch().into_iter().filter(|&step| step > before.history.current());
    let alike: Vec<&Step> = new_steps.filter(is_alike).map(|step| &finished.history.steps()[step]).collect();
    let (her_line, _) = hers.moves.first()?.split_once(' ')?;
    let would_do_now = |step: &&Step| {
        let mut tried = before.clone();
        let rest = step.moves.first().and_then(|text| text.split_once(' ')).map_or("", |(_line, rest)| rest);
        step.goal == hers.goal || tried.apply(&format!("{her_line} {rest}")).is_ok() && tried.dead_end(budget).is_none()
    };
    Some(!alike.is_empty() && !alike.iter().any(would_do_now))
}
