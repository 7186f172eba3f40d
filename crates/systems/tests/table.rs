//! What must hold of the built-in table.

use ndp_kernel::{Rule, System};
use ndp_systems::table;

#[test]
fn every_rule_has_exactly_one_entry() {
    for &rule in Rule::ALL {
        assert_eq!(table().entries.iter().filter(|entry| entry.rule == rule).count(), 1, "{rule:?}");
    }
}

#[test]
fn no_name_or_alias_is_ambiguous() {
    for entry in &table().entries {
        for name in entry.names() {
            assert_eq!(table().named(name).map(|found| found.rule), Some(entry.rule), "{name}");
        }
    }
}

#[test]
fn every_rule_that_a_preset_has_is_in_the_palette() {
    for rule in System::ALL.iter().flat_map(|system| system.rules().iter()) {
        assert!(table().entry(rule).group.is_some(), "{rule:?}");
    }
}

#[test]
fn every_preset_but_nj_is_classical() {
    for &system in System::ALL {
        assert_eq!(table().is_classical(system.rules()), system != System::Nj, "{system:?}");
    }
}
