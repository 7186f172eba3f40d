use ndp_document::{NamedSystem, system};
use ndp_kernel::RowId;
use ndp_kernel::Rule::{self, *};
use ndp_logic::Style;
use ndp_planner::{History, own_axioms};
use ndp_render::{spoken_rule, typeset_rule};
use rustc_hash::FxHashSet;

use crate::api::{AxiomEntry, Palette, PaletteGroup, PaletteRow, Switch, Text};

struct Group {
    title: &'static str,
    /// An operator's introduction and elimination.
    pairs: &'static [(Rule, Rule)],
    /// Eliminations with no introduction to match.
    lone: &'static [Rule],
    others: &'static [Rule],
}

const GROUPS: &[Group] = &[
    Group {
        title: "Connectives and quantifiers",
        pairs: &[
            (AndIntro, AndElim),
            (OrIntro, OrElim),
            (ImpliesIntro, ImpliesElim),
            (IffIntro, IffElim),
            (NotIntro, NotElim),
            (AllIntro, AllElim),
            (SomeIntro, SomeElim),
            (EqualIntro, EqualElim),
        ],
        lone: &[FalsumElim, DoubleNotElim],
        others: &[Same],
    },
    Group { title: "Shorter proofs", pairs: &[], lone: &[], others: &[IdentityBoxes, IffBoxes, Shortcuts] },
    Group { title: "Arithmetic", pairs: &[], lone: &[], others: &[QAxioms, Induction] },
    Group {
        title: "Modal",
        pairs: &[(NecessaryIntro, NecessaryElim), (PossibleIntro, PossibleElim)],
        lone: &[],
        others: &[Reflexive, Transitive, Symmetric],
    },
    Group {
        title: "Hybrid",
        pairs: &[(AtIntro, AtElim), (NominalIntro, NominalElim), (DownIntro, DownElim)],
        lone: &[],
        others: &[],
    },
    Group { title: "Higher order", pairs: &[], lone: &[], others: &[SecondOrder] },
];

pub(super) fn palette(history: &History, own: &[NamedSystem], cited: &FxHashSet<RowId>, style: Style) -> Palette {
    let (proof, rules) = (history.proof(), history.palette());
    let switch = |&rule: &Rule| Switch {
        rule: rule.name().to_owned(),
        name: typeset_rule(rule, style.symbols).to_owned(),
        spoken: spoken_rule(rule).to_owned(),
        on: rules.contains(rule),
    };
    let groups = GROUPS.iter().map(|group| {
        let pairs = group.pairs.iter().map(|(introduction, elimination)| (Some(introduction), elimination));
        let rows = pairs.chain(group.lone.iter().map(|elimination| (None, elimination)));
        PaletteGroup {
            title: group.title.to_owned(),
            rows: rows.map(|(i, e)| PaletteRow { introduction: i.map(switch), elimination: Some(switch(e)) }).collect(),
            others: group.others.iter().map(switch).collect(),
        }
    });
    let cited: FxHashSet<&str> =
        proof.rows.iter().filter(|row| cited.contains(&row.id)).filter_map(|row| row.axiom_name()).collect();
    let axioms = own_axioms(proof).into_iter().map(|(name, formula)| AxiomEntry {
        cited: cited.contains(name.as_str()),
        formula: Text::logic(&formula, style),
        name,
    });
    Palette { system: system::name_among(own, proof, rules), groups: groups.collect(), axioms: axioms.collect() }
}

#[cfg(test)]
mod tests {
    use ndp_kernel::RuleSet;

    use super::*;

    #[test]
    fn every_rule_has_a_switch() {
        let paired = GROUPS.iter().flat_map(|group| group.pairs).flat_map(|&(i, e)| [i, e]);
        let single = GROUPS.iter().flat_map(|group| group.lone.iter().chain(group.others)).copied();
        assert_eq!(paired.chain(single).collect::<RuleSet>(), RuleSet::EVERYTHING.without(OwnAxioms));
    }
}
