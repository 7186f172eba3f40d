//! A box, told as a calculation with a reason for each link.

use ndp_kernel::{BoxKind, Content, Filling, Part, Phrase, phrase};

use super::clauses::joined;
use super::writer::{Aim, Writer};
use super::{Link, ParagraphKind, Role, Sentence};
use crate::{Chain, NodeId};

impl Writer<'_> {
    pub(super) fn chain(&mut self, id: NodeId, chain: &Chain, aim: Aim) {
        let rows = || [chain.top].into_iter().chain(chain.links.iter().map(|link| link.row));
        let is_whole = chain.links.iter().all(|link| link.law.is_some());
        if chain.links.is_empty() {
            return;
        } else if is_whole && (chain.links.len() == 1 || chain.kind == BoxKind::Nominal) {
            let mut grounds = self.grounds_of(chain.links.iter().filter_map(|link| link.law));
            grounds.told.extend(rows());
            return self.conclude(id, grounds, aim);
        }
        self.introduce_names(Some(&id));
        let phrase = if chain.kind == BoxKind::Identity {
            phrase!("We calculate:")
        } else {
            phrase!("These are all equivalent:")
        };
        self.push(Sentence { role: Role::Aim, phrase, link: None, aim: None, rows: self.rows_of(&[id, chain.top]) });
        self.start_paragraph(ParagraphKind::Calculation);
        for (place, (above, link)) in rows().zip(&chain.links).enumerate() {
            let (from, sign) = (self.row_of_box(above), if chain.kind == BoxKind::Identity { "=" } else { "⇔" });
            let stop = if place + 1 == chain.links.len() { "." } else { "" };
            let right = phrase!("{sign} {row}{stop}", sign, row = self.row_of_box(link.row), stop);
            let grounds = self.grounds_of(link.law);
            let (role, phrase) = match link.law {
                Some(law)
                    if self.hypotheses.contains(&law)
                        || grounds.facts.iter().any(|it| self.hypotheses.contains(it)) =>
                {
                    (Role::Step, phrase!("(induction hypothesis)"))
                }
                Some(_) => {
                    let facts = grounds.facts.iter().map(|&fact| phrase!("since {it}", it = self.clause(fact).phrase));
                    (
                        Role::Step,
                        phrase!("({it})", it = joined(grounds.reasons.into_iter().map(short).chain(facts), ", ")),
                    )
                }
                None if self.whole[link.row].row.is_goal() => (Role::Gap, phrase!("[still to show]")),
                None => (Role::Wrong, phrase!("[not justified]")),
            };
            let left = if place == 0 { from.clone() } else { Phrase::default() };
            let rows = self.rows_of(&[&[link.row], &grounds.told[..]].concat());
            self.push(Sentence { role, phrase, link: Some(Link { left, from, right }), aim: None, rows });
        }
        self.end_paragraph();
        self.note_said(id);
        self.gives(self.says(id));
    }

    fn row_of_box(&self, id: NodeId) -> Phrase {
        match &self.whole[id].row.content {
            Content::Term(term) => (&self.term(term)).into_phrase(),
            Content::Formula(_) => (&self.says(id).formula).into_phrase(),
            Content::Unreadable(_) => phrase!("?"),
        }
    }
}

/// In the margin, "the inverse law" is just "inverse".
fn short(mut reason: Phrase) -> Phrase {
    if let Some(Part::Words(words)) = reason.0.first_mut() {
        *words = words.trim_start_matches("the ").trim_end_matches(" law").to_owned();
    }
    reason
}
