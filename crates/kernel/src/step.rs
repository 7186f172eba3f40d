//! What every rule shares: reading its citations, and freshness.

use ndp_logic::{Abstraction, Formula, Instance, Name, Quantifier, Sort, Statement, limits};

use crate::check::Checker;
use crate::{Cite, Inference, Phrase, Reason, Row, RowId, Rule, RuleSet, phrase, rules};

pub(crate) type Checked<T = ()> = Result<T, Phrase>;

pub(crate) fn require(holds: bool, otherwise: impl FnOnce() -> Phrase) -> Checked {
    if holds { Ok(()) } else { Err(otherwise()) }
}

/// `None` if the instance is of another sort. A short file can ask for a vast formula, so the size is checked first.
pub(crate) fn instantiate(body: &Abstraction, instance: &Instance) -> Checked<Option<Formula>> {
    require(body.size_with(instance) <= limits::FORMULA_SYMBOLS, || {
        phrase!("The instance that this step uses is past the limit of 20,000 symbols.")
    })?;
    Ok(body.instantiate(instance))
}

/// A row that claims to follow by a rule.
pub(crate) struct Step<'a> {
    pub checker: &'a Checker<'a>,
    pub at: usize,
    pub row: &'a Row,
    pub inference: &'a Inference,
    /// Collects all that the row relies on.
    pub needed: &'a mut RuleSet,
}

/// A cited line, known to be in scope.
pub(crate) struct Line {
    pub id: RowId,
    pub label: Option<Name>,
    pub formula: Formula,
    /// An axiom holds at every world.
    pub everywhere: bool,
}

/// A cited subproof, known to be whole and in scope.
pub(crate) struct Subproof {
    pub assumption: Line,
    pub second_assumption: Option<Line>,
    pub last: Line,
}

impl Line {
    pub fn of(row: &Row) -> Checked<Self> {
        let formula = row.formula().ok_or_else(|| phrase!("{line} is not a formula.", line = row.id))?.clone();
        Ok(Self { id: row.id, label: row.label.clone(), formula, everywhere: row.axiom_name().is_some() })
    }

    pub fn statement(&self) -> Statement {
        Statement { label: self.label.clone(), formula: self.formula.clone() }
    }

    pub fn holds_at(&self, label: &Option<Name>) -> Checked {
        require(self.everywhere || self.label == *label, || match label {
            Some(world) => {
                phrase!("{line} is about another world: here it would need the label {world}.", line = self.id, world)
            }
            None => phrase!("{line} is about another world.", line = self.id),
        })
    }

    /// Requires that this line says `formula`, at whatever world.
    pub fn is(&self, formula: &Formula) -> Checked {
        require(self.formula == *formula, || {
            phrase!(
                "For this step, {line} would have to be {formula}, but it is {actual}.",
                line = self.id,
                formula,
                actual = &self.formula
            )
        })
    }

    /// Requires that this line says `formula`, at the world `label`.
    pub fn says(&self, label: &Option<Name>, formula: &Formula) -> Checked {
        self.is(formula)?;
        self.holds_at(label)
    }
}

impl<'a> Step<'a> {
    pub fn rule(&self) -> Rule {
        self.inference.rule
    }

    pub fn label(&self) -> &'a Option<Name> {
        &self.row.label
    }

    pub fn formula(&self) -> Checked<&'a Formula> {
        self.row.formula().ok_or_else(|| phrase!("{rule} gives a formula.", rule = self.rule()))
    }

    /// Requires all the demands, and gives the message of the first that fails. Those that are met are counted.
    pub fn all<const N: usize>(&self, demands: [Checked; N]) -> Checked {
        self.count_as_met(demands.iter().flatten().count());
        demands.into_iter().collect()
    }

    fn count_as_met(&self, demands: usize) {
        self.checker.demands_met.update(|met| met + demands);
    }

    /// The parts of this row's formula, which must be of the `form` that an introduction gives.
    pub fn introduces<T>(&self, form: &str, parts: impl FnOnce(&'a Formula) -> Option<T>) -> Checked<T> {
        let formula = self.formula()?;
        parts(formula)
            .ok_or_else(|| phrase!("{rule} gives {form}, and {formula} is not one.", rule = self.rule(), form, formula))
    }

    /// The parts of a cited formula, which must be of the `form` that the rule takes.
    pub fn takes<'l, T>(&self, line: &'l Line, form: &str, parts: impl FnOnce(&'l Formula) -> Option<T>) -> Checked<T> {
        parts(&line.formula).inspect(|_| self.count_as_met(1)).ok_or_else(|| {
            phrase!("{rule} needs {form} here, and {line} is not one.", rule = self.rule(), form, line = line.id)
        })
    }

    /// Requires that this row's formula is the one that the rule gives.
    pub fn gives(&self, result: &Formula) -> Checked {
        let formula = self.formula()?;
        require(formula == result, || {
            phrase!("{rule} gives {result} here, not {formula}.", rule = self.rule(), result, formula)
        })
    }

    /// Exactly `L` cited lines, then `S` cited subproofs with one assumption each.
    pub fn cites<const L: usize, const S: usize>(&mut self) -> Checked<([Line; L], [Subproof; S])> {
        let (lines, subproofs) = self.cites_with_any_assumptions::<L, S>()?;
        match subproofs.iter().find_map(|subproof| subproof.second_assumption.as_ref()) {
            Some(second) => Err(phrase!(
                "{rule} allows a subproof one assumption, and {second} is a second.",
                rule = self.rule(),
                second = second.id
            )),
            None => Ok((lines, subproofs)),
        }
    }

    pub fn cites_with_any_assumptions<const L: usize, const S: usize>(
        &mut self,
    ) -> Checked<([Line; L], [Subproof; S])> {
        let lines_come_first = self.inference.cites.is_sorted_by_key(|cite| matches!(cite, Cite::Subproof(..)));
        self.count_as_met(lines_come_first.into());
        const { assert!(L + S <= 3 && (L < 2 || L + S == 2), "`wrong_citations` has no sentence for this") };
        let (mut lines, mut subproofs) = (Vec::new(), Vec::new());
        for cite in &self.inference.cites {
            match cite {
                Cite::Line(id) if subproofs.is_empty() => lines.push(self.line(*id)?),
                Cite::Line(_) => return Err(self.wrong_citations(L, S)),
                Cite::Subproof(first, last) => subproofs.push(self.subproof(*first, *last)?),
                Cite::Missing(text) => return Err(phrase!("This line cites {text}, which is not in the proof.", text)),
            }
        }
        lines.try_into().ok().zip(subproofs.try_into().ok()).ok_or_else(|| self.wrong_citations(L, S))
    }

    fn wrong_citations(&self, lines: usize, subproofs: usize) -> Phrase {
        let rule = self.rule();
        match (lines, subproofs) {
            (0, 0) => phrase!("{rule} cites nothing.", rule),
            (0, 1) => phrase!("{rule} cites one subproof.", rule),
            (0, _) => phrase!("{rule} cites two subproofs.", rule),
            (1, 0) => phrase!("{rule} cites one line.", rule),
            (1, 1) => phrase!("{rule} cites one line and then one subproof.", rule),
            (1, _) => phrase!("{rule} cites one line and then two subproofs.", rule),
            _ => phrase!("{rule} cites two lines.", rule),
        }
    }

    pub fn position(&self, id: RowId) -> Checked<usize> {
        self.checker.scopes.position(id).ok_or_else(|| phrase!("This line cites a line that is not in the proof."))
    }

    fn line(&mut self, id: RowId) -> Checked<Line> {
        let at = self.position(id)?;
        require(at < self.at, || {
            phrase!("A line can rest only on lines above it, and {line} is not above this one.", line = id)
        })?;
        require(self.checker.scopes.line_is_usable(at, self.at), || match self.checker.scopes.box_kind(at) {
            Some(_) => phrase!("{line} is inside a box, so it cannot be used here.", line = id),
            None => phrase!("{line} is in a subproof that has ended, so it cannot be used here.", line = id),
        })?;
        let row = &self.checker.proof.rows[at];
        if let Some(name) = row.axiom_name() {
            *self.needed |= rules::permission_to_cite(name);
        }
        Line::of(row)
    }

    fn subproof(&self, first: RowId, last: RowId) -> Checked<Subproof> {
        let (rows, scopes) = (&self.checker.proof.rows, self.checker.scopes);
        let (start, end) = (self.position(first)?, self.position(last)?);
        require(rows[start].reason == Reason::Assumption, || {
            phrase!("A subproof starts with an assumption, and {first} is not one.", first)
        })?;
        require(scopes.end(start) == end && scopes.home(end) == Some(start), || {
            phrase!(
                "The subproof that starts at {first} must end with a line of its own, and does not end at {last}.",
                first,
                last
            )
        })?;
        require(scopes.scope_is_usable(start, self.at), || {
            phrase!("The subproof that starts at {first} is out of scope here.", first)
        })?;
        let second = rows[start..=end].get(1).filter(|row| row.reason == Reason::SecondAssumption);
        Ok(Subproof {
            assumption: Line::of(&rows[start])?,
            second_assumption: second.map(|row| Line::of(row)).transpose()?,
            last: Line::of(&rows[end])?,
        })
    }

    /// The major premise of an elimination that takes shortcuts: the line, less a ∀ for each recorded instance.
    pub fn major(&mut self, line: Line) -> Checked<Line> {
        if !self.inference.instances.is_empty() {
            *self.needed |= Rule::Shortcuts;
        }
        self.instantiated(line)
    }

    pub fn instantiated(&mut self, mut line: Line) -> Checked<Line> {
        let written = line.formula.leading_universals();
        for (taken, instance) in self.inference.instances.iter().enumerate() {
            let body = self.takes(&line, "a universal formula", |formula| formula.as_quantified(Quantifier::All))?;
            // A λ may bring a ∀ of its own. If that could go too, one step could nest a formula without end.
            require(taken < written, || {
                phrase!("This step takes more quantifiers off {line} than it has.", line = line.id)
            })?;
            self.quantifies_over(body.sort());
            line.formula = instantiate(body, instance)?.ok_or_else(|| {
                phrase!("{instance} is not the sort of thing that {line} quantifies over.", instance, line = line.id)
            })?;
        }
        Ok(line)
    }

    pub fn quantifies_over(&mut self, sort: Sort) {
        if sort != Sort::Object {
            *self.needed |= Rule::SecondOrder;
        }
    }

    /// Requires that a parameter is arbitrary: it occurs in no axiom, premise or assumption that is open here, nor in
    /// this row or its label, nor in the major premise.
    pub fn fresh(&self, parameter: &Name, major: Option<&Line>) -> Checked {
        let occurs_in = |line: &Line| line.label.as_ref() == Some(parameter) || line.formula.mentions(parameter);
        let own = Line::of(self.row)?;
        let assumption = self.checker.assumption_with(parameter, self.at).map(|at| self.checker.proof.rows[at].id);
        match assumption.or_else(|| major.into_iter().chain([&own]).find(|line| occurs_in(line)).map(|line| line.id)) {
            Some(line) => {
                Err(phrase!("{parameter} already occurs in {line}, so it is not arbitrary.", parameter, line))
            }
            None => Ok(()),
        }
    }
}
