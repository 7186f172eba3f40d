//! A theory's countermodel as a mathematician would draw it. Which picture suits is told from the model alone.

use ndp_coach::models::{Model, Semantics};
use ndp_logic::{Function, Name};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// Objects go by their places in the drawing's list.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Structure {
    /// Each object's members, and the object in braces.
    Sets { members: Vec<Vec<usize>>, written: Vec<String> },
    /// A Hasse diagram: each object's height, and the pairs of which the second is directly above the first.
    Order { sign: String, heights: Vec<usize>, covers: Vec<(usize, usize)> },
    /// The row is the left factor.
    Table { sign: String, rows: Vec<Vec<usize>> },
}

impl Structure {
    pub fn of(model: &Model) -> Option<Self> {
        (model.semantics == Semantics::Classical).then_some(())?;
        let written = || (0..model.objects).filter_map(|object| model.in_braces(object)).collect();
        let sets = model.sets.clone().map(|members| Self::Sets { members, written: written() });
        let mut relations = model.predicates.iter().filter(|(sign, places)| *places == 2 && sign.symbol().is_some());
        sets.or_else(|| relations.find_map(|(sign, _)| order(model, sign))).or_else(|| table(model))
    }
}

/// If the relation is a partial order.
fn order(model: &Model, sign: &Name) -> Option<Structure> {
    let holds =
        |a: usize, b: usize| model.worlds[0].facts.iter().any(|it| it.predicate == *sign && it.objects == [a, b]);
    let (objects, is_below) = (|| 0..model.objects, |a, b| a != b && holds(a, b));
    let mut pairs: Vec<_> =
        objects().flat_map(|a| objects().map(move |b| (a, b))).filter(|&(a, b)| is_below(a, b)).collect();
    let goes_on = |&(a, b): &(usize, usize)| objects().all(|c| !is_below(b, c) || is_below(a, c));
    (objects().all(|a| holds(a, a)) && pairs.iter().all(goes_on)).then_some(())?;
    pairs.retain(|&(a, b)| !objects().any(|between| is_below(a, between) && is_below(between, b)));
    let mut heights = vec![0; model.objects];
    for _ in objects() {
        pairs.iter().for_each(|&(a, b)| heights[b] = heights[b].max(heights[a] + 1));
    }
    Some(Structure::Order { sign: sign.to_string(), heights, covers: pairs })
}

fn table(model: &Model) -> Option<Structure> {
    model.tables.iter().find_map(|table| match &table.function {
        Function::Named(sign) if table.places == 2 && sign.symbol().is_some() => {
            let rows = table.values.chunks(model.objects).map(<[usize]>::to_vec).collect();
            Some(Structure::Table { sign: sign.to_string(), rows })
        }
        _ => None,
    })
}
