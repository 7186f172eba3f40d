//! The move of each rule, a file for each family.

mod boxes;
mod hybrid;
mod identity;
mod modal;
mod propositional;
mod quantifiers;
mod rewriting;
mod shortcuts;

pub(crate) use modal::seen_from;
pub use rewriting::{Rewriting, Subject};
pub(crate) use shortcuts::rule_for as shortcut_for;

use ndp_kernel::{Rule, phrase};
use ndp_logic::{Connective, Formula, Modality, Quantifier, Shape};

use crate::draft::{Draft, Planned};
use crate::{Action, Question, Refusal, Typed};

/// The introduction and the elimination for a formula's main operator.
pub(crate) fn for_main_operator(formula: &Formula) -> (Option<Rule>, Option<Rule>) {
    use Rule::*;
    let (introduction, elimination) = match formula.shape() {
        Shape::Atom(..) | Shape::Sees(..) => return (None, None),
        Shape::Falsum => return (None, Some(FalsumElim)),
        Shape::Equal(..) => (EqualIntro, EqualElim),
        Shape::Not(_) => (NotIntro, NotElim),
        Shape::Binary(Connective::And, ..) => (AndIntro, AndElim),
        Shape::Binary(Connective::Or, ..) => (OrIntro, OrElim),
        Shape::Binary(Connective::Implies, ..) => (ImpliesIntro, ImpliesElim),
        Shape::Binary(Connective::Iff, ..) => (IffIntro, IffElim),
        Shape::Quantified(Quantifier::All, _) => (AllIntro, AllElim),
        Shape::Quantified(Quantifier::Some, _) => (SomeIntro, SomeElim),
        Shape::Modal(Modality::Necessary, ..) => (NecessaryIntro, NecessaryElim),
        Shape::Modal(Modality::Possible, ..) => (PossibleIntro, PossibleElim),
        Shape::Nominal(_) => (NominalIntro, NominalElim),
        Shape::At(..) => (AtIntro, AtElim),
        Shape::Down(_) => (DownIntro, DownElim),
    };
    (Some(introduction), Some(elimination))
}

pub(crate) fn draft(draft: &mut Draft<'_>) -> Planned {
    let rule = match (draft.asked_for.action, draft.site.gap) {
        (Action::Cut, _) => return cut(draft),
        (Action::RewriteForwards, _) => return identity::forwards(draft),
        (Action::Rule(rule), Some(gap)) if rule == gap.kind.link_rule() => return boxes::link(draft, gap),
        (Action::Rule(rule), Some(gap)) if rule != Rule::AllElim => {
            let refusal = Refusal::new(phrase!("{rule} cannot be used inside a box.", rule));
            return Err(refusal.hint(phrase!("Rewrite the row with {rule}.", rule = gap.kind.link_rule())).into());
        }
        (Action::Rule(rule), _) => rule,
    };
    match rule {
        Rule::AndIntro => propositional::and_intro(draft),
        Rule::AndElim => propositional::and_elim(draft),
        Rule::OrIntro => propositional::or_intro(draft),
        Rule::OrElim => propositional::or_elim(draft),
        Rule::ImpliesIntro => propositional::implies_intro(draft),
        Rule::ImpliesElim => propositional::implies_elim(draft),
        Rule::IffIntro => propositional::iff_intro(draft),
        Rule::IffElim => propositional::iff_elim(draft),
        Rule::NotIntro => propositional::not_intro(draft),
        Rule::NotElim => propositional::not_elim(draft),
        Rule::FalsumElim => propositional::falsum_elim(draft),
        Rule::DoubleNotElim => propositional::double_not_elim(draft),
        Rule::Same => propositional::same(draft),
        Rule::AllIntro => quantifiers::all_intro(draft),
        Rule::AllElim => quantifiers::all_elim(draft),
        Rule::SomeIntro => quantifiers::some_intro(draft),
        Rule::SomeElim => quantifiers::some_elim(draft),
        Rule::Induction => quantifiers::induction(draft),
        Rule::EqualIntro => identity::intro(draft),
        Rule::EqualElim => identity::backwards(draft),
        Rule::NecessaryIntro => modal::necessary_intro(draft),
        Rule::NecessaryElim => modal::necessary_elim(draft),
        Rule::PossibleIntro => modal::possible_intro(draft),
        Rule::PossibleElim => modal::possible_elim(draft),
        Rule::Reflexive => modal::reflexive(draft),
        Rule::Symmetric => modal::symmetric(draft),
        Rule::Transitive => modal::transitive(draft),
        Rule::AtIntro => hybrid::at_intro(draft),
        Rule::AtElim => hybrid::at_elim(draft),
        Rule::NominalIntro => hybrid::nominal_intro(draft),
        Rule::NominalElim => hybrid::nominal_elim(draft),
        Rule::DownIntro => hybrid::down_intro(draft),
        Rule::DownElim => hybrid::down_elim(draft),
        _ => Err(phrase!("{rule} is a switch of the palette, not a move.", rule = draft.name()).into()),
    }
}

fn cut(draft: &mut Draft<'_>) -> Planned {
    let Some(lemma) = draft.take_statement(draft.goal())? else {
        let question =
            Question::new(phrase!("Which formula shall be proved first?"), phrase!("Prove something else first"));
        return Err(question.or_typed(Typed::Statement).into());
    };
    draft.new_goal(&lemma);
    Ok(())
}
