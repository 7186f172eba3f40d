//! A proof written as text, as a document: the bare sequent, and one step that fills in the rest.

use std::sync::Arc;

use ndp_kernel::{Proof, Reason, Row, Rule, RuleSet, System, check};
use ndp_logic::Language;
use ndp_planner::{Deed, History, Step, difference};

use crate::{Document, NamedSystem, Origin, Problem};

pub fn read(text: &str, system: Option<&NamedSystem>) -> Result<Document, Problem> {
    let proof = ndp_written::read(text, system.map(NamedSystem::language))
        .map_err(|error| Problem { hints: error.hints.clone(), ..Problem::new(error.to_string()).at(error.span) })?;
    let palette = system.map_or_else(|| fitting_palette(&proof), |system| system.rules);
    let mut history = History::start(&bare(&proof), palette);
    let edit = difference(history.proof(), &proof);
    if !edit.is_empty() {
        history.push(Step::new(Deed::Other, edit, palette));
    }
    Ok(Document { origin: Origin::Written, ..Document::of(history) })
}

/// The axioms, the premises, and the conclusion as a goal.
fn bare(proof: &Proof) -> Proof {
    let is_given = |row: &Row| matches!(row.reason, Reason::Axiom(_) | Reason::Premise);
    let conclusion = proof.rows.last().filter(|row| !is_given(row));
    let goal = conclusion.map(|row| Arc::new(Row { reason: Reason::Goal, ..Row::clone(row) }));
    Proof { rows: proof.rows.iter().filter(|row| is_given(row)).cloned().chain(goal).collect() }
}

/// The first preset from NK on that has the proof's rules and operators, or else NK and whatever it uses.
fn fitting_palette(proof: &Proof) -> RuleSet {
    let needed = System::Nk.rules() | check(proof, RuleSet::EVERYTHING).used.without(Rule::OwnAxioms);
    let formulas = proof.rows.iter().filter_map(|row| row.formula());
    let labelled = Language { modal: proof.rows.iter().any(|row| row.label.is_some()), ..Language::FIRST_ORDER };
    let language = formulas.fold(labelled, |language, formula| language.with(formula.language()));
    let fits = |rules: &RuleSet| rules.includes(needed) && rules.language().with(language) == rules.language();
    System::ALL.iter().map(|system| system.rules()).find(fits).unwrap_or(needed)
}
