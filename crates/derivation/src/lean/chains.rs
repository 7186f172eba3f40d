//! Boxes: a `calc` for terms and formulas, and a line for each row of a box of nominals.

use ndp_kernel::{BoxKind, Content};
use ndp_logic::{Connective, Statement, Term};

use super::formulas::{Level, Text};
use super::motive::{self, hole};
use super::steps::directed;
use super::tactics::Writer;
use crate::{By, Chain, Link, NodeId};

fn or_sorry(proof: Option<Text>) -> String {
    proof.map_or_else(|| "sorry".to_owned(), |proof| proof.0)
}

impl<'a> Writer<'a> {
    /// The tactics, line by line. `None` if a row does not belong in such a box.
    pub fn chain(&mut self, chain: &Chain, says: &Statement) -> Option<Vec<String>> {
        let depth = self.whole[chain.top].row.depth;
        let above = std::iter::once(chain.top).chain(chain.links.iter().map(|link| link.row));
        let (whole, links) = (self.whole, above.zip(&chain.links));
        // The rows after a box inside it are not among its links.
        let last = chain.links.last().map_or(chain.top, |link| link.row);
        whole.nodes.get(last + 1).filter(|next| !matches!(next.by, By::InBox) || next.row.depth <= depth)?;
        let mut lines = Vec::new();
        match chain.kind {
            BoxKind::Identity if chain.links.is_empty() => lines.push("exact rfl".to_owned()),
            BoxKind::Iff if chain.links.is_empty() => lines.push("exact Iff.rfl".to_owned()),
            BoxKind::Identity => {
                let top = self.term_at(chain.top)?;
                lines.push(format!("calc {}", self.printer.typed_term(top)));
                for (above, link) in links {
                    let (before, after) = (self.term_at(above)?, self.term_at(link.row)?);
                    let proof = or_sorry(self.equal(link, before, after, says));
                    lines.push(format!("  _ = {} := {proof}", self.printer.term(after).0));
                }
            }
            BoxKind::Iff => {
                let top = self.printer.statement(whole[chain.top].says.as_ref()?);
                lines.push(format!("calc {}", top.within(Level::Identity)));
                for (above, link) in links {
                    let (before, after) = (whole[above].says.as_ref()?, whole[link.row].says.as_ref()?);
                    let proof = or_sorry(self.equivalent(link, before));
                    lines.push(format!("  _ ↔ {} := {proof}", self.printer.statement(after).within(Level::Identity)));
                }
            }
            BoxKind::Nominal => {
                let (top, name) = (whole[chain.top].says.as_ref()?, self.hypotheses[chain.top].clone());
                let is_right = top.label.is_some() && top.label.as_ref() == top.formula.as_nominal();
                let proof = if is_right { "rfl" } else { "sorry" };
                lines.push(format!("have {name} : {} := {proof}", self.printer.statement(top).0));
                for (above, link) in links {
                    let (before, after) = (whole[above].says.as_ref()?, whole[link.row].says.as_ref()?);
                    let source = Text(name.clone(), Level::Word);
                    let proof = or_sorry(link.law.and_then(|law| self.renamed(law, source, before, after)));
                    lines.push(format!("have {name} : {} := {proof}", self.printer.statement(after).0));
                }
                lines.push(format!("exact {name}"));
            }
        }
        Some(lines)
    }

    fn term_at(&self, id: NodeId) -> Option<&'a Term> {
        if let Content::Term(term) = &self.whole.nodes[id].row.content { Some(term) } else { None }
    }

    fn equal(&mut self, link: &Link, before: &Term, after: &Term, says: &Statement) -> Option<Text> {
        let (law, formula) = self.instantiated(link.law?, &says.label, &link.instances)?;
        let motive = motive::of_terms(before, after, formula.as_identity()?);
        let law = directed(law, motive.is_reversed);
        if motive.common == Term::Name(hole()) {
            return Some(law);
        }
        let context = self.printer.context(&hole(), &motive.common);
        Some(Text::applied("congrArg".to_owned(), [format!("({context})"), law.within(Level::Word)]))
    }

    fn equivalent(&mut self, link: &Link, before: &Statement) -> Option<Text> {
        let (law, formula) = self.instantiated(link.law?, &before.label, &link.instances)?;
        Some(directed(law, *formula.as_binary(Connective::Iff)?.0 != before.formula))
    }
}
