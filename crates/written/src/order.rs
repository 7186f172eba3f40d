//! People cite lines in any order, and the kernel takes them in one.

use std::sync::Arc;

use ndp_kernel::{Proof, Reason, RowId, RuleSet, check};
use rustc_hash::FxHashMap;

use crate::infer_witnesses;

/// The other orders of three citations. The first is also the other order of two.
const ORDERS: [&[usize]; 5] = [&[1, 0, 2], &[0, 2, 1], &[2, 0, 1], &[1, 2, 0], &[2, 1, 0]];

/// Reorders the citations of each row that is wrong as written. It takes an order in which the row is right or, failing
/// that, comes nearest to it, so that the kernel explains the step that was meant. No row's verdict depends on another's
/// citations, so all are tried at once.
pub fn settle_citations(proof: &mut Proof) {
    let flawed = |proof: &Proof| -> FxHashMap<RowId, usize> {
        check(proof, RuleSet::EVERYTHING).flaws.iter().map(|flaw| (flaw.row, flaw.demands_met)).collect()
    };
    let mut wrong = flawed(proof);
    let mut unsettled: Vec<usize> =
        (0..proof.rows.len()).filter(|&at| wrong.contains_key(&proof.rows[at].id)).collect();
    let written = proof.clone();
    for (round, order) in ORDERS.into_iter().enumerate() {
        let fewest = if round == 0 { 2 } else { 3 };
        unsettled.retain(|&at| proof.rows[at].inference().is_some_and(|it| (fewest..=3).contains(&it.cites.len())));
        if unsettled.is_empty() {
            return;
        }
        let mut trial = written.clone();
        for &at in &unsettled {
            if let Reason::Inference(inference) = &mut Arc::make_mut(&mut trial.rows[at]).reason {
                inference.cites = order.iter().filter_map(|&place| inference.cites.get(place).cloned()).collect();
            }
        }
        infer_witnesses(&mut trial);
        let still_wrong = flawed(&trial);
        unsettled.retain(|&at| {
            let row = &trial.rows[at];
            let demands_met = still_wrong.get(&row.id).copied().unwrap_or(usize::MAX);
            if demands_met > wrong[&row.id] {
                wrong.insert(row.id, demands_met);
                proof.rows[at] = row.clone();
            }
            still_wrong.contains_key(&row.id)
        });
    }
}
