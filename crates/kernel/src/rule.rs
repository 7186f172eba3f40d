use std::ops::{BitOr, BitOrAssign};

use ndp_logic::{Language, Symbols};

macro_rules! rules {
    ($($(#[$doc:meta])* $rule:ident $name:literal),* $(,)?) => {
        /// Something that a system may allow: a rule of inference, or a wider use of such rules.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $($(#[$doc])* $rule,)*
            /// A textbook's rule or a lemma. It is in no system, so its row is a flaw until it has been unfolded.
            #[doc(hidden)]
            Declared,
        }

        impl Rule {
            pub const ALL: &[Rule] = &[$(Rule::$rule),*];

            /// Its name, with arrow-style symbols. Files store it, so it never changes.
            pub fn name(self) -> &'static str {
                match self {
                    $(Rule::$rule => $name,)*
                    Rule::Declared => "declared",
                }
            }
        }
    };
}

rules! {
    AndIntro "∧I", AndElim "∧E",
    OrIntro "∨I", OrElim "∨E",
    ImpliesIntro "→I", ImpliesElim "→E",
    IffIntro "↔I", IffElim "↔E",
    NotIntro "¬I", NotElim "¬E",
    AllIntro "∀I", AllElim "∀E",
    SomeIntro "∃I", SomeElim "∃E",
    EqualIntro "=I", EqualElim "=E",
    FalsumElim "⊥E",
    Same "same",
    DoubleNotElim "¬¬E",
    Induction "IND",
    NecessaryIntro "□I", NecessaryElim "□E",
    PossibleIntro "◇I", PossibleElim "◇E",
    Reflexive "Refl", Symmetric "Symm", Transitive "Trans",
    AtIntro "@I", AtElim "@E",
    NominalIntro ":I", NominalElim ":E",
    DownIntro "↓I", DownElim "↓E",
    /// Chains of =E or :E, closed by =I or :I.
    IdentityBoxes "= boxes",
    /// Chains of ↔E, closed by ↔I.
    IffBoxes "↔ boxes",
    /// Eliminating from under a block of ∀s without writing the instance down.
    Shortcuts "shortcuts",
    /// The quantifier rules, for sentence letters and predicates.
    SecondOrder "second order",
    /// Citing Q1 to Q7.
    QAxioms "Q axioms",
    /// Citing any other axiom. No preset allows it.
    OwnAxioms "own axioms",
}

impl Rule {
    pub fn name_in(self, symbols: Symbols) -> &'static str {
        match (symbols, self) {
            (Symbols::Auckland, Self::AndIntro) => "&I",
            (Symbols::Auckland, Self::AndElim) => "&E",
            (Symbols::Auckland, Self::ImpliesIntro) => "⊃I",
            (Symbols::Auckland, Self::ImpliesElim) => "⊃E",
            (Symbols::Auckland, Self::IffIntro) => "≡I",
            (Symbols::Auckland, Self::IffElim) => "≡E",
            (Symbols::Auckland, Self::NotIntro) => "~I",
            (Symbols::Auckland, Self::NotElim) => "~E",
            (Symbols::Auckland, Self::DoubleNotElim) => "~~E",
            (Symbols::Auckland, Self::IffBoxes) => "≡ boxes",
            _ => self.name(),
        }
    }

    /// The rule with exactly this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|rule| rule.name() == name)
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct RuleSet(u128);

impl RuleSet {
    pub const NONE: Self = Self(0);
    pub const EVERYTHING: Self = Self::of(Rule::ALL);

    pub const fn of(mut rules: &[Rule]) -> Self {
        let mut bits = 0;
        while let [first, rest @ ..] = rules {
            bits |= 1 << *first as u32;
            rules = rest;
        }
        Self(bits)
    }

    pub fn contains(self, rule: Rule) -> bool {
        self.includes(rule.into())
    }

    pub fn includes(self, other: Self) -> bool {
        other.without(self).is_empty()
    }

    pub fn without(self, other: impl Into<Self>) -> Self {
        Self(self.0 & !other.into().0)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn iter(self) -> impl Iterator<Item = Rule> {
        Rule::ALL.iter().copied().filter(move |rule| self.contains(*rule))
    }

    /// The language whose operators these rules deal with.
    pub fn language(self) -> Language {
        use Rule::*;
        let any = |rules: &[Rule]| rules.iter().any(|rule| self.contains(*rule));
        let hybrid = any(&[AtIntro, AtElim, NominalIntro, NominalElim, DownIntro, DownElim]);
        let modal =
            any(&[NecessaryIntro, NecessaryElim, PossibleIntro, PossibleElim, Reflexive, Symmetric, Transitive]);
        Language {
            arithmetic: any(&[QAxioms, Induction]),
            modal: modal || hybrid,
            hybrid,
            second_order: self.contains(SecondOrder),
        }
    }
}

impl From<Rule> for RuleSet {
    fn from(rule: Rule) -> Self {
        Self(1 << rule as u32)
    }
}

impl FromIterator<Rule> for RuleSet {
    fn from_iter<I: IntoIterator<Item = Rule>>(rules: I) -> Self {
        rules.into_iter().fold(Self::NONE, |set, rule| set | rule)
    }
}

impl<R: Into<RuleSet>> BitOr<R> for RuleSet {
    type Output = Self;

    fn bitor(self, other: R) -> Self {
        Self(self.0 | other.into().0)
    }
}

impl<R: Into<RuleSet>> BitOrAssign<R> for RuleSet {
    fn bitor_assign(&mut self, other: R) {
        *self = *self | other;
    }
}

impl std::fmt::Debug for RuleSet {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_set().entries(self.iter().map(Rule::name)).finish()
    }
}
