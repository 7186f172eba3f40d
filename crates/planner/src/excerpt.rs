//! The few rows that the kernel needs to judge a move.

use std::sync::Arc;

use ndp_kernel::{Cite, Content, Proof, Reason, Row, RowId};
use ndp_logic::Formula;

use crate::draft::Draft;
use crate::index::outer_depth;

/// A short proof of what the move writes, under the lines that it cites, as if no subproof were round it. If the kernel
/// finds the move's rows right there, it finds them right in the whole proof.
///
/// `None` where a row that is left out could matter: in a malformed proof, or for a parameter that is assumed.
pub(crate) fn of(draft: &Draft<'_>) -> Option<Proof> {
    let (site, rows) = (draft.site, &draft.site.proof.rows);
    let is_assumed = draft.parameter.as_ref().is_some_and(|name| site.is_assumed(name));
    if site.index.is_malformed || rows.last()?.depth > 0 || is_assumed {
        return None;
    }
    let mut excerpt = Vec::new();
    let cites = draft.inferences().flat_map(|inference| &inference.cites);
    for cite in cites {
        if let Cite::Line(id) = *cite
            && let Some(at) = site.index.position(id)
            && excerpt.iter().all(|row: &Row| row.id != id)
        {
            let reason = if rows[at].axiom_name().is_some() { rows[at].reason.clone() } else { Reason::Goal };
            excerpt.push(site.can_cite(at).then(|| Row { depth: 0, reason, ..Row::clone(&rows[at]) })?);
        }
    }
    // Of a box, only its top and the two rows beside the gap matter.
    let mut in_box = site.gap.map_or(Vec::new(), |gap| vec![site.anchor, gap.below - 1]);
    in_box.dedup();
    let target = draft.justified().unwrap_or_else(|| Row::clone(&rows[site.target()]));
    let near = draft.rows.iter().chain(in_box.iter().map(|&at| &*rows[at])).chain(&draft.link).chain([&target]);
    excerpt.extend(near.map(|row| Row { depth: row.depth - outer_depth(&rows[site.anchor]), ..row.clone() }));
    // A proof cannot end inside a box.
    let content = Content::Formula(Formula::falsum());
    excerpt.push(Row { id: RowId(u32::MAX), number: None, depth: 0, label: None, content, reason: Reason::Goal });
    Some(Proof { rows: excerpt.into_iter().map(Arc::new).collect() })
}
