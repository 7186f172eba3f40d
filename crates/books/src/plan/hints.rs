//! What to tell a student about a goal in a book's system: the way on, or why there is none and how far to go back.

use std::sync::Arc;

use ndp_coach::Budget;
use ndp_coach::hints::{DeadEnd, Detour, Hint, Retreat, WayOn, countermodel};
use ndp_coach::models::Model;
use ndp_kernel::{Content, Phrase, Proof, Reason, Row, RowId, phrase};
use ndp_logic::Name;
use ndp_planner::{History, Kind, step_name};
use ndp_systems::book::{Book, Operator};

use super::moves::{Action, Move, make};
use super::replay::{Solved, finish, given};
use super::site::Site;
use super::ways;
use crate::prove::NoProof;

/// What a goal that is not asked about gets, to show itself a dead end.
const GLANCE: u64 = 10_000;

/// A goal with the lines that it may use, for the coach's models.
fn posed(history: &History, book: &Arc<Book>, at: usize) -> Option<History> {
    let site = Site::new(history, book, at).ok()?;
    let label = book.kernel.language().modal.then(|| Name::first_unused("s", |name| site.taken().contains(name)));
    let premises = given(&site)
        .into_iter()
        .zip(history.unused_row_id().0..)
        .map(|((line, _), id)| (RowId(id), line, Reason::Premise));
    let rows = premises.chain([(site.rows()[at].id, site.goal.clone(), Reason::Goal)]).zip(1..).map(
        |((id, line, reason), number)| {
            Arc::new(Row {
                id,
                number: Some(number),
                depth: 0,
                label: label.clone(),
                content: Content::Formula(line.formula()),
                reason,
            })
        },
    );
    Some(History::start(&Proof { rows: rows.collect() }, book.kernel))
}

fn goals(history: &History) -> impl Iterator<Item = usize> {
    (0..history.proof().rows.len()).filter(|&at| history.proof().rows[at].is_goal())
}

fn refuted(history: &History, book: &Arc<Book>, at: usize, budget: &Budget<'_>) -> Option<(History, Model)> {
    let posed = posed(history, book, at)?;
    countermodel(&posed, budget).map(|model| (posed, model))
}

/// The topmost goal that has a countermodel. No proof is looked for at the others, so `None` is no promise.
pub fn dead_end(history: &History, book: &Arc<Book>, budget: &Budget<'_>) -> Option<DeadEnd> {
    let (at, found) = goals(history).find_map(|at| Some((at, refuted(history, book, at, budget)?)))?;
    Some(told(history, book, at, found, budget))
}

fn told(
    history: &History,
    book: &Arc<Book>,
    at: usize,
    (posed, model): (History, Model),
    budget: &Budget<'_>,
) -> DeadEnd {
    let retreat = retreat(history, book, NoProof::Refuted, budget);
    DeadEnd::told(history, &posed, (history.proof().rows[at].id, model), None, retreat, budget)
}

/// Undoes until the proof can be finished.
fn retreat(history: &History, book: &Arc<Book>, mut why: NoProof, budget: &Budget<'_>) -> Retreat {
    let mut earlier = history.clone();
    while why != NoProof::Undecided && earlier.undo() {
        match finish(&earlier, book, budget) {
            Ok(_) => {
                let step = earlier.current();
                return Retreat::To { step, made: earlier.branch().partition_point(|&other| other < step) };
            }
            Err((_, cause)) => why = cause,
        }
    }
    if why == NoProof::Refuted { Retreat::Nowhere } else { Retreat::Unknown }
}

/// On a goal; or with none given, on the topmost, unless a glance shows that another is a dead end.
pub fn hint(history: &History, book: &Arc<Book>, goal: Option<RowId>, budget: &Budget<'_>) -> Option<Hint> {
    let others = || goals(history).skip(1).filter(|_| goal.is_none());
    if let Some((at, found)) = others().find_map(|at| Some((at, refuted(history, book, at, &budget.slice(GLANCE))?))) {
        return Some(Hint::DeadEnd(Box::new(told(history, book, at, found, budget))));
    }
    let top = goals(history).next()?;
    let at = goal.and_then(|id| history.proof().position(id)).unwrap_or(top);
    if let Some(next) = planned_already(history, book, budget).filter(|next| goal.is_none() || next.goal <= at) {
        return way_on(history, book, &next);
    }
    let (id, mut solved) = (history.proof().rows[at].id, Solved { history: history.clone(), moves: Vec::new() });
    Some(match solved.close(id, book, budget) {
        Ok(()) => return way_on(history, book, solved.moves.first()?),
        Err(NoProof::Undecided) => Hint::Unknown { goal: id, needs: None },
        Err(why) => match (refuted(history, book, at, budget), why) {
            (Some(found), _) => Hint::DeadEnd(Box::new(told(history, book, at, found, budget))),
            // It needs a goal above it, which has to be proved first.
            (None, _) if top < at => return hint(history, book, Some(history.proof().rows[top].id), budget),
            (None, why) => match retreat(history, book, why, budget) {
                Retreat::To { step, made } => {
                    let text = phrase!(
                        "{id} follows from the lines above it, but I found no way to it that keeps to the conditions of these rules. Go back to step {made}, and ask again.",
                        id,
                        made
                    );
                    let chosen = ndp_planner::Move::new(id, ndp_planner::Action::Cut, None);
                    let steps = [(); 3].map(|()| text.clone());
                    Hint::Provable(Box::new(WayOn::new(
                        chosen,
                        steps,
                        history.clone(),
                        Some(Detour { step, made, text }),
                    )))
                }
                _ => Hint::Unknown {
                    goal: id,
                    needs: (why == NoProof::NotRewritten).then_some(ndp_kernel::Rule::Declared),
                },
            },
        },
    })
}

/// The next move of the plan that the latest steps have followed. A fresh search after each might go round in circles.
fn planned_already(history: &History, book: &Arc<Book>, budget: &Budget<'_>) -> Option<Move> {
    let (mut start, mut followed) = (history.clone(), Vec::new());
    while start.steps()[start.current()].coached {
        followed.push(&history.steps()[start.current()].moves);
        start.undo().then_some(())?;
    }
    while !followed.is_empty() {
        let plan = finish(&start, book, budget).ok();
        let planned = plan.iter().flat_map(|it| &it.history.steps()[start.steps().len()..]);
        let agreed = planned.zip(followed.iter().rev()).take_while(|(step, own)| step.moves == ***own).count();
        if agreed == followed.len() {
            return plan?.moves.into_iter().nth(agreed);
        }
        for _ in 0..=agreed {
            followed.pop();
            start.redo();
        }
    }
    None
}

fn way_on(history: &History, book: &Arc<Book>, chosen: &Move) -> Option<Hint> {
    let (site, mut after) = (Site::new(history, book, chosen.goal).ok()?, history.clone());
    make(&mut after, book, chosen).ok()?;
    after.mark_coached(after.current());
    let step = &after.steps()[after.current()];
    let (goal, resource) = (site.rows()[chosen.goal].id, step.resource);
    let new: Vec<&Row> = step.new_rows().map(AsRef::as_ref).collect();
    let stays_open = after.proof().row(goal).is_some_and(Row::is_goal);
    let outlook =
        ndp_planner::outlook_of(Some(ndp_kernel::Rule::Declared), &new, &site.rows()[chosen.goal], !stays_open);
    let place = match (resource, &chosen.action) {
        (Some(line), _) => phrase!("Your goal is {goal}. Use {line}.", goal, line),
        (None, Action::Cut) => phrase!("Your goal is {goal}. Make a cut, which is under More.", goal),
        (None, _) => phrase!("Your goal is {goal}. You need no line for this move.", goal),
    };
    let last = match (step_name(step).filter(|_| chosen.action != Action::Same), resource) {
        (Some(rule), Some(line)) => phrase!("Use {rule} on {line}. {outlook}.", rule, line, outlook),
        (Some(rule), None) => phrase!("Use {rule}. {outlook}.", rule, outlook),
        (None, Some(line)) => phrase!("The goal is the same as {line}, so tap Same.", line),
        (None, None) => phrase!("Cut in {formula}, and prove that first.", formula = &new.first()?.content),
    };
    let steps = [strategy(&site, chosen, stays_open, step.kind), place, last];
    let chosen = ndp_planner::Move::new(goal, ndp_planner::Action::Cut, resource);
    Some(Hint::Provable(Box::new(WayOn::new(chosen, steps, after, None))))
}

fn strategy(site: &Site<'_>, chosen: &Move, stays_open: bool, kind: Option<Kind>) -> Phrase {
    let rule = match &chosen.action {
        Action::Rule(rule) => rule,
        Action::Cut => return phrase!("Another formula would help, if you proved it first."),
        Action::Same => return phrase!("You have the goal already."),
    };
    let is_indirect = || ways::offered(site, rule, None).iter().any(|it| it.justifies_goal && it.is_classical());
    match chosen.resource {
        Some(_) if site.goal.operator == Operator::Falsum => phrase!("To reach a contradiction, use a line above."),
        Some(_) if stays_open => phrase!("Work forwards: a line above gives something that you will need."),
        Some(_) => phrase!("A line above leads to your goal."),
        None if stays_open => phrase!("A rule that needs no line gives something that you will need."),
        None if is_indirect() => phrase!(
            "No line gives the goal directly, so go a longer way round: think what would follow if it were false."
        ),
        None if kind == Some(Kind::Automatic) => phrase!("Look at the main sign of the goal. Its rule is automatic."),
        None => phrase!(
            "Work back from the goal, by the rule for its main sign. That is a choice, so see first what you can prove."
        ),
    }
}
