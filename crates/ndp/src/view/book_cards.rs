//! The cards of a textbook's rules, a lecturer's and the lemmas. All that they say comes from the rules' forms.

use ndp_books::plan::Action;
use ndp_document::words::Words;
use ndp_kernel::{Filling, Phrase, Rule, phrase};
use ndp_logic::Name;
use ndp_planner::Kind;
use ndp_systems::book::{
    Book, BookRule, Consequence, Contradiction, Expression, Form, Method, Operator, Parameter, Premise, Structure,
};

use super::schema::{Drawn, schema, sentence};
use crate::api::{CardFit, RuleCard, RuleKind, Text};
use crate::editor::EditorState;

/// If it `tells` which rules fit, those come first, and the others only with `all`.
pub(super) fn cards(state: &EditorState, book: &Book, tells: bool, all: bool) -> Vec<RuleCard> {
    let (words, mut cards) = (state.document.words(state.document.history.proof()), Vec::<RuleCard>::new());
    let mut offers: Vec<_> =
        state.declared_offers().0.into_iter().map(|it| it.offer).filter(|it| tells && !it.secondary).collect();
    offers.sort_by_key(|offer| offer.chosen.resource.is_none());
    let fitting = offers
        .iter()
        .filter_map(|it| if let Action::Rule(name) = &it.chosen.action { Some((name, Some(it))) } else { None });
    let others = book.rules_on().filter(|_| all || !tells).map(|rule| (&rule.name, None));
    for (name, offer) in fitting.chain(others) {
        if cards.iter().all(|card| card.rule != *name) {
            let fit = offer.map(|it| CardFit { uses_resource: it.chosen.resource.is_some(), letters: None });
            let choice = offer.filter(|it| it.kind == Kind::Choice).map(|_| words.text(&phrase!("A choice here")));
            cards.extend(card(book, name, &words).map(|card| RuleCard { fit, choice, ..card }));
        }
    }
    cards
}

fn card(book: &Book, name: &str, words: &Words) -> Option<RuleCard> {
    let named = || book.rules_on().filter(|rule| rule.name == name);
    let (rule, forms) = (named().next()?, || named().flat_map(|rule| &rule.forms));
    let spelt = |line: &Expression| line.renamed(&Form::letter(), &letter_of(rule));
    let said = |line: &Expression| (&spelt(line).formula()).into_phrase();
    let premise = |it: &Premise| drawn(&Premise { line: spelt(&it.line), ..it.clone() }, book);
    let premises = |form: &Form| form.premises.iter().map(premise).collect::<Vec<_>>();
    let replaces = forms().any(|form| form.method == Method::Replacement);
    let title = match (rule.is_lemma(), rule.is_derived, replaces) {
        (true, ..) => "A lemma",
        (.., true) => "A rule of replacement",
        (_, true, _) => "A derived rule",
        _ => "A basic rule",
    };
    let sentence = match (forms().next(), rule.consequence) {
        (Some(form), _) => {
            condition(form, rule, book).unwrap_or_else(|| sentence(&premises(form), said(&form.conclusion)))
        }
        (_, Some(Consequence::Tautological)) => {
            phrase!("It gives whatever follows from the cited lines by their connectives alone.")
        }
        _ => phrase!("It gives whatever follows from the cited lines in first-order logic."),
    };
    Some(RuleCard {
        rule: name.to_owned(),
        name: Text::rule(name),
        title: title.to_owned(),
        // It is automatic with some lines and a choice with others, so only a card that fits says which.
        kind: RuleKind::Declared,
        schemata: book.shown_forms(name).map(|form| schema(&premises(form), said(&form.conclusion), words)).collect(),
        sentence: words.text(&sentence),
        choice: None,
        fit: None,
    })
}

/// Where a rule takes a variable, a would look like a constant.
fn letter_of(rule: &BookRule) -> Name {
    if rule.parameter == Some(Parameter::Variable) { Name::new("y") } else { Form::letter() }
}

fn drawn(Premise { opening, line }: &Premise, book: &Book) -> Drawn {
    let mut assumptions = Vec::new();
    if let Some(opening) = opening {
        assumptions.extend(opening.name.iter().map(|name| phrase!("a new name {name}", name)));
        assumptions.extend(opening.is_strict.then(|| phrase!("□")));
        assumptions.extend(opening.assumption.iter().map(|it| (&it.formula()).into_phrase()));
    }
    let part = Expression::letter("B").formula();
    let is_pair =
        opening.is_some() && line.operator == Operator::Falsum && book.language.contradiction != Contradiction::Falsum;
    let line = if is_pair {
        phrase!("{part}, {denial}", part = &part, denial = &part.negated())
    } else {
        (&line.formula()).into_phrase()
    };
    Drawn { assumptions, line }
}

/// What the schema does not show.
fn condition(form: &Form, rule: &BookRule, book: &Book) -> Option<Phrase> {
    let (name, is_boxed) =
        (&letter_of(rule), form.premises.iter().flat_map(|it| &it.opening).any(|it| it.name.is_some()));
    Some(match form.method {
        _ if form.across => phrase!("The premise stands just outside a strict subproof, and the new line inside it."),
        _ if is_boxed => phrase!("The name {name} may occur only inside its subproof.", name),
        Method::Replacement => phrase!("Either may be put for the other, as a whole line or as a part of one."),
        Method::Instantiation => {
            phrase!("The name {name} must be new: it may be in no earlier line, and not in the conclusion.", name)
        }
        Method::Primitive(Rule::AllIntro) if rule.parameter == Some(Parameter::Variable) => {
            phrase!(
                "{name} must be a variable. It may not be free in an open assumption, or in a line that named a witness.",
                name
            )
        }
        Method::Primitive(Rule::AllIntro | Rule::SomeElim) if book.layout.structure == Structure::Dependencies => {
            phrase!("The name {name} may not be in the new line, or in anything that it rests on.", name)
        }
        Method::Primitive(Rule::AllIntro | Rule::SomeElim) => {
            phrase!(
                "The name {name} must be arbitrary: it may not be in a premise, an open assumption or the new line.",
                name
            )
        }
        _ => return None,
    })
}
