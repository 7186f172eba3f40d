//! A book's steps for each of the kernel's. A goal that one of its rules gives at once needs no more. Otherwise the step
//! is the kernel's own where the book has that, and else takes the first way round that its rules allow.

use ndp_kernel::Rule;
use ndp_logic::Connective::{And, Implies, Or};
use ndp_logic::{Name, Quantifier, Term};
use ndp_systems::book::{Contradiction, Expression, Operator};

use super::derivation::{Node, Part, Tree, at_own_world, by, exploded, given, joined, line, not, subproof};
use super::writer::{Cited, Writer};

fn identity(left: &Term, right: &Term) -> Expression {
    Expression::atom(Operator::Equal, vec![left.clone(), right.clone()])
}

impl Writer<'_> {
    pub fn derive(&mut self, tree: &Tree) -> Option<usize> {
        let goal = &tree.conclusion;
        if let Some(line) = self.at_once(goal) {
            return Some(line);
        }
        let is_line = |part: &&Part| part.assumption.is_none() && tree.rule != Some(Rule::AllIntro);
        match (tree.rule?, &tree.parts[..]) {
            (Rule::FalsumElim, [absurdity]) if !self.has_falsum() => return self.explosion(&absurdity.tree, goal),
            (Rule::NecessaryIntro, [outside @ .., inside]) => return self.necessitation(goal, outside, &inside.tree),
            (Rule::DoubleNotElim, [Part { tree: twice, .. }]) if self.has("¬A ⊢ ⊥ / A") => {
                if twice.rule == Some(Rule::NotIntro) {
                    self.lift(twice, twice)?;
                    return self.at_once(goal).or_else(|| self.reductio(goal, &not(goal), &twice.parts[0].tree));
                }
                self.derive(twice)?;
                let absurdity = by(Rule::NotElim, &Expression::falsum(), vec![line(twice), line(&given(&not(goal)))]);
                return self.at_once(goal).or_else(|| self.reductio(goal, &not(goal), &absurdity));
            }
            (Rule::DoubleNotElim, [Part { tree: twice, .. }]) if !self.has("¬¬A / A") => {
                let absurdity = match twice.rule {
                    Some(Rule::NotIntro) => twice.parts[0].tree.clone(),
                    _ => by(Rule::NotElim, &Expression::falsum(), vec![line(twice), line(&given(&not(goal)))]),
                };
                let cases = [subproof(goal, given(goal)), subproof(&not(goal), exploded(&absurdity, goal))];
                let cases = [self.subproof(None, &cases[0])?, self.subproof(None, &cases[1])?];
                return self.step(goal, &cases);
            }
            _ => {}
        }
        let lines =
            tree.parts.iter().filter(is_line).map(|part| self.derive(&part.tree)).collect::<Option<Vec<_>>>()?;
        if lines.len() == tree.parts.len() {
            return self
                .known(goal)
                .or_else(|| self.by_lines(goal, &lines))
                .or_else(|| self.way_round(tree.rule?, goal, &lines));
        }
        self.lift(tree, tree)?;
        self.at_once(goal).or_else(|| self.with_subproofs(tree, &lines))
    }

    fn has_falsum(&self) -> bool {
        self.has("⊥ / A")
    }

    /// Derives beforehand what `inner` uses and could have outside `whole`, so that it is shared, and a rule can use it.
    fn lift(&mut self, whole: &Node, inner: &Node) -> Option<()> {
        for Part { tree, assumption } in at_own_world(inner.rule, &inner.parts) {
            let is_free = tree.names.is_subset(&whole.names) && tree.assumed.iter().all(|it| self.known(it).is_some());
            let ends_subproof = assumption.is_some() || inner.rule == Some(Rule::AllIntro);
            if is_free && !ends_subproof && tree.conclusion.operator != Operator::Falsum {
                self.derive(tree)?;
            } else if self.may_look_further() {
                self.lift(whole, tree)?;
            }
        }
        Some(())
    }

    fn subproof(&mut self, name: Option<&Name>, Part { assumption, tree }: &Part) -> Option<Cited> {
        self.open(name, assumption.as_ref());
        let last = self.derive(tree)?;
        self.close(last)
    }

    fn conditional(&mut self, part: &Part) -> Option<usize> {
        let goal = joined(part.assumption.as_ref()?, Implies, &part.tree.conclusion);
        self.known(&goal).or_else(|| self.subproof(None, part).and_then(|subproof| self.step(&goal, &[subproof])))
    }

    fn with_subproofs(&mut self, tree: &Tree, lines: &[usize]) -> Option<usize> {
        let (goal, name, subproofs) = (&tree.conclusion, tree.parameter.as_ref(), &tree.parts[lines.len()..]);
        let mut boxed = None;
        match (tree.rule?, subproofs) {
            (Rule::NotIntro, [Part { assumption, tree }]) => return self.reductio(goal, assumption.as_ref()?, tree),
            (Rule::AllIntro, [instance]) => return self.generalisation(goal, name?, instance),
            (Rule::OrElim, [left, right]) => {
                if let Some(case) =
                    subproofs.iter().find(|case| case.assumption.as_ref().and_then(|it| self.at_once(it)).is_some())
                {
                    return self.derive(&case.tree);
                } else if !self.has("A ∨ B; A ⊢ C; B ⊢ C / C") {
                    if !self.has("A ∨ B; A → C; B → C / C") && !self.has("(A → B) ∧ (C → D); A ∨ C / B ∨ D")
                    {
                        return self.by_syllogism(goal, lines[0], left, right);
                    }
                    let [left, right] = [self.conditional(left)?, self.conditional(right)?];
                    return self.by_lines(goal, &[lines[0], left, right]).or_else(|| {
                        let both = self.conjoin(left, right)?;
                        let doubled = self.by_lines(&joined(goal, Or, goal), &[both, lines[0]])?;
                        self.by_lines(goal, &[doubled])
                    });
                }
            }
            (Rule::IffIntro, [there, back]) if !self.has("A ⊢ B; B ⊢ A / A ↔ B") => {
                let [there, back] = [self.conditional(there)?, self.conditional(back)?];
                let both = self.conjoin(there, back)?;
                return self.by_lines(goal, &[both]);
            }
            (Rule::SomeElim, [Part { assumption, tree }]) if self.has("∃x A(x) / A(a)") => {
                self.by_lines(assumption.as_ref()?, lines)?;
                return self.derive(tree);
            }
            (Rule::SomeElim, _) => boxed = name.filter(|_| self.has("∃x A(x); [a] A(a) ⊢ C / C")),
            _ => {}
        }
        let mut cited: Vec<Cited> = lines.iter().map(|&at| self.cite(at)).collect();
        for part in subproofs {
            cited.push(self.subproof(boxed, part)?);
        }
        self.step(goal, &cited)
    }

    /// With no rule for cases: if the goal were false, the first case would be too, and so the second would hold.
    fn by_syllogism(&mut self, goal: &Expression, either: usize, left: &Part, right: &Part) -> Option<usize> {
        let (denial, first) = (self.open(None, Some(&not(goal))), left.assumption.as_ref()?);
        let absurdity = by(Rule::NotElim, &Expression::falsum(), vec![line(&given(&not(goal))), line(&left.tree)]);
        let not_first = self.reductio(&not(first), first, &absurdity)?;
        self.by_lines(right.assumption.as_ref()?, &[either, not_first])?;
        let reached = self.derive(&right.tree)?;
        self.discharge_pair(goal, [denial, reached])
    }

    fn generalisation(&mut self, goal: &Expression, name: &Name, instance: &Part) -> Option<usize> {
        if self.has("[a] ⊢ A(a) / ∀x A(x)") {
            let is_conditional =
                instance.tree.rule == Some(Rule::ImpliesIntro) && self.has("[a] A(a) ⊢ B(a) / ∀x(A(x) → B(x))");
            let subproof =
                self.subproof(Some(name), if is_conditional { &instance.tree.parts[0] } else { instance })?;
            return self.step(goal, &[subproof]);
        } else if !self.has("∃x A(x) / A(a)") || self.book.notation.is_variable(name) {
            let line = self.derive(&instance.tree)?;
            return self.by_lines(goal, &[line]);
        }
        // Hurley generalises only on a variable. So the constant is a witness to the goal's denial.
        let denial = self.open(None, Some(&not(goal)));
        let some = Expression::compound(
            Operator::Quantifier(Quantifier::Some, goal.variable()?.clone()),
            vec![not(&goal.parts[0])],
        );
        let some = self.by_lines(&some, &[denial])?;
        let pair = [self.by_lines(&not(&instance.tree.conclusion), &[some])?, self.derive(&instance.tree)?];
        let twice = self.discharge_pair(&not(&not(goal)), pair)?;
        self.by_lines(goal, &[twice])
    }

    fn necessitation(&mut self, goal: &Expression, outside: &[Part], inside: &Tree) -> Option<usize> {
        let lines = outside.iter().map(|part| self.derive(&part.tree)).collect::<Option<Vec<_>>>()?;
        self.open_strict();
        for line in lines {
            let said = self.said(line);
            for brought in said.parts.iter().chain([&said]).filter(|it| inside.assumed.contains(it)) {
                self.by_lines(brought, &[line]);
            }
        }
        let last = self.derive(inside)?;
        let subproof = self.close(last)?;
        self.step(goal, &[subproof])
    }

    fn conjoin(&mut self, left: usize, right: usize) -> Option<usize> {
        self.by_lines(&joined(&self.said(left), And, &self.said(right)), &[left, right])
    }

    /// Assumes something, reaches a contradiction, and concludes the goal.
    fn reductio(&mut self, goal: &Expression, assumption: &Expression, absurdity: &Tree) -> Option<usize> {
        if self.has_falsum() {
            let subproof =
                self.subproof(None, &Part { assumption: Some(assumption.clone()), tree: absurdity.clone() })?;
            return self.step(goal, &[subproof]);
        }
        let first = self.open(None, Some(assumption));
        let pair = self.pair(absurdity, first)?;
        self.discharge_pair(goal, pair)
    }

    /// A negation and what it denies. Where the contradiction comes by cases, each case denies the line `assumed`.
    fn pair(&mut self, absurdity: &Tree, assumed: usize) -> Option<[usize; 2]> {
        match (absurdity.rule?, &absurdity.parts[..]) {
            (Rule::NotElim, [negation, denied]) => {
                let denied = self.derive(&denied.tree)?;
                Some([self.derive(&negation.tree)?, denied])
            }
            (Rule::FalsumElim, [inner]) => self.pair(&inner.tree, assumed),
            (Rule::SomeElim, [major, Part { assumption, tree }]) if self.has("∃x A(x) / A(a)") => {
                let major = self.derive(&major.tree)?;
                self.by_lines(assumption.as_ref()?, &[major])?;
                self.pair(tree, assumed)
            }
            (Rule::OrElim | Rule::SomeElim, _) => match self.said(assumed) {
                Expression { operator: Operator::Not, parts, .. } => {
                    Some([assumed, self.derive(&exploded(absurdity, &parts[0]))?])
                }
                said => Some([self.derive(&exploded(absurdity, &not(&said)))?, assumed]),
            },
            _ => None,
        }
    }

    /// Ends the innermost subproof with a contradiction as the book wants it, and concludes the goal.
    fn discharge_pair(&mut self, goal: &Expression, [negation, denied]: [usize; 2]) -> Option<usize> {
        if self.book.language.contradiction == Contradiction::Falsum {
            let both = self.conjoin(denied, negation)?;
            let subproof = self.close(both)?;
            return self.step(goal, &[subproof]);
        }
        // The move that opens such a subproof puts the pair at its end.
        let mut subproof = self.close(self.lines.len() - 1)?;
        (subproof.premise.line, subproof.lines) = (Expression::falsum(), vec![subproof.lines[0], denied, negation]);
        self.step(goal, &[subproof])
    }

    /// Anything from a contradiction, in a book with no ⊥.
    fn explosion(&mut self, absurdity: &Tree, goal: &Expression) -> Option<usize> {
        match (absurdity.rule?, &absurdity.parts[..]) {
            (Rule::NotElim, [negation, denied]) if self.has("A ∨ B; ¬A / B") => {
                let lines = [self.derive(&negation.tree)?, self.derive(&denied.tree)?];
                let either = self.by_lines(&joined(&denied.tree.conclusion, Or, goal), &lines[1..])?;
                self.by_lines(goal, &[either, lines[0]])
            }
            (Rule::NotElim, _) if goal.operator == Operator::Not => self.reductio(goal, &goal.parts[0], absurdity),
            (Rule::NotElim, _) if self.has("¬A ⊢ ⊥ / A") => self.reductio(goal, &not(goal), absurdity),
            (Rule::NotElim, _) => {
                let twice = self.reductio(&not(&not(goal)), &not(goal), absurdity)?;
                self.by_lines(goal, &[twice])
            }
            (Rule::OrElim | Rule::SomeElim | Rule::FalsumElim, _) => self.derive(&exploded(absurdity, goal)),
            _ => None,
        }
    }

    /// For a step from lines that the book has only for one side, or through a definition.
    fn way_round(&mut self, rule: Rule, goal: &Expression, lines: &[usize]) -> Option<usize> {
        let swapped = |whole: &Expression| {
            Expression::compound(whole.operator.clone(), whole.parts.iter().rev().cloned().collect())
        };
        let (between, others) = match (rule, lines, &goal.terms[..]) {
            (Rule::AndElim, &[both], _) => (self.by_lines(&swapped(&self.said(both)), lines)?, &[][..]),
            (Rule::OrIntro, _, _) => (self.by_lines(&swapped(goal), lines)?, &[][..]),
            (Rule::IffElim, &[iff, side], _) => {
                let [a, b] = &self.said(iff).parts[..] else { return None };
                let both = self.at_once(&joined(&joined(a, Implies, b), And, &joined(b, Implies, a)))?;
                let conditional = joined(&self.said(side), Implies, goal);
                (
                    self.at_once(&conditional).or_else(|| self.way_round(Rule::AndElim, &conditional, &[both]))?,
                    &lines[1..],
                )
            }
            (Rule::EqualIntro, _, _) => {
                let x = Term::name("x");
                let all =
                    Expression::compound(Operator::Quantifier(Quantifier::All, Name::new("x")), vec![identity(&x, &x)]);
                (self.at_once(&all)?, &[][..])
            }
            (Rule::EqualElim, &[equation, _], _) => {
                let [left, right] = &self.said(equation).terms[..] else { return None };
                let turned = self.at_once(&identity(right, left)).or_else(|| {
                    let same = self.at_once(&identity(left, left))?;
                    self.by_lines(&identity(right, left), &[equation, same])
                });
                (turned?, &lines[1..])
            }
            _ => return None,
        };
        self.by_lines(goal, &[&[between], others].concat())
    }
}
