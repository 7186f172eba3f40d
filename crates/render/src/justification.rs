//! The last column of a row: `1, 5–6, 7–8, ∨E`.

use std::fmt::{self, Display};

use ndp_kernel::{BoxKind, Cite, Inference, Reason, Row, RowId, Rule};
use ndp_logic::{Connective, Name, Sign, Term};
use ndp_systems::book::Structure;
use ndp_systems::{Kind, table};

use crate::Numbering;
use crate::numbering::{Medium, one_line};

impl Numbering {
    /// In the bundled font's characters, or in plain ones.
    pub(crate) fn justification(&self, row: &Row, medium: Medium) -> String {
        match &row.reason {
            Reason::Axiom(_) | Reason::Goal => String::new(),
            Reason::Premise => "Prem".to_owned(),
            Reason::Assumption | Reason::SecondAssumption => "Ass".to_owned(),
            Reason::BoxTop(BoxKind::Iff) => {
                format!("Ass ({})", Sign::Connective(Connective::Iff).spelling(medium.symbols()))
            }
            Reason::BoxTop(_) => "Ass (=)".to_owned(),
            Reason::Unknown(text) => one_line(text),
            Reason::Inference(inference) => {
                let is_typeset = matches!(medium, Medium::Font(_));
                let mut text = String::with_capacity(24);
                self.write_citations(&inference.cites, if is_typeset { '–' } else { '-' }, &mut text);
                if inference.rule == Rule::Same && !text.is_empty() {
                    return text;
                }
                if !text.is_empty() {
                    text.push_str(if self.structure == Structure::Dependencies { " " } else { ", " });
                }
                self.write_rule(row.id, inference, medium, &mut text);
                text
            }
        }
    }

    /// The name of the rule that justifies a row.
    pub(crate) fn write_rule(&self, row: RowId, inference: &Inference, medium: Medium, text: &mut String) {
        if let Some(name) = inference.declared_rule() {
            return text.push_str(&one_line(name));
        }
        let Some(relation) = self.named_relation(row, inference) else {
            return text.push_str(medium.rule(inference.rule));
        };
        let [open, close] = match inference.rule {
            Rule::NecessaryIntro | Rule::NecessaryElim => ["[", "]"],
            _ if matches!(medium, Medium::Font(_)) => ["⟨", "⟩"],
            _ => ["<", ">"],
        };
        let relation = medium.logic(&Term::Name(relation.clone()));
        let letter = if table().entry(inference.rule).kind == Kind::Introduction { "I" } else { "E" };
        text.extend([open, &relation, close, letter]);
    }

    /// The `r` of `[r]I`, `[r]E`, `⟨r⟩I` or `⟨r⟩E`.
    fn named_relation(&self, row: RowId, inference: &Inference) -> Option<&Name> {
        match (inference.rule, inference.cites.first()) {
            (Rule::NecessaryIntro | Rule::PossibleIntro, _) => self.relation(row),
            (Rule::NecessaryElim | Rule::PossibleElim, Some(Cite::Line(major))) => self.relation(*major),
            _ => None,
        }
    }

    /// Where no subproof is drawn, its first and last lines are listed like any others.
    pub(crate) fn write_citations(&self, cites: &[Cite], dash: char, text: &mut String) {
        let (comma, dash) = if self.structure == Structure::Dependencies { (",", ',') } else { (", ", dash) };
        for (index, cite) in cites.iter().enumerate() {
            if index > 0 {
                text.push_str(comma);
            }
            match cite {
                Cite::Line(row) => self.write_cited(*row, text),
                Cite::Subproof(first, last) => {
                    self.write_cited(*first, text);
                    text.push(dash);
                    if let Some(second) = self.seconds.get(first).filter(|second| *second != last) {
                        self.write_cited(*second, text);
                        text.push(dash);
                    }
                    self.write_cited(*last, text);
                }
                Cite::Missing(written) => text.push_str(&one_line(written)),
            }
        }
    }

    fn write_cited(&self, row: RowId, text: &mut String) {
        if !self.write_name(row, text) {
            text.push('?');
        }
    }

    /// "line 1, lines 5 to 6, lines 7 to 8".
    pub(crate) fn spoken_cites(&self, cites: &[Cite]) -> impl Display {
        let name = |row: &RowId| self.name(*row).unwrap_or_else(|| "?".to_owned());
        fmt::from_fn(move |f| {
            cites.iter().enumerate().try_for_each(|(index, cite)| {
                f.write_str(if index == 0 { "" } else { ", " })?;
                match cite {
                    Cite::Line(row) => self.mention(*row).fmt(f),
                    Cite::Subproof(first, last) => {
                        write!(f, "lines {first} to {last}", first = name(first), last = name(last))
                    }
                    Cite::Missing(written) => f.write_str(&one_line(written)),
                }
            })
        })
    }
}
