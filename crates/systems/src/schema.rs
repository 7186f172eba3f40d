//! A rule as a pattern over lines and subproofs, and what its letters stand for in a proof.

use ndp_kernel::{Phrase, phrase};
use ndp_logic::{Abstraction, Formula, Language, Name, ReadError, Reader, Role, Shape, Sort, Statement, Term};

/// Its capital letters stand for any formulas, and its small ones for any terms or worlds.
#[derive(Clone, Debug)]
pub struct Schema {
    /// In the order in which the rule cites them.
    pub premises: Vec<Premise>,
    pub conclusion: Statement,
}

/// A subproof that ends with `line`, or with no assumptions just that line.
#[derive(Clone, Debug)]
pub struct Premise {
    pub assumptions: Vec<Statement>,
    pub line: Statement,
}

/// Each letter of a schema, in order of appearance, with what it stands for.
#[derive(Clone, Debug, Default)]
pub struct Letters(pub Vec<(Phrase, Phrase)>);

impl Schema {
    /// Reads `A ∨ B; A ⊢ C; B ⊢ C / C`: the premises, and after the stroke the conclusion. A subproof is written as a
    /// sequent, with `, ` between its assumptions.
    pub fn read(text: &str) -> Result<Self, ReadError> {
        let (premises, conclusion) = text.rsplit_once('/').unwrap_or(("", text));
        let premise = |text: &str| {
            let (assumptions, line) = text.split_once('⊢').unwrap_or(("", text));
            let assumptions = assumptions.split_terminator(", ").map(pattern).collect::<Result<_, _>>()?;
            Ok(Premise { assumptions, line: pattern(line)? })
        };
        let premises = premises.split_terminator(';').map(premise).collect::<Result<_, ReadError>>()?;
        Ok(Self { premises, conclusion: pattern(conclusion)? })
    }

    /// What the letters stand for if the first premise is the resource, or with none, if the conclusion is the goal.
    pub fn letters(&self, goal: Option<&Statement>, resource: Option<&Statement>) -> Option<Letters> {
        let Some(resource) = resource else { return Letters::default().with(&self.conclusion, goal?) };
        let letters = Letters::default().with(&self.premises.first()?.line, resource)?;
        // What the resource gives need not be the goal.
        Some(goal.and_then(|goal| letters.clone().with(&self.conclusion, goal)).unwrap_or(letters))
    }
}

/// Reads one line of a schema. In `s: A(s)` and `↓x A(x)` a letter takes a world as its argument, which no formula of a
/// proof does, so the label and the ↓ are kept from the reader.
pub(crate) fn pattern(text: &str) -> Result<Statement, ReadError> {
    let (label, text) = text.split_once(':').map_or((None, text), |(label, rest)| (Some(label), rest));
    let mut reader = Reader::new(Language::EVERYTHING);
    reader.learn_name(&Name::new("i"), Role::World);
    let formula = match text.trim().strip_prefix('↓').and_then(|rest| rest.split_once(' ')) {
        Some((variable, body)) => {
            Shape::Down(Abstraction::bind(&Name::new(variable), Sort::Object, &reader.formula(body)?.value)).into()
        }
        None => reader.formula(text)?.value,
    };
    Ok(Statement { label: label.map(|label| Name::new(label.trim())), formula })
}

impl Letters {
    fn with(mut self, pattern: &Statement, target: &Statement) -> Option<Self> {
        self.formula(&pattern.formula, &target.formula, false)?;
        if let (Some(letter), Some(world)) = (&pattern.label, &target.label) {
            self.name(letter, &Term::Name(world.clone()))?;
        }
        Some(self)
    }

    fn formula(&mut self, pattern: &Formula, target: &Formula, is_under_binder: bool) -> Option<()> {
        match (pattern.shape(), target.shape()) {
            // An instance, such as A(a), does not show where its term was put.
            (Shape::Atom(_, arguments), _) if !arguments.is_empty() && !is_under_binder => Some(()),
            (Shape::Atom(..), _) => self.bind(phrase!("{pattern}", pattern), phrase!("{target}", target)),
            (Shape::Falsum, Shape::Falsum) => Some(()),
            (Shape::Not(own), Shape::Not(part)) => self.formula(own, part, is_under_binder),
            (Shape::Binary(own, a, b), Shape::Binary(sign, left, right)) if own == sign => {
                self.formula(a, left, is_under_binder)?;
                self.formula(b, right, is_under_binder)
            }
            (Shape::Modal(own, _, a), Shape::Modal(sign, _, part)) if own == sign => {
                self.formula(a, part, is_under_binder)
            }
            (Shape::Quantified(own, a), Shape::Quantified(sign, body)) if own == sign => self.opened(a, body, target),
            (Shape::Down(a), Shape::Down(body)) => self.opened(a, body, target),
            (Shape::Equal(Term::Name(a), Term::Name(b)), Shape::Equal(left, right)) => {
                self.name(a, left)?;
                self.name(b, right)
            }
            (Shape::Sees(_, letter), Shape::Sees(_, world)) | (Shape::Nominal(letter), Shape::Nominal(world)) => {
                self.name(letter, &Term::Name(world.clone()))
            }
            (Shape::At(letter, a), Shape::At(world, part)) => {
                self.name(letter, &Term::Name(world.clone()))?;
                self.formula(a, part, is_under_binder)
            }
            _ => None,
        }
    }

    /// Both bodies get the variable that the student sees, unless a name in hers would be taken for it.
    fn opened(&mut self, pattern: &Abstraction, body: &Abstraction, whole: &Formula) -> Option<()> {
        let own = Some(body.variable().clone()).filter(|variable| !whole.mentions(variable));
        let variable = own.unwrap_or_else(|| Name::first_unused("xyzw", |name| whole.mentions(name)));
        self.formula(&pattern.open(&variable), &body.open(&variable), true)
    }

    fn name(&mut self, letter: &Name, term: &Term) -> Option<()> {
        self.bind(phrase!("{letter}", letter), phrase!("{term}", term))
    }

    fn bind(&mut self, letter: Phrase, value: Phrase) -> Option<()> {
        match self.0.iter().find(|(known, _)| *known == letter) {
            Some((_, known)) => (*known == value).then_some(()),
            None => {
                self.0.push((letter, value));
                Some(())
            }
        }
    }
}
