use ndp_document::storyboard::{Scene, new_rows, without_axioms};
use ndp_document::words::{Words, with_hint};
use ndp_document::{NamedSystem, system};
use ndp_kernel::{Phrase, Rule, RuleSet, check, phrase};
use ndp_planner::{Action, Offers};
use ndp_render::{Fit, layout};

use super::sheet::{Marks, sheet};
use super::{branch, heading, palette, progress, question, timeline};
use crate::api::{Caption, Editor, MoveKind, Offer, Text};
use crate::editor::{EditorState, MAGIC, offer_key};
use ndp_class::keypad::keypad;

pub(crate) fn editor(state: &EditorState, said: Option<Text>, own: &[NamedSystem], width: Option<f32>) -> Editor {
    let (document, selection) = (&state.document, state.selection);
    let (history, settings) = (&document.history, document.settings);
    let (proof, step) = (history.proof(), history.current());
    let (verdict, words) = (check(proof, RuleSet::EVERYTHING), Words::of(proof, settings));

    let has_axioms = proof.rows.iter().any(|row| row.axiom_name().is_some());
    let cited = if has_axioms { system::cited_rows(proof) } else { Default::default() };
    let mut in_use = cited.clone();
    in_use.extend(selection.resource.into_iter().chain(verdict.flaws.iter().map(|flaw| flaw.row)));
    let folded = has_axioms.then(|| without_axioms(proof, &in_use));
    let shown = folded.as_ref().filter(|_| !state.shows_all_axioms).unwrap_or(proof);

    let new = Scene { step, goes_back: false }.made(history).map(new_rows).unwrap_or_default();
    let laid = layout(shown, settings.look(), width.map_or(Fit::Natural, Fit::Within));
    let (mut found, guide) = (state.offers(), super::guide::guide(state, &words));
    // ¬¬E fits nearly any goal. Where it is not meant to be switched on, it would only be in the way.
    for offer in found.offers.iter_mut().filter(|_| guide.is_some() || document.exercise.is_some()) {
        offer.secondary |= offer.off.contains(Rule::DoubleNotElim);
    }
    Editor {
        heading: heading(document),
        warnings: document.all_warnings(),
        exercise: None,
        guide,
        sheet: sheet(shown, laid, &Marks { goal: selection.goal, new: &new, verdict: &verdict, words: &words }),
        goal: selection.goal.map(|id| id.0),
        resource: selection.resource.map(|id| id.0),
        prompt: prompt(state, &found).map(|prompt| words.text(&prompt)),
        offers: offers(found, &words),
        question: state.pending.as_ref().map(|(_, asked)| question::question(asked, &words)),
        level: Default::default(),
        writing: None,
        said,
        progress: progress(proof, &verdict, own),
        timeline: timeline::timeline(history, words.style.symbols),
        step,
        caption: Caption {
            text: words.text(&document.caption(step, proof)),
            own: history.steps()[step].caption.clone().unwrap_or_default(),
        },
        branch: branch(history, step),
        plays_abandoned: document.plays_abandoned,
        can_undo: step != 0,
        can_redo: step != history.tip(),
        palette: palette::palette(history, own, &cited, words.style),
        unused_axioms: folded.map_or(0, |folded| proof.rows.len() - folded.rows.len()),
        shows_all_axioms: state.shows_all_axioms,
        settings,
        keypad: keypad(history.palette().language(), words.style.symbols, false),
    }
}

fn offers(found: Offers, words: &Words) -> Vec<Offer> {
    let magic = (!found.offers.is_empty()).then(|| Offer {
        key: MAGIC.to_owned(),
        name: words.text(&phrase!("Magic")),
        kind: MoveKind::Automatic,
        phrase: words.text(&phrase!("Make the automatic moves")),
        off: Vec::new(),
        secondary: true,
    });
    let moves = found.offers.into_iter().map(|offer| Offer {
        key: offer_key(&offer.chosen),
        name: words.text(&match offer.chosen.action {
            Action::Rule(Rule::Same) => phrase!("Same"),
            action => action.name(),
        }),
        kind: offer.kind.into(),
        phrase: words.text(&offer.outlook),
        off: offer.off.iter().map(|rule| rule.name().to_owned()).collect(),
        secondary: offer.secondary,
    });
    moves.chain(magic).collect()
}

/// ¬¬E fits nearly any goal, so it does not count as the goal's own move.
fn prompt(state: &EditorState, found: &Offers) -> Option<Phrase> {
    let goal = state.selection.goal?;
    if let Some(obstacle) = &found.obstacle {
        return Some(with_hint(obstacle.clone()));
    }
    let is_own =
        |offer: &ndp_planner::Offer| !offer.secondary && offer.chosen.action != Action::Rule(Rule::DoubleNotElim);
    if found.offers.iter().any(is_own) {
        return None;
    }
    let history = &state.document.history;
    let has_line_above = history.proof().rows.first().is_some_and(|row| row.id != goal);
    Some(if has_line_above {
        phrase!("Tap a line above to use it.")
    } else {
        phrase!("There is no line above to use.")
    })
}
