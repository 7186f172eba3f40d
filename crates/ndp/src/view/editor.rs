use ndp_books::plan;
use ndp_document::storyboard::{Scene, new_rows, without_axioms};
use ndp_document::words::{Words, with_hint};
use ndp_document::{Judgement, NamedSystem};
use ndp_kernel::{Phrase, Proof, Rule, RuleSet, Status, phrase};
use ndp_planner::{Action, LawUse, Offers, Verb};
use ndp_render::Fit;
use ndp_render::styled::layout;

use super::sheet::{Marks, sheet};
use super::{branch, heading, palette, progress, question, timeline};
use crate::api::{Caption, Editor, MoveKind, Offer, Text};
use crate::editor::{DeclaredOffer, EditorState, MAGIC, offer_key};
use ndp_class::keypad::keypad_for;

pub(crate) fn editor(
    state: &EditorState,
    said: Option<Text>,
    own: &[NamedSystem],
    width: Option<f32>,
    taught: RuleSet,
) -> Editor {
    let (document, selection) = (&state.document, state.selection);
    let (history, settings) = (&document.history, document.settings);
    let (proof, step) = (history.proof(), history.current());
    let (verdict, words) = (document.judge(proof), document.words(proof));

    let has_axioms = proof.rows.iter().any(|row| row.axiom_name().is_some());
    let cited = if has_axioms { proof.cited() } else { Default::default() };
    let mut in_use = cited.clone();
    in_use.extend(selection.resource.into_iter().chain(verdict.flaws.iter().map(|(row, _)| *row)));
    let folded = has_axioms.then(|| without_axioms(proof, &in_use));
    let shown = folded.as_ref().filter(|_| !state.shows_all_axioms).unwrap_or(proof);

    let new = Scene { step, goes_back: false }.made(history).map(new_rows).unwrap_or_default();
    let laid = layout(shown, document.styling(), width.map_or(Fit::Natural, Fit::Within));
    let (mut found, guide) = (state.offers(), super::guide::guide(state, &words));
    // ¬¬E fits nearly any goal. Where it is not meant to be switched on, it would only be in the way.
    for offer in found.offers.iter_mut().filter(|_| guide.is_some() || document.exercise.is_some()) {
        offer.secondary |= offer.off.contains(Rule::DoubleNotElim);
    }
    let (mut declared, obstacle) = state.declared_offers();
    // With no ⊥, a book needs an indirect proof as soon as it has negation.
    let has_falsum = document.textbook().is_none_or(|book| book.language.has('⊥'));
    let is_untaught = !taught.contains(if has_falsum { Rule::DoubleNotElim } else { Rule::NotIntro });
    declared.iter_mut().for_each(|it| it.offer.secondary |= it.offer.is_indirect && is_untaught);
    let prompt = prompt(state, &found, &declared, obstacle).map(|prompt| words.text(&prompt));
    let (forward, declared): (Vec<_>, Vec<_>) = declared.into_iter().partition(DeclaredOffer::is_forward);
    let question = state.pending.as_ref().map(|(_, asked)| question::question(asked, &words));
    Editor {
        heading: heading(document),
        warnings: document.all_warnings(),
        exercise: None,
        guide,
        sheet: sheet(
            shown,
            laid,
            &Marks { document, goal: selection.goal, new: &new, verdict: &verdict, words: &words },
        ),
        goal: selection.goal.map(|id| id.0),
        resource: selection.resource.map(|id| id.0),
        prompt,
        offers: offers(found, declared, proof, &words),
        calculation: super::calculation::calculation(state, &words),
        forward_offers: forward.into_iter().map(|it| declared_offer(it, &words)).collect(),
        textbook: document.textbook().map(|book| book.name.clone()),
        question: question.or_else(|| state.asked.as_ref().map(|asked| question::declared(asked, &words))),
        level: Default::default(),
        writing: None,
        said,
        progress: progress(document, proof, &verdict, own),
        objection: objection(&verdict, history.palette()).map(|objection| words.text(&objection)),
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
        palette: palette::palette(document, own, &cited, words.style),
        unused_axioms: folded.map_or(0, |folded| proof.rows.len() - folded.rows.len()),
        shows_all_axioms: state.shows_all_axioms,
        settings,
        keypad: keypad_for(document, false),
    }
}

fn declared_offer(DeclaredOffer { key, offer, .. }: DeclaredOffer, words: &Words) -> Offer {
    Offer {
        key,
        name: match &offer.chosen.action {
            plan::Action::Rule(name) => Text::rule(name),
            plan::Action::Cut => words.text(&phrase!("Cut")),
            plan::Action::Same => words.text(&phrase!("Same")),
        },
        kind: offer.kind.into(),
        phrase: words.text(&offer.outlook),
        off: Vec::new(),
        secondary: offer.secondary,
        uses_resource: offer.chosen.resource.is_some(),
    }
}

fn offers(found: Offers, declared: Vec<DeclaredOffer>, proof: &Proof, words: &Words) -> Vec<Offer> {
    let magic = (found.offers.len() + declared.len() > 0).then(|| Offer {
        key: MAGIC.to_owned(),
        name: words.text(&phrase!("Magic")),
        kind: MoveKind::Automatic,
        phrase: words.text(&phrase!("Make every automatic move")),
        off: Vec::new(),
        secondary: true,
        uses_resource: false,
    });
    let moves = found.offers.into_iter().map(|offer| Offer {
        key: offer_key(&offer),
        name: words.text(&match (offer.law_use, offer.chosen.action) {
            (Some(LawUse { verb: Verb::Apply, law, .. }), _) => {
                phrase!("{name}", name = proof.row(law).and_then(|row| row.axiom_name()).unwrap_or_default())
            }
            (Some(law_use), _) => law_use.verb.name(),
            (None, Action::Rule(Rule::Same)) => phrase!("Same"),
            (None, action) => action.name(),
        }),
        kind: offer.kind.into(),
        phrase: words.text(&offer.outlook),
        off: offer.off.iter().map(|rule| rule.name().to_owned()).collect(),
        secondary: offer.secondary,
        uses_resource: offer.uses_resource(),
    });
    moves.chain(declared.into_iter().map(|it| declared_offer(it, words))).chain(magic).collect()
}

/// Why a complete proof does not count. A user's own axioms have no switch.
pub(crate) fn objection(verdict: &Judgement, palette: RuleSet) -> Option<Phrase> {
    let off = verdict.used.without(palette | Rule::OwnAxioms);
    let rule = off.iter().next().filter(|_| verdict.status == Status::Complete)?;
    Some(phrase!("Every line follows, but the proof uses {rule}, which is switched off.", rule))
}

/// ¬¬E fits nearly any goal, so it does not count as the goal's own move.
fn prompt(state: &EditorState, found: &Offers, declared: &[DeclaredOffer], obstacle: Option<Phrase>) -> Option<Phrase> {
    let goal = state.selection.goal?;
    let mut first = declared.iter().map(|it| &it.offer).filter(|it| !it.secondary);
    let has_use = first.clone().any(|it| it.chosen.resource.is_some());
    if let Some(obstacle) = found.obstacle.clone().map(with_hint).or(obstacle).filter(|_| !has_use) {
        return Some(obstacle);
    }
    let is_own =
        |offer: &ndp_planner::Offer| !offer.secondary && offer.chosen.action != Action::Rule(Rule::DoubleNotElim);
    if found.offers.iter().any(is_own) || first.any(|it| !it.is_indirect) {
        return None;
    }
    let history = &state.document.history;
    let has_line_above = history.proof().rows.first().is_some_and(|row| row.id != goal);
    Some(if has_line_above {
        phrase!("This goal cannot be taken apart. Use a line above.")
    } else {
        phrase!("This goal cannot be taken apart, and no line is above it.")
    })
}
