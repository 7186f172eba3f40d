//! From a proof in which every defined sign is written out, to one that unfolds a sign only where it needs its meaning.
//!
//! An introduction is told what it has to prove, and an elimination says what it has proved. Where the two meet, they
//! differ at most in what is folded.

use ndp_kernel::Rule;
use ndp_logic::{Formula, Instance, Sort, Statement, Term};

use super::laws::{Laws, Meaning};
use crate::Budget;
use crate::forest::{Forest, Form, Id, Node, Part, Tree};

struct Refolder<'a> {
    forest: &'a mut Forest,
    laws: Laws,
    /// Each line in scope as it is written out, and as it stands.
    scope: Vec<(Id, Id)>,
    budget: &'a Budget<'a>,
}

/// `originals` has each given line as it is written out, and as it stands.
pub fn refolded(
    forest: &mut Forest,
    tree: Tree,
    (definitions, originals): (&[Formula], &[(Formula, Formula)]),
    goal: &Statement,
    budget: &Budget<'_>,
) -> Option<Tree> {
    let mut id = |formula: &Formula| forest.table.id(&goal.with(formula));
    let (scope, goal) = (originals.iter().map(|(plain, own)| (id(plain), id(own))).collect(), id(&goal.formula));
    Refolder { laws: Laws::of(forest, definitions), forest, scope, budget }.proving(tree, goal)
}

impl Refolder<'_> {
    fn proving(&mut self, tree: Tree, wanted: Id) -> Option<Tree> {
        self.budget.tick().and(self.forest.has_room()).ok()?;
        self.budget.nested(|| self.introduced(tree, wanted)).ok()?
    }

    fn introduced(&mut self, tree: Tree, wanted: Id) -> Option<Tree> {
        use Rule::*;
        let node = self.forest[tree].clone();
        let (form, meaning) = (self.forest.table.form(wanted), self.meaning(wanted));
        let Some(rule) = node.rule else { return self.met(tree, wanted) };
        let mut parts = Vec::new();
        // What each of the other parts may assume, and has to prove.
        let aims: Vec<(Option<Id>, Id)> = match (rule, form) {
            (OrElim | SomeElim, _) => {
                let major = self.major(node.parts[0].tree)?;
                parts.push(major.into());
                match self.forest.table.form(self.forest[major].says) {
                    Form::Or(left, right) => vec![(Some(left), wanted), (Some(right), wanted)],
                    _ => vec![(Some(self.instance(self.forest[major].says, &node)?), wanted)],
                }
            }
            (FalsumElim, _) => vec![(None, self.forest.table.falsum_beside(wanted))],
            (DoubleNotElim, _) => {
                let denial = self.forest.table.negation(wanted);
                vec![(None, self.forest.table.negation(denial))]
            }
            _ if meaning.is_some() => {
                let meaning = meaning?;
                let unfolded = self.proving(tree, meaning.says)?;
                return Some(self.forest.by(meaning.rule, wanted, [meaning.law, unfolded]));
            }
            (AndIntro, Form::And(left, right)) => vec![(None, left), (None, right)],
            (OrIntro, Form::Or(left, right)) => {
                let Form::Or(first, _) = self.forest.table.form(node.says) else { return None };
                vec![(None, if self.forest[node.parts[0].tree].says == first { left } else { right })]
            }
            (ImpliesIntro, Form::Implies(left, right)) | (NotIntro, Form::Not(left, right)) => {
                vec![(Some(left), right)]
            }
            (IffIntro, Form::Iff(left, right)) => vec![(Some(left), right), (Some(right), left)],
            (AllIntro | SomeIntro, _) => vec![(None, self.instance(wanted, &node)?)],
            (Induction, _) => {
                let number = Term::Name(node.parameter()?.0.clone());
                let terms = [Term::zero(), number.clone(), Term::successor(number)];
                let [base, own, next] = terms.map(|term| self.forest.table.instance(wanted, &Instance::Term(term)));
                vec![(None, base?), (Some(own?), next?)]
            }
            _ => return self.met(tree, wanted),
        };
        for (part, (assumed, aim)) in node.parts[parts.len()..].iter().zip(aims) {
            let outside = self.scope.len();
            self.scope.extend(part.assumed.zip(assumed).map(|([plain, _], own)| (plain, own)));
            let tree = self.proving(part.tree, aim)?;
            self.scope.truncate(outside);
            parts.push(Part { assumed: assumed.map(|id| [id; 2]), tree });
        }
        Some(self.forest.infer(rule, wanted, &parts, node.witness))
    }

    fn met(&mut self, tree: Tree, wanted: Id) -> Option<Tree> {
        let found = self.eliminated(tree)?;
        self.converted(found, wanted)
    }

    fn instance(&mut self, quantified: Id, node: &Node) -> Option<Id> {
        self.forest.table.instance(quantified, node.witness.as_ref()?)
    }

    fn meaning(&mut self, id: Id) -> Option<Meaning> {
        match self.forest.table.form(id) {
            Form::Equal => self.laws.written_out(self.forest, id),
            _ => self.laws.meaning(self.forest, id),
        }
    }

    /// Unfolded until its main operator shows.
    fn unfolded(&mut self, mut tree: Tree) -> Tree {
        while let Some(meaning) = self.meaning(self.forest[tree].says) {
            tree = self.forest.by(meaning.rule, meaning.says, [meaning.law, tree]);
        }
        tree
    }

    fn major(&mut self, tree: Tree) -> Option<Tree> {
        let found = self.budget.nested(|| self.eliminated(tree)).ok()??;
        Some(self.unfolded(found))
    }

    fn eliminated(&mut self, tree: Tree) -> Option<Tree> {
        use Rule::*;
        let node = self.forest[tree].clone();
        let Some(rule) = node.rule else {
            let own = self.scope.iter().rfind(|(plain, _)| *plain == node.says);
            return Some(own.map_or(tree, |&(_, own)| self.forest.given(own)));
        };
        if matches!(rule, EqualElim | EqualIntro) {
            let own = |part: &Part| self.proving(part.tree, self.forest[part.tree].says).map(Part::from);
            let parts: Vec<Part> = node.parts.iter().map(own).collect::<Option<_>>()?;
            return Some(self.forest.with_parts(tree, &parts));
        } else if !matches!(rule, AndElim | ImpliesElim | IffElim | NotElim | AllElim) {
            return self.proving(tree, node.says);
        }
        let (plain, major) = (self.forest[node.parts[0].tree].says, self.major(node.parts[0].tree)?);
        let (needs, gives) = match [plain, self.forest[major].says].map(|id| self.forest.table.form(id)) {
            [Form::And(first, _), Form::And(left, right)] => (None, if node.says == first { left } else { right }),
            [Form::Iff(first, _), Form::Iff(left, right)] if node.says == first => (Some(right), left),
            [_, Form::Iff(left, right) | Form::Implies(left, right) | Form::Not(left, right)] => (Some(left), right),
            _ => (None, self.instance(self.forest[major].says, &node)?),
        };
        let mut parts = vec![major.into()];
        if let Some(needs) = needs {
            parts.push(self.proving(node.parts[1].tree, needs)?.into());
        }
        Some(self.forest.infer(rule, gives, &parts, node.witness))
    }

    /// Takes a line apart and puts it together again, folded as it is wanted.
    fn converted(&mut self, tree: Tree, wanted: Id) -> Option<Tree> {
        if self.forest[tree].says == wanted {
            return Some(tree);
        } else if let Some(meaning) = self.meaning(wanted) {
            let unfolded = self.converted(tree, meaning.says)?;
            return Some(self.forest.by(meaning.rule, wanted, [meaning.law, unfolded]));
        }
        let tree = self.unfolded(tree);
        if self.forest[tree].says == wanted {
            return Some(tree);
        }
        self.budget.tick().ok()?;
        self.budget.nested(|| self.rebuilt(tree, wanted)).ok()?
    }

    fn rebuilt(&mut self, tree: Tree, wanted: Id) -> Option<Tree> {
        use Rule::*;
        let own = self.forest[tree].says;
        let (rule, parts, witness) = match [own, wanted].map(|id| self.forest.table.form(id)) {
            [Form::And(a, b), Form::And(c, d)] => {
                let [left, right] = [a, b].map(|side| self.forest.by(AndElim, side, [tree]));
                (AndIntro, vec![self.converted(left, c)?.into(), self.converted(right, d)?.into()], None)
            }
            [Form::Or(a, b), Form::Or(c, d)] => (
                OrElim,
                vec![tree.into(), self.case((a, c), OrIntro, wanted, None)?, self.case((b, d), OrIntro, wanted, None)?],
                None,
            ),
            [Form::Implies(a, b), Form::Implies(c, d)] => {
                (ImpliesIntro, vec![self.through(ImpliesElim, tree, [c, a, b, d])?], None)
            }
            [Form::Not(a, b), Form::Not(c, d)] => (NotIntro, vec![self.through(NotElim, tree, [c, a, b, d])?], None),
            [Form::Iff(a, b), Form::Iff(c, d)] => (
                IffIntro,
                vec![self.through(IffElim, tree, [c, a, b, d])?, self.through(IffElim, tree, [d, b, a, c])?],
                None,
            ),
            [form @ (Form::All | Form::Exists), _] => {
                let parameter = Instance::parameter(&self.forest.new_name(), Sort::Object);
                let (from, to) =
                    (self.forest.table.instance(own, &parameter)?, self.forest.table.instance(wanted, &parameter)?);
                if form == Form::All {
                    let instance = self.forest.infer(AllElim, from, &[tree.into()], Some(parameter.clone()));
                    (AllIntro, vec![self.converted(instance, to)?.into()], Some(parameter))
                } else {
                    let case = self.case((from, to), SomeIntro, wanted, Some(parameter.clone()))?;
                    (SomeElim, vec![tree.into(), case], Some(parameter))
                }
            }
            _ => return None,
        };
        Some(self.forest.infer(rule, wanted, &parts, witness))
    }

    /// A subproof that converts its assumption, and introduces `wanted` from that.
    fn case(&mut self, (from, to): (Id, Id), rule: Rule, wanted: Id, witness: Option<Instance>) -> Option<Part> {
        let assumed = self.forest.given(from);
        let converted = self.converted(assumed, to)?;
        Some(self.forest.infer(rule, wanted, &[converted.into()], witness).assuming(from))
    }

    /// A subproof that converts its assumption to what `major` needs, and what that gives to its aim.
    fn through(&mut self, rule: Rule, major: Tree, [assumed, needs, gives, aim]: [Id; 4]) -> Option<Part> {
        let assumption = self.forest.given(assumed);
        let minor = self.converted(assumption, needs)?;
        let result = self.forest.by(rule, gives, [major, minor]);
        Some(self.converted(result, aim)?.assuming(assumed))
    }
}
