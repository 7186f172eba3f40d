//! The rules, a file for each family.

mod arithmetic;
mod boxes;
mod hybrid;
mod identity;
mod modal;
mod propositional;
mod quantifiers;

pub(crate) use arithmetic::{axiom, permission_to_cite};
pub use arithmetic::{q_axiom, q_axioms};
pub(crate) use boxes::top as box_top;

use crate::step::{Checked, Step};
use crate::{Rule, phrase};

pub(crate) fn inference(step: &mut Step<'_>) -> Checked {
    if let Some(kind) = step.checker.scopes.box_kind(step.at) {
        return boxes::link(step, kind);
    }
    if let Some((top, kind)) = boxes::closed_by(step) {
        return boxes::conclusion(step, top, kind);
    }
    match step.rule() {
        Rule::AndIntro => propositional::and_intro(step),
        Rule::AndElim => propositional::and_elim(step),
        Rule::OrIntro => propositional::or_intro(step),
        Rule::OrElim => propositional::or_elim(step),
        Rule::ImpliesIntro => propositional::implies_intro(step),
        Rule::ImpliesElim => propositional::implies_elim(step),
        Rule::IffIntro => propositional::iff_intro(step),
        Rule::IffElim => propositional::iff_elim(step),
        Rule::NotIntro => propositional::not_intro(step),
        Rule::NotElim => propositional::not_elim(step),
        Rule::FalsumElim => propositional::falsum_elim(step),
        Rule::DoubleNotElim => propositional::double_not_elim(step),
        Rule::Same => propositional::same(step),
        Rule::AllIntro => quantifiers::all_intro(step),
        Rule::AllElim => quantifiers::all_elim(step),
        Rule::SomeIntro => quantifiers::some_intro(step),
        Rule::SomeElim => quantifiers::some_elim(step),
        Rule::EqualIntro => identity::intro(step),
        Rule::EqualElim => identity::elim(step),
        Rule::Induction => arithmetic::induction(step),
        Rule::NecessaryIntro => modal::necessary_intro(step),
        Rule::NecessaryElim => modal::necessary_elim(step),
        Rule::PossibleIntro => modal::possible_intro(step),
        Rule::PossibleElim => modal::possible_elim(step),
        Rule::Reflexive => modal::reflexive(step),
        Rule::Symmetric => modal::symmetric(step),
        Rule::Transitive => modal::transitive(step),
        Rule::AtIntro => hybrid::at_intro(step),
        Rule::AtElim => hybrid::at_elim(step),
        Rule::NominalIntro => hybrid::nominal_intro(step),
        Rule::NominalElim => hybrid::nominal_elim(step),
        Rule::DownIntro => hybrid::down_intro(step),
        Rule::DownElim => hybrid::down_elim(step),
        Rule::IdentityBoxes
        | Rule::IffBoxes
        | Rule::Shortcuts
        | Rule::SecondOrder
        | Rule::QAxioms
        | Rule::OwnAxioms
        | Rule::Declared => Err(phrase!("{rule} is not a rule that can justify a line.", rule = step.rule())),
    }
}
