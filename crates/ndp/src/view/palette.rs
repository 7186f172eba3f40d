use ndp_document::{Document, NamedSystem, system};
use ndp_kernel::RowId;
use ndp_logic::Style;
use ndp_planner::own_axioms;
use ndp_render::styled::{spoken_name, typeset_name};
use ndp_render::typeset_rule;
use ndp_systems::book::Book;
use ndp_systems::{Kind, table};
use rustc_hash::FxHashSet;

use crate::api::{AxiomEntry, Palette, PaletteGroup, PaletteRow, Switch, Text};

pub(super) fn palette(document: &Document, own: &[NamedSystem], cited: &FxHashSet<RowId>, style: Style) -> Palette {
    let (proof, rules) = (document.history.proof(), document.history.palette());
    let declared = document.declared_system().map(|book| declared_groups(book)).unwrap_or_default();
    let declared_name = document.declared_as().map(|system| system.name);
    if document.textbook().is_some() {
        return Palette { system: declared_name, groups: declared, axioms: Vec::new() };
    }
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
    let (system, groups): (_, Vec<PaletteGroup>) =
        (declared_name.or_else(|| system::name_among(own, proof, rules)), groups);
    Palette { system, groups: [groups, declared].concat(), axioms: axioms.collect() }
}

fn declared_groups(book: &Book) -> Vec<PaletteGroup> {
    let group = |(title, is_derived): (&str, bool)| {
        let mut others: Vec<Switch> = Vec::new();
        for rule in book.rules.iter().filter(|rule| rule.is_derived == is_derived && rule.is_known()) {
            let name = rule.switch_name();
            if others.iter().all(|other| other.rule != name) {
                others.push(Switch {
                    rule: name.to_owned(),
                    name: typeset_name(name),
                    spoken: spoken_name(name),
                    on: rule.is_on,
                });
            }
        }
        (!others.is_empty()).then(|| PaletteGroup { title: title.to_owned(), rows: Vec::new(), others })
    };
    [("Basic rules", false), ("Derived rules", true)].into_iter().filter_map(group).collect()
}
