use ndp_document::{NamedSystem, system};
use ndp_kernel::RowId;
use ndp_logic::Style;
use ndp_planner::{History, own_axioms};
use ndp_render::typeset_rule;
use ndp_systems::{Kind, table};
use rustc_hash::FxHashSet;

use crate::api::{AxiomEntry, Palette, PaletteGroup, PaletteRow, Switch, Text};

pub(super) fn palette(history: &History, own: &[NamedSystem], cited: &FxHashSet<RowId>, style: Style) -> Palette {
    let (proof, rules) = (history.proof(), history.palette());
    let mut groups: Vec<PaletteGroup> = Vec::new();
    for entries in table().entries.chunk_by(|one, next| one.group == next.group) {
        let Some(title) = entries[0].group.clone() else { continue };
        let (mut rows, mut others) = (Vec::<PaletteRow>::new(), Vec::new());
        for entry in entries {
            let switch = Switch {
                rule: entry.rule.name().to_owned(),
                name: typeset_rule(entry.rule, style.symbols).to_owned(),
                spoken: entry.spoken.clone(),
                on: rules.contains(entry.rule),
            };
            match (entry.kind, rows.last_mut()) {
                (Kind::Introduction, _) => rows.push(PaletteRow { introduction: Some(switch), elimination: None }),
                (Kind::Elimination, Some(row)) if row.elimination.is_none() => row.elimination = Some(switch),
                (Kind::Elimination, _) => rows.push(PaletteRow { introduction: None, elimination: Some(switch) }),
                (Kind::Other | Kind::Switch, _) => others.push(switch),
            }
        }
        groups.push(PaletteGroup { title, rows, others });
    }
    let cited: FxHashSet<&str> =
        proof.rows.iter().filter(|row| cited.contains(&row.id)).filter_map(|row| row.axiom_name()).collect();
    let axioms = own_axioms(proof).into_iter().map(|(name, formula)| AxiomEntry {
        cited: cited.contains(name.as_str()),
        formula: Text::logic(&formula, style),
        name,
    });
    Palette { system: system::name_among(own, proof, rules), groups, axioms: axioms.collect() }
}
