//! A snapshot's rows: what they say, how they nest, and what they cite.

use std::sync::Arc;

use ndp_kernel::{BoxKind, Cite, Content, Inference, MAX_DEPTH, Proof, Reason, Row, RowId, Rule, RuleSet};
use ndp_kernel::{check, q_axiom, q_axioms};
use ndp_logic::limits::{FORMULA_DEPTH, SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use rustc_hash::{FxHashMap, FxHashSet};

use super::blocks::{RawRow, RowKind, Snapshot};
use super::tokens::single_name;
use super::vocabulary::Vocabulary;
use super::{formula, justification, labels};
use crate::Problem;
use crate::look_alikes::AxiomNames;

/// Reads the snapshots of one file.
pub struct Importer<'a> {
    vocabulary: Vocabulary,
    palette: RuleSet,
    /// Each snapshot repeats most of the one before.
    contents: FxHashMap<(&'a str, bool), Content>,
    /// Those of all the contents.
    symbols: usize,
    axiom_names: AxiomNames,
}

impl<'a> Importer<'a> {
    pub fn new(vocabulary: Vocabulary, palette: RuleSet) -> Self {
        Self { vocabulary, palette, contents: FxHashMap::default(), symbols: 0, axiom_names: AxiomNames::default() }
    }

    /// The snapshot as a proof in which each row's id is its position.
    pub fn proof(&mut self, snapshot: &Snapshot<'a>) -> Result<Proof, Problem> {
        let rows = self.uncited_rows(snapshot)?;
        let index = Index::of(snapshot);
        let reading = |prefers_axioms| {
            let mut rows = rows.clone();
            for (at, raw) in snapshot.iter().enumerate() {
                if let Reason::Inference(inference) = &mut rows[at].reason {
                    inference.cites = index.cites(raw, prefers_axioms);
                    // The original writes =I under a ↔ box too.
                    if let (Rule::EqualIntro, [Cite::Line(top)]) = (inference.rule, &inference.cites[..])
                        && snapshot[top.0 as usize].kind == RowKind::IffBoxTop
                    {
                        inference.rule = Rule::IffIntro;
                    }
                }
            }
            if self.vocabulary.language.modal {
                labels::complete(&mut rows);
            }
            let mut proof = Proof { rows: rows.into_iter().map(Arc::new).collect() };
            ndp_written::infer_witnesses(&mut proof);
            proof
        };
        Ok(if index.is_ambiguous() { best_of(reading(false), &reading(true)) } else { reading(false) })
    }

    fn uncited_rows(&mut self, snapshot: &Snapshot<'a>) -> Result<Vec<Row>, Problem> {
        let (mut rows, mut axioms) = (Vec::with_capacity(snapshot.len()), FxHashSet::default());
        let (mut depth, mut open_box) = (0_usize, None);
        for (at, raw) in snapshot.iter().enumerate() {
            let reason = match raw.kind {
                RowKind::Premise => Reason::Premise,
                RowKind::Axiom => Reason::Axiom(raw.axiom.to_owned()),
                RowKind::Assumption | RowKind::OneLineSubproof => Reason::Assumption,
                RowKind::IffBoxTop => Reason::BoxTop(BoxKind::Iff),
                RowKind::BoxTop => Reason::BoxTop(box_kind(&snapshot[at + 1..])),
                _ => reason(raw.justification),
            };
            let is_in_box = matches!(raw.kind, RowKind::InBox | RowKind::EndOfBox);
            open_box = if let Reason::BoxTop(kind) = reason { Some(kind) } else { open_box.filter(|_| is_in_box) };
            let number = u32::try_from(raw.number).ok().filter(|_| !is_in_box && raw.kind != RowKind::Axiom);
            let content = self.content(raw, open_box == Some(BoxKind::Identity))?;
            let mut row = Row { id: RowId(at as u32), number, depth, label: None, content, reason };
            row.depth += usize::from(row.opens_scope());
            if row.depth > MAX_DEPTH {
                return Err(Problem::new(format!(
                    "This proof is past the limit of subproofs nested {MAX_DEPTH} deep."
                )));
            }
            let closes = matches!(raw.kind, RowKind::EndOfSubproof | RowKind::OneLineSubproof | RowKind::EndOfBox);
            depth = row.depth.saturating_sub(usize::from(closes));
            if raw.kind == RowKind::Axiom {
                let name = self.axiom_name(raw.axiom, &row, &mut axioms);
                row.reason = Reason::Axiom(self.axiom_names.distinct(&name));
            } else if self.vocabulary.language.modal && !raw.label.is_empty() {
                row.label = single_name(raw.label);
                if row.label.is_none() {
                    row.content = Content::Unreadable(format!("{}: {}", raw.label, raw.formula));
                }
            }
            rows.push(row);
        }
        Ok(rows)
    }

    fn content(&mut self, raw: &RawRow<'a>, is_term: bool) -> Result<Content, Problem> {
        if let Some(known) = self.contents.get(&(raw.formula, is_term)) {
            return Ok(known.clone());
        }
        let content = formula::content(raw.formula, is_term, &self.vocabulary).map_err(|formula::TooLarge| {
            Problem::new(format!(
                "Line {} of this file has a formula past the limit of 20,000 symbols, nested {FORMULA_DEPTH} deep.",
                raw.line
            ))
        })?;
        self.symbols += match &content {
            Content::Formula(formula) => formula.size(),
            Content::Term(term) => term.size(),
            Content::Unreadable(text) => text.len(),
        };
        if self.symbols > SYMBOLS_IN_ALL {
            return Err(Problem::new(TOO_MANY_SYMBOLS));
        }
        self.contents.insert((raw.formula, is_term), content.clone());
        Ok(content)
    }

    /// The original lets a user's axiom have no name, another's name, or one that here belongs to Q.
    fn axiom_name(&self, wanted: &str, row: &Row, taken: &mut FxHashSet<String>) -> String {
        let name = if wanted.is_empty() { "Axiom" } else { wanted };
        let is_built_in = self.palette.contains(Rule::QAxioms) && q_axioms()[..6].iter().any(|(q, _)| *q == name);
        let is_another = q_axiom(name).is_some_and(|real| row.formula() != Some(real));
        let is_free = !taken.contains(name) && (is_built_in || !is_another);
        let numbered = (taken.len() + 1..).map(|count| format!("{name}_{count}"));
        let mut names = is_free.then(|| name.to_owned()).into_iter().chain([format!("{name}'")]).chain(numbered);
        names.find(|name| taken.insert(name.clone())).unwrap_or_default()
    }
}

/// Boxes of terms and of nominals start alike. The line under the box tells them apart.
fn box_kind(below_top: &[RawRow<'_>]) -> BoxKind {
    let under = below_top.iter().find(|row| !matches!(row.kind, RowKind::InBox | RowKind::EndOfBox));
    match under.and_then(|row| justification::read(row.justification)) {
        Some((Rule::NominalIntro, _)) => BoxKind::Nominal,
        _ => BoxKind::Identity,
    }
}

fn reason(text: &str) -> Reason {
    match (text, justification::read(text)) {
        ("", _) => Reason::Goal,
        ("Ass", _) => Reason::SecondAssumption,
        (_, Some((rule, _))) => Reason::Inference(Inference::new(rule, Vec::new())),
        (_, None) => Reason::Unknown(text.to_owned()),
    }
}

/// Takes from the second reading each row that is wrong only in the first.
fn best_of(mut first: Proof, second: &Proof) -> Proof {
    let wrong = |proof| check(proof, RuleSet::EVERYTHING).flaws.iter().map(|flaw| flaw.row).collect::<FxHashSet<_>>();
    for RowId(at) in &wrong(&first) - &wrong(second) {
        first.rows[at as usize] = second.rows[at as usize].clone();
    }
    first
}

/// Finds rows by what citations call them.
struct Index<'a> {
    numbers: FxHashMap<i32, RowId>,
    axioms: FxHashMap<&'a str, Vec<RowId>>,
}

impl<'a> Index<'a> {
    fn of(snapshot: &Snapshot<'a>) -> Self {
        let mut index = Self { numbers: FxHashMap::default(), axioms: FxHashMap::default() };
        for (at, raw) in snapshot.iter().enumerate() {
            index.numbers.entry(raw.number).or_insert(RowId(at as u32));
            if raw.kind == RowKind::Axiom {
                index.axioms.entry(raw.axiom).or_default().push(RowId(at as u32));
            }
        }
        index
    }

    /// Whether an axiom is called what a line or another axiom is called.
    fn is_ambiguous(&self) -> bool {
        self.axioms.iter().any(|(name, rows)| rows.len() > 1 || self.numbered(name).is_some())
    }

    fn cites(&self, raw: &RawRow<'_>, prefers_axioms: bool) -> Vec<Cite> {
        let (_, cites) = justification::read(raw.justification).unzip();
        let cite = |(place, text): (usize, &str)| {
            let axioms = self.axioms.get(text).map_or(&[][..], Vec::as_slice);
            let preferred = axioms.last().filter(|_| prefers_axioms && place == 0).copied().map(Cite::Line);
            let found = preferred.or_else(|| self.numbered(text)).or(axioms.first().copied().map(Cite::Line));
            found.unwrap_or_else(|| Cite::Missing(text.to_owned()))
        };
        cites.unwrap_or_default().into_iter().enumerate().map(cite).collect()
    }

    fn numbered(&self, text: &str) -> Option<Cite> {
        let row = |number: &str| self.numbers.get(&number.trim().parse().ok()?).copied();
        row(text).map(Cite::Line).or_else(|| {
            let (first, last) = text.split_once('-')?;
            Some(Cite::Subproof(row(first)?, row(last)?))
        })
    }
}
