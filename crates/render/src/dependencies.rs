//! Lemmon's first column: the premises and assumptions that each line rests on.

use ndp_kernel::{Cite, Reason, Row, RowId};
use ndp_systems::book::rows;
use rustc_hash::FxHashMap;

use crate::Numbering;

/// "1,3" for each row of a proof.
pub(crate) fn listed(all: &[&Row], is_in_book: bool, numbering: &Numbering) -> FxHashMap<RowId, String> {
    let places = if is_in_book { rows::dependencies(all) } else { in_own_rules(all) };
    let list =
        |places: Vec<usize>| places.iter().filter_map(|&at| numbering.name(all[at].id)).collect::<Vec<_>>().join(",");
    all.iter().map(|row| row.id).zip(places.into_iter().map(list)).collect()
}

/// For rows from several proofs: one list, as wide as any of theirs could be.
pub(crate) fn widest(all: &[&Row], is_in_book: bool) -> FxHashMap<RowId, String> {
    let premises = all.iter().filter(|row| row.reason == Reason::Premise).count();
    // ◇E has two assumptions in one subproof.
    let each = if !is_in_book && all.iter().any(|row| row.reason == Reason::SecondAssumption) { 2 } else { 1 };
    let list = |row: &Row| {
        let numbers = (1..=premises).chain(std::iter::repeat_n(all.len(), each * row.depth));
        numbers.map(|it| it.to_string()).collect::<Vec<_>>().join(",")
    };
    let numbered = all.iter().filter(|row| row.number.is_some());
    numbered.max_by_key(|row| row.depth).map(|row| (row.id, list(row))).into_iter().collect()
}

/// As [`rows::dependencies`]. An axiom rests on nothing, and a row of a box also on what the row above it does.
fn in_own_rules(rows: &[&Row]) -> Vec<Vec<usize>> {
    let (mut all, mut places) = (Vec::<Vec<usize>>::new(), FxHashMap::<RowId, usize>::default());
    let (mut open, mut box_top) = (Vec::<usize>::new(), None);
    for (at, row) in rows.iter().enumerate() {
        open.retain(|&first| rows[first].depth + usize::from(row.opens_scope()) <= row.depth);
        let cited = |cite: &Cite| {
            let (last, first) = match cite {
                Cite::Line(line) => (*places.get(line)?, None),
                Cite::Subproof(first, last) => (*places.get(last)?, places.get(first).copied()),
                Cite::Missing(_) => return None,
            };
            let assumed_at =
                move |it: usize| if rows[it].reason == Reason::SecondAssumption { it.saturating_sub(1) } else { it };
            Some(all[last].iter().copied().filter(move |&it| Some(assumed_at(it)) != first))
        };
        let mut own: Vec<usize> = match &row.reason {
            Reason::Axiom(_) | Reason::BoxTop(_) => Vec::new(),
            Reason::Premise | Reason::Assumption | Reason::SecondAssumption => {
                open.push(at);
                vec![at]
            }
            Reason::Inference(inference) => inference.cites.iter().filter_map(cited).flatten().collect(),
            Reason::Goal | Reason::Unknown(_) => open.clone(),
        };
        if row.number.is_some() {
            box_top = matches!(row.reason, Reason::BoxTop(_)).then_some(row.id);
        } else if let Some(top) = box_top {
            own.extend(&all[at - 1]);
            // To cite a box is to cite all of it.
            places.insert(top, at);
        }
        own.sort_unstable();
        own.dedup();
        all.push(own);
        places.insert(row.id, at);
    }
    all
}
