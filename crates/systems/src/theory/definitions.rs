//! Telling a definition from an axiom. A definition cannot make a theory inconsistent, so this goes by form alone.

use ndp_kernel::{Phrase, phrase};
use ndp_logic::{Connective, Formula, Function, Name, Pattern, Quantifier, Shape, Sort, Term};
use rustc_hash::FxHashSet;

/// `P(x…) ↔ φ` or `f(x…) = t`, taken apart.
pub(super) struct Definition {
    pub sign: Name,
    variables: Vec<Name>,
    /// The free names of the right side.
    pub uses: Vec<Name>,
}

impl Definition {
    /// For a formula with no quantifiers in front.
    pub fn of(open: &Formula) -> Result<Self, Phrase> {
        let mut uses = Vec::new();
        let (sign, terms) = match open.shape() {
            Shape::Binary(Connective::Iff, left, right) => {
                right.for_each_name(|name, _| uses.push(name.clone()));
                if let Shape::Atom(sign, terms) = left.shape() { (Some(sign), &terms[..]) } else { (None, &[][..]) }
            }
            Shape::Equal(left @ (Term::Name(sign) | Term::Apply(Function::Named(sign), _)), right) => {
                right.for_each_name(|name, _| uses.push(name.clone()));
                (Some(sign), left.arguments())
            }
            _ => (None, &[][..]),
        };
        let sign = sign.filter(|sign| sign.symbol().is_some()).ok_or_else(|| {
            phrase!("A definition has a declared sign on the left, and then ↔ and a formula, or = and a term.")
        })?;
        let mut variables = Vec::new();
        for term in terms {
            match term {
                Term::Name(name) if name.symbol().is_none() && !variables.contains(name) => {
                    variables.push(name.clone())
                }
                _ => {
                    return Err(phrase!(
                        "On the left of a definition, {sign} has only variables, each once. Make it an axiom.",
                        sign
                    ));
                }
            }
        }
        match uses.iter().find(|name| *name == sign || name.symbol().is_none() && !variables.contains(name)) {
            Some(name) if name == sign => Err(phrase!("It defines {sign} by {sign} itself. Make it an axiom.", sign)),
            Some(name) => Err(phrase!("{name} stands on the right of it, but not on the left.", name)),
            None => Ok(Self { sign: sign.clone(), variables, uses }),
        }
    }

    pub fn closure(&self, open: &Formula) -> Formula {
        let bind = |body, variable| Formula::quantified(Quantifier::All, variable, Sort::Object, &body);
        self.variables.iter().rev().fold(open.clone(), bind)
    }
}

/// For each of these axioms in turn, whether it is a definition of a sign that none before it mentions.
pub fn definitions_among<'a>(axioms: impl IntoIterator<Item = &'a Formula>) -> Vec<bool> {
    let mut mentioned = FxHashSet::default();
    let is_definition = |axiom: &Formula| {
        let pattern = Pattern::of_universal(axiom, usize::MAX);
        // A free letter on the left would make it a claim about one thing.
        let mut is_closed = true;
        axiom.for_each_name(|name, _| is_closed &= name.symbol().is_some());
        let is_new = is_closed && Definition::of(pattern.matrix()).is_ok_and(|it| !mentioned.contains(&it.sign));
        axiom.for_each_name(|name, _| _ = mentioned.insert(name.clone()));
        is_new
    };
    axioms.into_iter().map(is_definition).collect()
}
