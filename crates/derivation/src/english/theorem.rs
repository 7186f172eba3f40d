//! The statement of the theorem.

use ndp_kernel::{Filling, phrase};
use ndp_logic::{Connective, Role as NameRole};
use ndp_systems::theory::theory_of;

use super::clauses::{Form, capitalised, joined, listed, with_verbs};
use super::writer::Writer;
use super::{Role, Sentence};
use crate::By;

impl Writer<'_> {
    pub(super) fn theorem(&mut self) -> Sentence {
        let (whole, mut worlds) = (self.whole, Vec::new());
        let premises: Vec<_> = whole.premises().collect();
        let axioms = whole.nodes.iter().filter(|node| matches!(node.by, By::Axiom));
        for line in premises
            .iter()
            .chain([&whole.conclusion])
            .map(|&id| &whole[id])
            .chain(axioms.clone())
            .filter_map(|node| node.says.as_ref())
        {
            line.for_each_name(|name, role| {
                if !self.names.contains(name) {
                    self.names.push(name.clone());
                    worlds.extend((role == NameRole::World).then(|| name.into_phrase()));
                }
            });
        }
        let given: Vec<_> = premises.iter().map(|&id| self.clause(id)).collect();
        let widest = given.iter().map(|clause| clause.shape).max();
        let given = with_verbs(&given);
        let conclusion = self.says(whole.conclusion);
        let (result, alone) = (self.clauses.of(&conclusion).phrase, self.clauses.leading(&conclusion));
        let setting = theory_of(axioms.filter_map(|node| node.row.formula()))
            .map(|theory| theory.setting.as_str())
            .filter(|it| !it.is_empty());
        let claim = match widest {
            None if !worlds.is_empty() => phrase!("then {result}", result),
            None if setting.is_some() && alone.starts_with_sign() && alone.is_noun => {
                phrase!("we have {it}", it = alone.phrase)
            }
            None if alone.starts_with_sign() && conclusion.formula.as_binary(Connective::Or).is_some() => {
                phrase!("either {it}", it = alone.phrase)
            }
            None => alone.phrase,
            Some(Form::Single) => phrase!("if {given}, then {result}", given = joined(given, " and "), result),
            Some(Form::Joined | Form::Long) => {
                phrase!("suppose that {given}. Then {result}", given = joined(given, ", and that "), result)
            }
            Some(Form::Open) => {
                phrase!("suppose that {given}. Then {result}", given = joined(given, ". Suppose also that "), result)
            }
        };
        let claim =
            capitalised(setting.map_or(claim.clone(), |setting| phrase!("in {setting}, {claim}", setting, claim)));
        let phrase = match worlds.len() {
            0 => phrase!("{claim}.", claim),
            1 => phrase!("Let {world} be any world. {claim}.", world = worlds.remove(0), claim),
            _ => phrase!("Let {worlds} be any worlds. {claim}.", worlds = listed(worlds), claim),
        };
        Sentence { role: Role::Aim, phrase, link: None, aim: None, rows: self.rows_of(&premises) }
    }
}
