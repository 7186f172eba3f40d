//! The table of rules: what each is called, needs and is for. The crates above the kernel ask it, and keep no list.
//!
//! This crate is internal. Only what `ndp` and the older crates export stays the same from one release to the next.

pub mod book;
mod built_in;
mod schema;
pub mod theory;

pub use built_in::table;
use ndp_kernel::{Phrase, Reason, Row, Rule, RuleSet};
pub use schema::{Letters, Premise, Schema};

/// The rules of a system, in the order of the palette. Names and aliases hold within one table only.
#[derive(Clone, Debug)]
pub struct Table {
    pub entries: Vec<Entry>,
}

/// One row of the table. It is plain data, so that it can also come from a file.
#[derive(Clone, Debug)]
pub struct Entry {
    /// What the kernel checks it as.
    pub rule: Rule,
    pub name: String,
    /// Its other names, in small letters.
    pub aliases: Vec<String>,
    /// Its name for a screen reader: "or elimination".
    pub spoken: String,
    pub kind: Kind,
    /// The heading that it has in the palette, if it is shown there.
    pub group: Option<String>,
    pub properties: Vec<Property>,
    pub roles: Vec<Role>,
    /// Each form that it takes. A switch has none.
    pub schemata: Vec<Schema>,
    /// What it is for, in plain words: "Using an “if”".
    pub title: String,
    /// What it says, in the letters of its schemata.
    pub sentence: Phrase,
    /// When its move is a choice, if it ever is.
    pub choice: Option<Phrase>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// In the palette it stands beside the elimination that follows it in the table.
    Introduction,
    Elimination,
    Other,
    /// It allows a wider use of other rules, and justifies no line itself.
    Switch,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    /// Its move works on a resource, which it cites first.
    Resource,
    /// Its move can add a justified line and leave the goal alone.
    Forward,
    /// A goal that its move makes can be proved if the old goal could.
    Automatic,
    /// Magic Mode leaves it to the student, even where it would close the goal.
    NoMagic,
    /// With shortcuts on, it also works under a block of ∀s.
    Shortcut,
    /// Its resource may be at any world.
    AnyWorld,
    /// A written proof may add which side it takes, as in ∧E1.
    Sides,
    /// A system that has it is classical.
    Classical,
}

/// What a new line of a move is there for.
#[derive(Clone, Debug)]
pub struct Role {
    pub line: Line,
    pub freedom: Freedom,
    /// They follow the rule's name: "assumes the left side".
    pub words: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    BoxTop,
    /// Any other row of a box.
    InBox,
    Assumption,
    SecondAssumption,
    /// A goal that says which world is seen.
    Access,
    Goal,
    /// Whatever no earlier role covers.
    Any,
}

/// Whether a role is filled by one fixed line, by several in turn, or by a line of the student's choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freedom {
    Fixed,
    Each,
    Choice,
}

impl Table {
    /// A declared rule is described by its book. Here it passes for a repetition, which has no properties of note.
    ///
    /// # Panics
    /// If the table lacks the rule. The built-in one has them all.
    pub fn entry(&self, rule: Rule) -> &Entry {
        let rule = if rule == Rule::Declared { Rule::Same } else { rule };
        self.entries.iter().find(|entry| entry.rule == rule).expect("every rule has an entry")
    }

    /// The entry with this name or alias, in either letter case.
    pub fn named(&self, word: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.names().any(|name| name.eq_ignore_ascii_case(word)))
    }

    pub fn has(&self, rule: Rule, property: Property) -> bool {
        self.entry(rule).properties.contains(&property)
    }

    pub fn rules_with(&self, property: Property) -> RuleSet {
        self.entries.iter().filter(|entry| entry.properties.contains(&property)).map(|entry| entry.rule).collect()
    }

    pub fn is_classical(&self, rules: RuleSet) -> bool {
        self.constructive(rules) != rules
    }

    /// The rules without those that make them classical.
    pub fn constructive(&self, rules: RuleSet) -> RuleSet {
        rules.without(self.rules_with(Property::Classical))
    }
}

impl Entry {
    pub fn names(&self) -> impl Iterator<Item = &String> {
        std::iter::once(&self.name).chain(&self.aliases)
    }

    /// The first role that fits a row which the rule's move has made.
    pub fn role(&self, row: &Row) -> Option<&Role> {
        self.roles.iter().find(|role| match role.line {
            Line::BoxTop => matches!(row.reason, Reason::BoxTop(_)),
            Line::InBox => row.number.is_none(),
            Line::Assumption => row.reason == Reason::Assumption,
            Line::SecondAssumption => row.reason == Reason::SecondAssumption,
            Line::Access => row.is_goal() && row.formula().is_some_and(|formula| formula.as_sees().is_some()),
            Line::Goal => row.is_goal(),
            Line::Any => true,
        })
    }
}
