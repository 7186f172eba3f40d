//! A proof in the kernel's rules as a tree, with its formulas spelt as the book needs them.

use std::rc::Rc;

use ndp_kernel::Rule;
use ndp_logic::{Connective, Name, Role};
use ndp_systems::book::{Expression, Operator};
use rustc_hash::FxHashSet;

pub type Tree = Rc<Node>;

pub struct Node {
    pub conclusion: Expression,
    /// `None` for a premise or an assumption.
    pub rule: Option<Rule>,
    /// In the kernel's order.
    pub parts: Vec<Part>,
    /// The fresh name of ∀I or ∃E. No other node has it as its own.
    pub parameter: Option<Name>,
    /// The premises and assumptions that it rests on.
    pub assumed: FxHashSet<Expression>,
    /// The names that occur in it and are not made fresh within it.
    pub names: FxHashSet<Name>,
}

/// A line, or with an assumption a subproof.
#[derive(Clone)]
pub struct Part {
    pub assumption: Option<Expression>,
    pub tree: Tree,
}

pub fn not(part: &Expression) -> Expression {
    Expression::compound(Operator::Not, vec![part.clone()])
}

pub fn joined(left: &Expression, connective: Connective, right: &Expression) -> Expression {
    Expression::compound(Operator::Connective(connective), vec![left.clone(), right.clone()])
}

pub fn line(tree: &Tree) -> Part {
    Part { assumption: None, tree: tree.clone() }
}

pub fn subproof(assumption: &Expression, tree: Tree) -> Part {
    Part { assumption: Some(assumption.clone()), tree }
}

pub fn given(conclusion: &Expression) -> Tree {
    Rc::new(Node { assumed: [conclusion.clone()].into_iter().collect(), ..node(conclusion, None, Vec::new(), None) })
}

pub fn by(rule: Rule, conclusion: &Expression, parts: Vec<Part>) -> Tree {
    with_parameter(rule, conclusion, parts, None)
}

pub fn with_parameter(rule: Rule, conclusion: &Expression, parts: Vec<Part>, parameter: Option<Name>) -> Tree {
    Rc::new(node(conclusion, Some(rule), parts, parameter))
}

fn node(conclusion: &Expression, rule: Option<Rule>, parts: Vec<Part>, parameter: Option<Name>) -> Node {
    let (mut assumed, mut names) = (FxHashSet::default(), FxHashSet::default());
    conclusion.formula().for_each_name(|name, role| names.extend((role == Role::Object).then(|| name.clone())));
    for Part { assumption, tree } in at_own_world(rule, &parts) {
        assumed.extend(tree.assumed.iter().filter(|it| Some(*it) != assumption.as_ref()).cloned());
        names.extend(tree.names.iter().filter(|it| Some(*it) != parameter.as_ref()).cloned());
    }
    Node { conclusion: conclusion.clone(), rule, parts, parameter, assumed, names }
}

/// The last part of □I stands in its strict subproof.
pub fn at_own_world(rule: Option<Rule>, parts: &[Part]) -> &[Part] {
    &parts[..parts.len() - usize::from(rule == Some(Rule::NecessaryIntro))]
}

/// The proof of ⊥ as a proof of `goal`, with ⊥E taken inside any cases. A book with no ⊥ cannot end a case with it.
pub fn exploded(absurdity: &Tree, goal: &Expression) -> Tree {
    let inside = |part: &Part| {
        part.assumption.as_ref().map_or_else(|| part.clone(), |it| subproof(it, exploded(&part.tree, goal)))
    };
    match absurdity.rule {
        Some(rule @ (Rule::OrElim | Rule::SomeElim)) => {
            with_parameter(rule, goal, absurdity.parts.iter().map(inside).collect(), absurdity.parameter.clone())
        }
        Some(Rule::FalsumElim) => exploded(&absurdity.parts[0].tree, goal),
        _ => by(Rule::FalsumElim, goal, vec![line(absurdity)]),
    }
}
