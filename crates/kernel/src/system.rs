use crate::{Rule, RuleSet};

/// A preset: a named set of rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum System {
    Nj,
    Nk,
    NkPlus,
    Q,
    Pa,
    K,
    T,
    S4,
    S5,
    H,
    So,
}

impl System {
    pub const ALL: &[System] =
        &[Self::Nj, Self::Nk, Self::NkPlus, Self::Q, Self::Pa, Self::K, Self::T, Self::S4, Self::S5, Self::H, Self::So];

    pub fn name(self) -> &'static str {
        match self {
            Self::Nj => "NJ",
            Self::Nk => "NK",
            Self::NkPlus => "NK+",
            Self::Q => "Q",
            Self::Pa => "PA",
            Self::K => "K",
            Self::T => "T",
            Self::S4 => "S4",
            Self::S5 => "S5",
            Self::H => "H",
            Self::So => "SO",
        }
    }

    /// The system with this name, in either letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|system| system.name().eq_ignore_ascii_case(name.trim()))
    }

    /// The system that has exactly these rules.
    pub fn with_rules(rules: RuleSet) -> Option<Self> {
        Self::ALL.iter().copied().find(|system| system.rules() == rules)
    }

    pub fn rules(self) -> RuleSet {
        use Rule::*;
        match self {
            Self::Nj => {
                RuleSet::of(&[AndIntro, AndElim, OrIntro, OrElim, ImpliesIntro, ImpliesElim, IffIntro, IffElim])
                    | RuleSet::of(&[NotIntro, NotElim, FalsumElim, Same])
                    | RuleSet::of(&[AllIntro, AllElim, SomeIntro, SomeElim, EqualIntro, EqualElim])
            }
            Self::Nk => Self::Nj.rules() | DoubleNotElim,
            Self::NkPlus => Self::Nk.rules() | IdentityBoxes | IffBoxes | Shortcuts,
            Self::Q => Self::NkPlus.rules() | QAxioms,
            Self::Pa => Self::Q.rules() | Induction,
            Self::K => Self::Nk.rules() | NecessaryIntro | NecessaryElim | PossibleIntro | PossibleElim,
            Self::T => Self::K.rules() | Reflexive,
            Self::S4 => Self::T.rules() | Transitive,
            Self::S5 => Self::S4.rules() | Symmetric,
            Self::H => {
                Self::NkPlus.rules()
                    | Self::K.rules()
                    | RuleSet::of(&[AtIntro, AtElim, NominalIntro, NominalElim, DownIntro, DownElim])
            }
            Self::So => Self::Nk.rules() | SecondOrder,
        }
    }
}
