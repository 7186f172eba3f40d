//! The original's palette switches, as our rules.

use ndp_kernel::Rule::*;
use ndp_kernel::{Rule, RuleSet};

const SWITCHES: &[(&str, &[Rule])] = &[
    ("conIntro", &[AndIntro]),
    ("conElim", &[AndElim]),
    ("disIntro", &[OrIntro]),
    ("disElim", &[OrElim]),
    ("impIntro", &[ImpliesIntro]),
    ("impElim", &[ImpliesElim]),
    ("equIntro", &[IffIntro]),
    ("equElim", &[IffElim]),
    ("negIntro", &[NotIntro]),
    // There, ⊥E is the second half of ¬E.
    ("negElim", &[NotElim, FalsumElim]),
    ("qaIntro", &[AllIntro]),
    ("qaElim", &[AllElim]),
    ("qeIntro", &[SomeIntro]),
    ("qeElim", &[SomeElim]),
    ("eqIntro", &[EqualIntro]),
    ("eqElim", &[EqualElim]),
    ("boxIntro", &[NecessaryIntro]),
    ("boxElim", &[NecessaryElim]),
    ("diaIntro", &[PossibleIntro]),
    ("diaElim", &[PossibleElim]),
    ("atIntro", &[AtIntro]),
    ("atElim", &[AtElim]),
    ("nomIntro", &[NominalIntro]),
    ("nomElim", &[NominalElim]),
    ("selfIntro", &[DownIntro]),
    ("selfElim", &[DownElim]),
    ("doubleNegation", &[DoubleNotElim]),
    ("sameLine", &[Same]),
    ("induction", &[Induction]),
    ("Q", &[QAxioms]),
    ("eqIdentityBoxes", &[IdentityBoxes]),
    ("equIdentityBoxes", &[IffBoxes]),
    ("universalsShortcuts", &[Shortcuts]),
    ("secondOrder", &[SecondOrder]),
];

pub fn rules(switches: &[&str]) -> RuleSet {
    SWITCHES.iter().filter(|(name, _)| switches.contains(name)).flat_map(|(_, rules)| *rules).copied().collect()
}
