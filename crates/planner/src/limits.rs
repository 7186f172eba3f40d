//! Holding what a step adds to the limits.

use ndp_kernel::{Content, MAX_DEPTH, MAX_ROWS, Reason, Row, phrase};
use ndp_logic::limits::{FORMULA_DEPTH, FORMULA_SYMBOLS, SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_logic::{Instance, Name};

use crate::draft::{Draft, Planned};
use crate::{Change, History, Refusal, Step};

/// In characters. Every line that cites an axiom repeats its name.
pub const LONGEST_AXIOM_NAME: usize = 200;

impl Step {
    /// What it counts for towards [`SYMBOLS_IN_ALL`].
    pub fn symbols(&self) -> usize {
        self.moves.len() + self.edit.iter().map(Change::symbols).sum::<usize>()
    }
}

impl Change {
    /// As [`Step::symbols`].
    pub fn symbols(&self) -> usize {
        self.row().map_or(1, |row| symbols(row))
    }
}

fn symbols(row: &Row) -> usize {
    let reason = match &row.reason {
        Reason::Inference(it) => it.cites.len() + it.instances.iter().map(Instance::weight).sum::<usize>(),
        _ => 0,
    };
    let content = match &row.content {
        Content::Formula(formula) => formula.weight(),
        Content::Term(term) => term.weight(),
        Content::Unreadable(text) => 1 + text.len(),
    };
    row.label.as_ref().map_or(0, Name::weight) + content + reason
}

impl History {
    /// As [`History::push`], unless its file could then not be opened again.
    #[doc(hidden)]
    pub fn push_within_limits(&mut self, step: Step) -> Result<(), Refusal> {
        if self.symbols() + step.symbols() > SYMBOLS_IN_ALL {
            return Err(too_many_symbols());
        }
        self.push(step);
        Ok(())
    }
}

pub(crate) fn too_many_symbols() -> Refusal {
    Refusal::new(phrase!("{limit}", limit = TOO_MANY_SYMBOLS))
}

pub(crate) fn formula_too_large() -> Refusal {
    Refusal::new(phrase!(
        "This move would pass a limit: a formula can have at most 20,000 symbols, nested at most 256 deep."
    ))
}

pub(crate) fn check(draft: &Draft<'_>) -> Planned {
    Ok(rows_within_limits(draft.site.proof.rows.len(), &draft.new_rows().collect::<Vec<_>>())?)
}

/// Refuses new rows that a proof of so many rows has no room for.
#[doc(hidden)]
pub fn rows_within_limits(length: usize, new: &[&Row]) -> Result<(), Refusal> {
    let fits = |row: &Row| match &row.content {
        Content::Formula(formula) => formula.is_within_limits() && formula.weight() <= FORMULA_SYMBOLS,
        Content::Term(term) => term.depth() <= FORMULA_DEPTH && term.weight() <= FORMULA_SYMBOLS,
        Content::Unreadable(_) => true,
    };
    let refusal = if length + new.len() > MAX_ROWS {
        Refusal::new(phrase!("This move would pass a limit: a proof can have at most 20,000 lines."))
    } else if new.iter().any(|row| row.depth > MAX_DEPTH) {
        Refusal::new(phrase!("This move would pass a limit: subproofs can be nested at most 256 deep."))
    } else if !new.iter().copied().all(fits) {
        formula_too_large()
    } else {
        return Ok(());
    };
    Err(refusal)
}
