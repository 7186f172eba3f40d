//! The guided first proof. The advice follows from the proof and the selection alone, so it fits whatever was tapped.

use ndp_document::words::Words;
use ndp_document::{Document, Problem};
use ndp_kernel::{Phrase, Proof, Reason, RowId, Rule, System, phrase};
use ndp_logic::{Connective, Shape};
use ndp_planner::Action;

use crate::api::Guide;
use crate::editor::EditorState;

const TITLE: &str = "Your first proof";
const SEQUENT: &str = "⊢ (p ∧ q) → (q ∧ p)";

pub(crate) fn first_proof() -> Result<Document, Problem> {
    Ok(Document { title: TITLE.to_owned(), ..Document::start(SEQUENT, &System::Nj.into())? })
}

enum Tap {
    Nothing,
    Line(RowId),
    Move(Rule),
    Undo,
}

/// None for any other proof.
pub(super) fn guide(state: &EditorState, words: &Words) -> Option<Guide> {
    let proof = state.document.history.proof();
    if state.document.title != TITLE
        || state.document.textbook().is_some()
        || proof.sequent() != first_proof().ok()?.history.proof().sequent()
    {
        return None;
    }
    let (lesson, action, tap) = advice(state, proof).unwrap_or_else(|| {
        let lesson = phrase!("That move was allowed, but this proof has no need of it. No step is ever final.");
        (lesson, phrase!("Take it back."), Tap::Undo)
    });
    Some(Guide {
        lesson: words.text(&lesson),
        action: words.text(&action),
        row: if let Tap::Line(row) = tap { Some(row.0) } else { None },
        offer: if let Tap::Move(rule) = tap { Some(rule.name().to_owned()) } else { None },
        is_lost: matches!(tap, Tap::Undo),
    })
}

/// None once the proof has left the path.
fn advice(state: &EditorState, proof: &Proof) -> Option<(Phrase, Phrase, Tap)> {
    let Some(goal) = state.selection.goal else {
        let lesson =
            phrase!("No goal is left. Every proof goes this way: take the goal apart, or use a line above it.");
        return Some((lesson, phrase!("Play it back, or go on to the course."), Tap::Nothing));
    };
    let formula = proof.row(goal)?.formula()?;
    let assumption = proof.rows.iter().find(|row| row.reason == Reason::Assumption).map(|row| row.id);
    let is_planned = |rule| matches!(rule, Rule::ImpliesIntro | Rule::AndIntro | Rule::AndElim);
    let made: Vec<Rule> = proof.rows.iter().filter_map(|row| Some(row.inference()?.rule)).collect();
    let has_cut = proof.rows.len() > [1, 3, 5][made.len().min(2)];
    if has_cut || !made.iter().copied().all(is_planned) {
        return None;
    }
    let take = |lesson, rule: Rule| {
        let is_offered = |offer: &ndp_planner::Offer| offer.chosen.action == Action::Rule(rule);
        state
            .offers()
            .offers
            .iter()
            .any(is_offered)
            .then(|| (lesson, phrase!("Tap {rule}, below.", rule), Tap::Move(rule)))
    };
    if state.pending.is_some() || state.asked.is_some() {
        return Some((phrase!("This move asks for more than this proof needs."), phrase!("Tap Cancel."), Tap::Nothing));
    }
    match formula.shape() {
        Shape::Binary(Connective::Implies, left, right) => take(
            phrase!(
                "The green line is your goal. The arrow means “if … then”. To prove it, assume {left} and aim for {right}.",
                left,
                right
            ),
            Rule::ImpliesIntro,
        ),
        Shape::Binary(Connective::And, ..) => take(
            phrase!(
                "Inside the bracket you may use what you assumed. The new goal is {formula}, and ∧ means “and”. So prove each side.",
                formula
            ),
            Rule::AndIntro,
        ),
        _ if state.selection.resource == assumption && made.contains(&Rule::AndElim) => take(
            phrase!(
                "That line is done. Lines keep the numbers that they were made with. One goal is left: {formula}. The same resource gives it.",
                formula
            ),
            Rule::AndElim,
        ),
        _ if state.selection.resource == assumption => take(
            phrase!(
                "The violet line is the one you are using: your resource. An “and” gives either of its sides, and {formula} is one of them.",
                formula
            ),
            Rule::AndElim,
        ),
        _ => {
            let lesson = phrase!(
                "The goal {formula} cannot be taken apart, so it has to come from a line above. Those that you may use are marked.",
                formula
            );
            Some((lesson, phrase!("Tap {line} to use it.", line = assumption?), Tap::Line(assumption?)))
        }
    }
}
