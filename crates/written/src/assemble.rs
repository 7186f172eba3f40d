//! From entries to rows: citations become row ids, and marks become depths.

use std::sync::Arc;

use ndp_kernel::{BoxKind, Cite, Content, Inference, Proof, Reason, Row, RowId, Rule};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::entries::Entry;
use crate::justification::{self, Citation, Justification, key};

/// A row's id is its position.
pub fn proof(entries: &mut [Entry<'_>]) -> Proof {
    remove_main_line(entries);
    let mut index = Index::default();
    // A citation means the latest such row above it or, failing that, the first below.
    entries.iter().enumerate().rev().for_each(|(at, entry)| index.add(at, entry));
    let (mut rows, mut links) = (Vec::new(), Vec::new());
    for (at, entry) in entries.iter().enumerate() {
        let reason = index.reason(&entry.justification, entry.marks);
        index.add(at, entry);
        let (label, content) = (entry.statement.label.clone(), entry.statement.content.clone());
        rows.push(Row { id: id(at), number: entry.number, depth: entry.marks, label, content, reason });
        links.push(entry.is_link);
    }
    join_second_assumptions(&mut rows);
    mend_boxes(&mut rows, &links);
    Proof { rows: rows.into_iter().map(Arc::new).collect() }
}

/// Fitch draws a line down the whole proof, which is no subproof. It shows in a marked premise, or else in a first
/// assumption with two marks.
fn remove_main_line(entries: &mut [Entry]) {
    let is_line = |entry: &&Entry| !matches!(entry.justification, Justification::Axiom(_));
    let Some(first) = entries.iter().find(is_line) else { return };
    let shows = first.marks == if first.justification == Justification::Premise { 1 } else { 2 };
    let is_inside = |entry: &Entry| entry.marks > usize::from(entry.justification == Justification::Assumption);
    if shows && entries.iter().filter(is_line).all(is_inside) {
        entries.iter_mut().for_each(|entry| entry.marks = entry.marks.saturating_sub(1));
    }
}

/// Reads a justification that stands alone, for a row that is no premise. `numbers` and `axioms` are what it may cite.
/// An empty one leaves the row a goal.
pub fn read_reason(text: &str, numbers: &[(u32, RowId)], axioms: &[(&str, RowId)]) -> Reason {
    let named = |spell: fn(&str) -> String| axioms.iter().map(|&(name, id)| (spell(name), id)).collect();
    let index = Index { numbers: numbers.iter().copied().collect(), axioms: [named(str::to_owned), named(key)] };
    match justification::read(text, &index.axioms[1].keys().cloned().collect(), true) {
        _ if text.trim().is_empty() => Reason::Goal,
        Some(justification) => index.reason(&justification, 1),
        None => Reason::Unknown(text.trim().to_owned()),
    }
}

fn id(position: usize) -> RowId {
    RowId(u32::try_from(position).expect("a proof has few rows"))
}

#[derive(Default)]
struct Index {
    numbers: FxHashMap<u32, RowId>,
    /// By their names as written, and as `key` gives them.
    axioms: [FxHashMap<String, RowId>; 2],
}

impl Index {
    fn add(&mut self, at: usize, entry: &Entry) {
        self.numbers.extend(entry.number.map(|number| (number, id(at))));
        if let Justification::Axiom(name) = &entry.justification {
            self.axioms[0].insert(name.clone(), id(at));
            self.axioms[1].insert(key(name), id(at));
        }
    }

    fn reason(&self, justification: &Justification, marks: usize) -> Reason {
        match justification {
            Justification::Axiom(name) => Reason::Axiom(name.clone()),
            Justification::Premise => Reason::Premise,
            Justification::Hypothesis if marks == 0 => Reason::Premise,
            Justification::Assumption | Justification::Hypothesis => Reason::Assumption,
            Justification::BoxTop(kind) => Reason::BoxTop(*kind),
            Justification::Goal => Reason::Goal,
            Justification::Unknown(text) => Reason::Unknown(text.clone()),
            Justification::Inference(rule, citations) => {
                Reason::Inference(Inference::new(*rule, citations.iter().map(|each| self.cite(each)).collect()))
            }
        }
    }

    fn cite(&self, citation: &Citation) -> Cite {
        let row = |number| self.numbers.get(number).copied();
        match citation {
            Citation::Line(number) => row(number).map_or_else(|| Cite::Missing(number.to_string()), Cite::Line),
            Citation::Range(first, last) => match (row(first), row(last)) {
                (Some(first), Some(last)) => Cite::Subproof(first, last),
                _ => Cite::Missing(format!("{first}-{last}")),
            },
            Citation::Axiom(name) => {
                let found = self.axioms[0].get(name).or_else(|| self.axioms[1].get(&key(name)));
                found.map_or_else(|| Cite::Missing(name.clone()), |id| Cite::Line(*id))
            }
        }
    }
}

/// An assumption straight after `s: sees(t)` is ◇E's second, unless a citation shows that they are two subproofs.
fn join_second_assumptions(rows: &mut [Row]) {
    let cites = rows.iter().filter_map(Row::inference).flat_map(|inference| &inference.cites);
    let starts_anew = |cite: &Cite| match cite {
        Cite::Subproof(first, last) => vec![*first, RowId(first.0 + u32::from(first == last))],
        _ => Vec::new(),
    };
    let separate: FxHashSet<RowId> = cites.flat_map(starts_anew).collect();
    for at in 1..rows.len() {
        let (above, row) = (&rows[at - 1], &rows[at]);
        let is_relation = matches!(&above.content, Content::Formula(formula) if formula.as_sees().is_some());
        let are_assumptions = above.reason == Reason::Assumption && row.reason == Reason::Assumption;
        if is_relation && are_assumptions && above.depth == row.depth && !separate.contains(&row.id) {
            rows[at].reason = Reason::SecondAssumption;
        }
    }
}

/// The original planner draws no mark beside a ↔ box, and closes it with =I.
fn mend_boxes(rows: &mut [Row], links: &[bool]) {
    for top in 0..rows.len() {
        if rows[top].reason != Reason::BoxTop(BoxKind::Iff) {
            continue;
        }
        let end = top + 1 + links[top + 1..].iter().take_while(|is_link| **is_link).count();
        let Some(&mut Row { reason: Reason::Inference(ref mut closing), depth, .. }) = rows.get_mut(end) else {
            continue;
        };
        if closing.cites != [Cite::Line(id(top))] {
            continue;
        }
        if closing.rule == Rule::EqualIntro {
            closing.rule = Rule::IffIntro;
        }
        if depth == rows[top].depth {
            rows[top..end].iter_mut().for_each(|row| row.depth += 1);
        }
    }
}
