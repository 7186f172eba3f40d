use ndp_document::words::Words;
use ndp_kernel::{Proof, RowId, Scopes, Verdict};
use ndp_render::Layout;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::api::{Sheet, SheetBracket, SheetGap, SheetRow};

/// What a sheet shows beyond the rows themselves.
pub(super) struct Marks<'a> {
    /// Lines out of its scope fade.
    pub goal: Option<RowId>,
    pub new: &'a FxHashSet<RowId>,
    pub verdict: &'a Verdict,
    pub words: &'a Words,
}

/// `laid` is the layout of `proof`.
pub(super) fn sheet(proof: &Proof, laid: Layout, marks: &Marks<'_>) -> Sheet {
    let scopes = Scopes::of(proof);
    let goal = marks.goal.and_then(|id| scopes.position(id));
    let is_out_of_scope =
        |at| goal.zip(scopes.home(at)).is_some_and(|(goal, first)| !(first..=scopes.end(first)).contains(&goal));
    let flaws: FxHashMap<_, _> = marks.verdict.flaws.iter().map(|flaw| (flaw.row, &flaw.message)).collect();
    let rows = laid.rows.into_iter().zip(&proof.rows).enumerate().map(|(at, (laid, row))| SheetRow {
        id: row.id.0,
        y: laid.y,
        height: laid.height,
        number: laid.number,
        formula: laid.formula,
        reason: laid.reason,
        spoken: laid.spoken,
        open: row.is_goal(),
        faded: !row.is_goal() && is_out_of_scope(at),
        new: marks.new.contains(&row.id),
        flaw: flaws.get(&row.id).map(|message| marks.words.text(message)),
    });
    let brackets = laid.brackets.iter().map(|bracket| SheetBracket {
        row: bracket.row.0,
        x: bracket.x,
        top: bracket.top,
        bottom: bracket.bottom,
        top_right: bracket.top_right,
        bottom_right: bracket.bottom_right,
    });
    Sheet {
        width: laid.width,
        height: laid.height,
        row_left: laid.row_left,
        number_right: laid.number_right,
        formula_left: laid.formula_left,
        reason_left: laid.reason_left,
        line_height: laid.line_height,
        reason_scale: laid.reason_scale,
        rows: rows.collect(),
        gaps: laid.gaps.iter().map(|gap| SheetGap { row: gap.row.0, y: gap.y, height: gap.height }).collect(),
        brackets: brackets.collect(),
    }
}
