//! The same proof with no shortcuts and no boxes.

use std::sync::Arc;

use ndp_kernel::{BoxKind, Cite, Content, Inference, Proof, Reason, Row, RowId, Rule, RuleSet, Scopes};
use ndp_logic::limits::SYMBOLS_IN_ALL;
use ndp_logic::{Connective, Formula, Instance, Name, Quantifier, Shape, Statement, Term};
use rustc_hash::FxHashMap;

/// What [`expanded`] does without.
pub const ABBREVIATIONS: RuleSet = RuleSet::of(&[Rule::Shortcuts, Rule::IdentityBoxes, Rule::IffBoxes]);

const MOST_ROWS: usize = 200_000;

/// For a proof with no wrong row. A gap in a box becomes a goal. The rows have new ids, and no numbers. `None` if the
/// result would be too large.
pub fn expanded(proof: &Proof) -> Option<Proof> {
    let (scopes, cited) = (Scopes::of(proof), proof.cited());
    let mut expander = Expander { proof, scopes: &scopes, rows: Vec::new(), ids: FxHashMap::default(), symbols: 0 };
    for (at, row) in proof.rows.iter().enumerate() {
        match row.reason {
            // Nothing needs this box, but a gap in it still leaves the proof open.
            Reason::BoxTop(kind) if !cited.contains(&row.id) => {
                expander.chain(at, kind, &row.label, row.depth.checked_sub(1)?)?;
            }
            _ if scopes.box_kind(at).is_some() => {}
            _ => {
                let id = expander.line(row)?;
                expander.ids.insert(row.id, id);
            }
        }
    }
    Some(Proof { rows: expander.rows })
}

pub(crate) fn instance_of(general: Formula, instance: &Instance) -> Option<Formula> {
    general.as_quantified(Quantifier::All)?.instantiate(instance)
}

fn by(rule: Rule, lines: &[RowId]) -> Reason {
    Reason::Inference(Inference::new(rule, lines.iter().copied().map(Cite::Line).collect()))
}

fn term_of(row: &Row) -> Option<Term> {
    if let Content::Term(term) = &row.content { Some(term.clone()) } else { None }
}

struct Expander<'a> {
    proof: &'a Proof,
    scopes: &'a Scopes,
    /// A row's id is its position.
    rows: Vec<Arc<Row>>,
    ids: FxHashMap<RowId, RowId>,
    symbols: usize,
}

impl Expander<'_> {
    fn push(&mut self, depth: usize, Statement { label, formula }: Statement, reason: Reason) -> Option<RowId> {
        self.symbols += formula.size();
        (self.rows.len() < MOST_ROWS && self.symbols <= SYMBOLS_IN_ALL).then_some(())?;
        let id = RowId(self.rows.len() as u32);
        self.rows.push(Arc::new(Row { id, number: None, depth, label, content: Content::Formula(formula), reason }));
        Some(id)
    }

    fn line(&mut self, row: &Row) -> Option<RowId> {
        let Some(inference) = row.inference() else {
            return self.push(row.depth, row.statement()?, row.reason.clone());
        };
        if let [Cite::Line(top)] = inference.cites[..]
            && let Some(top) = self.scopes.position(top)
            && let Reason::BoxTop(kind) = self.proof.rows[top].reason
        {
            return self.chain(top, kind, &row.label, row.depth);
        }
        row.cited().all(|id| self.ids.contains_key(&id)).then_some(())?;
        let cites = inference.cites.iter().map(|cite| cite.renamed(|id| self.ids[&id])).collect();
        let mut own = Inference { cites, ..inference.clone() };
        let kept = match inference.rule {
            Rule::AllElim => 1,
            Rule::AndElim | Rule::ImpliesElim | Rule::IffElim | Rule::NotElim | Rule::EqualElim => 0,
            _ => usize::MAX,
        };
        let taken: Vec<Instance> = own.instances.drain(..own.instances.len().saturating_sub(kept)).collect();
        if !taken.is_empty() {
            own.cites[0] = Cite::Line(self.major(row, &taken, &row.label, row.depth)?);
        }
        self.push(row.depth, row.statement()?, Reason::Inference(own))
    }

    /// The first line that `row` cites, after a line by ∀E for each instance. An axiom is taken at `world`.
    fn major(&mut self, row: &Row, instances: &[Instance], world: &Option<Name>, depth: usize) -> Option<RowId> {
        let first = *self.ids.get(&row.cited().next()?)?;
        instances.iter().try_fold(first, |id, instance| {
            let general = &self.rows[id.0 as usize];
            let label = if general.axiom_name().is_some() { world } else { &general.label }.clone();
            let formula = instance_of(general.formula()?.clone(), instance)?;
            let step = Inference::new(Rule::AllElim, vec![Cite::Line(id)]);
            let step = Inference { instances: vec![instance.clone()], ..step };
            self.push(depth, Statement { label, formula }, Reason::Inference(step))
        })
    }

    /// Lines that end in what the box shows, at `world`.
    fn chain(&mut self, top: usize, kind: BoxKind, world: &Option<Name>, depth: usize) -> Option<RowId> {
        let rows = &self.proof.rows[top..=self.scopes.end(top)];
        if kind == BoxKind::Iff {
            return self.both_ways(rows, depth);
        }
        let says = |row: &Row| match kind {
            BoxKind::Identity => Some(Statement {
                label: world.clone(),
                formula: Shape::Equal(term_of(&rows[0])?, term_of(row)?).into(),
            }),
            _ => row.statement(),
        };
        let first = self.push(depth, says(&rows[0])?, by(kind.closing_rule(), &[]))?;
        rows[1..].iter().try_fold(first, |above, row| {
            let reason = match row.inference() {
                Some(step) => {
                    let instances = if kind == BoxKind::Identity { &step.instances[..] } else { &[] };
                    by(kind.link_rule(), &[self.major(row, instances, world, depth)?, above])
                }
                None => Reason::Goal,
            };
            self.push(depth, says(row)?, reason)
        })
    }

    /// A ↔ box, as a subproof down it and a subproof up it.
    fn both_ways(&mut self, rows: &[Arc<Row>], depth: usize) -> Option<RowId> {
        let says: Vec<Statement> = rows.iter().map(|row| row.statement()).collect::<Option<_>>()?;
        let iff = |left: &Statement, right: &Statement| {
            left.with(&Formula::binary(Connective::Iff, left.formula.clone(), right.formula.clone()))
        };
        let mut laws = Vec::new();
        for (row, ends) in rows[1..].iter().zip(says.windows(2)) {
            laws.push(match row.inference() {
                Some(step) => self.major(row, &step.instances, &row.label, depth)?,
                None => self.push(depth, iff(&ends[0], &ends[1]), Reason::Goal)?,
            });
        }
        let (first, last) = (says.first()?, says.last()?);
        let down = self.subproof(first, says[1..].iter().zip(&laws), depth + 1)?;
        let up = self.subproof(last, says.iter().zip(&laws).rev(), depth + 1)?;
        self.push(depth, iff(first, last), Reason::Inference(Inference::new(Rule::IffIntro, vec![down, up])))
    }

    fn subproof<'s>(
        &mut self,
        assumption: &Statement,
        mut steps: impl Iterator<Item = (&'s Statement, &'s RowId)>,
        depth: usize,
    ) -> Option<Cite> {
        let first = self.push(depth, assumption.clone(), Reason::Assumption)?;
        let last = steps
            .try_fold(first, |above, (says, law)| self.push(depth, says.clone(), by(Rule::IffElim, &[*law, above])));
        Some(Cite::Subproof(first, last?))
    }
}
