//! From the coach's rows to a tree. The kernel takes `∀y F(y)` for `∀x F(x)` and a book does not, so where the two meet,
//! the formula is taken apart and put together again.

use ndp_kernel::{Cite, Inference, Proof, Reason, Row, RowId, Rule};
use ndp_logic::{Connective, Instance, Name, Quantifier, Role, Term};
use ndp_systems::book::{Book, Expression, Operator, Parameter, Structure};
use rustc_hash::{FxHashMap, FxHashSet};

use super::derivation::{Part, Tree, by, given, line, not, subproof, with_parameter};
use super::runs::{self, and_elim, and_intro, or_elim, or_intro};

/// These keep the time and the stack small. No proof that a person would read comes near them.
const MOST_NODES: usize = 5_000;
const MOST_DEPTH: usize = 150;

struct Elaborator<'a> {
    book: &'a Book,
    rows: FxHashMap<RowId, &'a Row>,
    known: FxHashMap<RowId, Tree>,
    /// What each of the coach's names for an object is called here.
    names: FxHashMap<Name, Name>,
    taken: FxHashSet<Name>,
    nodes: usize,
    depth: usize,
}

pub fn tree(
    proof: &Proof,
    premises: &[Expression],
    conclusion: &Expression,
    taken: FxHashSet<Name>,
    book: &Book,
) -> Option<Tree> {
    let (rows, (known, names)) = (proof.rows.iter().map(|row| (row.id, &**row)).collect(), Default::default());
    let mut it = Elaborator { book, rows, known, names, taken, nodes: 0, depth: 0 };
    for expression in premises.iter().chain([conclusion]) {
        expression.formula().for_each_name(|name, _| _ = it.names.insert(name.clone(), name.clone()));
        expression.for_each(&mut |part| it.taken.extend(part.variable().cloned()));
    }
    it.taken.extend(it.names.keys().cloned());
    for row in proof.rows.iter().filter(|row| row.reason == Reason::Premise) {
        it.known.insert(row.id, given(premises.iter().find(|it| Some(&it.formula()) == row.formula())?));
    }
    it.checked(proof.rows.last()?.id, conclusion)
}

/// What its quantifier says of a term.
fn instance(general: &Expression, term: &Term) -> Option<Expression> {
    Some(general.parts.first()?.replaced(general.variable()?, term))
}

impl Elaborator<'_> {
    fn fresh(&mut self, is_variable: bool) -> Name {
        let Book { notation, language, .. } = self.book;
        let letters = if is_variable { "xyz" } else { "abcde" };
        let spellings = (0..).flat_map(|round| {
            letters.chars().map(move |it| if round == 0 { it.to_string() } else { format!("{it}{round}") })
        });
        // A notation of the lecturer's own may leave none that suits, and then the proof fails its check.
        let suits = |(tries, name): &(usize, Name)| {
            let is_right_kind = notation.is_variable(name) == is_variable && !language.is_proper_name(name);
            !self.taken.contains(name) && (is_right_kind || *tries > 2 * MOST_NODES)
        };
        let (_, name) =
            spellings.map(|it| Name::new(&it)).enumerate().find(suits).expect("there are endlessly many names");
        self.taken.insert(name.clone());
        name
    }

    /// A name for ∀I or ∃E. In boxes it is a variable such as x0.
    fn parameter(&mut self, is_variable: bool) -> Name {
        let mut boxed = (0..).flat_map(|round| ["x", "y", "z"].map(|letter| Name::new(&format!("{letter}{round}"))));
        let name = match self.book.layout.structure {
            Structure::Boxes if self.book.notation.variables.is_empty() => {
                boxed.find(|name| self.taken.insert(name.clone()))
            }
            _ => None,
        };
        name.unwrap_or_else(|| self.fresh(is_variable))
    }

    fn spell(&mut self, name: &Name, role: Role) -> Name {
        if role == Role::Object && !self.names.contains_key(name) {
            let fresh = self.fresh(false);
            self.names.insert(name.clone(), fresh);
        }
        self.names.get(name).filter(|_| role == Role::Object).unwrap_or(name).clone()
    }

    fn own(&mut self, id: RowId) -> Option<Expression> {
        let formula = self.rows.get(&id)?.formula()?;
        Expression::as_spelt(&formula.respelled(&mut |name, role| self.spell(name, role)))
    }

    fn checked(&mut self, id: RowId, wanted: &Expression) -> Option<Tree> {
        let tree = self.tree(id, Some(wanted))?;
        self.respelt(tree, wanted)
    }

    fn tree(&mut self, id: RowId, wanted: Option<&Expression>) -> Option<Tree> {
        if let Some(known) = self.known.get(&id) {
            return Some(known.clone());
        }
        (self.nodes, self.depth) = (self.nodes + 1, self.depth + 1);
        let inference =
            self.rows.get(&id)?.inference().filter(|_| self.nodes <= MOST_NODES && self.depth <= MOST_DEPTH)?;
        let goal = wanted.cloned().or_else(|| self.own(id))?;
        let tree = self.introduction(inference, &goal)?;
        self.depth -= 1;
        self.known.insert(id, tree.clone());
        Some(tree)
    }

    fn part(&mut self, cite: &Cite, assumption: Option<&Expression>, wanted: &Expression) -> Option<Part> {
        match (cite, assumption) {
            (Cite::Line(id), None) => Some(line(&self.checked(*id, wanted)?)),
            (Cite::Subproof(first, last), Some(assumption)) => {
                self.known.insert(*first, given(assumption));
                Some(subproof(assumption, self.checked(*last, wanted)?))
            }
            _ => None,
        }
    }

    fn term(&mut self, inference: &Inference) -> Option<Term> {
        let Instance::Term(term) = inference.instances.first()? else { return None };
        Some(term.respelled(&mut |name, role| self.spell(name, role)))
    }

    /// Which side of a formula a cited line says.
    fn side(&mut self, whole: &Expression, cite: &Cite) -> Option<usize> {
        let Cite::Line(id) = cite else { return None };
        let said = self.own(*id)?.formula();
        runs::sides(whole)?.iter().position(|part| part.formula() == said)
    }

    /// The steps whose premises follow from their goal.
    fn introduction(&mut self, inference: &Inference, goal: &Expression) -> Option<Tree> {
        let parts = match (inference.rule, &inference.cites[..], &goal.parts[..]) {
            (Rule::Same, [Cite::Line(id)], _) => return self.tree(*id, Some(goal)),
            (Rule::EqualIntro, [], _) => Vec::new(),
            (Rule::AndIntro, [Cite::Line(left), Cite::Line(right)], _) => {
                let [a, b] = runs::sides(goal)?;
                return Some(and_intro(goal, &self.checked(*left, &a)?, &self.checked(*right, &b)?));
            }
            (Rule::OrIntro, [cite @ Cite::Line(id)], _) => {
                let side = self.side(goal, cite)?;
                return Some(or_intro(goal, side, &self.checked(*id, &runs::sides(goal)?[side])?));
            }
            (Rule::ImpliesIntro, [cite], [a, b]) => vec![self.part(cite, Some(a), b)?],
            (Rule::IffIntro, [there, back], [a, b]) => {
                vec![self.part(there, Some(a), b)?, self.part(back, Some(b), a)?]
            }
            (Rule::NotIntro, [cite], [a]) => vec![self.part(cite, Some(a), &Expression::falsum())?],
            (Rule::FalsumElim, [cite], _) => vec![self.part(cite, None, &Expression::falsum())?],
            (Rule::DoubleNotElim, [cite], _) => vec![self.part(cite, None, &not(&not(goal)))?],
            (Rule::SomeIntro, [cite], _) => {
                let term = self.term(inference)?;
                vec![self.part(cite, None, &instance(goal, &term)?)?]
            }
            (Rule::AllIntro, [cite @ Cite::Line(id)], _) => {
                let on_variables = self.book.rules.iter().any(|rule| rule.parameter == Some(Parameter::Variable));
                let name = self.parameter(on_variables && !self.names_a_witness(*id));
                let wanted = instance(goal, &Term::Name(name.clone()))?;
                let part = self.renaming(inference, &name, |it| it.part(cite, None, &wanted))?;
                return Some(with_parameter(Rule::AllIntro, goal, vec![part], Some(name)));
            }
            (_, [Cite::Line(major), ..], _) => {
                let major = self.tree(*major, None)?;
                return self.elimination(inference, &major, goal);
            }
            _ => return None,
        };
        Some(by(inference.rule, goal, parts))
    }

    /// The steps whose other premises, and perhaps their conclusion, follow from their major premise.
    fn elimination(&mut self, inference: &Inference, major: &Tree, goal: &Expression) -> Option<Tree> {
        let whole = &major.conclusion;
        let (conclusion, minor) = match (inference.rule, &inference.cites[1..], &whole.parts[..]) {
            (Rule::AndElim, [], _) => {
                return and_elim(major, runs::sides(whole)?.iter().position(|it| it.formula() == goal.formula())?);
            }
            (Rule::OrElim, cases @ [_, _], _) => {
                return or_elim(major, goal, &mut |side, assumed| {
                    let Cite::Subproof(first, last) = cases[side] else { return None };
                    // The cases of a run share their rows, so what was made of those for one is not for another.
                    let outside = (whole.parts.len() > 2).then(|| self.known.clone());
                    self.known.insert(first, assumed);
                    let case = self.checked(last, goal);
                    outside.into_iter().for_each(|known| self.known = known);
                    case
                });
            }
            (Rule::ImpliesElim, [cite], [a, b]) => (b.clone(), vec![self.part(cite, None, a)?]),
            (Rule::IffElim, [cite], sides @ [_, _]) => {
                let side = self.side(whole, cite)?;
                (sides[1 - side].clone(), vec![self.part(cite, None, &sides[side])?])
            }
            (Rule::NotElim, [cite], [a]) => (goal.clone(), vec![self.part(cite, None, a)?]),
            (Rule::AllElim, [], _) => (instance(whole, &self.term(inference)?)?, Vec::new()),
            (Rule::EqualElim, [Cite::Line(source)], _) => {
                let source = self.tree(*source, None)?;
                (with_variables_of(&source.conclusion, goal), vec![line(&source)])
            }
            (Rule::SomeElim, [cite], _) => {
                let name = self.parameter(false);
                let assumption = instance(whole, &Term::Name(name.clone()))?;
                let part = self.renaming(inference, &name, |it| it.part(cite, Some(&assumption), goal))?;
                return Some(with_parameter(Rule::SomeElim, goal, vec![line(major), part], Some(name)));
            }
            _ => return None,
        };
        Some(by(inference.rule, &conclusion, [vec![line(major)], minor].concat()))
    }

    /// Works with a name of its own for a step's parameter, since a boxed constant may occur nowhere else.
    fn renaming<T>(
        &mut self,
        inference: &Inference,
        name: &Name,
        work: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        let parameter = inference.parameter.as_ref()?;
        let outer = self.names.insert(parameter.clone(), name.clone());
        self.known.retain(|_, tree| outer.as_ref().is_none_or(|outer| !tree.names.contains(outer)));
        let result = work(self);
        self.known.retain(|_, tree| !tree.names.contains(name));
        self.names.remove(parameter);
        self.names.extend(outer.map(|outer| (parameter.clone(), outer)));
        result
    }

    /// Hurley's UG is not allowed on a variable that a witness's line has.
    fn names_a_witness(&self, id: RowId) -> bool {
        let (mut waiting, mut seen) = (vec![id], FxHashSet::default());
        while let Some(row) = waiting.pop().and_then(|id| self.rows.get(&id)) {
            if row.inference().is_some_and(|it| it.rule == Rule::SomeElim) {
                return true;
            }
            waiting.extend(row.cited().filter(|id| seen.insert(*id)));
        }
        false
    }

    /// A proof of `wanted`, from one of the same formula with other bound variables or other runs.
    fn respelt(&mut self, tree: Tree, wanted: &Expression) -> Option<Tree> {
        use Rule::*;
        let own = &tree.conclusion;
        if own == wanted {
            return Some(tree);
        }
        let from = |rule, conclusion: &Expression, minor: Option<Tree>| {
            by(rule, conclusion, [line(&tree)].into_iter().chain(minor.as_ref().map(line)).collect())
        };
        // Assumes one side of what is wanted, and reaches the other.
        let mut across = |rule, side: usize| {
            let minor = self.respelt(given(wanted.parts.get(side)?), own.parts.get(side)?)?;
            let end = from(rule, own.parts.get(1 - side).unwrap_or(&Expression::falsum()), Some(minor));
            Some(subproof(
                &wanted.parts[side],
                self.respelt(end, wanted.parts.get(1 - side).unwrap_or(&Expression::falsum()))?,
            ))
        };
        Some(match wanted.operator {
            Operator::Not => by(NotIntro, wanted, vec![across(NotElim, 0)?]),
            Operator::Connective(Connective::Implies) => by(ImpliesIntro, wanted, vec![across(ImpliesElim, 0)?]),
            Operator::Connective(Connective::Iff) => {
                by(IffIntro, wanted, vec![across(IffElim, 0)?, across(IffElim, 1)?])
            }
            Operator::Connective(Connective::And) => {
                let [a, b] = runs::sides(wanted)?;
                and_intro(wanted, &self.respelt(and_elim(&tree, 0)?, &a)?, &self.respelt(and_elim(&tree, 1)?, &b)?)
            }
            Operator::Connective(Connective::Or) => {
                let sides = runs::sides(wanted)?;
                or_elim(&tree, wanted, &mut |side, own| {
                    Some(or_intro(wanted, side, &self.respelt(own, &sides[side])?))
                })?
            }
            Operator::Quantifier(quantifier, _) => {
                let name = self.parameter(false);
                let term = Term::Name(name.clone());
                let (had, needed) = (instance(own, &term)?, instance(wanted, &term)?);
                let (rule, parts) = match quantifier {
                    Quantifier::All => (AllIntro, vec![line(&self.respelt(from(AllElim, &had, None), &needed)?)]),
                    Quantifier::Some => {
                        let end = by(SomeIntro, wanted, vec![line(&self.respelt(given(&had), &needed)?)]);
                        (SomeElim, vec![line(&tree), subproof(&had, end)])
                    }
                };
                with_parameter(rule, wanted, parts, Some(name))
            }
            _ => return None,
        })
    }
}

/// `formula` with the bound variables of `model`, which differs from it only in those and in its terms.
fn with_variables_of(model: &Expression, formula: &Expression) -> Expression {
    let part = |(model_part, part): (&Expression, &Expression)| match formula.variable().zip(model.variable()) {
        Some((own, wanted)) => with_variables_of(model_part, &part.renamed(own, wanted)),
        None => with_variables_of(model_part, part),
    };
    let parts = model.parts.iter().zip(formula.parts.iter()).map(part).collect();
    Expression { operator: model.operator.clone(), terms: formula.terms.clone(), parts }
}
