//! A formula as a book sees it. Unlike a [`Formula`], it keeps the names of its bound variables, and a conjunction or a
//! disjunction may have more than two parts.

use std::sync::Arc;

use ndp_logic::{Connective, Formula, Modality, Name, Quantifier, Role, Shape, Sort, Term};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Expression {
    pub operator: Operator,
    /// The arguments of a predicate, or the sides of an identity.
    pub terms: Arc<[Term]>,
    pub parts: Arc<[Expression]>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Falsum,
    Predicate(Name),
    Equal,
    Not,
    Connective(Connective),
    Modality(Modality),
    Quantifier(Quantifier, Name),
}

impl Expression {
    pub fn atom(operator: Operator, terms: Vec<Term>) -> Self {
        Self { operator, terms: terms.into(), parts: Arc::default() }
    }

    pub fn compound(operator: Operator, parts: Vec<Self>) -> Self {
        Self { operator, terms: Arc::default(), parts: parts.into() }
    }

    /// The sentence letter with this spelling.
    pub fn letter(spelling: &str) -> Self {
        Self::atom(Operator::Predicate(Name::new(spelling)), Vec::new())
    }

    pub fn falsum() -> Self {
        Self::atom(Operator::Falsum, Vec::new())
    }

    /// What it says, for the kernel. A run of several parts groups to the left.
    pub fn formula(&self) -> Formula {
        let part = || self.parts[0].formula();
        match &self.operator {
            Operator::Falsum => Formula::falsum(),
            Operator::Predicate(name) => Shape::Atom(name.clone(), self.terms.to_vec()).into(),
            Operator::Equal => Shape::Equal(self.terms[0].clone(), self.terms[1].clone()).into(),
            Operator::Not => part().negated(),
            Operator::Connective(sign) => {
                let first = Formula::binary(*sign, part(), self.parts[1].formula());
                self.parts[2..].iter().fold(first, |left, right| Formula::run(*sign, left, right.formula()))
            }
            Operator::Modality(modality) => Shape::Modal(*modality, None, part()).into(),
            Operator::Quantifier(sign, variable) => Formula::quantified(*sign, variable, Sort::Object, &part()),
        }
    }

    /// A first-order or modal formula. Each bound variable is named for how many quantifiers lie under its own, so that
    /// equal formulas give equal expressions.
    pub fn of(formula: &Formula) -> Option<Self> {
        Self::converted(formula, |_, height| Name::new(&format!("ξ{height}")))
    }

    /// As [`Expression::of`], with the variables and the runs that the formula was written with.
    pub fn as_spelt(formula: &Formula) -> Option<Self> {
        Self::converted(formula, |own, _| own.clone())
    }

    fn converted(formula: &Formula, name: fn(&Name, usize) -> Name) -> Option<Self> {
        fn convert(formula: &Formula, depth: usize, name: fn(&Name, usize) -> Name) -> Option<(Expression, usize)> {
            let (operator, parts) = match formula.shape() {
                Shape::Falsum => return Some((Expression::falsum(), 0)),
                Shape::Atom(name, terms) => {
                    return Some((Expression::atom(Operator::Predicate(name.clone()), terms.clone()), 0));
                }
                Shape::Equal(a, b) => return Some((Expression::atom(Operator::Equal, vec![a.clone(), b.clone()]), 0)),
                Shape::Not(part) => (Operator::Not, vec![part]),
                Shape::Binary(sign, ..) => (Operator::Connective(*sign), run_of(formula)),
                Shape::Modal(modality, None, part) => (Operator::Modality(*modality), vec![part]),
                Shape::Quantified(sign, body) if body.sort() == Sort::Object => {
                    let unnamed = Name::new(&format!("?{depth}"));
                    let (part, height) = convert(&body.open(&unnamed), depth + 1, name)?;
                    let mut variable = name(body.variable(), height);
                    // Substitution in the kernel's formulas can bring in a name that the variable would capture.
                    while part.has_free(&|name| *name == variable) || part.has_under(&variable, &unnamed) {
                        variable = Name::new(&format!("{variable}'"));
                    }
                    let parts = vec![part.renamed(&unnamed, &variable)];
                    return Some((Expression::compound(Operator::Quantifier(*sign, variable), parts), height + 1));
                }
                _ => return None,
            };
            let (parts, heights): (_, Vec<_>) =
                parts.into_iter().map(|it| convert(it, depth, name)).collect::<Option<_>>()?;
            Some((Expression::compound(operator, parts), heights.into_iter().max().unwrap_or(0)))
        }
        convert(formula, 0, name).map(|(expression, _)| expression)
    }

    /// The variable that its main operator binds.
    pub fn variable(&self) -> Option<&Name> {
        if let Operator::Quantifier(_, variable) = &self.operator { Some(variable) } else { None }
    }

    /// With `to` wherever `from` is free. No quantifier in it may have `to` as its variable.
    pub fn renamed(&self, from: &Name, to: &Name) -> Self {
        self.replaced(from, &Term::Name(to.clone()))
    }

    /// As [`Expression::renamed`], with any term.
    pub fn replaced(&self, from: &Name, to: &Term) -> Self {
        if self.variable() == Some(from) {
            return self.clone();
        }
        let old = Term::Name(from.clone());
        Self {
            operator: self.operator.clone(),
            terms: self.terms.iter().map(|term| term.replace(&old, || Some(to.clone()))).collect(),
            parts: self.parts.iter().map(|part| part.replaced(from, to)).collect(),
        }
    }

    /// Calls `visit` for itself and for every expression within it, from left to right.
    pub fn for_each<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        self.parts.iter().for_each(|part| part.for_each(visit));
    }

    /// Whether `name` stands under a quantifier on `variable`.
    fn has_under(&self, variable: &Name, name: &Name) -> bool {
        match self.variable() == Some(variable) {
            true => self.has_free(&|other| other == name),
            false => self.parts.iter().any(|part| part.has_under(variable, name)),
        }
    }

    /// How many operators and atoms it has.
    pub fn size(&self) -> usize {
        1 + self.parts.iter().map(Self::size).sum::<usize>()
    }

    /// The part at the end of a path.
    pub fn part_at(&self, path: &[usize]) -> &Self {
        path.iter().fold(self, |whole, &place| &whole.parts[place])
    }

    /// With another part at the end of a path.
    pub fn with_part(&self, path: &[usize], new: Self) -> Self {
        let Some((&place, rest)) = path.split_first() else { return new };
        let mut parts = self.parts.to_vec();
        parts[place] = parts[place].with_part(rest, new);
        Self::compound(self.operator.clone(), parts)
    }

    /// Its terms and theirs that have no bound variable, from left to right, once for each place.
    pub fn free_terms(&self) -> Vec<Term> {
        let is_free = |term: &Term| self.variable().is_none_or(|own| !has_name(term, &|name| name == own));
        let own = self.terms.iter().flat_map(Term::subterms);
        own.chain(self.parts.iter().flat_map(Self::free_terms)).filter(is_free).collect()
    }

    /// Whether a name that passes the test stands free in it for an object.
    pub fn has_free(&self, test: &dyn Fn(&Name) -> bool) -> bool {
        let is_free = |name: &Name| self.variable() != Some(name) && test(name);
        self.terms.iter().any(|term| has_name(term, test)) || self.parts.iter().any(|part| part.has_free(&is_free))
    }
}

/// The two sides of a binary formula, or all the parts of a run.
fn run_of(formula: &Formula) -> Vec<&Formula> {
    match formula.shape() {
        Shape::Binary(_, left, right) if formula.is_run() => [run_of(left), vec![right]].concat(),
        Shape::Binary(_, left, right) => vec![left, right],
        _ => vec![formula],
    }
}

pub(super) fn has_name(term: &Term, test: &dyn Fn(&Name) -> bool) -> bool {
    let mut found = false;
    term.for_each_name(|name, role| found |= role == Role::Object && test(name));
    found
}
