//! Writing a proof for the kernel, from the top down.

use ndp_kernel::{Cite, Content, Inference, MAX_DEPTH, Phrase, Reason, Row, RowId, Rule, RuleSet, phrase};
use ndp_logic::limits::SYMBOLS_IN_ALL;
use ndp_logic::{Connective, Formula, Instance, Name, Quantifier, Role, Shape, Sort, Term};
use ndp_systems::book::Values;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::lemma::Lemma;

const MOST_ROWS: usize = 200_000;

pub type Built<T = RowId> = Result<T, Phrase>;

pub struct Builder {
    pub rows: Vec<Row>,
    /// For each row, what `origin` was when it was made.
    pub origins: Vec<usize>,
    pub origin: usize,
    pub depth: usize,
    /// The label of the next row.
    pub world: Option<Name>,
    /// Each of these names is written as another, where the kernel would not take it for arbitrary and the book does.
    pub aliases: Vec<(Name, Name)>,
    pub rules: RuleSet,
    /// Those of the proof that the rows are for, which a lemma's proof may cite.
    pub axioms: FxHashMap<Formula, RowId>,
    first_id: u32,
    taken: FxHashSet<Name>,
    names_made: usize,
    symbols: usize,
}

fn too_large() -> Phrase {
    phrase!(
        "This proof is too large: in primitive steps it is past the limit of \
         200,000 lines, 512 levels or 5 million symbols."
    )
}

/// For a slip in a system's data.
pub fn stuck() -> Phrase {
    phrase!("The planner cannot turn this proof into primitive steps.")
}

impl Builder {
    pub fn new(taken: FxHashSet<Name>, rules: RuleSet, first_id: u32) -> Self {
        let (rows, origins, aliases, axioms) = Default::default();
        Self {
            rows,
            origins,
            origin: 0,
            depth: 0,
            world: None,
            aliases,
            rules,
            axioms,
            first_id,
            taken,
            names_made: 0,
            symbols: 0,
        }
    }

    pub fn fresh(&mut self, letter: char) -> Name {
        loop {
            self.names_made += 1;
            let name = Name::new(&format!("{letter}{}", self.names_made));
            if !self.taken.contains(&name) {
                return name;
            }
        }
    }

    fn row(&self, id: RowId) -> Built<&Row> {
        id.0.checked_sub(self.first_id).and_then(|at| self.rows.get(at as usize)).ok_or_else(stuck)
    }

    pub fn formula(&self, id: RowId) -> Built<Formula> {
        self.row(id)?.formula().cloned().ok_or_else(stuck)
    }

    fn next_id(&self) -> RowId {
        RowId(self.first_id.saturating_add(self.rows.len() as u32))
    }

    pub fn push(&mut self, mut formula: Formula, mut reason: Reason) -> Built {
        self.symbols += formula.size();
        if self.symbols > SYMBOLS_IN_ALL || self.rows.len() == MOST_ROWS || self.depth > 2 * MAX_DEPTH {
            return Err(too_large());
        }
        for (name, alias) in &self.aliases {
            let (from, to) = (Term::Name(name.clone()), || Some(Term::Name(alias.clone())));
            formula = formula.replace(&from, to);
            let Reason::Inference(Inference { instances, parameter, .. }) = &mut reason else { continue };
            parameter.iter_mut().filter(|own| *own == name).for_each(|own| own.clone_from(alias));
            for instance in instances {
                if let Instance::Term(term) = instance {
                    *term = term.replace(&from, to);
                }
            }
        }
        Ok(self.push_content(Content::Formula(formula), reason))
    }

    fn push_content(&mut self, content: Content, reason: Reason) -> RowId {
        let id = self.next_id();
        self.rows.push(Row { id, number: None, depth: self.depth, label: self.world.clone(), content, reason });
        self.origins.push(self.origin);
        id
    }

    pub fn infer(&mut self, formula: Formula, rule: Rule, lines: &[RowId]) -> Built {
        self.infer_with(formula, rule, lines.iter().copied().map(Cite::Line).collect(), None)
    }

    /// A quantifier rule gets the term, or a new name if any will do.
    pub fn infer_with(&mut self, formula: Formula, rule: Rule, cites: Vec<Cite>, term: Option<Term>) -> Built {
        let mut inference = Inference::new(rule, cites);
        if matches!(rule, Rule::AllIntro | Rule::AllElim | Rule::SomeIntro | Rule::SomeElim) {
            match term.unwrap_or_else(|| Term::Name(self.fresh('c'))) {
                Term::Name(name) if matches!(rule, Rule::AllIntro | Rule::SomeElim) => inference.parameter = Some(name),
                term => inference.instances.push(Instance::Term(term)),
            }
        }
        self.push(formula, Reason::Inference(inference))
    }

    pub fn assume(&mut self, formula: Formula) -> Built {
        self.depth += 1;
        self.push(formula, Reason::Assumption)
    }

    /// Repeats a row, unless it is the last already.
    pub fn end_with(&mut self, row: RowId) -> Built {
        if self.next_id().0 == row.0 + 1 { Ok(row) } else { self.infer(self.formula(row)?, Rule::Same, &[row]) }
    }

    /// Ends the innermost subproof, which starts at `first`, with a row.
    pub fn close(&mut self, first: RowId, last: RowId) -> Built<Cite> {
        let last = self.end_with(last)?;
        self.depth -= 1;
        Ok(Cite::Subproof(first, last))
    }

    /// A line as it is, or a subproof as a conditional.
    pub fn as_line(&mut self, cite: &Cite) -> Built {
        match *cite {
            Cite::Line(row) => Ok(row),
            Cite::Subproof(first, last) => {
                let conditional = Formula::binary(Connective::Implies, self.formula(first)?, self.formula(last)?);
                self.infer_with(conditional, Rule::ImpliesIntro, vec![cite.clone()], None)
            }
            Cite::Missing(_) => Err(stuck()),
        }
    }

    pub fn detach(&mut self, conditional: RowId, antecedent: RowId) -> Built {
        let consequent = self.formula(conditional)?.as_binary(Connective::Implies).ok_or_else(stuck)?.1.clone();
        self.infer(consequent, Rule::ImpliesElim, &[conditional, antecedent])
    }

    /// The row with a name for its alias, which is no longer in force and is in no open assumption.
    pub fn restore(&mut self, row: RowId, (name, alias): &(Name, Name)) -> Built {
        let formula = self.formula(row)?;
        if !formula.mentions(alias) {
            return Ok(row);
        }
        let (name, general) =
            (Term::Name(name.clone()), Formula::quantified(Quantifier::All, alias, Sort::Object, &formula));
        let alias = Term::Name(alias.clone());
        let restored = formula.replace(&alias, || Some(name.clone()));
        let general = self.infer_with(general, Rule::AllIntro, vec![Cite::Line(row)], Some(alias))?;
        self.infer_with(restored, Rule::AllElim, vec![Cite::Line(general)], Some(name))
    }

    /// Copies a lemma's proof with the values for its letters, the `given` rows for its premises, and new names for any
    /// others that it has.
    pub fn instance(&mut self, lemma: &Lemma, values: &Values, given: &[RowId]) -> Built {
        let (depth, world) = (self.depth, self.world.clone());
        let mut values: FxHashMap<(Name, Sort), Instance> =
            values.iter().map(|(name, it)| ((name.clone(), it.sort()), it.clone())).collect();
        let outside = given.last().and_then(|last| self.row(*last).ok()?.label.clone());
        for (own, world) in lemma.worlds.iter().zip([world.clone(), outside]) {
            values.extend(world.map(|world| ((own.clone(), Sort::World), Instance::World(world))));
        }
        let (mut ids, mut last) = (FxHashMap::default(), None);
        for row in &lemma.proof.rows {
            let id = match (&row.reason, row.statement()) {
                (Reason::Premise, Some(statement)) => *lemma
                    .premises
                    .iter()
                    .position(|it| *it == statement)
                    .and_then(|at| given.get(at))
                    .ok_or_else(stuck)?,
                (Reason::Axiom(name), Some(statement)) => *self.axioms.get(&statement.formula).ok_or_else(|| {
                    phrase!("The proof of this lemma needs the axiom {name}, which this proof does not have.", name)
                })?,
                _ => {
                    let label = row.label.as_ref();
                    let label =
                        label.and_then(|name| self.value(name, Sort::World, &mut values)?.as_parameter().cloned());
                    (self.depth, self.world) = (depth + row.depth, label.or(world.clone()));
                    self.copy(row.renamed(|id| ids.get(&id).copied().unwrap_or(id)), &mut values)?
                }
            };
            ids.insert(row.id, id);
            last = Some(id);
        }
        (self.depth, self.world) = (depth, world);
        last.ok_or_else(stuck)
    }

    fn copy(&mut self, mut row: Row, values: &mut FxHashMap<(Name, Sort), Instance>) -> Built {
        if let Reason::Inference(Inference { instances, parameter, .. }) = &mut row.reason {
            for instance in instances {
                let Instance::Term(term) = instance else { return Err(stuck()) };
                *term = self.filled_term(term, values)?;
            }
            *parameter =
                parameter.take().and_then(|name| self.value(&name, Sort::Object, values)?.as_parameter().cloned());
        }
        match &row.content {
            Content::Formula(formula) => {
                self.filled(formula, values).and_then(|formula| self.push(formula, row.reason))
            }
            Content::Term(term) => {
                self.filled_term(term, values).map(|it| self.push_content(Content::Term(it), row.reason))
            }
            Content::Unreadable(_) => Err(stuck()),
        }
    }

    fn filled_term(&mut self, term: &Term, values: &mut FxHashMap<(Name, Sort), Instance>) -> Built<Term> {
        let identity = self.filled(&Shape::Equal(term.clone(), term.clone()).into(), values)?;
        Ok(identity.as_identity().ok_or_else(stuck)?.0.clone())
    }

    /// `None` for a predicate that stands for itself.
    fn value(&mut self, name: &Name, sort: Sort, values: &mut FxHashMap<(Name, Sort), Instance>) -> Option<Instance> {
        let key = (name.clone(), sort);
        if matches!(sort, Sort::Predicate(_)) {
            return values.get(&key).cloned();
        }
        let letter = if sort == Sort::World { 'w' } else { 'c' };
        Some(values.entry(key).or_insert_with(|| Instance::parameter(&self.fresh(letter), sort)).clone())
    }

    /// Binds every letter before it puts anything for one, so that a value is never searched for the other letters.
    fn filled(&mut self, pattern: &Formula, values: &mut FxHashMap<(Name, Sort), Instance>) -> Built<Formula> {
        let mut letters: Values = Vec::new();
        pattern.for_each_name(|name, role| {
            let sort = match role {
                Role::Object => Sort::Object,
                Role::World => Sort::World,
                Role::Predicate(places) => Sort::Predicate(places),
                Role::Function(_) | Role::Relation => return,
            };
            if !letters.iter().any(|(own, value)| own == name && value.sort() == sort) {
                letters.extend(self.value(name, sort, values).map(|value| (name.clone(), value)));
            }
        });
        let bind =
            |body, (name, value): &(Name, Instance)| Formula::quantified(Quantifier::All, name, value.sort(), &body);
        letters.iter().try_fold(letters.iter().rev().fold(pattern.clone(), bind), |general, (_, value)| {
            let body = general.as_quantified(Quantifier::All).ok_or_else(stuck)?;
            if body.size_with(value) > SYMBOLS_IN_ALL {
                Err(too_large())
            } else {
                body.instantiate(value).ok_or_else(stuck)
            }
        })
    }
}
