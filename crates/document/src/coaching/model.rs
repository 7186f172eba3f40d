//! A countermodel as the command line gives it: as JSON, whose fields are a promise, and as text.

use std::collections::BTreeMap;
use std::fmt::{self, Write};

use ndp_coach::models::{self, Model, Semantics, Table};
use ndp_logic::{Function, Relation};
use serde::Serialize;

use super::Structure;

/// The goal fails at world 0. It displays as a few lines for people.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Countermodel {
    pub worlds: Vec<World>,
    /// Every name, and every function on the whole domain.
    pub terms: BTreeMap<String, usize>,
    /// The world of each nominal and label.
    pub nominals: BTreeMap<String, usize>,
    /// In the theory of sets, each name's set. The model then has every hereditarily finite set, and its world lists
    /// only those that the names need.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sets: Option<BTreeMap<String, String>>,
    #[serde(skip)]
    text: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct World {
    /// In an intuitionistic model, all the later worlds.
    pub sees: Vec<usize>,
    /// What it sees by each named relation.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub relations: BTreeMap<String, Vec<usize>>,
    pub domain: Vec<usize>,
    #[serde(rename = "true")]
    pub facts: Vec<String>,
}

impl From<&Model> for Countermodel {
    fn from(model: &Model) -> Self {
        let worlds: Vec<World> = model.worlds.iter().map(World::of).collect();
        Self {
            terms: model.terms().into_iter().collect(),
            nominals: model.nominals.iter().map(|(name, world)| (name.to_string(), *world)).collect(),
            sets: model.sets.as_ref().map(|_| named_sets(model).collect()),
            text: described(model, &worlds),
            worlds,
        }
    }
}

impl World {
    fn of(world: &models::World) -> Self {
        let seen_by = |wanted: &Relation| world.sees.iter().filter(|(by, _)| by == wanted).map(|(_, to)| *to).collect();
        let named = world.sees.iter().filter_map(|(by, _)| Some((by.as_ref()?.to_string(), seen_by(by))));
        Self {
            sees: seen_by(&None),
            relations: named.collect(),
            domain: world.domain.clone(),
            facts: world.facts.iter().map(ToString::to_string).collect(),
        }
    }
}

impl fmt::Display for Countermodel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

fn listed(items: impl IntoIterator<Item = impl ToString>, none: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    if items.is_empty() { none.to_owned() } else { items.join(", ") }
}

fn named_sets(model: &Model) -> impl Iterator<Item = (String, String)> {
    model.names().filter_map(|(name, object)| Some((name.to_string(), model.in_braces(object)?)))
}

fn described(model: &Model, worlds: &[World]) -> String {
    let (mut text, is_growing) = (String::new(), model.semantics == Semantics::Intuitionistic);
    let mut row = |indent: usize, heading: &str, content: String| {
        let line = format!("{:indent$}{heading:<8} {content}", "");
        _ = writeln!(text, "{}", line.trim_end());
    };
    if model.sets.is_some() {
        row(2, "objects", "the hereditarily finite sets".to_owned());
        named_sets(model).for_each(|(name, set)| row(2, "", format!("{name} = {set}")));
        return text;
    }
    if model.has_objects && !is_growing {
        row(2, "objects", listed(0..model.objects, ""));
    }
    let table = Structure::of(model)
        .and_then(|it| if let Structure::Table { sign, rows } = it { Some((sign, rows)) } else { None });
    let is_tabled = |own: &Table| {
        table.as_ref().is_some_and(|(sign, _)| matches!(&own.function, Function::Named(name) if name.as_str() == sign))
    };
    let own_tables = model.tables.iter().flat_map(|own| own.values.iter().map(move |_| own));
    let terms: Vec<_> = model.terms().into_iter().zip(own_tables).filter(|(_, own)| !is_tabled(own)).collect();
    if !terms.is_empty() {
        row(2, "terms", listed(terms.iter().map(|((term, value), _)| format!("{term} = {value}")), ""));
    }
    if let Some((sign, rows)) = &table {
        let cells = |values: &[usize]| values.iter().map(|value| format!("{value:>3}")).collect::<String>();
        row(2, "table", format!("{sign:>2} |{}", cells(&(0..rows.len()).collect::<Vec<_>>())));
        rows.iter().enumerate().for_each(|(left, values)| row(2, "", format!("{left:>2} |{}", cells(values))));
    }
    for (at, world) in worlds.iter().enumerate() {
        let indent = if model.semantics == Semantics::Classical { 2 } else { 4 };
        if model.semantics != Semantics::Classical {
            let names = listed(model.nominals.iter().filter(|(_, named)| *named == at).map(|(name, _)| name), "");
            row(2, &format!("world {at}"), if names.is_empty() { names } else { format!("({names})") });
            row(4, if is_growing { "later" } else { "sees" }, listed(&world.sees, "no world"));
        }
        for (relation, seen) in &world.relations {
            row(4, &format!("by {relation}"), listed(seen, ""));
        }
        if model.has_objects && is_growing {
            row(4, "objects", listed(&world.domain, ""));
        }
        if model.predicates.is_empty() {
            continue;
        }
        row(indent, if is_growing { "holds" } else { "true" }, listed(&world.facts, "nothing"));
        let letters = model.predicates.iter().filter(|(_, places)| *places == 0).map(|(name, _)| name.to_string());
        let rest = listed(letters.filter(|letter| !world.facts.contains(letter)), "");
        if model.predicates.iter().any(|(_, places)| *places > 0) && !is_growing {
            row(indent, "false", "the rest".to_owned());
        } else if !rest.is_empty() && !is_growing {
            row(indent, "false", rest);
        }
    }
    text
}
