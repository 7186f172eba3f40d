//! Finding what a variable must stand for. The kernel checks whatever is found, and relies only on its having no loose
//! bound variable.

use crate::traverse::{Compare, Replace};
use crate::{Abstraction, Formula, Instance, Lambda, Name, Quantifier, Sort, Term};

/// `∀x…∀z M`, opened: M with a hole for each variable.
pub struct Pattern {
    holes: Vec<Name>,
    matrix: Formula,
}

/// The terms found so far for a pattern's holes.
#[derive(Clone)]
pub struct Bindings<'a> {
    holes: &'a [Name],
    terms: Vec<Option<Term>>,
}

/// No reader accepts this spelling, so it clashes with no name in a proof.
fn hole(index: usize) -> Name {
    Name::new(&format!("?{index}"))
}

impl Pattern {
    /// Opens the leading ∀s over objects, at most `most` of them.
    pub fn of_universal(formula: &Formula, most: usize) -> Self {
        let mut pattern = Self { holes: Vec::new(), matrix: formula.clone() };
        while pattern.holes.len() < most
            && let Some(body) = pattern.matrix.as_quantified(Quantifier::All).filter(|b| b.sort() == Sort::Object)
        {
            let name = hole(pattern.holes.len());
            pattern.matrix = body.open(&name);
            pattern.holes.push(name);
        }
        pattern
    }

    /// How many quantifiers were opened.
    pub fn holes(&self) -> usize {
        self.holes.len()
    }

    pub fn matrix(&self) -> &Formula {
        &self.matrix
    }

    /// Bindings with no hole filled.
    pub fn unbound(&self) -> Bindings<'_> {
        Bindings { holes: &self.holes, terms: vec![None; self.holes.len()] }
    }

    /// The matrix with these terms in its holes.
    pub fn fill(&self, terms: &[Term]) -> Formula {
        struct Fill<'a>(&'a [Name], &'a [Term]);
        impl Replace for Fill<'_> {
            fn term(&mut self, term: &Term, _: usize) -> Option<Term> {
                let Term::Name(name) = term else { return None };
                self.1.get(self.0.iter().position(|hole| hole == name)?).cloned()
            }
        }
        self.matrix.rebuild(&mut Fill(&self.holes, terms), 0)
    }

    /// The terms that the bindings give for the holes, or `None` if one that occurs in the matrix is still open.
    pub fn solution(&self, bindings: &Bindings<'_>) -> Option<Vec<Term>> {
        let unused = |hole: &Name| (!self.matrix.mentions(hole)).then(|| Term::name("a"));
        self.holes.iter().zip(&bindings.terms).map(|(hole, term)| term.clone().or_else(|| unused(hole))).collect()
    }

    /// For a matrix `s = t`: each way to fill the holes so that one side is among `before`. Holes that this leaves
    /// open are filled by matching the other side against `after`.
    pub fn identity_solutions(&self, before: &[Term], after: &[Term]) -> Vec<Vec<Term>> {
        let Some((left, right)) = self.matrix.as_identity() else { return Vec::new() };
        let mut found = Vec::new();
        for (from, to) in [(left, right), (right, left)] {
            for bindings in before.iter().filter_map(|term| self.unbound().with_term(from, term)) {
                match self.solution(&bindings) {
                    Some(terms) => found.push(terms),
                    None => found.extend(after.iter().filter_map(|term| self.solution(&bindings.with_term(to, term)?))),
                }
            }
        }
        let mut seen = rustc_hash::FxHashSet::default();
        found.retain(|terms| seen.insert(terms.clone()));
        found
    }
}

impl Bindings<'_> {
    /// These bindings, extended so that `part` of the matrix becomes `target`.
    pub fn with_formula(&self, part: &Formula, target: &Formula) -> Option<Self> {
        let mut extended = self.clone();
        part.agrees(target, &mut extended).then_some(extended)
    }

    /// These bindings, extended so that `part` of the matrix becomes `target`.
    pub fn with_term(&self, part: &Term, target: &Term) -> Option<Self> {
        let mut extended = self.clone();
        extended.terms(part, target).then_some(extended)
    }
}

impl Compare for Bindings<'_> {
    fn terms(&mut self, part: &Term, target: &Term) -> bool {
        let Term::Name(name) = part else { return part.arguments_agree(target, |a, b| self.terms(a, b)) };
        match self.holes.iter().position(|hole| hole == name) {
            Some(index) => target.is_closed() && self.terms[index].get_or_insert_with(|| target.clone()) == target,
            None => part == target,
        }
    }
}

impl Abstraction {
    /// What the variable must be for this to become `target`. If the variable does not occur, any instance serves.
    pub fn find_instance(&self, target: &Formula) -> Option<Instance> {
        let holes = [hole(0)];
        let instance = match self.sort() {
            Sort::Object => {
                let unbound = Bindings { holes: &holes, terms: vec![None] };
                let found = unbound.with_formula(&self.open(&holes[0]), target)?.terms.pop()?;
                Instance::Term(found.unwrap_or_else(|| Term::name("a")))
            }
            Sort::Predicate(places) => {
                let mut uses = Uses { hole: &holes[0], found: Vec::new() };
                self.open(&holes[0]).agrees(target, &mut uses).then_some(())?;
                Instance::Predicate(Lambda::from_open_body(places, generalise(&uses.found)?))
            }
            Sort::World => return None,
        };
        (self.size_with(&instance) == target.size() && self.instantiate(&instance)? == *target).then_some(instance)
    }
}

/// Each use of a predicate variable: its arguments, and the formula that stands against it.
struct Uses<'a> {
    hole: &'a Name,
    found: Vec<(Vec<Term>, Formula)>,
}

impl Compare for Uses<'_> {
    fn atom(&mut self, predicate: &Name, arguments: &[Term], right: &Formula) -> Option<bool> {
        (predicate == self.hole).then(|| self.found.push((arguments.to_vec(), right.clone()))).map(|()| true)
    }
}

/// The body of a λ that could give each use its formula: a variable wherever every use has that argument.
fn generalise(uses: &[(Vec<Term>, Formula)]) -> Option<Formula> {
    /// Rebuilds the first use's formula, keeping in step with the outermost terms of all of them.
    struct Generalise<'a> {
        uses: &'a [(Vec<Term>, Formula)],
        terms: Vec<std::vec::IntoIter<Term>>,
    }
    impl Generalise<'_> {
        fn common(&self, terms: &[&Term], binders: usize) -> Option<Term> {
            let places = self.uses[0].0.len();
            let is_argument = |place: &usize| {
                self.uses
                    .iter()
                    .zip(terms)
                    .all(|((arguments, _), term)| arguments[*place].moved_under(binders) == **term)
            };
            if let Some(place) = (0..places).find(is_argument) {
                return Some(Term::Name(Name::bound(binders + places - 1 - place)));
            }
            match terms[0] {
                Term::Name(name) => name.index().is_none_or(|index| index < binders).then(|| terms[0].clone()),
                Term::Apply(function, arguments) => {
                    let column =
                        |at: usize| terms.iter().map(|term| term.arguments().get(at)).collect::<Option<Vec<_>>>();
                    let common = (0..arguments.len()).map(|at| self.common(&column(at)?, binders));
                    Some(Term::Apply(function.clone(), common.collect::<Option<_>>()?))
                }
            }
        }
    }
    impl Replace for Generalise<'_> {
        fn term(&mut self, _: &Term, binders: usize) -> Option<Term> {
            let terms: Option<Vec<Term>> = self.terms.iter_mut().map(Iterator::next).collect();
            let common = terms.and_then(|terms| self.common(&terms.iter().collect::<Vec<_>>(), binders));
            // Where the uses have nothing in common, the hole makes the caller's comparison fail.
            Some(common.unwrap_or_else(|| Term::Name(hole(0))))
        }
    }
    fn outermost_terms(formula: &Formula) -> Vec<Term> {
        formula.terms().cloned().chain(formula.parts().flat_map(outermost_terms)).collect()
    }

    let Some((_, first)) = uses.first() else { return Some(Formula::falsum()) };
    let terms = uses.iter().map(|(_, formula)| outermost_terms(formula).into_iter()).collect();
    let body = first.rebuild(&mut Generalise { uses, terms }, 0);
    let mut captures = false;
    body.walk_names(
        &mut |name, role, binders| {
            captures |= role != crate::Role::Object && name.index().is_some_and(|i| i >= binders)
        },
        0,
    );
    (!captures).then_some(body)
}
