//! The kernel's verdict, narrowed to a system's own axioms.

use ndp_kernel::{Cite, Phrase, Proof, Row, RowId, RuleSet, check, phrase, q_axioms};
use ndp_logic::Style;
use ndp_render::Numbering;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Status;
use crate::NamedSystem;
use crate::system::ANY_AXIOM;

pub struct Judged {
    pub status: Status,
    pub used: RuleSet,
    pub errors: FxHashMap<RowId, String>,
}

impl Judged {
    pub fn of(proof: &Proof, system: Option<&NamedSystem>) -> Self {
        let verdict = check(proof, system.map_or(RuleSet::EVERYTHING, |system| system.rules | ANY_AXIOM));
        let mut flaws = system.map(|system| citing_foreign_axioms(proof, system)).unwrap_or_default();
        let status = match verdict.status {
            ndp_kernel::Status::Complete if flaws.is_empty() => Status::Complete,
            ndp_kernel::Status::Open if flaws.is_empty() => Status::Open,
            _ => Status::Flawed,
        };
        flaws.extend(verdict.flaws.into_iter().map(|flaw| (flaw.row, flaw.message)));
        let numbering = Numbering::of(proof, false);
        let errors = flaws.into_iter().map(|(row, message)| (row, numbering.plain(&message, Style::default())));
        Self { status, used: verdict.used, errors: errors.collect() }
    }
}

/// Whether it is an axiom, and not under one of Q's names.
pub fn is_own_axiom(row: &Row) -> bool {
    row.axiom_name().is_some_and(|name| q_axioms().iter().all(|(q, _)| !q.eq_ignore_ascii_case(name)))
}

fn citing_foreign_axioms(proof: &Proof, system: &NamedSystem) -> Vec<(RowId, Phrase)> {
    let allowed: FxHashSet<_> = system.all_axioms().collect();
    let axioms = proof.rows.iter().filter(|row| row.axiom_name().is_some());
    let foreign = axioms.filter(|row| !row.formula().is_some_and(|formula| allowed.contains(formula)));
    let foreign: FxHashSet<RowId> = foreign.map(|row| row.id).collect();
    let flaw = |row: &Row| {
        row.inference()?.cites.iter().find_map(|cite| match cite {
            Cite::Line(axiom) if foreign.contains(axiom) => {
                Some((row.id, phrase!("This line relies on {axiom}, which this system does not have.", axiom = *axiom)))
            }
            _ => None,
        })
    };
    proof.rows.iter().filter_map(|row| flaw(row)).collect()
}
