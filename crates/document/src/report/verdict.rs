//! The kernel's verdict, narrowed to a system's own axioms.

use ndp_kernel::{Phrase, Proof, RowId, RuleSet, phrase};
use ndp_logic::Style;
use ndp_render::Numbering;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Status;
use crate::system::{ANY_AXIOM, weakest};
use crate::{Document, NamedSystem};

pub struct Judged {
    pub status: Status,
    pub weakest: Vec<String>,
    pub errors: FxHashMap<RowId, String>,
}

impl Judged {
    pub fn of(document: &Document, proof: &Proof, system: Option<&NamedSystem>) -> Self {
        let permitted = system.map_or(RuleSet::EVERYTHING, |system| system.rules | ANY_AXIOM);
        let verdict = document.judge_within(proof, permitted);
        let whole = verdict.unfolded.as_ref().unwrap_or(proof);
        let mut flaws = system.map(|system| citing_foreign_axioms(proof, whole, system)).unwrap_or_default();
        let foreign =
            system.and_then(|system| proof.rows.iter().rev().find_map(|row| Some((row.id, system.foreign_sign(row)?))));
        flaws.extend(
            foreign.map(|(row, sign)| {
                (row, phrase!("This file's {sign} is not one of this system's signs.", sign = &sign))
            }),
        );
        let weakest = weakest(whole, verdict.used);
        let status = match verdict.status {
            ndp_kernel::Status::Complete if flaws.is_empty() => Status::Complete,
            ndp_kernel::Status::Open if flaws.is_empty() => Status::Open,
            _ => Status::Flawed,
        };
        flaws.extend(verdict.flaws);
        let numbering = Numbering::of(proof, false);
        let errors = flaws.into_iter().map(|(row, message)| (row, numbering.plain(&message, Style::default())));
        Self { status, weakest, errors: errors.collect() }
    }
}

/// `whole` has the same rows, each below any that it unfolds into.
fn citing_foreign_axioms(proof: &Proof, whole: &Proof, system: &NamedSystem) -> Vec<(RowId, Phrase)> {
    let allowed: FxHashSet<_> = system.all_axioms().collect();
    let axioms = proof.rows.iter().filter(|row| row.axiom_name().is_some());
    let foreign = axioms.filter(|row| !row.formula().is_some_and(|formula| allowed.contains(formula)));
    let foreign: FxHashSet<RowId> = foreign.map(|row| row.id).collect();
    let (mut flaws, mut own, mut cited) = (Vec::new(), proof.rows.iter().peekable(), None);
    for row in &whole.rows {
        cited = cited.or_else(|| row.cited().find(|id| foreign.contains(id)));
        if own.next_if(|own| own.id == row.id).is_some()
            && let Some(axiom) = cited.take()
        {
            flaws.push((row.id, phrase!("This line relies on {axiom}, which this system does not have.", axiom)));
        }
    }
    flaws
}
