//! A countermodel as an interface draws it: worlds and arrows, objects and relations.

use ndp_coach::models::{Model, Semantics};
use ndp_kernel::Filling;
use ndp_logic::{Function, Name, Shape, Term};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Structure;
use crate::words::{Text, Words};

/// Worlds and objects go by their places in these lists. The goal fails at world 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[non_exhaustive]
pub struct Drawing {
    pub kind: ModelKind,
    pub worlds: Vec<DrawnWorld>,
    /// In an intuitionistic model, only those to the next worlds.
    pub arrows: Vec<Arrow>,
    /// Each object's names. Empty if no formula speaks of objects.
    pub objects: Vec<Vec<String>>,
    /// Each function on the whole domain.
    pub functions: Vec<TermValue>,
    /// In a theory, the picture that suits it.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub structure: Option<Structure>,
    pub why: Text,
    /// At a dead end, what to show in little room: "r does not follow here", and why in a line or two.
    pub headline: Option<Text>,
    pub reason: Option<Text>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ModelKind {
    /// One world, which need not be drawn.
    Classical,
    /// Arrows lead to later worlds. What does not hold at a world may come to hold.
    Intuitionistic,
    Modal,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[non_exhaustive]
pub struct DrawnWorld {
    /// Its labels and nominals.
    pub names: Vec<String>,
    /// The row to draw it in, counted from world 0's.
    pub level: usize,
    pub domain: Vec<usize>,
    /// The sentence letters, whether they hold or not, and then all that the predicates hold of.
    pub facts: Vec<DrawnFact>,
}

/// With one object it is a mark on that object; with two, an arrow between them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[non_exhaustive]
pub struct DrawnFact {
    pub predicate: String,
    pub objects: Vec<usize>,
    pub holds: bool,
    pub text: Text,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[non_exhaustive]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    /// Null for that of plain □ and ◇, and for "later".
    pub relation: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct TermValue {
    /// Such as `f(0)`.
    pub term: String,
    pub value: usize,
}

impl Drawing {
    #[doc(hidden)]
    pub fn of(model: &Model, words: &Words) -> Self {
        let arrow = |(from, by, to): (_, Option<Name>, _)| Arrow { from, to, relation: by.map(|by| by.to_string()) };
        let arrows: Vec<Arrow> = model.arrows().into_iter().map(arrow).collect();
        let world = |(at, level): (usize, usize)| DrawnWorld {
            names: model.nominals.iter().filter(|(_, named)| *named == at).map(|(name, _)| name.to_string()).collect(),
            level,
            domain: if model.has_objects { model.worlds[at].domain.clone() } else { Vec::new() },
            facts: facts(model, at, words),
        };
        let names_of = |object: usize| -> Vec<String> {
            let tables = model.tables.iter().filter(|table| table.places == 0 && table.values == [object]);
            tables
                .map(|table| if let Function::Named(name) = &table.function { name.as_str() } else { "0" }.to_owned())
                .collect()
        };
        let places = model.tables.iter().flat_map(|table| table.values.iter().map(|_| table.places));
        let functions = model.terms().into_iter().zip(places).filter(|(_, places)| *places > 0).map(|(term, _)| term);
        Self {
            kind: match model.semantics {
                Semantics::Classical => ModelKind::Classical,
                Semantics::Intuitionistic => ModelKind::Intuitionistic,
                Semantics::Modal => ModelKind::Modal,
            },
            worlds: levels(model, &arrows).into_iter().enumerate().map(world).collect(),
            arrows,
            objects: (0..model.objects).filter(|_| model.has_objects).map(names_of).collect(),
            functions: functions.map(|(term, value)| TermValue { term, value }).collect(),
            structure: Structure::of(model),
            why: words.text(&model.why),
            headline: None,
            reason: None,
        }
    }
}

fn facts(model: &Model, world: usize, words: &Words) -> Vec<DrawnFact> {
    let fact = |predicate: &Name, objects: &[usize], holds: bool| {
        let arguments = objects.iter().map(|object| Term::name(&object.to_string())).collect();
        let atom = ndp_logic::Formula::from(Shape::Atom(predicate.clone(), arguments));
        DrawnFact {
            predicate: predicate.to_string(),
            objects: objects.to_vec(),
            holds,
            text: words.text(&atom.into_phrase()),
        }
    };
    let (letters, others): (Vec<_>, Vec<_>) =
        model.worlds[world].facts.iter().partition(|fact| fact.objects.is_empty());
    let all_letters = model.predicates.iter().filter(|(_, places)| *places == 0);
    let valuation = all_letters.map(|(name, _)| fact(name, &[], letters.iter().any(|each| each.predicate == *name)));
    valuation.chain(others.iter().map(|each| fact(&each.predicate, &each.objects, true))).collect()
}

/// A later world lies beyond all that lead to it. Any other lies at its distance from world 0, or from the first
/// world that leads to it.
fn levels(model: &Model, arrows: &[Arrow]) -> Vec<usize> {
    let is_ordered = model.semantics == Semantics::Intuitionistic;
    let mut levels: Vec<Option<usize>> = vec![None; model.worlds.len()];
    while let Some(root) = levels.iter().position(Option::is_none) {
        levels[root] = Some(0);
        let mut pending = std::collections::VecDeque::from([(root, 0)]);
        while let Some((from, level)) = pending.pop_front() {
            for to in arrows.iter().filter(|arrow| arrow.from == from).map(|arrow| arrow.to) {
                if levels[to].is_none_or(|known| is_ordered && known <= level) {
                    levels[to] = Some(level + 1);
                    pending.push_back((to, level + 1));
                }
            }
        }
    }
    levels.into_iter().flatten().collect()
}
