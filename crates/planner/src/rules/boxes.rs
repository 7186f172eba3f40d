//! Boxes: chains of rewrites that grow from both ends. A row's justification explains the step from the row above it.

use ndp_kernel::{BoxKind, Content, Reason, Row, phrase};
use ndp_logic::Connective;

use super::{Subject, rewriting, shortcuts};
use crate::draft::{Draft, Planned, Resource, from_lines};
use crate::site::BoxGap;

/// Justifies the goal by a box that is still to be filled in.
pub(super) fn open(draft: &mut Draft<'_>, kind: BoxKind, top: Content, bottom: Content) {
    let label = &draft.goal().label;
    let is_done = top == bottom;
    let top = draft.new_row(1, label, top, Reason::BoxTop(kind));
    draft.justify(from_lines(kind.closing_rule(), [top.id]));
    draft.rows.push(top);
    if !is_done {
        draft.rows.push(Row { number: None, ..draft.new_row(1, label, bottom, Reason::Goal) });
    }
    draft.needs |= kind.permission();
    draft.chose = true;
}

pub(super) fn link(draft: &mut Draft<'_>, gap: BoxGap) -> Planned {
    let site = draft.site;
    let from_below = site.at == gap.below;
    let (own, across) = (site.goal_row(), &site.proof.rows[if from_below { gap.below - 1 } else { gap.below }]);
    let (Some(subject), Some(target)) = (Subject::of(own), Subject::of(across)) else {
        return Err(phrase!("This box has a row that cannot be read.").into());
    };
    let (result, resource) = match gap.kind {
        BoxKind::Iff => other_side(draft)?,
        BoxKind::Identity | BoxKind::Nominal => rewriting::rewrite(draft, &subject, Some(&target), |_| false)?,
    };
    let inference = resource.by(gap.kind.link_rule(), []);
    if result == target {
        draft.justify(inference);
        return Ok(());
    }
    let reason = if from_below {
        draft.justify(inference);
        Reason::Goal
    } else {
        Reason::Inference(inference)
    };
    let (label, content) = match result {
        Subject::Statement(statement) => (statement.label, Content::Formula(statement.formula)),
        Subject::Term(term) => (own.label.clone(), Content::Term(term)),
    };
    draft.link = Some(Row { number: None, ..draft.new_row(1, &label, content, reason) });
    Ok(())
}

/// In a ↔ box, the whole row must be one side of the resource.
fn other_side(draft: &mut Draft<'_>) -> Planned<(Subject, Resource)> {
    let (row, major) = (draft.goal(), shortcuts::major(draft, ndp_kernel::Rule::IffElim)?);
    let (a, b) = draft.parts_of(&major, "a biconditional", |major| major.as_binary(Connective::Iff))?;
    let [a, b] = [a, b].map(|side| major.statement.with(side));
    if *row != a && *row != b {
        let line = major.id;
        return Err(phrase!("In a box the whole row must be one side of {line}, and {row} is not.", line, row).into());
    }
    let (rule, result) = (draft.name(), if *row == a { b } else { a });
    if let Some(wanted) = &draft.take_statement(row)?.filter(|wanted| *wanted != result) {
        return Err(phrase!("{rule} gives {result} here, not {wanted}.", rule, result = &result, wanted).into());
    }
    Ok((Subject::Statement(result), major))
}
