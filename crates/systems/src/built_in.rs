//! The planner's own rules. A name that means different rules in different books, such as UI or RAA, is no alias here.

use std::sync::LazyLock;

use ndp_kernel::Rule::{self, *};

use crate::{Entry, Freedom, Freedom::*, Kind, Kind::*, Line, Line::*, Property, Property::*, Role, Table};

/// The table of the planner's own rules, with an entry for each of the kernel's.
pub fn table() -> &'static Table {
    static TABLE: LazyLock<Table> = LazyLock::new(|| {
        let grouped = groups().into_iter().flat_map(|(title, entries)| {
            entries.into_iter().map(move |entry| Entry { group: Some(title.to_owned()), ..entry })
        });
        Table { entries: grouped.chain([entry(OwnAxioms, Switch, "own axioms", "", &[])]).collect() }
    });
    &TABLE
}

fn entry(rule: Rule, kind: Kind, spoken: &str, aliases: &str, properties: &[Property]) -> Entry {
    let (name, aliases) = (rule.name().to_owned(), aliases.split_whitespace().map(str::to_owned).collect());
    Entry {
        rule,
        name,
        aliases,
        spoken: spoken.into(),
        kind,
        group: None,
        properties: properties.into(),
        roles: vec![],
    }
}

impl Entry {
    fn line(mut self, line: Line, freedom: Freedom, words: &str) -> Self {
        self.roles.push(Role { line, freedom, words: words.to_owned() });
        self
    }
}

#[rustfmt::skip]
fn groups() -> [(&'static str, Vec<Entry>); 6] {[
    ("Connectives and quantifiers", vec![
        entry(AndIntro, Introduction, "and introduction", "conj adj", &[Automatic])
            .line(Goal, Each, "needs each of the two parts"),
        entry(AndElim, Elimination, "and elimination", "simp simplification", &[Resource, Forward, Automatic, Shortcut, Sides])
            .line(Any, Choice, "gives a part of the resource"),
        entry(OrIntro, Introduction, "or introduction", "add addition", &[Sides])
            .line(Goal, Choice, "needs one of the two sides"),
        entry(OrElim, Elimination, "or elimination", "", &[Resource, Automatic])
            .line(Assumption, Each, "assumes each side of the resource in a subproof of its own")
            .line(Goal, Fixed, "ends each case with the goal"),
        entry(ImpliesIntro, Introduction, "conditional introduction", "cp conditionalproof", &[Automatic])
            .line(Assumption, Fixed, "assumes the left side")
            .line(Goal, Fixed, "ends its subproof with the right side"),
        entry(ImpliesElim, Elimination, "conditional elimination", "mp mpp modusponens", &[Resource, Forward, Shortcut])
            .line(Goal, Fixed, "needs the left side of the resource")
            .line(Any, Fixed, "gives the right side of the resource"),
        entry(IffIntro, Introduction, "biconditional introduction", "", &[Automatic])
            .line(BoxTop, Fixed, "starts its box with the left side")
            .line(InBox, Fixed, "ends its box with the right side")
            .line(Assumption, Each, "assumes each side in a subproof of its own")
            .line(Goal, Each, "ends each subproof with the other side"),
        entry(IffElim, Elimination, "biconditional elimination", "", &[Resource, Forward, Shortcut])
            .line(InBox, Fixed, "swaps the row for the other side of the resource")
            .line(Goal, Choice, "needs one side of the resource")
            .line(Any, Fixed, "gives the other side of the resource"),
        entry(NotIntro, Introduction, "negation introduction", "", &[Automatic])
            .line(Assumption, Fixed, "assumes what the goal denies")
            .line(Goal, Fixed, "ends its subproof with a contradiction"),
        entry(NotElim, Elimination, "negation elimination", "⊥i", &[Resource, Shortcut])
            .line(Goal, Fixed, "needs what the resource denies")
            .line(Any, Fixed, "gives a contradiction"),
        entry(AllIntro, Introduction, "universal introduction", "ug", &[Automatic])
            .line(Goal, Choice, "needs the goal's formula with a new name for its variable"),
        entry(AllElim, Elimination, "universal elimination", "ue", &[Resource, Forward, Automatic])
            .line(Any, Choice, "gives an instance of the resource"),
        entry(SomeIntro, Introduction, "existential introduction", "eg", &[])
            .line(Goal, Choice, "needs an instance of the goal"),
        entry(SomeElim, Elimination, "existential elimination", "", &[Resource, Automatic])
            .line(Assumption, Choice, "assumes the resource's formula with a new name for its variable")
            .line(Goal, Fixed, "ends its subproof with the goal"),
        entry(EqualIntro, Introduction, "identity introduction", "", &[Automatic])
            .line(BoxTop, Fixed, "starts its box with the left side")
            .line(InBox, Fixed, "ends its box with the right side"),
        entry(EqualElim, Elimination, "identity elimination", "", &[Resource, Shortcut, AnyWorld])
            .line(Any, Choice, "puts one side of the identity for the other"),
        entry(FalsumElim, Elimination, "contradiction elimination", "efq efsq exfalso x explosion", &[Resource, Automatic, AnyWorld]),
        entry(DoubleNotElim, Elimination, "double negation elimination", "dn", &[Classical, NoMagic])
            .line(Goal, Fixed, "needs the goal with two negations in front"),
        entry(Same, Other, "same line", "== r reit reiteration rep repetition copy", &[Resource, Automatic, AnyWorld]),
    ]),
    ("Shorter proofs", vec![
        entry(IdentityBoxes, Switch, "identity boxes", "", &[]),
        entry(IffBoxes, Switch, "biconditional boxes", "≡boxes <>boxes", &[]),
        entry(Shortcuts, Switch, "shortcuts", "", &[]),
    ]),
    ("Arithmetic", vec![
        entry(QAxioms, Switch, "Q axioms", "", &[]),
        entry(Induction, Other, "induction", "induction", &[NoMagic])
            .line(Assumption, Choice, "assumes the goal's formula with a new name for its variable")
            .line(Goal, Each, "needs the formula for 0, and in its subproof for the next number"),
    ]),
    ("Modal", vec![
        entry(NecessaryIntro, Introduction, "necessity introduction", "", &[Automatic])
            .line(Assumption, Choice, "assumes that the goal's world sees a new world")
            .line(Goal, Fixed, "ends its subproof with what is necessary, at the new world"),
        entry(NecessaryElim, Elimination, "necessity elimination", "", &[Resource, Forward])
            .line(Goal, Choice, "needs the resource's world to see the other")
            .line(Any, Choice, "gives what is necessary, at a world that is seen"),
        entry(PossibleIntro, Introduction, "possibility introduction", "", &[])
            .line(Access, Choice, "needs the goal's world to see another")
            .line(Goal, Choice, "needs what is possible, at the world that is seen"),
        entry(PossibleElim, Elimination, "possibility elimination", "", &[Resource, Automatic])
            .line(Assumption, Choice, "assumes that the resource's world sees a new world")
            .line(SecondAssumption, Fixed, "also assumes what is possible, at the new world")
            .line(Goal, Fixed, "ends its subproof with the goal"),
        entry(Reflexive, Other, "reflexivity", "", &[Automatic]),
        entry(Transitive, Other, "transitivity", "", &[])
            .line(Goal, Choice, "needs a step to a world in between, and a step on from it"),
        entry(Symmetric, Other, "symmetry", "", &[]).line(Goal, Fixed, "needs the two worlds the other way round"),
    ]),
    ("Hybrid", vec![
        entry(AtIntro, Introduction, "at introduction", "", &[Automatic])
            .line(Goal, Fixed, "needs the formula at the world that is named"),
        entry(AtElim, Elimination, "at elimination", "", &[Resource, Forward, Automatic, AnyWorld])
            .line(Any, Fixed, "gives the formula at the world that is named"),
        entry(NominalIntro, Introduction, "nominal introduction", "", &[Automatic, NoMagic])
            .line(BoxTop, Fixed, "starts its box with the name of the goal's own world")
            .line(InBox, Fixed, "ends its box with the goal"),
        entry(NominalElim, Elimination, "nominal elimination", "", &[Resource, NoMagic, AnyWorld])
            .line(Any, Choice, "puts one name of a world for the other"),
        entry(DownIntro, Introduction, "down arrow introduction", "", &[Automatic])
            .line(Goal, Fixed, "needs the formula with the goal's world for its variable"),
        entry(DownElim, Elimination, "down arrow elimination", "", &[Resource, Forward, Automatic])
            .line(Any, Fixed, "gives the formula with the resource's world for its variable"),
    ]),
    ("Higher order", vec![entry(SecondOrder, Switch, "second order", "", &[])]),
]}
