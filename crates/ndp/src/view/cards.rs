use ndp_document::Settings;
use ndp_document::words::Words;
use ndp_kernel::{Phrase, Proof, RowId, RuleSet, phrase};
use ndp_logic::Statement;
use ndp_systems::{Entry, Kind, Letters, Premise, table};

use super::book_cards;
use super::schema::{Drawn, listed};
use crate::api::{CardFit, Level, RuleCard, RuleKind, Schema};
use crate::editor::EditorState;

pub(crate) fn rule_cards(state: Option<&EditorState>, level: Level, all: bool) -> Vec<RuleCard> {
    if let Some((state, book)) = state.and_then(|state| Some((state, state.document.textbook()?))) {
        return book_cards::cards(state, book, level == Level::App, all);
    }
    let settings = state.map_or_else(Settings::default, |state| state.document.settings);
    let words = Words::of(&Proof::default(), settings);
    let told = state.filter(|_| level == Level::App);
    let mut cards = told.map(|state| fitting(state, &words)).unwrap_or_default();
    if all || told.is_none() {
        let palette = state.map_or(RuleSet::EVERYTHING, |state| state.document.history.palette());
        for entry in table().entries.iter().filter(|entry| palette.contains(entry.rule)) {
            if cards.iter().all(|card| card.rule != entry.rule.name()) {
                cards.push(card(entry, None, &words));
            }
        }
    }
    let declared = state.and_then(|state| Some((state, &state.document.declared.as_ref()?.book)));
    cards.extend(declared.into_iter().flat_map(|(state, book)| book_cards::cards(state, book, told.is_some(), all)));
    cards
}

/// The rules of the moves on offer, the resource's first.
fn fitting(state: &EditorState, words: &Words) -> Vec<RuleCard> {
    let statement = |id: Option<RowId>| state.document.history.proof().row(id?)?.statement();
    let (goal, mut seen) = (statement(state.selection.goal), RuleSet::NONE);
    let offers = state.offers().offers;
    let mut cards = Vec::new();
    for uses_resource in [true, false] {
        for offer in offers.iter().filter(|offer| offer.off.is_empty() && !offer.secondary && offer.law_use.is_none()) {
            let rule = offer.chosen.action.rule().filter(|&rule| !seen.contains(rule));
            let Some(rule) = rule.filter(|_| offer.chosen.resource.is_some() == uses_resource) else { continue };
            seen |= rule;
            let (entry, resource) = (table().entry(rule), statement(offer.chosen.resource));
            let letters = entry.schemata.iter().find_map(|schema| schema.letters(goal.as_ref(), resource.as_ref()));
            let letters = letters.and_then(here).map(|sentence| words.text(&sentence));
            let mut card = card(entry, Some(CardFit { uses_resource, letters }), words);
            // A rule that is otherwise automatic may open a box.
            if offer.kind == ndp_planner::Kind::Choice {
                card.choice.get_or_insert_with(|| words.text(&phrase!("A choice here")));
            }
            cards.push(card);
        }
    }
    cards
}

fn here(Letters(letters): Letters) -> Option<Phrase> {
    let news = letters.into_iter().filter(|(letter, value)| letter != value);
    let meanings = listed(news.map(|(letter, value)| phrase!("{letter} is {value}", letter, value)).collect())?;
    Some(phrase!("Here {meanings}.", meanings))
}

fn card(entry: &Entry, fit: Option<CardFit>, words: &Words) -> RuleCard {
    RuleCard {
        rule: entry.rule.name().to_owned(),
        name: words.text(&phrase!("{rule}", rule = entry.rule)),
        title: entry.title.clone(),
        kind: match entry.kind {
            Kind::Introduction => RuleKind::Introduction,
            Kind::Elimination => RuleKind::Elimination,
            Kind::Other => RuleKind::Other,
            Kind::Switch => RuleKind::Switch,
        },
        schemata: entry.schemata.iter().map(|each| schema(each, words)).collect(),
        sentence: words.text(&entry.sentence),
        choice: entry.choice.as_ref().map(|when| words.text(when)),
        fit,
    }
}

fn schema(schema: &ndp_systems::Schema, words: &Words) -> Schema {
    let quoted = |line: &Statement| phrase!("{line}", line);
    let drawn = |Premise { assumptions, line }: &Premise| Drawn {
        assumptions: assumptions.iter().map(quoted).collect(),
        line: quoted(line),
    };
    super::schema::schema(&schema.premises.iter().map(drawn).collect::<Vec<_>>(), quoted(&schema.conclusion), words)
}
