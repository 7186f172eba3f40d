//! Proofs as provers find them: shared trees, with no line numbers and no order.
//!
//! There is a constructor for each rule. It takes premises in the order of citation, and works out the conclusion where
//! they settle it. One that is given parts that do not fit panics in a debug build; otherwise it gives a derivation
//! that the kernel will turn down. Freshness is not checked here.

use std::sync::Arc;

use ndp_kernel::{Rule, RuleSet};
use ndp_logic::Connective::{And, Iff, Implies, Or};
use ndp_logic::{Connective, Formula, Instance, Modality, Name, Quantifier, Relation, Shape, Statement, Term};

/// A natural-deduction tree, cheap to clone. It need not be normal or tidy, and parameters may have any spelling.
#[derive(Clone)]
pub struct Derivation(Arc<Node>);

pub(crate) struct Node {
    pub conclusion: Statement,
    pub by: By,
    pub premises: Vec<Derivation>,
    pub subproofs: Vec<Subproof>,
    /// What ∀E and ∃I put for the variable.
    pub instance: Option<Instance>,
    /// The fresh name of ∀I, ∃E, IND, □I and ◇E.
    pub parameter: Option<Name>,
    /// The rules used here and above.
    pub rules: RuleSet,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum By {
    /// A given line, an open assumption, a lemma, or an axiom at some world.
    Given,
    Rule(Rule),
    /// The first premise is proved, and the second may take it as given.
    Lemma,
}

#[derive(Clone)]
pub(crate) struct Subproof {
    pub assumptions: Vec<Statement>,
    pub body: Derivation,
}

pub(crate) fn at(world: &Name, formula: &Formula) -> Statement {
    Statement { label: Some(world.clone()), formula: formula.clone() }
}

/// `from: sees(to)`.
pub(crate) fn sees(from: &Option<Name>, relation: &Relation, to: &Name) -> Statement {
    Statement { label: from.clone(), formula: Shape::Sees(relation.clone(), to.clone()).into() }
}

/// The parts of a rule's application, before its conclusion is known.
struct Parts(Node);

fn by<const N: usize>(rule: Rule, premises: [&Derivation; N]) -> Parts {
    Parts(Node {
        conclusion: Formula::falsum().into(),
        by: By::Rule(rule),
        premises: premises.into_iter().cloned().collect(),
        subproofs: Vec::new(),
        instance: None,
        parameter: None,
        rules: rule.into(),
    })
}

impl Parts {
    fn assuming<const N: usize>(mut self, assumptions: [Statement; N], body: &Derivation) -> Self {
        self.0.subproofs.push(Subproof { assumptions: assumptions.into(), body: body.clone() });
        self
    }

    fn instance(mut self, instance: Instance) -> Self {
        self.0.instance = Some(instance);
        self
    }

    fn parameter(mut self, parameter: &Name) -> Self {
        self.0.parameter = Some(parameter.clone());
        self
    }

    #[track_caller]
    fn gives(mut self, conclusion: Statement, fits: impl FnOnce() -> bool) -> Derivation {
        debug_assert!(
            fits(),
            "{:?} does not give {conclusion} from {:?}",
            self.0.by,
            self.0.above().map(Derivation::conclusion).collect::<Vec<_>>()
        );
        self.0.conclusion = conclusion;
        self.0.into()
    }
}

/// A part that the constructor's caller has promised is there.
#[track_caller]
fn part(of: &Statement, part: impl FnOnce(&Formula) -> Option<Formula>) -> Statement {
    let found = part(&of.formula);
    debug_assert!(found.is_some(), "{of} has the wrong form for this rule");
    Statement { label: of.label.clone(), formula: found.unwrap_or_else(Formula::falsum) }
}

#[track_caller]
fn sides(of: &Statement, connective: Connective) -> [Statement; 2] {
    [
        part(of, |whole| Some(whole.as_binary(connective)?.0.clone())),
        part(of, |whole| Some(whole.as_binary(connective)?.1.clone())),
    ]
}

#[track_caller]
fn instance_of(of: &Statement, quantifier: Quantifier, instance: &Instance) -> Statement {
    part(of, |whole| whole.as_quantified(quantifier)?.instantiate(instance))
}

#[track_caller]
fn opened(of: &Statement, quantifier: Quantifier, parameter: &Name) -> Statement {
    part(of, |whole| Some(whole.as_quantified(quantifier)?.open(parameter)))
}

/// For `s: □A` or `s: ◇A`: `s: sees(world)` and `world: A`.
#[track_caller]
fn across(of: &Statement, modality: Modality, world: &Name) -> [Statement; 2] {
    let access = part(of, |whole| Some(Shape::Sees(whole.as_modal(modality)?.0.clone(), world.clone()).into()));
    [access, at(world, &part(of, |whole| Some(whole.as_modal(modality)?.1.clone())).formula)]
}

fn joined(connective: Connective, left: &Statement, right: &Statement) -> Statement {
    left.with(&Formula::binary(connective, left.formula.clone(), right.formula.clone()))
}

impl Node {
    /// The premises, then the subproofs' bodies.
    pub fn above(&self) -> impl Iterator<Item = &Derivation> {
        self.premises.iter().chain(self.subproofs.iter().map(|subproof| &subproof.body))
    }
}

impl From<Node> for Derivation {
    fn from(mut node: Node) -> Self {
        let own = if let By::Rule(rule) = node.by { rule.into() } else { RuleSet::NONE };
        node.rules = node.above().fold(own, |rules, above| rules | above.rules());
        Self(Arc::new(node))
    }
}

/// A long chain of steps must not be dropped by recursion.
impl Drop for Node {
    fn drop(&mut self) {
        let mut pending = std::mem::take(&mut self.premises);
        pending.extend(self.subproofs.drain(..).map(|subproof| subproof.body));
        while let Some(next) = pending.pop() {
            if let Some(mut node) = Arc::into_inner(next.0) {
                pending.append(&mut node.premises);
                pending.extend(node.subproofs.drain(..).map(|subproof| subproof.body));
            }
        }
    }
}

impl Derivation {
    pub(crate) fn node(&self) -> &Node {
        &self.0
    }

    pub fn conclusion(&self) -> &Statement {
        &self.0.conclusion
    }

    pub fn formula(&self) -> &Formula {
        &self.0.conclusion.formula
    }

    /// The rules that it uses.
    pub fn rules(&self) -> RuleSet {
        self.0.rules
    }

    /// A given line, an open assumption, or an axiom with the label at which it is wanted.
    pub fn given(statement: Statement) -> Self {
        let mut parts = by(Rule::Same, []);
        parts.0.by = By::Given;
        parts.gives(statement, || true)
    }

    /// Proves this first, so that `rest` may take it as [`given`](Self::given).
    pub fn as_lemma_for(&self, rest: &Self) -> Self {
        let mut parts = by(Rule::Same, [self, rest]);
        parts.0.by = By::Lemma;
        parts.gives(rest.conclusion().clone(), || true)
    }

    #[track_caller]
    pub fn and_intro(&self, right: &Self) -> Self {
        let (a, b) = (self.conclusion(), right.conclusion());
        by(Rule::AndIntro, [self, right]).gives(joined(And, a, b), || a.label == b.label)
    }

    /// Side 0 is the left one.
    #[track_caller]
    pub fn and_elim(&self, side: usize) -> Self {
        by(Rule::AndElim, [self]).gives(sides(self.conclusion(), And)[side].clone(), || true)
    }

    #[track_caller]
    pub fn or_intro(&self, disjunction: &Formula) -> Self {
        let whole = self.conclusion().with(disjunction);
        by(Rule::OrIntro, [self]).gives(whole.clone(), || sides(&whole, Or).contains(self.conclusion()))
    }

    /// Each case takes its disjunct as given.
    #[track_caller]
    pub fn or_elim(&self, left: &Self, right: &Self) -> Self {
        let [a, b] = sides(self.conclusion(), Or);
        let parts = by(Rule::OrElim, [self]).assuming([a], left).assuming([b], right);
        parts.gives(left.conclusion().clone(), || left.conclusion() == right.conclusion())
    }

    /// Discharges `antecedent`, at this conclusion's world.
    pub fn implies_intro(&self, antecedent: &Formula) -> Self {
        let assumption = self.conclusion().with(antecedent);
        let conditional = joined(Implies, &assumption, self.conclusion());
        by(Rule::ImpliesIntro, []).assuming([assumption], self).gives(conditional, || true)
    }

    #[track_caller]
    pub fn implies_elim(&self, minor: &Self) -> Self {
        let [a, b] = sides(self.conclusion(), Implies);
        by(Rule::ImpliesElim, [self, minor]).gives(b, || *minor.conclusion() == a)
    }

    /// A ↔ B, from B with A as given, and A with B as given.
    #[track_caller]
    pub fn iff_intro(forwards: &Self, backwards: &Self) -> Self {
        let (a, b) = (backwards.conclusion(), forwards.conclusion());
        let parts = by(Rule::IffIntro, []).assuming([a.clone()], forwards).assuming([b.clone()], backwards);
        parts.gives(joined(Iff, a, b), || a.label == b.label)
    }

    /// From either side to the other.
    #[track_caller]
    pub fn iff_elim(&self, minor: &Self) -> Self {
        let [a, b] = sides(self.conclusion(), Iff);
        let (from, to) = if *minor.conclusion() == a { (a, b) } else { (b, a) };
        by(Rule::IffElim, [self, minor]).gives(to, || *minor.conclusion() == from)
    }

    /// From ⊥, at any world, discharging `assumption`.
    #[track_caller]
    pub fn not_intro(&self, assumption: &Statement) -> Self {
        let body = self.falsum_elim(&assumption.with(&Formula::falsum()));
        let negation = assumption.with(&assumption.formula.negated());
        by(Rule::NotIntro, []).assuming([assumption.clone()], &body).gives(negation, || true)
    }

    #[track_caller]
    pub fn not_elim(&self, minor: &Self) -> Self {
        let a = part(self.conclusion(), |whole| whole.as_negation().cloned());
        by(Rule::NotElim, [self, minor]).gives(a.with(&Formula::falsum()), || *minor.conclusion() == a)
    }

    /// No step is taken if the goal is this very ⊥.
    #[track_caller]
    pub fn falsum_elim(&self, goal: &Statement) -> Self {
        if goal.formula.is_falsum() && self.conclusion() == goal {
            return self.clone();
        }
        by(Rule::FalsumElim, [self]).gives(goal.clone(), || self.formula().is_falsum())
    }

    #[track_caller]
    pub fn double_not_elim(&self) -> Self {
        let a = part(self.conclusion(), |whole| whole.as_negation()?.as_negation().cloned());
        by(Rule::DoubleNotElim, [self]).gives(a, || true)
    }

    /// The goal, from a ⊥ that takes the goal's negation as given: ¬I, then ¬¬E.
    #[track_caller]
    pub fn by_contradiction(&self, goal: &Statement) -> Self {
        self.not_intro(&goal.with(&goal.formula.negated())).double_not_elim()
    }

    /// This is `universal` with `parameter` for its variable.
    #[track_caller]
    pub fn all_intro(&self, universal: &Formula, parameter: &Name) -> Self {
        let whole = self.conclusion().with(universal);
        let fits = || opened(&whole, Quantifier::All, parameter) == *self.conclusion();
        by(Rule::AllIntro, [self]).parameter(parameter).gives(whole.clone(), fits)
    }

    #[track_caller]
    pub fn all_elim(&self, instance: Instance) -> Self {
        let result = instance_of(self.conclusion(), Quantifier::All, &instance);
        by(Rule::AllElim, [self]).instance(instance).gives(result, || true)
    }

    #[track_caller]
    pub fn some_intro(&self, existential: &Formula, witness: Instance) -> Self {
        let whole = self.conclusion().with(existential);
        let fits = || instance_of(&whole, Quantifier::Some, &witness) == *self.conclusion();
        by(Rule::SomeIntro, [self]).instance(witness.clone()).gives(whole.clone(), fits)
    }

    /// `body` takes the instance for `parameter` as given.
    #[track_caller]
    pub fn some_elim(&self, parameter: &Name, body: &Self) -> Self {
        let assumption = opened(self.conclusion(), Quantifier::Some, parameter);
        let parts = by(Rule::SomeElim, [self]).parameter(parameter).assuming([assumption], body);
        parts.gives(body.conclusion().clone(), || true)
    }

    pub fn equal_intro(label: &Option<Name>, term: &Term) -> Self {
        let formula = Shape::Equal(term.clone(), term.clone()).into();
        by(Rule::EqualIntro, []).gives(Statement { label: label.clone(), formula }, || true)
    }

    /// Rewrites `source` to `result` by this identity, in either direction. No step is taken if nothing changes.
    #[track_caller]
    pub fn equal_elim(&self, source: &Self, result: &Formula) -> Self {
        let before = source.formula();
        if before == result {
            return source.clone();
        }
        let rewrites = |(s, t)| before.rewrites_to(result, s, t) || before.rewrites_to(result, t, s);
        let fits = || self.formula().as_identity().is_some_and(rewrites);
        by(Rule::EqualElim, [self, source]).gives(source.conclusion().with(result), fits)
    }

    /// From the case of 0, and a `step` to S(parameter) that takes the case of `parameter` as given.
    #[track_caller]
    pub fn induction(universal: &Formula, base: &Self, parameter: &Name, step: &Self) -> Self {
        let (whole, number) = (base.conclusion().with(universal), Term::Name(parameter.clone()));
        let case = |term| instance_of(&whole, Quantifier::All, &Instance::Term(term));
        let parts = by(Rule::Induction, [base]).parameter(parameter).assuming([case(number.clone())], step);
        let fits = || case(Term::zero()) == *base.conclusion() && case(Term::successor(number)) == *step.conclusion();
        parts.gives(whole.clone(), fits)
    }

    /// `s: □A`, from this `world: A`, which takes `s: sees(world)` as given.
    #[track_caller]
    pub fn necessary_intro(&self, necessity: &Statement, world: &Name) -> Self {
        let [access, there] = across(necessity, Modality::Necessary, world);
        let parts = by(Rule::NecessaryIntro, []).parameter(world).assuming([access], self);
        parts.gives(necessity.clone(), || there == *self.conclusion())
    }

    #[track_caller]
    pub fn necessary_elim(&self, access: &Self) -> Self {
        let [needed, there] = across(self.conclusion(), Modality::Necessary, &access.world_seen());
        by(Rule::NecessaryElim, [self, access]).gives(there, || needed == *access.conclusion())
    }

    /// From this `s: sees(t)`, and `t: A`.
    #[track_caller]
    pub fn possible_intro(&self, there: &Self) -> Self {
        let whole = part(self.conclusion(), |access| {
            Some(Shape::Modal(Modality::Possible, access.as_sees()?.0.clone(), there.formula().clone()).into())
        });
        by(Rule::PossibleIntro, [self, there]).gives(whole, || there.conclusion().label == Some(self.world_seen()))
    }

    /// For this `s: ◇A`, `body` takes `s: sees(world)` and `world: A` as given.
    #[track_caller]
    pub fn possible_elim(&self, world: &Name, body: &Self) -> Self {
        let assumptions = across(self.conclusion(), Modality::Possible, world);
        let parts = by(Rule::PossibleElim, [self]).parameter(world).assuming(assumptions, body);
        parts.gives(body.conclusion().clone(), || true)
    }

    pub fn reflexive(relation: &Relation, world: &Name) -> Self {
        by(Rule::Reflexive, []).gives(sees(&Some(world.clone()), relation, world), || true)
    }

    #[track_caller]
    pub fn symmetric(&self) -> Self {
        let own = self.conclusion().label.clone();
        let back = part(self.conclusion(), |access| Some(Shape::Sees(access.as_sees()?.0.clone(), own?).into()));
        by(Rule::Symmetric, [self]).gives(at(&self.world_seen(), &back.formula), || true)
    }

    #[track_caller]
    pub fn transitive(&self, onwards: &Self) -> Self {
        let fits = || onwards.conclusion().label == Some(self.world_seen());
        by(Rule::Transitive, [self, onwards]).gives(self.conclusion().with(onwards.formula()), fits)
    }

    /// `label: @i A`, from this `i: A`.
    #[track_caller]
    pub fn at_intro(&self, label: &Option<Name>) -> Self {
        let own = self.conclusion().label.clone();
        let formula = part(self.conclusion(), |inner| Some(Shape::At(own?, inner.clone()).into())).formula;
        by(Rule::AtIntro, [self]).gives(Statement { label: label.clone(), formula }, || true)
    }

    #[track_caller]
    pub fn at_elim(&self) -> Self {
        let there = self.formula().as_at().map(|(world, inner)| at(world, inner));
        by(Rule::AtElim, [self]).gives(there.clone().unwrap_or_else(|| self.conclusion().clone()), || there.is_some())
    }

    pub fn nominal_intro(world: &Name) -> Self {
        by(Rule::NominalIntro, []).gives(at(world, &Shape::Nominal(world.clone()).into()), || true)
    }

    /// Rewrites `source` to `result` by this `s: i`, in either direction. No step is taken if nothing changes.
    #[track_caller]
    pub fn nominal_elim(&self, source: &Self, result: &Statement) -> Self {
        let before = source.conclusion();
        if before == result {
            return source.clone();
        }
        let rewrites = |(s, i)| before.rewrites_to(result, s, i) || before.rewrites_to(result, i, s);
        let fits = || self.conclusion().label.as_ref().zip(self.formula().as_nominal()).is_some_and(rewrites);
        by(Rule::NominalElim, [self, source]).gives(result.clone(), fits)
    }

    #[track_caller]
    pub fn down_intro(&self, binder: &Formula) -> Self {
        let whole = self.conclusion().with(binder);
        by(Rule::DownIntro, [self]).gives(whole.clone(), || here(&whole) == *self.conclusion())
    }

    #[track_caller]
    pub fn down_elim(&self) -> Self {
        by(Rule::DownElim, [self]).gives(here(self.conclusion()), || true)
    }

    #[track_caller]
    fn world_seen(&self) -> Name {
        let world = self.formula().as_sees().map(|(_, world)| world.clone());
        debug_assert!(world.is_some(), "{} names no world that is seen", self.conclusion());
        world.unwrap_or_else(|| Name::new(""))
    }
}

/// `s: A[s/x]`, for `s: ↓x A`.
#[track_caller]
fn here(binder: &Statement) -> Statement {
    part(binder, |whole| Some(whole.as_down()?.open(binder.label.as_ref()?)))
}
