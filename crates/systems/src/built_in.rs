//! The planner's own rules. A name that means different rules in different books, such as UI or RAA, is no alias here.

use std::sync::LazyLock;

use ndp_kernel::Rule::{self, *};
use ndp_kernel::{Part, Phrase};

use crate::schema::{Schema, pattern};
use crate::{Entry, Freedom, Freedom::*, Kind, Kind::*, Line, Line::*, Property, Property::*, Role, Table};

/// The table of the planner's own rules, with an entry for each of the kernel's.
pub fn table() -> &'static Table {
    static TABLE: LazyLock<Table> = LazyLock::new(|| {
        let grouped = groups().into_iter().flat_map(|(title, entries)| {
            entries.into_iter().map(move |entry| Entry { group: Some(title.to_owned()), ..entry })
        });
        let own_axioms = entry(OwnAxioms, Switch, "own axioms", "", &[])
            .card("Your axioms", "You may use an axiom anywhere, without proving it.");
        Table { entries: grouped.chain([own_axioms]).collect() }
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
        schemata: vec![],
        title: String::new(),
        sentence: Phrase::default(),
        choice: None,
    }
}

impl Entry {
    fn line(mut self, line: Line, freedom: Freedom, words: &str) -> Self {
        self.roles.push(Role { line, freedom, words: words.to_owned() });
        self
    }

    fn schema(mut self, text: &str) -> Self {
        self.schemata.push(Schema::read(text).expect("a built-in schema can be read"));
        self
    }

    fn card(self, title: &str, sentence: &str) -> Self {
        Self { title: title.to_owned(), sentence: with_formulas(sentence), ..self }
    }

    fn choice(self, when: &str) -> Self {
        Self { choice: Some(with_formulas(when)), ..self }
    }
}

/// What stands in braces is a line of a schema, or one of its letters.
fn with_formulas(words: &str) -> Phrase {
    let part = |(at, text): (usize, &str)| match at % 2 {
        0 => text.into(),
        _ => Part::Statement(pattern(text).expect("a built-in formula can be read")),
    };
    Phrase(words.split(['{', '}']).enumerate().map(part).collect())
}

#[rustfmt::skip]
fn groups() -> [(&'static str, Vec<Entry>); 6] {[
    ("Connectives and quantifiers", vec![
        entry(AndIntro, Introduction, "and introduction", "conj adj", &[Automatic])
            .schema("A; B / A ∧ B")
            .card("Proving an “and”", "To prove {A ∧ B}, prove each part.")
            .line(Goal, Each, "needs each of the two parts"),
        entry(AndElim, Elimination, "and elimination", "simp simplification", &[Resource, Forward, Automatic, Shortcut, Sides])
            .schema("A ∧ B / A")
            .schema("A ∧ B / B")
            .card("Using an “and”", "If you have {A ∧ B}, you get either part.")
            .line(Any, Choice, "gives a part of the resource"),
        entry(OrIntro, Introduction, "or introduction", "add addition", &[Sides])
            .schema("A / A ∨ B")
            .schema("B / A ∨ B")
            .card("Proving an “or”", "Proving either side is enough.")
            .choice("A choice, unless you already have one side")
            .line(Goal, Choice, "needs one of the two sides"),
        entry(OrElim, Elimination, "or elimination", "", &[Resource, Automatic])
            .schema("A ∨ B; A ⊢ C; B ⊢ C / C")
            .card("Using an “or”", "Assume each side in turn, and reach the same goal in both cases.")
            .line(Assumption, Each, "assumes each side of the resource in a subproof of its own")
            .line(Goal, Fixed, "ends each case with the goal"),
        entry(ImpliesIntro, Introduction, "conditional introduction", "cp conditionalproof", &[Automatic])
            .schema("A ⊢ B / A → B")
            .card("Proving an “if”", "To prove {A → B}, assume {A} and reach {B}.")
            .line(Assumption, Fixed, "assumes the left side")
            .line(Goal, Fixed, "ends its subproof with the right side"),
        entry(ImpliesElim, Elimination, "conditional elimination", "mp mpp modusponens", &[Resource, Forward, Shortcut])
            .schema("A → B; A / B")
            .card("Using an “if”", "If you have {A → B} and {A}, you get {B}.")
            .choice("A choice, unless you already have {A}")
            .line(Goal, Fixed, "needs the left side of the resource")
            .line(Any, Fixed, "gives the right side of the resource"),
        entry(IffIntro, Introduction, "biconditional introduction", "", &[Automatic])
            .schema("A ⊢ B; B ⊢ A / A ↔ B")
            .card("Proving an “if and only if”", "Assume each side in turn, and reach the other.")
            .line(BoxTop, Fixed, "starts its box with the left side")
            .line(InBox, Fixed, "ends its box with the right side")
            .line(Assumption, Each, "assumes each side in a subproof of its own")
            .line(Goal, Each, "ends each subproof with the other side"),
        entry(IffElim, Elimination, "biconditional elimination", "", &[Resource, Forward, Shortcut])
            .schema("A ↔ B; A / B")
            .schema("A ↔ B; B / A")
            .card("Using an “if and only if”", "If you have {A ↔ B} and one side, you get the other.")
            .choice("A choice, unless you already have one side")
            .line(InBox, Fixed, "swaps the row for the other side of the resource")
            .line(Goal, Choice, "needs one side of the resource")
            .line(Any, Fixed, "gives the other side of the resource"),
        entry(NotIntro, Introduction, "negation introduction", "", &[Automatic])
            .schema("A ⊢ ⊥ / ¬A")
            .card("Proving a “not”", "To prove {¬A}, assume {A} and reach a contradiction.")
            .line(Assumption, Fixed, "assumes what the goal denies")
            .line(Goal, Fixed, "ends its subproof with a contradiction"),
        entry(NotElim, Elimination, "negation elimination", "⊥i", &[Resource, Shortcut])
            .schema("¬A; A / ⊥")
            .card("Using a “not”", "If you have both {¬A} and {A}, you have a contradiction.")
            .choice("A choice, unless you already have {A}")
            .line(Goal, Fixed, "needs what the resource denies")
            .line(Any, Fixed, "gives a contradiction"),
        entry(AllIntro, Introduction, "universal introduction", "ug", &[Automatic])
            .schema("A(a) / ∀x A(x)")
            .card("Proving an “all”", "Prove it for a new name {a}, about which you have assumed nothing.")
            .line(Goal, Choice, "needs the goal's formula with a new name for its variable"),
        entry(AllElim, Elimination, "universal elimination", "ue", &[Resource, Forward, Automatic])
            .schema("∀x A(x) / A(a)")
            .card("Using an “all”", "What is true of everything is true of any {a} that you pick.")
            .choice("A choice, unless it gives the goal")
            .line(Any, Choice, "gives an instance of the resource"),
        entry(SomeIntro, Introduction, "existential introduction", "eg", &[])
            .schema("A(a) / ∃x A(x)")
            .card("Proving a “some”", "One example is enough, and you pick which.")
            .choice("A choice, unless you already have an example")
            .line(Goal, Choice, "needs an instance of the goal"),
        entry(SomeElim, Elimination, "existential elimination", "", &[Resource, Automatic])
            .schema("∃x A(x); A(a) ⊢ C / C")
            .card("Using a “some”", "Give the thing a new name {a}, and reach a goal that does not mention it.")
            .line(Assumption, Choice, "assumes the resource's formula with a new name for its variable")
            .line(Goal, Fixed, "ends its subproof with the goal"),
        entry(EqualIntro, Introduction, "identity introduction", "", &[Automatic])
            .schema("a = a")
            .card("Proving an “equals”", "Everything is equal to itself.")
            .line(BoxTop, Fixed, "starts its box with the left side")
            .line(InBox, Fixed, "ends its box with the right side"),
        entry(EqualElim, Elimination, "identity elimination", "", &[Resource, Shortcut, AnyWorld])
            .schema("a = b; A(a) / A(b)")
            .schema("a = b; A(b) / A(a)")
            .card("Using an “equals”", "If {a = b}, you may put either for the other.")
            .choice("A choice, unless it finishes the goal")
            .line(Any, Choice, "puts one side of the identity for the other"),
        entry(FalsumElim, Elimination, "contradiction elimination", "efq efsq exfalso x explosion", &[Resource, Automatic, AnyWorld])
            .schema("⊥ / A")
            .card("Using a contradiction", "From a contradiction you get anything."),
        entry(DoubleNotElim, Elimination, "double negation elimination", "dn", &[Classical, NoMagic])
            .schema("¬¬A / A")
            .card("Dropping “not not”", "To prove {A}, it is enough to prove {¬¬A}.")
            .choice("A choice, unless you already have {¬¬A}")
            .line(Goal, Fixed, "needs the goal with two negations in front"),
        entry(Same, Other, "same line", "== r reit reiteration rep repetition copy", &[Resource, Automatic, AnyWorld])
            .schema("A / A")
            .card("Repeating a line", "If a line that you may use says the same as the goal, the goal is proved."),
    ]),
    ("Shorter proofs", vec![
        entry(IdentityBoxes, Switch, "identity boxes", "", &[])
            .card("A chain of equals", "To prove {a = b}, rewrite {a} step by step until it is {b}."),
        entry(IffBoxes, Switch, "biconditional boxes", "≡boxes <>boxes", &[])
            .card("A chain of equivalents", "To prove {A ↔ B}, swap {A} for an equivalent, step by step, until it is {B}."),
        entry(Shortcuts, Switch, "shortcuts", "", &[])
            .card("Using an “all” in one step", "From {∀x(A(x) → B(x))} and {A(a)} you get {B(a)} at once, and likewise with other eliminations."),
    ]),
    ("Arithmetic", vec![
        entry(QAxioms, Switch, "Q axioms", "", &[])
            .card("The axioms of arithmetic", "You may use Q1 to Q7 anywhere, without proving them."),
        entry(Induction, Other, "induction", "induction", &[NoMagic])
            .schema("A(0); A(a) ⊢ A(S(a)) / ∀x A(x)")
            .card("Proving it for every number", "Prove it for 0, then assume it for a new name {a} and reach it for the next number.")
            .choice("A choice")
            .line(Assumption, Choice, "assumes the goal's formula with a new name for its variable")
            .line(Goal, Each, "needs the formula for 0, and in its subproof for the next number"),
    ]),
    ("Modal", vec![
        entry(NecessaryIntro, Introduction, "necessity introduction", "", &[Automatic])
            .schema("s: sees(t) ⊢ t: A / s: □A")
            .card("Proving a “necessarily”", "Assume that {s} sees a new world {t}, and reach {A} there.")
            .line(Assumption, Choice, "assumes that the goal's world sees a new world")
            .line(Goal, Fixed, "ends its subproof with what is necessary, at the new world"),
        entry(NecessaryElim, Elimination, "necessity elimination", "", &[Resource, Forward])
            .schema("s: □A; s: sees(t) / t: A")
            .card("Using a “necessarily”", "What is necessary at {s} is true at every world that {s} sees.")
            .choice("A choice, unless it finishes the goal")
            .line(Goal, Choice, "needs the resource's world to see the other")
            .line(Any, Choice, "gives what is necessary, at a world that is seen"),
        entry(PossibleIntro, Introduction, "possibility introduction", "", &[])
            .schema("s: sees(t); t: A / s: ◇A")
            .card("Proving a “possibly”", "Find one world that {s} sees, and prove {A} there.")
            .choice("A choice, unless you already have both lines")
            .line(Access, Choice, "needs the goal's world to see another")
            .line(Goal, Choice, "needs what is possible, at the world that is seen"),
        entry(PossibleElim, Elimination, "possibility elimination", "", &[Resource, Automatic])
            .schema("s: ◇A; s: sees(t), t: A ⊢ u: C / u: C")
            .card("Using a “possibly”", "Give the world where {A} is true a new name {t}, and reach a goal that does not mention it.")
            .line(Assumption, Choice, "assumes that the resource's world sees a new world")
            .line(SecondAssumption, Fixed, "also assumes what is possible, at the new world")
            .line(Goal, Fixed, "ends its subproof with the goal"),
        entry(Reflexive, Other, "reflexivity", "", &[Automatic])
            .schema("s: sees(s)")
            .card("Seeing itself", "Every world sees itself."),
        entry(Transitive, Other, "transitivity", "", &[])
            .schema("s: sees(t); t: sees(u) / s: sees(u)")
            .card("Seeing further", "If {s} sees {t} and {t} sees {u}, then {s} sees {u}.")
            .choice("A choice, unless you already have both lines")
            .line(Goal, Choice, "needs a step to a world in between, and a step on from it"),
        entry(Symmetric, Other, "symmetry", "", &[])
            .schema("t: sees(s) / s: sees(t)")
            .card("Seeing back", "If {t} sees {s}, then {s} sees {t}.")
            .choice("A choice, unless you already have that line")
            .line(Goal, Fixed, "needs the two worlds the other way round"),
    ]),
    ("Hybrid", vec![
        entry(AtIntro, Introduction, "at introduction", "", &[Automatic])
            .schema("i: A / s: @i A")
            .card("Proving an “at”", "To prove {@i A} at any world, prove {A} at {i}.")
            .line(Goal, Fixed, "needs the formula at the world that is named"),
        entry(AtElim, Elimination, "at elimination", "", &[Resource, Forward, Automatic, AnyWorld])
            .schema("s: @i A / i: A")
            .card("Using an “at”", "If you have {@i A} at any world, you get {A} at {i}.")
            .line(Any, Fixed, "gives the formula at the world that is named"),
        entry(NominalIntro, Introduction, "nominal introduction", "", &[Automatic, NoMagic])
            .schema("i: i")
            .card("Proving a world’s name", "A world’s own name is true there.")
            .line(BoxTop, Fixed, "starts its box with the name of the goal's own world")
            .line(InBox, Fixed, "ends its box with the goal"),
        entry(NominalElim, Elimination, "nominal elimination", "", &[Resource, NoMagic, AnyWorld])
            .schema("s: i; s: A / i: A")
            .card("Using a world’s name", "If {s} and {i} name one world, you may put either for the other.")
            .choice("A choice, unless it finishes the goal")
            .line(Any, Choice, "puts one name of a world for the other"),
        entry(DownIntro, Introduction, "down arrow introduction", "", &[Automatic])
            .schema("s: A(s) / s: ↓x A(x)")
            .card("Proving a “call this world”", "Prove it with the name of the goal’s own world for {x}.")
            .line(Goal, Fixed, "needs the formula with the goal's world for its variable"),
        entry(DownElim, Elimination, "down arrow elimination", "", &[Resource, Forward, Automatic])
            .schema("s: ↓x A(x) / s: A(s)")
            .card("Using a “call this world”", "Put the name of the line’s own world for {x}.")
            .line(Any, Fixed, "gives the formula with the resource's world for its variable"),
    ]),
    ("Higher order", vec![
        entry(SecondOrder, Switch, "second order", "", &[])
            .card("“All” and “some” for predicates", "The rules for ∀ and ∃ also work on sentence letters and predicates."),
    ]),
]}
